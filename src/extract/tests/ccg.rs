use super::Files;
use super::sentences::*;
use crate::extract::Formalism::Ccg;

const TRANSITIVE: &str = "(S[v1]/NP[acc])/NP[nom]";

#[test]
fn a_derivation_is_written_as_in_ccgbank() {
    assert_eq!(
        Files::of(Ccg, &["(S (PPER:SB Er) (VVFIN:HD schläft))"]).texts["derivations.auto"],
        "ID=1.1 PARSER=GOLD NUMPARSE=1\n(<T S[dcl] 1 2> (<T S[dcl]/(S[v1]/NP[nom]) 0 1> \
         (<L NP[nom] PPER PPER Er NP[nom]>) ) (<L S[v1]/NP[nom] VVFIN VVFIN schläft S[v1]/NP[nom]>) )\n"
    );
}

#[test]
fn a_verb_has_one_category_whatever_is_fronted() {
    let subject = "(S (PPER:SB Er) (VVFIN:HD sieht) (PPER:OA sie))";
    let object = "(S (PPER:OA Ihn) (VVFIN:HD sieht) (PPER:SB sie))";
    let adverb = "(S (ADV:MO Dann) (VVFIN:HD sieht) (PPER:SB er) (PPER:OA sie))";
    let question = "(S (VVFIN:HD sieht) (PPER:SB er) (PPER:OA sie))";
    Files::of(Ccg, &[subject, object, adverb, question])
        .has("sieht", TRANSITIVE)
        .has("Dann", "S[dcl]/S[v1]")
        .reports("sentences with type-raising: 1 of 4 (25.00%)");
}

#[test]
fn complementisers_and_relative_pronouns_take_verb_last_clauses() {
    let embedded = "(S (KOUS:CP dass) (NE:SB Anna) (PPER:OA ihn) (VVFIN:HD kennt))";
    Files::of(Ccg, &[embedded, RELATIVE])
        .has("dass", "S[emb]/S[vlast]")
        .has("kennt", r"(S[vlast]\NP[nom])\NP[acc]")
        .has("den", r"(NP\NP)/(S[vlast]\NP[acc])")
        .has("der", "NP/N");
}

#[test]
fn composition_carries_a_gap_past_the_auxiliary() {
    Files::of(Ccg, &[FRONTED_OBJECT, LONG_EXTRACTION])
        .has("hat", r"(S[v1]/(S[pt]\NP))/NP[nom]")
        .has("gelesen", r"(S[pt]\NP)\NP[acc]")
        .has("erfahren", r"(S[b]\NP)\NP[acc]")
        .has("zu", "S[z]/S[b]")
        .reports("sentences with a gap passed on by composition: 2 of 2 (100.00%)");
}

#[test]
fn a_verb_inherits_an_argument_that_composition_cannot_reach() {
    let scrambled = "(S (VAFIN:HD Hat) (NE:SB Anna) (VP:OC (PPER:OA 2=es) (VVPP:HD gelesen)))";
    Files::of(Ccg, &[scrambled]).has("Hat", r"((S[v1]/((S[pt]\NP)\NP[acc]))/NP[nom])/NP[acc]");
}

#[test]
fn passives_and_modifiers() {
    let passive = "(S (PPER:SB Es) (VAFIN:HD wird) (VVPP:OC gesagt))";
    Files::of(Ccg, &[passive, PERFECT])
        .has("gesagt", r"S[pss]\NP")
        .has("in", "(S/S)/NP[dat]")
        .has("alten", "N/N");
}

#[test]
fn conjuncts_share_a_subject_with_or_without_a_secondary_edge() {
    let files = Files::of(Ccg, &[SHARED_SUBJECT]);
    files.has("sah", TRANSITIVE).has("und", "conj");
    assert_eq!(
        files.texts,
        Files::of(Ccg, &[&SHARED_SUBJECT.replace("^2", "")]).texts
    );
}

#[test]
fn the_conjunction_binds_a_subject_inside_the_first_conjunct() {
    let inside = SHARED_SUBJECT.replace(
        "(PPER:SB^2 Sie) (VVFIN:HD kam)",
        "(ADV:MO Da) (VVFIN:HD kam) (PPER:SB^2 sie)",
    );
    Files::of(Ccg, &[&inside])
        .has("sah", TRANSITIVE)
        .has("und", r"(S\S)/(S[v1]/NP[nom])");
}

