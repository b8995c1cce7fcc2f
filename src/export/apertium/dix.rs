//! What all the dictionaries share.

use std::io::{self, Write};

use quick_xml::escape::{escape, partial_escape};

use crate::annotate::Annotation;
use crate::export::lexeme::{Lexeme, part_of_speech};
use crate::export::log::Unexpressed;
use crate::export::row::Exporter;
use crate::morphology::is_capitalised;
use crate::pack::{Codes, PartOfSpeech};

pub(super) const SECTION_START: &str = "  <section id=\"main\" type=\"standard\">\n";
pub(super) const END: &str = "  </section>\n</dictionary>\n";

/// All dictionaries take the same phrases, so that each translation can be generated.
pub(super) fn lexeme(
    phrase: &Annotation,
    exporter: Exporter,
    codes: &Codes,
) -> Result<Lexeme, Unexpressed> {
    let mut lexeme = lexeme_of_kind(part_of_speech(phrase)?, phrase, exporter, codes)?;
    if !lexeme.rest.is_empty() {
        lexeme = lexeme_of_kind(PartOfSpeech::Separable, phrase, exporter, codes)?;
    }
    // Spelt out as one word, a slot is a word like any other.
    let notation = &exporter.grammar.pack.notation;
    let mut slots = phrase
        .tokens()
        .iter()
        .filter(|token| token.is_parsed && token.is_slot());
    match slots.find(|slot| !codes.is_plain && !notation.is_slot_word(slot.slot_text())) {
        Some(slot) => Err(Unexpressed::Slot(slot.slot_text().into())),
        None => Ok(lexeme),
    }
}

pub(super) fn lexeme_of_kind(
    kind: PartOfSpeech,
    phrase: &Annotation,
    exporter: Exporter,
    codes: &Codes,
) -> Result<Lexeme, Unexpressed> {
    let mut lexeme = Lexeme::of_kind(kind, phrase, exporter, codes)?;
    // The generator gives every form the capital of its lemma, and would write *Nahm Abschied*.
    if codes.is_plain
        && is_capitalised(&lexeme.lemma)
        && lexeme.forms.iter().any(|form| !is_capitalised(&form.text))
    {
        let first = lexeme.lemma.split(' ').next().unwrap_or_default();
        lexeme.lemma = lexeme.lemma.replacen(first, &first.to_lowercase(), 1);
    }
    Ok(lexeme)
}

/// `kind` is the dictionary's attribute, if it needs one. Each symbol comes with its meaning.
pub(super) fn write_start<'a>(
    out: &mut dyn Write,
    kind: &str,
    alphabet: &str,
    symbols: impl Iterator<Item = &'a (String, String)>,
) -> io::Result<()> {
    let alphabet = partial_escape(alphabet);
    writeln!(out, r#"<?xml version="1.0" encoding="UTF-8"?>"#)?;
    writeln!(
        out,
        "<dictionary{kind}>\n  <alphabet>{alphabet}</alphabet>\n  <sdefs>"
    )?;
    let mut written = Vec::new();
    for (name, meaning) in symbols {
        if written.contains(&name) {
            continue;
        }
        written.push(name);
        match (escape(name), escape(meaning)) {
            (name, meaning) if meaning.is_empty() => writeln!(out, r#"    <sdef n="{name}"/>"#)?,
            (name, meaning) => writeln!(out, r#"    <sdef n="{name}" c="{meaning}"/>"#)?,
        }
    }
    writeln!(out, "  </sdefs>")
}

pub(super) fn text(text: &str) -> String {
    partial_escape(text).replace(' ', "<b/>")
}

/// The fixed words after a lemma's head, or nothing.
pub(super) fn group(words: &str) -> String {
    match words.trim_start() {
        "" => String::new(),
        words => format!("<g><b/>{}</g>", text(words)),
    }
}

/// The part of a lemma before its fixed words.
pub(super) fn head(lexeme: &Lexeme) -> String {
    text(lexeme.front(&lexeme.lemma))
}

pub(super) fn symbols(tags: &[&str]) -> String {
    let symbols = tags
        .iter()
        .map(|tag| format!(r#"<s n="{}"/>"#, escape(*tag)));
    symbols.collect()
}
