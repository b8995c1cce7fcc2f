//! Reads one sheet of an .xlsx, .xls or .ods file as text.

use std::io::{Cursor, Read};

use calamine::{Data, ExcelDateTime, Range, Reader, SheetType, SheetVisible, Sheets};

use super::column_names::normalised;
use super::error::{TableError, choices};
use super::limits::MAX_CELL_BYTES;
use super::rows::{Amount, Rows};

const MAX_FILE_BYTES: u64 = 256 << 20;
const ZIP: &[u8] = b"PK\x03\x04";
const COMPOUND_FILE: &[u8] = b"\xD0\xCF\x11\xE0";

type Book<'a> = Sheets<Cursor<&'a [u8]>>;

/// Whether a file with these first four bytes is a workbook, whatever it is called.
pub(super) fn is_workbook(start: &[u8]) -> bool {
    start == ZIP || start == COMPOUND_FILE
}

pub(super) struct Sheet {
    pub(super) name: String,
    /// Whether the workbook has formulas or other sheets, which a copy of the values would lack.
    pub(super) has_more: bool,
    rows: Rows,
    next: usize,
}

impl Sheet {
    /// Opens the sheet with the name or number `wanted`, or else the only one that is filled.
    pub(super) fn open(source: impl Read, wanted: Option<&str>) -> Result<Self, TableError> {
        let mut bytes = Vec::new();
        if source.take(MAX_FILE_BYTES + 1).read_to_end(&mut bytes)? as u64 > MAX_FILE_BYTES {
            return Err(unreadable(format!(
                "larger than {} MB",
                MAX_FILE_BYTES >> 20
            )));
        }
        let mut book =
            calamine::open_workbook_auto_from_rs(Cursor::new(&bytes[..])).map_err(|_| {
                unreadable("it is damaged, has a password, or is not .xlsx, .xls or .ods")
            })?;
        let (name, mut cells) = match wanted {
            Some(wanted) => named_sheet(&mut book, wanted)?,
            None => only_sheet(&mut book)?,
        };
        let formulas = book.worksheet_formula(&name).unwrap_or_default();
        keep_uncalculated(&formulas, &mut cells);
        let has_more = formulas.used_cells().next().is_some()
            || book.sheet_names().iter().any(|other| {
                *other != name
                    && !book
                        .worksheet_range(other)
                        .is_ok_and(|cells| cells.is_empty())
            });
        Ok(Self {
            name,
            has_more,
            rows: rows_of(&cells)?,
            next: 0,
        })
    }

    /// The share of the rows that have been read.
    pub(super) fn progress(&self) -> f64 {
        self.next as f64 / self.rows.len().max(1) as f64
    }

    pub(super) fn peek(&self, amount: Amount) -> Rows {
        let mut rows = Rows::default();
        while self.next + rows.len() < self.rows.len() && !amount.is_reached(&rows) {
            let row = self.rows.row(self.next + rows.len());
            rows.push(row.cells(), row.line());
        }
        rows
    }

    pub(super) fn read(&mut self, amount: Amount) -> Rows {
        let rows = self.peek(amount);
        self.next += rows.len();
        rows
    }
}

fn unreadable(cause: impl ToString) -> TableError {
    TableError::Workbook(cause.to_string())
}

fn named_sheet(book: &mut Book, wanted: &str) -> Result<(String, Range<Data>), TableError> {
    let names = book.sheet_names();
    let by_name = names
        .iter()
        .find(|name| normalised(name) == normalised(wanted));
    let by_number = || names.get(wanted.parse::<usize>().ok()?.checked_sub(1)?);
    let Some(name) = by_name.or_else(by_number) else {
        let listed = choices(names.iter().map(String::as_str).enumerate());
        return Err(TableError::NeedsFlag(format!(
            "--sheet: no sheet \"{wanted}\" among {listed}"
        )));
    };
    Ok((
        name.clone(),
        book.worksheet_range(name).map_err(unreadable)?,
    ))
}

