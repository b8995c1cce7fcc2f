//! A sheet as a stream of rows, numbered as in the spreadsheet.

use super::grid::SheetCells;
use super::package::XlsxPackage;
use crate::table::error::{TableError, Warning};
use crate::table::limits::MAX_COLUMNS;
use crate::table::rows::{Amount, Rows};

/// More empty rows than this only lead to a stray cell.
const MAX_EMPTY_ROWS: u32 = 10_000;
/// So many empty columns end the table. They leave room for all that a run appends.
const GAP_COLUMNS: usize = 40;
/// A column with more cells belongs to the table wherever it stands.
const MAX_STRAY_CELLS: usize = 2;

pub(in crate::table) struct Sheet {
    pub(in crate::table) name: String,
    /// The file, if it is one that can be written back.
    pub(in crate::table) package: Option<XlsxPackage>,
    /// The other filled sheets, if this one was chosen for the user.
    pub(in crate::table) passed_over: Vec<String>,
    pub(super) index: usize,
    pub(super) is_visible: bool,
    pub(super) grid: SheetCells,
    next_row: u32,
}

impl Sheet {
    pub(super) fn new(name: String, index: usize, is_visible: bool, mut grid: SheetCells) -> Self {
        grid.sort();
        Self {
            name,
            package: None,
            passed_over: Vec::new(),
            index,
            is_visible,
            grid,
            next_row: 0,
        }
    }

    /// The share of the cells that have been read.
    pub(in crate::table) fn progress(&self) -> f64 {
        let left = self.grid.cells_from(self.next_row).len();
        1.0 - left as f64 / self.grid.cells.len().max(1) as f64
    }

    /// Takes the rows from here on for entries, and gives the width of their table.
    pub(in crate::table) fn start_entries(
        &mut self,
        header_width: usize,
    ) -> Result<usize, TableError> {
        self.grid.repeat_merged(self.next_row)?;
        let mut counts = vec![0; MAX_COLUMNS];
        for cell in self.grid.cells_from(self.next_row) {
            counts[cell.column as usize] += 1;
        }
        // What is written into a merged area cannot be seen.
        for area in self
            .grid
            .merged
            .iter()
            .filter(|area| area.rows.end() + 1 >= self.next_row)
        {
            if let Some(count) = counts.get_mut(*area.columns.end() as usize) {
                *count = 1.max(*count);
            }
        }
        let mut width = header_width;
        for (column, count) in counts.into_iter().enumerate().skip(header_width) {
            if count > MAX_STRAY_CELLS
                || (count > 0 && (width == 0 || column < width + GAP_COLUMNS))
            {
                width = column + 1;
            }
        }
        Ok(width)
    }

    pub(in crate::table) fn peek(&self, amount: Amount) -> Rows {
        self.rows_from(self.next_row, amount, &mut Vec::new()).rows
    }

    pub(in crate::table) fn read(&mut self, amount: Amount, warnings: &mut Vec<Warning>) -> Rows {
        let read = self.rows_from(self.next_row, amount, warnings);
        self.next_row = read.next_row;
        read.rows
    }

    fn rows_from(
        &self,
        mut next_row: u32,
        amount: Amount,
        warnings: &mut Vec<Warning>,
    ) -> SheetRows {
        let mut rows = Rows::default();
        let mut rest = self.grid.cells_from(next_row);
        while let Some(first) = rest.first()
            && !amount.is_reached(&rows)
        {
            let line = u64::from(next_row) + 1;
            let (cells, after) =
                rest.split_at(rest.iter().take_while(|cell| cell.row == next_row).count());
            let mut column = 0;
            for cell in cells {
                (column..cell.column).for_each(|_| rows.push_cell(""));
                rows.push_cell(self.grid.text_of(*cell));
                column = cell.column + 1;
            }
            rows.end_row(line);
            if first.row - next_row > MAX_EMPTY_ROWS {
                warnings.push(Warning::LongGap(line, first.row.into()));
                next_row = first.row;
            } else {
                next_row += 1;
            }
            rest = after;
        }
        SheetRows { rows, next_row }
    }
}

struct SheetRows {
    rows: Rows,
    next_row: u32,
}
