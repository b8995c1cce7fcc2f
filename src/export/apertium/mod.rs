//! Apertium's dictionaries, as lttoolbox compiles them.

mod bidix;
mod monodix;

use std::io::{self, Write};

use quick_xml::escape::partial_escape;

pub(crate) use bidix::Bidix;
pub(crate) use monodix::Monodix;

use super::Unexpressed;
use super::lexeme::{Cell, Lexeme, PartOfSpeech, name_of};
use crate::annotate::Annotation;
use crate::inflect::Article;
use crate::morphology::{Gender, Morphology, VerbCell};

/// The letters that lt-proc keeps together in a word that it does not know.
const ALPHABET: &str = "ABCDEFGHIJKLMNOPQRSTUVWXYZÄÖÜẞÉabcdefghijklmnopqrstuvwxyzäöüßàçèéê";

const SYMBOLS: [(&str, &str); 26] = [
    ("n", "noun"),
    ("vblex", "verb"),
    ("adj", "adjective"),
    ("adv", "adverb"),
    ("ij", "interjection"),
    ("m", "masculine"),
    ("f", "feminine"),
    ("nt", "neuter"),
    ("mfn", "any gender"),
    ("sg", "singular"),
    ("pl", "plural"),
    ("nom", "nominative"),
    ("gen", "genitive"),
    ("dat", "dative"),
    ("acc", "accusative"),
    ("def", "after the definite article"),
    ("ind", "after the indefinite article"),
    ("pred", "predicative"),
    ("inf", "infinitive"),
    ("zu", "infinitive with zu"),
    ("pp", "past participle"),
    ("pri", "present indicative"),
    ("pii", "past indicative"),
    ("p1", "first person"),
    ("p2", "second person"),
    ("p3", "third person"),
];

const SECTION_START: &str = "  <section id=\"main\" type=\"standard\">\n";
const END: &str = "  </section>\n</dictionary>\n";

/// Both dictionaries take the same phrases, so that each translation can be generated.
fn lexeme(phrase: &Annotation, morphology: &Morphology) -> Result<Lexeme, Unexpressed> {
    let lexeme = Lexeme::of(phrase, morphology)?;
    // Spelt out, as *jemand* is, a slot is a word like any other.
    let mut slots = phrase
        .tokens()
        .iter()
        .filter(|t| t.is_parsed && t.is_slot());
    match slots.find(|slot| !slot.form().to_lowercase().starts_with("jemand")) {
        Some(slot) => Err(Unexpressed::Slot(slot.text().into())),
        None => Ok(lexeme),
    }
}

fn write_start(out: &mut dyn Write, alphabet: &str) -> io::Result<()> {
    writeln!(out, r#"<?xml version="1.0" encoding="UTF-8"?>"#)?;
    writeln!(
        out,
        "<dictionary>\n  <alphabet>{alphabet}</alphabet>\n  <sdefs>"
    )?;
    for (name, meaning) in SYMBOLS {
        writeln!(out, r#"    <sdef n="{name}" c="{meaning}"/>"#)?;
    }
    writeln!(out, "  </sdefs>")
}

fn text(text: &str) -> String {
    partial_escape(text).replace(' ', "<b/>")
}

/// The fixed tail of a lemma, or nothing.
fn group(lexeme: &Lexeme) -> String {
    match lexeme.tail.as_str() {
        "" => String::new(),
        tail => format!("<g>{}</g>", text(tail)),
    }
}

fn symbols(tags: &[&str]) -> String {
    let symbol = |tag: &&str| format!(r#"<s n="{tag}"/>"#);
    tags.iter().map(symbol).collect()
}

/// The tags that all forms share: the part of speech, and a noun's gender.
fn lexical_tags(lexeme: &Lexeme) -> Vec<&'static str> {
    match lexeme.part_of_speech {
        PartOfSpeech::Noun => vec!["n", gender_tag(lexeme.gender)],
        PartOfSpeech::Verb => vec!["vblex"],
        PartOfSpeech::Adjective => vec!["adj"],
        PartOfSpeech::Adverb => vec!["adv"],
        PartOfSpeech::Interjection => vec!["ij"],
    }
}

fn gender_tag(gender: Gender) -> &'static str {
    name_of(gender, &["m", "f", "nt"]).unwrap_or("mfn")
}

fn tags(lexeme: &Lexeme, cell: Cell) -> Vec<&'static str> {
    let number = |number| name_of(number, &["sg", "pl"]);
    let inflection = match (cell, lexeme.part_of_speech) {
        (Cell::Citation, PartOfSpeech::Verb) => vec![Some("inf")],
        (Cell::Citation, PartOfSpeech::Adjective) => vec![Some("pred")],
        (Cell::Citation, _) => Vec::new(),
        (Cell::Verbal(VerbCell::PastParticiple), _) => vec![Some("pp")],
        (Cell::Verbal(VerbCell::ZuInfinitive), _) => vec![Some("zu")],
        (Cell::Verbal(VerbCell::Finite(person, of_subject, tense)), _) => vec![
            name_of(tense, &["pri", "pii"]),
            name_of(person, &["p1", "p2", "p3"]),
            number(of_subject),
        ],
        (Cell::Nominal(cell), part_of_speech) => vec![
            (part_of_speech == PartOfSpeech::Adjective).then(|| gender_tag(cell.gender)),
            number(cell.number),
            name_of(cell.case, &["nom", "gen", "dat", "acc"]),
            match cell.article {
                Article::Own => None,
                Article::Definite => Some("def"),
                Article::Indefinite => Some("ind"),
            },
        ],
    };
    let mut tags = lexical_tags(lexeme);
    tags.extend(inflection.into_iter().flatten());
    tags
}
