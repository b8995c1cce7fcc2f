//! The forms of a verb.

use crate::morphology::Features;

/// A form to ask of a verb.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::lang::de) enum VerbCell {
    /// The indicative, as in a main clause, by person, number and tense.
    Finite(Features, Features, Features),
    PastParticiple,
    /// One word (*aufzunehmen*) or two (*zu nehmen*).
    ZuInfinitive,
}
