//! Why a pack is refused.

use std::fmt;

#[derive(Debug, thiserror::Error)]
pub(crate) struct PackError {
    pub file: String,
    pub line: Option<usize>,
    pub cause: String,
}

impl fmt::Display for PackError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.line {
            Some(line) => write!(formatter, "{}:{line}: {}", self.file, self.cause),
            None => write!(formatter, "{}: {}", self.file, self.cause),
        }
    }
}

/// A fault in the content of a YAML file, with the words that lead to its place there.
pub(super) struct Misfit {
    pub path: Vec<String>,
    pub cause: String,
}

pub(super) trait At<T> {
    /// Places a fault: `path` is a top-level key, and then words that follow it in the text.
    fn at(self, path: &[&str]) -> Result<T, Misfit>;
}

impl<T> At<T> for Result<T, String> {
    fn at(self, path: &[&str]) -> Result<T, Misfit> {
        self.map_err(|cause| Misfit {
            path: path.iter().map(|&word| word.into()).collect(),
            cause,
        })
    }
}

impl Misfit {
    /// The last line that the path leads to. The YAML library keeps no places for values.
    pub(super) fn line_in(&self, text: &str) -> Option<usize> {
        let (key, words) = self.path.split_first()?;
        let lines: Vec<&str> = text.lines().collect();
        let mut index = lines
            .iter()
            .position(|line| line.starts_with(&format!("{key}:")))?;
        for word in words {
            index += lines[index..]
                .iter()
                .position(|line| has_word(line, word))
                .unwrap_or(0);
        }
        Some(index + 1)
    }
}

fn has_word(line: &str, word: &str) -> bool {
    let is_whole = |(at, _): (usize, &str)| {
        !line[..at].ends_with(char::is_alphanumeric)
            && !line[at + word.len()..].starts_with(char::is_alphanumeric)
    };
    !line.trim_start().starts_with('#') && line.match_indices(word).any(is_whole)
}
