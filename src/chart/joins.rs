//! What two neighbouring symbols can become, in dense rows.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

use crate::rules::{Score, Symbol};

/// The rule of a join that only lengthens a prefix.
pub(super) const NO_RULE: u32 = u32::MAX;

/// A set of right children. Several share a bit, which only filters less.
pub(super) type Mask = u64;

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

/// What a symbol is as the left or the right child.
#[derive(Clone, Copy, Debug)]
pub(super) struct Part {
    /// For a left child the sisters that it takes; for a right child its own bit.
    pub mask: Mask,
    /// The most that a join can gain with this child.
    pub gain: Score,
    /// For a right child, its number among those.
    number: u32,
}

/// The joins of one left child with the right children from some number on.
#[derive(Debug, Default)]
pub(super) struct JoinRow {
    first: u32,
    places: Vec<Range<u32>>,
}

#[derive(Debug)]
pub(super) struct Joins {
    /// Those of one pair stand together, by falling gain.
    pub all: Vec<Join>,
    /// By symbol, and by side.
    pub parts: Vec<[Part; 2]>,
    pub rows: Vec<JoinRow>,
}

impl JoinRow {
    /// Where the joins with a right child stand among all.
    #[inline]
    pub(super) fn with(&self, right: &Part) -> Range<u32> {
        let place = right.number.wrapping_sub(self.first) as usize;
        self.places.get(place).cloned().unwrap_or_default()
    }
}

impl Joins {
    pub(super) fn new(by_pair: BTreeMap<(Symbol, Symbol), Vec<Join>>, priors: &[Score]) -> Joins {
        let unused = Part {
            mask: 0,
            gain: Score::MIN,
            number: 0,
        };
        let mut joins = Joins {
            all: Vec::new(),
            parts: vec![[unused; 2]; priors.len()],
            rows: priors.iter().map(|_| JoinRow::default()).collect(),
        };
        let rights: BTreeSet<Symbol> = by_pair.keys().map(|&(_, right)| right).collect();
        for (number, right) in (0..).zip(rights) {
            let part = &mut joins.parts[right.index()][1];
            (part.number, part.mask) = (number, 1 << (number % Mask::BITS));
        }
        for ((left, right), mut of_pair) in by_pair {
            for join in &mut of_pair {
                join.gain = join.score + priors[join.symbol.index()];
            }
            of_pair.sort_by_key(|join| Reverse(join.gain));
            joins.add(left, right, &of_pair);
        }
        joins
    }

    /// The pairs of one left child must come in the order of their right children.
    fn add(&mut self, left: Symbol, right: Symbol, of_pair: &[Join]) {
        let Part { mask, number, .. } = self.parts[right.index()][1];
        self.parts[left.index()][0].mask |= mask;
        for (side, child) in [left, right].into_iter().enumerate() {
            let part = &mut self.parts[child.index()][side];
            part.gain = part.gain.max(of_pair[0].gain);
        }
        let (row, start) = (&mut self.rows[left.index()], self.all.len() as u32);
        self.all.extend_from_slice(of_pair);
        if row.places.is_empty() {
            row.first = number;
        }
        row.places.resize((number - row.first) as usize, 0..0);
        row.places.push(start..self.all.len() as u32);
    }
}
