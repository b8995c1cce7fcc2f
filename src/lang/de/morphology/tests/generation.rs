use super::*;
use crate::lang::de::features::{case, declension, degree, gender, number, person, tense};
use crate::lang::de::stts;
use crate::morphology::{Features, Form, Generated, NoForm, Origin, Position};

const ANY: Features = Features::empty();

fn text(generated: Generated) -> String {
    match generated {
        Ok(Form {
            word,
            particle: Some(particle),
            ..
        }) => format!("{word} {particle}"),
        Ok(form) => form.word,
        Err(reason) => reason.to_string(),
    }
}

#[test]
fn nouns_take_their_current_main_variant() {
    for (word, case, number, gender, expected) in [
        ("Wein", case::DAT, number::SG, ANY, "Wein"),
        ("Herz", case::DAT, number::SG, ANY, "Herzen"),
        ("Student", case::ACC, number::SG, ANY, "Studenten"),
        ("Häuser", case::GEN, number::SG, ANY, "Hauses"),
        ("Band", case::NOM, number::PL, gender::MASC, "Bände"),
        ("Band", case::NOM, number::PL, gender::NEUT, "Bänder"),
        ("Banken", case::DAT, number::PL, ANY, "Banken"),
        ("Bänke", case::DAT, number::PL, ANY, "Bänken"),
        ("Kuß", case::NOM, number::PL, ANY, "Küsse"),
        ("LKW", case::DAT, number::SG, ANY, "LKW"),
        (
            "Zahnradpumpenhaus",
            case::DAT,
            number::PL,
            ANY,
            "Zahnradpumpenhäusern",
        ),
        ("Quax-Konto", case::NOM, number::PL, ANY, "Quax-Konten"),
        ("Quaxismus", case::NOM, number::PL, ANY, "Quaxismen"),
        ("Stehen", case::GEN, number::SG, ANY, "Stehens"),
        ("Beamter", case::DAT, number::SG, gender::MASC, "Beamtem"),
        ("Stehen", case::NOM, number::PL, ANY, "Stehen has no plural"),
        ("Obst", case::NOM, number::PL, ANY, "Obst has no plural"),
        ("Leute", case::NOM, number::SG, ANY, "Leute has no singular"),
    ] {
        assert_eq!(
            text(noun_form(&GERMAN, word, cell(case, number, gender))),
            expected
        );
    }
}

#[test]
fn a_form_says_how_it_was_found() {
    let origin =
        |word| noun_form(&GERMAN, word, cell(case::NOM, number::PL, ANY)).map(|form| form.origin);
    assert_eq!(origin("Haus"), Ok(Origin::Listed));
    assert_eq!(origin("Zahnradpumpenhaus"), Ok(Origin::Compound));
    assert_eq!(origin("Quaxung"), Ok(Origin::Guessed));
}

#[test]
fn adjectives_have_their_attributive_stem() {
    let plural = cell(case::NOM, number::PL, ANY).replacing(declension::ALL, declension::STRONG);
    for (lemma, degree, expected) in [
        ("hoch", degree::POSITIVE, "hohe"),
        ("quaxhoch", degree::POSITIVE, "quaxhohe"),
        ("dunkel", degree::POSITIVE, "dunkle"),
        ("teuer", degree::POSITIVE, "teure"),
        ("leise", degree::POSITIVE, "leise"),
        ("gut", degree::COMPARATIVE, "bessere"),
        ("quaxig", degree::SUPERLATIVE, "quaxigste"),
        ("rosa", degree::POSITIVE, "rosa"),
        (
            "pleite",
            degree::POSITIVE,
            "pleite is not used before a noun",
        ),
    ] {
        assert_eq!(
            text(words().adjective_form(lemma, plural.replacing(degree::ALL, degree))),
            expected
        );
    }
}

#[test]
fn a_read_word_is_declined_and_keeps_its_capital() {
    let wanted =
        cell(case::DAT, number::PL, gender::MASC).replacing(declension::ALL, declension::WEAK);
    for (word, tag, expected) in [
        ("Kalter", stts::ADJA, "Kalten"),
        ("besser", stts::ADJD, "besseren"),
        ("Wiener", stts::ADJA, "Wiener"),
        ("Der", stts::ART, "Den"),
        ("ein", stts::ART, "ein has no plural"),
        ("derselbe", stts::PDAT, "denselben"),
        ("euer", stts::PPOSAT, "euren"),
        ("mancher", stts::PIAT, "manchen"),
    ] {
        let readings = GERMAN.look_up(word, Position::First);
        let reading = readings.iter().find(|reading| reading.tag == tag).unwrap();
        assert_eq!(text(words().decline(word, reading, wanted)), expected);
    }
}

#[test]
fn reflexives_and_possessives_follow_the_subject() {
    assert_eq!(
        text(words().reflexive_form(person::FIRST, number::SG, case::DAT)),
        "mir"
    );
    assert_eq!(
        text(words().reflexive_form(person::THIRD, number::PL, case::ACC)),
        "sich"
    );
    assert_eq!(
        text(words().possessive_form(
            person::FIRST,
            number::PL,
            cell(case::ACC, number::SG, gender::FEM)
        )),
        "unsere"
    );
}

#[test]
fn verbs_have_their_principal_parts() {
    let cells = [
        VerbCell::Finite(person::FIRST, number::SG, tense::PRESENT),
        VerbCell::Finite(person::SECOND, number::SG, tense::PRESENT),
        VerbCell::Finite(person::THIRD, number::SG, tense::PAST),
        VerbCell::PastParticiple,
        VerbCell::ZuInfinitive,
    ];
    for (infinitive, expected) in [
        (
            "aufnehmen",
            "nehme auf, nimmst auf, nahm auf, aufgenommen, aufzunehmen",
        ),
        ("werden", "werde, wirst, wurde, geworden, zu werden"),
        ("lassen", "lasse, lässt, ließ, gelassen, zu lassen"),
        ("wachsen", "wachse, wächst, wuchs, gewachsen, zu wachsen"),
        ("radeln", "radle, radelst, radelte, geradelt, zu radeln"),
        (
            "übersetzen",
            "übersetze, übersetzt, übersetzte, übersetzt, zu übersetzen",
        ),
        (
            "umhersehen",
            "sehe umher, siehst umher, sah umher, umhergesehen, umherzusehen",
        ),
        (
            "zersehen",
            "zersehe, zersiehst, zersah, zersehen, zu zersehen",
        ),
        (
            "quaxieren",
            "quaxiere, quaxierst, quaxierte, quaxiert, zu quaxieren",
        ),
        (
            "aufquaxten",
            "quaxte auf, quaxtest auf, quaxtete auf, aufgequaxtet, aufzuquaxten",
        ),
    ] {
        assert_eq!(
            cells
                .map(|cell| text(words().verb_form(infinitive, cell, VerbUse::Transitive)))
                .join(", "),
            expected
        );
    }
    assert_eq!(
        words().verb_form("Tisch", cells[0], VerbUse::Transitive),
        Err(NoForm::Unknown("Tisch".into()))
    );
}
