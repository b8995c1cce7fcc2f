//! TBX-Basic (ISO 30042:2008), which translation tools import.

use std::io::{self, Write};

use quick_xml::escape::partial_escape;
use unicode_normalization::UnicodeNormalization;

use super::format::{ExportedRow, Exporter, Format, Unexpressed, is_parsed};
use super::language::LanguageTag;
use super::lexeme::part_of_speech;
use crate::annotate::Annotation;
use crate::morphology::Features;
use crate::pack::PartOfSpeech;

const START: &str = r#"<?xml version="1.0" encoding="UTF-8"?>
<martif type="TBX-Basic" xml:lang="{language}">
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
    /// That of the phrases.
    pub own_language: String,
    /// That of the translations, if there are any.
    pub language: Option<LanguageTag>,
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
    type Setup = ();
    type Record = Term;

    fn record(phrase: &Annotation, exporter: Exporter, (): &()) -> Result<Term, Unexpressed> {
        let (text, gender) = if is_parsed(phrase) {
            let inflector = exporter.inflector(phrase);
            let (front, tail) = inflector.citation().front_and_tail();
            (front + &tail, inflector.inherent().genders)
        } else {
            (phrase.text().to_owned(), Features::empty())
        };
        let part_of_speech = match part_of_speech(phrase) {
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
            gender: gender_name(gender, exporter),
        })
    }

    fn start(&mut self, (): &(), out: &mut dyn Write) -> io::Result<()> {
        out.write_all(START.replace("{language}", &self.own_language).as_bytes())
    }

    fn write(&mut self, entry: ExportedRow<Term>, out: &mut dyn Write) -> io::Result<()> {
        writeln!(out, r#"      <termEntry id="line-{}">"#, entry.line)?;
        write_terms(out, &self.own_language, &entry.records)?;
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

fn gender_name(gender: Features, exporter: Exporter) -> Option<&'static str> {
    Some(
        match exporter
            .grammar
            .layout()
            .named("Gender")?
            .only_value(gender)?
            .in_ud
        {
            "Masc" => "masculine",
            "Fem" => "feminine",
            "Neut" => "neuter",
            _ => "other",
        },
    )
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
