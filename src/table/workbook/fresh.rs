//! Writes rows to a new .xlsx workbook, every cell as a string. They wait in a temporary file,
//! so that memory stays flat.

use std::fs::File;
use std::io::{self, BufWriter, Seek, Write};

use zip::write::SimpleFileOptions;

use super::package::packer;
use super::xml_edit::{COLUMN_WIDTH, check_length, column_letters, stored_text};
use crate::table::error::unusable_folder;
use crate::table::limits::MAX_COLUMNS;
use crate::table::rows::{Row, Rows};

const MAX_ROWS: usize = 1 << 20;
const LONGEST_NAME: usize = 31;
const DEFAULT_NAME: &str = "Sheet1";
const DECLARATION: &str = r#"<?xml version="1.0" encoding="UTF-8" standalone="yes"?>"#;
const SCHEMAS: &str = "http://schemas.openxmlformats.org";
const MEDIA_TYPES: &str = "application/vnd.openxmlformats";

/// Style 1 is text, with which a cell stays text when somebody edits it. Style 2 is bold text.
const STYLES: &str = r#"<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
<cellXfs count="3"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>
<xf numFmtId="49" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/>
<xf numFmtId="49" fontId="1" fillId="0" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1"/></cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>"#;

pub(in crate::table) struct FreshWorkbook {
    name: String,
    columns: usize,
    /// Rows count from 1.
    header_row: usize,
    last_row: usize,
    rows: BufWriter<File>,
}

impl FreshWorkbook {
    pub(in crate::table) fn new(
        name: Option<&str>,
        title_rows: usize,
        columns: usize,
    ) -> io::Result<Self> {
        if columns > MAX_COLUMNS {
            return Err(too_large(title_rows as u64 + 1));
        }
        Ok(Self {
            name: name
                .filter(|name| suits_excel(name))
                .unwrap_or(DEFAULT_NAME)
                .into(),
            columns: columns.max(1),
            header_row: title_rows + 1,
            last_row: 0,
            rows: BufWriter::new(tempfile::tempfile().map_err(unusable_folder)?),
        })
    }

    pub(in crate::table) fn write(&mut self, rows: &Rows) -> io::Result<()> {
        for row in rows.iter() {
            self.last_row += 1;
            if self.last_row > MAX_ROWS || row.len() > MAX_COLUMNS {
                return Err(too_large(row.line()));
            }
            row.cells()
                .try_for_each(|cell| check_length(cell, row.line()))?;
            self.write_row(row).map_err(unusable_folder)?;
        }
        Ok(())
    }

