//! The closing summary of a run.

use std::fmt;
use std::ops::AddAssign;

use super::sides::AnnotatedRow;
use crate::annotate::{Class, Pairing, Status};

/// Counts rows, and phrases by class and status.
#[derive(Default)]
pub(crate) struct Tally {
    rows: u64,
    mismatches: u64,
    classes: [u64; Class::ALL.len()],
    statuses: [u64; Status::ALL.len()],
}

impl Tally {
    pub(crate) fn count(&mut self, row: &AnnotatedRow) {
        self.rows += 1;
        self.mismatches += u64::from(row.pairing == Some(Pairing::Mismatch));
        for phrase in &row.phrases {
            if let Some(class) = phrase.class() {
                self.classes[class as usize] += 1;
            }
            self.statuses[phrase.status() as usize] += 1;
        }
    }
}

impl AddAssign for Tally {
    fn add_assign(&mut self, other: Self) {
        self.rows += other.rows;
        self.mismatches += other.mismatches;
        let counts = self.classes.iter_mut().chain(&mut self.statuses);
        counts
            .zip(other.classes.iter().chain(&other.statuses))
            .for_each(|(sum, n)| *sum += n);
    }
}

impl fmt::Display for Tally {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(
            f,
            "{} {} annotated",
            self.rows,
            if self.rows == 1 { "row" } else { "rows" }
        )?;
        let phrases: u64 = self.statuses.iter().sum();
        if phrases != self.rows {
            write!(f, ", {phrases} phrases")?;
        }
        write_counts(f, "class: ", Class::ALL, &self.classes)?;
        write_counts(f, "status:", Status::ALL, &self.statuses)?;
        write_counts(
            f,
            "pairing:",
            &[Pairing::Mismatch.as_str()],
            &[self.mismatches],
        )
    }
}

fn write_counts(
    f: &mut fmt::Formatter,
    label: &str,
    names: &[impl fmt::Display],
    counts: &[u64],
) -> fmt::Result {
    let seen = names.iter().zip(counts).filter(|(_, count)| **count > 0);
    let seen: Vec<String> = seen
        .map(|(name, count)| format!("{name} {count}"))
        .collect();
    if seen.is_empty() {
        Ok(())
    } else {
        write!(f, "\n  {label} {}", seen.join(", "))
    }
}
