//! Capital letters, and what they are worth as evidence.

use compact_str::CompactString;

/// Where a word stands, as far as its capitals depend on that.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Position {
    /// The first word of a phrase or sentence: a capital says little.
    First,
    /// Any later word: its case is strong evidence.
    Inner,
    /// The whole phrase is in capitals: case says nothing.
    AllCaps,
}

pub(crate) fn is_capitalised(word: &str) -> bool {
    word.starts_with(char::is_uppercase)
}

pub(crate) fn is_all_caps(word: &str) -> bool {
    !word
        .chars()
        .any(|letter| letter.is_lowercase() && letter != 'ß')
        && word.chars().filter(|letter| letter.is_uppercase()).count() > 1
}

pub(crate) fn capitalise(word: &str) -> CompactString {
    with_first_letter(word, str::make_ascii_uppercase, str::to_uppercase)
}

pub(crate) fn decapitalise(word: &str) -> CompactString {
    with_first_letter(word, str::make_ascii_lowercase, str::to_lowercase)
}

#[inline]
fn with_first_letter(
    word: &str,
    of_ascii: fn(&mut str),
    of_any: fn(&str) -> String,
) -> CompactString {
    let (first, rest) = word.split_at(word.ceil_char_boundary(1));
    if !first.is_ascii() {
        return (of_any(first) + rest).into();
    }
    let mut changed = CompactString::new(word);
    of_ascii(&mut changed[..first.len()]);
    changed
}
