//! One JSON object for each row.

use foldhash::HashSet;
use serde::{Serialize, Serializer};

use super::layout::Lexicon;
use super::sides::AnnotatedRow;
use crate::annotate::{Annotation, Pairing};
use crate::table::{Placement, Row};

pub(crate) struct JsonLines {
    /// A distinct key for each input column; `None` for the columns of an earlier run.
    keys: Vec<Option<String>>,
    title: Vec<Vec<String>>,
    first_line: Option<u64>,
    /// That of the translations.
    language: Option<String>,
}

#[derive(Serialize)]
struct Line<'a> {
    line: u64,
    #[serde(skip_serializing_if = "<[_]>::is_empty")]
    title: &'a [Vec<String>],
    input: Input<'a>,
    #[serde(flatten)]
    phrases: Phrases<'a>,
    #[serde(flatten)]
    other_side: Option<OtherSide<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    suggestion: Option<&'a str>,
}

#[derive(Serialize)]
struct Phrases<'a> {
    #[serde(flatten)]
    first: &'a Annotation,
    #[serde(skip_serializing_if = "<[_]>::is_empty")]
    more: &'a [Annotation],
}

#[derive(Serialize)]
struct OtherSide<'a> {
    translation_language: &'a str,
    translation: Phrases<'a>,
    pairing: Option<&'static str>,
}

impl Phrases<'_> {
    fn of(phrases: &[Annotation]) -> Phrases<'_> {
        let (first, more) = phrases
            .split_first()
            .expect("every entry has an annotation");
        Phrases { first, more }
    }
}

struct Input<'a> {
    keys: &'a [Option<String>],
    row: Row<'a>,
}

impl JsonLines {
    pub(crate) fn new(lexicon: &Lexicon) -> Self {
        let table = &lexicon.table;
        let ours: Vec<_> = lexicon
            .new_columns()
            .into_iter()
            .map(|(_, refreshed)| refreshed)
            .collect();
        let mut taken = HashSet::default();
        let key = |(column, name): (usize, &String)| {
            let mut key = if name.trim().is_empty() {
                numbered(column)
            } else {
                name.trim().into()
            };
            while !taken.insert(key.clone()) {
                key = format!("{key}_{}", column + 1);
            }
            (!ours.contains(&Some(column))).then_some(key)
        };
        let input = Placement::new(table, lexicon.phrase_column, []);
        Self {
            keys: input.names().iter().enumerate().map(key).collect(),
            title: table
                .title()
                .map(|row| row.cells().map(str::to_owned).collect())
                .collect(),
            first_line: table.sample().next().map(Row::line),
            language: lexicon
                .translation
                .as_ref()
                .map(|side| side.language().into()),
        }
    }

    /// Appends the line for `row` to `out`.
    pub(crate) fn push(
        &self,
        row: Row,
        annotated: &AnnotatedRow,
        out: &mut Vec<u8>,
    ) -> serde_json::Result<()> {
        let other_side = self.language.as_deref().map(|language| OtherSide {
            translation_language: language,
            translation: Phrases::of(&annotated.translations),
            pairing: annotated.pairing.map(Pairing::as_str),
        });
        let title = if Some(row.line()) == self.first_line {
            &self.title[..]
        } else {
            &[]
        };
        let input = Input {
            keys: &self.keys,
            row,
        };
        serde_json::to_writer(
            &mut *out,
            &Line {
                line: row.line(),
                title,
                input,
                phrases: Phrases::of(&annotated.phrases),
                other_side,
                suggestion: annotated.suggestion.as_deref(),
            },
        )?;
        out.push(b'\n');
        Ok(())
    }
}

impl Serialize for Input<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let surplus: Vec<_> = (self.keys.len()..self.row.len())
            .map(|c| Some(numbered(c)))
            .collect();
        let keys = self.keys.iter().chain(&surplus).enumerate();
        serializer.collect_map(keys.filter_map(|(c, key)| Some((key.as_ref()?, self.row.cell(c)))))
    }
}

fn numbered(column: usize) -> String {
    format!("column_{}", column + 1)
}
