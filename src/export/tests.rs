//! Random entries, in every format and tag set.

use std::cell::RefCell;

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed, TestRunner};

use super::*;
use crate::annotate::Grammar;
use crate::lang::Language;
use crate::pack::{CodedFormat, Codes, Pack, read_codes};
use crate::table::Rows;

fn all_codes(pack: &Pack, format: CodedFormat) -> Vec<Codes> {
    let files = pack
        .tagset_names()
        .into_iter()
        .flat_map(|name| pack.tagset(name).unwrap());
    files
        .flat_map(|file| read_codes(&file, format, pack).unwrap())
        .collect()
}

/// The number of phrases that were exported or left out with a reason.
fn accounted_for<F: RowFormat>(mut format: F, row: &SourceRow, setup: &F::Setup) -> usize {
    let mut log = RowLog::new(1);
    let record = F::record(row, setup, &mut log);
    format.write(record, &mut log, &mut Vec::new()).unwrap();
    log.exported + log.left_out
}

#[test]
fn every_embedded_pack_has_real_codes_for_both_dictionaries() {
    for language in Language::all() {
        for format in [CodedFormat::Apertium, CodedFormat::Delaf] {
            let codes = all_codes(&language.pack, format);
            assert!(
                codes.iter().any(|codes| codes.is_plain),
                "{}",
                language.pack.names.name
            );
        }
    }
}

#[test]
fn any_mix_of_words_and_notation_is_exported_or_reported() {
    let pieces: Vec<_> =
        "ein |der |alter |Hut|Ärger |sich |seine |etw. |jds. |auf |im |und |aufhören|\
        gehen |am |besten |stolz |zu |ein- |z. B. |(|)|/| |, |„|“|*|~|[x]|{f}|…|(be)|'s |-"
            .split('|')
            .collect();
    let texts = prop::collection::vec(prop::sample::select(pieces), 1..8);
    let mut runner = TestRunner::new(Config {
        cases: 200,
        rng_seed: RngSeed::Fixed(7),
        failure_persistence: None,
        ..Config::default()
    });
    let (language, grammar) = (Language::default(), Grammar::german());
    let exporter = Exporter {
        grammar: &grammar.0,
        inflect: language.code.inflect,
    };
    let (annotator, mut rows) = (RefCell::new(grammar.annotator()), Rows::default());
    rows.push(["", "x"], 1);
    let (apertium, delaf) = (
        all_codes(&language.pack, CodedFormat::Apertium),
        all_codes(&language.pack, CodedFormat::Delaf),
    );
    let pair = PairCodes {
        own: all_codes(&language.pack, CodedFormat::Apertium).remove(1),
        other: None,
        columns: TermColumns::default(),
    };
    let outcome = runner.run(&texts, |pieces| {
        let phrase = annotator.borrow_mut().annotate(&pieces.concat());
        let row = SourceRow {
            cells: rows.row(0),
            own: SourceCell::annotated(0, vec![phrase], exporter),
            others: vec![SourceCell::typed(1, rows.row(0))],
        };
        let mut counts = vec![
            accounted_for(Bidix::default(), &row, &pair),
            accounted_for(Separable::default(), &row, &pair),
            accounted_for(Glossary::new(true), &row, &pair.columns),
            accounted_for(ByPhrase(Conllu { language: None }), &row, &()),
        ];
        counts.extend(
            apertium
                .iter()
                .map(|codes| accounted_for(Monodix::new().unwrap(), &row, codes)),
        );
        counts.extend(delaf.iter().map(|codes| accounted_for(Delaf, &row, codes)));
        prop_assert!(
            counts.iter().all(|&count| count == row.own.terms.len()),
            "{counts:?}"
        );
        Ok(())
    });
    outcome.unwrap();
}
