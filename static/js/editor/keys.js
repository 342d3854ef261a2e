// Buttons that change the form, and the keyboard in its fields.

import { act, editor, look } from "./sync.js";

const NUMBER = /^\s*[+−-]?\d+([.,]\d*)?\s*$/;
const DOUBTFUL = /^\D*[1-9]\d{0,2}[.,]\d{3}\s*$/;

// The field that an added row brings, or the nearest one to a removed row.
function focusAfter(button, list, before) {
  const fields = [...list.querySelectorAll("input[type=text]")];
  const added = fields.find((field) => !before.has(field.name));
  const next = button.dataset.action.startsWith("add") ? added : !button.isConnected && fields.at(-1);
  if (!next) return;
  next.focus();
  next.select();
}

editor.addEventListener("click", async ({ target }) => {
  const button = target.closest("button[data-action]");
  if (button) {
    const list = button.closest("[data-list]");
    const before = new Set([...(list?.querySelectorAll("input") ?? [])].map((field) => field.name));
    const { action, ...values } = button.dataset;
    await act(action, values);
    if (action === "answer") editor.querySelector(`[name="${values.at}"]`)?.focus();
    else if (list) focusAfter(button, list, before);
  }
  const wish = target.closest("button[data-look]");
  if (wish) look({ ...(wish.dataset.look === "order" && { page: 0 }), [wish.dataset.look]: wish.value });
});

function step(field, by) {
  const mark = document.documentElement.lang === "de" ? "," : ".";
  // A step must not settle whether 1.900 is a thousand.
  if (!NUMBER.test(field.value) || (DOUBTFUL.test(field.value) && !field.value.includes(mark))) return;
  const value = Number(field.value.replace(",", ".").replace("−", "-"));
  field.value = String(Number((value + by * Number(field.dataset.step)).toPrecision(12))).replace(".", mark);
  field.dispatchEvent(new Event("input", { bubbles: true }));
}

function moveOn(field, by) {
  const all = document.querySelectorAll("#inputs :is(input, select)");
  const fields = [...all].filter((each) => each.checkVisibility());
  const next = fields[fields.indexOf(field) + by];
  next?.focus();
  next?.select?.();
}

editor.addEventListener("keydown", (event) => {
  const field = event.target;
  if (!field.matches("#inputs input") || event.altKey || event.ctrlKey || event.metaKey) return;
  const by = { ArrowUp: 1, ArrowDown: -1 }[event.key];
  if (by && field.dataset.step && !field.readOnly) {
    event.preventDefault();
    step(field, event.shiftKey ? 10 * by : by);
  } else if (event.key === "Enter") {
    event.preventDefault();
    moveOn(field, event.shiftKey ? -1 : 1);
  }
});
