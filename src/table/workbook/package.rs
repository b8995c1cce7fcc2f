//! The zip archive around a workbook, and how the parts of an .xlsx file hang together.

use std::io::{BufRead, BufReader, Cursor, Seek, Write};
use std::sync::Arc;

use zip::{ZipArchive, ZipWriter};

use crate::table::error::TableError;
use crate::table::xml::{XmlElement, XmlStream};

/// The elements of a sheet that say nothing beyond its values.
const PLAIN_ELEMENTS: [&str; 20] = [
    "worksheet",
    "sheetPr",
    "outlinePr",
    "pageSetUpPr",
    "dimension",
    "sheetViews",
    "sheetView",
    "selection",
    "pane",
    "sheetFormatPr",
    "cols",
    "col",
    "sheetData",
    "row",
    "c",
    "v",
    "is",
    "t",
    "autoFilter",
    "pageMargins",
];
/// The date in a workbook that we wrote, until another program saves it.
const OUR_DATE: &str = "2000-01-01T";

#[derive(Clone)]
pub(super) struct Archive(pub(super) ZipArchive<Cursor<Arc<[u8]>>>);

pub(super) enum Contents {
    Excel,
    OpenDocument,
    Other(&'static str),
}

/// An .xlsx file, and the sheet of it that is read.
#[derive(Clone)]
pub(crate) struct XlsxPackage {
    pub(super) archive: Archive,
    pub(super) workbook_part: String,
    pub(super) sheet_part: String,
}

/// A part's reference to another.
pub(super) struct PartLink {
    id: String,
    /// The last word of its type, such as `table`.
    pub(super) kind: String,
    pub(super) part: String,
}

/// A file, or memory.
pub(super) trait Medium: Write + Seek {}

impl<T: Write + Seek> Medium for T {}

/// One type for every medium, since the writer takes seconds to compile.
pub(super) fn packer(medium: &mut dyn Medium) -> ZipWriter<&mut dyn Medium> {
    ZipWriter::new(medium)
}

pub(super) fn damaged() -> TableError {
    TableError::workbook("it is damaged, has a password, or is not .xlsx, .xls or .ods")
}

impl Archive {
    pub(super) fn open(bytes: &Arc<[u8]>) -> Result<Self, TableError> {
        ZipArchive::new(Cursor::new(bytes.clone()))
            .map(Self)
            .map_err(|_| damaged())
    }

    pub(super) fn contents(&self) -> Contents {
        let has = |start: &str| self.names().any(|name| name.starts_with(start));
        if has("content.xml") {
            Contents::OpenDocument
        } else if has("word/") {
            Contents::Other("a Word document")
        } else if has("ppt/") {
            Contents::Other("a PowerPoint presentation")
        } else if has("xl/") || has("[content_types].xml") {
            Contents::Excel
        } else if has("encrypted-package") {
            Contents::Other("an OpenDocument file with a password")
        } else if has("collection.anki") {
            Contents::Other("an Anki package")
        } else {
            Contents::Other("a zip archive without a workbook")
        }
    }

    /// In small letters and with `/`, as some programs deviate in both.
    pub(super) fn names(&self) -> impl Iterator<Item = String> {
        self.0.file_names_raw().map(|name| {
            String::from_utf8_lossy(name)
                .to_lowercase()
                .replace('\\', "/")
        })
    }

    pub(super) fn part(&mut self, name: &str) -> Result<impl BufRead + use<'_>, TableError> {
        let index = self
            .names()
            .position(|known| known == name)
            .ok_or_else(damaged)?;
        self.0
            .by_index(index)
            .map(BufReader::new)
            .map_err(|_| damaged())
    }

