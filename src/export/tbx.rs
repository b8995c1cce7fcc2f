//! TBX-Basic (ISO 30042:2008), which translation tools import.

use std::fmt::Write as _;
use std::io::{self, Write};

use quick_xml::escape::partial_escape;
use unicode_normalization::UnicodeNormalization;

use super::columns::TermColumns;
use super::format::RowFormat;
use super::lexeme::part_of_speech;
use super::log::{RowLog, Unexpressed};
use super::plain::PlainPhrase;
use super::row::{Exporter, SourceCell, SourceRow, SourceTerm, is_parsed, is_unfit};
use super::vocabulary::{CellMeaning, TermField, VOCABULARY};
use crate::annotate::Annotation;
use crate::morphology::Features;
use crate::pack::PartOfSpeech;
use crate::table::plain_text;

const START: &str = r#"<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE martif SYSTEM "TBXBasiccoreStructV02.dtd">
<martif type="TBX-Basic" xml:lang="{language}">
  <martifHeader>
    <fileDesc>
      <sourceDesc>
        <p>Exported by nennform</p>
      </sourceDesc>
    </fileDesc>
    <encodingDesc>
      <p type="XCSURI">TBXBasicXCSV02.xcs</p>
    </encodingDesc>
  </martifHeader>
  <text>
    <body>
"#;
/// The DTD has no empty body, and no entry without a term.
const PLACEHOLDER: &str = r#"      <termEntry id="empty">
        <note>The lexicon has no entries.</note>
        <langSet xml:lang="{language}">
          <tig>
            <term/>
            <termNote type="partOfSpeech">other</termNote>
          </tig>
        </langSet>
      </termEntry>
"#;
const END: &str = "    </body>\n  </text>\n</martif>\n";

#[derive(Default)]
pub(crate) struct Tbx {
    /// That of the phrases.
    language: String,
    entries: usize,
    last_line: u64,
}

#[derive(Default)]
struct Term {
    text: String,
    part_of_speech: Option<&'static str>,
    gender: Option<&'static str>,
    status: Option<&'static str>,
    contexts: Vec<String>,
    notes: Vec<String>,
}

/// The XML inside a `langSet`.
struct LanguageSet {
    tag: String,
    definitions: String,
    terms: String,
}

impl RowFormat for Tbx {
    type Setup = TermColumns;
    /// The XML inside a `termEntry`, or nothing.
    type Record = String;

    fn record(row: &SourceRow, columns: &TermColumns, log: &mut RowLog) -> String {
        let cells = std::iter::once(&row.own).chain(&row.others);
        // A term that no grammar has parsed is taken for the same kind of word as one that has a parse.
        let mut annotated = cells
            .clone()
            .flat_map(|cell| &cell.terms)
            .flat_map(|term| &term.annotated);
        let usual = annotated.find_map(|(phrase, _)| part_of_speech_name(phrase));
        let mut sets: Vec<LanguageSet> = Vec::new();
        for (cell, language) in cells.zip(&columns.languages) {
            let set = LanguageSet {
                tag: language.tag.to_string(),
                definitions: descriptions(row, columns, Some(cell.column)),
                terms: terms(row, cell, columns, usual, log),
            };
            match sets.iter_mut().find(|other| other.tag == set.tag) {
                Some(other) => {
                    other.definitions += &set.definitions;
                    other.terms += &set.terms;
                }
                None => sets.push(set),
            }
        }
        if sets.iter().all(|set| set.terms.is_empty()) {
            return String::new();
        }
        let mut xml = descriptions(row, columns, None);
        for set in sets.iter().filter(|set| set.terms.is_empty()) {
            xml += &set.definitions;
        }
        for LanguageSet {
            tag,
            definitions,
            terms,
        } in sets.iter().filter(|set| !set.terms.is_empty())
        {
            xml += &format!(
                "        <langSet xml:lang=\"{tag}\">\n{definitions}{terms}        </langSet>\n"
            );
        }
        xml
    }

    fn start(&mut self, columns: &TermColumns, out: &mut dyn Write) -> io::Result<()> {
        self.language = columns.languages[0].tag.to_string();
        out.write_all(START.replace("{language}", &self.language).as_bytes())
    }

    fn write(&mut self, entry: String, log: &mut RowLog, out: &mut dyn Write) -> io::Result<()> {
        if entry.is_empty() {
            return Ok(());
        }
        self.entries += 1;
        let mut id = format!("line-{}", log.line);
        // An XML file may have all its entries on one line.
        if std::mem::replace(&mut self.last_line, log.line) == log.line {
            id += &format!("-{}", self.entries);
        }
        writeln!(
            out,
            "      <termEntry id=\"{id}\">\n{entry}      </termEntry>"
        )
    }

    fn finish(&mut self, out: &mut dyn Write) -> io::Result<()> {
        if self.entries == 0 {
            out.write_all(PLACEHOLDER.replace("{language}", &self.language).as_bytes())?;
        }
        out.write_all(END.as_bytes())
    }
}

/// What is said of the whole row, or of all its terms in one column.
fn descriptions(row: &SourceRow, columns: &TermColumns, terms: Option<usize>) -> String {
    let (mut xml, depth) = (String::new(), if terms.is_some() { 5 } else { 4 });
    for column in &columns.fields {
        let text = row.cells.cell(column.column);
        match column.field {
            TermField::Subject if terms.is_none() => {
                element(&mut xml, depth, "descrip", "subjectField", text)
            }
            _ if column.terms != terms => {}
            TermField::Definition => element(&mut xml, depth, "descrip", "definition", text),
            TermField::Note if terms.is_none() => element(&mut xml, depth, "note", "", text),
            _ => {}
        }
    }
    xml
}

