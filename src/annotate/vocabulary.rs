//! Looks words up for one parser, and remembers the latest.

use std::sync::Arc;

use smallvec::SmallVec;

use super::cache::{Cache, KeyHash};
use super::compiled::CompiledGrammar;
use super::lexical::Evidence;
use super::word::{Terminals, Word};
use crate::chart::Parser;
use crate::morphology::Position;
use crate::phrase::Phrase;

const LONGEST_KEPT_FORM: usize = 64;

/// Most words of a lexicon occur once, so more places would cost memory and gain little. But most
/// of those are like many others to the grammar, and share their terminals.
#[derive(Default)]
pub(super) struct Vocabulary {
    words: Cache<Word, 1400>,
    terminals: Cache<Terminals, 384>,
    evidence: Vec<Evidence>,
}

impl Vocabulary {
    /// Has the processor fetch what the words of a phrase need side by side, and not one by one.
    pub(super) fn prefetch(&self, grammar: &CompiledGrammar, phrase: &Phrase) {
        let mut hashes = SmallVec::<[KeyHash; 16]>::new();
        for token in 0..phrase.tokens.len() {
            hashes.push(KeyHash::of(phrase.form(token)));
            self.words.prefetch_set(hashes[token]);
        }
        for (token, &hash) in hashes.iter().enumerate() {
            if !self.words.prefetch_item(hash) {
                grammar
                    .morphology
                    .words
                    .dictionary
                    .prefetch(phrase.form(token));
            }
        }
    }

    pub(super) fn word(
        &mut self,
        grammar: &CompiledGrammar,
        parser: &mut Parser,
        form: &str,
        position: Position,
    ) -> Arc<Word> {
        let mut look_up = || {
            let readings = grammar.morphology.look_up(form, position);
            let evidence = &mut self.evidence;
            grammar.lexical.gather(form, position, &readings, evidence);
            let make = || {
                let mut terminals =
                    Terminals::new(grammar, parser, grammar.lexical.weigh(evidence));
                terminals.evidence = evidence.clone();
                terminals
            };
            let has_key = |known: &Terminals| known.evidence == *evidence;
            Word {
                form: form.into(),
                position,
                own_readings: readings.len(),
                readings,
                terminals: self.terminals.get(KeyHash::of(&*evidence), has_key, make),
            }
        };
        if form.len() > LONGEST_KEPT_FORM {
            return Arc::new(look_up());
        }
        let has_key = |word: &Word| word.position == position && word.form == form;
        self.words.get(KeyHash::of(form), has_key, look_up)
    }
}
