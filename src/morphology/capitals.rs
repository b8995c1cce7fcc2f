//! Capital letters, and what they are worth as evidence.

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
    word.chars().filter(|letter| letter.is_uppercase()).count() > 1
        && !word
            .chars()
            .any(|letter| letter.is_lowercase() && letter != 'ß')
}

pub(crate) fn capitalise(word: &str) -> String {
    let mut letters = word.chars();
    let mut result = String::with_capacity(word.len());
    result.extend(letters.next().into_iter().flat_map(char::to_uppercase));
    result + letters.as_str()
}

pub(crate) fn decapitalise(word: &str) -> String {
    let mut letters = word.chars();
    let mut result = String::with_capacity(word.len());
    result.extend(letters.next().into_iter().flat_map(char::to_lowercase));
    result + letters.as_str()
}
