use super::Files;
use super::sentences::*;
use crate::extract::Formalism::Ltag;

#[test]
fn a_flat_prepositional_phrase_gets_a_noun_phrase_with_case() {
    let files = Files::of(Ltag, &[PERFECT]);
    assert_eq!(
        files.texts["trees.txt"],
        "1 (S (NP[nom] (NE Anna)) (VAFIN hat) (VP (PP (APPR in) (NP[dat] (DP[dat] (ART dem)) \
         (AP (ADJA alten)) (NN Garten))) (VVPP gelesen)))\n"
    );
    assert_eq!(files.texts, Files::of(Ltag, &[PERFECT_WITH_HEADS]).texts);
}

#[test]
fn the_full_verb_has_the_subject_and_the_finite_auxiliary_is_a_sister() {
    Files::of(Ltag, &[PERFECT])
        .has("gelesen", "initial (S NP[nom]↓ (VP (VVPP ◇)))")
        .has("hat", "modifier (S (VAFIN ◇))")
        .has("in", "modifier (VP (PP (APPR ◇) NP[dat]↓))")
        .has("Garten", "initial (NP[dat] DP[dat]↓ (NN ◇))");
}

#[test]
fn a_non_finite_auxiliary_adjoins() {
    let passive = "(S (PPER:SB Es) (VMFIN:HD muss) (VP:OC (VVPP:OC gesagt) (VAINF:HD werden)))";
    Files::of(Ltag, &[passive])
        .has("werden", "auxiliary (VP VP* (VAINF ◇))")
        .has("gesagt", "initial (S NP[nom]↓ (VP (VVPP ◇)))");
}

#[test]
fn filler_and_trace_are_in_one_tree() {
    let files = Files::of(Ltag, &[FRONTED_OBJECT, LONG_EXTRACTION]);
    files
        .has(
            "gelesen",
            "initial (S NP[acc]↓ NP[nom]↓ (VP (NP[acc] ε) (VVPP ◇)))",
        )
        .has("hofft", "auxiliary (S (VVFIN ◇) NP[nom]↓ S*)")
        .has(
            "zu erfahren",
            "initial (S NP[acc]↓ (S (VP (NP[acc] ε) (VZ (PTKZU ◇) (VVINF ◇)))))",
        )
        .reports("traces in one tree with their filler: 2 of 2 (100.00%)");
    assert!(files.texts["trees.txt"].contains("(NP[acc] ε2)"));
}

#[test]
fn an_extraposed_modifier_goes_up_without_a_trace() {
    let sentence = "(S (PPER:SB Sie) (VVFIN:HD sieht) (NP:OA (NN:NK Leute) (PP:MNR (APPR:AC 5=aus) \
        (NE:NK 6=Ulm))) (ADV:MO gern))";
    Files::of(Ltag, &[sentence])
        .has("aus", "modifier (S (PP (APPR ◇) NP[dat]↓))")
        .has("Leute", "initial (NP[acc] (NN ◇))");
}

#[test]
fn conjunctions_and_commas_anchor_auxiliary_trees() {
    Files::of(Ltag, &[LIST])
        .has(",", "auxiliary (NP NP* ($, ◇) NP↓)")
        .has("und", "auxiliary (NP NP* (KON ◇) NP↓)");
}

#[test]
fn particles_support_verbs_and_correlatives_have_several_anchors() {
    let particle = "(S (PPER:SB Er) (VVFIN:HD hört) (PTKVZ:SVP auf))";
    let support = "(VP (PP:CVC (APPRART:AC zur) (NN:NK Sprache)) (VVINF:HD bringen))";
    let correlative = "(CAP (KON:CD weder) (ADJD:CJ warm) (KON:CD noch) (ADJD:CJ kalt))";
    Files::of(Ltag, &[particle, support, correlative])
        .has("hört auf", "initial (S NP[nom]↓ (VVFIN ◇) (PTKVZ ◇))")
        .has(
            "zur Sprache bringen",
            "initial (VP (PP (APPRART ◇) (NP[dat] (NN ◇))) (VVINF ◇))",
        )
        .has("weder noch", "auxiliary (AP (KON ◇) AP* (KON ◇) AP↓)");
}

#[test]
fn fields_are_dissolved() {
    Files::of(Ltag, &[TUEBA])
        .has("gelesen", "initial (S NP[nom]↓ NP[acc]↓ (VP (VVPP ◇)))")
        .has("mit", "modifier (S (PP (APPR ◇) NP[dat]↓))");
}

#[test]
fn words_that_look_like_notation_are_escaped() {
    let sentence = r"(NP (NN:NK ◇) (XY:MO a*) (XY:MO ε1) (XY:MO \) ($LBR:-- LBR))";
    Files::of(Ltag, &[sentence])
        .has(r"\◇", "initial (NP (NN ◇))")
        .has(r"\(", r"modifier (NP ($\( ◇))");
}

#[test]
fn coverage_counts_the_tokens_of_every_tenth_sentence() {
    let sentences = [[SIMPLE; 9].as_slice(), &[RELATIVE]].concat();
    Files::of(Ltag, &sentences).reports("held-out tokens with a known template: 0 of 6 (0.00%)");
    let other_verb = SIMPLE.replace("schläft", "bellt");
    Files::of(Ltag, &[[SIMPLE; 9].as_slice(), &[&other_verb]].concat())
        .reports("held-out tokens with a known template: 5 of 5 (100.00%)")
        .reports("held-out tokens with a known entry: 4 of 5 (80.00%)");
}
