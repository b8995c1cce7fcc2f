//! The direct path for phrases without notation, which most are.

use super::notation::Notation;
use super::token::{Phrase, TokenKind, TypedToken};

/// Reads a phrase of Latin-1 letters, slots, spaces and commas; any other character, or a capital
/// after a small letter, gives `None`.
pub(super) fn read(text: &str, notation: &Notation) -> Option<Phrase> {
    let mut tokens = Vec::with_capacity(8);
    let mut start = 0;
    while start <= text.len() {
        let mut at = start + letters(&text.as_bytes()[start..]);
        if text[at..].starts_with('.') && is_whole_slot(text, start..at, notation) {
            at += 1;
        }
        let character = text[at..].chars().next().unwrap_or(' ');
        if !matches!(character, ' ' | ',') {
            return None;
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

/// The bytes of the Latin-1 capitals that a text begins with, and of the small letters after them.
fn letters(text: &[u8]) -> usize {
    let mut rest = text;
    while let [b'A'..=b'Z', after @ ..] | [0xc3, 0x80..=0x96 | 0x98..=0x9e, after @ ..] = rest {
        rest = after;
    }
    while let [b'a'..=b'z', after @ ..] | [0xc3, 0x9f..=0xb6 | 0xb8..=0xbf, after @ ..] = rest {
        rest = after;
    }
    text.len() - rest.len()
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