    pub(super) fn xml(
        &mut self,
        name: &str,
    ) -> Result<XmlStream<impl BufRead + use<'_>>, TableError> {
        self.part(name).map(XmlStream::new)
    }

    /// The elements of a part that have this name. A part that cannot be read has none.
    pub(super) fn elements(&mut self, part: &str, name: &str) -> Vec<XmlElement> {
        let mut found = Vec::new();
        if let Ok(mut xml) = self.xml(part) {
            while let Ok(Some(tag)) = xml.next_tag() {
                if tag.name == name {
                    found.extend(xml.fill(tag));
                }
            }
        }
        found
    }

    /// The references of a part, or with an empty name those of the archive.
    pub(super) fn links(&mut self, part: &str) -> Vec<PartLink> {
        let (folder, file) = part.split_at(part.rfind('/').map_or(0, |at| at + 1));
        let link = |element: &XmlElement| {
            Some(PartLink {
                id: element.get("Id")?.into(),
                kind: element.get("Type")?.rsplit('/').next()?.into(),
                part: resolve(folder, &element.get("Target")?.to_lowercase()),
            })
        };
        let listed = self.elements(&format!("{folder}_rels/{file}.rels"), "Relationship");
        listed.iter().filter_map(link).collect()
    }

    /// Whether a part can be read, and all its start tags pass `test`.
    fn has_only(&mut self, part: &str, test: impl Fn(&XmlElement) -> bool) -> bool {
        let Ok(mut xml) = self.xml(part) else {
            return false;
        };
        loop {
            match xml.next_tag() {
                Ok(Some(tag)) if test(&tag) => {}
                other => return matches!(other, Ok(None)),
            }
        }
    }
}

fn resolve(folder: &str, target: &str) -> String {
    let start = if target.starts_with('/') { "" } else { folder };
    let mut steps = Vec::new();
    for step in start.split('/').chain(target.split('/')) {
        match step {
            "" | "." => {}
            ".." => drop(steps.pop()),
            _ => steps.push(step),
        }
    }
    steps.join("/")
}

impl XlsxPackage {
    /// `None` for the binary .xlsb.
    pub(super) fn new(mut archive: Archive, sheet_name: &str) -> Option<Self> {
        let workbook_part = archive
            .links("")
            .into_iter()
            .find(|link| link.kind == "officeDocument")?
            .part;
        let sheets = archive.elements(&workbook_part, "sheet");
        let id = sheets
            .iter()
            .find(|sheet| sheet.get("name") == Some(sheet_name))?
            .get("id")?;
        let sheet_part = archive
            .links(&workbook_part)
            .into_iter()
            .find(|link| link.id == id)?
            .part;
        Some(Self {
            archive,
            workbook_part,
            sheet_part,
        })
    }

    /// The extension without which Excel does not open the file.
    pub(crate) fn extension(&self) -> &'static str {
        let types = self
            .archive
            .clone()
            .elements("[content_types].xml", "Override");
        let has = |mark| {
            types
                .iter()
                .filter_map(|known| known.get("ContentType"))
                .any(|name| name.contains(mark))
        };
        if has("macroEnabled.main") {
            "xlsm"
        } else if has("template.main") {
            "xltx"
        } else {
            "xlsx"
        }
    }

    /// Whether a new workbook of the sheet's text would lose nothing.
    pub(crate) fn is_plain(&self) -> bool {
        let mut archive = self.archive.clone();
        let dates = archive.elements("docprops/core.xml", "modified");
        let is_ours = dates
            .iter()
            .any(|date| date.text(|_| None).starts_with(OUR_DATE));
        let is_plain = |tag: &XmlElement| {
            let is_styled = tag.name == "col" || tag.get("s").is_some_and(|style| style != "0");
            let is_hidden = matches!(tag.get("hidden"), Some("1" | "true"));
            PLAIN_ELEMENTS.contains(&tag.name.as_str()) && !is_hidden && (is_ours || !is_styled)
        };
        let mut strings = archive.links(&self.workbook_part);
        strings.retain(|link| link.kind == "sharedStrings");
        self.extension() == "xlsx"
            && archive.elements(&self.workbook_part, "sheet").len() == 1
            && archive.links(&self.sheet_part).is_empty()
            && archive.has_only(&self.sheet_part, is_plain)
            && strings
                .iter()
                .all(|link| archive.has_only(&link.part, |tag| tag.name != "r"))
    }
}
