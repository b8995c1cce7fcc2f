use super::*;
use crate::lang::de::features::{GermanFeatures, case, declension, gender, number};
use crate::lang::de::stts;
use crate::morphology::{Features, Origin, Position};
use Position::{AllCaps, First, Inner};

#[test]
fn listed_words_have_their_tag_lemma_and_attributes() {
    assert_best(
        Inner,
        &[
            ("Häusern", "NN Haus"),
            ("aufnimmt", "VVFIN aufnehmen Prefixed=yes"),
            ("hinzuzufügen", "VVIZU hinzufügen Prefixed=yes"),
            ("umgeben", "VVPP umgeben"),
            ("umgebener", "ADJA umgeben Participle=past"),
            ("lösende", "ADJA lösend Participle=present"),
            (
                "einzuschenkende",
                "ADJA einzuschenkend Participle=gerundive Prefixed=yes",
            ),
            ("ist", "VAFIN sein"),
            ("gekonnt", "VMPP können"),
            ("lassen", "VVINF lassen"),
            ("hohem", "ADJA hoch"),
            ("Wiener", "ADJA Wiener Inflects=no"),
            ("Beamten", "NN Beamte Derived=adjective"),
            ("Stehen", "NN Stehen Derived=infinitive"),
            ("seine", "PPOSAT sein Bound=subject"),
            ("jdm.", "PIS jemand Slot=person"),
            ("übers", "APPRART über"),
            ("z.B.", "ADV z.B. Abbreviation=yes"),
            ("’s", "PPER es"),
            (";", "$. ;"),
            ("%", "NN %"),
        ],
    );
}

#[test]
fn a_verb_that_goes_both_ways_has_both_finite_readings() {
    let readings: Vec<String> = GERMAN
        .look_up("umfährt", Inner)
        .iter()
        .map(describe)
        .collect();
    assert_eq!(readings, ["VVFIN umfahren", "VVFIN umfahren Prefixed=yes"]);
}

#[test]
fn cases_are_packed_into_one_reading() {
    let readings = GERMAN.look_up("Tisch", Inner);
    let nouns: Vec<_> = readings
        .iter()
        .filter(|reading| reading.tag == stts::NN)
        .collect();
    assert_eq!(nouns.len(), 1);
    assert_eq!(nouns[0].features.case(), case::NOM | case::DAT | case::ACC);
    assert_eq!(nouns[0].features.gender(), gender::MASC);
}

#[test]
fn determiners_impose_the_declension_that_adjectives_have() {
    let masculine = cell(case::NOM, number::SG, gender::MASC);
    let declensions = |word, tag| -> Features {
        let readings = GERMAN
            .look_up(word, Inner)
            .into_iter()
            .filter(|reading| reading.tag == tag);
        readings
            .filter_map(|reading| inventory().features.unify(reading.features, masculine))
            .map(|features| features.declension())
            .collect()
    };
    assert_eq!(declensions("der", stts::ART), declension::WEAK);
    assert_eq!(declensions("kein", stts::PIAT), declension::MIXED);
    assert_eq!(declensions("kalte", stts::ADJA), declension::WEAK);
    assert_eq!(
        declensions("kalter", stts::ADJA),
        declension::STRONG | declension::MIXED
    );
}

#[test]
fn capitalisation_goes_into_the_weight() {
    assert_eq!(weight("Rotes", Inner, stts::ADJA), Some(-2.0));
    assert_eq!(weight("Rotes", First, stts::ADJA), Some(-1.0));
    assert_eq!(weight("Und", Inner, stts::KON), Some(-8.0));
    assert_eq!(weight("Ihnen", Inner, stts::PPER), Some(0.0));
    assert_eq!(weight("fenster", Inner, stts::NN), Some(-9.0));
    assert_best(
        First,
        &[
            ("Aber", "KON aber"),
            ("Frage", "NN Frage"),
            ("Kalter", "ADJA kalt"),
        ],
    );
}

#[test]
fn function_words_keep_verb_readings_only_at_a_price() {
    assert_eq!(weight("einen", Inner, stts::VVINF), Some(-6.0));
    assert_eq!(weight("sein", Inner, stts::VAINF), Some(0.0));
    assert_eq!(weight("wie", Inner, stts::ADV), None);
}

#[test]
fn other_spellings_find_the_current_one() {
    assert_best(
        Inner,
        &[
            ("daß", "KOUS dass"),
            ("läßt", "VVFIN lassen"),
            ("Kuß", "NN Kuss"),
            ("flößen", "VVINF flößen"),
            ("Fuesse", "NN Fuß"),
            ("Aepfel", "NN Apfel"),
            ("groesser", "ADJD groß"),
            ("Schrittempo", "NN Schritttempo"),
        ],
    );
    assert_eq!(GERMAN.look_up("fuer", Inner)[0].origin, Origin::Respelt);
}

#[test]
fn capitals_throughout_say_nothing() {
    assert_best(
        AllCaps,
        &[
            ("SICH", "PRF sich Bound=subject"),
            ("GROSSER", "ADJA groß"),
            ("KRIEG", "NN Krieg"),
            ("JDM.", "PIS jemand Slot=person"),
            ("E-MAIL", "NN E-Mail"),
        ],
    );
}
