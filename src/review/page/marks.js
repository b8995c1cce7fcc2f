// The reviewer's corrections.

import { PHRASE_SEPARATOR, analysesOf, layout } from "./data.js";

/** @import { Analysis, Entry, Mark } from "./data.js" */
/** @typedef {{ entry: Entry, phrase: number, token: number }} Word */

const CORRECTED = "corrected";
const TYPED_MARK = /[\p{L}\p{N}][*~](?![\p{L}\p{N}])/u;

/** @type {Map<Entry, Mark[][]>} The marks of each phrase, for the entries that were changed. */
export const corrections = new Map();

/** The class names of marked words. */
export const MARK_NAMES = { "*": "head", "~": "inflecting", "": "" };

/** @param {Analysis} analysis */
function originalMarks([, tokens]) {
  return tokens.map(([, , mark]) => mark);
}

/**
 * @param {Analysis} analysis
 * @param {Mark[]} marks
 */
function isChanged(analysis, marks) {
  return originalMarks(analysis).some((mark, token) => mark !== marks[token]);
}

/** @param {Entry} entry */
export function marksOf(entry) {
  return corrections.get(entry) ?? analysesOf(entry).map(originalMarks);
}

/**
 * Whether the entry was corrected on this page or before.
 * @param {Entry} entry
 */
export function isCorrected(entry) {
  const notes = entry.cells[layout.columns.note].split(/[,;] /);
  return corrections.has(entry) || notes.includes(CORRECTED);
}

/**
 * Gives a word a mark. A phrase has one head: a new one replaces the old, and taking the new one
 * away brings the old one back.
 * @param {Word} word
 * @param {Mark} mark
 */
export function setMark({ entry, phrase, token }, mark) {
  const analyses = analysesOf(entry);
  const all = marksOf(entry);
  const marks = all[phrase];
  if (mark === "*" && marks.includes("*")) marks[marks.indexOf("*")] = "";
  marks[token] = mark;
  const formerHead = originalMarks(analyses[phrase]).indexOf("*");
  if (!marks.includes("*") && formerHead >= 0) marks[formerHead] = "*";

  if (analyses.some((analysis, index) => isChanged(analysis, all[index]))) {
    corrections.set(entry, all);
  } else {
    corrections.delete(entry);
  }
}

/** @param {Word} word */
export function markOf({ entry, phrase, token }) {
  return marksOf(entry)[phrase][token];
}

/**
 * What a click makes of a mark.
 * @type {Record<Mark, Mark>}
 */
export const NEXT_MARK = { "": "~", "~": "*", "*": "" };

/**
 * @param {Analysis} analysis
 * @param {Mark[]} marks
 */
function phraseCells(analysis, marks) {
  const [text, tokens, , notes] = analysis;
  /** @param {Mark} mark */
  const words = (mark) =>
    tokens.flatMap(([start, end], i) => (marks[i] === mark ? [text.slice(start, end)] : []));
  const marked = tokens.reduceRight(
    (rest, [, end], i) => rest.slice(0, end) + marks[i] + rest.slice(end),
    text,
  );
  const note = isChanged(analysis, marks) ? CORRECTED : notes.join(", ");
  return { head: words("*").join(" "), inflecting: words("~").join(" "), marked, note };
}

/**
 * The entry's cells with the corrections in them.
 * @param {Entry} entry
 */
export function correctedCells(entry) {
  const marks = corrections.get(entry);
  if (!marks) return entry.cells;
  const phrases = analysesOf(entry).map((analysis, i) => phraseCells(analysis, marks[i]));
  const cells = [...entry.cells];
  for (const column of /** @type {const} */ (["head", "inflecting", "marked", "note"])) {
    const values = phrases.map((phrase) => phrase[column]);
    cells[layout.columns[column]] = values.some(Boolean) ? values.join(PHRASE_SEPARATOR) : "";
  }
  // Marks that were typed into the entry would overrule the new ones.
  if (TYPED_MARK.test(cells[layout.phraseColumn])) {
    cells[layout.phraseColumn] = cells[layout.columns.marked];
  }
  return cells;
}
