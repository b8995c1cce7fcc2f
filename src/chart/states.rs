//! States, which are symbols with their live attributes, and what rules make of them.

use std::cmp::Reverse;
use std::ops::Range;

use hashbrown::HashTable;
use prefetch_index::prefetch_index;

use super::joins::{Join, NO_RULE};
use super::recent::{JoinKey, RecentJoins};
use super::rule_index::RuleIndex;
use crate::rules::{Score, Symbol, copy_into};

/// Beyond this the tables start afresh, which keeps memory flat.
const MAX_STATES: usize = 16_000;
const MULTIPLIER: u64 = 0x9e37_79b9_7f4a_7c15;

/// A symbol with attributes. Its number depends on what was parsed before, so no result may.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct State(u32);

impl State {
    /// What a rule gives that does not apply.
    const NONE: State = State(u32::MAX);

    pub(super) fn index(self) -> usize {
        self.0 as usize
    }
}

/// What a rule builds, and its own score.
#[derive(Clone, Copy, Debug)]
pub(super) struct Product {
    pub state: State,
    pub symbol: Symbol,
    pub score: Score,
}

/// The result of a unary rule on a state.
#[derive(Clone, Copy, Debug)]
pub(super) struct Move {
    pub product: Product,
    /// The score plus the symbol's prior. Moves are listed by falling gain.
    pub gain: Score,
    pub rule: u32,
}

#[derive(Clone)]
struct StateRecord {
    symbol: Symbol,
    /// Where its attributes stand in `words`.
    attributes: Range<u32>,
    /// Where its moves stand. They are found when they are first needed.
    moves: Range<u32>,
}

const UNKNOWN_MOVES: Range<u32> = u32::MAX..u32::MAX;

#[derive(Default)]
pub(super) struct States {
    /// Each with the start of its attributes.
    ids: HashTable<(State, u32)>,
    records: Vec<StateRecord>,
    /// For each state, its symbol and then its attributes.
    words: Vec<u64>,
    moves: Vec<Move>,
    recent: RecentJoins<(State, Score)>,
    /// Where rules run.
    frame: Vec<u64>,
    /// If set, a rule applies at this price even though one of its conditions fails.
    pub price_of_failure: Option<Score>,
}

impl StateRecord {
    #[inline]
    fn attributes<'a>(&self, words: &'a [u64]) -> &'a [u64] {
        &words[self.attributes.start as usize..self.attributes.end as usize]
    }
}

#[inline(always)]
fn key_of(join: &Join, number: u32, [left, right]: [State; 2]) -> JoinKey {
    JoinKey::new(join, number, [left.index(), right.index()])
}

#[inline]
fn mix(hash: u64, word: u64) -> u64 {
    let product = u128::from(hash ^ word) * u128::from(MULTIPLIER);
    product as u64 ^ (product >> 64) as u64
}

impl States {
    pub(super) fn intern(
        &mut self,
        rule_index: &RuleIndex,
        symbol: Symbol,
        attributes: &[u64],
    ) -> State {
        self.make_room(attributes.len());
        copy_into(&mut self.frame, attributes);
        self.intern_from_frame(rule_index, symbol, 0)
    }

    /// The state with the attributes that stand in the frame from `start` on.
    #[inline(never)]
    fn intern_from_frame(&mut self, rule_index: &RuleIndex, symbol: Symbol, start: usize) -> State {
        let live = &rule_index.live[symbol.index()];
        let kept = &mut self.frame[start..][..live.len()];
        let mut hash = mix(MULTIPLIER, symbol.0.into());
        for (place, word) in kept.iter_mut().enumerate() {
            *word &= live[place];
            hash = mix(hash, *word);
        }
        let is_it = |&(_, start): &(State, u32)| {
            let (own, mut differences) = (&self.words[start as usize - 1..], 0);
            if own[0] != u64::from(symbol.0) {
                return false;
            }
            for (place, word) in kept.iter().enumerate() {
                differences |= word ^ own[place + 1];
            }
            differences == 0
        };
        match self.ids.find(hash, is_it) {
            Some(&(known, _)) => known,
            None => self.add(symbol, start..start + live.len(), hash),
        }
    }

    #[cold]
    fn add(&mut self, symbol: Symbol, in_frame: Range<usize>, hash: u64) -> State {
        self.words.push(symbol.0.into());
        let (state, start) = (State(self.records.len() as u32), self.words.len() as u32);
        self.words.extend_from_slice(&self.frame[in_frame]);
        self.records.push(StateRecord {
            symbol,
            attributes: start..self.words.len() as u32,
            moves: UNKNOWN_MOVES,
        });
        self.ids.insert_unique(hash, (state, start), |(state, _)| {
            let record = &self.records[state.index()];
            let attributes = record.attributes(&self.words).iter().copied();
            attributes.fold(mix(MULTIPLIER, record.symbol.0.into()), mix)
        });
        self.recent.count_states(self.records.len());
        state
    }

