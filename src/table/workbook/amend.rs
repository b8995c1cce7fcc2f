//! Writes the user's own .xlsx workbook with new cells. Parts that need no change are copied byte
//! for byte.

use std::io::{self, BufRead, BufWriter, Cursor, Write};
use std::ops::Range;

use quick_xml::events::Event;
use zip::write::SimpleFileOptions;

use super::package::{XlsxPackage, packer};
use super::sheet_xml::{self, NewCells};
use super::xml_edit::{
    attribute, check_length, closes, column_of, number, opening, prefix_of, rewrite, set_attribute,
    stored_text, widen,
};
use crate::table::limits::MAX_COLUMNS;
use crate::table::rows::Rows;

pub(in crate::table) struct Amendment {
    package: XlsxPackage,
    new: NewCells,
}

impl Amendment {
    /// Of `columns`, the `appended` ones are added and the others are refreshed.
    pub(in crate::table) fn new(
        package: XlsxPackage,
        columns: Vec<usize>,
        appended: Range<usize>,
        header_line: Option<u64>,
    ) -> io::Result<Self> {
        if appended.end > MAX_COLUMNS {
            return Err(io::Error::other(
                "the sheet has no room for more columns; write CSV instead",
            ));
        }
        let new = NewCells {
            columns,
            appended,
            rows: Rows::default(),
            header_line,
        };
        Ok(Self { package, new })
    }

    /// Takes whole rows of the output, each of which stands for another row of the sheet.
    pub(in crate::table) fn write(&mut self, rows: &Rows) -> io::Result<()> {
        for row in rows.iter() {
            let cells = self.new.columns.iter().map(|column| row.cell(*column));
            cells
                .clone()
                .try_for_each(|cell| check_length(cell, row.line()))?;
            self.new.rows.push(cells, row.line());
        }
        Ok(())
    }

    pub(in crate::table) fn finish(self, output: &mut impl Write) -> io::Result<()> {
        let mut archive = self.package.archive.clone();
        let table = self.excel_table();
        let is_refreshed = self.new.columns.len() > self.new.appended.len();
        let mut packed = Cursor::new(Vec::new());
        let mut copy = packer(&mut packed);
        for (index, name) in self.package.archive.names().enumerate() {
            let file = archive.0.by_index_raw(index)?;
            let is_sheet = name == self.package.sheet_part;
            let is_table = Some(&name) == table.as_ref();
            if !(is_sheet || is_table || (is_refreshed && name == self.package.workbook_part)) {
                copy.raw_copy_file(file)?;
                continue;
            }
            copy.start_file(
                String::from_utf8_lossy(file.name_raw()),
                SimpleFileOptions::DEFAULT,
            )?;
            drop(file);
            let source = archive.part(&name).map_err(io::Error::other)?;
            let part = BufWriter::new(&mut copy);
            if is_sheet {
                sheet_xml::copy(source, part, &self.new)?;
            } else if is_table {
                self.copy_table(source, part)?;
            } else {
                ask_for_recalculation(source, part)?;
            }
        }
        copy.finish()?;
        output.write_all(packed.get_ref())
    }

    /// The part of the Excel table that ends where the new columns begin. It has to take them in,
    /// or sorting it would part them from their rows.
    fn excel_table(&self) -> Option<String> {
        let mut archive = self.package.archive.clone();
        let header = self
            .new
            .header_line
            .filter(|_| !self.new.appended.is_empty())?
            .to_string();
        for link in archive.links(&self.package.sheet_part) {
            if link.kind == "table"
                && let Some(table) = archive.elements(&link.part, "table").first()
                && table
                    .get("tableType")
                    .is_none_or(|kind| kind == "worksheet")
                && table.get("headerRowCount") != Some("0")
                && let Some((start, end)) = table.get("ref").and_then(|range| range.split_once(':'))
                && start.trim_start_matches(char::is_alphabetic) == header
                && column_of(end) == Some(self.new.appended.start - 1)
            {
                return Some(link.part);
            }
        }
        None
    }

    fn copy_table(&self, source: impl BufRead, output: impl Write) -> io::Result<()> {
        let appended = &self.new.appended;
        let header = self
            .new
            .header_line
            .and_then(|line| self.new.rows.at_line(line));
        let names = header
            .into_iter()
            .flat_map(|row| row.cells().skip(row.len() - appended.len()));
        let (mut last_id, mut prefix) = (0, String::new());
        rewrite(source, output, |mut event: Event, writer| {
            for name in ["table", "autoFilter"] {
                if let Some(tag) = opening(&mut event, name) {
                    widen(tag, ..appended.start, appended.end - 1);
                }
            }
            if let Some(tag) = opening(&mut event, "tableColumns") {
                let count = number(tag, "count").map(|count| (count + appended.len()).to_string());
                set_attribute(tag, "count", count.as_deref());
                prefix = prefix_of(tag);
            } else if let Some(tag) = opening(&mut event, "tableColumn") {
                last_id = number(tag, "id").unwrap_or(0).max(last_id);
            } else if closes(&event, "tableColumns") {
                for (id, name) in (last_id + 1..).zip(names.clone()) {
                    write!(
                        writer.get_mut(),
                        r#"<{prefix}tableColumn id="{id}" name="{}"/>"#,
                        stored_text(name)
                    )?;
                }
            }
            writer.write_event(event)
        })
    }
}

/// Formulas that count or copy refreshed cells still hold their old results.
fn ask_for_recalculation(source: impl BufRead, output: impl Write) -> io::Result<()> {
    rewrite(source, output, |mut event, writer| {
        if let Some(tag) = opening(&mut event, "calcPr")
            && attribute(tag, "fullCalcOnLoad").as_deref() != Some("1")
        {
            set_attribute(tag, "fullCalcOnLoad", Some("1"));
        }
        writer.write_event(event)
    })
}
