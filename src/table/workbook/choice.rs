//! Finds the sheet with the lexicon.

use super::grid::SheetCells;
use super::sheet::Sheet;
use crate::table::column_names::normalised;
use crate::table::error::{TableError, choices};
use crate::table::header;
use crate::table::options::ReadOptions;
use crate::table::rows::Amount;

const TOP: Amount = Amount {
    rows: 200,
    bytes: 1 << 20,
};

/// Whether the cells of a sheet can matter to [`choose`]. The others need not be read.
pub(super) fn is_needed(name: &str, index: usize, is_visible: bool, options: &ReadOptions) -> bool {
    options.sheet.as_deref().map_or(is_visible, |wanted| {
        has_name(name, wanted) || has_number(index, wanted)
    })
}

fn has_name(name: &str, wanted: &str) -> bool {
    normalised(name) == normalised(wanted)
}

fn has_number(index: usize, wanted: &str) -> bool {
    wanted.trim().parse() == Ok(index + 1)
}

pub(super) fn choose(mut sheets: Vec<Sheet>, options: &ReadOptions) -> Result<Sheet, TableError> {
    let Some(wanted) = &options.sheet else {
        return only_lexicon(sheets, options);
    };
    let by_name = sheets
        .iter()
        .position(|sheet| has_name(&sheet.name, wanted));
    match by_name.or_else(|| {
        sheets
            .iter()
            .position(|sheet| has_number(sheet.index, wanted))
    }) {
        Some(at) => Ok(sheets.swap_remove(at)),
        None => Err(TableError::NeedsFlag(format!(
            "--sheet: no sheet \"{wanted}\" among {}",
            listed(&sheets)
        ))),
    }
}

fn only_lexicon(mut sheets: Vec<Sheet>, options: &ReadOptions) -> Result<Sheet, TableError> {
    let first_name = sheets
        .first()
        .map(|sheet| sheet.name.clone())
        .unwrap_or_default();
    sheets.retain(|sheet| sheet.is_visible && !sheet.grid.cells.is_empty());
    if sheets.len() <= 1 {
        return Ok(sheets
            .pop()
            .unwrap_or_else(|| Sheet::new(first_name, 0, true, SheetCells::default())));
    }
    let mut candidates: Vec<usize> = (0..sheets.len()).collect();
    candidates.retain(|at| !options.names.is_notes_sheet(&sheets[*at].name));
    if candidates.len() > 1 {
        candidates.retain(|at| !is_prose(&sheets[*at], options));
    }
    let [only] = candidates[..] else {
        return Err(TableError::NeedsFlag(format!(
            "several sheets are filled; choose with --sheet NAME or --sheet N: {}",
            listed(&sheets)
        )));
    };
    let mut sheet = sheets.remove(only);
    sheet.passed_over = sheets.into_iter().map(|other| other.name).collect();
    Ok(sheet)
}

/// One cell to a row, no header, and cells that are long for entries.
fn is_prose(sheet: &Sheet, options: &ReadOptions) -> bool {
    const MIN_WORDS_PER_CELL: usize = 4;
    let top = sheet.peek(TOP);
    let cells = top.iter().flat_map(|row| row.filled());
    let words = cells.clone().flat_map(str::split_whitespace).count();
    top.iter().all(|row| row.filled().count() <= 1)
        && words >= MIN_WORDS_PER_CELL * cells.count()
        && header::find(&top, 0, options).is_none()
}

fn listed(sheets: &[Sheet]) -> String {
    choices(
        sheets
            .iter()
            .map(|sheet| (sheet.index, sheet.name.as_str())),
    )
}
