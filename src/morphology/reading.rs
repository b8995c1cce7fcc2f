//! What the morphology knows about one word form.

use super::{Features, Tag};

/// One analysis of a word form.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Reading {
    pub tag: Tag,
    pub lemma: String,
    pub features: Features,
    /// Further grammar attributes as name and value, such as `Inflects` and `no`.
    pub attributes: Vec<(&'static str, &'static str)>,
    /// A natural logarithm, at most 0: how much rarer this reading is than an ordinary one.
    pub weight: f32,
    pub origin: Origin,
}

/// How a reading was found.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Origin {
    /// Listed, or derived from a listed word by a rule that always holds.
    Listed,
    /// Listed under another spelling (*Strasse*, *daß*).
    Respelt,
    /// Its last part is listed.
    Compound,
    /// Guessed from its shape or ending.
    Guessed,
}

/// What a word's capitalisation is worth.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Position {
    /// The first word of a phrase or sentence: a capital says little.
    First,
    /// Any later word: its case is strong evidence.
    Inner,
    /// The whole phrase is in capitals: case says nothing.
    AllCaps,
}
