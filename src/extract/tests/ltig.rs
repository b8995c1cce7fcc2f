use super::Files;
use super::sentences::*;
use crate::extract::Formalism::Ltig;

#[test]
fn auxiliary_trees_have_their_foot_at_an_edge() {
    let reported = "(S (PPER:SB Sie) (VVFIN:HD sagt) (S:OC (PPER:SB er) (VVFIN:HD geht)))";
    Files::of(Ltig, &[reported, LIST])
        .has("sagt", "auxiliary (S NP↓ (VVFIN ◇) S*)")
        .has("und", "auxiliary (NP NP* (KON ◇) NP↓)");
}

#[test]
fn what_would_wrap_is_substituted() {
    let wrapped = "(S (VVFIN:HD Sagt) (S:OC (PPER:SB er) (VVFIN:HD geht)) (ADV:MO doch))";
    Files::of(Ltig, &[wrapped]).has("Sagt", "initial (S (VVFIN ◇) S↓)");
    let stacked = format!(
        "(S (VVFIN:HD Sag) {})",
        SHARED_SUBJECT.replace("(CS", "(CS:OC")
    );
    Files::of(Ltig, &[&stacked]).has("Sag", "initial (S (VVFIN ◇) S↓)");
}

#[test]
fn the_parser_finds_the_trees_that_it_was_trained_on() {
    let sentences = [
        SIMPLE,
        PERFECT,
        LIST,
        CONTROL,
        RELATIVE,
        SHARED_SUBJECT,
        LONG_EXTRACTION,
    ]
    .repeat(10);
    let files = Files::of(Ltig, &sentences);
    assert_eq!(files.texts["parses.txt"], files.texts["trees.txt"]);
}

#[test]
fn a_sentence_is_never_parsed_with_its_own_supertags() {
    Files::of(Ltig, &[SIMPLE, SIMPLE, RELATIVE])
        .reports("sentences of up to 40 words with a parse: 2 of 3 (66.67%)")
        .reports("labelled precision: 8 of 8 (100.00%)")
        .reports("labelled recall: 8 of 13 (61.54%)");
}
