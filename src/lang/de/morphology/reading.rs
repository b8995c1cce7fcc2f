//! What German code asks of a reading, and does to it.

use compact_str::CompactString;

use crate::lang::de::features::marker;
use crate::lang::de::pack::inventory;
use crate::lang::de::stts;
use crate::morphology::{Features, Origin, Reading, Tag};

pub(super) trait GermanReading {
    /// A guess that leaves every feature open.
    fn guess(word: impl Into<CompactString>, tag: Tag, weight: f32) -> Self;
    /// Replaces its features, and keeps its markers.
    fn with(self, features: Features) -> Self;
    /// Gives a value to each feature that the tag needs and that is still empty.
    fn opened(self) -> Self;

    fn is_noun(&self) -> bool;
    fn is_adjective(&self) -> bool;
    fn is_verb(&self) -> bool;
    fn is_finite(&self) -> bool;
    fn is_infinitive(&self) -> bool;
    fn is_past_participle(&self) -> bool;
    fn is_determiner(&self) -> bool;
}

impl GermanReading for Reading {
    fn guess(word: impl Into<CompactString>, tag: Tag, weight: f32) -> Reading {
        Reading::new(word, tag)
            .opened()
            .found(Origin::Guessed, weight)
    }

    fn with(mut self, features: Features) -> Reading {
        self.features = features.replacing(marker::ALL, self.features);
        self
    }

    fn opened(self) -> Reading {
        inventory().with_defaults(self)
    }

    fn is_noun(&self) -> bool {
        matches!(self.tag, stts::NN | stts::NE)
    }

    fn is_adjective(&self) -> bool {
        matches!(self.tag, stts::ADJA | stts::ADJD)
    }

    fn is_verb(&self) -> bool {
        stts::is_verb(self.tag)
    }

    fn is_finite(&self) -> bool {
        matches!(self.tag, stts::VVFIN | stts::VAFIN | stts::VMFIN)
    }

    fn is_infinitive(&self) -> bool {
        matches!(self.tag, stts::VVINF | stts::VAINF | stts::VMINF)
    }

    fn is_past_participle(&self) -> bool {
        matches!(self.tag, stts::VVPP | stts::VAPP | stts::VMPP)
    }

    fn is_determiner(&self) -> bool {
        matches!(
            self.tag,
            stts::ART | stts::PDAT | stts::PIAT | stts::PPOSAT | stts::PRELAT | stts::PWAT
        )
    }
}