    fn write_row(&mut self, row: Row) -> io::Result<()> {
        let number = self.last_row;
        let style = if number == self.header_row { 2 } else { 1 };
        write!(self.rows, r#"<row r="{number}">"#)?;
        for (column, cell) in row.cells().enumerate().filter(|(_, cell)| !cell.is_empty()) {
            let (letters, text) = (column_letters(column), stored_text(cell));
            write!(
                self.rows,
                r#"<c r="{letters}{number}" s="{style}" t="inlineStr"><is><t xml:space="preserve">{text}</t></is></c>"#
            )?;
        }
        self.rows.write_all(b"</row>")
    }

    pub(in crate::table) fn finish(mut self, output: &mut impl Write) -> io::Result<()> {
        let mut packed = self.pack().map_err(unusable_folder)?;
        io::copy(&mut packed, output).map(drop)
    }

    /// The parts have a fixed date, so the same input gives the same bytes.
    fn pack(&mut self) -> io::Result<File> {
        self.rows.flush()?;
        let is_large = self.rows.stream_position()? > u64::from(u32::MAX / 2);
        let mut file = tempfile::tempfile()?;
        let mut package = packer(&mut file);
        for (name, xml) in self.small_parts() {
            package.start_file(name, SimpleFileOptions::DEFAULT)?;
            write!(package, "{DECLARATION}\n{xml}")?;
        }
        let options = SimpleFileOptions::DEFAULT.large_file(is_large);
        package.start_file("xl/worksheets/sheet1.xml", options)?;
        let (header, first, count) = (self.header_row, self.header_row + 1, self.columns);
        write!(
            package,
            r#"{DECLARATION}
<worksheet xmlns="{SCHEMAS}/spreadsheetml/2006/main"><sheetViews><sheetView tabSelected="1" workbookViewId="0">
<pane ySplit="{header}" topLeftCell="A{first}" activePane="bottomLeft" state="frozen"/><selection pane="bottomLeft"/></sheetView></sheetViews>
<cols><col min="1" max="{count}" width="{COLUMN_WIDTH}" customWidth="1"/></cols><sheetData>"#
        )?;
        self.rows.rewind()?;
        io::copy(self.rows.get_mut(), &mut package)?;
        let filtered = self.filtered_range().replace('$', "");
        write!(
            package,
            r#"</sheetData><autoFilter ref="{filtered}"/></worksheet>"#
        )?;
        package.finish()?;
        file.rewind()?;
        Ok(file)
    }

    fn filtered_range(&self) -> String {
        let last_column = column_letters(self.columns - 1);
        format!("$A${}:${last_column}${}", self.header_row, self.last_row)
    }

    fn small_parts(&self) -> [(&'static str, String); 5] {
        let types = format!(
            r#"<Types xmlns="{SCHEMAS}/package/2006/content-types">
<Default Extension="rels" ContentType="{MEDIA_TYPES}-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>
<Override PartName="/xl/workbook.xml" ContentType="{MEDIA_TYPES}-officedocument.spreadsheetml.sheet.main+xml"/>
<Override PartName="/xl/worksheets/sheet1.xml" ContentType="{MEDIA_TYPES}-officedocument.spreadsheetml.worksheet+xml"/>
<Override PartName="/xl/styles.xml" ContentType="{MEDIA_TYPES}-officedocument.spreadsheetml.styles+xml"/></Types>"#
        );
        let (name, range) = (stored_text(&self.name), self.filtered_range());
        let quoted = stored_text(&self.name.replace('\'', "''"));
        let workbook = format!(
            r#"<workbook xmlns="{SCHEMAS}/spreadsheetml/2006/main" xmlns:r="{SCHEMAS}/officeDocument/2006/relationships">
<bookViews><workbookView/></bookViews><sheets><sheet name="{name}" sheetId="1" r:id="rId1"/></sheets>
<definedNames><definedName name="_xlnm._FilterDatabase" localSheetId="0" hidden="1">'{quoted}'!{range}</definedName></definedNames></workbook>"#
        );
        let styles = format!(
            r#"<styleSheet xmlns="{SCHEMAS}/spreadsheetml/2006/main">{STYLES}</styleSheet>"#
        );
        let of_workbook = [
            ("worksheet", "worksheets/sheet1.xml"),
            ("styles", "styles.xml"),
        ];
        [
            ("[Content_Types].xml", types),
            (
                "_rels/.rels",
                links(&[("officeDocument", "xl/workbook.xml")]),
            ),
            ("xl/workbook.xml", workbook),
            ("xl/_rels/workbook.xml.rels", links(&of_workbook)),
            ("xl/styles.xml", styles),
        ]
    }
}

/// Each with its kind and its target.
fn links(links: &[(&str, &str)]) -> String {
    let mut xml = format!(r#"<Relationships xmlns="{SCHEMAS}/package/2006/relationships">"#);
    for (id, (kind, target)) in (1..).zip(links) {
        xml += &format!(
            r#"<Relationship Id="rId{id}" Type="{SCHEMAS}/officeDocument/2006/relationships/{kind}" Target="{target}"/>"#
        );
    }
    xml + "</Relationships>"
}

/// The name of an .ods sheet may be one that Excel forbids.
fn suits_excel(name: &str) -> bool {
    (1..=LONGEST_NAME).contains(&name.encode_utf16().count())
        && !name.contains(['*', '?', ':', '[', ']', '\\', '/'])
        && name.trim_matches('\'') == name
}

fn too_large(line: u64) -> io::Error {
    io::Error::other(format!(
        "line {line}: .xlsx holds at most 1,048,576 rows and 16,384 columns; write CSV instead"
    ))
}
