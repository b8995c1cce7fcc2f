//! Streams the rows of a CSV or TSV file or a plain list.

use std::io::Read;

use super::decode::{DecodeError, Decoder};
use super::delimiter;
use super::error::{TableError, Warning};
use super::input::line_breaks;
use super::limits::MAX_CELL_BYTES;
use super::options::Delimiter;
use super::options::ReadOptions;
use super::rows::{Amount, Rows};
use super::split::{Splitter, Stop};

/// How much is read before the layout is judged: enough to see past an unclosed quote.
const LOOKAHEAD_BYTES: usize = 2 * MAX_CELL_BYTES;

/// The habits of a text file, which the output follows.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Dialect {
    /// `None` for a plain list or a workbook.
    pub(crate) delimiter: Option<u8>,
    pub(crate) crlf: bool,
    pub(crate) bom: bool,
}

pub(super) struct Delimited {
    decoder: Decoder<Box<dyn Read + Send>>,
    text: String,
    /// How much of `text` has been split into rows, and the line that follows.
    used: usize,
    line: u64,
    is_complete: bool,
    pub(super) dialect: Dialect,
}

/// Rows that were split off, and where the text goes on.
struct SplitRows {
    rows: Rows,
    bytes_left: usize,
    next_line: u64,
}

impl Delimited {
    pub(super) fn open(
        bytes: Box<dyn Read + Send>,
        options: &ReadOptions,
    ) -> Result<Self, TableError> {
        let mut source = Self {
            decoder: Decoder::new(bytes, options.encoding),
            text: String::new(),
            used: 0,
            line: 1,
            is_complete: false,
            dialect: Dialect::default(),
        };
        while !source.is_complete && source.text.len() < LOOKAHEAD_BYTES {
            source.read_more()?;
        }
        let declared = source.take_sep_line();
        let text = &source.text[source.used..];
        source.dialect = Dialect {
            delimiter: match (options.delimiter, declared) {
                (Some(Delimiter(requested)), _) => requested,
                (None, Some(declared)) => Some(declared),
                (None, None) => delimiter::detect(text, options)?,
            },
            crlf: text
                .find('\n')
                .is_some_and(|end| text[..end].ends_with('\r')),
            bom: source.decoder.has_bom(),
        };
        Ok(source)
    }

    /// Skips Excel's `sep=;` line and returns the delimiter that it declares.
    fn take_sep_line(&mut self) -> Option<u8> {
        let line = self.text.split(['\n', '\r']).next()?;
        let (key, value) = line.trim_start_matches('"').split_once('=')?;
        let delimiter = *value
            .as_bytes()
            .first()
            .filter(|b| super::options::is_usable(**b))?;
        let is_padding = |b: u8| b == delimiter || b"\" ,".contains(&b);
        if !key.eq_ignore_ascii_case("sep") || !value.bytes().all(is_padding) {
            return None;
        }
        let ending = if self.text[line.len()..].starts_with("\r\n") {
            2
        } else {
            1
        };
        self.used = self.text.len().min(line.len() + ending);
        self.line += 1;
        Some(delimiter)
    }

    /// The code page that had to be guessed, if any, for the text read so far.
    pub(super) fn guessed_encoding(&self) -> Option<&'static str> {
        self.decoder.guessed_encoding()
    }

    /// Roughly how many bytes of the file have become rows.
    pub(super) fn position(&self) -> u64 {
        self.decoder.position_before(self.text.len() - self.used)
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
        self.used = self.text.len() - split.bytes_left;
        self.line = split.next_line;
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
                rest: &self.text[self.used..],
                is_complete: self.is_complete,
                delimiter: self.dialect.delimiter,
                line: self.line,
            };
            while !splitter.rest.is_empty() && !amount.is_reached(&rows) {
                match splitter.row(&mut rows, warnings) {
                    Ok(()) => {}
                    Err(Stop::NeedsText) => break,
                    Err(Stop::Fault(error)) => return Err(error),
                }
            }
            if !rows.is_empty() || self.is_complete {
                return Ok(SplitRows {
                    rows,
                    bytes_left: splitter.rest.len(),
                    next_line: splitter.line,
                });
            }
            self.read_more()?;
        }
    }

    fn read_more(&mut self) -> Result<(), TableError> {
        self.text.drain(..std::mem::take(&mut self.used));
        self.is_complete = !self
            .decoder
            .read(&mut self.text)
            .map_err(|cause| match cause {
                DecodeError::Io(error) => TableError::Io(error),
                cause => {
                    let line = self.line + line_breaks(self.text.as_bytes());
                    TableError::Encoding { line, cause }
                }
            })?;
        Ok(())
    }
}
