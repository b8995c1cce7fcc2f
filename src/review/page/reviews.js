// What the reviewer says about each phrase: its marks, its class, or that it is right.

import { analysesOf, layout } from "./data.js";

/** @import { Analysis, Entry, Mark } from "./data.js" */
/** @typedef {{ entry: Entry, phrase: number, token: number }} Word */
/** @typedef {{ marks: Mark[], phraseClass: string | null, isConfirmed: boolean }} Review */

export const CORRECTED = "corrected";
export const CORRECTED_CLASS = "corrected class";
export const CONFIRMED = "confirmed";

/** @type {Map<Entry, Review[]>} One for each phrase, for the entries that were changed. */
export const reviews = new Map();

/** The class names of marked words. */
export const MARK_NAMES = { "*": "head", "~": "inflecting", "": "" };

/**
 * What a click makes of a mark.
 * @type {Record<Mark, Mark>}
 */
export const NEXT_MARK = { "": "~", "~": "*", "*": "" };

/**
 * @param {Analysis} analysis
 * @returns {Review}
 */
export function asAnnotated([, tokens, , notes, phraseClass]) {
  const marks = tokens.map(([, , mark]) => mark);
  return { marks, phraseClass, isConfirmed: notes.includes(CONFIRMED) };
}

/**
 * @param {Analysis} analysis
 * @param {Review} review
 */
export function changesOf(analysis, review) {
  const before = asAnnotated(analysis);
  return {
    marks: before.marks.some((mark, token) => mark !== review.marks[token]),
    phraseClass: before.phraseClass !== review.phraseClass,
    isConfirmed: before.isConfirmed !== review.isConfirmed,
  };
}

/** @param {Entry} entry */
export function reviewsOf(entry) {
  return reviews.get(entry) ?? analysesOf(entry).map(asAnnotated);
}

/**
 * @param {Entry} entry
 * @param {string[]} wanted
 */
function hasNote({ cells }, ...wanted) {
  const notes = layout.sides.flatMap(({ columns }) => cells[columns.note].split(/[,;] /));
  return wanted.some((note) => notes.includes(note));
}

/**
 * Whether the entry was corrected on this page or before.
 * @param {Entry} entry
 */
export function isCorrected(entry) {
  const changes = reviews.get(entry)?.map((review, i) => changesOf(analysesOf(entry)[i], review));
  const isCorrectedHere = changes?.some(({ marks, phraseClass }) => marks || phraseClass);
  return isCorrectedHere || hasNote(entry, CORRECTED, CORRECTED_CLASS);
}

/** @param {Entry} entry */
export function isConfirmed(entry) {
  return reviews.get(entry)?.some((review) => review.isConfirmed) ?? hasNote(entry, CONFIRMED);
}

/**
 * @param {Entry} entry
 * @param {(all: Review[]) => void} change
 */
function revise(entry, change) {
  const all = reviewsOf(entry);
  change(all);
  const changes = analysesOf(entry).flatMap((analysis, i) =>
    Object.values(changesOf(analysis, all[i])),
  );
  if (changes.includes(true)) {
    reviews.set(entry, all);
  } else {
    reviews.delete(entry);
  }
}

/**
 * Gives a word a mark. A phrase has one head: a new one replaces the old, and taking the new one
 * away brings the old one back.
 * @param {Word} word
 * @param {Mark} mark
 */
export function setMark({ entry, phrase, token }, mark) {
  revise(entry, (all) => {
    const { marks } = all[phrase];
    if (mark === "*" && marks.includes("*")) marks[marks.indexOf("*")] = "";
    marks[token] = mark;
    const formerHead = asAnnotated(analysesOf(entry)[phrase]).marks.indexOf("*");
    if (!marks.includes("*") && formerHead >= 0) marks[formerHead] = "*";
  });
}

/** @param {Word} word */
export function markOf({ entry, phrase, token }) {
  return reviewsOf(entry)[phrase].marks[token];
}

/**
 * A phrase that is empty or too long has no class, and gets none.
 * @param {Entry} entry
 * @param {number} phrase
 * @param {string} phraseClass
 */
export function setClass(entry, phrase, phraseClass) {
  revise(entry, (all) => {
    all[phrase].phraseClass &&= phraseClass;
  });
}

/** @param {Entry} entry */
export function toggleConfirmed(entry) {
  const wasConfirmed = isConfirmed(entry);
  revise(entry, (all) => {
    for (const review of all) review.isConfirmed = !wasConfirmed && review.phraseClass !== null;
  });
}
