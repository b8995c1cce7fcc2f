//! TBX of 2008 and 2019. A concept is a row, and `;` parts the terms of a language.

use std::io::BufRead;

use foldhash::HashSet;

use super::record::{Record, TERM_SEPARATOR, language_of, snake_case, without_codes};
use super::spool::Spool;
use crate::phrase::split_cell;
use crate::table::error::TableError;
use crate::table::plain_text::plain_text;
use crate::table::xml::{XmlElement, XmlStream};

/// Elements whose `type` says what they hold.
const TYPED: [&str; 8] = [
    "termNote",
    "descrip",
    "descripNote",
    "admin",
    "adminNote",
    "termCompList",
    "ref",
    "xref",
];
/// Short column names for the usual data categories.
const COLUMNS: [(&str, &str); 10] = [
    ("partOfSpeech", "pos"),
    ("grammaticalGender", "gender"),
    ("grammaticalNumber", "number"),
    ("administrativeStatus", "status"),
    ("normativeAuthorization", "status"),
    ("descrip", "definition"),
    ("geographicalUsage", "region"),
    ("subjectField", "subject"),
    ("source", "reference"),
    ("transacGrp", "history"),
];
const TERM: &str = "term";

/// The terms of one language in a concept, each as a record of its own.
struct LanguageSection {
    tag: String,
    terms: Vec<Record>,
    shared: Record,
}

pub(super) fn read(xml: &mut XmlStream<impl BufRead>, spool: &mut Spool) -> Result<(), TableError> {
    while let Some(tag) = xml.next_tag()? {
        if matches!(tag.name.as_str(), "termEntry" | "conceptEntry") {
            let entry = xml.fill(tag)?;
            spool.push(entry.line, concept(&entry)?)?;
        }
    }
    Ok(())
}

fn concept(entry: &XmlElement) -> Result<Record, TableError> {
    let mut record = Record::default();
    record.id(entry.get("id").unwrap_or_default());
    let mut sections: Vec<LanguageSection> = Vec::new();
    for child in entry.children() {
        if !matches!(child.name.as_str(), "langSet" | "langSec") {
            collect(child, &mut record);
            continue;
        }
        let tag = language_of(child)?;
        match sections.iter_mut().find(|section| section.tag == tag) {
            Some(section) => section.read(child),
            None => {
                let mut section = LanguageSection {
                    tag,
                    terms: Vec::new(),
                    shared: Record::default(),
                };
                section.read(child);
                sections.push(section);
            }
        }
    }
    sections
        .iter()
        .for_each(|section| section.add_to(&mut record));
    Ok(record)
}

impl LanguageSection {
    fn read(&mut self, element: &XmlElement) {
        for child in element.children() {
            if !matches!(child.name.as_str(), "tig" | "ntig" | "termSec" | TERM) {
                collect(child, &mut self.shared);
                continue;
            }
            let mut term = Record::default();
            term.detail(
                "id",
                child
                    .get("id")
                    .filter(|_| child.name != TERM)
                    .unwrap_or_default(),
            );
            if child.name == TERM {
                collect(child, &mut term);
            } else {
                child.children().for_each(|part| collect(part, &mut term));
            }
            // What is said of an empty term must not pass for its neighbour's.
            if term.get(TERM).is_empty() {
                term.fields
                    .iter()
                    .for_each(|field| self.shared.detail(&field.name, &field.text));
            } else {
                self.terms.push(term);
            }
        }
    }

    fn add_to(&self, record: &mut Record) {
        let terms: Vec<&str> = self.terms.iter().map(|term| term.get(TERM)).collect();
        record.terms(&self.tag, &terms.join(TERM_SEPARATOR));
        let mut done = HashSet::from_iter([TERM]);
        for field in self.terms.iter().flat_map(|term| &term.fields) {
            if done.insert(field.name.as_str()) {
                record.detail(
                    &format!("{}_{}", self.tag, field.name),
                    &self.values(&field.name),
                );
            }
        }
        for field in &self.shared.fields {
            record.detail(&format!("{}_{}", self.tag, field.name), &field.text);
        }
    }

    /// One value for each phrase of the terms' cell, so that the nth belongs to the nth.
    fn values(&self, name: &str) -> String {
        let mut values = Vec::new();
        for term in &self.terms {
            values.extend(
                split_cell(&plain_text(term.get(TERM)))
                    .iter()
                    .map(|_| term.get(name)),
            );
        }
        values.join(TERM_SEPARATOR)
    }
}

/// Adds what `element` says, or what the members of a group say.
fn collect(element: &XmlElement, record: &mut Record) {
    let name = element.name.as_str();
    if name.ends_with("Grp") && name != "transacGrp" {
        return element
            .children()
            .for_each(|member| collect(member, record));
    }
    let category = element
        .get("type")
        .filter(|_| TYPED.contains(&name))
        .unwrap_or(name);
    let column = match COLUMNS
        .iter()
        .find(|(known, _)| known.eq_ignore_ascii_case(category))
    {
        Some((_, column)) => (*column).to_owned(),
        None if name != TERM && snake_case(category) == TERM => snake_case(name),
        None => snake_case(category),
    };
    let mut text = match name {
        "transacGrp" | "termCompList" => element
            .children()
            .map(|part| without_codes(part) + " ")
            .collect(),
        _ => without_codes(element),
    };
    if let Some(target) = element
        .get("target")
        .filter(|target| text.trim() != *target)
    {
        text = format!("{text} {target}");
    }
    // The line breaks in a termbase only lay out its XML.
    record.detail(
        &column,
        &text.split_ascii_whitespace().collect::<Vec<_>>().join(" "),
    );
    if name == TERM {
        record.detail("id", element.get("id").unwrap_or_default());
    }
}
