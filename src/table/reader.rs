//! A table in any format: its title, its header and a stream of rows.

use std::io::{Cursor, Read};
use std::path::Path;

use super::column_names::{ColumnNames, normalised};
use super::delimited::{Delimited, Dialect};
use super::error::{TableError, Warning, choices};
use super::options::{HeaderLine, ReadOptions};
use super::rows::{Amount, Row, Rows};
use super::workbook::{self, Sheet};
use super::{header, input};
use std::sync::Arc;

/// The top of the table, from which its layout is judged.
const SAMPLE: Amount = Amount {
    rows: 10_000,
    bytes: 4 << 20,
};
/// Large enough that handing it over costs nothing, small enough to keep all threads busy.
const BATCH: Amount = Amount {
    rows: 256,
    bytes: 128 << 10,
};

/// All that is known of a table before its rows are read.
pub(crate) struct Table {
    sample: Rows,
    header: Option<usize>,
    width: usize,
    pub(crate) names: Arc<ColumnNames>,
    pub(crate) dialect: Dialect,
    /// The sheet's name, for a workbook.
    pub(crate) sheet: Option<String>,
    /// Whether the file holds more than these values: formulas or other sheets.
    pub(crate) is_excerpt: bool,
}

/// The rows below the header.
pub(crate) struct RowStream {
    source: RowSource,
    size: Option<u64>,
    width: usize,
    announced_encoding: bool,
}

/// Some consecutive rows, and what was noticed on reading them.
pub(crate) struct Batch {
    pub(crate) rows: Rows,
    pub(crate) warnings: Vec<Warning>,
    /// The code page, in the first batch for which it had to be guessed.
    pub(crate) guessed_encoding: Option<&'static str>,
    /// The share of the file that is read, if its size is known.
    pub(crate) progress: Option<f64>,
}

enum RowSource {
    Text(Box<Delimited>),
    Sheet(Sheet),
}

/// Opens `path`, or standard input for `-`.
pub(crate) fn open(path: &Path, options: &ReadOptions) -> Result<(Table, RowStream), TableError> {
    let (bytes, size) = input::open(path)?;
    from_bytes(bytes, size, options)
}

pub(super) fn from_bytes(
    bytes: Box<dyn Read + Send>,
    size: Option<u64>,
    options: &ReadOptions,
) -> Result<(Table, RowStream), TableError> {
    let mut source = RowSource::open(bytes, options)?;
    let (sample, dialect, sheet, is_excerpt) = match &mut source {
        RowSource::Text(text) => (text.peek(SAMPLE)?, text.dialect, None, false),
        RowSource::Sheet(sheet) => (
            sheet.peek(SAMPLE),
            Dialect::default(),
            Some(sheet.name.clone()),
            sheet.has_more,
        ),
    };
    let header = match options.header {
        HeaderLine::Detect => header::find(&sample, options),
        HeaderLine::Absent => None,
        HeaderLine::At(line) => {
            let missing =
                || TableError::NeedsFlag(format!("--header: no row starts on line {line}"));
            Some(
                sample
                    .iter()
                    .position(|row| row.line() == line.get())
                    .ok_or_else(missing)?,
            )
        }
    };
    if let Some(header) = header {
        source.read(
            Amount {
                rows: header + 1,
                ..SAMPLE
            },
            &mut Vec::new(),
        )?;
    }
    let width = sample
        .iter()
        .skip(header.unwrap_or(0))
        .map(Row::len)
        .max()
        .unwrap_or(0)
        .max(1);
    let table = Table {
        sample,
        header,
        width,
        names: options.names.clone(),
        dialect,
        sheet,
        is_excerpt,
    };
    Ok((
        table,
        RowStream {
            source,
            size,
            width,
            announced_encoding: false,
        },
    ))
}

