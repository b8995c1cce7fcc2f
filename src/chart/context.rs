//! How well each symbol fits beside a word. The parser builds no edge that the words beside it rule
//! out, which loses no parse, and a beam counts what a poor fit costs.

use std::sync::OnceLock;

use super::backbone::{BareRule, Links, Side};
use super::beam::Merit;
use super::forest::Leaf;
use crate::rules::{Score, Symbol};

/// What a neighbour takes off a symbol's prior, in coarse steps so that whole rows add up quickly.
type Penalty = u8;

const IMPOSSIBLE: Penalty = Penalty::MAX;
/// Two of these still add up to less than [`IMPOSSIBLE`].
const HEAVIEST: Penalty = 127;
const STEP: Score = Score::new(-0.125);
/// Stands in for the prior of a symbol that the start symbol does not lead to.
const FAINT: Score = Score::new(-100.0);

/// What each penalty adds to a merit.
static COSTS: [Merit; 256] = {
    let (mut costs, mut steps) = ([Merit::MIN / 2; 256], 0);
    while steps < IMPOSSIBLE {
        costs[steps as usize] = steps as Merit * STEP.units();
        steps += 1;
    }
    costs
};

/// What one terminal means for the edges that have it on one side.
#[derive(Debug)]
struct Row {
    /// For each symbol: its penalty in any place, and as a sister of what holds the terminal.
    penalties: Vec<[Penalty; 2]>,
    /// The score of the best rules that give the terminal a neighbour at all.
    best: Score,
}

/// The rows of a grammar. Each is worked out when a word first needs it.
#[derive(Debug)]
pub(super) struct Contexts {
    /// For each symbol, the best sum of rule scores on a way down to it from the start symbol.
    pub priors: Vec<Score>,
    backbone: Vec<BareRule>,
    /// By side: from a parent to its outermost child, and back.
    downwards: [Links; 2],
    upwards: [Links; 2],
    /// By symbol, and by the side on which it is the neighbour.
    rows: Vec<[OnceLock<Row>; 2]>,
    /// By side, for the beginning and the end of the input.
    boundaries: [Vec<[Penalty; 2]>; 2],
}

impl Contexts {
    pub(super) fn new(backbone: Vec<BareRule>, start: Symbol, symbols: usize) -> Contexts {
        let priors = Links::to_children(&backbone, symbols).spread_from(start);
        let downwards = Side::BOTH.map(|side| Links::to_child(&backbone, side, symbols));
        let boundaries = downwards.each_ref().map(|links| {
            let anywhere = links.spread_from(start);
            row(&anywhere, &vec![Score::MIN; symbols], &priors).penalties
        });
        Contexts {
            upwards: Side::BOTH.map(|side| Links::to_parent(&backbone, side, symbols)),
            rows: (0..symbols).map(|_| Default::default()).collect(),
            priors,
            backbone,
            downwards,
            boundaries,
        }
    }

    #[inline]
    fn row(&self, terminal: Symbol, side: Side) -> &Row {
        let priors = &self.priors;
        self.rows[terminal.index()][side as usize].get_or_init(|| {
            let spines = self.upwards[side.other() as usize].spread_from(terminal);
            let mut as_sister = vec![Score::MIN; priors.len()];
            for rule in self.backbone.iter().filter(|rule| rule.right.is_some()) {
                let spine = spines[rule.child(side).index()];
                if spine > Score::MIN {
                    let above = priors[rule.parent.index()].max(FAINT) + rule.score;
                    let best = &mut as_sister[rule.child(side.other()).index()];
                    *best = (above + spine).max(*best);
                }
            }
            let anywhere = self.downwards[side as usize].spread(&as_sister);
            row(&anywhere, &as_sister, priors)
        })
    }
}

fn row(anywhere: &[Score], as_sister: &[Score], priors: &[Score]) -> Row {
    let best = anywhere.iter().copied().max().unwrap_or(Score::MIN);
    let mut penalties = vec![[IMPOSSIBLE; 2]; priors.len()];
    for (place, scores) in [anywhere, as_sister].into_iter().enumerate() {
        for (symbol, &score) in scores.iter().enumerate() {
            if score > Score::MIN {
                penalties[symbol][place] = penalty(score - best - priors[symbol].max(FAINT));
            }
        }
    }
    Row { penalties, best }
}

