//! Penn trees in LTAG-spinal, with the examples of Shen, Champollion and Joshi.

use std::path::Path;

use super::penn::*;
use super::{Files, read};
use crate::extract::Corpus;
use crate::extract::Formalism;
use crate::extract::Formalism::{Ltag, Spinal};
use crate::treebank::Propbank;

const VERB: &str = "initial (S (VP (VBZ ◇)))";

impl Files {
    /// Each proposition is `TERMINAL POINTERS-LABEL...`.
    fn with_propbank(formalism: Formalism, sentence: &str, propositions: &[&str]) -> Files {
        let lines = propositions.iter().map(|it| format!("a/b.mrg 0 {it}\n"));
        let propbank = Propbank::parse(&lines.collect::<String>()).unwrap();
        let trees = read(sentence);
        let found = propbank.of_file(Path::new("b.mrg"), &trees);
        assert_eq!(found.left_out, 0);
        let corpus = Corpus::new(trees, None).unwrap();
        Files::of_corpus(formalism, &corpus.with_propositions(found.by_tree).unwrap())
    }

    /// Asserts `WORD OPERATION HOST` for some words of the one derivation.
    #[track_caller]
    fn joins(&self, expected: &[&str]) -> &Files {
        let lines = self.texts["derivations.txt"].lines().skip(1);
        let steps: Vec<Vec<&str>> = lines
            .map(|it| it.split([' ', ':', '=']).collect())
            .collect();
        let word = |step: &[&str]| step.get(6).or(step.get(5)).unwrap_or(&"&").to_string();
        let mut links = Vec::new();
        for step in steps.iter().filter(|step| step[1] != "start") {
            let host = &steps[step[2].parse::<usize>().unwrap() - 1];
            links.push(format!("{} {} {}", word(step), step[1], word(host)));
        }
        for link in expected {
            assert!(links.iter().any(|it| it == link), "{link}: {links:?}");
        }
        self
    }
}

/// Figure 5.
#[test]
fn a_raising_verb_adjoins_to_the_clause_of_its_complement() {
    let sentence = RAISING.replace(
        "soften))))",
        "soften)))) (PP-TMP (IN in) (NP (NNS months)))",
    );
    let raised = ["3 0:1,2:0,4:2-ARG1 3:0-rel 7:1-ARGM-TMP"];
    for files in [
        Files::english(Spinal, &[&sentence]),
        Files::with_propbank(Spinal, &sentence, &raised),
    ] {
        files
            .has("continue", "auxiliary (S (VP (VB ◇) S*))")
            .joins(&[
                "continue adjoin soften",
                "market attach soften",
                "could attach soften",
                "in attach continue",
            ]);
    }
}

#[test]
fn the_proposition_tells_raising_from_control() {
    Files::with_propbank(Spinal, RAISING, &["3 0:1-ARG0 3:0-rel 4:2-ARG1"])
        .joins(&["soften attach continue", "market attach continue"]);
    Files::with_propbank(Spinal, PLANS, &["1 1:0-rel 2:2-ARG1"]).joins(&["plans adjoin seek"]);
    Files::english(Spinal, &[PLANS]).joins(&["seek attach plans"]);
}

/// Figure 2.
#[test]
fn seems_wraps_around_an_adjective() {
    let sentence =
        "( (S (NP-SBJ (PRP It)) (VP (VBZ seems) (ADJP-PRD (JJ new)) (PP (TO to) (NP (PRP me))))) )";
    Files::english(Spinal, &[sentence]).joins(&[
        "seems adjoin new",
        "to attach seems",
        "It attach new",
    ]);
}

/// Figure 6.
#[test]
fn a_relative_clause_attaches_by_its_predicate() {
    let phrase = "( (NP (NP (NNS earnings)) (, ,) (SBAR (WHNP-1 (WDT which)) (S (NP-SBJ-2 (-NONE- *T*-1)) \
        (VP (VBD were) (ADVP (RB mistakenly)) (VP (VBN shown) (NP (-NONE- *-2))))))) )";
    Files::with_propbank(
        Spinal,
        phrase,
        &["6 0:1*2:1*7:1-ARG1 0:1*2:1-LINK-SLC 5:1-ARGM-MNR 6:0-rel"],
    )
    .joins(&[
        "shown attach earnings",
        "which attach shown",
        "were attach shown",
    ])
    .reports("path P ← A: 1 of 2 (50.00%)");
    Files::english(Spinal, &[OBJECT_RELATIVE]).joins(&["read attach book", "that attach read"]);
    Files::english(Spinal, &[PASSIVE]).joins(&["book attach read", "was attach read"]);
}

