"use strict";
const [filter, words, state, count] = ["filter", "words", "state", "count"].map(id => document.getElementById(id));
const algorithms = [...document.querySelectorAll("details")];
const texts = new Map();

// Every table has the same headings and names of states, which would match everything.
function textOf(algorithm) {
  if (!texts.has(algorithm)) {
    const parts = algorithm.querySelectorAll(".name, .links, .text, .comment");
    texts.set(algorithm, [...parts].map(part => part.textContent).join(" ").toLowerCase());
  }
  return texts.get(algorithm);
}

function applyFilter() {
  const wanted = words.value.toLowerCase().split(/\s+/).filter(Boolean);
  for (const algorithm of algorithms) {
    algorithm.hidden = !algorithm.dataset.states.includes(state.value) || !wanted.every(word => textOf(algorithm).includes(word));
  }
  for (const section of document.querySelectorAll("section")) {
    section.hidden = !section.querySelector("details:not([hidden])");
  }
  count.value = `${algorithms.filter(algorithm => !algorithm.hidden).length} of ${algorithms.length} shown`;
}

function setOpen(open) {
  for (const algorithm of algorithms) {
    algorithm.open = open && !algorithm.hidden;
  }
}

words.addEventListener("input", applyFilter);
state.addEventListener("change", applyFilter);
document.getElementById("expand").addEventListener("click", () => setOpen(true));
document.getElementById("collapse").addEventListener("click", () => setOpen(false));

// A link must not lead to a spec that the filter hides.
for (const link of document.querySelectorAll("#specs a")) {
  link.addEventListener("click", () => {
    if (document.querySelector(link.hash).hidden) {
      words.value = state.value = "";
      applyFilter();
    }
  });
}

document.addEventListener("keydown", event => {
  if (event.key === "/" && event.target !== words && !event.ctrlKey && !event.metaKey) {
    event.preventDefault();
    words.select();
    words.focus();
  }
});

// A browser that goes back to the page fills the form in again.
addEventListener("pageshow", applyFilter);
filter.hidden = algorithms.length === 0;
applyFilter();
