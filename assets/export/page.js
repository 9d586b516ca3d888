"use strict";
const all = (selector, root = document) => [...root.querySelectorAll(selector)];
const steps = all(".step");
const rows = all(".outline tr");
const slider = document.getElementById("slider");
let current = 0;

function mark(elements, isCurrent) {
  elements.forEach((element, i) => element.classList.toggle("current", isCurrent(element, i)));
}

function choosePicture(step, chosen) {
  mark(all(".picture", step), (picture, i) => i === chosen);
  all(".choices button", step).forEach((button, i) => button.setAttribute("aria-pressed", i === chosen));
}

function centre(spot) {
  const pane = spot.closest(".tree, .outline");
  const box = spot.getBoundingClientRect();
  const frame = pane.getBoundingClientRect();
  pane.scrollBy(
    box.left + box.width / 2 - frame.left - frame.width / 2,
    box.top + box.height / 2 - frame.top - frame.height * 0.6);
}

function go(index) {
  current = Math.max(0, Math.min(steps.length - 1, index));
  const step = steps[current];
  mark(steps, other => other === step);
  mark(all(".spot"), spot => spot.dataset.step === step.id.split(".")[0]);
  const rule = parseInt(step.id.slice("step-".length));
  const row = rows.findLast(candidate => candidate.dataset.from <= rule);
  mark(rows, other => other === row);
  all(".spot.current, .outline .current").forEach(centre);
  slider.value = current;
  document.getElementById("place").textContent = step.dataset.place;
  all("#first, #back").forEach(button => button.disabled = current === 0);
  all("#forward, #last").forEach(button => button.disabled = current === steps.length - 1);
}

function goToId(id) {
  go(steps.findIndex(step => step.id === id));
}

const moves = {
  first: () => go(0),
  back: () => go(current - 1),
  forward: () => go(current + 1),
  last: () => go(steps.length - 1),
};
const keys = { Home: "first", ArrowLeft: "back", PageUp: "back", ArrowRight: "forward", PageDown: "forward", End: "last" };

Object.entries(moves).forEach(([id, move]) => document.getElementById(id).addEventListener("click", move));
document.addEventListener("keydown", event => {
  if (keys[event.key] && !event.altKey && !event.ctrlKey && !event.metaKey) {
    event.preventDefault();
    moves[keys[event.key]]();
  }
});
slider.max = steps.length - 1;
slider.addEventListener("input", () => go(Number(slider.value)));
all(".spot, .outline tr").forEach(spot => spot.addEventListener("click", () => goToId(spot.dataset.step)));
steps.forEach(step => {
  all(".choices button", step).forEach((button, i) => button.addEventListener("click", () => choosePicture(step, i)));
  choosePicture(step, 0);
});
window.addEventListener("hashchange", () => goToId(location.hash.slice(1)));
document.body.classList.add("stepping");
goToId(location.hash.slice(1) || document.body.dataset.start);
