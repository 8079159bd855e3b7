// The problems of an exam, in the order in which they are ticked.

import { $, all, element } from "./dom.js";

for (const box of all("[data-picks]")) {
  const item = element("li", { textContent: box.nextSibling.firstChild.textContent });
  item.append(element("input", { type: "hidden", name: "problem", value: box.value }));
  const show = () => (box.checked ? $("picked").append(item) : item.remove());
  box.addEventListener("change", show);
  addEventListener("pageshow", show); // a browser restores ticks when it goes back
}
