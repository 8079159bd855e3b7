// Saving the problem. Until then the browser keeps the draft, with the stamp of the file that it started from.

import { $ } from "./dom.js";
import { keep, recall } from "./kept.js";
import { ask, fields, showRefusal } from "./server.js";

function answerOf(dialog) {
  dialog.returnValue = "";
  dialog.showModal();
  return new Promise((resolve) => dialog.addEventListener("close", () => resolve(dialog.returnValue), { once: true }));
}

async function chosenName() {
  if (!(await answerOf($("naming")))) return null;
  const name = $("naming").querySelector("input").value.trim();
  return /\.ya?ml$/i.test(name) ? name : `${name}.yaml`;
}

/** Restores the draft, if there is one, and returns the function that saves. */
export function saving(editor, form) {
  const name = form.elements.name.value;
  let onDisk = { text: editor.text, stamp: form.elements.stamp.value };
  const isFile = Boolean(onDisk.stamp);
  const draftName = isFile ? `file ${name}` : location.search;
  let { text, stamp } = recall(draftName) ?? onDisk;
  editor.text = text;

  function showState() {
    const isChanged = editor.text !== onDisk.text;
    if (!isChanged) stamp = onDisk.stamp;
    $("state").textContent = $("state").dataset[isFile && !isChanged ? "saved" : "unsaved"];
    $("revert").hidden = !isChanged;
    return isChanged;
  }

  const keepDraft = () => keep(draftName, showState() ? { text: editor.text, stamp } : null);

  async function write(as, over) {
    if (!as) return;
    const text = editor.text;
    const reply = await ask("/write/save", fields({ name: as, text, stamp: over }));
    if (reply.status === 409) {
      const choice = await answerOf($("conflict"));
      if (choice === "replace") await write(as, reply.stamp);
      if (choice === "rename") await write(await chosenName(), "");
    } else if (!reply.ok) {
      showRefusal(reply);
    } else if (isFile && reply.name === name) {
      onDisk = { text, stamp: (stamp = reply.stamp) };
      keepDraft();
    } else {
      keep(draftName, null);
      keep(`file ${reply.name}`, editor.text === text ? null : { text: editor.text, stamp: reply.stamp });
      location.replace(`/write?${new URLSearchParams({ file: reply.name })}`);
    }
  }

  showState();
  editor.area.addEventListener("input", keepDraft);
  $("revert").addEventListener("click", () => editor.type(onDisk.text, 0, editor.text.length));
  return async () => (isFile ? write(name, stamp) : write(await chosenName(), ""));
}
