//! The review page: one HTML file that holds its style, its script and the annotated rows.
//!
//! The rows are JSON in inert `<script>` elements, two for each batch. The page parses the cells
//! at once, and tokens and trees only for the rows that it shows. `page/data.js` describes both.

mod json;

use std::io::{self, Write};

use serde_json::json;

use crate::annotate::{Class, Status};
use crate::lexicon::{AnnotatedRow, Cells, Column, Lexicon};
use crate::table::{Dialect, Placement, Row};

const HTML: &str = include_str!("page/index.html");
const STYLE: &str = concat!(
    include_str!("page/base.css"),
    include_str!("page/charts.css"),
    include_str!("page/list.css"),
    include_str!("page/details.css"),
    include_str!("page/narrow.css"),
);
/// ES modules, each after those that it imports.
const MODULES: [&str; 10] = [
    include_str!("page/dom.js"),
    include_str!("page/data.js"),
    include_str!("page/reviews.js"),
    include_str!("page/cells.js"),
    include_str!("page/download.js"),
    include_str!("page/charts.js"),
    include_str!("page/tree.js"),
    include_str!("page/details.js"),
    include_str!("page/list.js"),
    include_str!("page/main.js"),
];
const STYLE_SLOT: &str = "<!-- styles -->";
const SCRIPT_SLOT: &str = "<!-- data and scripts -->";

pub(crate) struct ReviewPage<'a> {
    lexicon: &'a Lexicon,
    placement: Placement,
}

/// The rows of one batch, as the elements of two JSON arrays.
#[derive(Default)]
pub(crate) struct ReviewChunk {
    rows: Vec<u8>,
    analyses: Vec<u8>,
    cells: Cells,
}

impl<'a> ReviewPage<'a> {
    pub(crate) fn new(lexicon: &'a Lexicon) -> Self {
        Self {
            lexicon,
            placement: lexicon.placement(),
        }
    }

    /// Writes all that comes before the rows. `csv` is the dialect of the corrected file.
    pub(crate) fn write_start(
        &self,
        out: &mut impl Write,
        name: &str,
        csv: Dialect,
    ) -> io::Result<()> {
        let title = self
            .lexicon
            .table
            .title()
            .map(|row| row.cells().collect::<Vec<_>>());
        let mut sides = vec![self.side(
            0,
            &self.lexicon.table.names.own.language,
            self.lexicon.phrase_column,
        )];
        sides.extend(
            self.lexicon
                .translation
                .iter()
                .map(|side| self.side(1, side.language(), side.column)),
        );
        let pairing = self
            .lexicon
            .translation
            .as_ref()
            .and(self.placement.position_of(2 * Column::ALL.len()));
        let layout = json!({
            "name": name,
            "title": title.collect::<Vec<_>>(),
            "header": self.placement.names(),
            "delimiter": csv.delimiter.map(char::from),
            "sides": sides,
            "pairingColumn": pairing,
            "classes": Class::ALL,
            "statuses": Status::ALL,
        });
        let mut encoded = Vec::new();
        json::append(&mut encoded, &layout)?;
        let style = format!("<style>\n{STYLE}</style>");
        out.write_all(around_script().0.replace(STYLE_SLOT, &style).as_bytes())?;
        write_data(out, "layout", &[&encoded])
    }

    fn side(&self, number: usize, language: &str, phrase_column: usize) -> serde_json::Value {
        let mut columns = serde_json::Map::new();
        for (index, column) in (number * Column::ALL.len()..).zip(Column::ALL) {
            columns.insert(
                column.name().into(),
                json!(self.placement.position_of(index)),
            );
        }
        json!({ "language": language, "phraseColumn": phrase_column, "columns": columns })
    }

    pub(crate) fn push(
        &self,
        row: Row,
        annotated: &AnnotatedRow,
        chunk: &mut ReviewChunk,
    ) -> io::Result<()> {
        if !chunk.rows.is_empty() {
            chunk.rows.push(b',');
            chunk.analyses.push(b',');
        }
        let cells = self
            .placement
            .cells(row, annotated.cells(&mut chunk.cells))
            .map(|(cell, _)| cell);
        json::append(&mut chunk.rows, &(row.line(), cells.collect::<Vec<_>>()))?;
        let own = annotated
            .phrases
            .iter()
            .map(|phrase| json::analysis(phrase, 0));
        let translations = annotated
            .translations
            .iter()
            .map(|phrase| json::analysis(phrase, 1));
        json::append(
            &mut chunk.analyses,
            &own.chain(translations).collect::<Vec<_>>(),
        )
    }

    /// Writes the modules as one, which needs no imports, and closes the page.
    pub(crate) fn write_end(&self, out: &mut impl Write) -> io::Result<()> {
        writeln!(out, r#"<script type="module">"#)?;
        let mut is_import = false;
        for line in MODULES.iter().flat_map(|module| module.lines()) {
            is_import |= line.starts_with("import ");
            if !is_import {
                writeln!(out, "{line}")?;
            }
            is_import &= !line.ends_with(';');
        }
        write!(out, "</script>{}", around_script().1)
    }
}

impl ReviewChunk {
    pub(crate) fn write_to(&self, out: &mut impl Write) -> io::Result<()> {
        write_data(out, "rows", &[b"[", &self.rows, b"]"])?;
        write_data(out, "analyses", &[b"[", &self.analyses, b"]"])
    }
}

fn around_script() -> (&'static str, &'static str) {
    HTML.split_once(SCRIPT_SLOT)
        .expect("index.html has a slot for the script")
}

fn write_data(out: &mut impl Write, kind: &str, json: &[&[u8]]) -> io::Result<()> {
    write!(
        out,
        r#"<script type="application/json" data-kind="{kind}">"#
    )?;
    json.iter().try_for_each(|part| out.write_all(part))?;
    writeln!(out, "</script>")
}
