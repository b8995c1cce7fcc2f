//! The listed words, as German reads and builds on them. The other files here add the methods.

use super::conjugation::is_vowel;
use crate::morphology::WordStore;

#[derive(Clone, Copy)]
pub(in crate::lang::de) struct GermanWords<'a>(pub &'a WordStore);

impl std::ops::Deref for GermanWords<'_> {
    type Target = WordStore;

    fn deref(&self) -> &WordStore {
        self.0
    }
}

/// Each way to cut a word into at least two letters and at least three bytes.
pub(super) fn cuts(word: &str) -> impl Iterator<Item = (&str, &str)> {
    let cuts = word
        .char_indices()
        .skip(2)
        .map(|(start, _)| word.split_at(start));
    cuts.filter(|(_, rest)| rest.len() >= 3)
}

/// A cheap test that spares most dictionary look-ups.
pub(super) fn can_begin_a_word(part: &str) -> bool {
    let mut letters = part.chars();
    match (letters.next(), letters.next()) {
        (Some('ß'), _) => false,
        (Some(first), Some(second)) => {
            is_vowel(first)
                || !second.is_ascii()
                || is_vowel(second)
                || !"lmnrx".contains(first)
                || (first, second) == ('r', 'h')
        }
        _ => false,
    }
}
