//! The grammar as the parser sees it without attributes, and best paths through it.

use std::collections::BinaryHeap;

use crate::rules::{Score, Symbol};

/// A parent with one or two children.
#[derive(Clone, Copy, Debug)]
pub(super) struct BareRule {
    pub parent: Symbol,
    pub left: Symbol,
    pub right: Option<Symbol>,
    /// The best that the rule can have, but at most 0, so that no cycle gains.
    pub score: Score,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Side {
    Left,
    Right,
}

impl Side {
    pub(super) const BOTH: [Side; 2] = [Side::Left, Side::Right];

    pub(super) fn other(self) -> Side {
        match self {
            Side::Left => Side::Right,
            Side::Right => Side::Left,
        }
    }
}

impl BareRule {
    /// An only child is on both sides.
    pub(super) fn child(&self, side: Side) -> Symbol {
        match side {
            Side::Left => self.left,
            Side::Right => self.right.unwrap_or(self.left),
        }
    }
}

/// For each symbol, those that one rule leads to, with its score.
#[derive(Debug)]
pub(super) struct Links(Vec<Vec<(Symbol, Score)>>);

impl Links {
    pub(super) fn to_child(backbone: &[BareRule], side: Side, symbols: usize) -> Links {
        let mut links = vec![Vec::new(); symbols];
        for rule in backbone {
            links[rule.parent.index()].push((rule.child(side), rule.score));
        }
        Links(links)
    }

    pub(super) fn to_parent(backbone: &[BareRule], side: Side, symbols: usize) -> Links {
        let mut links = vec![Vec::new(); symbols];
        for rule in backbone {
            links[rule.child(side).index()].push((rule.parent, rule.score));
        }
        Links(links)
    }

    pub(super) fn to_children(backbone: &[BareRule], symbols: usize) -> Links {
        let mut links = Links::to_child(backbone, Side::Left, symbols);
        for rule in backbone {
            links.0[rule.parent.index()].extend(rule.right.map(|right| (right, rule.score)));
        }
        links
    }

    /// The score of the best path from one symbol to each; [`Score::MIN`] where there is none.
    pub(super) fn spread_from(&self, source: Symbol) -> Vec<Score> {
        let mut seeds = vec![Score::MIN; self.0.len()];
        seeds[source.index()] = Score::ZERO;
        self.spread(&seeds)
    }

    /// The same for paths that may begin at any symbol, with the score that it has in `seeds`.
    pub(super) fn spread(&self, seeds: &[Score]) -> Vec<Score> {
        let mut scores = seeds.to_vec();
        let mut queue = BinaryHeap::new();
        for (symbol, &score) in (0..).map(Symbol).zip(seeds) {
            queue.extend((score > Score::MIN).then_some((score, symbol)));
        }
        while let Some((score, symbol)) = queue.pop() {
            if score < scores[symbol.index()] {
                continue;
            }
            for &(next, step) in &self.0[symbol.index()] {
                if score + step > scores[next.index()] {
                    scores[next.index()] = score + step;
                    queue.push((score + step, next));
                }
            }
        }
        scores
    }
}