#[test]
fn conjuncts_share_an_object_at_their_right_edge() {
    let one_subject = "(CS (S:CJ (PPER:SB^2 Er) (VVFIN:HD liest)) (KON:CD und) \
        (S:CJ (VVFIN:HD schreibt) (NN:OA^1 Briefe)))";
    Files::of(Ccg, &[one_subject])
        .has("liest", TRANSITIVE)
        .has("schreibt", TRANSITIVE)
        .has("und", "conj");
    let two_subjects = one_subject
        .replace("^2", "")
        .replace("(VVFIN:HD schreibt)", "(PPER:SB sie) (VVFIN:HD schreibt)");
    Files::of(Ccg, &[&two_subjects])
        .has("liest", "(S[v1]/NP[nom])/NP[acc]")
        .has("und", "conj");
}

#[test]
fn argument_clusters_are_conjoined_but_gapping_fails() {
    let clusters = "(CS (S:CJ (KOUS:CP^2 dass) (PPER:SB er) (NN:OA Bier)) (KON:CD und) \
        (S:CJ (PPER:SB sie) (ADV:MO lieber) (NN:OA Wein) (VVFIN:HD^1 trinkt)))";
    let files = Files::of(Ccg, &[clusters, GAPPING]);
    files
        .has("trinkt", r"(S[vlast]\NP[nom])\NP[acc]")
        .has("und", "conj");
    assert_eq!(files.texts["failures.txt"], "2 1 gapping\n");
}

#[test]
fn endless_modifiers_of_modifiers_fail() {
    let deep = format!(
        "(AVP {}(ADV:HD sehr){})",
        "(AVP:MO ".repeat(40),
        ") (ADV:HD sehr)".repeat(40)
    );
    Files::of(Ccg, &[&deep]).reports("failed, a category is too large: 1");
}

/// The paper's examples 1 to 3.
#[test]
fn gibt_has_one_category_in_main_clauses_and_one_in_others() {
    let (peter, maria, buch) = (
        "(NE:SB Peter)",
        "(NE:DA Maria)",
        "(NP:OA (ART:NK das) (NN:NK Buch))",
    );
    let main_clauses = [
        format!("(S {peter} (VVFIN:HD gibt) {maria} {buch})"),
        format!("(S {buch} (VVFIN:HD gibt) {peter} {maria})"),
        format!("(S (ADV:MO dann) (VVFIN:HD gibt) {peter} {maria} {buch})"),
        format!("(S (VVFIN:HD gibt) {peter} {maria} {buch})"),
    ];
    let files = Files::of(Ccg, &main_clauses.each_ref().map(String::as_str));
    files.has("gibt", "((S[v1]/NP[acc])/NP[dat])/NP[nom]");
    for fronted in ["S[dcl]/(S[v1]/NP[nom]) 0 1>", "<L S[dcl]/S[v1] ADV"] {
        assert!(files.texts["derivations.auto"].contains(fronted));
    }
    Files::of(
        Ccg,
        &[&format!(
            "(S (KOUS:CP dass) {peter} {maria} {buch} (VVFIN:HD gibt))"
        )],
    )
    .has("gibt", r"((S[vlast]\NP[nom])\NP[dat])\NP[acc]");
}

#[test]
fn reflexives_and_determined_modifiers_change_no_type() {
    let sentence = "(S (NP:SB (ART:NK Die) (NN:NK Zahl) (NP:AG (ART:NK der) (NN:NK Gäste) \
        (NP:AG (ART:NK des) (NN:NK Hauses)))) (VVFIN:HD ändert) (PRF:OA sich))";
    Files::of(Ccg, &[sentence])
        .has("sich", r"S\S")
        .has("der", r"(NP\NP)/N")
        .has("des", r"(N\N)/N")
        .reports("type-changing rules: 0");
}

#[test]
fn treebank_labels_are_no_categories() {
    let sentence =
        "(S (PPER:SB Er) (VVFIN:HD hört) (PP:MO (APPR:AC ab) (ADV:NK heute)) (PTKVZ:SVP auf))";
    Files::of(Ccg, &[sentence])
        .has("heute", r"S[adj]\NP")
        .has("auf", "PRT")
        .reports("treebank labels used as categories: 0");
}
