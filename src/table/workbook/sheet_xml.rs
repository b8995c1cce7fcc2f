//! Copies the XML of a sheet, and puts new cells into its rows.

use std::io::{self, BufRead, Write};
use std::ops::Range;

use quick_xml::Writer;
use quick_xml::events::{BytesStart, Event};

use super::xml_edit::{
    COLUMN_WIDTH, attribute, closes, column_letters, column_of, number, opening, prefix_of,
    rewrite, set_attribute, stored_text, widen,
};
use crate::table::rows::{Row, Rows};

/// What goes into a sheet. Columns count from 0.
pub(super) struct NewCells {
    /// The columns that are written, from left to right.
    pub(super) columns: Vec<usize>,
    /// Those of them that the table did not have.
    pub(super) appended: Range<usize>,
    /// One cell for each of `columns`. A row's line is its number in the sheet.
    pub(super) rows: Rows,
    pub(super) header_line: Option<u64>,
}

/// A cell of the input, as it was written.
struct StoredCell {
    column: usize,
    style: Option<String>,
    has_value: bool,
    has_formula: bool,
    xml: Writer<Vec<u8>>,
}

struct SheetEditor<'a> {
    new: &'a NewCells,
    prefix: String,
    /// The `<col>` elements, which wait until all are known.
    widths: Vec<BytesStart<'static>>,
    is_in_data: bool,
    line: u64,
    /// The cells of the open row, which wait for its end.
    cells: Vec<StoredCell>,
    is_in_cell: bool,
}

pub(super) fn copy(source: impl BufRead, output: impl Write, new: &NewCells) -> io::Result<()> {
    let mut editor = SheetEditor {
        new,
        prefix: String::new(),
        widths: Vec::new(),
        is_in_data: false,
        line: 0,
        cells: Vec::new(),
        is_in_cell: false,
    };
    rewrite(source, output, |event, writer| match editor.is_in_data {
        true => editor.edit_data(event, writer),
        false => editor.edit_settings(event, writer),
    })
}

