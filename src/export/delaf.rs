//! Unitex's dictionary of inflected forms.

use std::io::{self, Write};

use super::format::RowFormat;
use super::lexeme::Lexeme;
use super::log::RowLog;
use super::row::SourceRow;
use crate::pack::Codes;

pub(crate) struct Delaf;

impl RowFormat for Delaf {
    type Setup = Codes;
    type Record = String;

    fn record(row: &SourceRow, codes: &Codes, log: &mut RowLog) -> String {
        let mut text = String::new();
        for lexeme in row.convert_phrases(log, |_, phrase, exporter| {
            Lexeme::of(phrase, exporter, codes)
        }) {
            log.losses(&lexeme.typed, &lexeme.losses);
            log.exported += 1;
            text += &lines(&lexeme);
        }
        text
    }

    fn write(&mut self, lines: String, _: &mut RowLog, out: &mut dyn Write) -> io::Result<()> {
        out.write_all(lines.as_bytes())
    }
}

fn lines(lexeme: &Lexeme) -> String {
    let mut forms: Vec<(&str, String)> = Vec::new();
    for form in &lexeme.forms {
        let code = match form.codes.concat() {
            code if code.is_empty() || code.starts_with('+') => code,
            code => format!(":{code}"),
        };
        // Only codes after a colon can share a line.
        let mut coded = forms
            .iter_mut()
            .filter(|(_, codes)| codes.starts_with(':') && code.starts_with(':'));
        match coded.find(|(text, _)| *text == form.text) {
            Some((_, codes)) => *codes += &code,
            None => forms.push((&form.text, code)),
        }
    }
    let lines = forms.iter().map(|(form, codes)| line(lexeme, form, codes));
    lines.collect()
}

fn line(lexeme: &Lexeme, form: &str, codes: &str) -> String {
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
    let (form, lemma, category) = (escaped(form), escaped(lemma), lexeme.codes.join("+"));
    format!("{form},{lemma}.{category}{codes}{comment}\n")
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
