//! The figures for a whole lexicon.

use std::collections::BTreeMap;

use serde::Serialize;

use super::answers::Aspect;
use super::baseline::{Baseline, Changes};
use super::classes::Classes;
use super::row::ScoredRow;
use crate::annotate::{Class, Status};
use crate::eval::report::{JSON_VERSION, Measures};
use crate::eval::share::{Overlap, Share};
use crate::order::Order;

/// The share of rows, in percent, that a reviewer is taken to look at.
pub(super) const REVIEWED_PERCENT: usize = 5;
/// The column of the confusion matrix for rows that got no class.
pub(super) const NO_CLASS: &str = "none";

/// Serialises as the JSON report and displays as the text report.
#[derive(Serialize)]
pub(crate) struct LexiconScores<'a> {
    version: u32,
    /// Rows without any gold answer.
    pub(super) not_scored: usize,
    pub(super) overall: Share,
    pub(super) types: BTreeMap<Classes, Share>,
    pub(super) classes: BTreeMap<Class, Overlap>,
    pub(super) confusion: BTreeMap<Classes, BTreeMap<&'static str, usize>>,
    #[serde(flatten)]
    pub(super) texts: BTreeMap<Aspect, Share>,
    /// The rows with nothing wrong.
    pub(super) wholly_right: Share,
    pub(super) statuses: BTreeMap<Status, usize>,
    pub(super) least_confident: LeastConfident,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) baseline: Option<Changes<'a>>,
    pub(super) rows: &'a [ScoredRow],
}

#[derive(Serialize)]
pub(super) struct LeastConfident {
    pub rows: usize,
    /// The class errors in those rows, out of all.
    pub errors: Share,
}

impl<'a> LexiconScores<'a> {
    pub(crate) fn new(
        rows: &'a [ScoredRow],
        not_scored: usize,
        baseline: Option<Baseline>,
    ) -> Self {
        let share = |aspect| rows.iter().filter_map(|row| row.is_right(aspect)).collect();
        let mut scores = LexiconScores {
            version: JSON_VERSION,
            not_scored,
            overall: share(Aspect::Class),
            types: BTreeMap::new(),
            classes: BTreeMap::new(),
            confusion: BTreeMap::new(),
            texts: Aspect::TEXTS.map(|aspect| (aspect, share(aspect))).into(),
            wholly_right: rows.iter().map(|row| row.wrong.is_empty()).collect(),
            statuses: BTreeMap::new(),
            least_confident: least_confident(rows),
            baseline: baseline.map(|baseline| baseline.changes(rows)),
            rows,
        };
        for row in rows {
            *scores.statuses.entry(row.status).or_default() += 1;
            if let Some(gold) = &row.gold.class {
                scores.count_class(gold, row.class);
            }
        }
        scores
    }

    fn count_class(&mut self, gold: &Classes, found: Option<Class>) {
        let is_right = gold.accepts(found);
        self.types.entry(gold.clone()).or_default().add(is_right);
        let confusions = self.confusion.entry(gold.clone()).or_default();
        let column = found.map_or(NO_CLASS, Class::as_str);
        *confusions.entry(column).or_default() += 1;
        self.classes.entry(gold.nearest(found)).or_default().gold += 1;
        if let Some(found) = found {
            let overlap = self.classes.entry(found).or_default();
            overlap.found += 1;
            overlap.both += usize::from(is_right);
        }
    }
}

fn least_confident(rows: &[ScoredRow]) -> LeastConfident {
    let answer = |row: &ScoredRow| Some((row.confidence, row.is_right(Aspect::Class)?));
    let mut answers: Vec<_> = rows.iter().filter_map(answer).collect();
    answers.order_by(|one, other| one.0.total_cmp(&other.0));
    let reviewed = (answers.len() * REVIEWED_PERCENT).div_ceil(100);
    let errors = answers.iter().enumerate().filter(|(_, (_, right))| !right);
    LeastConfident {
        rows: reviewed,
        errors: errors.map(|(rank, _)| rank < reviewed).collect(),
    }
}

impl Measures for LexiconScores<'_> {
    fn measure(&self, name: &str) -> Option<f64> {
        if let Some((_, share)) = self.texts.iter().find(|(aspect, _)| aspect.name() == name) {
            return share.percent();
        }
        match name {
            "overall" => self.overall.percent(),
            "rows" => self.wholly_right.percent(),
            classes => self.types.get(&Classes::parse(classes)?)?.percent(),
        }
    }
}
