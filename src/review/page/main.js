// Filters, pages and selects entries, and turns clicks and keys into reviews.

import { drawBars, drawHistogram } from "./charts.js";
import { entries, isMismatch, layout, mentions, searchable, valuesOf } from "./data.js";
import { showDetails } from "./details.js";
import { byId, grouped, html } from "./dom.js";
import { downloadCsv } from "./download.js";
import { entryCells, wordAt } from "./list.js";
import {
  NEXT_MARK,
  isCorrected,
  markOf,
  reviews,
  setClass,
  setMark,
  toggleConfirmed,
} from "./reviews.js";

/** @import { Entry, Mark } from "./data.js" */

/** Only a page of entries is ever in the document, whatever the size of the lexicon. */
const PAGE_SIZE = 50;

const list = byId("entries", HTMLTableSectionElement);
const search = byId("search", HTMLInputElement);
const classFilter = byId("class-filter", HTMLSelectElement);
const statusFilter = byId("status-filter", HTMLSelectElement);
const onlyCorrected = byId("only-corrected", HTMLInputElement);
const onlyMismatches = byId("only-mismatches", HTMLInputElement);
const order = byId("order", HTMLSelectElement);
const previous = byId("previous", HTMLButtonElement);
const next = byId("next", HTMLButtonElement);

const byConfidence = [...entries].sort((a, b) => a.confidence - b.confidence || a.line - b.line);

/** @type {Entry[]} The entries that pass the filters. */
let matching = [];
/** Indices into `matching`. */
let pageStart = 0;
let selected = 0;
let hasUnsavedWork = false;

function applyFilters() {
  const query = searchable(search.value.trim());
  const [wantedClass, wantedStatus] = [classFilter.value, statusFilter.value];
  const [wantsCorrected, wantsMismatches] = [onlyCorrected.checked, onlyMismatches.checked];
  matching = (order.value === "line" ? entries : byConfidence).filter(
    (entry) =>
      (!wantedClass || valuesOf(entry.cells, "class").includes(wantedClass)) &&
      (!wantedStatus || valuesOf(entry.cells, "status").includes(wantedStatus)) &&
      (!wantsCorrected || isCorrected(entry)) &&
      (!wantsMismatches || isMismatch(entry)) &&
      (!query || mentions(entry, query)),
  );
  showPage(0);
  select(0);
}

/** @param {number} start */
function showPage(start) {
  pageStart = start;
  const page = matching.slice(start, start + PAGE_SIZE);
  list.replaceChildren(...page.map((entry) => html("tr", { tabindex: -1 }, ...entryCells(entry))));
  const end = start + page.length;
  byId("range", HTMLElement).textContent =
    page.length > 0
      ? `${grouped(start + 1)}–${grouped(end)} of ${grouped(matching.length)}`
      : "No entry matches.";
  previous.disabled = start === 0;
  next.disabled = end === matching.length;
}

/** @returns {HTMLTableRowElement | undefined} */
function selectedRow() {
  return list.rows[selected - pageStart];
}

/** @param {number} index */
function select(index) {
  selected = Math.max(0, Math.min(index, matching.length - 1));
  const start = selected - (selected % PAGE_SIZE);
  if (start !== pageStart) showPage(start);
  const current = selectedRow();
  for (const row of list.rows) {
    row.ariaCurrent = String(row === current);
    row.tabIndex = row === current ? 0 : -1;
  }
  showDetails(matching[selected], { undo, confirm: confirmEntry, classify });
}

/** @param {number} index */
function goTo(index) {
  select(index);
  selectedRow()?.focus();
}

function wordButtons() {
  return [...(selectedRow()?.querySelectorAll("button") ?? [])];
}

function focusedWordIndex() {
  return wordButtons().findIndex((button) => button === document.activeElement);
}

/** @param {1 | -1} step */
function moveToWord(step) {
  const buttons = wordButtons();
  const from = focusedWordIndex();
  buttons.at(from < 0 ? Math.min(step, 0) : (from + step) % buttons.length)?.focus();
}

