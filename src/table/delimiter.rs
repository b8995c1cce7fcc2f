//! Tells which character parts the cells, or that the text is a plain list.

use super::error::TableError;
use super::header;
use super::options::ReadOptions;
use super::rows::Rows;
use super::split::{Splitter, parts_cells};

const CANDIDATES: [u8; 4] = [b'\t', b';', b',', b'|'];
const SAMPLE_ROWS: usize = 200;

/// How the top of the file looks when it is split at one candidate.
struct DelimiterTrial {
    delimiter: u8,
    /// The number of column names in the header, if there is one with several cells.
    names: usize,
    /// Shares of the rows: parted at all; parted other than by punctuation; of the commonest width.
    parted: f64,
    firmly_parted: f64,
    regular: f64,
    rows: usize,
}

pub(super) fn detect(text: &str, options: &ReadOptions) -> Result<Option<u8>, TableError> {
    let mut trials = CANDIDATES.map(|delimiter| DelimiterTrial::new(text, delimiter, options));
    trials.sort_by(|a, b| b.strength().total_cmp(&a.strength()));
    let [best, second, ..] = &trials;
    if best.names > 0 {
        return Ok(Some(best.delimiter));
    }
    let lines = sample(text, None);
    let has_lone_header = header::find(&lines, options).is_some();
    // A tab is never punctuation, and so is a delimiter even where it is rare.
    let tab = trials.iter().find(|trial| trial.delimiter == b'\t');
    if tab.is_some_and(|tab| tab.parted >= 0.5 || (tab.parted > 0.0 && best.firmly_parted < 0.5)) {
        return Ok(Some(b'\t'));
    }
    if has_lone_header && best.firmly_parted < 0.5 {
        return Ok(None);
    }
    if best.firmly_parted >= 0.5 && best.strength() > second.strength() {
        return Ok(Some(best.delimiter));
    }
    match trials.iter().find(|trial| trial.is_possible()) {
        None => Ok(None),
        Some(trial) => Err(TableError::NeedsFlag(format!(
            "cannot tell whether \"{0}\" parts the cells or belongs to the phrases; \
             give --delimiter \"{0}\", another delimiter, or --delimiter none for a plain list",
            char::from(trial.delimiter)
        ))),
    }
}

impl DelimiterTrial {
    fn new(text: &str, delimiter: u8, options: &ReadOptions) -> Self {
        let sample = sample(text, Some(delimiter));
        let header = header::find(&sample, options).map(|index| sample.row(index));
        let names = header
            .filter(|row| row.len() > 1)
            .map_or(0, |row| header::names(row, options));

        let rows: Vec<_> = sample
            .iter()
            .filter(|row| row.len() > 1 || !row.is_blank())
            .collect();
        let share = |count: usize| count as f64 / rows.len().max(1) as f64;
        let mut widths: Vec<_> = rows
            .iter()
            .map(|row| row.len())
            .filter(|n| *n > 1)
            .collect();
        widths.sort_unstable();
        // A delimiter inside a quoted cell is no evidence, so it is blanked out.
        let separator = char::from(delimiter).to_string();
        let firm = rows.iter().filter(|row| {
            let cells: Vec<_> = row
                .cells()
                .map(|cell| cell.replace(&separator, " "))
                .collect();
            parts_cells(&cells.join(&separator), delimiter)
        });
        Self {
            delimiter,
            names,
            parted: share(widths.len()),
            firmly_parted: share(firm.count()),
            regular: share(
                widths
                    .chunk_by(|a, b| a == b)
                    .map(<[_]>::len)
                    .max()
                    .unwrap_or(0),
            ),
            rows: rows.len(),
        }
    }

    fn strength(&self) -> f64 {
        4.0 * self.names as f64 + 2.0 * self.firmly_parted + self.regular
    }

    /// Too often there to be passed over as punctuation.
    fn is_possible(&self) -> bool {
        self.firmly_parted >= 0.2 || (self.regular >= 0.9 && self.rows >= 3)
    }
}

fn sample(text: &str, delimiter: Option<u8>) -> Rows {
    let mut splitter = Splitter {
        rest: text,
        is_complete: true,
        delimiter,
        line: 1,
    };
    let mut rows = Rows::default();
    while rows.len() < SAMPLE_ROWS && !splitter.rest.is_empty() {
        // A row beyond the limits is reported when it is really read.
        if splitter.row(&mut rows, &mut Vec::new()).is_err() {
            break;
        }
    }
    rows
}
