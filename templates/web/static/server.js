// Requests, and what is shown of those that are refused.

import { $, element } from "./dom.js";

const PATIENCE = 3000; // milliseconds, after which a new edit stops the work on the last one
const SLOW = 700;

export function fields(values) {
  const body = new FormData();
  for (const [name, value] of Object.entries(values)) body.set(name, value);
  return body;
}

/** The reply's data with `ok`, or with the `message` of a failure. A file comes as `blob`, `name` and `warnings`. */
export async function ask(address, body) {
  try {
    const reply = await fetch(address, { method: body ? "POST" : "GET", body, headers: { Accept: "application/json" } });
    const { ok, status, headers } = reply;
    if (headers.get("Content-Type") === "application/json") return { ok, status, ...(await reply.json()) };
    const [, encoded, plain] = /filename\*=UTF-8''(.*)|filename="?([^";]*)"?$/.exec(headers.get("Content-Disposition")) ?? [];
    const warnings = JSON.parse(headers.get("Derive-Warnings"));
    if (ok) return { ok, blob: await reply.blob(), name: encoded ? decodeURIComponent(encoded) : plain, warnings };
  } catch {
    // The server has gone.
  }
  return { ok: false, message: document.body.dataset.offline };
}

/** Shows a refusal, or with none clears it. Returns its line if it is one of `edited`, the file being edited. */
export function showRefusal({ message = "", file = "", line = 0 } = {}, edited = null) {
  const box = $("refusal");
  const isHere = file === edited && line > 0;
  const elsewhere = file === edited ? "" : file + (line ? `:${line}` : "");
  const place = element("b", { textContent: isHere ? box.dataset.line.replace("{line}", line) : elsewhere });
  box.replaceChildren(...(message ? [place, " ", message] : []));
  return isHere ? line : 0;
}

/** Returns a function to call at each change of `form`. One request runs at a time, and the last change is shown. */
export function follow(form, address, stopAddress, show) {
  const busy = $("busy");
  const stop = () => ask(stopAddress, fields({}));
  let isRunning = false;
  let isBehind = false;
  let impatience = null;
  let started = 0;
  busy.querySelector("button").addEventListener("click", stop);

  return async function changed() {
    isBehind = true;
    if (isRunning) {
      impatience ??= setTimeout(stop, started + PATIENCE - performance.now());
      return;
    }
    isRunning = true;
    const slow = setTimeout(() => (busy.hidden = false), SLOW);
    while (isBehind) {
      [isBehind, started] = [false, performance.now()];
      const body = new FormData(form);
      const reply = await ask(address, body);
      clearTimeout(impatience);
      impatience = null;
      if (reply.ok || !isBehind) show(reply, body);
    }
    clearTimeout(slow);
    [isRunning, busy.hidden] = [false, true];
  };
}
