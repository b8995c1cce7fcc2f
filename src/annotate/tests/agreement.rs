//! Agreement is checked, and a mistake is named.

use super::annotate;
use crate::{Class, Status};

#[test]
fn a_mistake_is_relaxed_and_named() {
    let mistakes = [
        (
            "harte Krieg",
            Class::Np,
            "harte and Krieg clash in declension",
        ),
        ("der harter Krieg", Class::Np, "der and harter clash in"),
        (
            "hartes Suppe",
            Class::Np,
            "hartes and Suppe clash in gender",
        ),
        (
            "ein Lampe kaufen",
            Class::Vp,
            "ein and Lampe clash in gender",
        ),
        ("ein fröhlich Lied", Class::Np, "fröhlich lacks its ending"),
        ("einen Tisch", Class::Np, "einen does not agree"),
        ("aus den Haus", Class::Pp, "clash in"),
        ("ohne dem Vater", Class::Pp, "clash in case"),
        ("wir ist sehr müde", Class::S, "wir and ist clash in number"),
    ];
    for (phrase, class, note) in mistakes {
        let annotation = annotate(phrase);
        assert_eq!(
            (annotation.class(), annotation.status()),
            (Some(class), Status::Relaxed),
            "{phrase}"
        );
        assert!(
            annotation.notes()[0].contains(note),
            "{phrase}: {:?}",
            annotation.notes()
        );
    }
}

#[test]
fn a_tag_or_a_mark_hides_no_mistake() {
    for phrase in [
        "ein Lampe kaufen {vt}",
        "ein Lampe kaufen {v}",
        "ein Lampe kaufen*",
    ] {
        let annotation = annotate(phrase);
        assert_eq!(annotation.status(), Status::Relaxed, "{phrase}");
        let clash = "ein and Lampe clash in gender".to_owned();
        assert!(annotation.notes().contains(&clash), "{phrase}");
    }
}

#[test]
fn all_three_declensions_pass() {
    for phrase in [
        "harter Krieg",
        "der harte Krieg",
        "ein harter Krieg",
        "im harten Krieg",
        "harte Kriege",
        "keine harten Kriege",
    ] {
        assert_eq!(annotate(phrase).status(), Status::Ok, "{phrase}");
    }
}

#[test]
fn without_a_full_parse_the_main_fragment_speaks() {
    let annotation = annotate("der harte Krieg weil weil und");
    assert_eq!(
        (annotation.class(), annotation.status()),
        (Some(Class::Np), Status::Partial)
    );
    assert_eq!(annotation.marked(), "der~ harte~ Krieg* weil weil und");
    assert!(annotation.confidence() < 0.5);
}

#[test]
fn a_suggestion_changes_as_little_as_it_can() {
    let mut annotator = super::GERMAN.annotator();
    for (entry, mended) in [
        ("Kalt Krieg [pol.]", Some("Kalter Krieg [pol.]")),
        ("ein hoch Berg", Some("ein hoher Berg")),
        ("das rotes Haus", Some("das rote Haus")),
        ("ein schöner Suppe", Some("eine schöne Suppe")),
        ("ein Lampe kaufen", Some("eine Lampe kaufen")),
        ("wir ist sehr müde", Some("wir sind sehr müde")),
        ("der kalte Krieg", None),
    ] {
        let annotation = annotator.annotate(entry);
        assert_eq!(annotator.suggest(&annotation).as_deref(), mended, "{entry}");
    }
}
