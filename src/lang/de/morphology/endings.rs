//! The endings of German adjectives.

use std::sync::LazyLock;

use crate::lang::de::pack::inventory;
use crate::morphology::{Ending, Features, Reading};

static ADJECTIVE: LazyLock<&[Ending]> = LazyLock::new(|| &inventory().endings["adjective"]);

/// Cuts a word into a stem and what looks like an adjective ending.
pub(super) fn split_ending(word: &str) -> Option<(&str, &str)> {
    let length = match word.as_bytes() {
        [_, .., b'e', b'm' | b'n' | b'r' | b's'] => 2,
        [_, .., b'e'] => 1,
        _ => return None,
    };
    Some(word.split_at(word.len() - length))
}

/// The first ending that can express the wanted features.
pub(super) fn ending_for(wanted: Features) -> Option<&'static str> {
    let fits = |ending: &&Ending| {
        inventory()
            .features
            .unify(wanted, ending.features)
            .is_some()
    };
    ADJECTIVE
        .iter()
        .find(fits)
        .map(|ending| ending.text.as_str())
}

/// The readings that an adjective stem has with one ending.
pub(super) fn decline<'a>(
    stem: &'a Reading,
    ending: &'a str,
) -> impl Iterator<Item = Reading> + 'a {
    ADJECTIVE
        .iter()
        .filter(move |row| row.text == ending)
        .filter_map(|row| {
            let features = inventory().features.unify(stem.features, row.features)?;
            Some(Reading {
                features,
                ..stem.clone()
            })
        })
}
