// Reports and copies must see what the page shows, or the user must know that they do not.
// The server asks about the unsaved typing that it holds; this asks about the rest.

import { editor, isSettled, look } from "./sync.js";

let isCleared = false;

const answered = (request) =>
  Promise.race([request, new Promise((resolve) => editor.addEventListener("failed", resolve, { once: true }))]);

document.addEventListener("click", async (event) => {
  const way = event.target.closest(":is(.page-head, .topbar) :is(a, form button), #loads .actions a");
  if (!way || isCleared || event.ctrlKey || event.metaKey) return;
  const usesSavedState = Boolean(way.closest(".menu"));
  if (!usesSavedState && editor.dataset.link !== "waiting") return;
  event.preventDefault();
  const hasOpenPaste = Boolean(editor.querySelector("#load-errors [data-question]"));
  // Looking also tells whether a colleague has saved meanwhile.
  await answered(look());
  const differs = hasOpenPaste || !isSettled() || "differs" in document.getElementById("verdict").dataset;
  if (usesSavedState && differs && !confirm(editor.dataset.differsQuestion)) return;
  isCleared = true;
  way.click();
  isCleared = false;
});
