// Forms that start a long job, and the dialog that shows its progress.

import { $, all } from "./dom.js";
import { ask, fields, showRefusal } from "./server.js";

const LOOK = 200; // milliseconds between two looks

const dialog = $("job");
const [stage, bar] = dialog.children;
let starting; // the request that starts the job, which may be a long upload

async function watch(request) {
  showRefusal();
  bar.removeAttribute("value");
  dialog.showModal();
  let job = await (starting = request);
  while (job.stage) {
    stage.textContent = job.stage;
    if (job.total) Object.assign(bar, { max: job.total, value: job.done });
    await new Promise((resolve) => setTimeout(resolve, LOOK));
    job = await ask("/examine/job");
  }
  dialog.close();
  if (job.next) return location.assign(job.next);
  showRefusal(job.error ?? job);
  $("refusal").scrollIntoView({ block: "nearest" });
}

async function cancel(event) {
  event.preventDefault(); // the dialog stays until the job has ended
  if (!(await starting).stage) return;
  ask("/examine/cancel", fields({}));
}

dialog.addEventListener("cancel", cancel);
dialog.querySelector("button").addEventListener("click", cancel);
for (const form of all("[data-job]")) {
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    watch(ask(form.action, new FormData(form)));
  });
}
if ("running" in dialog.dataset) watch(ask("/examine/job"));
