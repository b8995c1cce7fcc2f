//! The direct path for phrases without notation, which most are.

use super::notation::Notation;
use super::token::{Phrase, TokenKind, TypedToken};

/// Reads a phrase of Latin-1 letters, slots, spaces and commas; any other character gives `None`.
pub(super) fn read(text: &str, notation: &Notation) -> Option<Phrase> {
    let mut tokens = Vec::with_capacity(8);
    let mut start = 0;
    for (at, character) in text.char_indices().chain([(text.len(), ' ')]) {
        match character {
            'a'..='z' | 'A'..='Z' | 'À'..='Ö' | 'Ø'..='ö' | 'ø'..='ÿ' => continue,
            ' ' | ',' => {}
            '.' if is_whole_slot(text, start..at, notation) => continue,
            _ => return None,
        }
        if start < at {
            let slot = notation.slot(&text[start..at]).map(str::to_owned);
            tokens.push(TypedToken::new(start..at, TokenKind::Word, slot));
        }
        start = at + 1;
        if character == ',' {
            tokens.push(TypedToken::new(at..start, TokenKind::Punctuation, None));
        }
    }
    Some(Phrase {
        text: text.to_owned(),
        tokens,
        ..Phrase::default()
    })
}

/// Whether the word before a full stop is a slot in its usual spelling, and ends with the stop.
fn is_whole_slot(text: &str, word: std::ops::Range<usize>, notation: &Notation) -> bool {
    let with_stop = word.start..word.end + 1;
    notation.slot(&text[word]) == Some(&text[with_stop.clone()])
        && text[with_stop.end..]
            .chars()
            .next()
            .is_none_or(|next| matches!(next, ' ' | ','))
}
