//! The bilingual dictionary, with the translation on the left and the phrase on the right.

use std::io::{self, Write};

use super::dix::{END, SECTION_START, group, lexeme, symbols, text, write_start};
use crate::annotate::Annotation;
use crate::export::format::{ExportedRow, Exporter, Format, Unexpressed};
use crate::pack::Codes;

pub(crate) struct Bidix;

/// The XML of an entry, but for the translation.
pub(crate) struct BidixEntry {
    left_tags: String,
    right: String,
}

impl Format for Bidix {
    type Setup = Codes;
    type Record = BidixEntry;

    const NEEDS_TRANSLATION: bool = true;
    const DROPS_ALTERNATIVES: bool = true;

    fn record(
        phrase: &Annotation,
        exporter: Exporter,
        codes: &Codes,
    ) -> Result<BidixEntry, Unexpressed> {
        let lexeme = lexeme(phrase, exporter, codes)?;
        let tags = codes.lexical(lexeme.part_of_speech, lexeme.gender);
        Ok(BidixEntry {
            left_tags: symbols(&tags[..1]),
            right: text(lexeme.front(&lexeme.lemma)) + &group(&lexeme) + &symbols(&tags),
        })
    }

    fn start(&mut self, codes: &Codes, out: &mut dyn Write) -> io::Result<()> {
        write_start(out, "", codes)?;
        out.write_all(SECTION_START.as_bytes())
    }

    fn write(&mut self, entry: ExportedRow<BidixEntry>, out: &mut dyn Write) -> io::Result<()> {
        for BidixEntry { left_tags, right } in &entry.records {
            for translation in &entry.translations {
                let left = text(translation) + left_tags;
                writeln!(out, "    <e><p><l>{left}</l><r>{right}</r></p></e>")?;
            }
        }
        Ok(())
    }

    fn finish(&mut self, out: &mut dyn Write) -> io::Result<()> {
        out.write_all(END.as_bytes())
    }
}
