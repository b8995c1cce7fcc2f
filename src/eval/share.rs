//! Counts of right answers, and the figures made of them.

use std::fmt;

use serde::ser::{Serialize, SerializeStruct, Serializer};

/// The normal quantile for a two-sided 95% interval.
const Z: f64 = 1.959_964;

/// So many out of so many.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Share {
    pub count: usize,
    pub total: usize,
}

impl Share {
    pub(super) fn add(&mut self, counts: bool) {
        self.count += usize::from(counts);
        self.total += 1;
    }

    pub(super) fn percent(self) -> Option<f64> {
        (self.total > 0).then(|| 100.0 * self.count as f64 / self.total as f64)
    }

    /// Wilson's 95% score interval, in percent.
    pub(super) fn interval(self) -> Option<[f64; 2]> {
        let (p, n) = (self.percent()? / 100.0, self.total as f64);
        let centre = p + Z * Z / (2.0 * n);
        let reach = Z * (p * (1.0 - p) / n + Z * Z / (4.0 * n * n)).sqrt();
        let percent = |bound: f64| (100.0 * bound / (1.0 + Z * Z / n)).clamp(0.0, 100.0);
        Some([centre - reach, centre + reach].map(percent))
    }
}

impl FromIterator<bool> for Share {
    fn from_iter<I: IntoIterator<Item = bool>>(answers: I) -> Share {
        let mut share = Share::default();
        answers.into_iter().for_each(|answer| share.add(answer));
        share
    }
}

impl Serialize for Share {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut fields = serializer.serialize_struct("Share", 4)?;
        fields.serialize_field("count", &self.count)?;
        fields.serialize_field("total", &self.total)?;
        fields.serialize_field("percent", &self.percent().map(rounded))?;
        fields.serialize_field("interval", &self.interval().map(|ends| ends.map(rounded)))?;
        fields.end()
    }
}

/// How often a label is in the gold data, in our answers, and in both.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Overlap {
    pub gold: usize,
    pub found: usize,
    pub both: usize,
}

impl Overlap {
    pub(super) fn precision(self) -> Option<f64> {
        percent(self.both, self.found)
    }

    pub(super) fn recall(self) -> Option<f64> {
        percent(self.both, self.gold)
    }

    pub(super) fn f1(self) -> Option<f64> {
        percent(2 * self.both, self.gold + self.found)
    }
}

impl Serialize for Overlap {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut fields = serializer.serialize_struct("Overlap", 6)?;
        fields.serialize_field("gold", &self.gold)?;
        fields.serialize_field("found", &self.found)?;
        fields.serialize_field("both", &self.both)?;
        fields.serialize_field("precision", &self.precision().map(rounded))?;
        fields.serialize_field("recall", &self.recall().map(rounded))?;
        fields.serialize_field("f1", &self.f1().map(rounded))?;
        fields.end()
    }
}

/// Prints with two decimals, or as a dash where there was nothing to count.
pub(super) struct Percent(pub Option<f64>);

impl fmt::Display for Percent {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self.0 {
            Some(percent) => write!(f, "{percent:.2}"),
            None => f.write_str("-"),
        }
    }
}

fn percent(count: usize, total: usize) -> Option<f64> {
    Share { count, total }.percent()
}

pub(super) fn rounded(number: f64) -> f64 {
    (number * 1e4).round() / 1e4
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn intervals_are_wilsons() {
        let interval = |count, total| {
            let [low, high] = Share { count, total }.interval()?;
            Some(format!("{low:.2} {high:.2}"))
        };
        assert_eq!(interval(81, 263).unwrap(), "25.53 36.62");
        assert_eq!(interval(0, 20).unwrap(), "0.00 16.11");
        assert_eq!(interval(20, 20).unwrap(), "83.89 100.00");
        assert_eq!(interval(0, 0), None);
    }

    #[test]
    fn f1_is_the_harmonic_mean() {
        let (gold, found, both) = (6, 4, 3);
        let overlap = Overlap { gold, found, both };
        assert_eq!(overlap.precision(), Some(75.0));
        assert_eq!(overlap.recall(), Some(50.0));
        assert_eq!(overlap.f1(), Some(60.0));
    }
}