function showTotals() {
  const rows = `${grouped(entries.length)} ${entries.length === 1 ? "row" : "rows"}`;
  byId("totals", HTMLElement).textContent = `${rows} · ${grouped(reviews.size)} reviewed here`;
}

/** Draws the selected entry again after a correction, and keeps the focus where it was. */
function showCorrection() {
  const focused = focusedWordIndex();
  selectedRow()?.replaceChildren(...entryCells(matching[selected]));
  (wordButtons()[focused] ?? selectedRow())?.focus();
  showDetails(matching[selected], { undo, confirm: confirmEntry, classify });
  showTotals();
  hasUnsavedWork = reviews.size > 0;
}

/**
 * @param {EventTarget | null} target
 * @param {(mark: Mark) => Mark} change
 */
function correct(target, change) {
  const word = wordAt(matching[selected], target);
  if (!word) return;
  setMark(word, change(markOf(word)));
  showCorrection();
}

/**
 * @param {number} phrase
 * @param {string} phraseClass
 */
function classify(phrase, phraseClass) {
  if (!matching[selected]) return;
  setClass(matching[selected], phrase, phraseClass);
  showCorrection();
}

function confirmEntry() {
  if (!matching[selected]) return;
  toggleConfirmed(matching[selected]);
  showCorrection();
}

function undo() {
  if (reviews.delete(matching[selected])) showCorrection();
}

/** @type {Record<string, ((event: KeyboardEvent) => void) | undefined>} */
const LIST_KEYS = {
  ArrowDown: () => goTo(selected + 1),
  ArrowUp: () => goTo(selected - 1),
  PageDown: () => goTo(selected + PAGE_SIZE),
  PageUp: () => goTo(selected - PAGE_SIZE),
  Home: () => goTo(0),
  End: () => goTo(matching.length - 1),
  ArrowRight: () => moveToWord(1),
  ArrowLeft: () => moveToWord(-1),
  h: (event) => correct(event.target, () => "*"),
  i: (event) => correct(event.target, (mark) => (mark === "~" ? "" : "~")),
  c: confirmEntry,
  u: undo,
};
layout.classes.forEach((name, index) => {
  LIST_KEYS[index + 1] = ({ target }) =>
    classify(wordAt(matching[selected], target)?.phrase ?? 0, name);
});

/** @param {KeyboardEvent} event */
function handleKey(event) {
  const { key, target } = event;
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  const isInList = target === document.body || (target instanceof Node && list.contains(target));
  if (target === search) {
    if (key !== "Enter" && key !== "ArrowDown") return;
    goTo(selected);
  } else if (key === "/") {
    search.focus();
    search.select();
  } else if (isInList && LIST_KEYS[key]) {
    LIST_KEYS[key](event);
  } else {
    return;
  }
  event.preventDefault();
}

/** @param {MouseEvent} event */
function handleListClick({ target }) {
  const row = target instanceof Element ? target.closest("tr") : null;
  if (!row) return;
  select(pageStart + row.sectionRowIndex);
  correct(target, (mark) => NEXT_MARK[mark]);
}

document.title = `${layout.name} · nennform review`;
byId("name", HTMLElement).textContent = layout.name;
drawBars(byId("class-chart", HTMLElement), "class", layout.classes, classFilter);
drawBars(byId("status-chart", HTMLElement), "status", layout.statuses, statusFilter);
drawHistogram(byId("confidence-chart", HTMLElement));
byId("mismatch-filter", HTMLElement).hidden = layout.pairingColumn === null;
applyFilters();
showTotals();

for (const control of [search, classFilter, statusFilter, onlyCorrected, onlyMismatches, order]) {
  control.addEventListener("input", applyFilters);
}
list.addEventListener("click", handleListClick);
document.addEventListener("keydown", handleKey);
previous.addEventListener("click", () => goTo(pageStart - PAGE_SIZE));
next.addEventListener("click", () => goTo(pageStart + PAGE_SIZE));
byId("download", HTMLButtonElement).addEventListener("click", () => {
  downloadCsv();
  hasUnsavedWork = false;
});
window.addEventListener("beforeunload", (event) => {
  if (hasUnsavedWork) event.preventDefault();
});
