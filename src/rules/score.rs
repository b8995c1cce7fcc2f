//! Scores: natural logarithms in fixed point, so that sums are exact in any order.

use std::fmt;
use std::iter::Sum;
use std::ops::{Add, Sub};

const UNITS_PER_NAT: f64 = 10_000.0;

/// A log-probability or a weight on the same scale. Higher is better.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Score(i32);

impl Score {
    pub(crate) const ZERO: Score = Score(0);
    pub(crate) const MIN: Score = Score(i32::MIN);

    pub(crate) const fn new(nats: f64) -> Score {
        Score((nats * UNITS_PER_NAT).round() as i32)
    }

    pub(crate) fn nats(self) -> f64 {
        f64::from(self.0) / UNITS_PER_NAT
    }

    pub(crate) fn to_bits(self) -> u64 {
        self.0 as u64
    }

    pub(crate) fn from_bits(bits: u64) -> Score {
        Score(bits as i32)
    }

    /// How many whole times a smaller score goes into it.
    pub(crate) fn steps_of(self, step: Score) -> i32 {
        self.0 / step.0
    }

    /// In a type so wide that sums need no check.
    pub(crate) const fn units(self) -> i64 {
        self.0 as i64
    }
}

impl Add for Score {
    type Output = Score;

    #[inline]
    fn add(self, other: Score) -> Score {
        Score(self.0.saturating_add(other.0))
    }
}

impl Sub for Score {
    type Output = Score;

    #[inline]
    fn sub(self, other: Score) -> Score {
        Score(self.0.saturating_sub(other.0))
    }
}

impl Sum for Score {
    fn sum<I: Iterator<Item = Score>>(scores: I) -> Score {
        scores.fold(Score::ZERO, Add::add)
    }
}

impl fmt::Display for Score {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(&format!("{:.2}", self.nats()))
    }
}
