mod encodings;
mod layouts;
mod ordering;
mod properties;
mod quotes;

use std::io::Cursor;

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

fn cells(row: Row) -> Vec<String> {
    row.cells().map(str::to_owned).collect()
}

fn try_read(bytes: impl AsRef<[u8]>, options: &ReadOptions) -> Result<Read, TableError> {
    let source = Box::new(Cursor::new(bytes.as_ref().to_vec()));
    let (table, mut stream) = from_bytes(source, None, options)?;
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
