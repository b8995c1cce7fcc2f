//! What links a word form and a lemma, in dictionaries, word tables and guesses alike.

use compact_str::CompactString;
use smallvec::SmallVec;

use super::features::Features;
use super::tags::Tag;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Reading {
    /// The lemma when a form was looked up, the form when a lemma was.
    pub word: CompactString,
    pub tag: Tag,
    pub features: Features,
    /// A natural logarithm: how much rarer this reading is than an ordinary one.
    pub weight: f32,
    pub origin: Origin,
    /// Tells apart the words that share a lemma; the main one is 0.
    pub paradigm: u8,
    /// The bytes at the start of a guessed lemma that stand before its listed part or suffix.
    pub front: usize,
}

/// How a reading was found, from the most to the least certain way.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Origin {
    /// Listed, or derived from a listed word by a rule that always holds.
    Listed,
    /// Listed under another spelling.
    Respelt,
    /// Its last part is listed.
    Compound,
    /// Guessed from its shape or ending.
    Guessed,
}

impl Reading {
    /// The paradigm of the forms that a word table lists, which a dictionary never uses.
    pub(crate) const TABLE_PARADIGM: u8 = u8::MAX;

    pub(crate) fn new(word: impl Into<CompactString>, tag: Tag) -> Reading {
        Reading {
            word: word.into(),
            tag,
            features: Features::empty(),
            weight: 0.0,
            origin: Origin::Listed,
            paradigm: 0,
            front: 0,
        }
    }

    /// The lemma of a reading that was found by its form.
    pub(crate) fn lemma(&self) -> &str {
        &self.word
    }

    /// Whether it has any of these values.
    pub(crate) fn has(&self, values: Features) -> bool {
        self.features.intersects(values)
    }

    /// Adds values.
    pub(crate) fn marked(mut self, values: Features) -> Reading {
        self.features |= values;
        self
    }

    pub(crate) fn weighted(mut self, weight: f32) -> Reading {
        self.weight += weight;
        self
    }

    /// Puts a first part before the lemma.
    pub(crate) fn behind(mut self, first: &str) -> Reading {
        self.word.insert_str(0, first);
        self.front += first.len();
        self
    }

    /// Records a further step that was needed to find it. The least certain step names the origin.
    pub(crate) fn found(mut self, origin: Origin, weight: f32) -> Reading {
        self.origin = self.origin.max(origin);
        self.weighted(weight)
    }
}

/// The tags among some readings, each with the weight of its best reading.
pub(crate) fn tag_weights(readings: &[Reading]) -> SmallVec<[(Tag, f32); 6]> {
    let mut weights: SmallVec<[(Tag, f32); 6]> = SmallVec::new();
    for reading in readings {
        match weights.iter_mut().find(|(tag, _)| *tag == reading.tag) {
            Some((_, best)) => *best = best.max(reading.weight),
            None => weights.push((reading.tag, reading.weight)),
        }
    }
    weights
}
