use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::*;
use crate::lang::de::features::declension;
use crate::lang::de::features::{GermanFeatures, case, gender, number};
use crate::lang::de::stts;
use crate::morphology::{Features, Position};
use Position::{AllCaps, First, Inner};

#[test]
fn prefixes_go_before_listed_verbs() {
    assert_best(
        Inner,
        &[
            ("herumzuärgern", "VVIZU herumärgern Prefixed=yes"),
            ("hineingehüpft", "VVPP hineinhüpfen Prefixed=yes"),
            ("emporsah", "VVFIN emporsehen Prefixed=yes"),
            ("zerhüpft", "VVPP zerhüpfen"),
            ("umherzuschauen", "VVIZU umherschauen Prefixed=yes"),
        ],
    );
    assert!(weight("umherzuschauen", Inner, stts::VVINF) < Some(-2.0));
}

#[test]
fn unknown_verbs_are_regular() {
    assert_best(
        Inner,
        &[
            ("quaxieren", "VVINF quaxieren"),
            ("quaxierende", "ADJA quaxierend Participle=present"),
            ("gequaxt", "VVPP quaxen"),
            ("aufgequaxelt", "VVPP aufquaxeln Prefixed=yes"),
            ("Quaxieren", "NN Quaxieren Derived=infinitive"),
        ],
    );
}

#[test]
fn compounds_go_by_their_last_part() {
    assert_best(
        Inner,
        &[
            ("Zahnradpumpendeckeln", "NN Zahnradpumpendeckel"),
            ("Labortische", "NN Labortisch"),
            ("Zahnradöl", "NN Zahnradöl"),
            ("totesten", "ADJA tot"),
            ("Nebenstrassenbruecke", "NN Nebenstraßenbrücke"),
            ("akneauslösender", "ADJA akneauslösend Participle=present"),
            ("ungehüpft", "ADJD ungehüpft"),
            ("Quax-Häuser", "NN Quax-Haus"),
            ("EU-weite", "ADJA EU-weit"),
            ("-ausgang", "NN Ausgang"),
        ],
    );
    assert_eq!(weight("ungehüpft", Inner, stts::VVPP), None);
}

#[test]
fn adjective_suffixes_come_before_chance_compounds() {
    assert_best(
        First,
        &[
            ("Stochastische", "ADJA stochastisch"),
            ("quaxablen", "ADJA quaxabel"),
        ],
    );
}

#[test]
fn noun_suffixes_give_the_gender() {
    for (word, gender) in [
        ("Quaxung", gender::FEM),
        ("Quaxismus", gender::MASC),
        ("Quaxlein", gender::NEUT),
    ] {
        assert_eq!(
            GERMAN.look_up(word, Inner)[0].features.gender(),
            gender,
            "{word}"
        );
    }
}

#[test]
fn shapes_decide_numbers_names_and_truncations() {
    assert_best(
        Inner,
        &[
            ("1,5", "CARD 1,5 Inflects=no"),
            ("10-20", "CARD 10-20 Inflects=no"),
            ("3.", "ADJA 3. Inflects=no"),
            ("XIV", "CARD XIV Inflects=no"),
            ("1990er", "ADJA 1990er Inflects=no"),
            ("7fache", "ADJA 7fach"),
            ("dreihundertzwölf", "CARD dreihundertzwölf Inflects=no"),
            ("einundvierzigsten", "ADJA einundvierzigste"),
            ("Planck'sches", "ADJA Planck'sch"),
            ("Ein-", "TRUNC Ein-"),
            ("Quaxows", "NE Quaxow"),
            ("QXZ", "NE QXZ"),
            ("…", "$( …"),
        ],
    );
}

/// Pieces that reach the guesser's branches, and letters whose other case differs in length.
const PIECES: &str = "(ge|zu|auf|un|ver|haus|Haus|sehen|ier|en|t|s|ss|ß|ẞ|ae|ü|İ|ı|ŉ|sch|er|[-'.]|[0-9A-Za-z]|\\PC){0,7}";

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 1500,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn any_token_has_complete_readings_that_can_be_inflected(word in PIECES) {
        for position in [First, Inner, AllCaps] {
            let readings = GERMAN.look_up(&word, position);
            prop_assert!(!readings.is_empty());
            for reading in readings {
                let [case, number, gender, declension] = [case::ALL, number::ALL, gender::ALL, declension::ALL].map(|mask| reading.features & mask);
                prop_assert!(reading.weight.is_finite() && reading.weight <= 0.0);
                if matches!(reading.tag, stts::NN | stts::NE | stts::ADJA | stts::ART) {
                    prop_assert!(!case.is_empty() && !number.is_empty() && !gender.is_empty() && !declension.is_empty());
                }
                let form = words().decline(&word, &reading, cell(case::DAT, number::PL, gender));
                prop_assert!(!form.is_ok_and(|form| form.word.is_empty()));
            }
        }
        let participle = words().verb_form(&word, VerbCell::PastParticiple, VerbUse::Transitive);
        prop_assert!(!participle.is_ok_and(|form| form.word.is_empty()));
    }
}

#[test]
fn an_endless_token_is_not_taken_apart() {
    assert_eq!(
        GERMAN.look_up(&"Haus-".repeat(100_000), Inner)[0].tag,
        stts::XY
    );
}

#[test]
fn the_bound_for_checking_rules_covers_listed_and_guessed_words() {
    let mut bounds = vec![Features::empty(); inventory().tags.len()];
    for reading in GERMAN.words.possible_readings() {
        bounds[reading.tag.index()] |= reading.features;
    }
    // The Polish half of the sample is for the guesser.
    let sample = include_str!("../../../../../lexicon-samples/de-pl.csv");
    for word in sample
        .split([' ', ',', '\n', '"'])
        .filter(|word| !word.is_empty())
    {
        for reading in GERMAN.look_up(word, Position::First) {
            let features = reading.features.difference(reading.features.markers());
            assert!(
                bounds[reading.tag.index()].contains(features),
                "{word}: {reading:?}"
            );
        }
    }
}
