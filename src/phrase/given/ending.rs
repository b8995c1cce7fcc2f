//! An ending in its many spellings: `-en`, `~e`, `¨-er`, `"-e`, `-ä, er`, `-(e)s`, `=`.

use crate::phrase::given_words::GivenWords;
use crate::phrase::signs::{is_letter, is_space, split_letters};

pub(super) const DASHES: [char; 6] = ['-', '‐', '‑', '–', '—', '−'];
/// What people type for the two dots of a changed vowel. The first two have a dash in them.
const DOTS: [char; 9] = ['⸚', '⍨', '¨', '\u{308}', '"', '“', '”', '„', '˝'];

/// These stand for the dots too, but only directly before a listed ending.
const MAKESHIFT_DOTS: [char; 5] = ['\'', '’', '.', ':', '*'];

pub(super) fn is_ending_sign(sign: char) -> bool {
    DASHES.contains(&sign) || DOTS.contains(&sign) || matches!(sign, '~' | '=')
}

pub(super) struct TypedEnding<'a> {
    /// Letters in brackets may be left out.
    letters: &'a str,
    pub changes_vowel: bool,
    /// It consists of the changed vowel, so that its letters may follow after a comma.
    pub is_vowel_alone: bool,
    pub has_sign: bool,
}

impl<'a> TypedEnding<'a> {
    /// Reads the ending that a text begins with, and gives the rest. Its letters may be any.
    pub(super) fn read(text: &'a str, words: &GivenWords) -> (TypedEnding<'a>, &'a str) {
        let mut rest = text.trim_start_matches(is_ending_sign);
        if rest.len() < text.len() {
            let spaced = rest.trim_start_matches(is_space);
            let spaced = spaced.trim_start_matches(is_ending_sign);
            rest = if words.endings.has(spaced) {
                spaced
            } else {
                rest
            };
        }
        let after_dots = rest.trim_start_matches(MAKESHIFT_DOTS);
        if words.endings.has(split_letters(after_dots).0) {
            rest = after_dots;
        }
        let signs = &text[..text.len() - rest.len()];
        // Without a dash beside it, such a vowel begins a word.
        let has_dash = !signs.is_empty() || rest.chars().take(3).any(|sign| DASHES.contains(&sign));
        let after_vowel = after_changed_vowel(rest, words).filter(|_| has_dash);
        let rest = after_vowel.unwrap_or(rest);
        let after = rest.trim_start_matches(|sign| is_letter(sign) || "()[]".contains(sign));
        let letters = &rest[..rest.len() - after.len()];
        let ending = TypedEnding {
            letters,
            changes_vowel: after_vowel.is_some()
                || signs.contains(DOTS)
                || signs.contains(MAKESHIFT_DOTS),
            is_vowel_alone: after_vowel.is_some() && letters.is_empty(),
            has_sign: !signs.is_empty() || after_vowel.is_some(),
        };
        (ending, after)
    }

    /// Its letters with and without those in brackets.
    pub(super) fn spellings(&self) -> Vec<String> {
        let mut spellings = vec![self.letters.replace(['(', ')', '[', ']'], "")];
        if let Some((before, rest)) = self.letters.split_once(['(', '['])
            && let Some((_, after)) = rest.split_once([')', ']'])
        {
            spellings.push([before, after].concat());
        }
        spellings
    }
}

/// The text after a changed vowel that stands before a listed ending or none.
fn after_changed_vowel<'a>(text: &'a str, words: &GivenWords) -> Option<&'a str> {
    words.vowel_changes.values().find_map(|vowel| {
        let rest = text.strip_prefix(vowel)?.trim_start_matches(DASHES);
        let letters = split_letters(rest).0;
        (letters.is_empty() || words.endings.has(letters)).then_some(rest)
    })
}
