//! Unitex's dictionary of inflected forms.

use std::io::{self, Write};

use super::lexeme::{Cell, Lexeme, PartOfSpeech, name_of};
use super::{Entry, Format, Unexpressed};
use crate::annotate::Annotation;
use crate::inflect::Article;
use crate::morphology::{Morphology, VerbCell};

pub(crate) struct Delaf;

impl Format for Delaf {
    type Record = String;

    const DROPS_ALTERNATIVES: bool = true;

    fn record(phrase: &Annotation, morphology: &Morphology) -> Result<String, Unexpressed> {
        let lexeme = Lexeme::of(phrase, morphology)?;
        let mut lines: Vec<(&str, String)> = Vec::new();
        for (cell, form) in &lexeme.forms {
            let Some(code) = code(&lexeme, *cell) else {
                continue;
            };
            // A predicative form has no code, and needs a line of its own to show that.
            match lines
                .iter_mut()
                .find(|(other, codes)| other == form && !codes.is_empty())
            {
                Some((_, codes)) => *codes += &code,
                None => lines.push((form, code)),
            }
        }
        let line = |(form, codes): (&str, String)| line(&lexeme, form, &codes);
        Ok(lines.into_iter().map(line).collect())
    }

    fn write(&mut self, entry: Entry<String>, out: &mut dyn Write) -> io::Result<()> {
        out.write_all(entry.records.concat().as_bytes())
    }
}

fn line(lexeme: &Lexeme, form: &str, codes: &str) -> String {
    let lemma = if form == lexeme.lemma {
        ""
    } else {
        &lexeme.lemma
    };
    let category = match lexeme.part_of_speech {
        PartOfSpeech::Noun => "N",
        PartOfSpeech::Verb => "V",
        PartOfSpeech::Adjective => "A",
        PartOfSpeech::Adverb => "ADV",
        PartOfSpeech::Interjection => "INTJ",
    };
    let comment = if lexeme.notes.is_empty() {
        String::new()
    } else {
        format!("/{}", lexeme.notes.join(", "))
    };
    let (form, lemma) = (escaped(form), escaped(lemma));
    format!("{form},{lemma}.{category}{codes}{comment}\n")
}

/// A colon and one character for each feature. `None` if another cell's code covers this one.
fn code(lexeme: &Lexeme, cell: Cell) -> Option<String> {
    let number = |number| name_of(number, &["s", "p"]);
    let features = match cell {
        Cell::Citation if lexeme.part_of_speech == PartOfSpeech::Verb => vec![Some("W")],
        Cell::Citation => return Some(String::new()),
        Cell::Verbal(VerbCell::PastParticiple) => vec![Some("K")],
        Cell::Verbal(VerbCell::ZuInfinitive) => vec![Some("Z")],
        Cell::Verbal(VerbCell::Finite(person, of_subject, tense)) => vec![
            name_of(tense, &["P", "I"]),
            name_of(person, &["1", "2", "3"]),
            number(of_subject),
        ],
        Cell::Nominal(nominal) => {
            let is_alike = |(other, form): &(Cell, String)| {
                other.without_article() != cell.without_article() || Some(form) == lexeme.form(cell)
            };
            let declension = match (nominal.article, lexeme.forms.iter().all(is_alike)) {
                (Article::Own, true) => None,
                (_, true) => return None,
                (Article::Own, false) => Some("x"),
                (Article::Definite, false) => Some("y"),
                (Article::Indefinite, false) => Some("z"),
            };
            vec![
                name_of(nominal.case, &["n", "g", "d", "a"]),
                name_of(nominal.gender, &["m", "f", "N"]),
                number(nominal.number),
                declension,
            ]
        }
    };
    Some(
        [":"]
            .into_iter()
            .chain(features.into_iter().flatten())
            .collect(),
    )
}

fn escaped(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for sign in text.chars() {
        if matches!(sign, ',' | '.' | '=' | '/' | '\\') {
            escaped.push('\\');
        }
        escaped.push(sign);
    }
    escaped
}
