//! How well each symbol fits beside a word. The parser builds no edge that the words beside it rule
//! out, which loses no parse, and a beam counts what a poor fit costs.

use std::sync::OnceLock;

use super::backbone::{BareRule, Links, Side};
use super::beam::Merit;
use crate::rules::{Score, Symbol};

/// What a neighbour takes off a symbol's prior, in coarse steps so that whole rows add up quickly.
pub(super) type Penalty = u8;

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

    pub(super) fn boundary(&self, side: Side) -> &[[Penalty; 2]] {
        &self.boundaries[side as usize]
    }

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

pub(super) fn penalty(score: Score) -> Penalty {
    score.steps_of(STEP).clamp(0, HEAVIEST.into()) as Penalty
}

/// Gives each symbol the penalty of the reading that suits it best, the reading's own odds included.
/// Each of a word's symbols comes with how far it lies behind the best.
pub(super) fn word_row(
    contexts: &Contexts,
    ambiguity: &[(Symbol, Penalty)],
    side: Side,
) -> Box<[[Penalty; 2]]> {
    let mut readings = Vec::new();
    for &(symbol, lag) in ambiguity {
        let row = contexts.row(symbol, side);
        readings.push((row, row.best + Score::new(STEP.nats() * f64::from(lag))));
    }
    let best = readings
        .iter()
        .map(|&(_, score)| score)
        .max()
        .unwrap_or_default();
    let mut penalties = vec![[IMPOSSIBLE; 2]; contexts.priors.len()];
    for (row, score) in readings {
        ease(
            penalties.as_flattened_mut(),
            row.penalties.as_flattened(),
            penalty(score - best),
        );
    }
    penalties.into()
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

impl<'a> Neighbours<'a> {
    #[inline]
    pub(super) fn new(before: &'a [[Penalty; 2]], after: &'a [[Penalty; 2]]) -> Self {
        Neighbours { before, after }
    }

    /// What they add to the merit of an edge.
    #[inline(always)]
    pub(super) fn anywhere(&self, symbol: Symbol) -> Merit {
        cost(
            self.before[symbol.index()][0],
            self.after[symbol.index()][0],
        )
    }

    /// The same if it is the left, and the right child of a rule.
    #[inline(always)]
    pub(super) fn as_child(&self, symbol: Symbol) -> [Merit; 2] {
        let (before, after) = (self.before[symbol.index()], self.after[symbol.index()]);
        [cost(before[0], after[1]), cost(before[1], after[0])]
    }
}

/// The heavier penalty counts, since their sum would often count one rule twice.
#[inline(always)]
fn cost(before: Penalty, after: Penalty) -> Merit {
    COSTS[usize::from(before).max(usize::from(after))]
}
