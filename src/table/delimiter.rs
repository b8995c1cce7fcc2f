//! Tells what parts and quotes the cells, or that the text is a plain list.

use super::error::TableError;
use super::header;
use super::options::ReadOptions;
use super::rows::Rows;
use super::split::{Splitter, parts_cells};
use super::syntax::{CellSyntax, Delimiter};
use super::text::filled_lines;
use crate::order::Order;

const CANDIDATES: [u8; 4] = [b'\t', b';', b',', b'|'];
const SAMPLE_ROWS: usize = 200;
/// What parts the two languages in a Ding dictionary.
pub(super) const DING: &str = "::";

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

/// The quotes that go with a known delimiter in this text. Spaces may also align the cells.
pub(super) fn complete(delimiter: Delimiter, text: &str) -> CellSyntax {
    let mut syntax = delimiter.quoted();
    if syntax.delimiter == Delimiter::None {
        return syntax;
    }
    let count = |quote| {
        filled_lines(text)
            .take(SAMPLE_ROWS)
            .filter(|line| has_quoted_cell(line, &syntax.delimiter, quote))
            .count()
    };
    let lines = filled_lines(text).take(SAMPLE_ROWS).count();
    // Between spaces only some cells need quotes. Elsewhere a few apostrophes are text.
    let needed = if syntax.delimiter == Delimiter::Byte(b' ') {
        0
    } else {
        lines / 2
    };
    if count('\'') > needed.max(count('"')) {
        syntax.quote = Some('\'');
    }
    if syntax.delimiter == Delimiter::Byte(b' ') {
        let strict = regularity(&sample(text, &syntax));
        let aligned = CellSyntax {
            delimiter: Delimiter::Spaces(1),
            ..syntax
        };
        if regularity(&sample(text, &aligned)) > strict {
            return aligned;
        }
    }
    syntax
}

/// Whether the first or the last cell of `line` is closed or opened by `quote` at a delimiter.
fn has_quoted_cell(line: &str, delimiter: &Delimiter, quote: char) -> bool {
    let is_delimiter = |at: usize| delimiter.length_at(&line.as_bytes()[at..]);
    let closes = line
        .match_indices(quote)
        .any(|(at, _)| at > 0 && is_delimiter(at + 1).is_some());
    let opens = || {
        (0..line.len())
            .any(|at| is_delimiter(at).is_some_and(|length| line[at + length..].starts_with(quote)))
    };
    (line.starts_with(quote) && closes) || (line.trim_end().ends_with(quote) && opens())
}

pub(super) fn detect(text: &str, options: &ReadOptions) -> Result<CellSyntax, TableError> {
    let mut trials = CANDIDATES.map(|delimiter| DelimiterTrial::new(text, delimiter, options));
    trials.order_by(|a, b| b.strength().total_cmp(&a.strength()));
    let [best, second, ..] = &trials;
    let single = |byte| Ok(complete(Delimiter::Byte(byte), text));
    if best.names > 0 {
        return single(best.delimiter);
    }
    let lines = sample(text, &Delimiter::None.quoted());
    let has_lone_header = header::find(&lines, 0, options).is_some();
    let tab = trials.iter().find(|trial| trial.delimiter == b'\t');
    if tab.is_some_and(|tab| tab.parted >= 0.5) {
        return single(b'\t');
    }
    if let Some(syntax) = spaced_cells(text, options) {
        return Ok(syntax);
    }
    if !has_lone_header && let Some(syntax) = pairs(text, &trials)? {
        return Ok(syntax);
    }
    // A tab is never punctuation, and so is a delimiter even where it is rare.
    if tab.is_some_and(|tab| tab.parted > 0.0 && best.firmly_parted < 0.5) {
        return single(b'\t');
    }
    if has_lone_header && best.firmly_parted < 0.5 {
        return Ok(Delimiter::None.quoted());
    }
    if best.firmly_parted >= 0.5 && best.strength() > second.strength() {
        return single(best.delimiter);
    }
    match trials.iter().find(|trial| trial.is_possible()) {
        None => Ok(Delimiter::None.quoted()),
        Some(trial) => Err(unclear(&char::from(trial.delimiter).to_string())),
    }
}

