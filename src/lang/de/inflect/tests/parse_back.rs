//! Generated noun phrases, given back to the parser.

use super::*;
use crate::{Annotation, Status};

/// The embedded rules read an entry as a nominative singular if they can. These admit any case
/// alike, and let a tag choose among the readings of a form such as *jungen Löwen*.
const ANY_CASE: &str = r#"
@hint innom NP C=nom
@hint ingen NP C=gen
@hint indat NP C=dat
@hint inacc NP C=acc

phrase = np* <any-case>
  Class := "NP", setscore -0.5
"#;

const ENTRIES: [&str; 12] = [
    "grüner Apfel",
    "warme Mahlzeit",
    "gebrauchtes Fahrrad",
    "junger Löwe",
    "entfernter Verwandter",
    "Schlüssel zum Keller",
    "Stein des Brunnens",
    "ein mit einem Rahmen umgebener Text",
    "der harte Krieg",
    "lila Tasche",
    "kleines Zahnradpumpenhaus",
    "roter und weißer Wein",
];

/// The lemmas and tags of the head and of the words that agree with it, articles aside.
fn skeleton(phrase: &Annotation) -> Vec<String> {
    let agreeing = phrase.inflecting().filter(|token| token.tag() != "ART");
    let words = phrase.head().into_iter().chain(agreeing);
    words
        .map(|token| format!("{}/{}", token.lemma(), token.tag()))
        .collect()
}

/// The skeleton, if the form has a strict parse with the case and number of the spec.
fn parse_as(annotator: &mut crate::Annotator, form: &str, spec: &str) -> Option<Vec<String>> {
    let (case, number) = (&spec[..3], &spec[4..6]);
    let parsed = annotator.annotate(&format!("{form} {{in{case}, {number}}}"));
    let features = parsed.features().to_lowercase();
    let includes = |name: &str, value: &str| {
        let values = features.split('|').find_map(|pair| pair.strip_prefix(name));
        values.is_none_or(|values| values.contains(value))
    };
    let number = if number == "sg" { "sing" } else { "plur" };
    let fits = includes("case=", case) && includes("number=", number);
    let is_strict = parsed.class() == Some(Class::Np) && parsed.status() == Status::Ok;
    (fits && is_strict).then(|| skeleton(&parsed))
}

#[test]
fn every_form_has_the_same_head_and_the_features_asked_for() {
    let grammar = Grammar::builder()
        .rules("any-case", ANY_CASE)
        .build()
        .unwrap();
    let annotator = &mut grammar.annotator();
    for entry in ENTRIES {
        let phrase = GRAMMAR.annotator().annotate(entry);
        let inflector = Inflector::new(inflect, Citation::as_typed(&GRAMMAR.0, &phrase));
        for spec in inflector.paradigm().unwrap() {
            let form = inflector.form(spec).unwrap().text;
            let parsed = parse_as(annotator, &form, &spec.to_string());
            assert_eq!(parsed, Some(skeleton(&phrase)), "{form} as {spec}");
        }
    }
    let apple = Some(skeleton(&annotator.annotate("grüner Apfel")));
    for (wrong, spec) in [
        ("grüner Apfel", "dat.sg"),
        ("dem grünem Apfel", "dat.sg"),
        ("grüne Äpfel", "nom.sg"),
    ] {
        assert_ne!(parse_as(annotator, wrong, spec), apple, "{wrong} as {spec}");
    }
}
