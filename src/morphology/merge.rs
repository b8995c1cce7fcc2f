//! Operations on lists of readings, chiefly packing them into few products of value sets.

use super::features::FeatureSet;
use super::reading::Reading;

/// Drops readings that a likelier one covers, and joins those that differ in one feature only.
pub(crate) fn merge(readings: &mut Vec<Reading>, layout: &FeatureSet) {
    let mut next = 1;
    while next < readings.len() {
        let (earlier, later) = readings.split_at_mut(next);
        match earlier
            .iter_mut()
            .position(|kept| absorb(kept, &later[0], layout))
        {
            Some(grown) => {
                readings.remove(next);
                next = grown.max(1);
            }
            None => next += 1,
        }
    }
}

fn absorb(kept: &mut Reading, other: &Reading, layout: &FeatureSet) -> bool {
    let differing = kept.features ^ other.features;
    let is_same_word = kept.tag == other.tag
        && !differing.intersects(layout.markers())
        && kept.paradigm == other.paradigm
        && kept.word == other.word;
    if !is_same_word {
        return false;
    }
    if kept.features.contains(other.features) && kept.weight >= other.weight {
        return true;
    }
    if other.features.contains(kept.features) && other.weight >= kept.weight {
        *kept = other.clone();
        return true;
    }
    let is_joinable = kept.weight == other.weight
        && kept.origin == other.origin
        && layout
            .inflectional()
            .iter()
            .any(|mask| mask.contains(differing));
    if is_joinable {
        kept.features |= other.features;
    }
    is_joinable
}

/// Adds to the weight of each reading.
pub(crate) fn shift<'a>(readings: impl IntoIterator<Item = &'a mut Reading>, weight: f32) {
    for reading in readings {
        reading.weight += weight;
    }
}
