//! Any text gets an answer, and always the same one.

use std::cell::RefCell;
use std::sync::Arc;

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use super::{GERMAN, annotate};
use crate::Status;

const PIECES: [&str; 36] = [
    "der ", "kalte ", "Krieg", "Haus ", "jdm. ", "etw.", "geben ", "ist ", "zu ", "auf ", "im ",
    "und ", "sich ", "Ein- ", "3. ", "Öl", "ß", "İ", " ", ", ", "/", " / ", "(", ")", "[", "]",
    "{m}", "{vt}", "*", "~", "…", "!", ";", "„", "'s", "\u{308}",
];

#[test]
fn any_text_is_annotated_alike_by_a_fresh_and_a_used_annotator() {
    let config = Config {
        cases: 400,
        rng_seed: RngSeed::Fixed(7),
        failure_persistence: None,
        ..Config::default()
    };
    let used = RefCell::new(GERMAN.annotator());
    let notation = prop::collection::vec(prop::sample::select(&PIECES[..]), 0..9)
        .prop_map(|pieces| pieces.concat());
    proptest!(config, |(text in prop_oneof![4 => notation, 1 => "\\PC{0,16}"])| {
        let annotation = used.borrow_mut().annotate(&text);
        prop_assert!((0.0..=1.0).contains(&annotation.confidence()));
        prop_assert_eq!(annotation.class().is_none(), annotation.status() == Status::Empty);
        prop_assert_eq!(serde_json::to_string(&annotation).unwrap(), serde_json::to_string(&annotate(&text)).unwrap());
    });
}

#[test]
fn a_phrase_over_the_limit_is_too_long() {
    let annotation = annotate(&"Haus ".repeat(101));
    assert_eq!(
        (annotation.status(), annotation.class()),
        (Status::TooLong, None)
    );
    assert_eq!(annotation.notes(), ["101 tokens (the limit is 100)"]);
}

#[test]
fn words_that_push_each_other_out_of_the_cache_keep_their_own_readings() {
    let mut annotator = GERMAN.annotator();
    for row in (0..300).chain(0..300) {
        let numbers: Vec<_> = (0..50).map(|word| (row * 50 + word).to_string()).collect();
        let phrase = crate::phrase::from_forms(&Vec::from_iter(numbers.iter().map(String::as_str)));
        let words = annotator.look_up(&phrase);
        assert!(
            words
                .iter()
                .map(|word| word.readings[0].lemma())
                .eq(&numbers)
        );
    }
}

#[test]
fn a_word_gets_its_own_terminals_whichever_words_came_before() {
    let words =
        "Tisch Stuhl Lampe geben nehmen helfen Geben ohne mit Tisch rote blaue Rote Weg weg Tag";
    let (mut annotator, grammar) = (GERMAN.annotator(), &GERMAN.0);
    let forms = Vec::from_iter(words.split(' '));
    for start in 0..forms.len() {
        for word in annotator.look_up(&crate::phrase::from_forms(&forms[start..])) {
            let own = (grammar.lexical).terminals(&word.form, word.position, &word.readings);
            assert_eq!(format!("{:?}", &word.terminals[..]), format!("{own:?}"));
        }
    }
    let [table, chair] = ["Buchentisch", "Birkentisch"]
        .map(|form| annotator.look_up(&grammar.read_entry(&format!("der {form}"))));
    assert!(Arc::ptr_eq(&table[1].terminals, &chair[1].terminals));
}
