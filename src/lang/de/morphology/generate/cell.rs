//! The forms of a verb, and what in its phrase may choose among them.

use crate::morphology::Features;

/// A form to ask of a verb. The finite ones are as in a main clause.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::lang::de) enum VerbCell {
    /// The indicative, by person, number and tense.
    Finite(Features, Features, Features),
    /// The same for the subjunctive, whose present is *komme* and whose past is *käme*.
    Subjunctive(Features, Features, Features),
    /// By number.
    Imperative(Features),
    PastParticiple,
    /// One word (*aufzunehmen*) or two (*zu nehmen*).
    ZuInfinitive,
}

/// What an entry shows beside its verb.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::lang::de) enum VerbUse {
    Alone,
    /// Words, but no accusative object.
    Intransitive,
    Transitive,
}
