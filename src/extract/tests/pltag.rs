use super::Files;
use super::sentences::*;
use crate::extract::Formalism::{Ltag, Pltag};

#[test]
fn the_canonical_lexicon_is_that_of_ltag() {
    let sentences = [PERFECT, LONG_EXTRACTION, LIST];
    let (ltag, pltag) = (Files::of(Ltag, &sentences), Files::of(Pltag, &sentences));
    for name in ["templates.txt", "lexicon.txt", "trees.txt"] {
        assert_eq!(ltag.texts[name], pltag.texts[name]);
    }
}

#[test]
fn only_what_connects_the_words_is_predicted() {
    assert_eq!(Files::of(Pltag, &[SIMPLE]).texts["predictions.txt"], "");
    assert_eq!(
        Files::of(Pltag, &[PERFECT]).listed("combined.txt"),
        [
            "initial (NP[dat]_1 DP[dat]^1↓ (NN^1_1))",
            "initial (S_1 NP[nom]^1↓ (VP^1_1))"
        ]
    );
}

#[test]
fn predictions_from_two_trees_are_pre_combined() {
    let sentence = "(S (KOUS:CP weil) (NP:SB (ART:NK der) (NN:NK Hund)) (VVFIN:HD bellt))";
    let files = Files::of(Pltag, &[sentence]);
    files.reports("predictions of size 2: 1 of 1 (100.00%)");
    assert_eq!(
        files.listed("combined.txt"),
        ["initial (S_1 (NP[nom]^1_2 DP[nom]^2↓ (NN^2_2)) (VVFIN^1_1))"]
    );
}

#[test]
fn a_predicted_auxiliary_tree_keeps_its_foot() {
    let sentence =
        "(S (ADV:MO Dann) (PPER:SB sie) (VVFIN:HD sagt) (S:OC (PPER:SB er) (VVFIN:HD geht)))";
    let files = Files::of(Pltag, &[sentence]);
    assert!(
        files
            .listed("predictions.txt")
            .contains(&"auxiliary (S NP[nom]↓ (VVFIN) S*)")
    );
}
