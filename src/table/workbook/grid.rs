//! The filled cells of a sheet. Memory follows their number, and not the area that they span.

use std::ops::RangeInclusive;

use crate::table::error::TableError;
use crate::table::limits::{MAX_CELL_BYTES, MAX_COLUMNS};

const MAX_CELLS: usize = 100_000_000;
const MAX_TEXT_BYTES: usize = 2 << 30;

/// A filled cell. Rows and columns count from 0.
#[derive(Clone, Copy)]
pub(super) struct GridCell {
    pub(super) row: u32,
    pub(super) column: u32,
    start: u32,
    length: u32,
}

/// Cells that are shown as one.
pub(super) struct MergedArea {
    pub(super) rows: RangeInclusive<u32>,
    pub(super) columns: RangeInclusive<u32>,
}

#[derive(Default)]
pub(super) struct SheetCells {
    text: String,
    /// Row by row, once [`Self::sort`] has run.
    pub(super) cells: Vec<GridCell>,
    pub(super) merged: Vec<MergedArea>,
}

impl SheetCells {
    /// Puts `text` into a block of `height` by `width` cells, which share it.
    pub(super) fn fill(
        &mut self,
        row: u32,
        column: u32,
        height: u32,
        width: u32,
        text: &str,
    ) -> Result<(), TableError> {
        let line = u64::from(row) + 1;
        if text.len() > MAX_CELL_BYTES {
            return Err(TableError::CellTooLarge { line });
        }
        if column as usize + width as usize > MAX_COLUMNS {
            return Err(TableError::RowTooLarge { line });
        }
        if self.text.len() + text.len() > MAX_TEXT_BYTES {
            return Err(too_large());
        }
        self.check_room(height as usize * width as usize)?;
        let (start, length) = (self.text.len() as u32, text.len() as u32);
        self.text += text;
        for row in row..row.checked_add(height).ok_or_else(too_large)? {
            self.cells
                .extend((column..column + width).map(|column| GridCell {
                    row,
                    column,
                    start,
                    length,
                }));
        }
        Ok(())
    }

    fn check_room(&self, cells: usize) -> Result<(), TableError> {
        if self.cells.len() + cells > MAX_CELLS {
            Err(too_large())
        } else {
            Ok(())
        }
    }

    /// Of two cells in one place the first stays.
    pub(super) fn sort(&mut self) {
        self.cells.sort_by_key(|cell| (cell.row, cell.column));
        self.cells.dedup_by_key(|cell| (cell.row, cell.column));
    }

    pub(super) fn text_of(&self, cell: GridCell) -> &str {
        &self.text[cell.start as usize..][..cell.length as usize]
    }

    /// The cells from the start of `row` on.
    pub(super) fn cells_from(&self, row: u32) -> &[GridCell] {
        &self.cells[self.cells.partition_point(|cell| cell.row < row)..]
    }

    /// A cell that is merged over several rows belongs to each of them that has other text.
    /// Areas that start above `first_row` are left alone: those are titles and headers.
    pub(super) fn repeat_merged(&mut self, first_row: u32) -> Result<(), TableError> {
        let mut filled_rows: Vec<u32> = self.cells.iter().map(|cell| cell.row).collect();
        filled_rows.dedup();
        let mut copies = Vec::new();
        for area in &self.merged {
            let corner = (*area.rows.start(), *area.columns.start());
            let found = self
                .cells
                .binary_search_by_key(&corner, |cell| (cell.row, cell.column));
            let Some(cell) = found
                .ok()
                .map(|at| self.cells[at])
                .filter(|cell| cell.row >= first_row)
            else {
                continue;
            };
            let below = &filled_rows[filled_rows.partition_point(|row| *row <= cell.row)..];
            let covered = below.iter().take_while(|row| area.rows.contains(row));
            copies.extend(covered.map(|&row| GridCell { row, ..cell }));
            self.check_room(copies.len())?;
        }
        self.cells.append(&mut copies);
        self.sort();
        Ok(())
    }
}

fn too_large() -> TableError {
    TableError::workbook(format!(
        "a sheet has more than {} million filled cells or {} GB of text",
        MAX_CELLS / 1_000_000,
        MAX_TEXT_BYTES >> 30
    ))
}

/// `2024-03-01 14:30:00` for `2024-03-01T14:30:00`, and no time for midnight.
pub(super) fn moment(iso_8601: &str) -> String {
    match iso_8601.split_once('T') {
        Some((date, time)) => match time.split('.').next().unwrap_or(time) {
            "00:00:00" => date.into(),
            time => format!("{date} {time}"),
        },
        None => iso_8601.into(),
    }
}

pub(super) fn clock_time(seconds: f64) -> String {
    let seconds = seconds.round() as u64;
    format!(
        "{:02}:{:02}:{:02}",
        seconds / 3600,
        seconds / 60 % 60,
        seconds % 60
    )
}
