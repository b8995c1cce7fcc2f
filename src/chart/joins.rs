//! What two neighbouring symbols can become, in dense rows.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::ops::Range;

use crate::order::Order;
use crate::rules::{Score, Symbol};

/// The rule of a join that only lengthens a prefix.
pub(super) const NO_RULE: u32 = u32::MAX;

/// One rule or prefix that two symbols make.
#[derive(Clone, Copy, Debug)]
pub(super) struct Join {
    pub symbol: Symbol,
    pub rule: u32,
    /// The best score that it can have.
    pub score: Score,
    /// That score plus the symbol's prior.
    pub gain: Score,
    /// Whether the attributes of the left and of the right child matter to it.
    pub reads: [bool; 2],
    /// The child whose state it has, whatever the attributes are.
    pub repeats: Option<u8>,
}

/// The joins of two symbols.
#[derive(Clone, Copy, Debug)]
struct Pair {
    /// That of the best.
    gain: Score,
    /// Where they begin among all. They end where those of the next pair begin.
    first_join: u32,
}

/// Where the pairs of a left child stand, with the right children from some symbol on.
#[derive(Clone, Copy, Debug, Default)]
struct RowPlace {
    start: u32,
    length: u32,
    first_sister: u32,
}

/// The pairs of a left child, followed by two that have no joins.
pub(super) struct Row<'a> {
    pairs: &'a [Pair],
    place: RowPlace,
}

#[derive(Debug)]
pub(super) struct Joins {
    /// Those of one pair stand together, by falling gain.
    pub all: Vec<Join>,
    /// By symbol.
    rows: Vec<RowPlace>,
    pairs: Vec<Pair>,
}

impl Row<'_> {
    #[inline(always)]
    fn column(&self, right: Symbol) -> usize {
        (right.0.wrapping_sub(self.place.first_sister) as usize).min(self.place.length as usize)
    }

    /// The most that a join with a right child can gain.
    #[inline(always)]
    pub(super) fn gain(&self, right: Symbol) -> Score {
        self.pairs[self.column(right)].gain
    }

    /// Where those joins stand among all.
    #[inline(always)]
    pub(super) fn joins(&self, right: Symbol) -> Range<u32> {
        let column = self.column(right);
        self.pairs[column].first_join..self.pairs[column + 1].first_join
    }
}

impl Joins {
    pub(super) fn new(by_pair: BTreeMap<(Symbol, Symbol), Vec<Join>>, priors: &[Score]) -> Joins {
        let mut joins = Joins {
            all: Vec::new(),
            rows: vec![RowPlace::default(); priors.len()],
            pairs: Vec::new(),
        };
        joins.pad(2);
        for ((left, right), mut of_pair) in by_pair {
            for join in &mut of_pair {
                join.gain = join.score + priors[join.symbol.index()];
            }
            of_pair.order_by_key(|join| Reverse(join.gain));
            joins.add(left, right, &of_pair);
        }
        joins
    }

    #[inline(always)]
    pub(super) fn row(&self, left: Symbol) -> Row<'_> {
        let place = self.rows[left.index()];
        let pairs = &self.pairs[place.start as usize..][..place.length as usize + 2];
        Row { pairs, place }
    }

    /// The pairs of one left child must come together, in the order of their right children.
    fn add(&mut self, left: Symbol, right: Symbol, of_pair: &[Join]) {
        let row = &mut self.rows[left.index()];
        if row.length == 0 {
            (row.start, row.first_sister) = (self.pairs.len() as u32, right.0);
        }
        row.length = right.0 - row.first_sister + 1;
        let end = (row.start + row.length) as usize;
        self.pad(end);
        self.pairs[end - 1].gain = of_pair[0].gain;
        self.all.extend_from_slice(of_pair);
        self.pad(end + 2);
    }

    /// Cuts the pairs to a length, or fills them up with some that have no joins.
    fn pad(&mut self, length: usize) {
        let (gain, first_join) = (Score::MIN, self.all.len() as u32);
        self.pairs.resize(length, Pair { gain, first_join });
    }
}
