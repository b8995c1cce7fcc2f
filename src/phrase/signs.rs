//! Classes of characters, and the smallest steps of reading notation.
//!
//! A step takes the text that is left, and gives what is left after it if it applies.

use unicode_properties::{GeneralCategory, GeneralCategoryGroup as Group, UnicodeGeneralCategory};

pub(super) const HYPHENS: [char; 6] = [
    '-', '\u{2010}', '\u{2011}', '\u{2212}', '\u{fe63}', '\u{ff0d}',
];
/// It begins a cross-reference.
pub(super) const ARROW: char = '→';
pub(super) const APOSTROPHES: [char; 6] = ['\'', '’', '‘', 'ʼ', '´', '`'];
pub(super) const DOUBLE_QUOTES: [char; 10] = ['"', '„', '“', '”', '‟', '«', '»', '‹', '›', '″'];

/// A letter, a digit or an accent.
pub(super) fn is_letter(sign: char) -> bool {
    sign.is_ascii_alphanumeric()
        || !sign.is_ascii()
            && sign != 'ʼ'
            && matches!(
                sign.general_category_group(),
                Group::Letter | Group::Mark | Group::Number
            )
}

pub(super) fn is_space(sign: char) -> bool {
    sign.is_whitespace() || sign.is_control()
}

pub(super) fn is_symbol(sign: char) -> bool {
    matches!(sign, '%' | '‰' | '§' | '&' | '°')
        || sign.general_category() == GeneralCategory::CurrencySymbol
}

/// The text after one of `signs`, or else all of it.
pub(super) fn skip<'a>(text: &'a str, signs: &[char]) -> &'a str {
    text.strip_prefix(signs).unwrap_or(text)
}

/// Repeats a step for as long as it applies.
pub(super) fn repeat<'a>(mut text: &'a str, step: impl Fn(&'a str) -> Option<&'a str>) -> &'a str {
    while let Some(rest) = step(text) {
        text = rest;
    }
    text
}

/// One or more characters of a class.
pub(super) fn some(text: &str, class: impl Fn(char) -> bool) -> Option<&str> {
    Some(text.trim_start_matches(class)).filter(|rest| rest.len() < text.len())
}

/// The letters that a text begins with, and the rest.
pub(super) fn split_letters(text: &str) -> (&str, &str) {
    text.split_at(text.len() - text.trim_start_matches(is_letter).len())
}

/// Whether a word goes on here, directly or after one of `joints`.
pub(super) fn word_goes_on(text: &str, joints: &[char]) -> bool {
    skip(text, joints).starts_with(is_letter)
}

/// Anything between two signs, of which neither stands inside.
pub(super) fn enclosed(text: &str, open: char, close: char) -> Option<&str> {
    let inside = text.strip_prefix(open)?;
    inside
        .trim_start_matches(|sign| sign != open && sign != close)
        .strip_prefix(close)
}
