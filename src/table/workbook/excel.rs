//! Reads the sheets of Excel's formats, cell by cell where calamine can.

use std::io::Cursor;

use calamine::{Data, Dimensions, ExcelDateTime, Reader, SheetType, SheetVisible, Sheets};

use super::choice::is_needed;
use super::grid::{MergedArea, SheetCells, clock_time, moment};
use super::package::damaged;
use super::sheet::Sheet;
use crate::table::error::TableError;
use crate::table::options::ReadOptions;

type Book<'a> = Sheets<Cursor<&'a [u8]>>;

pub(super) fn sheets(bytes: &[u8], options: &ReadOptions) -> Result<Vec<Sheet>, TableError> {
    let mut book =
        calamine::open_workbook_auto_from_rs(Cursor::new(bytes)).map_err(|_| damaged())?;
    let mut sheets = Vec::new();
    for (index, sheet) in book.sheets_metadata().to_vec().into_iter().enumerate() {
        let is_visible = sheet.visible == SheetVisible::Visible;
        let mut grid = SheetCells::default();
        if sheet.typ == SheetType::WorkSheet && is_needed(&sheet.name, index, is_visible, options) {
            read_cells(&mut book, &sheet.name, &mut grid)?;
            grid.merged = merged_areas(&mut book, &sheet.name)?;
        }
        sheets.push(Sheet::new(sheet.name, index, is_visible, grid));
    }
    Ok(sheets)
}

fn read_cells(book: &mut Book, name: &str, grid: &mut SheetCells) -> Result<(), TableError> {
    match book {
        Sheets::Xlsx(book) => {
            let mut cells = book
                .worksheet_cells_reader(name)
                .map_err(TableError::workbook)?;
            while let Some(cell) = cells
                .next_cell_with_formula()
                .map_err(TableError::workbook)?
            {
                let value = match (Data::from(cell.value), cell.formula) {
                    // A workbook made by a script may have formulas with no result.
                    (Data::Empty, Some(formula)) => Data::String(format!("={formula}")),
                    (value, _) => value,
                };
                put(grid, cell.pos, &value)?;
            }
        }
        Sheets::Xlsb(book) => {
            let mut cells = book
                .worksheet_cells_reader(name)
                .map_err(TableError::workbook)?;
            while let Some(cell) = cells.next_cell().map_err(TableError::workbook)? {
                put(grid, cell.get_position(), &cell.get_value().clone().into())?;
            }
        }
        _ => {
            let cells = book.worksheet_range(name).map_err(TableError::workbook)?;
            let (top, left) = cells.start().unwrap_or_default();
            for (row, column, value) in cells.used_cells() {
                put(grid, (top + row as u32, left + column as u32), value)?;
            }
        }
    }
    Ok(())
}

fn merged_areas(book: &mut Book, name: &str) -> Result<Vec<MergedArea>, TableError> {
    let areas = match book {
        Sheets::Xlsx(book) => book
            .merge_cells_by_sheet_name(name)
            .map_err(TableError::workbook)?,
        Sheets::Xlsb(book) => book
            .merge_cells_by_sheet_name(name)
            .map_err(TableError::workbook)?,
        Sheets::Xls(book) => book
            .merge_cells_by_sheet_name(name)
            .map_err(TableError::workbook)?,
        Sheets::Ods(_) => Vec::new(),
    };
    let area = |Dimensions {
                    start: (top, left),
                    end: (bottom, right),
                }| MergedArea {
        rows: top..=bottom,
        columns: left..=right,
    };
    Ok(areas.into_iter().map(area).collect())
}

fn put(grid: &mut SheetCells, (row, column): (u32, u32), value: &Data) -> Result<(), TableError> {
    let text = match value {
        Data::Empty => return Ok(()),
        Data::Bool(value) => value.to_string().to_uppercase(),
        Data::DateTime(moment) => iso_8601(moment),
        Data::DateTimeIso(text) => moment(text),
        other => other.to_string(),
    };
    grid.fill(row, column, 1, 1, &text)
}

fn iso_8601(time: &ExcelDateTime) -> String {
    const DAYS_TO_YEAR_10000: f64 = 2_958_466.0;
    let days = time.as_f64();
    if !(0.0..DAYS_TO_YEAR_10000).contains(&days) {
        return days.to_string();
    }
    if time.is_duration() || days < 1.0 {
        return clock_time(days * 86_400.0);
    }
    let (year, month, day, hour, minute, second, _) = time.to_ymd_hms_milli();
    moment(&format!(
        "{year}-{month:02}-{day:02}T{hour:02}:{minute:02}:{second:02}"
    ))
}
