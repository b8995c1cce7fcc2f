//! Writes a table as delimited text or as a workbook. Rows are encoded in chunks, which any thread
//! can do, so that the writer itself has little left.

use std::borrow::Cow;
use std::io::{self, Write};

use super::delimited::Dialect;
use super::output::Output;
use super::placement::{CellOrigin, Placement};
use super::reader::{Table, TableOrigin};
use super::rows::Rows;
use super::workbook::{Amendment, FreshWorkbook};

/// What a spreadsheet takes for the start of a formula.
const FORMULA_STARTS: [char; 8] = ['=', '+', '-', '@', '＝', '＋', '－', '＠'];

#[derive(Clone, Copy)]
pub(crate) enum TableFormat {
    Text(Dialect),
    /// A new workbook.
    Xlsx,
    /// The workbook that was read, with the new cells. No row may be repeated.
    OwnWorkbook,
}

/// Encoded rows on their way to a [`TableWriter`].
pub(crate) enum Chunk {
    /// With room for one row, which the writer takes far faster whole than cell by cell.
    Text(Box<csv::Writer<Vec<u8>>>, csv::ByteRecord),
    Cells(Rows),
}

pub(crate) struct TableWriter {
    output: Output,
    sink: RowSink,
}

enum RowSink {
    Text,
    NewWorkbook(Box<FreshWorkbook>),
    OwnWorkbook(Box<Amendment>),
}

impl TableFormat {
    pub(crate) fn chunk(self) -> Chunk {
        let Self::Text(dialect) = self else {
            return Chunk::Cells(Rows::default());
        };
        let line_end = if dialect.crlf {
            csv::Terminator::CRLF
        } else {
            csv::Terminator::Any(b'\n')
        };
        let writer = csv::WriterBuilder::new()
            .delimiter(dialect.delimiter.unwrap_or(b','))
            .terminator(line_end)
            .flexible(true)
            .from_writer(Vec::new());
        Chunk::Text(Box::new(writer), csv::ByteRecord::new())
    }
}

impl Chunk {
    /// Adds the row that came from `line`.
    pub(crate) fn push<'a>(
        &mut self,
        cells: impl Iterator<Item = (&'a str, CellOrigin)>,
        line: u64,
    ) -> io::Result<()> {
        match self {
            Self::Cells(rows) => rows.push(cells.map(|(cell, _)| cell), line),
            Self::Text(writer, record) => {
                record.clear();
                for (cell, origin) in cells {
                    let text = if origin == CellOrigin::New {
                        guarded(cell)
                    } else {
                        cell.into()
                    };
                    record.push_field(text.as_bytes());
                }
                writer.write_byte_record(record)?;
            }
        }
        Ok(())
    }
}

impl TableWriter {
    /// Starts with the title of `table` and the header of `placement`.
    pub(crate) fn new(
        mut output: Output,
        format: TableFormat,
        table: &Table,
        placement: &Placement,
    ) -> io::Result<Self> {
        let sink = match (format, &table.origin) {
            (TableFormat::Text(dialect), _) => {
                output.write_all(if dialect.bom { "\u{feff}" } else { "" }.as_bytes())?;
                RowSink::Text
            }
            (TableFormat::OwnWorkbook, TableOrigin::Xlsx(package)) => {
                let appended = table.width()..placement.names().len();
                let amendment = Amendment::new(
                    package.clone(),
                    placement.new_columns(),
                    appended,
                    table.header_line(),
                )?;
                let mut writer = Self {
                    output,
                    sink: RowSink::OwnWorkbook(Box::new(amendment)),
                };
                if let Some(line) = table.header_line() {
                    let mut header = Rows::default();
                    header.push(placement.names().iter().map(String::as_str), line);
                    writer.write(Chunk::Cells(header))?;
                }
                return Ok(writer);
            }
            _ => {
                let (name, columns) = (table.sheet.as_deref(), placement.names().len());
                let workbook = FreshWorkbook::new(name, table.title().count(), columns)?;
                RowSink::NewWorkbook(Box::new(workbook))
            }
        };
        let mut top = format.chunk();
        for row in table.title() {
            // With a second cell a blank row is written as `,` and not as `""`.
            let cells = (0..row.len().max(1 + usize::from(row.is_blank()))).map(|c| row.cell(c));
            top.push(cells.map(|cell| (cell, CellOrigin::Input)), row.line())?;
        }
        let names = placement
            .names()
            .iter()
            .map(|name| (name.as_str(), CellOrigin::Input));
        top.push(names, table.header_line().unwrap_or(1))?;
        let mut writer = Self { output, sink };
        writer.write(top)?;
        Ok(writer)
    }

    /// Takes a chunk of the format that this writer was made with.
    pub(crate) fn write(&mut self, chunk: Chunk) -> io::Result<()> {
        match (chunk, &mut self.sink) {
            (Chunk::Text(text, _), RowSink::Text) => self
                .output
                .write_all(&text.into_inner().map_err(|error| error.into_error())?),
            (Chunk::Cells(rows), RowSink::NewWorkbook(workbook)) => workbook.write(&rows),
            (Chunk::Cells(rows), RowSink::OwnWorkbook(workbook)) => workbook.write(&rows),
            _ => unreachable!("a chunk of another format"),
        }
    }

    pub(crate) fn finish(mut self) -> io::Result<()> {
        match self.sink {
            RowSink::Text => {}
            RowSink::NewWorkbook(workbook) => workbook.finish(&mut self.output)?,
            RowSink::OwnWorkbook(workbook) => workbook.finish(&mut self.output)?,
        }
        self.output.finish()
    }
}

/// Puts an apostrophe before text that a spreadsheet would run as a formula.
fn guarded(cell: &str) -> Cow<'_, str> {
    if looks_like_formula(cell) {
        format!("'{cell}").into()
    } else {
        cell.into()
    }
}

/// A cell that we wrote, without its guard.
pub(crate) fn unguarded(cell: &str) -> &str {
    cell.strip_prefix('\'')
        .filter(|rest| looks_like_formula(rest))
        .unwrap_or(cell)
}

#[inline]
fn looks_like_formula(cell: &str) -> bool {
    !cell
        .bytes()
        .next()
        .is_none_or(|first| first.is_ascii_alphanumeric())
        && cell.trim_start().starts_with(FORMULA_STARTS)
}
