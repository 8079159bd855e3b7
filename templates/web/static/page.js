// What every page has: the choice of language, searches, single keys, file fields and the drawer.

import { $, all } from "./dom.js";
import { ask, fields } from "./server.js";

const bare = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

for (const button of all("[data-language]")) {
  button.addEventListener("click", async () => {
    await ask("/language", fields({ language: button.dataset.language }));
    location.reload();
  });
}

for (const search of all("[data-filters]")) {
  const list = $(search.dataset.filters);
  search.addEventListener("input", () => {
    const words = bare(search.value).split(/\s+/);
    for (const item of all("[data-item]", list)) {
      const text = bare(`${item.textContent} ${item.closest("[data-group]")?.dataset.group ?? ""}`);
      item.hidden = !words.every((word) => text.includes(word));
    }
    const isEmpty = (part) => Boolean(search.value) && !part.querySelector("[data-item]:not([hidden])");
    for (const group of all("[data-group]", list)) group.hidden = isEmpty(group);
    for (const nothing of all("[data-nothing]", list)) nothing.hidden = !isEmpty(list);
  });
  search.addEventListener("keydown", (event) => {
    if (event.key !== "Enter") return;
    event.preventDefault();
    list.querySelector("[data-item]:not([hidden]) :is(a, button, input)")?.click();
  });
}

// A key that is held down must not give its mark to the copies that follow.
addEventListener("keydown", (event) => {
  if (event.repeat || event.ctrlKey || event.metaKey || event.altKey) return;
  if (event.target.matches("input, select, textarea")) return;
  const control = all("[data-key]").find(({ dataset }) => dataset.key === event.key);
  if (!control) return;
  event.preventDefault();
  control.click();
});

for (const zone of all(".drop")) {
  zone.addEventListener("change", ({ target }) => {
    zone.querySelector("output").value = target.files[0]?.name ?? "";
  });
}

for (const button of all(".drawer")) {
  button.addEventListener("click", () => {
    const isOpen = $(button.getAttribute("aria-controls")).classList.toggle("open");
    button.setAttribute("aria-expanded", isOpen);
  });
}

// A sheet is set for a whole window. In the dark its frame is inverted, which a photograph must not be.
for (const frame of all("iframe")) {
  const fit = () => {
    const { contentDocument: sheet, contentWindow: inner } = frame;
    if (!sheet?.documentElement) return;
    const style = new inner.CSSStyleSheet();
    style.replaceSync(`html { font-size: 90% } img[src^="data:image/jpeg"] { filter: ${getComputedStyle(frame).filter} }`);
    sheet.adoptedStyleSheets = [style];
    const question = sheet.querySelectorAll(".question")[frame.dataset.question];
    if (question) inner.scrollBy(0, question.getBoundingClientRect().top - 12);
  };
  frame.addEventListener("load", fit);
  fit();
}

document.querySelector(".files [aria-current]")?.scrollIntoView({ block: "nearest" });
