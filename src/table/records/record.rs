//! One entry of a structured file, as named cells.

use foldhash::HashMap;

use crate::table::error::TableError;
use crate::table::xml::XmlElement;

/// Between the terms of a language, and between their values: the `;` of dictionary notation.
pub(super) const TERM_SEPARATOR: &str = "; ";
/// Between several values of one kind, such as two notes.
pub(super) const VALUE_SEPARATOR: &str = " | ";
/// The inline elements of TMX and TBX that hold a document's own formatting codes.
const INLINE_CODES: [&str; 5] = ["bpt", "ept", "it", "ph", "ut"];

/// What a column holds. Columns come in this order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum FieldKind {
    Id,
    Terms,
    Detail,
}

pub(super) struct RecordField {
    pub(super) name: String,
    pub(super) kind: FieldKind,
    pub(super) text: String,
}

#[derive(Default)]
pub(super) struct Record {
    pub(super) fields: Vec<RecordField>,
    positions: HashMap<String, usize>,
}

impl Record {
    pub(super) fn id(&mut self, text: &str) {
        if !text.is_empty() {
            self.add("id", FieldKind::Id, text);
        }
    }

    /// Makes the column even if `text` is empty, since a missing translation is worth seeing.
    pub(super) fn terms(&mut self, name: &str, text: &str) {
        self.add(name, FieldKind::Terms, text);
    }

    pub(super) fn detail(&mut self, name: &str, text: &str) {
        if !text.is_empty() {
            self.add(name, FieldKind::Detail, text);
        }
    }

    pub(super) fn get(&self, name: &str) -> &str {
        self.positions
            .get(name)
            .map_or("", |at| &self.fields[*at].text)
    }

    fn add(&mut self, name: &str, kind: FieldKind, text: &str) {
        let Some(at) = self.positions.get(name) else {
            self.positions.insert(name.into(), self.fields.len());
            self.fields.push(RecordField {
                name: name.into(),
                kind,
                text: text.into(),
            });
            return;
        };
        let cell = &mut self.fields[*at].text;
        if !cell.is_empty() && !text.is_empty() {
            *cell += if kind == FieldKind::Terms {
                TERM_SEPARATOR
            } else {
                VALUE_SEPARATOR
            };
        }
        *cell += text;
    }
}

/// A language tag in its usual spelling: `de-DE` for `DE_de`.
pub(super) fn language_tag(tag: &str) -> String {
    let mut parts = tag.trim().split(['-', '_']);
    let mut usual = parts.next().unwrap_or_default().to_lowercase();
    for part in parts {
        usual.push('-');
        usual += &if part.len() == 2 {
            part.to_uppercase()
        } else {
            part.to_owned()
        };
    }
    // The tag of Indonesian is the name of another column.
    if usual == "id" { "ind".into() } else { usual }
}

/// The column for the language that `element` names.
pub(super) fn language_of(element: &XmlElement) -> Result<String, TableError> {
    let tag = element.get("lang").filter(|tag| !tag.trim().is_empty());
    let missing =
        || TableError::malformed(element.line, format!("<{}> has no xml:lang", element.name));
    tag.map(language_tag).ok_or_else(missing)
}

/// `customer_subset` for `customerSubset` or `Customer subset`.
pub(super) fn snake_case(name: &str) -> String {
    let mut words = String::new();
    let mut follows_small_letter = false;
    for character in name.chars() {
        if follows_small_letter && character.is_uppercase() {
            words.push(' ');
        }
        follows_small_letter = character.is_lowercase();
        words.push(if character.is_alphanumeric() {
            character
        } else {
            ' '
        });
    }
    words
        .to_lowercase()
        .split_whitespace()
        .collect::<Vec<_>>()
        .join("_")
}

/// The text of `element` without formatting codes.
pub(super) fn without_codes(element: &XmlElement) -> String {
    element.text(|inner| is_code(inner).then(String::new))
}

pub(super) fn has_codes(element: &XmlElement) -> bool {
    element
        .children()
        .any(|child| is_code(child) || has_codes(child))
}

fn is_code(element: &XmlElement) -> bool {
    INLINE_CODES.contains(&element.name.as_str())
}