fn only_sheet(book: &mut Book) -> Result<(String, Range<Data>), TableError> {
    let mut filled = Vec::new();
    let mut last = (
        book.sheet_names().into_iter().next().unwrap_or_default(),
        Range::empty(),
    );
    for (index, sheet) in book.sheets_metadata().to_vec().into_iter().enumerate() {
        if sheet.typ == SheetType::WorkSheet && sheet.visible == SheetVisible::Visible {
            let cells = book.worksheet_range(&sheet.name).map_err(unreadable)?;
            if !cells.is_empty() {
                filled.push((index, sheet.name.clone()));
                last = (sheet.name, cells);
            }
        }
    }
    if filled.len() > 1 {
        let listed = choices(filled.iter().map(|(index, name)| (*index, name.as_str())));
        let advice = "choose with --sheet NAME or --sheet N";
        return Err(TableError::NeedsFlag(format!(
            "several sheets are filled; {advice}: {listed}"
        )));
    }
    Ok(last)
}

/// A workbook made by a script may have formulas with no result. Their text takes its place.
fn keep_uncalculated(formulas: &Range<String>, cells: &mut Range<Data>) {
    let (top, left) = formulas.start().unwrap_or_default();
    for (row, column, formula) in formulas.used_cells() {
        let place = (top + row as u32, left + column as u32);
        if cells.get_value(place) == Some(&Data::Empty) {
            cells.set_value(place, Data::String(format!("={formula}")));
        }
    }
}

/// Keeps the empty rows and columns before the first cell, so that numbers match the sheet's.
fn rows_of(cells: &Range<Data>) -> Result<Rows, TableError> {
    let (top, left) = cells.start().unwrap_or_default();
    let mut rows = Rows::default();
    (1..=u64::from(top)).for_each(|line| rows.end_row(line));
    for (row, line) in cells.rows().zip(u64::from(top) + 1..) {
        if let Some(last) = row.iter().rposition(|cell| *cell != Data::Empty) {
            (0..left).for_each(|_| rows.push_cell(""));
            for text in row[..=last].iter().map(text_of) {
                if text.len() > MAX_CELL_BYTES {
                    return Err(TableError::CellTooLarge { line });
                }
                rows.push_cell(&text);
            }
        }
        rows.end_row(line);
    }
    Ok(rows)
}

fn text_of(cell: &Data) -> String {
    match cell {
        Data::Bool(value) => value.to_string().to_uppercase(),
        Data::DateTime(moment) => iso_8601(moment),
        other => other.to_string(),
    }
}

fn iso_8601(moment: &ExcelDateTime) -> String {
    const DAYS_TO_YEAR_10000: f64 = 2_958_466.0;
    let days = moment.as_f64();
    if !(0.0..DAYS_TO_YEAR_10000).contains(&days) {
        return days.to_string();
    }
    if moment.is_duration() || days < 1.0 {
        let seconds = (days * 86_400.0).round() as u64;
        return format!(
            "{:02}:{:02}:{:02}",
            seconds / 3600,
            seconds / 60 % 60,
            seconds % 60
        );
    }
    match moment.to_ymd_hms_milli() {
        (year, month, day, 0, 0, 0, _) => format!("{year}-{month:02}-{day:02}"),
        (year, month, day, hour, minute, second, _) => {
            format!("{year}-{month:02}-{day:02} {hour:02}:{minute:02}:{second:02}")
        }
    }
}

#[cfg(test)]
mod tests {
    use calamine::Cell;

    use super::*;

    #[test]
    fn only_a_formula_without_a_result_keeps_its_text() {
        let formula = |column| Cell::new((1, column), "LEN(A2)".to_owned());
        let formulas = Range::from_sparse([1, 2, 3].map(formula).into()).unwrap();
        let mut cells = Range::new((0, 0), (1, 3));
        cells.set_value((1, 1), Data::Int(4));
        cells.set_value((1, 2), Data::String(String::new()));
        keep_uncalculated(&formulas, &mut cells);
        let texts = [1, 2, 3].map(|column| text_of(&cells[(1, column)]));
        assert_eq!(texts, ["4", "", "=LEN(A2)"]);
    }
}
