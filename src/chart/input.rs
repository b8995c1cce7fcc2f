//! The words of a parse, as leaves and as neighbours.

use std::ops::Range;
use std::sync::OnceLock;

use foldhash::HashMap;
use prefetch_index::prefetch_index;
use smallvec::SmallVec;

use super::backbone::Side;
use super::context::{Contexts, Neighbours, Penalty, penalty, word_row};
use super::states::Product;
use crate::rules::Symbol;

/// Readings are told apart by half a nat, so that many words are alike.
const LAG_STEPS: Penalty = 4;
/// Beyond this many kinds of word the tables start afresh.
const MAX_KINDS: usize = 2000;

/// The bytes in a line of the processor's cache, and the most of a row that are fetched ahead.
const LINE: usize = 64;
const MOST_FETCHED: usize = 1024;

/// An input word. [`DerivationStep::Word`](super::DerivationStep) gives back the place of a reading.
#[derive(Debug)]
pub(crate) struct Leaves {
    pub(super) readings: SmallVec<[Product; 3]>,
    pub(super) kind: WordKind,
}

pub(super) struct Input<'a> {
    pub words: &'a [&'a Leaves],
    /// For each gap, the penalties that come from the word before it and from the word after it.
    pub gaps: &'a [[&'a [[Penalty; 2]]; 2]],
}

impl<'a> Input<'a> {
    #[inline]
    pub(super) fn around(&self, span: Range<usize>) -> Neighbours<'a> {
        Neighbours::new(self.gaps[span.start][0], self.gaps[span.end][1])
    }
}

/// The same penalties without those for standing anywhere, which do not hold for a fragment.
pub(super) fn for_fragments(row: &[[Penalty; 2]]) -> Vec<[Penalty; 2]> {
    row.iter().map(|&[_, as_sister]| [0, as_sister]).collect()
}

/// The symbols that a word can have, each with how far its best reading lies behind the word's best.
type Ambiguity = SmallVec<[(Symbol, Penalty); 4]>;

/// The rows of whole words. Words that are ambiguous in the same way share theirs.
#[derive(Default)]
pub(super) struct WordRows {
    kinds: HashMap<Ambiguity, WordKind>,
    rows: Vec<KindRows>,
}

struct KindRows {
    ambiguity: Ambiguity,
    by_side: [OnceLock<Box<[[Penalty; 2]]>>; 2],
}

/// Its number depends on what was parsed before, as that of a state does.
#[derive(Clone, Copy, Debug)]
pub(super) struct WordKind(u32);

impl WordRows {
    pub(super) fn kind_of(&mut self, leaves: &[Product]) -> WordKind {
        let best = leaves
            .iter()
            .map(|leaf| leaf.score)
            .max()
            .unwrap_or_default();
        let mut ambiguity = Ambiguity::new();
        for leaf in leaves {
            let lag = penalty(leaf.score - best) / LAG_STEPS * LAG_STEPS;
            match ambiguity
                .iter_mut()
                .find(|(symbol, _)| *symbol == leaf.symbol)
            {
                Some((_, known)) => *known = lag.min(*known),
                None => ambiguity.push((leaf.symbol, lag)),
            }
        }
        ambiguity.sort_unstable();
        *self.kinds.entry(ambiguity).or_insert_with_key(|ambiguity| {
            self.rows.push(KindRows {
                ambiguity: ambiguity.clone(),
                by_side: Default::default(),
            });
            WordKind(self.rows.len() as u32 - 1)
        })
    }

    /// The [`Input::gaps`] of some words.
    #[inline]
    pub(super) fn gaps<'a>(
        &'a self,
        contexts: &'a Contexts,
        words: &[&Leaves],
    ) -> SmallVec<[[&'a [[Penalty; 2]]; 2]; 16]> {
        let (mut gaps, mut before) = (SmallVec::new(), contexts.boundary(Side::Left));
        for (position, word) in words.iter().enumerate() {
            // No span ends at the first gap, or begins at the last.
            let after = if position == 0 {
                before
            } else {
                self.row(contexts, word, Side::Right)
            };
            gaps.push([before, after]);
            if position + 1 < words.len() {
                before = self.row(contexts, word, Side::Left);
            }
        }
        gaps.push([before, contexts.boundary(Side::Right)]);
        gaps
    }

    #[inline]
    fn row(&self, contexts: &Contexts, word: &Leaves, side: Side) -> &[[Penalty; 2]] {
        let kind = &self.rows[word.kind.0 as usize];
        let row =
            kind.by_side[side as usize].get_or_init(|| word_row(contexts, &kind.ambiguity, side));
        for start in (0..size_of_val(&**row).min(MOST_FETCHED)).step_by(LINE) {
            prefetch_index(row, start / size_of::<[Penalty; 2]>());
        }
        row
    }

    pub(super) fn is_full(&self) -> bool {
        self.rows.len() > MAX_KINDS
    }
}
