// Carries the form to the server: one request at a time, each with a higher sequence number than the last.

import { defineMorph, replied } from "./morph.js";

const PAUSE = 120;
const RETRY = 2000;
const TIMEOUT = 120_000;
const UNREACHABLE = [0, 502, 503, 504];

export const editor = document.getElementById("editor");
const form = document.getElementById("entries");
const channel = document.getElementById("channel");
const stashKey = `unsent:${editor.dataset.owner}`;
export const identity = { tab: editor.dataset.tab, language: document.documentElement.lang };

const edits = new Map(); // By control's name: the number of its last edit that the server has not answered.
const earlier = new Map(); // By control's name: what it held before the typing in it began.
let editCount = 0;
let sequence = 0;
let actions = [];
let view = null; // A wish for another page, order or load case.
let sent = null;
let isBusy = false;
let timer;
let waiting = [];

const isAdding = ({ values }) => values.action.startsWith("add");

export const isSettled = () => !edits.size && !actions.length && !view && !sent;
export const settled = () => new Promise((resolve) => (isSettled() ? resolve() : waiting.push(resolve)));

// Resolves once the reply is on the page.
export function act(action, values = {}) {
  return new Promise((done) => {
    actions.push({ values: { action, ...values }, done });
    stash();
    sendSoon(0);
  });
}

export function look(wish = {}) {
  view = { ...view, ...wish };
  sendSoon(0);
  return settled();
}

function sendSoon(pause) {
  if (editor.dataset.link === "settled") editor.dataset.link = "waiting";
  clearTimeout(timer);
  timer = setTimeout(send, pause);
}

function viewValues() {
  const values = { ...document.getElementById("loads").dataset, ...view };
  // Rows are not sorted away from under the caret.
  if (view || !document.activeElement.matches("[name^='cell.']")) delete values.rows;
  return { ...values, ...identity };
}

function writeValues(action) {
  const isWanted = ([name]) => name.startsWith("input.") || edits.has(name);
  const values = new FormData();
  for (const entry of [...new FormData(form)].filter(isWanted)) values.append(...entry);
  for (const [name, value] of earlier) if (edits.has(name)) values.set(`earlier.${name}`, value);
  for (const entry of Object.entries({ ...viewValues(), ...action?.values, sequence: sequence + 1 })) {
    values.set(...entry);
  }
  return new URLSearchParams(values).toString();
}

function nextRequest() {
  const action = actions.shift();
  const isWrite = Boolean(action) || edits.size > 0;
  const body = isWrite ? writeValues(action) : new URLSearchParams(viewValues()).toString();
  if (isWrite) sequence += 1;
  const request = { isWrite, action, body, view, editCount };
  view = null;
  return request;
}

// Gives the status of the reply; 0 if there was none, and 401 if it was the sign-in page.
export async function exchange(verb, url, source, body) {
  let status = 0;
  function judge({ detail }) {
    const isOurs = new URL(detail.xhr.responseURL).pathname === url;
    status = isOurs ? detail.xhr.status : 401;
    if (status !== 200) detail.shouldSwap = detail.isError = false;
  }
  const values = new FormData();
  for (const entry of new URLSearchParams(body)) values.append(...entry);
  source.addEventListener("htmx:beforeSwap", judge);
  await htmx.ajax(verb, url, { source, values, swap: "none" }).catch(() => {});
  source.removeEventListener("htmx:beforeSwap", judge);
  return status;
}

async function send() {
  if (isBusy || isSettled()) return;
  isBusy = true;
  sent ??= nextRequest();
  const status = await exchange(sent.isWrite ? "POST" : "GET", editor.dataset.refresh, channel, sent.body);
  isBusy = false;
  if (status === 200) succeed();
  else fail(status);
}

function succeed() {
  const { action, editCount: answered } = sent;
  for (const [name, count] of edits) if (count <= answered) edits.delete(name);
  sent = null;
  if (action) {
    earlier.clear(); // Rows may have other numbers.
    noteEarlier(document.activeElement);
  }
  stash();
  editor.dataset.link = isSettled() ? "settled" : "waiting";
  editor.dispatchEvent(new Event("refreshed"));
  action?.done();
  if (isSettled()) waiting.splice(0).forEach((resolve) => resolve());
  else sendSoon(0);
}

