// The panel with the trees and all cells of the selected entry.

import { analysesOf, layout } from "./data.js";
import { byId, html } from "./dom.js";
import { correctedCells, corrections, marksOf } from "./marks.js";
import { drawTree } from "./tree.js";

/** @import { Entry } from "./data.js" */

const MAX_FEATURES_LENGTH = 1000;

/**
 * Lets a list of features wrap after each `|`.
 * @param {string} cell
 */
function breakable(cell) {
  const parts = cell.length < MAX_FEATURES_LENGTH ? cell.split(/(?<=\|)/) : [cell];
  return parts.flatMap((part) => [part, html("wbr")]);
}

/**
 * @param {Entry | undefined} entry
 * @param {() => void} undo Takes back the entry's corrections.
 */
export function showDetails(entry, undo) {
  const panel = byId("details", HTMLElement);
  if (!entry) {
    panel.replaceChildren(html("h2", {}, "No entry"));
    return;
  }
  const marks = marksOf(entry);
  const trees = analysesOf(entry).map((analysis, phrase) =>
    html("div", { class: "tree", lang: "de" }, drawTree(analysis, marks[phrase])),
  );
  const cells = correctedCells(entry).flatMap((cell, column) =>
    cell ? [html("dt", {}, layout.header[column] ?? ""), html("dd", {}, ...breakable(cell))] : [],
  );
  panel.replaceChildren(html("h2", {}, `Line ${entry.line}`), ...trees, html("dl", {}, ...cells));
  if (corrections.has(entry)) {
    const button = html("button", { type: "button", class: "plain" }, "Undo my correction");
    button.addEventListener("click", undo);
    panel.append(button, html("p", { class: "beside" }, "The tree follows on the next run."));
  }
}
