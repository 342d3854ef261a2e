// "Find a design": the search runs on what has been typed, and its designs hold only for that.

import { editor, exchange, identity, settled } from "./sync.js";

const panel = document.getElementById("sizing");
const opener = document.getElementById("open-sizing");

function markAge() {
  const found = panel.querySelector("[data-content]");
  if (found) found.hidden = found.dataset.content !== document.getElementById("verdict").dataset.content;
}

async function ask(verb, form) {
  if (panel.dataset.search === "running") return;
  panel.dataset.search = "running";
  await settled();
  const values = new URLSearchParams(form && new FormData(form));
  for (const entry of Object.entries(identity)) values.set(...entry);
  const status = await exchange(verb, panel.dataset.url, panel, values);
  panel.dataset.search = status === 200 ? "done" : "failed";
  markAge();
  panel.scrollIntoView({ block: "nearest" });
}

if (panel) {
  opener.addEventListener("click", async () => {
    panel.hidden = false;
    await ask("GET");
    document.getElementById("sizing-search")?.focus();
  });
  panel.addEventListener("submit", (event) => {
    event.preventDefault();
    ask("POST", event.target);
  });
  panel.querySelector("[data-closes-sizing]").addEventListener("click", () => {
    panel.hidden = true;
    opener.focus();
  });
  editor.addEventListener("refreshed", markAge);
}
