//! A phrase together with the dictionary, for the notation that only the words can tell from text.

use std::ops::Range;

use super::notation::Notation;
use super::token::{Phrase, TokenKind, TypedToken};
use crate::morphology::{Morphology, Reading, TagInfo, Upos};

/// A reading that weighs less is a misspelling, such as a noun without its capital.
const PLAUSIBLE: f32 = -4.0;

#[derive(Clone, Copy)]
pub(crate) struct EntryReader<'a> {
    pub notation: &'a Notation,
    pub morphology: &'a Morphology,
    /// The readings of a word at the start of a phrase.
    pub look_up: &'a dyn Fn(&str) -> Vec<Reading>,
}

impl EntryReader<'_> {
    pub(super) fn readings(&self, word: &str) -> Vec<Reading> {
        let mut readings = (self.look_up)(word);
        readings.retain(|reading| reading.weight > PLAUSIBLE);
        readings
    }

    pub(super) fn tag(&self, reading: &Reading) -> &TagInfo {
        &self.morphology.words.inventory.tags[reading.tag]
    }

    pub(super) fn can_be(&self, word: &str, test: impl Fn(Upos) -> bool) -> bool {
        let readings = self.readings(word);
        readings.iter().any(|reading| test(self.tag(reading).upos))
    }

    /// The lemma of a verb that is spelt as a dictionary cites it.
    pub(super) fn cited_verb(&self, word: &str) -> Option<String> {
        let is_cited = |reading: &Reading| {
            self.tag(reading).upos.is_verb()
                && self.notation.fold(reading.lemma()) == self.notation.fold(word)
        };
        let verb = self.readings(word).into_iter().find(is_cited)?;
        Some(verb.word.into())
    }
}

impl Phrase {
    /// The words that end before a byte of the text and stand in no brackets, the last one first.
    pub(super) fn words_before(&self, byte: usize) -> impl Iterator<Item = usize> {
        (0..self.tokens.len()).rev().filter(move |&index| {
            let token = &self.tokens[index];
            token.span.end <= byte
                && token.kind == TokenKind::Word
                && !self.brackets.iter().any(|part| part.contains(&index))
        })
    }

    /// The first token that ends after a byte of the text, or else the number of tokens.
    pub(super) fn token_from(&self, byte: usize) -> usize {
        self.tokens.partition_point(|token| token.span.end <= byte)
    }

    /// The tokens that overlap some bytes of the text.
    pub(super) fn tokens_in(&self, bytes: &Range<usize>) -> Range<usize> {
        let starts_before_end = |token: &TypedToken| token.span.start < bytes.end;
        self.token_from(bytes.start)..self.tokens.partition_point(starts_before_end)
    }

    /// Puts another token, or none, in the place of some that turn out to be notation.
    pub(super) fn replace_tokens(&mut self, old: Range<usize>, new: Option<TypedToken>) {
        let added = usize::from(new.is_some());
        let moved = |index: usize| match index {
            _ if index <= old.start => index,
            _ => index.max(old.end) - old.len() + added,
        };
        self.brackets
            .retain(|part| part.start < old.start || part.end > old.end);
        for part in &mut self.brackets {
            *part = moved(part.start)..moved(part.end);
        }
        self.slashes
            .retain(|slash| slash.next <= old.start || slash.next >= old.end);
        for slash in &mut self.slashes {
            slash.next = moved(slash.next);
        }
        self.tokens.splice(old, new);
        self.slashes.dedup_by_key(|slash| slash.next);
        self.slashes.retain(|slash| slash.next < self.tokens.len());
    }
}