fn terms(
    row: &SourceRow,
    cell: &SourceCell,
    columns: &TermColumns,
    usual: Option<&'static str>,
    log: &mut RowLog,
) -> String {
    let (mut xml, is_own) = (String::new(), cell.column == row.own.column);
    for (index, source) in cell.terms.iter().enumerate() {
        if source.text.contains(is_unfit) {
            log.leave_out(&source.text, Unexpressed::ControlCharacter);
            continue;
        }
        let mut term = Term::default();
        for (column, text) in columns.of_term(row.cells, cell, index) {
            let is_shared = column.terms.is_none();
            if column.field == TermField::PartOfSpeech && is_shared && !is_own {
                continue;
            }
            if !term.take(column.field, text, is_shared) {
                term.notes.push(format!("{}: {text}", column.name));
                if column.is_status() && (is_own || !is_shared) {
                    log.warn(
                        &source.text,
                        format_args!(
                            "has the status {text:?}, which TBX-Basic lacks; it is kept as a note"
                        ),
                    );
                }
            }
        }
        term.complete(source, usual, is_own);
        term.write(&mut xml);
        log.exported += usize::from(is_own);
    }
    xml
}

impl Term {
    /// Takes what the user says in a field, and returns whether TBX-Basic has that value.
    fn take(&mut self, field: TermField, text: &str, is_shared: bool) -> bool {
        let slot = match field {
            TermField::Status | TermField::Forbidden => &mut self.status,
            TermField::PartOfSpeech => &mut self.part_of_speech,
            TermField::Gender => &mut self.gender,
            TermField::Context => {
                self.contexts.push(text.into());
                return true;
            }
            TermField::Note if !is_shared => {
                self.notes.push(text.into());
                return true;
            }
            _ => return true,
        };
        match VOCABULARY.pick(field, text) {
            CellMeaning::Value(value) => *slot = slot.or(Some(value)),
            CellMeaning::Nothing => {}
            CellMeaning::Unknown => return false,
        }
        true
    }

    /// Adds the words, and what the annotation says where the user has said nothing. Only a term of
    /// the phrase column loses its notation.
    fn complete(&mut self, source: &SourceTerm, usual: Option<&'static str>, is_own: bool) {
        self.text = source.text.nfc().collect();
        if let Some((phrase, exporter)) = source
            .annotated
            .as_ref()
            .filter(|(phrase, _)| is_parsed(phrase))
        {
            let plain = PlainPhrase::whole(phrase, *exporter);
            let words: String = plain.cited().nfc().collect();
            if is_own && words != self.text {
                self.notes
                    .insert(0, std::mem::replace(&mut self.text, words));
            }
            self.part_of_speech = self.part_of_speech.or(part_of_speech_name(phrase));
            self.gender = self
                .gender
                .or(gender_name(plain.inflector.inherent().genders, *exporter));
        }
        self.part_of_speech = self.part_of_speech.or(usual).or(Some("other"));
    }

    fn write(&self, xml: &mut String) {
        *xml += "          <tig>\n";
        element(xml, 6, "term", "", &self.text);
        for (kind, value) in [
            ("partOfSpeech", self.part_of_speech),
            ("grammaticalGender", self.gender),
            ("administrativeStatus", self.status),
        ] {
            element(xml, 6, "termNote", kind, value.unwrap_or_default());
        }
        for context in &self.contexts {
            element(xml, 6, "descrip", "context", context);
        }
        for note in &self.notes {
            element(xml, 6, "note", "", note);
        }
        *xml += "          </tig>\n";
    }
}

/// Adds a line, unless there is no text. An element with no `kind` has no type.
fn element(xml: &mut String, depth: usize, name: &str, kind: &str, text: &str) {
    let text = plain_text(text).replace(is_unfit, "\u{fffd}");
    if text.is_empty() {
        return;
    }
    let kind = if kind.is_empty() {
        String::new()
    } else {
        format!(r#" type="{kind}""#)
    };
    let (indent, text) = ("  ".repeat(depth), partial_escape(&text));
    writeln!(xml, "{indent}<{name}{kind}>{text}</{name}>")
        .expect("writing to a string does not fail");
}

fn part_of_speech_name(phrase: &Annotation) -> Option<&'static str> {
    match part_of_speech(phrase).map(PartOfSpeech::general) {
        Ok(PartOfSpeech::Noun) => Some("noun"),
        Ok(PartOfSpeech::Verb) => Some("verb"),
        Ok(PartOfSpeech::Adjective) => Some("adjective"),
        Ok(PartOfSpeech::Adverb) => Some("adverb"),
        Err(Unexpressed::Unparsed) => None,
        _ => Some("other"),
    }
}

fn gender_name(gender: Features, exporter: Exporter) -> Option<&'static str> {
    let value = exporter
        .grammar
        .layout()
        .named("Gender")?
        .only_value(gender)?;
    Some(match value.in_ud {
        "Masc" => "masculine",
        "Fem" => "feminine",
        "Neut" => "neuter",
        _ => "other",
    })
}
