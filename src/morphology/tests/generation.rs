use super::*;

const ANY: Gender = Gender::empty();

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
        ("Wein", Case::DAT, Number::SG, ANY, "Wein"),
        ("Herz", Case::DAT, Number::SG, ANY, "Herzen"),
        ("Student", Case::ACC, Number::SG, ANY, "Studenten"),
        ("Häuser", Case::GEN, Number::SG, ANY, "Hauses"),
        ("Band", Case::NOM, Number::PL, Gender::MASC, "Bände"),
        ("Band", Case::NOM, Number::PL, Gender::NEUT, "Bänder"),
        ("Banken", Case::DAT, Number::PL, ANY, "Banken"),
        ("Bänke", Case::DAT, Number::PL, ANY, "Bänken"),
        ("Kuß", Case::NOM, Number::PL, ANY, "Küsse"),
        ("LKW", Case::DAT, Number::SG, ANY, "LKW"),
        (
            "Zahnradpumpenhaus",
            Case::DAT,
            Number::PL,
            ANY,
            "Zahnradpumpenhäusern",
        ),
        ("Quax-Konto", Case::NOM, Number::PL, ANY, "Quax-Konten"),
        ("Quaxismus", Case::NOM, Number::PL, ANY, "Quaxismen"),
        ("Stehen", Case::GEN, Number::SG, ANY, "Stehens"),
        ("Beamter", Case::DAT, Number::SG, Gender::MASC, "Beamtem"),
        ("Stehen", Case::NOM, Number::PL, ANY, "Stehen has no plural"),
        ("Obst", Case::NOM, Number::PL, ANY, "Obst has no plural"),
        ("Leute", Case::NOM, Number::SG, ANY, "Leute has no singular"),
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
        |word| noun_form(&GERMAN, word, cell(Case::NOM, Number::PL, ANY)).map(|form| form.origin);
    assert_eq!(origin("Haus"), Ok(Origin::Listed));
    assert_eq!(origin("Zahnradpumpenhaus"), Ok(Origin::Compound));
    assert_eq!(origin("Quaxung"), Ok(Origin::Guessed));
}

#[test]
fn adjectives_have_their_attributive_stem() {
    let plural = Features {
        declension: Declension::STRONG,
        ..cell(Case::NOM, Number::PL, ANY)
    };
    for (lemma, degree, expected) in [
        ("hoch", Degree::POSITIVE, "hohe"),
        ("quaxhoch", Degree::POSITIVE, "quaxhohe"),
        ("dunkel", Degree::POSITIVE, "dunkle"),
        ("teuer", Degree::POSITIVE, "teure"),
        ("leise", Degree::POSITIVE, "leise"),
        ("gut", Degree::COMPARATIVE, "bessere"),
        ("quaxig", Degree::SUPERLATIVE, "quaxigste"),
        ("rosa", Degree::POSITIVE, "rosa"),
        (
            "pleite",
            Degree::POSITIVE,
            "pleite is not used before a noun",
        ),
    ] {
        assert_eq!(
            text(GERMAN.adjective_form(lemma, Features { degree, ..plural })),
            expected
        );
    }
}

#[test]
fn a_read_word_is_declined_and_keeps_its_capital() {
    let wanted = Features {
        declension: Declension::WEAK,
        ..cell(Case::DAT, Number::PL, Gender::MASC)
    };
    for (word, tag, expected) in [
        ("Kalter", Tag::Adja, "Kalten"),
        ("besser", Tag::Adjd, "besseren"),
        ("Wiener", Tag::Adja, "Wiener"),
        ("Der", Tag::Art, "Den"),
        ("ein", Tag::Art, "ein has no plural"),
        ("derselbe", Tag::Pdat, "denselben"),
        ("euer", Tag::Pposat, "euren"),
        ("mancher", Tag::Piat, "manchen"),
    ] {
        let readings = GERMAN.lookup(word, Position::First);
        let reading = readings.iter().find(|reading| reading.tag == tag).unwrap();
        assert_eq!(text(GERMAN.decline(word, reading, wanted)), expected);
    }
}

#[test]
fn reflexives_and_possessives_follow_the_subject() {
    assert_eq!(
        text(GERMAN.reflexive_form(Person::FIRST, Number::SG, Case::DAT)),
        "mir"
    );
    assert_eq!(
        text(GERMAN.reflexive_form(Person::THIRD, Number::PL, Case::ACC)),
        "sich"
    );
    assert_eq!(
        text(GERMAN.possessive_form(
            Person::FIRST,
            Number::PL,
            cell(Case::ACC, Number::SG, Gender::FEM)
        )),
        "unsere"
    );
}

#[test]
fn verbs_have_their_principal_parts() {
    let cells = [
        VerbCell::Finite(Person::FIRST, Number::SG, Tense::PRESENT),
        VerbCell::Finite(Person::SECOND, Number::SG, Tense::PRESENT),
        VerbCell::Finite(Person::THIRD, Number::SG, Tense::PAST),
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
                .map(|cell| text(GERMAN.verb_form(infinitive, cell, true)))
                .join(", "),
            expected
        );
    }
    assert_eq!(
        GERMAN.verb_form("Tisch", cells[0], true),
        Err(NoForm::Unknown("Tisch".into()))
    );
}
