//! A file as a stream of text, of which the start can be looked at before anything is taken.

use std::io::{self, BufRead, Read};

use encoding_rs::Encoding;

use super::decode::{DecodeError, Decoder};
use super::error::TableError;
use super::input::line_breaks;
use super::limits::{MAX_CELL_BYTES, MAX_ROW_BYTES};

/// How much is read before the layout is judged: enough to see past an unclosed quote.
const LOOKAHEAD_BYTES: usize = 2 * MAX_CELL_BYTES;

pub(super) struct TextStream {
    pub(super) decoder: Decoder<Box<dyn Read + Send>>,
    text: String,
    /// How much of `text` has been taken, and the line that follows.
    used: usize,
    line: u64,
    is_complete: bool,
}

impl TextStream {
    pub(super) fn open(
        bytes: Box<dyn Read + Send>,
        encoding: Option<&'static Encoding>,
    ) -> Result<Self, TableError> {
        let mut stream = Self {
            decoder: Decoder::new(bytes, encoding),
            text: String::new(),
            used: 0,
            line: 1,
            is_complete: false,
        };
        while !stream.is_complete && stream.text.len() < LOOKAHEAD_BYTES {
            stream.read_more()?;
        }
        Ok(stream)
    }

    /// What has been read and not yet taken.
    pub(super) fn rest(&self) -> &str {
        &self.text[self.used..]
    }

    /// Whether the file ends where [`Self::rest`] ends.
    pub(super) fn is_complete(&self) -> bool {
        self.is_complete
    }

    /// The line on which [`Self::rest`] starts.
    pub(super) fn line(&self) -> u64 {
        self.line
    }

    /// Roughly how many bytes of the file have been taken.
    pub(super) fn position(&self) -> u64 {
        self.decoder.position_before(self.text.len() - self.used)
    }

    pub(super) fn advance(&mut self, bytes: usize, next_line: u64) {
        self.used += bytes;
        self.line = next_line;
    }

    /// Takes a line, and gives it with its number and without its ending.
    pub(super) fn next_line(&mut self) -> Result<Option<(u64, &str)>, TableError> {
        let line = self.line;
        loop {
            let rest = self.rest().as_bytes();
            let length = memchr::memchr2(b'\n', b'\r', rest).unwrap_or(rest.len());
            if length > MAX_ROW_BYTES {
                return Err(TableError::RowTooLarge { line });
            }
            let ending = match rest[length..] {
                [] | [b'\r'] if !self.is_complete => {
                    self.read_more()?;
                    continue;
                }
                [] if length == 0 => return Ok(None),
                [] => 0,
                [b'\r', b'\n', ..] => 2,
                _ => 1,
            };
            let start = self.used;
            self.advance(length + ending, line + 1);
            return Ok(Some((line, &self.text[start..start + length])));
        }
    }

    pub(super) fn read_more(&mut self) -> Result<(), TableError> {
        self.text.drain(..std::mem::take(&mut self.used));
        match self.decoder.read(&mut self.text) {
            Ok(may_go_on) => self.is_complete = !may_go_on,
            Err(DecodeError::Io(error)) => return Err(error.into()),
            Err(cause) => {
                let line = self.line + line_breaks(self.text.as_bytes());
                return Err(TableError::Encoding { line, cause });
            }
        }
        Ok(())
    }
}

/// The text as UTF-8.
impl BufRead for TextStream {
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        while self.used == self.text.len() && !self.is_complete {
            self.line += line_breaks(self.text.as_bytes());
            self.read_more().map_err(io::Error::other)?;
        }
        Ok(&self.text.as_bytes()[self.used..])
    }

    fn consume(&mut self, bytes: usize) {
        self.used += bytes;
    }
}

impl Read for TextStream {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        read_buffered(self, buffer)
    }
}

/// [`Read::read`] for a source whose work is in [`BufRead`].
pub(super) fn read_buffered(source: &mut impl BufRead, buffer: &mut [u8]) -> io::Result<usize> {
    let length = source.fill_buf()?.read(buffer)?;
    source.consume(length);
    Ok(length)
}

/// The lines that hold more than white space, whichever way they end.
pub(super) fn filled_lines(text: &str) -> impl Iterator<Item = &str> + Clone {
    text.split(['\n', '\r'])
        .filter(|line| !line.trim().is_empty())
}
