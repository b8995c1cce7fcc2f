//! The grammar as the parser sees it without attributes, and best paths through it.

use std::collections::VecDeque;

use smallvec::SmallVec;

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

/// For each symbol, those that one rule leads to, with the best score of such a rule.
#[derive(Debug)]
pub(super) struct Links(Vec<SmallVec<[(Symbol, Score); 2]>>);

impl Links {
    pub(super) fn to_child(backbone: &[BareRule], side: Side, symbols: usize) -> Links {
        let mut links = Links(vec![SmallVec::new(); symbols]);
        for rule in backbone {
            links.add(rule.parent, rule.child(side), rule.score);
        }
        links
    }

    pub(super) fn to_parent(backbone: &[BareRule], side: Side, symbols: usize) -> Links {
        let mut links = Links(vec![SmallVec::new(); symbols]);
        for rule in backbone {
            links.add(rule.child(side), rule.parent, rule.score);
        }
        links
    }

    /// Rules that link the same two mostly stand close together.
    fn add(&mut self, from: Symbol, to: Symbol, score: Score) {
        let links = &mut self.0[from.index()];
        match links
            .iter_mut()
            .rev()
            .take(32)
            .find(|(other, _)| *other == to)
        {
            Some((_, best)) => *best = score.max(*best),
            None => links.push((to, score)),
        }
    }

    pub(super) fn to_children(backbone: &[BareRule], symbols: usize) -> Links {
        let mut links = Links::to_child(backbone, Side::Left, symbols);
        for rule in backbone {
            links.add(rule.parent, rule.child(Side::Right), rule.score);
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
        let mut is_queued: Vec<bool> = seeds.iter().map(|&seed| seed > Score::MIN).collect();
        let mut queue: VecDeque<usize> = (0..seeds.len()).filter(|&at| is_queued[at]).collect();
        while let Some(symbol) = queue.pop_front() {
            is_queued[symbol] = false;
            let score = scores[symbol];
            for &(next, step) in &self.0[symbol] {
                let next = next.index();
                if score + step > scores[next] {
                    scores[next] = score + step;
                    if !std::mem::replace(&mut is_queued[next], true) {
                        queue.push_back(next);
                    }
                }
            }
        }
        scores
    }
}
