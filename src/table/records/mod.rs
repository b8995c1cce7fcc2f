//! Files whose entries are not rows: termbases, translation memories, catalogues and dictionaries.
//!
//! Each reader streams its file into a spool, because any entry may bring a new column.

mod dix;
mod json_lines;
mod po;
mod record;
mod spool;
mod tbx;
mod tmx;

use super::column_names::ColumnNames;
use super::error::TableError;
use super::file_kind::StructuredText;
use super::text::TextStream;
use super::xml::XmlStream;
use spool::Spool;
pub(super) use spool::SpooledRows;

/// Reads the whole of `text`. The name of the file may tell its languages.
pub(super) fn read(
    structure: StructuredText,
    text: &mut TextStream,
    file_name: &str,
    names: &ColumnNames,
) -> Result<SpooledRows, TableError> {
    let mut spool = Spool::new();
    let kind = match structure {
        StructuredText::Xml => read_xml(text, file_name, names, &mut spool)?,
        StructuredText::Po => po::read(text, names, &mut spool).map(|()| "a gettext catalogue")?,
        StructuredText::JsonLines => {
            json_lines::read(text, names, &mut spool).map(|()| "a JSON Lines file")?
        }
    };
    spool.finish(kind)
}

fn read_xml(
    text: &mut TextStream,
    file_name: &str,
    names: &ColumnNames,
    spool: &mut Spool,
) -> Result<&'static str, TableError> {
    let mut xml = XmlStream::new(text);
    let root = xml.next_tag()?.map(|root| root.name).unwrap_or_default();
    match root.to_lowercase().as_str() {
        "martif" | "tbx" => tbx::read(&mut xml, spool).map(|()| "a TBX termbase"),
        "tmx" => tmx::read(&mut xml, spool).map(|()| "a TMX translation memory"),
        "dictionary" => {
            dix::read(&mut xml, file_name, names, spool).map(|()| "an Apertium dictionary")
        }
        "html" => Err(TableError::not_a_lexicon("an HTML page")),
        _ => Err(TableError::not_a_lexicon(format!(
            "XML with the root <{root:.40}>"
        ))),
    }
}
