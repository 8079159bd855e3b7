// Paging through the papers.

import { $ } from "./dom.js";

const form = $("paging");
const { code } = form.elements;

function show() {
  // Replacing the address leaves the browser's Back button to the pages of the workbench.
  const address = `/examine/paper?${new URLSearchParams(new FormData(form))}`;
  $("paper").contentWindow.location.replace(address);
}

form.addEventListener("change", show);
for (const button of form.querySelectorAll("[data-step]")) {
  button.addEventListener("click", () => {
    code.selectedIndex = (code.selectedIndex + Number(button.dataset.step) + code.length) % code.length;
    show();
  });
}
show();
