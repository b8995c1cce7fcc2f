// One row of the table of entries.

import { bar, confidenceTone } from "./charts.js";
import { PHRASE_SEPARATOR, analysesOf, layout, ourColumns, valuesOf } from "./data.js";
import { html } from "./dom.js";
import { MARK_NAMES, isCorrected, marksOf } from "./marks.js";

/** @import { Analysis, Entry, Mark } from "./data.js" */
/** @import { Word } from "./marks.js" */

/** A longer cell is cut in the list, and whole in the panel beside it. */
const MAX_SHOWN_LENGTH = 300;

/** @param {string} text */
function shortened(text) {
  return text.length > MAX_SHOWN_LENGTH ? `${text.slice(0, MAX_SHOWN_LENGTH)}…` : text;
}

/**
 * The phrase's text, with a button for each word.
 * @param {Analysis} analysis
 * @param {Mark[]} marks
 * @param {number} phrase
 */
function phraseNodes([text, tokens], marks, phrase) {
  /** @type {(Node | string)[]} */
  const nodes = phrase > 0 ? [PHRASE_SEPARATOR] : [];
  let shown = 0;
  tokens.forEach(([start, end], token) => {
    const word = text.slice(start, end);
    if (start < shown || !/[\p{L}\p{N}]/u.test(word)) return;
    const role = MARK_NAMES[marks[token]];
    const attributes = {
      type: "button",
      class: `word ${role}`,
      tabindex: -1,
      "aria-label": role ? `${word}, ${role}` : word,
      "data-phrase": phrase,
      "data-token": token,
    };
    nodes.push(text.slice(shown, start), html("button", attributes, word));
    shown = end;
  });
  return [...nodes, shortened(text.slice(shown))];
}

/**
 * The user's other cells, such as the translation.
 * @param {Entry} entry
 */
function besideText({ cells }) {
  const theirs = cells.filter((_, i) => i !== layout.phraseColumn && !ourColumns.has(i));
  return shortened(theirs.filter(Boolean).join(" · "));
}

/** @param {number} confidence */
function confidenceCell(confidence) {
  if (confidence === Infinity) return html("td");
  const gauge = html("span", { class: "gauge" }, bar(confidence));
  const attributes = { class: "confidence", "data-tone": confidenceTone(confidence) };
  return html("td", attributes, gauge, confidence.toFixed(2));
}

/** @param {Entry} entry */
export function entryCells(entry) {
  const marks = marksOf(entry);
  const words = analysesOf(entry).flatMap((analysis, i) => phraseNodes(analysis, marks[i], i));
  const statuses = new Set(valuesOf(entry.cells, "status"));
  if (isCorrected(entry)) statuses.add("corrected");
  return [
    html("td", { class: "line" }, String(entry.line)),
    html(
      "td",
      {},
      html("div", { class: "phrase", lang: "de" }, ...words),
      html("div", { class: "beside" }, besideText(entry)),
    ),
    html("td", { class: "class" }, shortened(entry.cells[layout.columns.class])),
    confidenceCell(entry.confidence),
    html(
      "td",
      { class: "status" },
      ...[...statuses].map((status) => html("div", { "data-tone": status }, status)),
    ),
  ];
}

/**
 * The word that `target` is the button of, if it is one.
 * @param {Entry} entry
 * @param {EventTarget | null} target
 * @returns {Word | undefined}
 */
export function wordAt(entry, target) {
  if (!(target instanceof HTMLButtonElement)) return undefined;
  return { entry, phrase: Number(target.dataset.phrase), token: Number(target.dataset.token) };
}
