//! What both dictionaries share.

use std::io::{self, Write};

use quick_xml::escape::{escape, partial_escape};

use crate::annotate::Annotation;
use crate::export::format::{Exporter, Unexpressed};
use crate::export::lexeme::Lexeme;
use crate::pack::Codes;

pub(super) const SECTION_START: &str = "  <section id=\"main\" type=\"standard\">\n";
pub(super) const END: &str = "  </section>\n</dictionary>\n";

/// Both dictionaries take the same phrases, so that each translation can be generated.
pub(super) fn lexeme(
    phrase: &Annotation,
    exporter: Exporter,
    codes: &Codes,
) -> Result<Lexeme, Unexpressed> {
    let lexeme = Lexeme::of(phrase, exporter, codes)?;
    // Spelt out as one word, a slot is a word like any other.
    let mut slots = phrase
        .tokens()
        .iter()
        .filter(|t| t.is_parsed && t.is_slot());
    match slots.find(|slot| {
        !exporter
            .grammar
            .pack
            .notation
            .is_slot_word(slot.slot_text())
    }) {
        Some(slot) => Err(Unexpressed::Slot(slot.slot_text().into())),
        None => Ok(lexeme),
    }
}

pub(super) fn write_start(out: &mut dyn Write, alphabet: &str, codes: &Codes) -> io::Result<()> {
    let alphabet = partial_escape(alphabet);
    writeln!(out, r#"<?xml version="1.0" encoding="UTF-8"?>"#)?;
    writeln!(
        out,
        "<dictionary>\n  <alphabet>{alphabet}</alphabet>\n  <sdefs>"
    )?;
    for (name, meaning) in &codes.symbols {
        let (name, meaning) = (escape(name), escape(meaning));
        writeln!(out, r#"    <sdef n="{name}" c="{meaning}"/>"#)?;
    }
    writeln!(out, "  </sdefs>")
}

pub(super) fn text(text: &str) -> String {
    partial_escape(text).replace(' ', "<b/>")
}

/// The fixed tail of a lemma, or nothing.
pub(super) fn group(lexeme: &Lexeme) -> String {
    match lexeme.tail.as_str() {
        "" => String::new(),
        tail => format!("<g>{}</g>", text(tail)),
    }
}

pub(super) fn symbols(tags: &[&str]) -> String {
    let symbol = |tag: &&str| format!(r#"<s n="{}"/>"#, escape(*tag));
    tags.iter().map(symbol).collect()
}
