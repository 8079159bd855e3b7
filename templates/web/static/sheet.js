// The sheet in its frame, where no script runs. Only what has changed is replaced, so the reader keeps their place.

import { $ } from "./dom.js";

const frame = $("sheet");
const isLoaded = frame.contentDocument?.URL.endsWith("/frame") && frame.contentDocument.readyState === "complete";
const loaded = isLoaded || new Promise((resolve) => frame.addEventListener("load", resolve, { once: true }));

export async function showSheet(html, figuresAreStale) {
  await loaded;
  const page = frame.contentDocument;
  const next = page.createElement("html");
  next.innerHTML = html;
  const [head, body] = next.children;
  keepFigures(page.body, body, figuresAreStale);
  head.querySelector("meta[http-equiv]")?.remove(); // the frame has its own policy
  patch(page.head, head);
  page.documentElement.lang = /<html lang="(.*?)"/.exec(html)[1];
  page.body.className = body.className;
  patch(page.body, body);
}

/** A figure that is not painted yet shows the one that it will replace, faded if the numbers have changed. */
function keepFigures(shown, next, areStale) {
  const earlier = shown.querySelectorAll("figure img");
  next.querySelectorAll("figure img").forEach((image, index) => {
    if (image.getAttribute("src")) return;
    const standIn = earlier[index]?.cloneNode();
    if (standIn && areStale) standIn.style.opacity = 0.3;
    image.replaceWith(standIn ?? "");
  });
}

function patch(shown, next) {
  const [old, fresh] = [[...shown.children], [...next.children]];
  while (old.length && fresh.length && old.at(-1).isEqualNode(fresh.at(-1))) {
    old.pop();
    fresh.pop();
  }
  const rest = shown.children[old.length] ?? null;
  fresh.forEach((node, index) => {
    if (!old[index]) shown.insertBefore(node, rest);
    else if (old[index].localName === "main" && node.localName === "main") patch(old[index], node);
    else if (!old[index].isEqualNode(node)) old[index].replaceWith(node);
  });
  for (const node of old.slice(fresh.length)) node.remove();
}
