// The load cases: moving between cells, and pasting from a spreadsheet.

import { act, editor, settled, showAsRead } from "./sync.js";

let pasted; // The last paste, with the answers to the server's questions about it.

const isCell = (element) => element.matches("[name^='cell.']");

async function paste() {
  await act("paste", pasted);
  document.querySelector("#load-errors .notice")?.scrollIntoView({ block: "nearest" });
}

function neighbour(cell, step) {
  const place = cell.closest("td");
  const rows = [...editor.querySelectorAll("[id^=case-row-]")];
  const row = rows[rows.indexOf(place.parentElement) + step];
  return row?.cells[place.cellIndex].querySelector("input");
}

editor.addEventListener("keydown", (event) => {
  const step = { ArrowDown: 1, ArrowUp: -1, Enter: event.shiftKey ? -1 : 1 }[event.key];
  if (!step || !isCell(event.target)) return;
  event.preventDefault();
  const next = neighbour(event.target, step);
  next?.focus();
  next?.select();
  if (!next) settled().then(() => showAsRead(event.target));
});

editor.addEventListener("paste", (event) => {
  const text = event.clipboardData.getData("text/plain");
  if (!/[\t\n]/.test(text) || !isCell(event.target) || event.target.readOnly) return;
  event.preventDefault();
  pasted = { text, at: event.target.name, rows: document.getElementById("loads").dataset.rows };
  paste();
});

editor.addEventListener("click", ({ target }) => {
  const answer = target.closest("[data-question]");
  if (!answer) return;
  pasted[`answer.${answer.dataset.question}`] = answer.value;
  paste();
});
