//! The words that an annotator has looked up lately.

use std::sync::Arc;

use ahash::RandomState;
use compact_str::CompactString;

use super::word::Word;
use crate::morphology::Position;

/// Most words of a lexicon occur once, so more places would cost memory and gain little.
const SETS: usize = 1536;
const WAYS: usize = 6;
const LONGEST_FORM: usize = 64;
/// What a word earns each time that it is found, up to a limit. It loses 1 whenever its set is full.
const REWARD: u8 = 6;
const MOST_CREDIT: u8 = 60;

/// Keeps memory flat: a word may stand in one small set, and takes the place of its least used one.
pub(super) struct WordCache {
    /// Each is made when it is first needed, so that a short run touches little memory.
    sets: Vec<Option<Box<Set>>>,
    hasher: RandomState,
}

#[derive(Clone, Default)]
struct Set {
    /// Some bits of each word's hash, so that a search reads no other word.
    marks: [u16; WAYS],
    credits: [u8; WAYS],
    words: [Option<CachedWord>; WAYS],
}

#[derive(Clone)]
struct CachedWord {
    form: CompactString,
    position: Position,
    word: Arc<Word>,
}

impl Default for WordCache {
    fn default() -> WordCache {
        WordCache {
            sets: vec![None; SETS],
            hasher: RandomState::with_seeds(1, 2, 3, 4),
        }
    }
}

impl WordCache {
    pub(super) fn get(
        &mut self,
        form: &str,
        position: Position,
        look_up: impl FnOnce() -> Word,
    ) -> Arc<Word> {
        let hash = self.hasher.hash_one((form, position));
        let set = self.sets[hash as usize % SETS].get_or_insert_default();
        let mark = (hash >> 48) as u16;
        if let Some(word) = set.find(mark, form, position) {
            return word;
        }
        let word = Arc::new(look_up());
        if form.len() <= LONGEST_FORM {
            let (form, word) = (form.into(), word.clone());
            set.insert(
                mark,
                CachedWord {
                    form,
                    position,
                    word,
                },
            );
        }
        word
    }
}

impl Set {
    fn find(&mut self, mark: u16, form: &str, position: Position) -> Option<Arc<Word>> {
        for way in 0..WAYS {
            if self.marks[way] == mark
                && let Some(cached) = &self.words[way]
                && cached.position == position
                && *cached.form == *form
            {
                self.credits[way] = MOST_CREDIT.min(self.credits[way] + REWARD);
                return Some(cached.word.clone());
            }
        }
        None
    }

    fn insert(&mut self, mark: u16, cached: CachedWord) {
        let way = (0..WAYS).min_by_key(|&way| self.credits[way]).unwrap_or(0);
        if self.words[way].is_some() {
            self.credits = self.credits.map(|credit| credit.saturating_sub(1));
        }
        (self.marks[way], self.credits[way]) = (mark, REWARD / 2);
        self.words[way] = Some(cached);
    }
}
