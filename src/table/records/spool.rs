//! Keeps records until all columns are known: in memory, and those of a large file on disk.

use std::io::{self, BufReader, BufWriter, Read, Seek, SeekFrom, Write};

use foldhash::HashMap;
use tempfile::SpooledTempFile;

use super::record::{FieldKind, Record};
use crate::order::Order;
use crate::table::error::unusable_folder;
use crate::table::error::{TableError, Warning};
use crate::table::limits::{MAX_CELL_BYTES, MAX_COLUMNS};
use crate::table::rows::{Amount, Rows};

const MAX_BYTES_IN_MEMORY: usize = 8 << 20;

/// A record is stored as its line and its number of cells, and each cell as its column, its length
/// and its text.
pub(super) struct Spool {
    file: BufWriter<SpooledTempFile>,
    columns: Vec<SpoolColumn>,
    numbers: HashMap<String, usize>,
    records: u64,
    warnings: Vec<Warning>,
}

struct SpoolColumn {
    name: String,
    kind: FieldKind,
    /// Counted in the order in which the columns turned up.
    number: usize,
}

/// The records of a file, as rows.
pub(in crate::table) struct SpooledRows {
    /// What the file is.
    pub(in crate::table) kind: &'static str,
    pub(in crate::table) names: Vec<String>,
    /// The columns that hold no terms.
    pub(in crate::table) details: Vec<usize>,
    file: BufReader<SpooledTempFile>,
    /// The place in a row for each column number.
    places: Vec<usize>,
    records: u64,
    taken: u64,
    warnings: Vec<Warning>,
}

impl Spool {
    pub(super) fn new() -> Self {
        Self {
            file: BufWriter::new(SpooledTempFile::new(MAX_BYTES_IN_MEMORY)),
            columns: Vec::new(),
            numbers: HashMap::default(),
            records: 0,
            warnings: Vec::new(),
        }
    }

    pub(super) fn push(&mut self, line: u64, record: Record) -> Result<(), TableError> {
        let mut bytes = Vec::new();
        bytes.extend(line.to_le_bytes());
        bytes.extend((record.fields.len() as u64).to_le_bytes());
        for field in record.fields {
            let next = self.columns.len();
            let number = *self.numbers.entry(field.name.clone()).or_insert(next);
            if number == MAX_COLUMNS {
                return Err(TableError::RowTooLarge { line });
            }
            if field.text.len().max(field.name.len()) > MAX_CELL_BYTES {
                return Err(TableError::CellTooLarge { line });
            }
            if number == next {
                self.columns.push(SpoolColumn {
                    name: field.name,
                    kind: field.kind,
                    number,
                });
            }
            bytes.extend((number as u64).to_le_bytes());
            bytes.extend((field.text.len() as u64).to_le_bytes());
            bytes.extend(field.text.as_bytes());
        }
        self.records += 1;
        self.file.write_all(&bytes).map_err(no_room)
    }

    /// Counts something that no column can hold. Each kind gets one warning.
    pub(super) fn leave_out(&mut self, line: u64, what: &'static str) {
        for warning in &mut self.warnings {
            if let Warning::LeftOut {
                what: known, count, ..
            } = warning
                && *known == what
            {
                *count += 1;
                return;
            }
        }
        self.warnings.push(Warning::LeftOut {
            line,
            what,
            count: 1,
        });
    }

    pub(super) fn finish(mut self, kind: &'static str) -> Result<SpooledRows, TableError> {
        if self.records == 0 {
            return Err(TableError::not_a_lexicon(format!("{kind} without entries")));
        }
        let mut file = self
            .file
            .into_inner()
            .map_err(|error| no_room(error.into_error()))?;
        file.rewind()?;
        self.columns.order_by_key(|column| column.kind);
        let mut places = vec![0; self.columns.len()];
        let mut details = Vec::new();
        for (place, column) in self.columns.iter().enumerate() {
            places[column.number] = place;
            details.extend((column.kind != FieldKind::Terms).then_some(place));
        }
        Ok(SpooledRows {
            kind,
            names: self.columns.into_iter().map(|column| column.name).collect(),
            details,
            file: BufReader::new(file),
            places,
            records: self.records,
            taken: 0,
            warnings: self.warnings,
        })
    }
}

fn no_room(error: io::Error) -> TableError {
    unusable_folder(error).into()
}

impl SpooledRows {
    /// The share of the rows that have been read.
    pub(in crate::table) fn progress(&self) -> f64 {
        self.taken as f64 / self.records as f64
    }

    pub(in crate::table) fn peek(&mut self, amount: Amount) -> io::Result<Rows> {
        let start = self.file.stream_position()?;
        let rows = self.next_rows(amount)?;
        self.file.seek(SeekFrom::Start(start))?;
        Ok(rows)
    }

    pub(in crate::table) fn read(
        &mut self,
        amount: Amount,
        warnings: &mut Vec<Warning>,
    ) -> io::Result<Rows> {
        let rows = self.next_rows(amount)?;
        self.taken += rows.len() as u64;
        warnings.append(&mut self.warnings);
        Ok(rows)
    }

    fn next_rows(&mut self, amount: Amount) -> io::Result<Rows> {
        let mut rows = Rows::default();
        let mut cells = vec![String::new(); self.places.len()];
        while self.taken + (rows.len() as u64) < self.records && !amount.is_reached(&rows) {
            let line = self.number()?;
            cells.iter_mut().for_each(String::clear);
            for _ in 0..self.number()? {
                let (column, length) = (self.number()?, self.number()?);
                let cell = &mut cells[self.places[column as usize]];
                self.file.by_ref().take(length).read_to_string(cell)?;
            }
            rows.push(cells.iter().map(String::as_str), line);
        }
        Ok(rows)
    }

    fn number(&mut self) -> io::Result<u64> {
        let mut bytes = [0; 8];
        self.file.read_exact(&mut bytes)?;
        Ok(u64::from_le_bytes(bytes))
    }
}