    pub(super) fn is_full(&self) -> bool {
        self.records.len() > MAX_STATES
    }

    #[inline]
    pub(super) fn attributes(&self, state: State) -> &[u64] {
        self.records[state.index()].attributes(&self.words)
    }

    #[inline]
    pub(super) fn prefetch(&self, state: State) {
        prefetch_index(&self.records, state.index());
    }

    /// Works out a state's moves, unless they are known.
    #[inline]
    pub(super) fn find_moves(&mut self, rule_index: &RuleIndex, child: State) {
        if self.records[child.index()].moves.end == UNKNOWN_MOVES.end {
            self.find_unary(rule_index, child);
        }
    }

    #[inline]
    pub(super) fn moves(&self, child: State) -> &[Move] {
        let place = &self.records[child.index()].moves;
        &self.moves[place.start as usize..place.end as usize]
    }

    #[inline(always)]
    pub(super) fn prefetch_join(&self, join: &Join, number: u32, children: [State; 2]) {
        if join.repeats.is_none() {
            self.recent.prefetch(key_of(join, number, children));
        }
    }

    /// What the join with this `number` makes of two states, if it applies.
    #[inline(always)]
    pub(super) fn join(
        &mut self,
        rule_index: &RuleIndex,
        join: &Join,
        number: u32,
        children: [State; 2],
    ) -> Option<Product> {
        let (state, score) = match join.repeats {
            Some(0) => (children[0], join.score),
            Some(_) => (children[1], join.score),
            None => {
                let key = key_of(join, number, children);
                match self.recent.get(key) {
                    Some(known) => known,
                    None => self.find_binary(rule_index, join, key, children),
                }
            }
        };
        let symbol = join.symbol;
        (state != State::NONE).then_some(Product {
            state,
            symbol,
            score,
        })
    }

    #[cold]
    fn find_unary(&mut self, rule_index: &RuleIndex, child: State) {
        let first = self.moves.len();
        let symbol = self.records[child.index()].symbol;
        self.fill_frame(rule_index, &[child]);
        for &rule in &rule_index.unary[symbol.index()] {
            let Some(score) = self.run(rule_index, rule) else {
                continue;
            };
            let symbol = rule_index.rules.rules[rule as usize].left;
            let state = self.intern_from_frame(rule_index, symbol, 0);
            self.moves.push(Move {
                product: Product {
                    state,
                    symbol,
                    score,
                },
                gain: score + rule_index.prior(symbol),
                rule,
            });
        }
        self.moves[first..].sort_by_key(|step| Reverse(step.gain));
        self.records[child.index()].moves = first as u32..self.moves.len() as u32;
    }

    #[inline(never)]
    fn find_binary(
        &mut self,
        rule_index: &RuleIndex,
        &Join { symbol, rule, .. }: &Join,
        key: JoinKey,
        children: [State; 2],
    ) -> (State, Score) {
        self.fill_frame(rule_index, &children);
        // A prefix keeps its children's attributes, which stand after the parent's.
        let (score, start) = if rule == NO_RULE {
            let goes_on =
                self.price_of_failure.is_some() || rule_index.may_go_on(symbol, &mut self.frame);
            let words = rule_index.rules.schema.words();
            (goes_on.then_some(Score::ZERO), words)
        } else {
            (self.run(rule_index, rule), 0)
        };
        let (state, score) = match score {
            Some(score) => (self.intern_from_frame(rule_index, symbol, start), score),
            None => (State::NONE, Score::ZERO),
        };
        self.recent.insert(key, (state, score));
        (state, score)
    }

    #[inline(always)]
    fn fill_frame(&mut self, rule_index: &RuleIndex, children: &[State]) {
        self.make_room(rule_index.longest_frame);
        let mut start = rule_index.rules.schema.words();
        for child in children {
            let attributes = self.records[child.index()].attributes(&self.words);
            copy_into(&mut self.frame[start..], attributes);
            start += attributes.len();
        }
    }

    #[inline]
    fn make_room(&mut self, words: usize) {
        if self.frame.len() < words {
            self.frame = vec![0; words];
        }
    }

    /// Runs a rule on the frame, and gives its score.
    #[inline(always)]
    fn run(&mut self, rule_index: &RuleIndex, rule: u32) -> Option<Score> {
        let rule = &rule_index.rules.rules[rule as usize];
        let words = rule_index.rules.schema.words();
        if let Some(verdict) = rule.run(&mut self.frame, words) {
            return Some(verdict.score);
        }
        let price = self.price_of_failure?;
        Some(rule.run_despite_one_failure(&mut self.frame, words)?.score + price)
    }
}
