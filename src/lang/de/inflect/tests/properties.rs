//! Random entries.

use std::cell::RefCell;

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed, TestRunner};

use super::*;
use crate::export::{Conllu, Delaf, Exporter, Monodix, Tbx, record};
use crate::pack::Tagset;

/// Notation in odd places must not trip the splicing, nor any export.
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
    let exporter = Exporter { grammar, inflect };
    let tagset = Tagset::parse(
        &grammar.pack.tagset(None).unwrap().unwrap(),
        grammar.layout(),
    )
    .unwrap();
    let (apertium, delaf) = (tagset.apertium.unwrap(), tagset.delaf.unwrap());
    let outcome = runner.run(&texts, |pieces| {
        let phrase = annotator.borrow_mut().annotate(&pieces.concat());
        let inflector = Inflector::new(inflect, Citation::as_typed(grammar, &phrase));
        let specs = inflector.paradigm().unwrap_or_default();
        for form in specs.iter().flat_map(|spec| inflector.form(spec)) {
            let labels = |text: &str| text.matches("[x]").count();
            prop_assert!(labels(&form.text) >= labels(phrase.text()), "{}", form.text);
        }
        let _ = record::<Monodix>(&phrase, &[], exporter, &apertium);
        let _ = record::<Delaf>(&phrase, &[], exporter, &delaf);
        let _ = record::<Conllu>(&phrase, &[], exporter, &());
        prop_assert!(record::<Tbx>(&phrase, &[], exporter, &()).is_ok());
        Ok(())
    });
    outcome.unwrap();
}
