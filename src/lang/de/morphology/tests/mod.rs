mod building;
mod generation;
mod guessing;
mod listed;
mod user_words;

use std::sync::LazyLock;

use super::*;
use crate::lang::Language;
use crate::lang::de::features::GermanFeatures;
use crate::lang::de::pack::inventory;
use crate::lang::de::stts;
use crate::morphology::{Features, Generated, Morphology, Position, Reading, Tag};

static GERMAN: LazyLock<Morphology> = LazyLock::new(|| Language::default().morphology().unwrap());

fn words() -> GermanWords<'static> {
    GermanWords(&GERMAN.words)
}

/// The tag, lemma and markers of a reading, as in `VVFIN aufnehmen Prefixed=yes`.
fn describe(reading: &Reading) -> String {
    let mut parts = vec![
        inventory().tags[reading.tag].name.to_owned(),
        reading.word.to_string(),
    ];
    parts.extend(
        inventory()
            .features
            .spell_for_rules(reading.features.markers()),
    );
    parts.join(" ")
}

/// Checks that each word has the reading, and none that is likelier.
#[track_caller]
fn assert_best(position: Position, cases: &[(&str, &str)]) {
    for (word, expected) in cases {
        let readings = GERMAN.look_up(word, position);
        let top = readings
            .iter()
            .map(|reading| reading.weight)
            .fold(f32::MIN, f32::max);
        let best: Vec<String> = readings
            .iter()
            .filter(|reading| reading.weight == top)
            .map(describe)
            .collect();
        assert!(
            best.iter().any(|reading| reading == expected),
            "{word}: {expected} is not among {best:?}"
        );
    }
}

/// The weight of a word's likeliest reading with this tag.
fn weight(word: &str, position: Position, tag: Tag) -> Option<f32> {
    let readings = GERMAN.look_up(word, position).into_iter();
    readings
        .filter(|reading| reading.tag == tag)
        .map(|reading| reading.weight)
        .reduce(f32::max)
}

fn cell(case: Features, number: Features, gender: Features) -> Features {
    case | number | gender
}

/// Declines the likeliest noun reading that has the wanted gender.
fn noun_form(morphology: &Morphology, word: &str, wanted: Features) -> Generated {
    let mut readings = morphology.look_up(word, Position::Inner);
    readings
        .retain(|noun| noun.tag == stts::NN && noun.features.gender().contains(wanted.gender()));
    readings.sort_by(|a, b| b.weight.total_cmp(&a.weight));
    GermanWords(&morphology.words).decline(word, &readings[0], wanted)
}
