//! Tokens and dictionary notation, as described in `docs/notation.md`.

mod cell;
mod hidden;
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
pub(crate) use notation::Notation;
pub(crate) use token::{Mark, Phrase, Slash, TokenKind, TypedToken};

/// Cuts one phrase into tokens. Any text can be read, in time linear in its length.
pub(crate) fn read(text: &str, notation: &Notation) -> Phrase {
    let text = text.trim();
    let mut phrase = plain::read(text, notation)
        .unwrap_or_else(|| hidden::read_around(text, |text| tokenise::read(text, notation)));
    phrase.all_caps = is_all_caps(&phrase);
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
