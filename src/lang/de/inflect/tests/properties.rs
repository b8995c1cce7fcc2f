//! Random entries.

use std::cell::RefCell;

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed, TestRunner};

use super::*;

/// Notation in odd places must not trip the splicing.
#[test]
fn any_mix_of_words_and_notation_can_be_inflected() {
    let pieces: Vec<_> = "ein |der |alter |Hut|Ärger |sich |seine |etw. |auf |im |und |aufhören|\
        gehen |am |besten |stolz |zu |ein- |(|)|/| |, |„|“|*|~|[x]|{f}|…|(be)|'s |\u{ad}|-"
        .split('|')
        .collect();
    let texts = prop::collection::vec(prop::sample::select(pieces), 0..8);
    let mut runner = TestRunner::new(Config {
        cases: 300,
        rng_seed: RngSeed::Fixed(7),
        failure_persistence: None,
        ..Config::default()
    });
    let (annotator, grammar) = (RefCell::new(GRAMMAR.annotator()), &*GRAMMAR.0);
    let outcome = runner.run(&texts, |pieces| {
        let phrase = annotator.borrow_mut().annotate(&pieces.concat());
        let inflector = Inflector::new(inflect, Citation::as_typed(grammar, &phrase));
        let specs = inflector.paradigm().unwrap_or_default();
        for form in specs.iter().flat_map(|spec| inflector.form(spec)) {
            let labels = |text: &str| text.matches("[x]").count();
            prop_assert!(labels(&form.text) >= labels(phrase.text()), "{}", form.text);
        }
        Ok(())
    });
    outcome.unwrap();
}
