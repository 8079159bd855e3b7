// Offers keys, laws, symbols and units as they are typed, or on Ctrl+Space.

import { $, element } from "./dom.js";
import { placeIn } from "./yaml.js";

const MOST = 8;
const WITH_SYMBOLS = ["equations", "hypotheses", "instead", "assume", "require", "find", "such_that", "figures", "vary", "symbols"];
const PROSE = ["title", "statement", "ask", "about", "name", "because", "remark", "says", "caption", "explanation"];

/** The word being typed at the end of `before`, and what it may become: [word, about, what follows it]. */
function candidates(before, { keys = {}, laws, constants, functions, units, symbols }) {
  const offer = (words = {}, after = "") => Object.entries(words).map(([word, about]) => [word, about, after]);
  const ending = (pattern) => pattern.exec(before.slice(-80))[0];
  const word = ending(/[\p{L}\d_']*$/u);
  const lead = before.slice(0, before.length - word.length);
  const { path, isProse, startsKey } = placeIn(lead);
  const key = path.at(-1);
  if (/\{\{ *$/.test(lead)) return [word, offer(symbols)];
  if (isProse || PROSE.includes(key) || /(^|\s)#.*$/.test(lead)) return [word, []];
  if (key === "law") return [ending(/[\w-]*$/), offer(laws)];
  if (key === "constants") return [ending(/[\w-]*$/), offer(constants)];
  const unit = ending(/[^\s,:{}[\]'"]*$/);
  const followsNumber = /\d +$/.test(before.slice(0, before.length - unit.length));
  if (path.at(-2) === "find" || ["unit", "units"].includes(key) || (followsNumber && path.includes("given"))) {
    return [unit, offer(units)];
  }
  const named = startsKey ? offer(keys[key ?? ""] ?? keys[`${path.at(-2)}.*`], ": ") : [];
  const mathematical = path.some((outer) => WITH_SYMBOLS.includes(outer));
  return [word, mathematical ? [...offer(symbols), ...named, ...offer(functions, "(")] : named];
}

/** `vocabulary` may be filled later. */
export function complete(editor, vocabulary) {
  const { area } = editor;
  const list = $("completions");
  let [typed, offered, chosen] = ["", [], -1];

  function show(options, index = -1) {
    [offered, chosen] = [options, index];
    list.hidden = !options.length;
    list.replaceChildren(...options.map(option));
    if (index < 0) area.removeAttribute("aria-activedescendant");
    else area.setAttribute("aria-activedescendant", `completion-${index}`);
    if (list.hidden) return;
    const { left, top, bottom } = editor.caretBox();
    list.style.left = `${Math.min(left, innerWidth - list.offsetWidth - 8)}px`;
    list.style.top = `${bottom + list.offsetHeight < innerHeight ? bottom + 4 : top - list.offsetHeight - 4}px`;
  }

  function option([word, about], index) {
    const item = element("li", { id: `completion-${index}`, role: "option" });
    item.ariaSelected = index === chosen;
    item.append(word, element("small", { textContent: about }));
    item.addEventListener("mousedown", (event) => {
      event.preventDefault(); // the textarea keeps the focus
      accept(index);
    });
    return item;
  }

  function open(isAsked) {
    let known;
    [typed, known] = candidates(editor.before, vocabulary);
    const lower = typed.toLowerCase();
    const tests = [
      ([word]) => word.startsWith(typed),
      ([word]) => word.toLowerCase().startsWith(lower),
      ([word, about]) => typed.length > 2 && `${word} ${about}`.toLowerCase().includes(lower),
    ];
    const found = [...new Set(tests.flatMap((test) => known.filter(test)))];
    const isWhole = found.some(([word, , after]) => word === typed && !after);
    show(isAsked || (typed && !isWhole) ? found.slice(0, MOST) : [], isAsked && found.length ? 0 : -1);
  }

  function accept(index) {
    const [word, , after] = offered[index];
    editor.type(word + after, area.selectionStart - typed.length, area.selectionStart);
    show([]);
  }

  area.addEventListener("input", (event) => (event.data?.length === 1 ? open(false) : show([])));
  for (const name of ["blur", "click"]) area.addEventListener(name, () => show([]));
  editor.root.addEventListener("scroll", () => show(offered, chosen));
  area.addEventListener("keydown", (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    // Enter takes only what was chosen with the arrows: otherwise it ends the line.
    const takes = (event.key === "Tab" && !event.shiftKey) || (event.key === "Enter" && chosen >= 0);
    if (["Escape", "ArrowLeft", "ArrowRight", "Home", "End"].includes(event.key)) show([]);
    if (event.ctrlKey && event.key === " ") open(true);
    else if (list.hidden) return;
    else if (step) show(offered, ((chosen < 0 && step < 0 ? 0 : chosen) + step + offered.length) % offered.length);
    else if (takes) accept(Math.max(chosen, 0));
    else return;
    event.preventDefault();
  });
}
