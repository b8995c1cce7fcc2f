// One row of the table of entries.

import { bar, confidenceTone } from "./charts.js";
import { PHRASE_SEPARATOR, analysesOf, isMismatch, layout, ourColumns, valuesOf } from "./data.js";
import { html } from "./dom.js";
import { MARK_NAMES, isConfirmed, isCorrected, reviewsOf } from "./reviews.js";

/** @import { Analysis, Entry, Mark } from "./data.js" */
/** @import { Word } from "./reviews.js" */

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
  const nodes = [];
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
 * The user's other cells, such as a definition.
 * @param {Entry} entry
 */
function besideText({ cells }) {
  const shown = layout.sides.map((side) => side.phraseColumn);
  const theirs = cells.filter((_, i) => !shown.includes(i) && !ourColumns.has(i));
  return shortened(theirs.filter(Boolean).join(" · "));
}

/** @param {number} confidence */
function confidenceCell(confidence) {
  if (confidence === Infinity) return html("td");
  const gauge = html("span", { class: "gauge" }, bar(confidence));
  const attributes = { class: "confidence", "data-tone": confidenceTone(confidence) };
  return html("td", attributes, gauge, confidence.toFixed(2));
}

/**
 * The phrases of one side, and their classes.
 * @param {Entry} entry
 * @param {number} side
 */
function sideLines(entry, side) {
  const words = html("div", { class: "phrase", lang: layout.sides[side].language });
  /** @type {string[]} */
  const classes = [];
  const all = reviewsOf(entry);
  analysesOf(entry).forEach((analysis, phrase) => {
    if (analysis[5] !== side) return;
    if (classes.length > 0) words.append(PHRASE_SEPARATOR);
    words.append(...phraseNodes(analysis, all[phrase].marks, phrase));
    classes.push(all[phrase].phraseClass ?? "");
  });
  return { words, classes: html("div", {}, shortened(classes.join(PHRASE_SEPARATOR))) };
}

/** @param {Entry} entry */
export function entryCells(entry) {
  const sides = layout.sides.map((_, side) => sideLines(entry, side));
  const statuses = new Set(valuesOf(entry.cells, "status"));
  if (isMismatch(entry)) statuses.add("mismatch");
  if (isCorrected(entry)) statuses.add("corrected");
  if (isConfirmed(entry)) statuses.add("confirmed");
  return [
    html("td", { class: "line" }, String(entry.line)),
    html(
      "td",
      {},
      ...sides.map(({ words }) => words),
      html("div", { class: "beside" }, besideText(entry)),
    ),
    html("td", { class: "class" }, ...sides.map(({ classes }) => classes)),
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
