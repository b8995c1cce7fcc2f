//! Writes a table as delimited text or as a workbook. Rows are encoded in chunks, which any thread
//! can do, so that the writer itself has little left.

use std::io::{self, Write};

use super::delimited::Dialect;
use super::output::Output;
use super::placement::{CellOrigin, Placement};
use super::reader::{Table, TableOrigin};
use super::rows::Rows;
use super::workbook::{Amendment, FreshWorkbook};
use crate::bytes::ByteSet;

/// What a spreadsheet takes for the start of a formula.
const FORMULA_STARTS: [char; 8] = ['=', '+', '-', '@', '＝', '＋', '－', '＠'];

const USUAL_CHUNK_BYTES: usize = 60_000;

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
    Text(Vec<u8>, Dialect),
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
        match self {
            Self::Text(dialect) => Chunk::Text(Vec::with_capacity(USUAL_CHUNK_BYTES), dialect),
            _ => Chunk::Cells(Rows::default()),
        }
    }
}

impl Chunk {
    /// Adds the row that came from `line`.
    pub(crate) fn push<'a>(
        &mut self,
        cells: impl Iterator<Item = (&'a str, CellOrigin)>,
        line: u64,
    ) {
        let (text, dialect) = match self {
            Self::Cells(rows) => return rows.push(cells.map(|(cell, _)| cell), line),
            Self::Text(text, dialect) => (text, dialect),
        };
        let (start, delimiter) = (text.len(), dialect.delimiter.unwrap_or(b','));
        let special = ByteSet::of(&[delimiter, b'"', b'\r', b'\n']);
        for (cell, origin) in cells {
            let needs_guard = origin == CellOrigin::New && looks_like_formula(cell);
            push_cell(text, cell, special.occurs_in(cell), needs_guard);
            text.push(delimiter);
        }
        text.truncate(start.max(text.len().saturating_sub(1)));
        if text.len() == start {
            // Readers skip an empty line.
            text.extend_from_slice(b"\"\"");
        }
        text.extend_from_slice(if dialect.crlf { b"\r\n" } else { b"\n" });
    }
}

/// Quotes a cell as RFC 4180 says. A guard is an apostrophe, which keeps a spreadsheet from running
/// the text as a formula.
#[inline]
fn push_cell(text: &mut Vec<u8>, cell: &str, needs_quotes: bool, needs_guard: bool) {
    if needs_quotes {
        text.push(b'"');
    }
    if needs_guard {
        text.push(b'\'');
    }
    if !needs_quotes {
        return text.extend_from_slice(cell.as_bytes());
    }
    for piece in cell.split_inclusive('"') {
        text.extend_from_slice(piece.as_bytes());
        text.extend(piece.ends_with('"').then_some(b'"'));
    }
    text.push(b'"');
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
            top.push(cells.map(|cell| (cell, CellOrigin::Input)), row.line());
        }
        let names = placement
            .names()
            .iter()
            .map(|name| (name.as_str(), CellOrigin::Input));
        top.push(names, table.header_line().unwrap_or(1));
        let mut writer = Self { output, sink };
        writer.write(top)?;
        Ok(writer)
    }

    /// Takes a chunk of the format that this writer was made with.
    pub(crate) fn write(&mut self, chunk: Chunk) -> io::Result<()> {
        match (chunk, &mut self.sink) {
            (Chunk::Text(text, _), RowSink::Text) => self.output.write_all(&text),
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
