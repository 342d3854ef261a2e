// The diagrams and the calculation. They are heavy, so they follow once the typing pauses.

import { loadPlotly } from "../plotly.js";
import { editor, exchange, identity, isSettled } from "./sync.js";

const PAUSE = 300;

const details = document.getElementById("details");
const calculation = document.getElementById("calculation-body");
const gallery = document.getElementById("diagram-list");
let timer;
let fetching = Promise.resolve();

const wanted = () => document.getElementById("verdict").dataset.subject;
const shown = () => calculation.firstElementChild?.dataset.subject;

// Resolves once the calculation is that of the verdict, if there is one.
export function freshDetails() {
  fetching = fetching.catch(() => {}).then(async () => {
    if (wanted() && wanted() !== shown()) {
      const query = { ...identity, case: document.getElementById("loads").dataset.case };
      const status = await exchange("GET", editor.dataset.details, details, query);
      if (status === 200) draw();
    }
    markAge();
  });
  return fetching;
}

function markAge() {
  details.classList.toggle("outdated", !wanted() || wanted() !== shown());
}

// A diagram is drawn only while it is near the screen.
const nearScreen = new IntersectionObserver(
  async (sightings) => {
    for (const { target, isIntersecting } of sightings) {
      if (!isIntersecting) continue;
      nearScreen.unobserve(target);
      await loadPlotly(editor.dataset.plotly);
      if (target.isConnected) await Plotly.react(target, target.figure);
    }
  },
  { rootMargin: "400px" },
);

function draw() {
  const diagrams = JSON.parse(calculation.firstElementChild.dataset.diagrams);
  while (gallery.children.length > diagrams.length) {
    window.Plotly?.purge(gallery.lastElementChild.lastElementChild);
    gallery.lastElementChild.remove();
  }
  while (gallery.children.length < diagrams.length) {
    gallery.append(document.getElementById("diagram-frame").content.firstElementChild.cloneNode(true));
  }
  diagrams.forEach(({ title, figure }, index) => {
    const [caption, plot] = gallery.children[index].children;
    caption.innerHTML = title; // Escaped by the server, with subscripts.
    plot.figure = figure;
    plot.style.height = `${figure.layout.height}px`;
    nearScreen.observe(plot);
  });
}

editor.addEventListener("refreshed", () => {
  markAge();
  // A screen reader must not read out a void result as if it held.
  for (const part of editor.querySelectorAll("#drawings, #findings, #diagram-list, #calculation-body")) part.inert = !wanted();
  clearTimeout(timer);
  timer = setTimeout(() => isSettled() && freshDetails(), shown() ? PAUSE : 0);
});
