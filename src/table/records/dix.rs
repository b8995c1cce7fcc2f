//! An Apertium bilingual dictionary. An entry is a row.

use std::io::BufRead;

use super::record::Record;
use super::spool::Spool;
use crate::table::column_names::ColumnNames;
use crate::table::error::TableError;
use crate::table::xml::{XmlElement, XmlStream};

/// The attributes of an entry, and their columns.
const ATTRIBUTES: [(&str, &str); 9] = [
    ("c", "note"),
    ("r", "direction"),
    ("i", "ignored"),
    ("a", "author"),
    ("w", "weight"),
    ("alt", "variant"),
    ("v", "variant"),
    ("vl", "left_variant"),
    ("vr", "right_variant"),
];

#[derive(Default)]
struct DixSide<'a> {
    lemma: String,
    /// The words of `<g>`, which do not inflect.
    group: String,
    tags: Vec<&'a str>,
}

pub(super) fn read(
    xml: &mut XmlStream<impl BufRead>,
    file_name: &str,
    names: &ColumnNames,
    spool: &mut Spool,
) -> Result<(), TableError> {
    let columns = languages(file_name, names).unwrap_or(["left", "right"]);
    let (mut entries, mut analyses, mut has_section) = (0, 0, false);
    while let Some(tag) = xml.next_tag()? {
        // The entries before the first section are those of paradigms.
        has_section |= tag.name == "section";
        if tag.name != "e" || !has_section {
            continue;
        }
        let entry = xml.fill(tag)?;
        if entry.children_named("re").next().is_some() {
            spool.leave_out(entry.line, "an entry with a regular expression is");
            continue;
        }
        let [left, right] = ["l", "r"].map(|side| DixSide::of(&entry, side));
        entries += 1;
        // A monolingual entry leads from a bare form to a lemma with tags.
        analyses += usize::from(
            left.tags.is_empty() && (entry.get("lm").is_some() || !right.tags.is_empty()),
        );
        spool.push(entry.line, record(&entry, columns, [left, right], names))?;
    }
    if !has_section {
        Err(TableError::not_a_lexicon("XML with the root <dictionary>"))
    } else if 2 * analyses > entries {
        Err(TableError::not_a_lexicon(
            "a monolingual Apertium dictionary",
        ))
    } else {
        Ok(())
    }
}

/// Only the name of the file tells them: the last pair in `apertium-eng-deu.eng-deu.dix`.
fn languages<'a>(file_name: &str, names: &'a ColumnNames) -> Option<[&'a str; 2]> {
    let words: Vec<&str> = file_name.split(['-', '.']).collect();
    let pair = |words: &[&str]| Some([names.tag_of(words[0])?, names.tag_of(words[1])?]);
    words
        .windows(2)
        .rev()
        .filter_map(pair)
        .find(|[left, right]| left != right)
}

fn record(
    entry: &XmlElement,
    columns: [&str; 2],
    sides: [DixSide; 2],
    names: &ColumnNames,
) -> Record {
    let mut record = Record::default();
    for (column, side) in columns.into_iter().zip(sides) {
        record.terms(column, &side.citation_form(names.cites_verbs_last(column)));
        if let Some((part_of_speech, others)) = side.tags.split_first() {
            record.detail(&format!("{column}_pos"), part_of_speech);
            record.detail(&format!("{column}_tags"), &others.join("."));
        }
    }
    for paradigm in entry.children_named("par") {
        record.detail("paradigm", paradigm.get("n").unwrap_or_default());
    }
    for (attribute, column) in ATTRIBUTES {
        record.detail(column, entry.get(attribute).unwrap_or_default());
    }
    record
}

impl<'a> DixSide<'a> {
    /// `<i>` stands on both sides.
    fn of(entry: &'a XmlElement, side: &str) -> Self {
        let mut found = Self::default();
        for part in entry.children() {
            match part.name.as_str() {
                "i" | "ig" => found.add(part),
                "p" => part.children_named(side).for_each(|own| found.add(own)),
                _ => {}
            }
        }
        found
    }

    /// Apertium puts a verb before its group in every language.
    fn citation_form(&self, has_verbs_last: bool) -> String {
        let is_verb = self.tags.first().is_some_and(|tag| tag.starts_with("vb"));
        match self
            .lemma
            .strip_suffix(&self.group)
            .filter(|_| is_verb && has_verbs_last)
        {
            Some(verb) => format!("{} {verb}", self.group).trim().into(),
            None => self.lemma.trim().into(),
        }
    }

    fn add(&mut self, element: &'a XmlElement) {
        self.lemma += &element.text(blank);
        self.group
            .extend(element.children_named("g").map(|group| group.text(blank)));
        self.tags
            .extend(element.children_named("s").filter_map(|tag| tag.get("n")));
    }
}

fn blank(element: &XmlElement) -> Option<String> {
    matches!(element.name.as_str(), "b" | "j").then(|| " ".into())
}
