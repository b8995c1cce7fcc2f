//! The lemmas that a `@case` line names: one by one, by a part, or all that no other line names.

use ahash::AHashSet;

#[derive(Debug, Default)]
pub(super) struct Governors {
    lemmas: AHashSet<String>,
    /// In small letters, so that they fit a noun, its compounds and its verb alike.
    starts: Vec<String>,
    ends: Vec<String>,
    /// The line holds a bare `*`.
    pub is_fallback: bool,
}

impl Governors {
    pub(super) fn new<'a>(patterns: impl IntoIterator<Item = &'a str>) -> Governors {
        let mut governors = Governors::default();
        for pattern in patterns {
            if pattern == "*" {
                governors.is_fallback = true;
            } else if let Some(start) = pattern.strip_suffix('*') {
                governors.starts.push(start.to_lowercase());
            } else if let Some(end) = pattern.strip_prefix('*') {
                governors.ends.push(end.to_lowercase());
            } else {
                governors.lemmas.insert(pattern.to_owned());
            }
        }
        governors
    }

    /// `lower` is the lemma in small letters.
    pub(super) fn has(&self, lemma: &str, lower: &str) -> bool {
        self.lemmas.contains(lemma)
            || self.starts.iter().any(|start| lower.starts_with(start))
            || self.ends.iter().any(|end| lower.ends_with(end))
    }
}
