//! Streams the rows of a CSV or TSV file, a vocabulary export or a plain list.

use super::delimiter;
use super::error::{TableError, Warning};
use super::input::line_breaks;
use super::options::ReadOptions;
use super::preamble::{Maker, Preamble, after_comments, is_ding};
use super::rows::{Amount, Rows};
use super::split::{Splitter, Stop};
use super::syntax::CellSyntax;
use super::text::TextStream;

/// The habits of a text file, which the output follows.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Dialect {
    /// `None` unless the file has a delimiter that spreadsheets take.
    pub(crate) delimiter: Option<u8>,
    pub(crate) crlf: bool,
    pub(crate) bom: bool,
}

pub(super) struct Delimited {
    pub(super) text: TextStream,
    syntax: CellSyntax,
    pub(super) preamble: Preamble,
    /// The first line below the comments at the top.
    pub(super) body_line: u64,
    pub(super) dialect: Dialect,
}

/// Rows that were split off, and where the text goes on.
struct SplitRows {
    rows: Rows,
    bytes: usize,
    next_line: u64,
}

impl Delimited {
    pub(super) fn open(mut text: TextStream, options: &ReadOptions) -> Result<Self, TableError> {
        let mut preamble = Preamble::take(&mut text)?;
        let whole = text.rest();
        let body = after_comments(whole);
        let syntax = match options.delimiter.clone().or(preamble.delimiter.clone()) {
            Some(known) if matches!(preamble.maker, Maker::DictCc | Maker::Ding) => {
                known.unquoted()
            }
            Some(known) => delimiter::complete(known, body),
            None => {
                let found = delimiter::detect(body, options)?;
                if is_ding(&found.delimiter) {
                    preamble.maker = Maker::Ding;
                }
                found
            }
        };
        let dialect = Dialect {
            delimiter: syntax.delimiter.for_csv(),
            crlf: whole
                .find('\n')
                .is_some_and(|end| whole[..end].ends_with('\r')),
            bom: text.decoder.has_bom(),
        };
        let comments = &whole.as_bytes()[..whole.len() - body.len()];
        let body_line = text.line() + line_breaks(comments);
        Ok(Self {
            text,
            syntax,
            preamble,
            body_line,
            dialect,
        })
    }

    /// The next rows, without moving on.
    pub(super) fn peek(&mut self, amount: Amount) -> Result<Rows, TableError> {
        Ok(self.split(amount, &mut Vec::new())?.rows)
    }

    /// The next rows; none at the end of the file.
    pub(super) fn read(
        &mut self,
        amount: Amount,
        warnings: &mut Vec<Warning>,
    ) -> Result<Rows, TableError> {
        let split = self.split(amount, warnings)?;
        self.text.advance(split.bytes, split.next_line);
        Ok(split.rows)
    }

    fn split(
        &mut self,
        amount: Amount,
        warnings: &mut Vec<Warning>,
    ) -> Result<SplitRows, TableError> {
        loop {
            let mut rows = Rows::default();
            let mut splitter = Splitter {
                rest: self.text.rest(),
                is_complete: self.text.is_complete(),
                syntax: &self.syntax,
                line: self.text.line(),
            };
            while !splitter.rest.is_empty() && !amount.is_reached(&rows) {
                match splitter.row(&mut rows, warnings) {
                    Ok(()) => {}
                    Err(Stop::NeedsText) => break,
                    Err(Stop::Fault(error)) => return Err(error),
                }
            }
            if !rows.is_empty() || self.text.is_complete() {
                return Ok(SplitRows {
                    rows: self.preamble.maker.plain_rows(rows, warnings),
                    bytes: self.text.rest().len() - splitter.rest.len(),
                    next_line: splitter.line,
                });
            }
            self.text.read_more()?;
        }
    }
}
