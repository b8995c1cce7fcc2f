//! Whatever tree comes in, extraction either declines it or writes a derivation that replays.

use clap::ValueEnum;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;

use super::{Files, read};
use crate::extract::{Corpus, Formalism, Tables};

const TAGS: &[&str] = &[
    "NN", "ART", "PRELS", "PRF", "APPR", "ADV", "VVFIN", "VVFIN", "VAFIN", "VVPP", "VVINF",
    "PTKZU", "KOUS", "KON", "$,", "$(",
];
const PHRASES: &[&str] = &[
    "S", "S", "S", "VP", "VP", "NP", "PP", "AP", "CS", "CNP", "VZ",
];
const FUNCTIONS: &[&str] = &[
    "HD", "HD", "HD", "SB", "OA", "OC", "OC", "NK", "MO", "CJ", "CJ", "CJ", "CD", "CP", "SVP",
    "PM", "PAR",
];

/// A label, a function, a parent and perhaps a second one.
type NodeSketch = (&'static str, &'static str, Index, Option<Index>);

fn drafts(labels: &'static [&'static str], most: usize) -> impl Strategy<Value = Vec<NodeSketch>> {
    let second = proptest::option::weighted(0.1, any::<Index>());
    proptest::collection::vec(
        (select(labels), select(FUNCTIONS), any::<Index>(), second),
        1..most,
    )
}

/// A phrase hangs from an earlier one or from none, and a word from any, so branches cross.
fn export(words: &[NodeSketch], phrases: &[NodeSketch]) -> String {
    let line = |name: String, (label, function, parent, second): &NodeSketch, choices: usize| {
        let parent = Some(parent.index(4 * choices + 1)).filter(|&it| it > 0);
        let parent = parent.map_or(0, |it| 500 + (it - 1) / 4);
        let second = second.map(|it| format!(" {function} {}", 500 + it.index(phrases.len())));
        format!(
            "{name} {label} -- {function} {parent}{}\n",
            second.unwrap_or_default()
        )
    };
    let forms = ["scheint", "wird", "mit"].into_iter().cycle();
    let words = forms
        .zip(words)
        .map(|(form, it)| line(form.into(), it, phrases.len()));
    let inner = phrases
        .iter()
        .enumerate()
        .map(|(at, it)| line(format!("#{}", 500 + at), it, at));
    format!("#BOS 1\n{}#EOS 1\n", words.chain(inner).collect::<String>())
}

const PENN_WORDS: &[&str] = &[
    "NN a",
    "DT b",
    "VBZ seems",
    "VBN c",
    "MD d",
    "TO to",
    "IN that",
    "CC e",
    "CC e",
    "POS f",
    "RB g",
    ", ,",
    "-LRB- h",
    "WDT i",
    "SU /",
    "-NONE- *T*-1",
    "-NONE- *-1",
    "-NONE- *RNR*-2",
    "-NONE- 0",
];
const PENN_PHRASES: &[&str] = &[
    "S", "S", "S-1", "VP", "VP", "VP", "NP", "NP-2", "NP-SBJ", "NP-SBJ-1", "PP", "SBAR", "WHNP-1",
    "SQ", "PRN", "UCP", "ADJP-PRD", "PRT",
];

fn penn_tree() -> impl Strategy<Value = String> {
    let word = select(PENN_WORDS).prop_map(|word| format!("({word})"));
    word.prop_recursive(5, 30, 4, |child| {
        let phrase = (select(PENN_PHRASES), proptest::collection::vec(child, 1..5));
        phrase.prop_map(|(label, children)| format!("({label} {})", children.join(" ")))
    })
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 30,
        rng_seed: RngSeed::Fixed(8),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn every_derivation_replays(
        trees in proptest::collection::vec((drafts(TAGS, 12), drafts(PHRASES, 7)), 1..12),
    ) {
        let text: String = trees.iter().map(|(words, phrases)| export(words, phrases)).collect();
        let corpus = Corpus::new(read(&text), Some(Tables::tiger())).unwrap();
        for &formalism in Formalism::value_variants() {
            let files = Files::of_corpus(formalism, &corpus);
            let failures = files.texts["failures.txt"].lines().count();
            prop_assert_eq!(files.check(), Ok(trees.len() - failures));
        }
    }

    #[test]
    fn every_english_derivation_replays(trees in proptest::collection::vec(penn_tree(), 1..20)) {
        let text: String = trees.iter().map(|tree| format!("( {tree} )\n")).collect();
        let corpus = Corpus::new(read(&text), Some(Tables::penn())).unwrap();
        for &formalism in Formalism::value_variants() {
            let files = Files::of_corpus(formalism, &corpus);
            let failures = files.texts["failures.txt"].lines().count();
            prop_assert_eq!(files.check(), Ok(trees.len() - failures));
        }
    }
}
