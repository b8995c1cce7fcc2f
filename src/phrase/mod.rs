//! Tokens and dictionary notation, as described in `docs/notation.md`.

mod cell;
mod entities;
mod entry;
mod given;
mod given_words;
mod governed;
mod hidden;
mod inclusive;
mod notation;
mod pieces;
mod plain;
mod scan;
mod signs;
mod spelling;
#[cfg(test)]
mod tests;
mod token;
mod tokenise;

pub(crate) use cell::split_cell;
pub(crate) use entry::EntryReader;
pub(crate) use inclusive::TwoGenders;
pub(crate) use notation::Notation;
pub(crate) use token::{GivenForm, Mark, Phrase, Slash, TokenKind, TypedToken};

/// No entry that lists forms or cases is longer, in bytes.
const LONGEST_LEARNERS_ENTRY: usize = 400;

/// Cuts one phrase into tokens. Any text can be read, in time linear in its length.
pub(crate) fn read(text: &str, notation: &Notation) -> Phrase {
    let text = entities::decode(text);
    let text = text.trim();
    let mut phrase = plain::read(text, notation).unwrap_or_else(|| {
        let mut phrase = hidden::read_around(text, |text| tokenise::read(text, notation));
        inclusive::spell_out(&mut phrase, notation);
        phrase
    });
    phrase.all_caps = is_all_caps(&phrase);
    phrase
}

/// Like [`read`], and also reads the forms and cases that learners note after a word.
pub(crate) fn read_entry(text: &str, reader: EntryReader) -> Phrase {
    let mut phrase = read(text, reader.notation);
    if phrase.text.len() <= LONGEST_LEARNERS_ENTRY {
        given::set_aside(&mut phrase, reader);
        governed::read_cases(&mut phrase, reader);
    }
    phrase
}

/// A phrase of tokens that are already cut, as a treebank's are. No notation is read.
pub(crate) fn from_forms(forms: &[&str]) -> Phrase {
    let mut phrase = Phrase {
        text: forms.join(" "),
        ..Phrase::default()
    };
    let mut start = 0;
    for &form in forms {
        let kind = match form {
            "…" | "..." => TokenKind::Ellipsis,
            _ if form.contains(char::is_alphanumeric) => TokenKind::Word,
            _ => TokenKind::Punctuation,
        };
        let (span, spelling) = (start..start + form.len(), spelling::of_sign(form));
        phrase
            .tokens
            .push(TypedToken::new(span, kind, Some(spelling)));
        start += form.len() + 1;
    }
    phrase.all_caps = is_all_caps(&phrase);
    phrase
}

fn is_all_caps(phrase: &Phrase) -> bool {
    let characters = || {
        let tokens = phrase.tokens.iter();
        tokens.flat_map(|token| phrase.text[token.span.clone()].chars())
    };
    !characters().any(|letter| letter.is_lowercase() && letter != 'ß')
        && characters().any(char::is_uppercase)
}
