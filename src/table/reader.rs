//! A table in any format: its title, its header and a stream of rows.

use std::io::Read;
use std::path::Path;
use std::sync::Arc;

use super::column_names::{ColumnNames, normalised};
use super::delimited::Dialect;
use super::error::{TableError, Warning, choices};
use super::options::{HeaderLine, ReadOptions};
use super::preamble::ANKI_DETAILS;
use super::rows::{Amount, Row, Rows};
use super::source::RowSource;
use super::workbook::XlsxPackage;
use super::{header, input};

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
    /// The rows above the header.
    title: Rows,
    /// One row or none. Its line is 0 if it was made from what the format declares.
    header: Rows,
    sample: Rows,
    width: usize,
    /// The columns that the format declares to hold no entries.
    details: Vec<usize>,
    pub(crate) names: Arc<ColumnNames>,
    pub(crate) dialect: Dialect,
    /// The sheet's name, for a workbook.
    pub(crate) sheet: Option<String>,
    pub(crate) origin: TableOrigin,
    /// What the user should know of how the file was understood.
    pub(crate) notices: Vec<String>,
}

/// The kind of file behind a table, which tells what writing the table in its place would lose.
pub(crate) enum TableOrigin {
    /// Delimited text, of which the rows show everything.
    Text,
    Xlsx(XlsxPackage),
    /// A format that is only read, and what to call it.
    Converted(&'static str),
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

/// Opens `path`, or standard input for `-`.
pub(crate) fn open(path: &Path, options: &ReadOptions) -> Result<(Table, RowStream), TableError> {
    let (bytes, size) = input::open(path)?;
    let file_name = path.file_name().unwrap_or_default().to_string_lossy();
    from_bytes(bytes, size, &file_name, options)
}

pub(super) fn from_bytes(
    bytes: Box<dyn Read + Send>,
    size: Option<u64>,
    file_name: &str,
    options: &ReadOptions,
) -> Result<(Table, RowStream), TableError> {
    let mut source = RowSource::open(bytes, file_name, options)?;
    let mut table = Table {
        title: Rows::default(),
        header: Rows::default(),
        sample: Rows::default(),
        width: 0,
        details: Vec::new(),
        names: options.names.clone(),
        dialect: Dialect::default(),
        sheet: None,
        origin: TableOrigin::Text,
        notices: Vec::new(),
    };
    table.read_top(&mut source, options)?;
    table.read_sample(&mut source)?;
    table.describe(&mut source);
    let stream = RowStream {
        source,
        size,
        width: table.width,
        announced_encoding: false,
    };
    Ok((table, stream))
}

impl Table {
    /// Whether all its rows come in the first batch.
    pub(crate) fn is_one_batch(&self) -> bool {
        !BATCH.is_reached(&self.sample)
    }

    /// Takes the title and the header off `source`.
    fn read_top(
        &mut self,
        source: &mut RowSource,
        options: &ReadOptions,
    ) -> Result<(), TableError> {
        let is_declared = !source.declared_names().is_empty();
        let top = source.peek(SAMPLE)?;
        let comments = match source {
            RowSource::Text(text) => top
                .iter()
                .take_while(|row| row.line() < text.body_line)
                .count(),
            _ => 0,
        };
        let header = match options.header {
            HeaderLine::Detect if is_declared => None,
            // The last comment may name the columns.
            HeaderLine::Detect => header::find(&top, comments, options)
                .or_else(|| header::find(&top, comments.checked_sub(1)?, options)),
            HeaderLine::Absent => None,
            HeaderLine::At(line) => {
                let missing =
                    || TableError::NeedsFlag(format!("--header: no row starts on line {line}"));
                Some(
                    top.iter()
                        .position(|row| row.line() == line.get())
                        .ok_or_else(missing)?,
                )
            }
        };
        let title = match options.header {
            HeaderLine::Absent if !is_declared => 0,
            _ => header.unwrap_or(comments),
        };
        top.iter()
            .take(title)
            .for_each(|row| self.title.push(row.cells(), row.line()));
        if let Some(row) = header.map(|index| top.row(index)) {
            self.header.push(row.cells(), row.line());
        } else if is_declared {
            let names = source.declared_names();
            for column in 0..names.len().max(widest(top.iter().skip(title))) {
                match names.get(column).filter(|name| !name.is_empty()) {
                    Some(name) => self.header.push_cell(name),
                    None => self.header.push_cell(&format!("column_{}", column + 1)),
                }
            }
            self.header.end_row(0);
        }
        let rows = title + usize::from(header.is_some());
        if rows > 0 {
            source.read(Amount { rows, ..SAMPLE }, &mut Vec::new())?;
        }
        Ok(())
    }

    fn read_sample(&mut self, source: &mut RowSource) -> Result<(), TableError> {
        let header_width = widest(self.header.iter());
        let sheet_width = match source {
            RowSource::Sheet(sheet) => Some(sheet.start_entries(header_width)?),
            _ => None,
        };
        self.sample = source.peek(SAMPLE)?;
        self.width = sheet_width
            .unwrap_or(widest(self.sample.iter()))
            .max(header_width)
            .max(1);
        Ok(())
    }

    fn describe(&mut self, source: &mut RowSource) {
        let converted = match source {
            RowSource::Text(text) => {
                self.dialect = text.dialect;
                self.details.clone_from(&text.preamble.details);
                text.preamble.maker.file_name()
            }
            RowSource::Records { rows, .. } => {
                self.details.clone_from(&rows.details);
                Some(rows.kind)
            }
            RowSource::Sheet(sheet) => {
                self.sheet = Some(sheet.name.clone());
                self.origin = sheet.package.take().map_or(
                    TableOrigin::Converted("a workbook in another format than .xlsx"),
                    TableOrigin::Xlsx,
                );
                for name in &sheet.passed_over {
                    self.notices.push(format!("passing over the sheet \"{name}\", which holds notes (--sheet chooses another)"));
                }
                None
            }
        };
        if let Some(kind) = converted {
            self.origin = TableOrigin::Converted(kind);
            self.notices.push(format!("reading the file as {kind}"));
        }
        match self.header_line() {
            _ if self.title.is_empty() => {}
            Some(line) => self.notices.push(format!(
                "taking line {line} as the header, and what is above it as a title"
            )),
            None => self
                .notices
                .push("taking the comments at the top as a title".into()),
        }
    }

    /// The rows above the header.
    pub(crate) fn title(&self) -> impl Iterator<Item = Row<'_>> {
        self.title.iter()
    }

    pub(crate) fn header(&self) -> Option<Row<'_>> {
        self.header.iter().next()
    }

    /// Where the header stands, if the file has one of its own.
    pub(crate) fn header_line(&self) -> Option<u64> {
        self.header().map(Row::line).filter(|line| *line > 0)
    }

    /// The first rows below the header. The stream still yields them.
    pub(crate) fn sample(&self) -> impl Iterator<Item = Row<'_>> + Clone {
        self.sample.iter()
    }

    /// The number of columns, which leaves out cells that stray far from the others.
    pub(crate) fn width(&self) -> usize {
        self.width
    }

    /// Whether the format says that `column` holds something else than entries.
    pub(crate) fn is_detail(&self, column: usize) -> bool {
        self.details.contains(&column)
            || (self.width > 1 && ANKI_DETAILS.contains(&self.name(column)))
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
        let (progress, encoding) = (
            self.source.progress(self.size),
            self.source.guessed_encoding(),
        );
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

fn widest<'a>(rows: impl Iterator<Item = Row<'a>>) -> usize {
    rows.map(Row::len).max().unwrap_or(0)
}
