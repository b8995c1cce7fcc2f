//! Splits delimited text into cells.
//!
//! Well-formed text is read as RFC 4180 says. The `csv` crate is not used here because of what it
//! does with the rest: it drops the quotes of `"Guten Tag" sagen`, and lets an unclosed quote
//! swallow the following rows without a word. Here such quotes stay in the cell as text.

use memchr::memchr;

use super::error::{TableError, Warning};
use super::input::line_breaks;
use super::limits::{MAX_CELL_BYTES, MAX_COLUMNS, MAX_ROW_BYTES};
use super::rows::Rows;
use super::syntax::CellSyntax;

/// A position in text that may be only the start of a file.
pub(super) struct Splitter<'a> {
    pub(super) rest: &'a str,
    /// Whether the file ends where `rest` ends.
    pub(super) is_complete: bool,
    pub(super) syntax: &'a CellSyntax,
    pub(super) line: u64,
}

/// Why no row could be split off.
pub(super) enum Stop {
    NeedsText,
    Fault(TableError),
}

enum Quoting<'a> {
    /// What stands between the quotes, and the length of the whole cell.
    Quoted(&'a str, usize),
    Unclosed,
    None,
}

impl<'a> Splitter<'a> {
    /// Moves one row to `rows`. If that fails, nothing has changed.
    pub(super) fn row(&mut self, rows: &mut Rows, warnings: &mut Vec<Warning>) -> Result<(), Stop> {
        let (rest, line, warned) = (self.rest, self.line, warnings.len());
        let outcome = self.cells(rows, warnings);
        if outcome.is_ok() {
            rows.end_row(line);
        } else {
            (self.rest, self.line) = (rest, line);
            rows.abandon_row();
            warnings.truncate(warned);
        }
        outcome
    }

    fn cells(&mut self, rows: &mut Rows, warnings: &mut Vec<Warning>) -> Result<(), Stop> {
        let (length, line) = (self.rest.len(), self.line);
        for _ in 0..MAX_COLUMNS {
            self.cell(rows, warnings)?;
            if length - self.rest.len() > MAX_ROW_BYTES {
                break;
            }
            let (ending, is_last) = match self.rest.as_bytes() {
                [] | [b'\r'] if !self.is_complete => return Err(Stop::NeedsText),
                [] => (0, true),
                [b'\r', b'\n', ..] => (2, true),
                [b'\r' | b'\n', ..] => (1, true),
                rest => (self.syntax.delimiter.length_at(rest).unwrap_or(1), false),
            };
            self.rest = &self.rest[ending..];
            if is_last {
                self.line += 1;
                return Ok(());
            }
        }
        Err(Stop::Fault(TableError::RowTooLarge { line }))
    }

    fn cell(&mut self, rows: &mut Rows, warnings: &mut Vec<Warning>) -> Result<(), Stop> {
        match self.quoting()? {
            Quoting::Quoted(inner, length) => {
                match self.syntax.quote.filter(|quote| inner.contains(*quote)) {
                    Some(quote) => rows
                        .push_cell(&inner.replace(&format!("{quote}{quote}"), &quote.to_string())),
                    None => rows.push_cell(inner),
                }
                let last_line = self.line + line_breaks(inner.as_bytes());
                if last_line > self.line + 1 && self.looks_like_rows(inner) {
                    warnings.push(Warning::RowsInCell(self.line, last_line));
                }
                (self.rest, self.line) = (&self.rest[length..], last_line);
                return Ok(());
            }
            Quoting::Unclosed => warnings.push(Warning::UnclosedQuote(self.line)),
            Quoting::None => {}
        }
        let length = self.bare_length(self.rest);
        if length > MAX_CELL_BYTES {
            return Err(Stop::Fault(TableError::CellTooLarge { line: self.line }));
        }
        rows.push_cell(&self.rest[..length]);
        self.rest = &self.rest[length..];
        Ok(())
    }

