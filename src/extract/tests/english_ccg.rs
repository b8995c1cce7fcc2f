//! Penn trees with the categories of CCGbank.

use super::Files;
use super::penn::*;
use crate::extract::Formalism::Ccg;

const TRANSITIVE: &str = r"(S[dcl]\NP)/NP";

#[test]
fn words_are_conjoined() {
    Files::english(Ccg, &[VERBS, NOUNS])
        .has("develops", TRANSITIVE)
        .has("markets", TRANSITIVE)
        .has("and", "conj")
        .has("cats", "N")
        .has("dogs", "N");
}

#[test]
fn a_relative_pronoun_takes_a_clause_with_a_gap() {
    let files = Files::english(Ccg, &[OBJECT_RELATIVE]);
    files
        .has("the", "NP/N")
        .has("that", r"(NP\NP)/(S[dcl]/NP)")
        .has("read", TRANSITIVE);
    assert!(
        files.texts["derivations.auto"].contains(r"(<T S[dcl]/NP 1 2> (<T S[dcl]/(S[dcl]\NP) 0 1>")
    );
    let bare = Files::english(Ccg, &[&OBJECT_RELATIVE.replace("WDT that", "-NONE- 0")]);
    assert!(bare.has("read", TRANSITIVE).texts["type-changes.txt"].contains(r"1 S[dcl]/NP NP\NP"));
}

#[test]
fn verb_phrases_have_the_feature_of_their_form() {
    Files::english(Ccg, &[RAISING, PASSIVE])
        .has("could", r"(S[dcl]\NP)/(S[b]\NP)")
        .has("continue", r"(S[b]\NP)/(S[to]\NP)")
        .has("to", r"(S[to]\NP)/(S[b]\NP)")
        .has("soften", r"S[b]\NP")
        .has("was", r"(S[dcl]\NP)/(S[pss]\NP)")
        .has("read", r"S[pss]\NP");
    let perfect = "( (S (NP-SBJ (PRP He)) (VP (VBZ has) (VP (VBN left)))) )";
    Files::english(Ccg, &[perfect]).has("left", r"S[pt]\NP");
}

#[test]
fn possessors_and_adverbs() {
    Files::english(Ccg, &[POSSESSOR])
        .has("'s", r"(NP/N)\NP")
        .has("often", r"(S\NP)/(S\NP)")
        .has("sleeps", r"S[dcl]\NP");
}

#[test]
fn gaps_pass_other_arguments_and_conjunctions() {
    Files::english(Ccg, &[QUESTION, RIGHT_NODE])
        .has("What", "S[wq]/(S[q]/NP)")
        .has("did", r"(S[q]/(S[b]\NP))/NP")
        .has("put", r"((S[b]\NP)/PP)/NP")
        .has("wash", TRANSITIVE)
        .has("dry", r"(S[b]\NP)/NP");
}

#[test]
fn a_subject_is_extracted_from_a_complement() {
    let phrase = "( (NP (NP (NNS men)) (SBAR (WHNP-1 (WP who)) (S (NP-SBJ (PRP I)) (VP (VBP think) \
        (SBAR (-NONE- 0) (S (NP-SBJ (-NONE- *T*-1)) (VP (VBD left)))))))) )";
    Files::english(Ccg, &[phrase])
        .has("think", r"((S[dcl]\NP)/NP)/(S[dcl]\NP)")
        .has("who", r"(NP\NP)/(S[dcl]/NP)");
}

#[test]
fn a_preposition_is_stranded_or_moves_along() {
    let clause = |filler: &str, trace: &str| {
        format!(
            "( (NP (NP (NNS beds)) (SBAR {filler} (S (NP-SBJ (PRP I)) (VP (VBD slept) {trace})))) )"
        )
    };
    let stranded = clause(
        "(WHNP-1 (WDT which))",
        "(PP-LOC (IN in) (NP (-NONE- *T*-1)))",
    );
    Files::english(Ccg, &[&stranded])
        .has("in", "PP/NP")
        .has("slept", r"(S[dcl]\NP)/PP");
    let moved = clause(
        "(WHPP-1 (IN in) (WHNP (WDT which)))",
        "(PP-LOC (-NONE- *T*-1))",
    );
    Files::english(Ccg, &[&moved]).has("which", r"((NP\NP)/S[dcl])\((NP\NP)/NP)");
}

#[test]
fn small_clauses_quotations_and_expletives() {
    let small =
        "( (S (NP-SBJ (PRP I)) (VP (VBP want) (S (NP-SBJ (PRP him)) (VP (TO to) (VP (VB go)))))) )";
    let quoted = "( (S (S-TPC-1 (NP-SBJ (EX There)) (VP (VBZ is) (NP-PRD (NN hope)))) (, ,) \
        (NP-SBJ (PRP she)) (VP (VBD said) (SBAR (-NONE- 0) (S (-NONE- *T*-1))))) )";
    let expletive = "( (S (NP-SBJ (NP (PRP It)) (SBAR (-NONE- *EXP*-1))) (VP (VBZ helps) \
        (SBAR-1 (IN that) (S (NP-SBJ (PRP we)) (VP (VBP talk)))))) )";
    Files::english(Ccg, &[small, quoted, expletive])
        .has("want", r"((S[dcl]\NP)/(S[to]\NP))/NP")
        .has("said", r"(S[dcl]\S[dcl])\NP")
        .has("is", r"(S[dcl]\NP[thr])/NP")
        .has("helps", r"(S[dcl]\NP[expl])/S[em]")
        .has("that", "S[em]/S[dcl]");
}

#[test]
fn a_fronted_object_is_topicalised() {
    let sentence =
        "( (S (NP-TPC-1 (DT This)) (NP-SBJ (PRP I)) (VP (VBP know) (NP (-NONE- *T*-1)))) )";
    Files::english(Ccg, &[sentence])
        .has("know", TRANSITIVE)
        .reports("sentences with a topicalised argument: 1 of 1 (100.00%)");
}

#[test]
fn nltk_gets_categories_for_the_rules_that_it_lacks() {
    assert_eq!(
        Files::english(Ccg, &[NOUNS]).texts["nltk.txt"],
        ":- S, NP, N, PP, conj\nand => (var\\.,var)/.,var\ncats => N\ncats => NP\n\
         dogs => N\ndogs => NP\nsleep => S\\NP\n"
    );
}