function fail(status) {
  editor.dataset.link = UNREACHABLE.includes(status) ? "lost" : "refused";
  // An action may have been carried out. It is sent again under its number, so the server takes it once.
  if (!sent.action) {
    view = sent.isWrite && !sent.view ? view : { ...sent.view, ...view };
    sent = null;
  }
  if (editor.dataset.link === "lost") sendSoon(RETRY);
  editor.dispatchEvent(new Event("failed"));
}

// What must reach the server even if this page goes away now.
function unsent() {
  // Typing goes on while a row is being added. It matters more than that row.
  const isOvertaken = sent?.action && isAdding(sent.action) && editCount > sent.editCount;
  if (sent?.action && !isOvertaken) return sent.body;
  return edits.size || actions.length ? writeValues(actions[0]) : null;
}

function stash() {
  const body = unsent();
  try {
    if (body) sessionStorage.setItem(stashKey, body);
    else sessionStorage.removeItem(stashKey);
  } catch {
    sessionStorage.removeItem(stashKey); // A pasted table can be too large; an older stash would be wrong.
  }
}

const post = (body, keepalive) =>
  fetch(editor.dataset.refresh, {
    method: "POST",
    headers: JSON.parse(document.body.getAttribute("hx-headers")),
    body: new URLSearchParams(body),
    keepalive,
  });

function noteEdit({ target }) {
  if (target.form !== form || !/^(input|cell)\./.test(target.name)) return;
  edits.set(target.name, ++editCount);
  stash();
  sendSoon(target.matches("[type=text]") ? PAUSE : 0);
}

function noteEarlier(control) {
  if (control.form === form && control.type === "text" && !control.ariaInvalid) earlier.set(control.name, control.value);
}

// While a field has the caret it keeps what was typed. Afterwards it shows what the server has read.
export function showAsRead(control) {
  if (control.type !== "text" || edits.has(control.name) || !replied.has(control)) return;
  control.value = replied.get(control);
}

function wasEdited(control) {
  if (control.matches("select")) return !control.selectedOptions[0].defaultSelected;
  if (control.type === "checkbox") return control.checked !== control.defaultChecked;
  return control.type === "text" && control.value !== control.defaultValue.replace(/[\r\n]/g, "");
}

function isKept(control) {
  if ((edits.get(control.name) ?? 0) > sent.editCount) return true;
  return control === document.activeElement && control.type === "text" && !sent.action;
}

// While rows are being renumbered, a keystroke or a click would land in the wrong one.
function hold(event) {
  const pending = [sent?.action, ...actions].filter(Boolean);
  if (pending.every(isAdding)) return;
  event.preventDefault();
  event.stopPropagation();
}

export async function start() {
  const leftOver = sessionStorage.getItem(stashKey);
  if (leftOver) {
    editor.inert = true;
    editor.dataset.link = "waiting";
    const reply = await post(leftOver, false).catch(() => null);
    if (reply && !UNREACHABLE.includes(reply.status)) {
      sessionStorage.removeItem(stashKey);
      location.reload();
    } else {
      editor.dataset.link = "lost";
      setTimeout(start, RETRY);
    }
    return;
  }
  htmx.config.timeout = TIMEOUT;
  defineMorph(isKept);
  editor.addEventListener("input", noteEdit);
  for (const name of ["beforeinput", "paste"]) editor.addEventListener(name, hold, true);
  editor.addEventListener("click", (event) => event.target.closest("[data-action]") && hold(event), true);
  form.addEventListener("submit", (event) => event.preventDefault());
  editor.addEventListener("focusin", ({ target }) => noteEarlier(target));
  // A window that loses the focus leaves its field active, and perhaps half typed.
  editor.addEventListener("focusout", ({ target }) => target === document.activeElement || showAsRead(target));
  // Coming back to the window is the moment to learn that a colleague has saved.
  for (const name of ["visibilitychange", "focus"]) {
    // A reply would sweep away what is said about a paste, while the user looks it up in the spreadsheet.
    const isBusyHere = () => !isSettled() || editor.querySelector("#load-errors .notice");
    window.addEventListener(name, () => document.hidden || isBusyHere() || look());
  }
  window.addEventListener("pagehide", () => {
    const body = unsent();
    if (!body) return;
    post(body, true).catch(() => {});
    sequence += 1;
  });
  // A quick hand may have been here before this script.
  for (const target of form.elements) if (wasEdited(target)) noteEdit({ target });
  editor.dispatchEvent(new Event("refreshed"));
}
