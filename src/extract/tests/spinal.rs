use super::Files;
use super::sentences::*;
use crate::extract::Formalism::Spinal;

#[test]
fn spines_are_normalised_and_have_no_arguments() {
    Files::of(Spinal, &[PERFECT, CONTROL])
        .has("gelesen", "initial (S (VP (VVPP ◇)))")
        .has("hat", "initial (VAFIN ◇)")
        .has("in", "initial (XP (APPR ◇))")
        .has("schlafen", "initial (VP (VVINF ◇))");
}

#[test]
fn a_raising_verb_adjoins_and_leaves_its_subject_to_the_infinitive() {
    let raising = CONTROL.replace("versucht", "scheint");
    Files::of(Spinal, &[&raising])
        .has("scheint", "auxiliary (VP (VVFIN ◇) VP*)")
        .has("schlafen", "initial (S (VP (VVINF ◇)))")
        .reports("path P → A: 1 of 2 (50.00%)")
        .reports("path P ← A: 1 of 2 (50.00%)");
    let inverted = raising.replace("Sie", "2=sie");
    Files::of(Spinal, &[&inverted]).has("scheint", "auxiliary (S (VVFIN ◇) S*)");
}

#[test]
fn a_parenthetical_adjoins() {
    let sentence = "(S (PPER:SB Er) (S:PAR (VVFIN:HD sagt) (PPER:SB sie)) (VVFIN:HD schläft))";
    Files::of(Spinal, &[sentence]).has("sagt", "auxiliary (VP (S (VVFIN ◇)) VP*)");
}

#[test]
fn only_predicates_are_conjoined() {
    Files::of(Spinal, &[SHARED_SUBJECT, LIST])
        .reports("sentences with conjoining: 1 of 2 (50.00%)");
}

#[test]
fn paths_follow_control_sharing_and_relative_clauses() {
    Files::of(Spinal, &[CONTROL]).reports("path P ← Px → A: 1 of 3 (33.33%)");
    Files::of(Spinal, &[RELATIVE]).reports("path P ← A: 1 of 3 (33.33%)");
    Files::of(Spinal, &[SHARED_SUBJECT])
        .reports("path P ← Coord → Px → A: 1 of 3 (33.33%)")
        .reports("pairs at distance 3: 1 of 3 (33.33%)");
}

#[test]
fn gapping_is_left_out() {
    assert_eq!(
        Files::of(Spinal, &[SIMPLE, GAPPING]).texts["failures.txt"],
        "2 1 gapping\n"
    );
}
