//! TBX-Basic (ISO 30042:2008), which translation tools import.

use std::io::{self, Write};

use quick_xml::escape::partial_escape;
use unicode_normalization::UnicodeNormalization;

use super::lexeme::{PartOfSpeech, name_of};
use super::{Entry, Format, Language, Unexpressed, is_parsed};
use crate::annotate::Annotation;
use crate::inflect::Inflector;
use crate::morphology::{Gender, Morphology};

const START: &str = r#"<?xml version="1.0" encoding="UTF-8"?>
<martif type="TBX-Basic" xml:lang="de">
  <martifHeader>
    <fileDesc>
      <sourceDesc>
        <p>Exported by nennform</p>
      </sourceDesc>
    </fileDesc>
  </martifHeader>
  <text>
    <body>
"#;
const END: &str = "    </body>\n  </text>\n</martif>\n";

pub(crate) struct Tbx {
    /// That of the translations, if there are any.
    pub language: Option<Language>,
}

#[derive(Default)]
pub(crate) struct Term {
    text: String,
    part_of_speech: Option<&'static str>,
    gender: Option<&'static str>,
    /// The entry with its notation, if it had any.
    typed: Option<String>,
}

impl Format for Tbx {
    type Record = Term;

    fn record(phrase: &Annotation, morphology: &Morphology) -> Result<Term, Unexpressed> {
        let (text, gender) = if is_parsed(phrase) {
            let inflector = Inflector::without_notation(morphology, phrase);
            let (front, tail) = inflector.citation();
            (front + &tail, inflector.genders())
        } else {
            (phrase.text().to_owned(), Gender::empty())
        };
        let part_of_speech = match PartOfSpeech::of(phrase) {
            Ok(PartOfSpeech::Noun) => Some("noun"),
            Ok(PartOfSpeech::Verb) => Some("verb"),
            Ok(PartOfSpeech::Adjective) => Some("adjective"),
            Ok(PartOfSpeech::Adverb) => Some("adverb"),
            Err(Unexpressed::Unparsed) => None,
            _ => Some("other"),
        };
        Ok(Term {
            typed: (!text.nfc().eq(phrase.text().nfc())).then(|| phrase.text().to_owned()),
            text,
            part_of_speech,
            gender: name_of(gender, &["masculine", "feminine", "neuter"]),
        })
    }

    fn start(&mut self, out: &mut dyn Write) -> io::Result<()> {
        out.write_all(START.as_bytes())
    }

    fn write(&mut self, entry: Entry<Term>, out: &mut dyn Write) -> io::Result<()> {
        writeln!(out, r#"      <termEntry id="line-{}">"#, entry.line)?;
        write_terms(out, "de", &entry.records)?;
        if let Some(language) = self
            .language
            .as_ref()
            .filter(|_| !entry.translations.is_empty())
        {
            let term = |text| Term {
                text,
                ..Term::default()
            };
            let terms: Vec<_> = entry.translations.into_iter().map(term).collect();
            write_terms(out, &language.to_string(), &terms)?;
        }
        writeln!(out, "      </termEntry>")
    }

    fn finish(&mut self, out: &mut dyn Write) -> io::Result<()> {
        out.write_all(END.as_bytes())
    }
}

fn write_terms(out: &mut dyn Write, language: &str, terms: &[Term]) -> io::Result<()> {
    writeln!(out, r#"        <langSet xml:lang="{language}">"#)?;
    for term in terms {
        writeln!(out, "          <tig>")?;
        writeln!(
            out,
            "            <term>{}</term>",
            partial_escape(&term.text)
        )?;
        let notes = [
            ("partOfSpeech", term.part_of_speech),
            ("grammaticalGender", term.gender),
        ];
        for (kind, value) in notes {
            if let Some(value) = value {
                writeln!(
                    out,
                    r#"            <termNote type="{kind}">{value}</termNote>"#
                )?;
            }
        }
        if let Some(typed) = &term.typed {
            writeln!(out, "            <note>{}</note>", partial_escape(typed))?;
        }
        writeln!(out, "          </tig>")?;
    }
    writeln!(out, "        </langSet>")
}
