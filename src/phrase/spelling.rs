//! From a token as typed to the form that is looked up.

use unicode_normalization::UnicodeNormalization;

use super::signs::{APOSTROPHES, DOUBLE_QUOTES, HYPHENS};
use crate::bytes::is_plainly_composed;

/// A word without its bracketed parts, inner spaces, quotes, gender signs and the bar after a prefix.
pub(super) fn of_word(typed: &str) -> String {
    let is_plain =
        |sign: char| matches!(sign, 'a'..='z' | 'A'..='Z' | '0'..='9' | '-' | '\'' | 'À'..='ž');
    if typed.chars().all(is_plain) {
        return typed.to_owned();
    }
    let mut form = String::with_capacity(typed.len());
    let mut in_brackets = false;
    let mut characters = typed.nfc().map(plain_sign).peekable();
    while let Some(character) = characters.next() {
        let before_letter = characters.peek().is_some_and(|next| next.is_alphabetic());
        match character {
            '(' | ')' => in_brackets = character == '(',
            ':' | '_' | '·' | '|' if before_letter => {}
            '"' => {}
            _ if in_brackets || character.is_whitespace() || character.is_control() => {}
            _ => form.push(character),
        }
    }
    if let Some(prefix) = typed.strip_prefix('(') {
        form = without_prefix(&form, prefix);
    }
    form.nfc().collect()
}

/// What is left of `(Haus)tür` is still a noun, so it inherits the capital.
fn without_prefix(remainder: &str, prefix: &str) -> String {
    let mut letters = remainder.trim_start_matches('-').chars();
    match letters.next() {
        Some(first) if prefix.starts_with(char::is_uppercase) => {
            first.to_uppercase().chain(letters).collect()
        }
        first => first.into_iter().chain(letters).collect(),
    }
}

pub(super) fn of_sign(typed: &str) -> String {
    if is_plainly_composed(typed) {
        return typed.chars().map(plain_sign).collect();
    }
    typed.nfc().map(plain_sign).collect()
}

fn plain_sign(character: char) -> char {
    match character {
        _ if HYPHENS.contains(&character) => '-',
        _ if APOSTROPHES.contains(&character) => '\'',
        _ if DOUBLE_QUOTES.contains(&character) => '"',
        _ => character,
    }
}
