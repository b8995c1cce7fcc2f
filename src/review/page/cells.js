// An entry's cells with the reviewer's corrections in them.

import { PHRASE_SEPARATOR, analysesOf, layout } from "./data.js";
import { CONFIRMED, CORRECTED, CORRECTED_CLASS, changesOf, reviews } from "./reviews.js";

/** @import { Analysis, Entry, Mark } from "./data.js" */
/** @import { Review } from "./reviews.js" */

const TYPED_MARK = /[\p{L}\p{N}][*~](?![\p{L}\p{N}])/u;
const REVIEWED_COLUMNS = /** @type {const} */ (["class", "head", "inflecting", "marked", "note"]);

/**
 * The notes that make the next run keep a review.
 * @param {Analysis} analysis
 * @param {Review} review
 */
function notesOf(analysis, review) {
  const changes = changesOf(analysis, review);
  const earlier = analysis[3].filter((note) => note !== CONFIRMED);
  const own = [
    (changes.phraseClass || earlier.includes(CORRECTED_CLASS)) && CORRECTED_CLASS,
    (changes.marks || earlier.includes(CORRECTED)) && CORRECTED,
  ];
  const notes = changes.marks || changes.phraseClass ? own.filter(Boolean) : earlier;
  return review.isConfirmed ? [CONFIRMED, ...notes] : notes;
}

/**
 * @param {Analysis} analysis
 * @param {Review} review
 */
function phraseCells(analysis, review) {
  const [text, tokens] = analysis;
  const { marks } = review;
  /** @param {Mark} mark */
  const words = (mark) =>
    tokens.flatMap(([start, end], i) => (marks[i] === mark ? [text.slice(start, end)] : []));
  return {
    class: review.phraseClass ?? "",
    head: words("*").join(" "),
    inflecting: words("~").join(" "),
    marked: tokens.reduceRight(
      (rest, [, end], i) => rest.slice(0, end) + marks[i] + rest.slice(end),
      text,
    ),
    note: notesOf(analysis, review).join(", "),
  };
}

/** @param {Entry} entry */
export function correctedCells(entry) {
  const all = reviews.get(entry);
  if (!all) return entry.cells;
  const cells = [...entry.cells];
  layout.sides.forEach(({ columns, phraseColumn }, side) => {
    const phrases = analysesOf(entry).flatMap((analysis, i) =>
      analysis[5] === side ? [phraseCells(analysis, all[i])] : [],
    );
    for (const column of REVIEWED_COLUMNS) {
      const values = phrases.map((phrase) => phrase[column]);
      cells[columns[column]] = values.some(Boolean) ? values.join(PHRASE_SEPARATOR) : "";
    }
    // Marks that were typed into the entry would overrule the new ones.
    if (TYPED_MARK.test(cells[phraseColumn])) cells[phraseColumn] = cells[columns.marked];
  });
  return cells;
}
