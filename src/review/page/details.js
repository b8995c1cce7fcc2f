// The panel with the trees and all cells of the selected entry.

import { correctedCells } from "./cells.js";
import { analysesOf, layout } from "./data.js";
import { byId, html } from "./dom.js";
import { isConfirmed, reviews, reviewsOf } from "./reviews.js";
import { drawTree } from "./tree.js";

/** @import { Entry } from "./data.js" */

/**
 * @typedef {object} Actions What can be done to the selected entry.
 * @property {() => void} undo
 * @property {() => void} confirm
 * @property {(phrase: number, phraseClass: string) => void} classify
 */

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
 * @param {string} text The phrase.
 * @param {string} chosen
 * @param {(phraseClass: string) => void} choose
 */
function classButtons(text, chosen, choose) {
  const buttons = layout.classes.map((name) => {
    const button = html(
      "button",
      { type: "button", "aria-pressed": String(name === chosen) },
      name,
    );
    button.addEventListener("click", () => choose(name));
    return button;
  });
  return html(
    "div",
    { class: "classes", role: "group", "aria-label": `Class of ${text}` },
    ...buttons,
  );
}

/**
 * @param {string} label
 * @param {() => void} action
 */
function actionButton(label, action) {
  const button = html("button", { type: "button", class: "plain" }, label);
  button.addEventListener("click", action);
  return button;
}

/**
 * @param {Entry | undefined} entry
 * @param {Actions} actions
 */
export function showDetails(entry, actions) {
  const panel = byId("details", HTMLElement);
  if (!entry) {
    panel.replaceChildren(html("h2", {}, "No entry"));
    return;
  }
  panel.replaceChildren(html("h2", {}, `Line ${entry.line}`));
  analysesOf(entry).forEach((analysis, phrase) => {
    const { marks, phraseClass } = reviewsOf(entry)[phrase];
    const lang = layout.sides[analysis[5]].language;
    panel.append(html("div", { class: "tree", lang }, drawTree(analysis, marks)));
    if (phraseClass)
      panel.append(
        classButtons(analysis[0], phraseClass, (name) => actions.classify(phrase, name)),
      );
  });
  panel.append(
    actionButton(isConfirmed(entry) ? "No longer confirm" : "Confirm as right", actions.confirm),
  );
  if (reviews.has(entry)) {
    const hint = html("p", { class: "beside" }, "The tree follows on the next run.");
    panel.append(actionButton("Undo my correction", actions.undo), hint);
  }
  const cells = correctedCells(entry).flatMap((cell, column) =>
    cell ? [html("dt", {}, layout.header[column] ?? ""), html("dd", {}, ...breakable(cell))] : [],
  );
  panel.append(html("dl", {}, ...cells));
}
