// Write: the sheet follows the editor and the data.

import { complete } from "./completion.js";
import { $, element } from "./dom.js";
import { Editor } from "./editor.js";
import { saving } from "./saving.js";
import { ask, follow, showRefusal } from "./server.js";
import { showSheet } from "./sheet.js";
import { TOKENS, addition, nextIndent } from "./yaml.js";

const PAUSE = 350; // milliseconds without an edit before the figures are painted

const form = $("draft");
const editor = new Editor(TOKENS);
const save = saving(editor, form);
const vocabulary = {};
let refusedLine = 0;
let shown = null; // the request whose sheet is shown
let shownNumbers = "";

function refuse(refusal) {
  refusedLine = showRefusal(refusal, form.elements.name.value);
  editor.mark({ [refusedLine]: "wrong" });
  if (refusal.message) editor.showCaret();
}

function showPreview(preview, request) {
  refuse(preview.ok ? {} : preview);
  if (!preview.ok) return;
  const numbers = JSON.stringify([preview.data, preview.answers, [...request].filter(([key, text]) => key.startsWith("given.") && text)]);
  showSheet(preview.sheet, numbers !== shownNumbers);
  [shown, shownNumbers] = [request, numbers];
  showData(preview.data);
  $("answers").innerHTML = preview.answers.map((answer) => `<span>${answer}</span>`).join("");
  vocabulary.symbols = Object.fromEntries(preview.symbols.map((name) => [name, preview.data[name] ?? ""]));
  if (preview.unpainted) setTimeout(paint, PAUSE, request);
  else showWarnings(preview.warnings);
}

function showWarnings(warnings) {
  $("warnings").replaceChildren(...warnings.map((textContent) => element("li", { textContent })));
}

let painting = Promise.resolve();

function paint(request) {
  painting = painting.then(async () => {
    const preview = request === shown && (await ask("/write/preview?painted", request));
    if (request !== shown) return;
    if (preview.ok) showSheet(preview.sheet);
    else if (!$("refusal").textContent) refuse(preview); // a later edit's refusal comes first
    showWarnings(preview.warnings ?? []);
  });
}

function showData(data) {
  const earlier = new Map([...$("data").children].map((label) => [label.textContent, label]));
  const labels = Object.entries(data).map(([name, placeholder]) => {
    const label = earlier.get(name) ?? element("label", { textContent: name });
    const input = label.lastElementChild ?? label.appendChild(element("input", { name: `given.${name}` }));
    input.placeholder = placeholder;
    return label;
  });
  // Moving a field would take the focus from it.
  if (Object.keys(data).join() !== [...earlier.keys()].join()) $("data").replaceChildren(...labels);
  $("changed").hidden = !labels.some((label) => label.lastElementChild.value.trim());
}

async function download(format) {
  const request = new FormData(form);
  request.set("format", format);
  document.body.classList.add("waiting");
  const file = await ask("/write/download", request);
  document.body.classList.remove("waiting");
  if (!file.ok) return refuse(file);
  if (file.warnings.length) showWarnings(file.warnings);
  element("a", { href: URL.createObjectURL(file.blob), download: file.name }).click();
}

async function openLaws() {
  $("laws").showModal();
  if ($("law-list").children.length) return;
  $("law-list").innerHTML = (await ask("/write/laws")).html ?? "";
  $("laws").querySelector("input").dispatchEvent(new Event("input"));
}

const changed = follow(form, "/write/preview", "/write/stop", showPreview);
form.addEventListener("input", changed);
form.addEventListener("submit", (event) => event.preventDefault());
$("save").addEventListener("click", save);
$("open-laws").addEventListener("click", openLaws);
$("refusal").addEventListener("click", () => refusedLine && editor.goTo(refusedLine));
$("reset").addEventListener("click", () => {
  for (const input of $("data").querySelectorAll("input")) input.value = "";
  changed();
});
$("law-list").addEventListener("click", ({ target }) => {
  if (!target.dataset.call) return;
  $("laws").close();
  const [text, at] = addition(editor.text, "equations", target.dataset.call);
  editor.type(text, at, at);
  editor.goTo(editor.before.split("\n").length);
});
addEventListener("click", ({ target }) => {
  if (target.dataset.format) download(target.dataset.format);
  if (!target.closest(".menu summary")) document.querySelector(".menu").open = false;
});
addEventListener("keydown", (event) => {
  const action = (event.ctrlKey || event.metaKey) && { s: save, k: openLaws }[event.key];
  if (!action) return;
  event.preventDefault();
  if (!document.querySelector("dialog[open]")) action();
});

complete(editor, vocabulary);
editor.area.addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || event.defaultPrevented || event.isComposing) return;
  event.preventDefault();
  editor.type(`\n${nextIndent(editor.before.split("\n").at(-1))}`);
});

await changed();
Object.assign(vocabulary, await ask("/write/vocabulary"));
