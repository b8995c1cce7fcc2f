//! Writes rows to an .xlsx workbook, every cell as a string. They wait in a temporary file,
//! so that memory stays flat.

use std::io::{self, Write};

use rust_xlsxwriter::{DocProperties, ExcelDateTime, Format, Workbook, Worksheet, XlsxError};

use super::reader::Table;
use super::rows::Rows;
use super::spill::{Patient, guarded, unusable_folder};

const COLUMN_WIDTH: f64 = 22.0;

pub(super) struct XlsxWriter {
    workbook: Workbook,
    sheet: Worksheet,
    /// With the text format, a cell stays text when somebody edits it.
    text: Format,
    bold_text: Format,
    header_row: u32,
    last_column: u16,
    next_row: u32,
}

impl XlsxWriter {
    pub(super) fn new(table: &Table, columns: usize) -> io::Result<Self> {
        let mut workbook = Workbook::new();
        let sheet = workbook.new_worksheet_with_constant_memory();
        let mut sheet = sheet.map_err(|error| unusable_folder(&error.to_string()))?;
        if let Some(name) = &table.sheet {
            // An .ods name may be one that Excel forbids; the default name then stays.
            let _ = sheet.set_name(name);
        }
        let text = Format::new().set_num_format("@");
        Ok(Self {
            workbook,
            sheet,
            bold_text: text.clone().set_bold(),
            text,
            header_row: u32::try_from(table.title().count()).map_err(io::Error::other)?,
            last_column: u16::try_from(columns - 1).map_err(io::Error::other)?,
            next_row: 0,
        })
    }

    pub(super) fn write(&mut self, rows: &Rows) -> io::Result<()> {
        guarded(|| self.append(rows))
    }

    fn append(&mut self, rows: &Rows) -> io::Result<()> {
        for row in rows.iter() {
            let is_header = self.next_row == self.header_row;
            let format = if is_header {
                &self.bold_text
            } else {
                &self.text
            };
            for (cell, column) in row.cells().zip(0..).filter(|(cell, _)| !cell.is_empty()) {
                self.sheet
                    .write_string_with_format(self.next_row, column, cell, format)
                    .map_err(|error| beyond_excel(row.line(), &error))?;
            }
            self.next_row += 1;
        }
        Ok(())
    }

    pub(super) fn finish(self, output: impl Write + Send) -> io::Result<()> {
        let mut output = Patient::new(output);
        guarded(|| self.save(&mut output).map_err(io::Error::other))?;
        output.result
    }

    fn save(mut self, output: impl Write + Send) -> Result<(), XlsxError> {
        self.sheet
            .set_freeze_panes(self.header_row + 1, 0)?
            .autofilter(self.header_row, 0, self.next_row - 1, self.last_column)?
            .set_column_range_width(0, self.last_column, COLUMN_WIDTH)?;
        // A fixed date makes the same input give the same bytes.
        let date = ExcelDateTime::from_ymd(2000, 1, 1)?;
        self.workbook
            .set_properties(&DocProperties::new().set_creation_datetime(&date));
        self.workbook.push_worksheet(self.sheet);
        self.workbook.save_to_writer(output)
    }
}

fn beyond_excel(line: u64, error: &XlsxError) -> io::Error {
    let limit = match error {
        XlsxError::MaxStringLengthExceeded => "32,767 characters in a cell".to_owned(),
        XlsxError::RowColumnLimitError => "1,048,576 rows and 16,384 columns".to_owned(),
        other => return io::Error::other(format!("line {line}: {other}")),
    };
    io::Error::other(format!(
        "line {line}: .xlsx holds at most {limit}; write CSV instead"
    ))
}
