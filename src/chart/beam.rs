//! Decides which edges are worth building.

use crate::rules::Score;

const WIDENING: f64 = 1.5;

/// Pruning. An edge's *merit* is its score plus that of the best chain of rules above its symbol,
/// less what it costs to have it beside the two neighbouring words.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Beam {
    /// How far an edge's merit may lie below the best in its span.
    pub width: Score,
    /// The least merit that an edge must have.
    pub floor: Score,
}

impl Beam {
    pub(crate) fn widened(self) -> Beam {
        Beam {
            width: Score::new(self.width.nats() * WIDENING),
            floor: Score::new(self.floor.nats() * WIDENING),
        }
    }
}

/// A sum of scores in their [units](Score::units).
pub(super) type Merit = i64;

/// Less than any sum of scores, and more than the merit of an edge that no parse has.
const NO_FLOOR: Merit = -(1 << 40);

/// The filter for the edges of one span.
#[derive(Clone, Copy)]
pub(super) struct Gate {
    width: Merit,
    threshold: Merit,
}

impl Gate {
    pub(super) fn new(beam: Option<Beam>) -> Gate {
        Gate {
            width: beam.map_or(-2 * NO_FLOOR, |beam| beam.width.units()),
            threshold: beam.map_or(NO_FLOOR, |beam| beam.floor.units()),
        }
    }

    #[inline]
    pub(super) fn reaches(&self, merit: Merit) -> bool {
        merit >= self.threshold
    }

    /// The gate for what is still to be added to a score.
    #[inline]
    pub(super) fn after(self, score: Score) -> Gate {
        let threshold = self.threshold - score.units();
        Gate { threshold, ..self }
    }

    /// Whether a new edge reaches it. The edge may narrow the beam.
    #[inline]
    pub(super) fn admits(&mut self, merit: Merit) -> bool {
        let is_admitted = self.reaches(merit);
        if is_admitted {
            self.threshold = self.threshold.max(merit - self.width);
        }
        is_admitted
    }
}
