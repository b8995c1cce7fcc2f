//! Tree operations.

use super::Toy;

fn tree(rules: &str, words: &[&str]) -> String {
    Toy::simple(rules, words).tree()
}

const NP: &str = "\n\nn = noun* %NP[noun]%";

#[test]
fn creation_gives_the_starred_child_the_head_role() {
    assert_eq!(
        tree("x = a b* c %X[a:left, b, c]%", &["a", "b", "c"]),
        "X[a0:left b1:head c2]"
    );
    assert_eq!(tree("x = a* %S[VP[a]]%", &["a"]), "S[VP:head[a0:head]]");
    assert_eq!(tree("x = a* %X[a:conj]%", &["a"]), "X[a0:conj]");
}

#[test]
fn attachment_keeps_trees_flat_and_in_the_written_order() {
    let rules = format!("x = a b n* c d %n[a+, b:mod+, +c, d]%{NP}");
    assert_eq!(
        tree(&rules, &["a", "b", "noun", "c", "d"]),
        "NP[a0 b1:mod noun2:head c3 d4]"
    );
}

#[test]
fn without_a_recipe_the_sisters_attach_to_the_head() {
    assert_eq!(
        tree(&format!("x = a n* b{NP}"), &["a", "noun", "b"]),
        "NP[a0 noun1:head b2]"
    );
}

#[test]
fn splicing_drops_the_childs_root() {
    assert_eq!(
        tree(&format!("x = n* a %X[*n, a]%{NP}"), &["noun", "a"]),
        "X[noun0:head a1]"
    );
    assert_eq!(
        tree(&format!("x = n a* %X[*n, a]%{NP}"), &["noun", "a"]),
        "X[noun0 a1:head]"
    );
}

#[test]
fn absent_symbols_leave_the_recipe() {
    let rules = "x = a? b* (c | d) %X[Y[a], b, c:one, d:two]%";
    assert_eq!(tree(rules, &["b", "d"]), "X[b0:head d1:two]");
    assert_eq!(tree(rules, &["a", "b", "c"]), "X[Y[a0] b1:head c2:one]");
}

#[test]
fn the_expression_can_choose_the_recipe() {
    let rules = "x = a b*\n  (a.C = acc, %X[a:obj, b]%) ; (a.C = dat, %X[a:iobj, b]%)";
    assert_eq!(tree(rules, &["a C=dat", "b"]), "X[a0:iobj b1:head]");
}

#[test]
fn a_right_insert_builds_a_discontinuous_phrase() {
    let rules = format!(
        "x = vp* rel %vp[/MF/NP +rel:mod]%\n\nvp = n n verb* %VP[MF[n, n{{1}}], verb]%{NP}"
    );
    let words = ["noun", "noun", "verb", "rel"];
    assert_eq!(
        tree(&rules, &words),
        "VP[MF[NP[noun0:head] NP[noun1:head rel3:mod]] verb2:head]"
    );
}

#[test]
fn a_left_insert_finds_the_first_match_or_creates_it() {
    let below = format!("\n\nvp = verb* n n %VP[verb, n:dat, n{{1}}:acc]%{NP}");
    let words = ["a", "verb", "noun", "noun"];
    let with = |path: &str| tree(&format!("x = a vp* %vp[{path} a+]%{below}"), &words);
    assert_eq!(
        with("/NP"),
        "VP[verb1:head NP:dat[a0 noun2:head] NP:acc[noun3:head]]"
    );
    assert_eq!(
        with("/NP:acc"),
        "VP[verb1:head NP:dat[noun2:head] NP:acc[a0 noun3:head]]"
    );
    assert_eq!(
        with("|VF"),
        "VP[VF[a0] verb1:head NP:dat[noun2:head] NP:acc[noun3:head]]"
    );
    assert_eq!(
        with("/VF"),
        "VP[a0 verb1:head NP:dat[noun2:head] NP:acc[noun3:head]]"
    );
}