/// Figure 7.
#[test]
fn a_parenthetical_adjoins_to_the_verb() {
    let sentence = "( (S (ADVP (RB Eventually)) (PRN (, ,) (S (NP-SBJ (NNP Green)) (VP (VBD testified))) (, ,)) \
        (NP-SBJ (PRP he)) (VP (VBD began))) )";
    Files::english(Spinal, &[sentence]).joins(&[
        "testified adjoin began",
        "Eventually attach began",
        "he attach began",
    ]);
}

#[test]
fn predicates_are_conjoined_and_nouns_attach() {
    Files::with_propbank(Spinal, VERBS, &["3 0:1-ARG0 3:0-rel 4:1-ARG1"])
        .has("develops", VERB)
        .has("markets", VERB)
        .joins(&[
            "develops conjoin &",
            "markets conjoin &",
            "Kim attach develops",
        ])
        .reports("path P ← Coord → Px → A: 1 of 2 (50.00%)");
    Files::english(Spinal, &[NOUNS]).joins(&["dogs attach cats", "cats attach sleep"]);
    Files::english(Spinal, &[POSSESSOR])
        .has("sleeps", VERB)
        .joins(&["Kim attach 's", "'s attach dog"]);
}

/// Patterns 3, 5 and 6 of section 5.2.
#[test]
fn paths_have_the_papers_patterns() {
    Files::with_propbank(Spinal, PLANS, &["4 0:1*2:1-ARG0 4:0-rel"])
        .reports("source of the pairs: PropBank")
        .reports("path P ← Px → A: 1 of 1 (100.00%)");
    let group = "( (NP (VBG publishing) (NN group)) )";
    Files::with_propbank(Spinal, group, &["0 0:0-rel 1:0-ARG0"])
        .reports("path V ← A: 1 of 1 (100.00%)");
    let letter = "( (S (NP-SBJ-1 (NNP Mike)) (VP (VBZ has) (NP (NP (DT a) (NN letter)) (SBAR (WHNP-2 (-NONE- 0)) \
        (S (NP-SBJ (-NONE- *-1)) (VP (TO to) (VP (VB send) (NP (-NONE- *T*-2))))))))) )";
    Files::with_propbank(Spinal, letter, &["7 5:1-ARG0 7:0-rel"])
        .reports("path P ← Ax ← Py → A: 1 of 1 (100.00%)");
}

/// Figure 9, and the *book in the library*.
#[test]
fn an_argument_can_be_ill_formed_or_complex() {
    let extraposed =
        "( (S (NP-SBJ (NP (CD 28)) (NP (-NONE- *ICH*-1))) (VP (VBD died) (NP-1 (JJR more)))) )";
    Files::with_propbank(Spinal, extraposed, &["2 0:2;3:1-ARG1 2:0-rel"])
        .joins(&["more attach died"])
        .reports("ill-formed arguments: 1 of 1 (100.00%)");
    let book =
        "( (NP (NP (NN book)) (PP (IN in) (NP (NN library))) (VP (VBN lent) (NP (-NONE- *)))) )";
    Files::with_propbank(Spinal, book, &["3 0:1*4:1-ARG1 3:0-rel"])
        .reports("complex arguments: 1 of 1 (100.00%)");
}

#[test]
fn pairs_without_a_propbank_say_where_they_come_from() {
    let files = Files::english(Spinal, &[PLANS]);
    assert!(
        files
            .statistics
            .contains("source of the pairs: the labels that built")
    );
    files.reports("path P ← Px → A: 1 of 4 (25.00%)");
}

#[test]
fn ltag_takes_arguments_from_the_propositions() {
    let sentence = "( (S (NP-SBJ (PRP We)) (VP (VBD went) (PP-DIR (TO to) (NP (NNP Rome))))) )";
    Files::english(Ltag, &[sentence]).has("went", "initial (S NP↓ (VP (VBD ◇)))");
    Files::with_propbank(Ltag, sentence, &["1 0:1-ARG0 1:0-rel 2:1-ARG4"])
        .has("went", "initial (S NP↓ (VP (VBD ◇) PP↓))");
}
