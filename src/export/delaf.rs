//! Unitex's dictionary of inflected forms.

use std::io::{self, Write};

use super::format::{ExportedRow, Exporter, Format, Unexpressed};
use super::lexeme::{Lexeme, LexemeCell};
use crate::annotate::Annotation;
use crate::morphology::Features;
use crate::pack::Codes;

pub(crate) struct Delaf;

impl Format for Delaf {
    type Setup = Codes;
    type Record = String;

    const DROPS_ALTERNATIVES: bool = true;

    fn record(
        phrase: &Annotation,
        exporter: Exporter,
        codes: &Codes,
    ) -> Result<String, Unexpressed> {
        let lexeme = Lexeme::of(phrase, exporter, codes)?;
        let mut lines: Vec<(&str, String)> = Vec::new();
        for (cell, form) in &lexeme.forms {
            let Some(code) = code(&lexeme, *cell, codes) else {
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
        let category = codes
            .lexical(lexeme.part_of_speech, lexeme.gender)
            .join("+");
        let line = |(form, codes): (&str, String)| line(&lexeme, form, &category, &codes);
        Ok(lines.into_iter().map(line).collect())
    }

    fn write(&mut self, entry: ExportedRow<String>, out: &mut dyn Write) -> io::Result<()> {
        out.write_all(entry.records.concat().as_bytes())
    }
}

fn line(lexeme: &Lexeme, form: &str, category: &str, codes: &str) -> String {
    let lemma = if form == lexeme.lemma {
        ""
    } else {
        &lexeme.lemma
    };
    let comment = if lexeme.notes.is_empty() {
        String::new()
    } else {
        format!("/{}", lexeme.notes.join(", "))
    };
    let (form, lemma) = (escaped(form), escaped(lemma));
    format!("{form},{lemma}.{category}{codes}{comment}\n")
}

/// A colon and the code of each feature. `None` if another cell's code covers this one.
fn code(lexeme: &Lexeme, cell: LexemeCell, codes: &Codes) -> Option<String> {
    let features = match cell {
        LexemeCell::Citation => codes.citation(lexeme.part_of_speech),
        LexemeCell::Inflected(features) if !depends_on_article(lexeme, cell) => {
            if features.intersects(lexeme.article) {
                return None;
            }
            codes.inflection(lexeme.part_of_speech, features, lexeme.article)
        }
        LexemeCell::Inflected(features) => {
            codes.inflection(lexeme.part_of_speech, features, Features::empty())
        }
    };
    Some(if features.is_empty() {
        String::new()
    } else {
        format!(":{}", features.concat())
    })
}

fn depends_on_article(lexeme: &Lexeme, cell: LexemeCell) -> bool {
    let bare = cell.without(lexeme.article);
    let mut siblings = lexeme
        .forms
        .iter()
        .filter(|(other, _)| other.without(lexeme.article) == bare);
    siblings.any(|(_, form)| Some(form) != lexeme.form(cell))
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
