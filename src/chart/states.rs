//! States, which are symbols with their live attributes, and what rules make of them.

use std::cmp::Reverse;
use std::ops::Range;

use hashbrown::HashTable;
use smallvec::SmallVec;

use super::joins::{Join, NO_RULE};
use super::rule_index::RuleIndex;
use crate::rules::{Children, Outcome, Score, Symbol};

/// Beyond this the tables start afresh, which keeps memory flat.
const MAX_STATES: usize = 16_000;
/// How many joins are remembered. A larger table would leave the processor's cache, and then cost
/// more to read than a rule costs to run.
const RECENT_JOINS: usize = 1 << 14;
/// A run that meets no more states than this is too short for that table to pay.
const FEW_STATES: usize = 200;
const MULTIPLIER: u64 = 0x9e37_79b9_7f4a_7c15;

/// A symbol with attributes. Its number depends on what was parsed before, so no result may.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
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

/// A join, with the states of those children that it reads.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Attempt {
    join: u32,
    children: [u32; 2],
}

impl Attempt {
    const NONE: Attempt = Attempt {
        join: u32::MAX,
        children: [0; 2],
    };

    #[inline]
    fn place(self) -> usize {
        let [left, right] = self.children;
        let key = u64::from(self.join) << 40 ^ u64::from(left) << 20 ^ u64::from(right);
        (key.wrapping_mul(MULTIPLIER) >> (u64::BITS - RECENT_JOINS.ilog2())) as usize
    }
}

#[derive(Default)]
pub(super) struct States {
    ids: HashTable<State>,
    /// For each state, its symbol and where its attributes stand in `words`.
    keys: Vec<(Symbol, Range<u32>)>,
    words: Vec<u64>,
    /// For each state, where its moves stand. They are found when they are first needed.
    unary: Vec<Option<(u32, u32)>>,
    moves: Vec<Move>,
    /// Each at the place of its attempt, where a later one may replace it.
    recent: Vec<(Attempt, (State, Score))>,
    /// If set, a rule applies at this price even though one of its conditions fails.
    pub price_of_failure: Option<Score>,
}

fn key_of<'a>(
    keys: &[(Symbol, Range<u32>)],
    words: &'a [u64],
    state: State,
) -> (Symbol, &'a [u64]) {
    let (symbol, place) = &keys[state.index()];
    (*symbol, &words[place.start as usize..place.end as usize])
}

fn hash_of((symbol, attributes): (Symbol, &[u64])) -> u64 {
    let mut hash = u64::from(symbol.0).wrapping_mul(MULTIPLIER);
    for &word in attributes {
        let product = u128::from(hash ^ word) * u128::from(MULTIPLIER);
        hash = product as u64 ^ (product >> 64) as u64;
    }
    hash
}

impl States {
    pub(super) fn intern(
        &mut self,
        rule_index: &RuleIndex,
        symbol: Symbol,
        attributes: &[u64],
    ) -> State {
        let start = self.words.len();
        let live = &rule_index.live[symbol.index()];
        self.words.reserve(live.len());
        for (place, live) in live.iter().enumerate() {
            self.words.push(attributes[place] & live);
        }
        let (keys, words) = (&self.keys, &self.words);
        let kept = &words[start..];
        let is_it = |&state: &State| {
            let (other, attributes) = key_of(keys, words, state);
            other == symbol && (0..kept.len()).all(|place| attributes[place] == kept[place])
        };
        let hash = hash_of((symbol, kept));
        if let Some(&known) = self.ids.find(hash, is_it) {
            self.words.truncate(start);
            return known;
        }
        let state = State(keys.len() as u32);
        self.ids
            .insert_unique(hash, state, |&state| hash_of(key_of(keys, words, state)));
        self.keys.push((symbol, start as u32..words.len() as u32));
        self.unary.push(None);
        state
    }

    pub(super) fn is_full(&self) -> bool {
        self.keys.len() > MAX_STATES
    }

    pub(super) fn attributes(&self, state: State) -> &[u64] {
        key_of(&self.keys, &self.words, state).1
    }

    #[inline]
    pub(super) fn unary_moves(&mut self, rule_index: &RuleIndex, child: State) -> &[Move] {
        let (start, end) = match self.unary[child.index()] {
            Some(place) => place,
            None => self.find_unary(rule_index, child),
        };
        &self.moves[start as usize..end as usize]
    }

    /// What the join with this `number` makes of two states, if it applies.
    #[inline]
    pub(super) fn join(
        &mut self,
        rule_index: &RuleIndex,
        join: &Join,
        number: u32,
        children: [State; 2],
    ) -> Option<Product> {
        let (state, score) = match join.repeats {
            Some(side) => (children[usize::from(side)], join.score),
            None => {
                let attempt = Attempt {
                    join: number,
                    children: [
                        children[0].0 * u32::from(join.reads[0]),
                        children[1].0 * u32::from(join.reads[1]),
                    ],
                };
                match self.recent.get(attempt.place()) {
                    Some(&(earlier, known)) if earlier == attempt => known,
                    _ => self.find_binary(rule_index, attempt, children),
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
    fn find_unary(&mut self, rule_index: &RuleIndex, child: State) -> (u32, u32) {
        let first = self.moves.len();
        let (symbol, _) = self.keys[child.index()];
        for &rule in &rule_index.unary[symbol.index()] {
            let Some(outcome) = self.outcome(rule_index, rule, [self.attributes(child), &[]])
            else {
                continue;
            };
            let (symbol, score) = (rule_index.rules.rules[rule as usize].left, outcome.score);
            let state = self.intern(rule_index, symbol, &outcome.attributes);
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
        *self.unary[child.index()].insert((first as u32, self.moves.len() as u32))
    }

    #[inline(never)]
    fn find_binary(
        &mut self,
        rule_index: &RuleIndex,
        attempt: Attempt,
        [left, right]: [State; 2],
    ) -> (State, Score) {
        let Join { symbol, rule, .. } = rule_index.joins.all[attempt.join as usize];
        let children = [self.attributes(left), self.attributes(right)];
        let mut found = (State::NONE, Score::ZERO);
        if rule != NO_RULE {
            if let Some(outcome) = self.outcome(rule_index, rule, children) {
                found = (
                    self.intern(rule_index, symbol, &outcome.attributes),
                    outcome.score,
                );
            }
        } else if self.price_of_failure.is_some() || rule_index.may_go_on(symbol, children) {
            let mut both = SmallVec::<[u64; 12]>::from_slice(children[0]);
            both.extend_from_slice(children[1]);
            found = (self.intern(rule_index, symbol, &both), Score::ZERO);
        }
        if self.recent.is_empty() && self.keys.len() > FEW_STATES {
            self.recent = vec![(Attempt::NONE, found); RECENT_JOINS];
        }
        if let Some(place) = self.recent.get_mut(attempt.place()) {
            *place = (attempt, found);
        }
        found
    }

    #[inline]
    fn outcome(&self, rule_index: &RuleIndex, rule: u32, children: Children) -> Option<Outcome> {
        let rule = &rule_index.rules.rules[rule as usize];
        let Some(price) = self.price_of_failure else {
            return rule.outcome(children);
        };
        rule.outcome(children).or_else(|| {
            let mut outcome = rule.apply_despite_one_failure(&children.concat())?;
            outcome.score = outcome.score + price;
            Some(outcome)
        })
    }
}
