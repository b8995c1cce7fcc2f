mod building;
mod generation;
mod guessing;
mod listed;
mod user_words;

use std::sync::LazyLock;

use super::*;

static GERMAN: LazyLock<Morphology> = LazyLock::new(Morphology::embedded);

/// The tag, lemma and attributes of a reading, as in `VVFIN aufnehmen Prefixed=yes`.
fn describe(reading: &Reading) -> String {
    let attributes = reading
        .attributes
        .iter()
        .map(|(name, value)| format!(" {name}={value}"));
    format!(
        "{} {}{}",
        reading.tag.name(),
        reading.lemma,
        attributes.collect::<String>()
    )
}

/// Checks that each word has the reading, and none that is likelier.
#[track_caller]
fn assert_best(position: Position, cases: &[(&str, &str)]) {
    for (word, expected) in cases {
        let readings = GERMAN.lookup(word, position);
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
    let readings = GERMAN.lookup(word, position).into_iter();
    readings
        .filter(|reading| reading.tag == tag)
        .map(|reading| reading.weight)
        .reduce(f32::max)
}

fn cell(case: Case, number: Number, gender: Gender) -> Features {
    Features {
        case,
        number,
        gender,
        ..Features::default()
    }
}

/// Declines the likeliest noun reading that has the wanted gender.
fn noun_form(morphology: &Morphology, word: &str, wanted: Features) -> Generated {
    let mut readings = morphology.lookup(word, Position::Inner);
    readings.retain(|noun| noun.tag == Tag::Nn && noun.features.gender.contains(wanted.gender));
    readings.sort_by(|a, b| b.weight.total_cmp(&a.weight));
    morphology.decline(word, &readings[0], wanted)
}
