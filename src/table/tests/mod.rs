mod encodings;
mod format_properties;
mod layouts;
mod ordering;
mod properties;
mod quotes;
mod sheets;
mod termbases;
mod vocabularies;

use std::io::{Cursor, Write};

use super::error::Warning;
use super::reader::from_bytes;
use super::{ReadOptions, Row, Table, TableError};

/// A whole table, read as a command would read it.
struct Read {
    table: Table,
    rows: Vec<Vec<String>>,
    lines: Vec<u64>,
    warnings: Vec<Warning>,
}

impl Read {
    /// The header and the rows, with ` ¦ ` between the cells.
    fn sketch(&self) -> Vec<String> {
        let header = self.table.header().map(cells);
        header
            .iter()
            .chain(&self.rows)
            .map(|row| row.join(" ¦ ").trim().to_owned())
            .collect()
    }
}

fn cells(row: Row) -> Vec<String> {
    row.cells().map(str::to_owned).collect()
}

fn try_read(bytes: impl AsRef<[u8]>, options: &ReadOptions) -> Result<Read, TableError> {
    try_read_named("", bytes, options)
}

fn try_read_named(
    name: &str,
    bytes: impl AsRef<[u8]>,
    options: &ReadOptions,
) -> Result<Read, TableError> {
    let source = Box::new(Cursor::new(bytes.as_ref().to_vec()));
    let (table, mut stream) = from_bytes(source, None, name, options)?;
    let mut read = Read {
        table,
        rows: Vec::new(),
        lines: Vec::new(),
        warnings: Vec::new(),
    };
    while let Some(batch) = stream.next_batch()? {
        read.rows.extend(batch.rows.iter().map(cells));
        read.lines.extend(batch.rows.iter().map(Row::line));
        read.warnings.extend(batch.warnings);
    }
    Ok(read)
}

#[track_caller]
fn read(bytes: impl AsRef<[u8]>) -> Read {
    try_read(bytes, &ReadOptions::default()).unwrap()
}

#[track_caller]
fn refusal(bytes: impl AsRef<[u8]>) -> String {
    try_read(bytes, &ReadOptions::default())
        .err()
        .expect("the file was accepted")
        .to_string()
}

fn zipped(parts: &[(&str, &str)]) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in parts {
        archive
            .start_file(name, zip::write::SimpleFileOptions::default())
            .unwrap();
        archive.write_all(content.as_bytes()).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

/// A spreadsheet with these `<table-row>`s and, as some programs write it, no `mimetype`.
fn ods(rows: &str) -> Vec<u8> {
    let table = format!("<document-content><table name='a'>{rows}</table></document-content>");
    zipped(&[("content.xml", &table)])
}
