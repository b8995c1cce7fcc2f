//! States, which are symbols with their live attributes, and the moves between them.

use std::ops::Range;

use ahash::AHashMap;
use smallvec::SmallVec;

use super::rule_index::RuleIndex;
use crate::rules::{Outcome, Score, Symbol};

/// The rule of a move that only lengthens a prefix.
pub(super) const NO_RULE: u32 = u32::MAX;
/// Beyond this many remembered pairs the tables start afresh, which keeps memory flat.
const MAX_PAIRS: usize = 800_000;
const MAX_STATES: usize = 100_000;

/// A symbol with attributes. Its number depends on what was parsed before, so no result may.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct State(u32);

impl State {
    pub(super) fn index(self) -> usize {
        self.0 as usize
    }
}

/// The result of a rule on one or two states.
#[derive(Clone, Copy, Debug)]
pub(super) struct Move {
    pub state: State,
    pub symbol: Symbol,
    pub score: Score,
    /// The score plus the symbol's prior. Moves are listed by falling gain.
    pub gain: Score,
    pub rule: u32,
}

type Words = SmallVec<[u64; 6]>;
type Moves = Range<u32>;

#[derive(Default)]
pub(super) struct States {
    ids: AHashMap<(Symbol, Words), State>,
    symbols: Vec<Symbol>,
    attributes: Vec<Words>,
    unary: Vec<Option<Moves>>,
    binary: AHashMap<u64, Moves>,
    moves: Vec<Move>,
    /// If set, a rule applies at this price even though one of its conditions fails.
    pub price_of_failure: Option<Score>,
}

impl States {
    pub(super) fn intern(
        &mut self,
        rule_index: &RuleIndex,
        symbol: Symbol,
        attributes: &[u64],
    ) -> State {
        let live = &rule_index.live[symbol.index()];
        let kept: Words = attributes
            .iter()
            .zip(live)
            .map(|(word, live)| word & live)
            .collect();
        *self
            .ids
            .entry((symbol, kept))
            .or_insert_with_key(|(_, kept)| {
                self.symbols.push(symbol);
                self.attributes.push(kept.clone());
                self.unary.push(None);
                State(self.symbols.len() as u32 - 1)
            })
    }

    pub(super) fn len(&self) -> usize {
        self.symbols.len()
    }

    pub(super) fn is_full(&self) -> bool {
        self.binary.len() > MAX_PAIRS || self.len() > MAX_STATES
    }

    pub(super) fn symbol(&self, state: State) -> Symbol {
        self.symbols[state.index()]
    }

    pub(super) fn attributes(&self, state: State) -> &[u64] {
        &self.attributes[state.index()]
    }

    #[inline]
    pub(super) fn unary_moves(&mut self, rule_index: &RuleIndex, child: State) -> &[Move] {
        let moves = match self.unary[child.index()].clone() {
            Some(moves) => moves,
            None => self.find_unary(rule_index, child),
        };
        &self.moves[moves.start as usize..moves.end as usize]
    }

    #[inline]
    pub(super) fn binary_moves(
        &mut self,
        rule_index: &RuleIndex,
        left: State,
        right: State,
    ) -> &[Move] {
        let key = u64::from(left.0) << 32 | u64::from(right.0);
        let moves = match self.binary.get(&key).cloned() {
            Some(moves) => moves,
            None => {
                let moves = self.find_binary(rule_index, left, right);
                self.binary.insert(key, moves.clone());
                moves
            }
        };
        &self.moves[moves.start as usize..moves.end as usize]
    }

    #[cold]
    fn find_unary(&mut self, rule_index: &RuleIndex, child: State) -> Moves {
        let first = self.moves.len() as u32;
        let attributes = self.attributes[child.index()].clone();
        self.apply(
            rule_index,
            &rule_index.unary[self.symbol(child).index()],
            &attributes,
        );
        let moves = self.sorted_since(first);
        self.unary[child.index()] = Some(moves.clone());
        moves
    }

    #[cold]
    fn find_binary(&mut self, rule_index: &RuleIndex, left: State, right: State) -> Moves {
        let first = self.moves.len() as u32;
        if let Some(join) = rule_index
            .joins
            .get(&(self.symbol(left), self.symbol(right)))
        {
            let mut children = Words::from_slice(self.attributes(left));
            children.extend_from_slice(self.attributes(right));
            self.apply(rule_index, &join.completed, &children);
            let words = rule_index.rules.schema.words();
            if let Some(symbol) = join.prefix
                && (self.price_of_failure.is_some()
                    || join
                        .prefix_tests
                        .iter()
                        .any(|test| test.passes(&children, words)))
            {
                let state = self.intern(rule_index, symbol, &children);
                self.moves.push(Move {
                    state,
                    symbol,
                    score: Score::ZERO,
                    gain: rule_index.priors[symbol.index()],
                    rule: NO_RULE,
                });
            }
        }
        self.sorted_since(first)
    }

    fn sorted_since(&mut self, first: u32) -> Moves {
        self.moves[first as usize..].sort_by_key(|step| std::cmp::Reverse(step.gain));
        first..self.moves.len() as u32
    }

    fn apply(&mut self, rule_index: &RuleIndex, rules: &[u32], children: &[u64]) {
        for &index in rules {
            let rule = &rule_index.rules.rules[index as usize];
            let forgive = || {
                let price = self.price_of_failure?;
                let outcome = rule.apply_despite_one_failure(children)?;
                Some(Outcome {
                    score: outcome.score + price,
                    ..outcome
                })
            };
            if let Some(outcome) = rule.apply(children).ok().or_else(forgive) {
                let state = self.intern(rule_index, rule.left, &outcome.attributes);
                self.moves.push(Move {
                    state,
                    symbol: rule.left,
                    score: outcome.score,
                    gain: outcome.score + rule_index.priors[rule.left.index()],
                    rule: index,
                });
            }
        }
    }
}
