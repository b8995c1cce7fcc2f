//! The words that an annotator has looked up lately.

use std::sync::Arc;

use ahash::AHashMap;

use super::word::Word;
use crate::morphology::Position;

/// The words of one generation. Most words of a lexicon occur once, so more would gain little.
const GENERATION: usize = 14_000;
const LONGEST_FORM: usize = 64;

/// One table for each [`Position`].
type WordsByPosition = [AHashMap<Box<str>, Arc<Word>>; 3];

/// Keeps memory flat: a word is dropped when a whole generation has passed without it.
#[derive(Default)]
pub(super) struct WordCache {
    recent: WordsByPosition,
    older: WordsByPosition,
}

impl WordCache {
    pub(super) fn get(
        &mut self,
        form: &str,
        position: Position,
        look_up: impl FnOnce() -> Word,
    ) -> Arc<Word> {
        let table = position as usize;
        if let Some(word) = self.recent[table].get(form) {
            return word.clone();
        }
        let (form, word) = self.older[table]
            .remove_entry(form)
            .unwrap_or_else(|| (form.into(), Arc::new(look_up())));
        if self.recent.iter().map(|words| words.len()).sum::<usize>() >= GENERATION {
            std::mem::swap(&mut self.recent, &mut self.older);
            self.recent.iter_mut().for_each(|words| words.clear());
        }
        if form.len() <= LONGEST_FORM {
            self.recent[table].insert(form, word.clone());
        }
        word
    }
}
