//! The direct path for phrases without notation, which most are.

use super::notation::Notation;
use super::token::{Phrase, TokenKind, TypedToken};

/// Reads a phrase of Latin-1 letters, slots, spaces and commas; any other character, or a capital
/// after a small letter, gives `None`.
pub(super) fn read(text: &str, notation: &Notation) -> Option<Phrase> {
    let (bytes, mut start, mut tokens) = (text.as_bytes(), 0, Vec::with_capacity(8));
    while start <= bytes.len() {
        let mut at = start + letters(&bytes[start..]);
        let mut slot = notation.slot(&text[start..at]);
        // A slot in its usual spelling ends with its full stop.
        if slot.is_some() && slot == text.get(start..=at) {
            (at, slot) = (at + 1, None);
        }
        let after = bytes.get(at).copied().unwrap_or(b' ');
        if !matches!(after, b' ' | b',') {
            return None;
        }
        if start < at {
            tokens.push(TypedToken::new(
                start..at,
                TokenKind::Word,
                slot.map(str::to_owned),
            ));
        }
        start = at + 1;
        if after == b',' {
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
