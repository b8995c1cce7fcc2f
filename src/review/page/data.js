// Reads the JSON that is embedded in the page.

/**
 * @typedef {"class" | "head" | "inflecting" | "marked" | "lemma" | "features" | "frame"
 *   | "confidence" | "status" | "note"} ColumnName
 *
 * @typedef {object} Side The entries, or their translations.
 * @property {string} language
 * @property {number} phraseColumn
 * @property {Record<ColumnName, number>} columns Where the annotation's columns are.
 *
 * @typedef {object} Layout
 * @property {string} name The lexicon's file name.
 * @property {string[][]} title The rows above the header.
 * @property {string[]} header
 * @property {string} delimiter
 * @property {Side[]} sides
 * @property {number | null} pairingColumn
 * @property {string[]} classes
 * @property {string[]} statuses
 *
 * @typedef {"*" | "~" | ""} Mark
 * @typedef {[start: number, end: number, mark: Mark, tag: string, lemma: string,
 *   features: string]} Token
 * @typedef {[label: string, role: string | null, below: number | TreeNode[]]} TreeNode
 * @typedef {[text: string, tokens: Token[], tree: TreeNode | null, notes: string[],
 *   phraseClass: string | null, side: number]} Analysis
 *
 * @typedef {object} Entry
 * @property {number} line
 * @property {string[]} cells
 * @property {number} confidence That of its least confident phrase; Infinity for an empty row.
 * @property {number} batch
 * @property {number} indexInBatch
 * @property {string} [searchText]
 */

export const PHRASE_SEPARATOR = "; ";

/** @param {string} kind */
function dataBlocks(kind) {
  return [...document.querySelectorAll(`script[data-kind="${kind}"]`)];
}

/** @param {Element} block */
function parsed(block) {
  return JSON.parse(block.textContent ?? "");
}

/** @type {Layout} */
export const layout = parsed(dataBlocks("layout")[0]);

/** The columns that annotating filled. */
export const ourColumns = new Set([
  ...layout.sides.flatMap(({ columns }) => Object.values(columns)),
  layout.pairingColumn,
]);

/**
 * One value for each phrase of a row, on both sides.
 * @param {string[]} cells
 * @param {ColumnName} column
 */
export function valuesOf(cells, column) {
  const values = layout.sides.flatMap(({ columns }) =>
    cells[columns[column]].split(PHRASE_SEPARATOR),
  );
  return values.filter(Boolean);
}

/** @param {Entry} entry */
export function isMismatch({ cells }) {
  return layout.pairingColumn !== null && cells[layout.pairingColumn] === "mismatch";
}

/** @type {Entry[]} In file order. */
export const entries = dataBlocks("rows").flatMap((block, batch) => {
  /** @type {[number, string[]][]} */
  const rows = parsed(block);
  block.remove();
  return rows.map(([line, cells], indexInBatch) => {
    const confidence = valuesOf(cells, "confidence").reduce(
      (low, c) => Math.min(low, +c),
      Infinity,
    );
    return { line, cells, confidence, batch, indexInBatch };
  });
});

const analysisBlocks = dataBlocks("analyses");
/** @type {Analysis[][][]} */
const parsedAnalyses = [];

/**
 * One analysis for each phrase of the entry, and then of its translation.
 * @param {Entry} entry
 */
export function analysesOf({ batch, indexInBatch }) {
  parsedAnalyses[batch] ??= parsed(analysisBlocks[batch]);
  return parsedAnalyses[batch][indexInBatch];
}

/**
 * Text without its case, its soft hyphens and the differences between kinds of space.
 * @param {string} text
 */
export function searchable(text) {
  return text.normalize().toLowerCase().replaceAll("\u00ad", "").replaceAll("\u00a0", " ");
}

/**
 * @param {Entry} entry
 * @param {string} query A result of `searchable`.
 */
export function mentions(entry, query) {
  entry.searchText ??= searchable(entry.cells.join("\n"));
  return entry.searchText.includes(query);
}
