// A textarea, over a copy of its lines that carries their numbers, colours and marks.

import { $, element } from "./dom.js";

export class Editor {
  /** `tokens` is a pattern whose named groups are the classes that colour a line. */
  constructor(tokens) {
    this.root = $("editor");
    this.area = this.root.querySelector("textarea");
    this.lines = this.root.querySelector(".lines");
    this.tokens = tokens;
    this.area.addEventListener("input", () => this.draw());
    this.draw();
  }

  get text() {
    return this.area.value;
  }

  /** The text up to the caret. */
  get before() {
    return this.text.slice(0, this.area.selectionStart);
  }

  set text(text) {
    this.area.value = text;
    this.draw();
  }

  /** As if it were typed, so that Ctrl+Z undoes it. */
  type(text, start = this.area.selectionStart, end = this.area.selectionEnd) {
    this.area.focus();
    this.area.setSelectionRange(start, end);
    if (document.execCommand("insertText", false, text)) return;
    this.area.setRangeText(text, start, end, "end");
    this.area.dispatchEvent(new Event("input", { bubbles: true }));
  }

  draw() {
    const texts = this.text.split("\n");
    const rows = [...this.lines.children];
    for (const row of rows.slice(texts.length)) row.remove();
    texts.forEach((text, index) => {
      const row = rows[index] ?? this.lines.appendChild(element("div"));
      if (row.textContent !== text) row.replaceChildren(...this.coloured(text));
    });
    this.area.scrollTop = 0; // it may have scrolled before the lines made it grow
  }

  *coloured(text) {
    let done = 0;
    for (const match of text.matchAll(this.tokens)) {
      const className = Object.keys(match.groups).find((name) => match.groups[name]);
      yield* [text.slice(done, match.index), element("span", { className, textContent: match[0] })];
      done = match.index + match[0].length;
    }
    yield text.slice(done);
  }

  /** `marks` gives a class by line number; the other lines lose theirs. */
  mark(marks) {
    [...this.lines.children].forEach((row, index) => (row.className = marks[index + 1] ?? ""));
  }

  /** A refusal that appears under the editor may cover the line being typed. */
  showCaret() {
    if (document.activeElement !== this.area) return;
    this.lines.children[this.before.split("\n").length - 1].scrollIntoView({ block: "nearest" });
  }

  goTo(line) {
    const end = this.text.split("\n", line).join("\n").length;
    this.area.focus({ preventScroll: true });
    this.area.setSelectionRange(end, end);
    this.lines.children[line - 1]?.scrollIntoView({ block: "center" });
  }

  /** Where the character before the caret is, in the window. */
  caretBox() {
    const lines = this.before.split("\n");
    const row = this.lines.children[lines.length - 1];
    const walker = document.createTreeWalker(row, NodeFilter.SHOW_TEXT);
    let column = lines.at(-1).length;
    while (column && walker.nextNode()) {
      if (column <= walker.currentNode.length) {
        const range = new Range();
        range.setStart(walker.currentNode, column - 1);
        range.setEnd(walker.currentNode, column);
        return range.getBoundingClientRect();
      }
      column -= walker.currentNode.length;
    }
    return row.getBoundingClientRect();
  }
}
