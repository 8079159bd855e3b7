// Check: the verdicts follow the derivation, typed or dropped.

import { $ } from "./dom.js";
import { Editor } from "./editor.js";
import { keep, recall } from "./kept.js";
import { follow, showRefusal } from "./server.js";

const PAUSE = 300; // milliseconds: half a line is not worth a verdict

const form = $("work");
const { file, problem } = form.elements;
const editor = new Editor(/(?<key>\\[A-Za-z]+)|(?<comment>\$+)/g);
let pause;

function showVerdicts(reply) {
  const isEmpty = !file.files.length && !editor.text.trim();
  const refusedLine = showRefusal(reply.ok || isEmpty ? {} : reply, "");
  // Verdicts on another text or problem must not pass for those of this one.
  $("verdicts").innerHTML = reply.ok && !isEmpty ? reply.html : "";
  $("invitation").hidden = !isEmpty;
  const judged = file.files.length ? [] : [...$("verdicts").querySelectorAll("[data-line]")];
  editor.mark(Object.fromEntries([...judged.map((line) => [line.dataset.line, line.className]), [refusedLine, "wrong"]]));
}

const check = follow(form, "/check", "/check/stop", showVerdicts);

function changed() {
  $("attached").hidden = !file.files.length;
  $("attached").querySelector("b").textContent = file.files[0]?.name ?? "";
  keep("check", { text: editor.text, problem: problem.value });
  clearTimeout(pause);
  pause = setTimeout(check, PAUSE);
}

form.addEventListener("input", changed);
editor.area.addEventListener("input", () => (file.value = ""));
$("attached").querySelector("button").addEventListener("click", () => {
  file.value = "";
  changed();
});
$("invitation").querySelector("button").addEventListener("click", ({ target }) => editor.type(target.dataset.sample));
$("verdicts").addEventListener("click", ({ target }) => {
  const line = Number(target.closest("[data-line]")?.dataset.line);
  if (line && !file.files.length && getSelection().isCollapsed) editor.goTo(line);
});
addEventListener("dragover", (event) => event.dataTransfer.types.includes("Files") && event.preventDefault());
addEventListener("drop", (event) => {
  if (!event.dataTransfer.files.length) return;
  event.preventDefault();
  file.files = event.dataTransfer.files;
  changed();
});

const earlier = recall("check");
if (earlier) {
  editor.text = earlier.text;
  problem.selectedIndex = Math.max(0, [...problem.options].findIndex(({ value }) => value === earlier.problem));
  check();
}
