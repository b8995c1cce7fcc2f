//! A piece of a treebank tree as the rules see it.

use super::pattern::Patterns;
use crate::rules::Attributes;

/// A node with its symbol and the attribute vectors that it can have.
#[derive(Clone)]
pub(super) struct Built<'a> {
    pub symbol: &'a str,
    pub edge: &'a str,
    pub readings: Vec<Attributes>,
    /// The tree category; a word has none.
    pub category: Option<&'a str>,
    pub lemma: Option<&'a str>,
    pub children: Vec<Built<'a>>,
}

impl Built<'_> {
    pub(super) fn is(&self, patterns: &Patterns) -> bool {
        patterns.matches(self.symbol, self.edge)
    }
}
