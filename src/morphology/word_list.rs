//! A few words, which a pack writes on one line.

use serde::Deserialize;

#[derive(Clone, Debug, Default, PartialEq, Eq, Deserialize)]
#[serde(from = "String")]
pub(crate) struct WordList {
    words: Vec<String>,
    /// The bit of each, which spares most searches.
    shapes: u64,
}

/// Stands for a length, and a first letter in either case.
#[inline]
fn shape(word: &str, length: usize) -> u64 {
    let first = word.bytes().next().unwrap_or(0) % 32;
    1 << ((usize::from(first) + 13 * length) % 64)
}

impl From<String> for WordList {
    fn from(text: String) -> WordList {
        let words: Vec<String> = text.split_whitespace().map(String::from).collect();
        let shapes = words
            .iter()
            .fold(0, |all, word| all | shape(word, word.len()));
        WordList { words, shapes }
    }
}

impl WordList {
    /// Whether a word of so many bytes may be listed that has the first letter of `start`, in any case.
    #[inline]
    pub(crate) fn may_have(&self, start: &str, length: usize) -> bool {
        self.shapes & shape(start, length) != 0
    }

    pub(crate) fn has(&self, word: &str) -> bool {
        self.may_have(word, word.len()) && self.words.iter().any(|listed| listed == word)
    }

    pub(crate) fn has_in_any_case(&self, word: &str) -> bool {
        self.may_have(word, word.len())
            && self
                .words
                .iter()
                .any(|listed| listed.eq_ignore_ascii_case(word))
    }

    pub(crate) fn has_end_of(&self, word: &str) -> bool {
        self.words.iter().any(|end| word.ends_with(end.as_str()))
    }
}

impl std::ops::Deref for WordList {
    type Target = [String];

    fn deref(&self) -> &[String] {
        &self.words
    }
}