fn penalty(score: Score) -> Penalty {
    score.steps_of(STEP).clamp(0, HEAVIEST.into()) as Penalty
}

/// The penalties that the words of one input put on their neighbours.
#[derive(Default)]
pub(super) struct Surroundings {
    /// By side, a row for each gap between, before and after the words.
    penalties: [Vec<[Penalty; 2]>; 2],
    symbols: usize,
}

impl Surroundings {
    /// A reading that lies more than `width` behind its word's best is left out.
    pub(super) fn fill(&mut self, contexts: &Contexts, words: &[&[Leaf]], width: Option<Score>) {
        self.symbols = contexts.priors.len();
        let [before, after] = &mut self.penalties;
        before.clear();
        after.clear();
        before.extend_from_slice(&contexts.boundaries[Side::Left as usize]);
        for pair in words.windows(2) {
            append_word(before, contexts, pair[0], Side::Left, width);
            append_word(after, contexts, pair[1], Side::Right, width);
        }
        after.extend_from_slice(&contexts.boundaries[Side::Right as usize]);
    }

    /// Lets any edge stand anywhere, as a fragment does.
    pub(super) fn allow_fragments(&mut self) {
        for [anywhere, _] in self.penalties.iter_mut().flatten() {
            *anywhere = 0;
        }
    }

    #[inline]
    pub(super) fn around(&self, span: &std::ops::Range<usize>) -> Neighbours<'_> {
        let [before, after] = &self.penalties;
        Neighbours {
            before: &before[span.start * self.symbols..][..self.symbols],
            after: &after[(span.end - 1) * self.symbols..][..self.symbols],
        }
    }
}

/// Gives each symbol the penalty of the reading that suits it best, the reading's own odds included.
fn append_word(
    penalties: &mut Vec<[Penalty; 2]>,
    contexts: &Contexts,
    word: &[Leaf],
    side: Side,
    width: Option<Score>,
) {
    let (mut best, mut likeliest) = (Score::MIN, None);
    for Leaf(leaf) in word {
        let row = contexts.row(leaf.symbol, side);
        if likeliest.is_none() || leaf.score + row.best > best {
            (best, likeliest) = (leaf.score + row.best, Some(leaf.symbol));
        }
    }
    let start = penalties.len();
    match likeliest {
        Some(symbol) => penalties.extend_from_slice(&contexts.row(symbol, side).penalties),
        None => penalties.resize(start + contexts.priors.len(), [IMPOSSIBLE; 2]),
    }
    for (place, Leaf(leaf)) in word.iter().enumerate() {
        let outranks =
            |Leaf(other): &Leaf| other.symbol == leaf.symbol && other.score >= leaf.score;
        if Some(leaf.symbol) == likeliest || word[..place].iter().any(outranks) {
            continue;
        }
        let row = contexts.row(leaf.symbol, side);
        let score = leaf.score + row.best;
        if width.is_none_or(|width| score + width >= best) {
            let own = penalties[start..].as_flattened_mut();
            ease(own, row.penalties.as_flattened(), penalty(score - best));
        }
    }
}

fn ease(own: &mut [Penalty], other: &[Penalty], handicap: Penalty) {
    for (own, other) in own.iter_mut().zip(other) {
        *own = other.saturating_add(handicap).min(*own);
    }
}

/// The penalties for the edges of one span.
#[derive(Clone, Copy)]
pub(super) struct Neighbours<'a> {
    before: &'a [[Penalty; 2]],
    after: &'a [[Penalty; 2]],
}

impl Neighbours<'_> {
    /// What they add to the merit of an edge.
    #[inline]
    pub(super) fn anywhere(&self, symbol: Symbol) -> Merit {
        cost(
            self.before[symbol.index()][0],
            self.after[symbol.index()][0],
        )
    }

    /// The same if it is the left, and the right child of a rule.
    #[inline]
    pub(super) fn as_child(&self, symbol: Symbol) -> [Merit; 2] {
        let (before, after) = (self.before[symbol.index()], self.after[symbol.index()]);
        [cost(before[0], after[1]), cost(before[1], after[0])]
    }
}

/// The heavier penalty counts, since their sum would often count one rule twice.
#[inline]
fn cost(before: Penalty, after: Penalty) -> Merit {
    COSTS[usize::from(before.max(after))]
}
