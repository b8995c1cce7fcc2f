// Writes the lexicon with its corrections as CSV, as `nennform annotate` would.

import { entries, layout, ourColumns } from "./data.js";
import { html } from "./dom.js";
import { correctedCells } from "./cells.js";

const FORMULA_START = /^\s*[=+\-@＝＋－＠]/;

/** @param {string} cell */
function quoted(cell) {
  const needsQuotes = cell.includes(layout.delimiter) || /["\r\n]/.test(cell);
  return needsQuotes ? `"${cell.replaceAll('"', '""')}"` : cell;
}

/**
 * @param {string} cell
 * @param {number} column
 */
function guarded(cell, column) {
  return ourColumns.has(column) && FORMULA_START.test(cell) ? `'${cell}` : cell;
}

export function downloadCsv() {
  const body = entries.map((entry) => correctedCells(entry).map(guarded));
  const rows = [...layout.title, layout.header, ...body];
  const text = rows.map((cells) => `${cells.map(quoted).join(layout.delimiter)}\r\n`).join("");
  const href = URL.createObjectURL(new Blob(["\ufeff", text], { type: "text/csv" }));
  const stem = layout.name.replace(/(-corrected)?\.[^.]*$/, "");
  html("a", { href, download: `${stem}-corrected.csv` }).click();
  // The browser needs the address until it has started to save.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
