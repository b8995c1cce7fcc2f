//! Tables that do not fit give derivations that replay, so they must give a warning too.

use super::{Files, corpus, penn, read, sentences};
use crate::extract::Formalism::{Ccg, Ltag};
use crate::extract::{Corpus, Formalism, Tables};

const ENGLISH: [&str; 3] = [penn::RAISING, penn::POSSESSOR, penn::OBJECT_RELATIVE];

fn warnings(formalism: Formalism, trees: &[&str], tables: &str) -> String {
    let corpus = Corpus::new(
        read(&trees.join("\n")),
        Some(Tables::parse(tables).unwrap()),
    );
    Files::of_corpus(formalism, &corpus.unwrap())
        .warnings
        .join("\n")
}

#[test]
fn the_embedded_tables_give_no_warning() {
    let german = corpus(&[sentences::SIMPLE, sentences::PERFECT, sentences::RELATIVE]);
    for files in [
        Files::english(Ccg, &ENGLISH),
        Files::of_corpus(Ccg, &german),
    ] {
        assert_eq!(files.warnings, [""; 0]);
    }
}

#[test]
fn always_the_first_child_is_a_default() {
    for trees in [&ENGLISH[..], &[sentences::PERFECT]] {
        let said = warnings(Ltag, trees, "heads: ['* first *']");
        assert!(
            said.contains("(100.00%) branching phrases have a default head"),
            "{said}"
        );
    }
}

#[test]
fn naming_the_phrases_does_not_hide_it() {
    let said = warnings(
        Ltag,
        &ENGLISH,
        "analyses: english\nheads: ['S|VP|NP|SBAR|DP first *']",
    );
    assert!(
        said.contains("have a doubtful head, most of them S (4) NP (3)"),
        "{said}"
    );
    assert!(
        said.contains("no rule under `arguments` ever applies"),
        "{said}"
    );
}

#[test]
fn penn_trees_with_the_german_analyses_and_labels_as_categories() {
    let said = warnings(
        Ccg,
        &ENGLISH,
        "empty: -NONE-\nheads: ['* last *']\narguments: ['* all DT']",
    );
    assert!(said.contains("without `analyses: english`"), "{said}");
    assert!(said.contains("`atoms` gives no category for"), "{said}");
}
