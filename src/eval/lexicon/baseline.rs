//! What changed since an earlier run.

use std::collections::VecDeque;

use ahash::AHashMap;
use serde::{Deserialize, Serialize};

use super::row::{Aspect, ScoredRow};
use crate::eval::report::JSON_VERSION;

/// The rows of an earlier JSON report.
#[derive(Deserialize)]
pub(crate) struct Baseline {
    version: u32,
    rows: Vec<EarlierRow>,
}

#[derive(Deserialize)]
struct EarlierRow {
    #[serde(flatten)]
    key: Key,
    wrong: Vec<Aspect>,
}

/// Rows are matched by what they ask, so they may be moved, added and removed between runs.
#[derive(Deserialize, PartialEq, Eq, Hash)]
struct Key {
    phrase: String,
    gold: GoldCells,
}

#[derive(Deserialize, PartialEq, Eq, Hash)]
struct GoldCells {
    class: Option<String>,
    head: Option<String>,
    inflecting: Option<String>,
}

#[derive(Default, Serialize)]
pub(super) struct Changes<'a> {
    /// Something is right that was wrong, and nothing broke.
    pub fixed: Vec<&'a ScoredRow>,
    /// Something is wrong that was right.
    pub broken: Vec<&'a ScoredRow>,
    /// How many rows only this run has, and how many only the earlier one.
    pub added: usize,
    pub removed: usize,
}

impl Baseline {
    pub(crate) fn parse(json: &str) -> Result<Baseline, String> {
        let baseline: Baseline = serde_json::from_str(json)
            .map_err(|error| format!("expected what `eval --json` wrote for a lexicon: {error}"))?;
        if baseline.version > JSON_VERSION {
            return Err("it was written by a later version of nennform".into());
        }
        Ok(baseline)
    }

    pub(super) fn changes(self, rows: &[ScoredRow]) -> Changes<'_> {
        let mut earlier: AHashMap<Key, VecDeque<Vec<Aspect>>> = AHashMap::new();
        for row in self.rows {
            earlier.entry(row.key).or_default().push_back(row.wrong);
        }
        let mut changes = Changes::default();
        for row in rows {
            match earlier.get_mut(&key(row)).and_then(VecDeque::pop_front) {
                None => changes.added += 1,
                Some(before) if row.wrong.iter().any(|aspect| !before.contains(aspect)) => {
                    changes.broken.push(row);
                }
                Some(before) if row.wrong.len() < before.len() => changes.fixed.push(row),
                Some(_) => {}
            }
        }
        changes.removed = earlier.values().map(VecDeque::len).sum();
        changes
    }
}

fn key(row: &ScoredRow) -> Key {
    Key {
        phrase: row.phrase.clone(),
        gold: GoldCells {
            class: row.gold.class.as_ref().map(ToString::to_string),
            head: row.gold.head.clone(),
            inflecting: row.gold.inflecting.clone(),
        },
    }
}
