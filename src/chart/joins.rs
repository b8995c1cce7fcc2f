//! What two neighbouring symbols can become, in dense rows.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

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
#[derive(Clone, Debug)]
pub(super) struct Pair {
    /// That of the best.
    pub gain: Score,
    /// Where they stand among all.
    pub joins: Range<u32>,
}

const NO_PAIR: Pair = Pair {
    gain: Score::MIN,
    joins: 0..0,
};

/// What a symbol is as a child.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Child {
    /// On the left: where its pairs stand, and the column of the first.
    pub row: Row,
    /// On the right: its place in every row.
    pub column: u32,
}

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Row {
    start: u32,
    length: u32,
    first_column: u32,
}

#[derive(Debug)]
pub(super) struct Joins {
    /// Those of one pair stand together, by falling gain.
    pub all: Vec<Join>,
    /// By symbol.
    pub children: Vec<Child>,
    /// Row by row, each ending in one that has no joins.
    pairs: Vec<Pair>,
}

impl Joins {
    pub(super) fn new(by_pair: BTreeMap<(Symbol, Symbol), Vec<Join>>, priors: &[Score]) -> Joins {
        let mut joins = Joins {
            all: Vec::new(),
            children: vec![Child::default(); priors.len()],
            pairs: vec![NO_PAIR],
        };
        let rights: BTreeSet<Symbol> = by_pair.keys().map(|&(_, right)| right).collect();
        for (column, right) in (1..).zip(rights) {
            joins.children[right.index()].column = column;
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

    /// The pairs of a left child, by the columns of its sisters.
    #[inline]
    pub(super) fn of_left<'a>(&'a self, left: Symbol) -> impl Fn(u32) -> &'a Pair {
        let row = self.children[left.index()].row;
        let pairs = &self.pairs[row.start as usize..][..=row.length as usize];
        move |column| &pairs[column.wrapping_sub(row.first_column).min(row.length) as usize]
    }

    /// The pairs of one left child must come together, in the order of their right children.
    fn add(&mut self, left: Symbol, right: Symbol, of_pair: &[Join]) {
        let column = self.children[right.index()].column;
        let row = &mut self.children[left.index()].row;
        if row.length == 0 {
            (row.start, row.first_column) = (self.pairs.len() as u32, column);
        }
        row.length = column - row.first_column + 1;
        let end = (row.start + row.length) as usize;
        self.pairs.resize(end + 1, NO_PAIR);
        let start = self.all.len() as u32;
        self.all.extend_from_slice(of_pair);
        self.pairs[end - 1] = Pair {
            gain: of_pair[0].gain,
            joins: start..self.all.len() as u32,
        };
    }
}
