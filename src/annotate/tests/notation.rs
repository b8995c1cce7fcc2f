//! Notation, spellings, tags and typed marks.

use super::{GERMAN, annotate, assert_marked, frame, summary};
use crate::Class;

#[test]
fn a_guessed_case_and_a_slot_outside_the_frame_get_a_note() {
    let notes = |phrase| annotate(phrase).notes().join(", ");
    assert_eq!(
        notes("über etw. schnattern"),
        "guessed: the case after über"
    );
    assert_eq!(notes("über etw. staunen"), "");
    assert_eq!(
        notes("anrufen (jdn. am Telefon sprechen)"),
        "not in the frame: jdn."
    );
    assert_eq!(notes("jdn./etw. anlächeln"), "");
}

#[test]
fn brackets_are_optional_parts_or_comments() {
    assert_marked(
        &GERMAN,
        &[
            ("NP", "(alter~) Hut*"),
            ("NP", "Hut* (alte Kleidung)"),
            ("NP", "Hut* [ugs.] <Huth>"),
        ],
    );
    assert_eq!(
        frame(&annotate("(jdm.) etw. vorlesen (aus etw.)")),
        "dat:open(jdm.) + acc:open(etw.) + aus+dat:open(aus etw.)"
    );
}

#[test]
fn alternatives_take_the_marks_of_what_they_replace() {
    let phrases = [
        ("NP", "großer~/kleiner~ Hund*"),
        ("VP", "Rat geben*/erteilen~"),
        ("VP", "jdm./einem Tier Futter bringen*"),
        ("S", "Der Wirt / Die Wirtin schenkt* Wein ein."),
    ];
    assert_marked(&GERMAN, &phrases);
}

#[test]
fn other_spellings_give_the_same_analysis() {
    for phrase in [
        "süße Grüße",
        "suesse Gruesse",
        "süsse Grüsse",
        "su\u{308}ße Gru\u{308}ße",
        "Süße Grüße",
        "SÜSSE GRÜSSE",
    ] {
        let annotation = annotate(phrase);
        let found = (
            annotation.lemma(),
            annotation.features(),
            annotation.inflecting().count(),
        );
        assert_eq!(
            found,
            (Some("Gruß"), "Case=Nom|Gender=Masc|Number=Plur", 1),
            "{phrase}"
        );
    }
    assert_marked(
        &GERMAN,
        &[
            ("VP", "Reinen Wein einschenken*"),
            ("VP", "REINEN WEIN EINSCHENKEN*"),
            ("S", "er muß* wissen, daß es geht"),
        ],
    );
    assert_eq!(annotate("BREITE STRASSE").lemma(), Some("Straße"));
}

#[test]
fn tags_and_parts_of_speech_constrain_the_parse() {
    assert_eq!(
        annotate("Leiter {f}").features(),
        "Case=Nom|Gender=Fem|Number=Sing"
    );
    assert_eq!(
        annotate("Leiter {m} {pl}").features(),
        "Case=Nom|Gender=Masc|Number=Plur"
    );
    assert_eq!(annotate("mit Blumen umgeben {vt}").class(), Some(Class::Vp));
    let class = |label| {
        GERMAN
            .annotator()
            .annotate_entry("mit Blumen umgeben", Some(label))[0]
            .class()
    };
    assert_eq!(
        [class("Verb"), class("adj.")],
        [Some(Class::Vp), Some(Class::Ap)]
    );
    assert_eq!(
        annotate("Haus {f}").notes(),
        ["no parse fits the tag or part of speech"]
    );
}

#[test]
fn an_n_in_a_column_means_noun_and_in_braces_neuter() {
    let features = |cell, label| {
        GERMAN.annotator().annotate_entry(cell, label)[0]
            .features()
            .to_owned()
    };
    assert!(features("der Band", Some("N")).contains("Case=Nom|Gender=Masc"));
    assert_eq!(
        GERMAN.annotator().annotate_entry("Tisch", Some("n."))[0].notes(),
        [""; 0]
    );
    assert!(features("Band {n}", None).contains("Gender=Neut"));
}

#[test]
fn typed_marks_stay_and_steer_the_rest() {
    assert_eq!(
        summary(&annotate("der harte Krieg*")),
        "NP der~ harte~ Krieg* (ok)"
    );
    assert_eq!(
        summary(&annotate("der harte~ Krieg*")),
        "NP der harte~ Krieg* (ok)"
    );
    assert_eq!(annotate("kurz vor Mitternacht").class(), Some(Class::Pp));
    assert_eq!(annotate("kurz* vor Mitternacht").class(), Some(Class::Ap));
}
