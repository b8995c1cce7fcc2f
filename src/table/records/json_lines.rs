//! JSON Lines. An object is a row, and its keys name the columns.

// Unlike serde_json's own, this type keeps the keys in their order.
use serde_yaml::{Mapping, Value};

use super::record::{Record, TERM_SEPARATOR};
use super::spool::Spool;
use crate::table::column_names::{ColumnNames, Meaning, NAME_PREFIX};
use crate::table::error::TableError;
use crate::table::file_kind::{is_remark, json_document};
use crate::table::text::TextStream;

/// The keys of our own output that are columns too, each with what parts the items of a list.
const ANNOTATION_KEYS: [(&str, &str); 10] = [
    ("class", ""),
    ("head", ""),
    ("inflecting", " "),
    ("marked", ""),
    ("lemma", ""),
    ("features", ""),
    ("frame", " + "),
    ("confidence", ""),
    ("status", ""),
    ("notes", ", "),
];

pub(super) fn read(
    text: &mut TextStream,
    names: &ColumnNames,
    spool: &mut Spool,
) -> Result<(), TableError> {
    let (mut objects, mut has_entry) = (0, false);
    while let Some((number, line)) = text.next_line()? {
        if line.trim().is_empty() {
            continue;
        }
        if is_remark(line) {
            spool.leave_out(number, "a comment is");
            continue;
        }
        let object: Mapping = serde_json::from_str(line).map_err(|error| {
            let cause = error
                .to_string()
                .replace(" at line 1 column", " at character");
            TableError::malformed(number, format!("not a JSON object: {cause}"))
        })?;
        let mut record = Record::default();
        match object.get("input").and_then(Value::as_mapping) {
            Some(input) if object.contains_key("marked") => {
                add_annotated(&object, input, &mut record)
            }
            _ => add_object(&object, "", &mut record),
        }
        objects += 1;
        has_entry = objects > 1 || is_entry(&record, names);
        spool.push(number, record)?;
    }
    if has_entry {
        Ok(())
    } else {
        Err(json_document())
    }
}

/// A whole document can stand on one line too, but then has no plain text under a column's name.
fn is_entry(record: &Record, names: &ColumnNames) -> bool {
    let is_nested = record
        .fields
        .iter()
        .any(|field| field.text.starts_with("{\""));
    let meanings = record
        .fields
        .iter()
        .filter_map(|field| names.meaning(&field.name));
    let named: Vec<Meaning> = meanings
        .filter(|meaning| *meaning != Meaning::Other)
        .collect();
    let has_language = named.iter().any(|meaning| *meaning != Meaning::Entry);
    !is_nested && (has_language || 3 * named.len() >= record.fields.len().max(1))
}

/// Nested keys are joined with `_`, but `translation` only wraps the languages.
fn add_object(object: &Mapping, prefix: &str, record: &mut Record) {
    for (key, value) in object {
        let name = format!("{prefix}{}", key.as_str().unwrap_or_default());
        match value {
            Value::Mapping(inner) if name == "translation" => add_object(inner, "", record),
            Value::Mapping(inner) => add_object(inner, &format!("{name}_"), record),
            _ => record.terms(&name, &text_of(value, TERM_SEPARATOR)),
        }
    }
}

/// Gives the row that the same run would have written to a table, so that corrections survive.
fn add_annotated(object: &Mapping, input: &Mapping, record: &mut Record) {
    add_object(input, "", record);
    add_side(object, "", input, record);
    if let Some(language) = object.get("translation_language").and_then(Value::as_str)
        && let Some(translation) = object.get("translation").and_then(Value::as_mapping)
    {
        add_side(translation, &format!("{language}_"), input, record);
    }
    for key in ["pairing", "suggestion"] {
        if let Some(value) = object.get(key) {
            record.terms(&unused_name(key.into(), input), &text_of(value, ""));
        }
    }
}

fn unused_name(mut name: String, input: &Mapping) -> String {
    while input.contains_key(&name) {
        name.insert_str(0, NAME_PREFIX);
    }
    name
}

/// The columns for the phrases of one language.
fn add_side(object: &Mapping, prefix: &str, input: &Mapping, record: &mut Record) {
    let more = object
        .get("more")
        .and_then(Value::as_sequence)
        .into_iter()
        .flatten();
    let phrases: Vec<&Mapping> = [object]
        .into_iter()
        .chain(more.filter_map(Value::as_mapping))
        .collect();
    for (key, separator) in ANNOTATION_KEYS {
        let column = if key == "notes" { "note" } else { key };
        let name = unused_name(format!("{prefix}{column}"), input);
        let value_of = |phrase: &&Mapping| phrase.get(key).map(|value| text_of(value, separator));
        let values: Vec<String> = phrases
            .iter()
            .map(value_of)
            .map(Option::unwrap_or_default)
            .collect();
        let is_blank = values.iter().all(String::is_empty);
        record.terms(
            &name,
            &if is_blank {
                String::new()
            } else {
                values.join(TERM_SEPARATOR)
            },
        );
    }
}

fn text_of(value: &Value, separator: &str) -> String {
    match value {
        Value::Null => String::new(),
        Value::String(text) => text.clone(),
        Value::Sequence(items) => items
            .iter()
            .map(|item| text_of(item, separator))
            .collect::<Vec<_>>()
            .join(separator),
        other => serde_json::to_string(other).unwrap_or_default(),
    }
}
