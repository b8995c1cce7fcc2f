//! The right answers in a lexicon's gold columns.

use std::collections::BTreeSet;

use super::classes::{Classes, LabelMapping};
use super::row::{Gold, ScoredRow, comparable};
use crate::annotate::Annotator;
use crate::eval::layout::one_line;
use crate::lexicon::Lexicon;
use crate::table::{Row, Table, normalised, plain_text, unguarded};

/// Stands for "no word" in a gold cell, where an empty one is not scored.
const NO_WORDS: &str = "-";
const MAX_LISTED_LABELS: usize = 20;

/// Why the gold answers cannot be read.
#[derive(Debug, thiserror::Error)]
pub(crate) enum GoldError {
    #[error(
        "found no column gold_class, gold_head or gold_inflecting; \
         --gold-column names another column of classes"
    )]
    NoColumn,
    #[error(
        "line {line}: \"{label}\" is no class; say what it stands for, as in \
         --label-map \"{label}=NP\"{others}"
    )]
    UnknownLabel {
        line: u64,
        label: String,
        others: String,
    },
}

/// Where a lexicon has its gold answers.
pub(crate) struct GoldColumns<'a> {
    lexicon: &'a Lexicon,
    labels: &'a [LabelMapping],
    class: Option<usize>,
    head: Option<usize>,
    inflecting: Option<usize>,
}

impl<'a> GoldColumns<'a> {
    /// `class` is the column that the user chose in place of `gold_class`.
    pub(crate) fn find(
        lexicon: &'a Lexicon,
        class: Option<usize>,
        labels: &'a [LabelMapping],
    ) -> Result<Self, GoldError> {
        let table = &lexicon.table;
        let columns = GoldColumns {
            lexicon,
            labels,
            class: class.or_else(|| table.column_named("gold_class")),
            head: table.column_named("gold_head"),
            inflecting: table.column_named("gold_inflecting"),
        };
        let any = columns.class.or(columns.head).or(columns.inflecting);
        any.map(|_| columns).ok_or(GoldError::NoColumn)
    }

    /// Whether the parser is told the very column that its classes are scored against.
    pub(crate) fn gives_the_answer_away(&self) -> bool {
        self.class.is_some() && self.class == self.lexicon.pos_column
    }

    /// Annotates a row and scores its first phrase, unless the row has no gold answer.
    pub(crate) fn score(
        &self,
        annotator: &mut Annotator,
        row: Row,
    ) -> Result<Option<ScoredRow>, GoldError> {
        let label = text(row, self.class);
        let class = self.classes(&label);
        let gold = Gold {
            class: class.ok_or_else(|| self.unknown_label(&self.lexicon.table, row, &label))?,
            head: words(row, self.head),
            inflecting: words(row, self.inflecting),
        };
        if gold.class.is_none() && gold.head.is_none() && gold.inflecting.is_none() {
            return Ok(None);
        }
        let phrases = self.lexicon.annotate_afresh(annotator, row);
        let phrase = self.lexicon.phrase(row).into_owned();
        Ok(Some(ScoredRow::new(row.line(), phrase, gold, &phrases[0])))
    }

    /// Gives nothing for an unknown label, and `Some(None)` for one that is not scored.
    fn classes(&self, label: &str) -> Option<Option<Classes>> {
        let key = normalised(label);
        match self.labels.iter().rfind(|mapping| mapping.label == key) {
            Some(mapping) => Some(mapping.classes.clone()),
            None if label.is_empty() => Some(None),
            None => Classes::parse(label).map(Some),
        }
    }

    /// Names the other unknown labels too, so that the user need not find them one run at a time.
    fn unknown_label(&self, table: &Table, row: Row, label: &str) -> GoldError {
        let labels = table.sample().map(|row| text(row, self.class));
        let others: BTreeSet<_> = labels
            .filter(|other| other != label && self.classes(other).is_none())
            .collect();
        let listed: Vec<_> = others.into_iter().take(MAX_LISTED_LABELS).collect();
        GoldError::UnknownLabel {
            line: row.line(),
            label: one_line(label),
            others: match &listed[..] {
                [] => String::new(),
                listed => format!(" (also unknown: {})", one_line(&listed.join(", "))),
            },
        }
    }
}

fn text(row: Row, column: Option<usize>) -> String {
    let cell = column.map_or("", |column| unguarded(row.cell(column)));
    comparable([&*plain_text(cell)])
}

fn words(row: Row, column: Option<usize>) -> Option<String> {
    match text(row, column) {
        words if words.is_empty() => None,
        words if words == NO_WORDS => Some(String::new()),
        words => Some(words),
    }
}
