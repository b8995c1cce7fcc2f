//! The bilingual dictionary, with the translation on the left and German on the right.

use std::io::{self, Write};

use super::{END, SECTION_START, group, lexeme, lexical_tags, symbols, text, write_start};
use crate::annotate::Annotation;
use crate::export::lexeme::Lexeme;
use crate::export::{Entry, Format, Unexpressed};
use crate::morphology::Morphology;

pub(crate) struct Bidix;

impl Format for Bidix {
    type Record = Lexeme;

    const NEEDS_TRANSLATION: bool = true;
    const DROPS_ALTERNATIVES: bool = true;

    fn record(phrase: &Annotation, morphology: &Morphology) -> Result<Lexeme, Unexpressed> {
        lexeme(phrase, morphology)
    }

    fn start(&mut self, out: &mut dyn Write) -> io::Result<()> {
        write_start(out, "")?;
        out.write_all(SECTION_START.as_bytes())
    }

    fn write(&mut self, entry: Entry<Lexeme>, out: &mut dyn Write) -> io::Result<()> {
        for lexeme in &entry.records {
            let tags = lexical_tags(lexeme);
            let right = text(lexeme.front(&lexeme.lemma)) + &group(lexeme) + &symbols(&tags);
            for translation in &entry.translations {
                let left = text(translation) + &symbols(&tags[..1]);
                writeln!(out, "    <e><p><l>{left}</l><r>{right}</r></p></e>")?;
            }
        }
        Ok(())
    }

    fn finish(&mut self, out: &mut dyn Write) -> io::Result<()> {
        out.write_all(END.as_bytes())
    }
}
