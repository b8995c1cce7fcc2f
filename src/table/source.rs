//! Where rows come from: delimited text, a sheet, or the records of a structured file.

use std::io::{Cursor, Read};

use super::delimited::Delimited;
use super::error::{TableError, Warning};
use super::file_kind::{self, SIGNATURE_BYTES};
use super::options::{HeaderLine, ReadOptions};
use super::records::{self, SpooledRows};
use super::rows::{Amount, Rows};
use super::text::TextStream;
use super::workbook::{self, Sheet};

pub(super) enum RowSource {
    Text(Box<Delimited>),
    Sheet(Box<Sheet>),
    Records {
        rows: Box<SpooledRows>,
        guessed_encoding: Option<&'static str>,
    },
}

impl RowSource {
    pub(super) fn open(
        mut bytes: Box<dyn Read + Send>,
        file_name: &str,
        options: &ReadOptions,
    ) -> Result<Self, TableError> {
        let mut start = Vec::new();
        bytes
            .by_ref()
            .take(SIGNATURE_BYTES)
            .read_to_end(&mut start)?;
        file_kind::refuse_binary(&start)?;
        let is_workbook = file_kind::is_workbook(&start);
        let bytes = Cursor::new(start).chain(bytes);
        if is_workbook {
            return Ok(Self::Sheet(Box::new(workbook::open(bytes, options)?)));
        }
        if options.sheet.is_some() {
            return Err(TableError::NeedsFlag(
                "--sheet is for workbooks, and this is a text file".into(),
            ));
        }
        let mut text = TextStream::open(Box::new(bytes), options.encoding)?;
        // A delimiter says that this is a table, unless the file itself declares otherwise.
        let structure = match options.delimiter {
            Some(_) if !text.rest().trim_start().starts_with("<?xml") => None,
            _ => file_kind::structure_of(text.rest())?,
        };
        let Some(structure) = structure else {
            return Ok(Self::Text(Box::new(Delimited::open(text, options)?)));
        };
        let rows = Box::new(records::read(
            structure,
            &mut text,
            file_name,
            &options.names,
        )?);
        if options.delimiter.is_some() || !matches!(options.header, HeaderLine::Detect) {
            return Err(TableError::NeedsFlag(format!(
                "--delimiter and --header are for tables, and this is {}",
                rows.kind
            )));
        }
        Ok(Self::Records {
            rows,
            guessed_encoding: text.decoder.guessed_encoding(),
        })
    }

    /// The names of the columns, if the format gives them in place of a header. Some may be empty.
    pub(super) fn declared_names(&self) -> &[String] {
        match self {
            Self::Text(text) => &text.preamble.names,
            Self::Sheet(_) => &[],
            Self::Records { rows, .. } => &rows.names,
        }
    }

    /// The next rows, without moving on.
    pub(super) fn peek(&mut self, amount: Amount) -> Result<Rows, TableError> {
        match self {
            Self::Text(text) => text.peek(amount),
            Self::Sheet(sheet) => Ok(sheet.peek(amount)),
            Self::Records { rows, .. } => Ok(rows.peek(amount)?),
        }
    }

    pub(super) fn read(
        &mut self,
        amount: Amount,
        warnings: &mut Vec<Warning>,
    ) -> Result<Rows, TableError> {
        match self {
            Self::Text(text) => text.read(amount, warnings),
            Self::Sheet(sheet) => Ok(sheet.read(amount, warnings)),
            Self::Records { rows, .. } => Ok(rows.read(amount, warnings)?),
        }
    }

    /// The share that has been read, if it can be told. `size` is that of the file.
    pub(super) fn progress(&self, size: Option<u64>) -> Option<f64> {
        match self {
            Self::Text(source) => Some(source.text.position() as f64 / size?.max(1) as f64),
            Self::Sheet(sheet) => Some(sheet.progress()),
            Self::Records { rows, .. } => Some(rows.progress()),
        }
    }

    /// The code page that had to be guessed, if any, for the text read so far.
    pub(super) fn guessed_encoding(&self) -> Option<&'static str> {
        match self {
            Self::Text(source) => source.text.decoder.guessed_encoding(),
            Self::Sheet(_) => None,
            Self::Records {
                guessed_encoding, ..
            } => *guessed_encoding,
        }
    }
}
