//! Penn trees in LTAG, PLTAG and LTIG, after Kaeshammer and Demberg.

use super::Files;
use super::penn::*;
use crate::extract::Formalism::{Ltag, Ltig, Pltag};

const TRANSITIVE: &str = "initial (S NP↓ (VP (VBZ ◇) NP↓))";

#[test]
fn conjoined_words_share_their_arguments() {
    Files::english(Ltag, &[VERBS])
        .has("develops", TRANSITIVE)
        .has("and", "auxiliary (VBZ VBZ* (CC ◇) VBZ↓)");
    Files::english(Ltag, &[NOUNS])
        .has("cats", "initial (NP (NNS ◇))")
        .has("and", "auxiliary (NNS NNS* (CC ◇) NNS↓)");
}

#[test]
fn a_flat_noun_phrase_is_split_at_its_conjunction() {
    for (words, structure) in [
        (
            "(JJ red) (, ,) (JJ pink) (CC or) (JJ white) (NN wine)",
            "(NN (JJ (JJ (JJ red) (, ,) (JJ pink)) (CC or) (JJ white)) (NN wine))",
        ),
        (
            "(NNS cats) (CC and) (JJ small) (NNS dogs)",
            "(CC and) (NML (JJ small) (NML (NNS dogs)))",
        ),
        (
            "(NNP Kim) (NNP Lee) (CC and) (NNP Sam) (NNP Cole)",
            "(NML (NNP Lee))) (CC and) (NML (NNP Sam)",
        ),
    ] {
        let files = Files::english(Ltag, &[&format!("( (NP {words}) )")]);
        assert!(
            files.texts["trees.txt"].contains(structure),
            "{}",
            files.texts["trees.txt"]
        );
    }
}

#[test]
fn a_trace_keeps_its_verb_transitive() {
    let relative = "(NP NP* (SBAR WHNP↓ (S NP↓ (VP (VBD ◇) (NP ε)))))";
    Files::english(Ltag, &[OBJECT_RELATIVE])
        .has("read", &format!("auxiliary {relative}"))
        .reports("traces in one tree with their filler: 1 of 1 (100.00%)");
    Files::english(Ltig, &[OBJECT_RELATIVE]).has(
        "read",
        "modifier (NP (SBAR WHNP↓ (S NP↓ (VP (VBD ◇) (NP ε)))))",
    );
}

#[test]
fn auxiliaries_adjoin() {
    Files::english(Ltag, &[PASSIVE, RAISING])
        .has("was", "auxiliary (VP (AUX ◇) VP*)")
        .has("read", "initial (S NP↓ (VP (VBN ◇) (NP ε)))")
        .has("could", "auxiliary (VP (MD ◇) VP*)")
        .has("continue", "initial (S NP↓ (VP (VB ◇) S↓))")
        .has("soften", "initial (S (NP ε) (VP (VB ◇)))");
    Files::english(Ltag, &[QUESTION])
        .has("did", "auxiliary (SQ (AUX ◇) SQ*)")
        .has(
            "put",
            "initial (SBARQ WHNP↓ (SQ NP↓ (VP (VB ◇) (NP ε) PP↓)))",
        );
}

#[test]
fn modifiers_adjoin_and_a_possessor_is_a_determiner() {
    Files::english(Ltag, &[POSSESSOR])
        .has("often", "auxiliary (VP (ADVP (RB ◇)) VP*)")
        .has("'s", "initial (DP NP↓ (POS ◇))")
        .has("dog", "initial (NP DP↓ (NN ◇))")
        .reports("modifier templates: 0")
        .reports("tokens: 5");
}

#[test]
fn a_copula_takes_two_noun_phrases_even_around_a_modifier() {
    let sentence = "( (S (NP-SBJ (PRP He)) (VP (VBZ is) (RB not) (NP-PRD (NN king)))) )";
    Files::english(Ltag, &[sentence])
        .has("is", TRANSITIVE)
        .has("not", "auxiliary (VBZ VBZ* (RB ◇))");
}

#[test]
fn particles_and_correlatives_are_co_anchors() {
    let sentence = "( (S (NP-SBJ (CC either) (NP (PRP you)) (CC or) (NP (PRP I))) \
        (VP (VBP show) (PRT (RP up)))) )";
    Files::english(Ltag, &[sentence])
        .has("show up", "initial (S NP↓ (VP (VBP ◇) (PRT (RP ◇))))")
        .has("either or", "auxiliary (NP (CC ◇) NP* (CC ◇) NP↓)");
}

/// The paper's figure 1.
#[test]
fn peter_often_sleeps() {
    let sentence = "( (S (NP-SBJ (NNP Peter)) (ADVP (RB often)) (VP (VBZ sleeps))) )";
    let files = Files::english(Pltag, &[sentence]);
    assert_eq!(
        files.listed("combined.txt"),
        ["initial (S_1 NP^1↓ (VP^1_1))"]
    );
    let lines = files.texts["derivations.txt"].lines().skip(1);
    let actions: Vec<&str> = lines.filter_map(|line| line.split(' ').next()).collect();
    assert_eq!(
        actions.join(" "),
        "add read predict add link link read verify read"
    );
}

#[test]
fn no_modifier_has_to_predict_the_next() {
    let phrase = "( (NP (DT a) (JJ big) (JJ old) (JJ red) (NN bus)) )";
    let files = Files::english(Pltag, &[phrase]);
    assert_eq!(files.listed("predictions.txt"), ["initial (NP DP↓ (NN))"]);
}

#[test]
fn markup_and_false_starts_are_omitted_and_counted() {
    let restart = "( (S (EDITED (NP-SBJ (PRP he))) (NP-SBJ (PRP she)) (VP (VBD left)) (SU /)) )";
    let corpus =
        crate::extract::Corpus::new(super::read(&format!("( (CODE <TURN>) )\n{restart}")), None);
    Files::of_corpus(Ltag, &corpus.unwrap())
        .reports("trees of markup, which are no sentences: 1")
        .reports("trees converted: 1 of 1 (100.00%)")
        .reports("tokens omitted by the tables: 2")
        .has("left", "initial (S NP↓ (VP (VBD ◇)))");
}
