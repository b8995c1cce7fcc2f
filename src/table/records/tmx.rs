//! TMX. A translation unit is a row.

use std::io::BufRead;

use super::record::{Record, has_codes, language_of, snake_case, without_codes};
use super::spool::Spool;
use crate::table::error::TableError;
use crate::table::xml::{XmlElement, XmlStream};

pub(super) fn read(xml: &mut XmlStream<impl BufRead>, spool: &mut Spool) -> Result<(), TableError> {
    while let Some(tag) = xml.next_tag()? {
        if tag.name != "tu" {
            continue;
        }
        let unit = xml.fill(tag)?;
        let mut record = Record::default();
        record.id(unit.get("tuid").unwrap_or_default());
        add_remarks(&unit, "", &mut record);
        for variant in unit.children_named("tuv") {
            let language = language_of(variant)?;
            for segment in variant.children_named("seg") {
                record.terms(&language, &without_codes(segment));
                if has_codes(segment) {
                    spool.leave_out(segment.line, "a segment's formatting codes are");
                }
            }
            add_remarks(variant, &format!("{language}_"), &mut record);
        }
        spool.push(unit.line, record)?;
    }
    Ok(())
}

/// Notes, and properties by their type.
fn add_remarks(element: &XmlElement, prefix: &str, record: &mut Record) {
    for child in element.children() {
        let name = match child.name.as_str() {
            "note" => "note".into(),
            "prop" => format!("prop_{}", snake_case(child.get("type").unwrap_or_default())),
            _ => continue,
        };
        record.detail(&format!("{prefix}{name}"), without_codes(child).trim());
    }
}
