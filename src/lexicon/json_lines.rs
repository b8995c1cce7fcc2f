//! One JSON object for each row.

use std::collections::HashSet;

use serde::{Serialize, Serializer};

use super::columns::Column;
use super::layout::Lexicon;
use crate::annotate::Annotation;
use crate::table::{Placement, Row};

pub(crate) struct JsonLines {
    /// A distinct key for each input column; `None` for the columns of an earlier run.
    keys: Vec<Option<String>>,
    title: Vec<Vec<String>>,
    first_line: Option<u64>,
}

#[derive(Serialize)]
struct Line<'a> {
    line: u64,
    #[serde(skip_serializing_if = "<[_]>::is_empty")]
    title: &'a [Vec<String>],
    input: Input<'a>,
    #[serde(flatten)]
    first: &'a Annotation,
    #[serde(skip_serializing_if = "<[_]>::is_empty")]
    more: &'a [Annotation],
}

struct Input<'a> {
    keys: &'a [Option<String>],
    row: Row<'a>,
}

impl JsonLines {
    pub(crate) fn new(lexicon: &Lexicon) -> Self {
        let table = &lexicon.table;
        let ours = Column::ALL.map(|column| lexicon.earlier_column(column));
        let mut taken = HashSet::new();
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
        }
    }

    /// Appends the line for `row` to `out`.
    pub(crate) fn push(
        &self,
        row: Row,
        phrases: &[Annotation],
        out: &mut Vec<u8>,
    ) -> serde_json::Result<()> {
        let (first, more) = phrases
            .split_first()
            .expect("every entry has an annotation");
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
                first,
                more,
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
