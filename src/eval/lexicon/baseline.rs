//! What changed since an earlier run.

use std::collections::{BTreeMap, VecDeque};

use foldhash::HashMap;
use serde::de::IgnoredAny;
use serde::{Deserialize, Serialize};

use super::answers::Aspect;
use super::row::ScoredRow;
use crate::eval::report::JSON_VERSION;

/// The rows of an earlier JSON report.
#[derive(Deserialize)]
pub(crate) struct Baseline {
    version: u32,
    /// A report without this figure scored nothing but the class and the marks.
    wholly_right: Option<IgnoredAny>,
    rows: Vec<EarlierRow>,
}

#[derive(Deserialize)]
struct EarlierRow {
    phrase: String,
    gold: BTreeMap<String, Option<String>>,
    wrong: Vec<Aspect>,
}

/// Rows are matched by what they ask, so they may be moved, added and removed between runs.
#[derive(PartialEq, Eq, Hash)]
struct Key {
    phrase: String,
    gold: BTreeMap<String, String>,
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
        let last = if self.wholly_right.is_some() {
            Aspect::Form
        } else {
            Aspect::Inflecting
        };
        let mut earlier: HashMap<Key, VecDeque<Vec<Aspect>>> = HashMap::default();
        for EarlierRow {
            phrase,
            gold,
            wrong,
        } in self.rows
        {
            let cells = gold
                .into_iter()
                .filter_map(|(name, cell)| Some((name, cell?)));
            let key = Key {
                phrase,
                gold: cells.collect(),
            };
            earlier.entry(key).or_default().push_back(wrong);
        }
        let mut changes = Changes::default();
        for row in rows {
            let wrong: Vec<_> = row.wrong.iter().filter(|&&aspect| aspect <= last).collect();
            match earlier
                .get_mut(&key(row, last))
                .and_then(VecDeque::pop_front)
            {
                None => changes.added += 1,
                Some(before) if wrong.iter().any(|aspect| !before.contains(aspect)) => {
                    changes.broken.push(row);
                }
                Some(before) if wrong.len() < before.len() => changes.fixed.push(row),
                Some(_) => {}
            }
        }
        changes.removed = earlier.values().map(VecDeque::len).sum();
        changes
    }
}

/// With the gold answers up to the `last` aspect.
fn key(row: &ScoredRow, last: Aspect) -> Key {
    let mut gold = BTreeMap::new();
    if let Some(class) = &row.gold.class {
        gold.insert(Aspect::Class.name().to_owned(), class.to_string());
    }
    for (aspect, text) in row.gold.texts.range(..=last) {
        gold.insert(aspect.name().to_owned(), text.clone());
    }
    if let Some(spec) = row.gold.spec.as_ref().filter(|_| last >= Aspect::Form) {
        gold.insert("spec".to_owned(), spec.clone());
    }
    Key {
        phrase: row.phrase.clone(),
        gold,
    }
}
