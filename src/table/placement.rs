//! Where new columns go among those of the input, and what they are called.

use super::column_names::{NAME_PREFIX, normalised};
use super::reader::Table;
use super::rows::Row;

/// Where an output cell comes from.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum CellOrigin {
    Input,
    New,
}

/// The columns of the output.
pub(crate) struct Placement {
    names: Vec<String>,
    /// For each output column, the new column that fills it; otherwise the input's cell stays.
    new_at: Vec<Option<usize>>,
    input_width: usize,
}

impl Placement {
    /// Each new column comes with the input column that it refreshes, or is appended.
    /// A table without a header gets one, in which `phrase_column` is called `phrase`.
    pub(crate) fn new<'a>(
        table: &Table,
        phrase_column: usize,
        new: impl IntoIterator<Item = (&'a str, Option<usize>)>,
    ) -> Self {
        let input_width = table.width();
        let input_name = |column| match table.header() {
            Some(header) => header.cell(column).to_owned(),
            None if column == phrase_column => "phrase".to_owned(),
            None => format!("column_{}", column + 1),
        };
        let mut names: Vec<String> = (0..input_width).map(input_name).collect();
        let mut new_at = vec![None; input_width];
        for (index, (name, refreshed)) in new.into_iter().enumerate() {
            if let Some(column) = refreshed {
                new_at[column] = Some(index);
            } else {
                names.push(unused_name(name, &names));
                new_at.push(Some(index));
            }
        }
        Self {
            names,
            new_at,
            input_width,
        }
    }

    pub(crate) fn names(&self) -> &[String] {
        &self.names
    }

    /// The output column of each new column, in their order.
    pub(crate) fn position_of(&self, new: usize) -> Option<usize> {
        self.new_at.iter().position(|at| *at == Some(new))
    }

    /// The output columns that hold new cells, from left to right.
    pub(super) fn new_columns(&self) -> Vec<usize> {
        (0..self.new_at.len())
            .filter(|column| self.new_at[*column].is_some())
            .collect()
    }

    /// The output row: `row` with the `new` cells in their places, and any surplus cells last.
    pub(crate) fn cells<'a>(
        &'a self,
        row: Row<'a>,
        new: &'a [String],
    ) -> impl Iterator<Item = (&'a str, CellOrigin)> {
        let placed = self
            .new_at
            .iter()
            .enumerate()
            .map(move |(column, at)| match at {
                Some(index) => (new[*index].as_str(), CellOrigin::New),
                None => (row.cell(column), CellOrigin::Input),
            });
        placed.chain((self.input_width..row.len()).map(move |c| (row.cell(c), CellOrigin::Input)))
    }
}

fn unused_name(name: &str, taken: &[String]) -> String {
    let mut name = name.to_owned();
    while taken.iter().any(|other| normalised(other) == name) {
        name.insert_str(0, NAME_PREFIX);
    }
    name
}
