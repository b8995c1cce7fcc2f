//! Reads the sheets of an OpenDocument spreadsheet.
//!
//! calamine is not used here: it fills the whole area that the cells span, knows no merged cells,
//! and refuses files without a `mimetype`.

use super::choice::is_needed;
use super::grid::{MergedArea, SheetCells, clock_time, moment};
use super::package::Archive;
use super::sheet::Sheet;
use crate::table::error::TableError;
use crate::table::options::ReadOptions;
use crate::table::xml::XmlElement;

/// The longest run of spaces that is spelt out.
const MAX_SPACES: u32 = 100;

#[derive(Default)]
struct OdsTable {
    name: String,
    is_visible: bool,
    is_needed: bool,
    grid: SheetCells,
    next_row: u32,
}

pub(super) fn sheets(
    archive: &mut Archive,
    options: &ReadOptions,
) -> Result<Vec<Sheet>, TableError> {
    let mut xml = archive.xml("content.xml")?;
    let mut tables: Vec<OdsTable> = Vec::new();
    let (mut hidden_styles, mut is_in_body) = (Vec::new(), false);
    while let Some(tag) = xml.next_tag().map_err(TableError::workbook)? {
        match (tag.name.as_str(), tables.last_mut()) {
            ("style", _) => {
                let style = xml.fill(tag).map_err(TableError::workbook)?;
                if style
                    .children_named("table-properties")
                    .any(|table| table.get("display") == Some("false"))
                {
                    hidden_styles.push(style.get("name").unwrap_or_default().to_owned());
                }
            }
            ("text" | "presentation" | "drawing", None) if is_in_body => {
                return Err(TableError::not_a_lexicon(
                    "an OpenDocument text or presentation",
                ));
            }
            ("body", _) => is_in_body = true,
            ("spreadsheet", _) => is_in_body = false,
            ("table", _) => {
                let name = tag.get("name").unwrap_or_default().to_owned();
                // A table without a name only caches linked data.
                let is_visible = !name.is_empty()
                    && !hidden_styles
                        .iter()
                        .any(|style| Some(style.as_str()) == tag.get("style-name"));
                let is_needed = is_needed(&name, tables.len(), is_visible, options);
                tables.push(OdsTable {
                    name,
                    is_visible,
                    is_needed,
                    ..OdsTable::default()
                });
            }
            ("table-row", Some(table)) if table.is_needed => {
                table.add_row(&xml.fill(tag).map_err(TableError::workbook)?)?
            }
            _ => {}
        }
    }
    let sheet = |(index, table): (usize, OdsTable)| {
        Sheet::new(table.name, index, table.is_visible, table.grid)
    };
    Ok(tables.into_iter().enumerate().map(sheet).collect())
}

impl OdsTable {
    fn add_row(&mut self, cells: &XmlElement) -> Result<(), TableError> {
        let (row, height) = (self.next_row, count(cells, "number-rows-repeated"));
        let mut column: u32 = 0;
        for cell in cells
            .children()
            .filter(|cell| cell.name.ends_with("table-cell"))
        {
            let width = count(cell, "number-columns-repeated");
            let text = text_of(cell);
            if !text.is_empty() {
                self.grid.fill(row, column, height, width, &text)?;
                let (rows, columns) = (
                    count(cell, "number-rows-spanned"),
                    count(cell, "number-columns-spanned"),
                );
                if rows > 1 || columns > 1 {
                    self.grid.merged.push(MergedArea {
                        rows: row..=row.saturating_add(rows - 1),
                        columns: column..=column.saturating_add(columns - 1),
                    });
                }
            }
            column = column.saturating_add(width);
        }
        self.next_row = row.saturating_add(height);
        Ok(())
    }
}

fn count(element: &XmlElement, attribute: &str) -> u32 {
    element
        .get(attribute)
        .and_then(|number| number.parse().ok())
        .unwrap_or(1)
        .max(1)
}

/// The value without its display format, spelt as for Excel's formats.
fn text_of(cell: &XmlElement) -> String {
    let value = match cell.get("value-type") {
        Some("float" | "percentage" | "currency") => cell
            .get("value")
            .and_then(|number| Some(number.parse::<f64>().ok()?.to_string())),
        Some("boolean") => cell.get("boolean-value").map(str::to_uppercase),
        Some("date") => cell.get("date-value").map(moment),
        Some("time") => cell.get("time-value").and_then(duration),
        _ => None,
    };
    if let Some(value) = value {
        return value;
    }
    let paragraphs: Vec<String> = cell
        .children_named("p")
        .map(|paragraph| paragraph.text(stand_in))
        .collect();
    match (cell.get("string-value"), cell.get("formula")) {
        _ if !paragraphs.is_empty() => paragraphs.join("\n"),
        (Some(text), _) => text.into(),
        // The formula was never calculated.
        (None, Some(formula)) => formula.trim_start_matches("of:").into(),
        (None, None) => String::new(),
    }
}

fn stand_in(element: &XmlElement) -> Option<String> {
    match element.name.as_str() {
        "s" => Some(" ".repeat(count(element, "c").min(MAX_SPACES) as usize)),
        "tab" => Some("\t".into()),
        "line-break" => Some("\n".into()),
        "annotation" => Some(String::new()),
        _ => None,
    }
}

/// `14:30:00` for `PT14H30M00S`.
fn duration(iso_8601: &str) -> Option<String> {
    let (sign, amounts) = iso_8601.split_once('P')?;
    let mut rest = amounts;
    let mut seconds = 0.0;
    for (unit, length) in [('D', 86_400.0), ('H', 3600.0), ('M', 60.0), ('S', 1.0)] {
        if let Some((amount, after)) = rest.split_once(unit) {
            seconds += length * amount.trim_start_matches('T').parse::<f64>().ok()?;
            rest = after;
        }
    }
    Some(format!("{sign}{}", clock_time(seconds)))
}