fn unclear(sign: &str) -> TableError {
    TableError::NeedsFlag(format!(
        "cannot tell whether \"{sign}\" parts the cells or belongs to the phrases; \
         give --delimiter \"{sign}\", another delimiter, or --delimiter none for a plain list"
    ))
}

/// Spaces part the cells of a regular table that has two quoted cells side by side, or a header
/// and a quoted cell.
fn spaced_cells(text: &str, options: &ReadOptions) -> Option<CellSyntax> {
    let mut lines = filled_lines(text).take(SAMPLE_ROWS);
    if !lines.clone().any(|line| line.contains(['\'', '"'])) {
        return None;
    }
    let syntax = complete(Delimiter::Byte(b' '), text);
    let quote = syntax.quote?;
    let rows = sample(text, &syntax);
    let has_header = header::find(&rows, 0, options)
        .is_some_and(|index| header::names(rows.row(index), options) > 1);
    let side_by_side = |line: &str| {
        line.split(quote).skip(2).step_by(2).any(|between| {
            !between.is_empty()
                && between.trim().is_empty()
                && line.contains(&format!("{quote}{between}{quote}"))
        })
    };
    let is_evidence = |line: &str| {
        has_quoted_cell(line, &syntax.delimiter, quote) && (has_header || side_by_side(line))
    };
    (regularity(&rows) >= 0.9 && lines.any(is_evidence)).then_some(syntax)
}

/// A vocabulary list with `Wort - word`, `Wort = word` or Ding's `Wort :: word` on most lines.
fn pairs(text: &str, trials: &[DelimiterTrial]) -> Result<Option<CellSyntax>, TableError> {
    let has_rival = trials
        .iter()
        .any(|trial| trial.delimiter != b'|' && trial.firmly_parted >= 0.9);
    let signs = [
        (DING, Delimiter::Text(DING.into()).unquoted()),
        (" - ", Delimiter::Dash.quoted()),
        (" = ", Delimiter::Text(" = ".into()).quoted()),
    ];
    for (sign, syntax) in signs {
        let rows = sample(text, &syntax);
        let filled = rows.iter().filter(|row| !row.is_blank());
        let parted = filled.clone().filter(|row| row.len() > 1).count();
        let share = parted as f64 / filled.count().max(1) as f64;
        // One line with a dash is a phrase.
        if !has_rival && share >= 0.6 && (parted > 1 || sign == DING) {
            return Ok(Some(syntax));
        }
        if share >= 0.3 && parted > 2 && trials.iter().all(|trial| trial.firmly_parted < 0.5) {
            return Err(unclear(sign));
        }
    }
    Ok(None)
}

impl DelimiterTrial {
    fn new(text: &str, delimiter: u8, options: &ReadOptions) -> Self {
        let sample = sample(text, &complete(Delimiter::Byte(delimiter), text));
        let header = header::find(&sample, 0, options).map(|index| sample.row(index));
        let names = header
            .filter(|row| row.len() > 1)
            .map_or(0, |row| header::names(row, options));

        let rows: Vec<_> = sample
            .iter()
            .filter(|row| row.len() > 1 || !row.is_blank())
            .collect();
        let share = |count: usize| count as f64 / rows.len().max(1) as f64;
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
            parted: share(rows.iter().filter(|row| row.len() > 1).count()),
            firmly_parted: share(firm.count()),
            regular: regularity(&sample),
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

/// The share of the rows that have the commonest number of cells above one.
fn regularity(sample: &Rows) -> f64 {
    let rows = sample.iter().filter(|row| row.len() > 1 || !row.is_blank());
    let mut widths: Vec<_> = rows
        .clone()
        .map(|row| row.len())
        .filter(|width| *width > 1)
        .collect();
    widths.sort_unstable();
    let commonest = widths.chunk_by(|a, b| a == b).map(<[_]>::len).max();
    commonest.unwrap_or(0) as f64 / rows.count().max(1) as f64
}

fn sample(text: &str, syntax: &CellSyntax) -> Rows {
    let mut splitter = Splitter {
        rest: text,
        is_complete: true,
        syntax,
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