impl RowSource {
    fn open(mut bytes: Box<dyn Read + Send>, options: &ReadOptions) -> Result<Self, TableError> {
        let mut start = Vec::new();
        bytes.by_ref().take(4).read_to_end(&mut start)?;
        let is_workbook = workbook::is_workbook(&start);
        let bytes = Cursor::new(start).chain(bytes);
        if is_workbook {
            Ok(Self::Sheet(Sheet::open(bytes, options.sheet.as_deref())?))
        } else if options.sheet.is_some() {
            Err(TableError::NeedsFlag(
                "--sheet is for workbooks, and this is a text file".into(),
            ))
        } else {
            Ok(Self::Text(Box::new(Delimited::open(
                Box::new(bytes),
                options,
            )?)))
        }
    }

    fn read(&mut self, amount: Amount, warnings: &mut Vec<Warning>) -> Result<Rows, TableError> {
        match self {
            Self::Text(text) => text.read(amount, warnings),
            Self::Sheet(sheet) => Ok(sheet.read(amount)),
        }
    }
}

impl Table {
    /// The rows above the header.
    pub(crate) fn title(&self) -> impl Iterator<Item = Row<'_>> {
        self.sample.iter().take(self.header.unwrap_or(0))
    }

    pub(crate) fn header(&self) -> Option<Row<'_>> {
        self.header.map(|index| self.sample.row(index))
    }

    /// The first rows below the header. The stream still yields them.
    pub(crate) fn sample(&self) -> impl Iterator<Item = Row<'_>> + Clone {
        (self.header.map_or(0, |index| index + 1)..self.sample.len()).map(|i| self.sample.row(i))
    }

    /// The number of cells in the widest row of the header and the sample.
    pub(crate) fn width(&self) -> usize {
        self.width
    }

    /// The header's cell for `column`, or nothing.
    pub(crate) fn name(&self, column: usize) -> &str {
        self.header().map_or("", |header| header.cell(column))
    }

    /// What the user knows `column` by: its name, or else its first text.
    pub(super) fn label(&self, column: usize) -> &str {
        let mut cells = self
            .header()
            .into_iter()
            .chain(self.sample())
            .map(|row| row.cell(column));
        cells.find(|cell| !cell.trim().is_empty()).unwrap_or("")
    }

    /// The first column of this name, in any case and with any stray spaces.
    pub(crate) fn column_named(&self, name: &str) -> Option<usize> {
        let wanted = normalised(name);
        self.header()?
            .cells()
            .position(|cell| normalised(cell) == wanted)
    }

    /// The column that the user chose with `flag`, by name or by number from 1.
    pub(crate) fn column(&self, flag: &str, choice: &str) -> Result<usize, TableError> {
        let by_number = || choice.trim().parse::<usize>().ok()?.checked_sub(1);
        let found = self.column_named(choice).or_else(by_number);
        found.filter(|column| *column < self.width).ok_or_else(|| {
            let listed = choices((0..self.width).map(|column| (column, self.label(column))));
            TableError::NeedsFlag(format!("{flag}: no column \"{choice}\" among {listed}"))
        })
    }
}

impl RowStream {
    /// The next rows, or `None` at the end.
    pub(crate) fn next_batch(&mut self) -> Result<Option<Batch>, TableError> {
        let mut warnings = Vec::new();
        let rows = self.source.read(BATCH, &mut warnings)?;
        let wide = rows
            .iter()
            .filter(|row| row.cells().skip(self.width).any(|c| !c.is_empty()));
        warnings.extend(wide.map(|row| Warning::WideRow(row.line())));
        let (progress, encoding) = match &self.source {
            RowSource::Sheet(sheet) => (Some(sheet.progress()), None),
            RowSource::Text(text) => {
                let share = |size: u64| text.position() as f64 / size.max(1) as f64;
                (self.size.map(share), text.guessed_encoding())
            }
        };
        let guessed_encoding = encoding.filter(|_| !self.announced_encoding);
        self.announced_encoding |= encoding.is_some();
        Ok((!rows.is_empty()).then_some(Batch {
            rows,
            warnings,
            guessed_encoding,
            progress,
        }))
    }
}