    /// How the cell at the start of the text is quoted.
    fn quoting(&self) -> Result<Quoting<'a>, Stop> {
        let Some(quote) = self.syntax.quote else {
            return Ok(Quoting::None);
        };
        let Some(opened) = self.unpadded(self.rest).strip_prefix(quote) else {
            return Ok(Quoting::None);
        };
        if quote == '\'' {
            return Ok(self.apostrophes(opened));
        }
        let first_line = &opened[..self.bare_length(opened)];
        let unquoted = match first_line.matches('"').count() % 2 {
            0 => Quoting::Unclosed,
            _ => Quoting::None,
        };
        let Some(close) = self.closing_quote(opened)? else {
            return Ok(unquoted);
        };
        let (inner, after) = (&opened[..close], self.unpadded(&opened[close + 1..]));
        if !self.is_complete && self.syntax.delimiter.may_follow(after) {
            return Err(Stop::NeedsText);
        }
        let length = self.rest.len() - after.len();

        // In `a, "b, c"` the quotes are syntax; in `a, "b"` they may as well be text.
        let is_padded = length > inner.len() + 2;
        if self.ends_cell(after) && (!is_padded || close > first_line.len()) {
            Ok(Quoting::Quoted(inner, length))
        } else if line_breaks(inner.as_bytes()) == 0 {
            Ok(Quoting::None)
        } else {
            Ok(unquoted)
        }
    }

    /// A cell in apostrophes keeps to its line, and may hold a single one: `'wie läuft's'`.
    fn apostrophes(&self, opened: &'a str) -> Quoting<'a> {
        let mut rest = opened;
        while let Some(found) = memchr::memchr3(b'\'', b'\n', b'\r', rest.as_bytes()) {
            let Some(after) = rest[found..].strip_prefix('\'') else {
                break;
            };
            let inner = &opened[..opened.len() - after.len() - 1];
            if inner.len() > MAX_CELL_BYTES {
                break;
            }
            if self.ends_cell(after) {
                return Quoting::Quoted(inner, self.rest.len() - after.len());
            }
            rest = after.strip_prefix('\'').unwrap_or(after);
        }
        Quoting::None
    }

    fn ends_cell(&self, after: &str) -> bool {
        after.is_empty()
            || after.starts_with(['\n', '\r'])
            || self.syntax.delimiter.length_at(after.as_bytes()).is_some()
    }

    /// Without the spaces at its start, unless they may be the delimiter.
    fn unpadded<'t>(&self, text: &'t str) -> &'t str {
        match self.syntax.delimiter.first_byte() {
            Some(b' ') => text,
            _ => text.trim_start_matches(' '),
        }
    }

    /// The first quote that is not doubled, if one comes within the limit for a cell.
    fn closing_quote(&self, opened: &str) -> Result<Option<usize>, Stop> {
        let bytes = opened.as_bytes();
        let reach = &bytes[..bytes.len().min(MAX_CELL_BYTES + 1)];
        let mut from = 0;
        while let Some(found) = reach.get(from..).and_then(|ahead| memchr(b'"', ahead)) {
            match bytes.get(from + found + 1) {
                Some(b'"') => from += found + 2,
                None if !self.is_complete => return Err(Stop::NeedsText),
                _ => return Ok(Some(from + found)),
            }
        }
        let may_come = !self.is_complete && bytes.len() <= MAX_CELL_BYTES;
        if may_come {
            Err(Stop::NeedsText)
        } else {
            Ok(None)
        }
    }

    /// The distance to the next delimiter or line end.
    fn bare_length(&self, text: &str) -> usize {
        self.syntax.delimiter.distance(text)
    }

    /// Two stray quotes can enclose rows and still be well-formed. Prose has a space after a comma.
    fn looks_like_rows(&self, inner: &str) -> bool {
        let Some(delimiter) = self.syntax.delimiter.for_csv() else {
            return false;
        };
        let mut lines: Vec<&str> = inner
            .split(['\n', '\r'])
            .filter(|l| !l.is_empty())
            .collect();
        lines.pop();
        let has_cells = |line: &&str| parts_cells(line, delimiter);
        lines.len() > 1 && lines[1..].iter().all(has_cells)
    }
}

/// Whether `line` has the delimiter other than as in `ja, gern` or `1,5 Liter`.
pub(super) fn parts_cells(line: &str, delimiter: u8) -> bool {
    let bytes = line.as_bytes();
    memchr::memchr_iter(delimiter, bytes).any(|at| {
        let is_digit = |at: usize| bytes.get(at).is_some_and(u8::is_ascii_digit);
        let is_decimal = delimiter == b',' && is_digit(at.wrapping_sub(1)) && is_digit(at + 1);
        let is_prose = b",;".contains(&delimiter) && line[at + 1..].starts_with([' ', '\u{a0}']);
        !is_decimal && !is_prose
    })
}
