//! Decides which edges are worth building.

use super::context::{Context, Mask};
use crate::rules::{RuleSet, Score, Symbol};

const WIDENING: f64 = 1.5;

/// Pruning. An edge's *merit* is its score plus that of the best chain of rules above its symbol.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Beam {
    /// How far an edge's merit may lie below the best in its span.
    pub width: Score,
    /// The least merit that an edge must have.
    pub floor: Score,
}

/// The filter for the edges of one span.
pub(super) struct Gate {
    /// The terminals on both sides.
    neighbours: Option<(Mask, Mask)>,
    width: Option<Score>,
    threshold: Score,
}

impl Gate {
    pub(super) fn new(neighbours: Option<(Mask, Mask)>, beam: Option<Beam>) -> Gate {
        Gate {
            neighbours,
            width: beam.map(|beam| beam.width),
            threshold: beam.map_or(Score::MIN, |beam| beam.floor),
        }
    }

    /// Whether a merit is within the beam.
    #[inline]
    pub(super) fn reaches(&self, merit: Score) -> bool {
        merit >= self.threshold
    }

    /// Whether an edge is within the beam and fits its neighbours. If so, it may narrow the beam.
    #[inline]
    pub(super) fn admits(&mut self, context: &Context, merit: Score) -> bool {
        let fits = |(before, after): (Mask, Mask)| {
            context.before & before != 0 && context.after & after != 0
        };
        let admitted = self.reaches(merit) && self.neighbours.is_none_or(fits);
        if let Some(width) = self.width.filter(|_| admitted) {
            self.threshold = self.threshold.max(merit - width);
        }
        admitted
    }
}

impl Beam {
    pub(crate) fn widened(self) -> Beam {
        Beam {
            width: Score::new(self.width.nats() * WIDENING),
            floor: Score::new(self.floor.nats() * WIDENING),
        }
    }
}

/// For each symbol, the best sum of rule scores on a way down to it from the start symbol.
/// `prefixes` pairs each prefix with a rule that it begins. Positive scores count as 0.
pub(super) fn priors(
    rules: &RuleSet,
    start: Symbol,
    symbols: usize,
    prefixes: &[(Symbol, u32)],
) -> Vec<Score> {
    let scores: Vec<_> = rules
        .rules
        .iter()
        .map(|rule| rule.best_score().min(Score::ZERO))
        .collect();
    let mut below = vec![Vec::new(); symbols];
    for (rule, &score) in rules.rules.iter().zip(&scores) {
        below[rule.left.index()].extend(rule.right.iter().map(|&child| (child, score)));
    }
    for &(prefix, rule) in prefixes {
        below[rules.rules[rule as usize].left.index()].push((prefix, scores[rule as usize]));
    }
    let mut priors = vec![Score::MIN; symbols];
    let mut queue = std::collections::BinaryHeap::from([(Score::ZERO, start)]);
    while let Some((prior, symbol)) = queue.pop() {
        if prior > priors[symbol.index()] {
            priors[symbol.index()] = prior;
            queue.extend(
                below[symbol.index()]
                    .iter()
                    .map(|&(child, score)| (prior + score, child)),
            );
        }
    }
    priors
}
