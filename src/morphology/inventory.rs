//! The terms in which a pack describes its words.

use std::collections::BTreeMap;

use super::features::{Feature, FeatureSet, Features};
use super::reading::Reading;
use super::tags::TagSet;

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Inventory {
    pub tags: TagSet,
    pub features: FeatureSet,
    /// The values of the marker `Slot`.
    pub slots: Features,
    /// The tables that a word table's `Endings=` names.
    pub endings: BTreeMap<String, Vec<Ending>>,
}

/// An ending, and one product of the values that it expresses.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Ending {
    pub text: String,
    pub features: Features,
}

impl Inventory {
    /// The first tag or feature of `original` that is missing here, or has another place.
    pub(crate) fn first_departure_from(&self, original: &Inventory) -> Option<&'static str> {
        for (tag, info) in original.tags.iter() {
            if self.tags.parse(info.name) != Some(tag) {
                return Some(info.name);
            }
        }
        let is_kept = |feature: &Feature| {
            self.features
                .named(feature.name)
                .is_some_and(|own| (own.mask, &own.values) == (feature.mask, &feature.values))
        };
        let changed = original
            .features
            .all()
            .iter()
            .find(|feature| !is_kept(feature));
        changed.map(|feature| feature.name)
    }

    /// Gives a reading its tag's defaults for the features that it lacks.
    pub(crate) fn with_defaults(&self, mut reading: Reading) -> Reading {
        let defaults = self.tags[reading.tag].defaults;
        reading.features = self.features.complete(reading.features, defaults);
        reading
    }
}