impl SheetEditor<'_> {
    fn edit_settings(
        &mut self,
        mut event: Event,
        writer: &mut Writer<impl Write>,
    ) -> io::Result<()> {
        let Range { start, end } = self.new.appended;
        if let Some(tag) = opening(&mut event, "col") {
            self.widths.push(BytesStart::to_owned(tag));
            return Ok(());
        }
        if opening(&mut event, "cols").is_some() || closes(&event, "cols") || closes(&event, "col")
        {
            return Ok(());
        }
        if let Some(tag) = opening(&mut event, "sheetData") {
            self.prefix = prefix_of(tag);
            self.is_in_data = matches!(event, Event::Start(_));
            self.write_widths(writer)?;
        } else if let Some(tag) = opening(&mut event, "dimension") {
            widen(tag, ..end, end - 1);
        } else if let Some(tag) = opening(&mut event, "autoFilter") {
            // Sorting by a filter that ends before the new cells would part them from their rows.
            widen(tag, ..start, end - 1);
        }
        writer.write_event(event)
    }

    /// Gives the appended columns a width, and shows them if the unused columns were hidden.
    fn write_widths(&self, writer: &mut Writer<impl Write>) -> io::Result<()> {
        let (prefix, Range { start, end }) = (&self.prefix, self.new.appended.clone());
        if self.widths.is_empty() && start == end {
            return Ok(());
        }
        write!(writer.get_mut(), "<{prefix}cols>")?;
        if start == end {
            self.write_widths_within(1, usize::MAX, writer)?;
        } else {
            self.write_widths_within(1, start, writer)?;
            write!(
                writer.get_mut(),
                r#"<{prefix}col min="{}" max="{end}" width="{COLUMN_WIDTH}" customWidth="1"/>"#,
                start + 1
            )?;
            self.write_widths_within(end + 1, usize::MAX, writer)?;
        }
        write!(writer.get_mut(), "</{prefix}cols>")
    }

    /// `first` and `last` count from 1, as in `<col>`.
    fn write_widths_within(
        &self,
        first: usize,
        last: usize,
        writer: &mut Writer<impl Write>,
    ) -> io::Result<()> {
        for tag in &self.widths {
            let min = number(tag, "min").unwrap_or(1);
            let (min, max) = (min.max(first), number(tag, "max").unwrap_or(min).min(last));
            if min <= max {
                let mut tag = tag.clone();
                set_attribute(&mut tag, "min", Some(&min.to_string()));
                set_attribute(&mut tag, "max", Some(&max.to_string()));
                writer.write_event(Event::Empty(tag))?;
            }
        }
        Ok(())
    }

    fn edit_data(&mut self, mut event: Event, writer: &mut Writer<impl Write>) -> io::Result<()> {
        if !self.is_in_cell
            && let Some(tag) = opening(&mut event, "c")
        {
            self.open_cell(tag);
            self.is_in_cell = true;
        }
        if self.is_in_cell
            && let Some(cell) = self.cells.last_mut()
        {
            cell.has_formula |= opening(&mut event, "f").is_some();
            cell.has_value |= cell.has_formula
                || matches!(&event, Event::Text(text) if !text.trim().is_empty())
                || matches!(event, Event::GeneralRef(_) | Event::CData(_));
            self.is_in_cell = !closes(&event, "c")
                && !matches!(&event, Event::Empty(tag) if tag.local_name().into_inner() == "c");
            return cell.xml.write_event(event);
        }
        if !matches!(event, Event::Text(_) | Event::Comment(_)) && !self.cells.is_empty() {
            self.write_cells(writer.get_mut())?;
        }
        if let Some(tag) = opening(&mut event, "row") {
            self.line = number(tag, "r").map_or(self.line + 1, |line| line as u64);
            // A hint at the row's width, which no longer holds.
            set_attribute(tag, "spans", None);
        }
        self.is_in_data = !closes(&event, "sheetData");
        writer.write_event(event)
    }

    fn open_cell(&mut self, tag: &mut BytesStart) {
        let named = attribute(tag, "r").and_then(|reference| column_of(&reference));
        let column = named.unwrap_or(self.cells.last().map_or(0, |previous| previous.column + 1));
        if named.is_none() {
            set_attribute(tag, "r", Some(&self.reference(column)));
        }
        self.cells.push(StoredCell {
            column,
            style: attribute(tag, "s"),
            has_value: false,
            has_formula: false,
            xml: Writer::new(Vec::new()),
        });
    }

    fn reference(&self, column: usize) -> String {
        format!("{}{}", column_letters(column), self.line)
    }

    /// Writes the open row's cells with the new ones among them. A row without text gets none.
    fn write_cells(&mut self, output: &mut impl Write) -> io::Result<()> {
        let cells = std::mem::take(&mut self.cells);
        let texts = self
            .new
            .rows
            .at_line(self.line)
            .filter(|_| cells.iter().any(|cell| cell.has_value));
        // New names look like the last of the user's.
        let last_name = cells
            .iter()
            .rfind(|cell| cell.has_value && cell.column < self.new.appended.start);
        let name_style = last_name
            .filter(|_| self.new.header_line == Some(self.line))
            .and_then(|cell| cell.style.as_deref());
        let mut old = cells.iter().peekable();
        for (column, text) in self
            .new
            .columns
            .iter()
            .zip(texts.into_iter().flat_map(Row::cells))
        {
            while let Some(cell) = old.next_if(|cell| cell.column < *column) {
                output.write_all(cell.xml.get_ref())?;
            }
            let replaced = old.next_if(|cell| cell.column == *column);
            let is_appended = self.new.appended.contains(column);
            if replaced.is_some_and(|cell| cell.has_formula || (cell.has_value && is_appended)) {
                return Err(io::Error::other(format!(
                    "cell {} of the workbook holds a formula or value that a new cell would replace; move it, or write CSV",
                    self.reference(*column)
                )));
            }
            let style = name_style
                .filter(|_| is_appended)
                .or(replaced.and_then(|cell| cell.style.as_deref()));
            self.write_cell(*column, style, text, output)?;
        }
        old.try_for_each(|cell| output.write_all(cell.xml.get_ref()))
    }

    fn write_cell(
        &self,
        column: usize,
        style: Option<&str>,
        text: &str,
        output: &mut impl Write,
    ) -> io::Result<()> {
        let (x, reference) = (&self.prefix, self.reference(column));
        let style = style.map(|style| format!(r#" s="{style}""#));
        match (text, style) {
            ("", None) => Ok(()),
            ("", Some(style)) => write!(output, r#"<{x}c r="{reference}"{style}/>"#),
            (_, style) => write!(
                output,
                r#"<{x}c r="{reference}"{} t="inlineStr"><{x}is><{x}t xml:space="preserve">{}</{x}t></{x}is></{x}c>"#,
                style.unwrap_or_default(),
                stored_text(text)
            ),
        }
    }
}
