//! The right answers in a lexicon's gold columns.

use std::collections::{BTreeMap, BTreeSet};

use super::answers::{Aspect, comparable, without_tags};
use super::classes::{Classes, LabelMapping};
use super::row::{Gold, ScoredRow};
use crate::annotate::{Annotation, Annotator, Status};
use crate::eval::layout::one_line;
use crate::inflect::{Headword, Inflect};
use crate::lexicon::Lexicon;
use crate::lexicon::RowAnnotator;
use crate::pack::FormSpec;
use crate::table::{Row, Table, normalised, plain_text, unguarded};

/// Stands for "no word" in a gold cell, where an empty one is not scored.
const NO_WORDS: &str = "-";
const MAX_LISTED_LABELS: usize = 20;

/// Why the gold answers cannot be read.
#[derive(Debug, thiserror::Error)]
pub(crate) enum GoldError {
    #[error(
        "found no column gold_class, gold_head, gold_inflecting, gold_lemma, gold_frame, \
         gold_status or gold_form; \
         --gold-column names another column of classes"
    )]
    NoColumn,
    #[error("gold_form needs a column spec, which names the form of each row")]
    NoSpecColumn,
    #[error("line {line}: there is no form '{spec}'; {usage}")]
    UnknownSpec {
        line: u64,
        spec: String,
        usage: String,
    },
    #[error("line {line}: \"{status}\" is no status; give one of {all}")]
    UnknownStatus {
        line: u64,
        status: String,
        all: String,
    },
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
    texts: BTreeMap<Aspect, usize>,
    spec: Option<usize>,
    inflect: Inflect,
}

impl<'a> GoldColumns<'a> {
    /// `class` is the column that the user chose in place of `gold_class`.
    pub(crate) fn find(
        lexicon: &'a Lexicon,
        class: Option<usize>,
        labels: &'a [LabelMapping],
        inflect: Inflect,
    ) -> Result<Self, GoldError> {
        let table = &lexicon.table;
        let mut texts = BTreeMap::new();
        for aspect in Aspect::TEXTS {
            let column = table.column_named(&format!("gold_{}", aspect.name()));
            texts.extend(column.map(|column| (aspect, column)));
        }
        let class = class.or_else(|| table.column_named("gold_class"));
        let spec = table.column_named("spec");
        if class.is_none() && texts.is_empty() {
            return Err(GoldError::NoColumn);
        }
        if spec.is_none() && texts.contains_key(&Aspect::Form) {
            return Err(GoldError::NoSpecColumn);
        }
        Ok(GoldColumns {
            lexicon,
            labels,
            class,
            texts,
            spec,
            inflect,
        })
    }

    /// Whether the parser is told the very column that its classes are scored against.
    pub(crate) fn gives_the_answer_away(&self) -> bool {
        self.class.is_some() && self.class == self.lexicon.pos_column
    }

    /// Annotates a row and scores its first phrase, unless the row has no gold answer.
    pub(crate) fn score(
        &self,
        sides: &mut RowAnnotator,
        row: Row,
    ) -> Result<Option<ScoredRow>, GoldError> {
        let gold = self.gold(row)?;
        if gold.class.is_none() && gold.texts.is_empty() {
            return Ok(None);
        }
        let spec = gold
            .spec
            .as_deref()
            .map(|name| form_spec(&sides.own, row, name))
            .transpose()?;
        let first = sides.annotate_afresh(row).phrases.swap_remove(0);
        let phrase = self.lexicon.phrase(row).into_owned();
        Ok(Some(ScoredRow::new(
            row.line(),
            phrase,
            gold,
            first,
            |first| {
                spec.and_then(|spec| self.form(&mut sides.own, row, first, &spec))
                    .unwrap_or_default()
            },
        )))
    }

    pub(super) fn gold(&self, row: Row) -> Result<Gold, GoldError> {
        let label = text(row, self.class);
        let class = self.classes(&label);
        let class = class.ok_or_else(|| self.unknown_label(&self.lexicon.table, row, &label))?;
        let mut texts = BTreeMap::new();
        for (&aspect, &column) in &self.texts {
            let Some(words) = words(row, column) else {
                continue;
            };
            let answer = match aspect {
                Aspect::Status => statuses(row, &words)?,
                Aspect::Form => without_tags(&words),
                _ => words,
            };
            texts.insert(aspect, answer);
        }
        let spec = texts
            .contains_key(&Aspect::Form)
            .then(|| text(row, self.spec));
        Ok(Gold { class, texts, spec })
    }

    /// What `inflect --form` makes of the phrase.
    fn form(
        &self,
        annotator: &mut Annotator,
        row: Row,
        phrase: Annotation,
        spec: &FormSpec,
    ) -> Option<String> {
        let wanted = self.lexicon.part_of_speech(row).is_none().then_some(spec);
        let headword = Headword::new(annotator, phrase, wanted);
        let form = headword.forms(&annotator.grammar, self.inflect).form(spec);
        Some(without_tags(&form.ok()?.text))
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

fn words(row: Row, column: usize) -> Option<String> {
    match text(row, Some(column)) {
        words if words.is_empty() => None,
        words if words == NO_WORDS => Some(String::new()),
        words => Some(words),
    }
}

fn form_spec(annotator: &Annotator, row: Row, name: &str) -> Result<FormSpec, GoldError> {
    let spec = annotator.grammar.pack.forms.parse(name);
    spec.cloned().map_err(|usage| GoldError::UnknownSpec {
        line: row.line(),
        spec: one_line(name),
        usage,
    })
}

/// The cell in small letters, if it names only statuses.
fn statuses(row: Row, cell: &str) -> Result<String, GoldError> {
    let all: Vec<_> = Status::ALL.iter().map(|status| status.as_str()).collect();
    let named = cell.to_lowercase();
    if named.split('|').all(|name| all.contains(&name.trim())) {
        return Ok(named);
    }
    Err(GoldError::UnknownStatus {
        line: row.line(),
        status: one_line(cell),
        all: all.join(", "),
    })
}
