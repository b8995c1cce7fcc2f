use std::sync::LazyLock;

use super::inflect::inflect;
use crate::Grammar;
use crate::lang::test_tables::{assert_forms_in, cells};

static GRAMMAR: LazyLock<Grammar> =
    LazyLock::new(|| Grammar::builder().pack("en").build().unwrap());

#[track_caller]
fn assert_forms(table: &str) {
    assert_forms_in(&GRAMMAR, inflect, table);
}

#[test]
fn verbs_lose_their_to() {
    assert_forms(
        "to swim the Channel | 3.sg.pres | swims the Channel
        to swim the Channel | past | swam the Channel
        to swim the Channel | participle | swum the Channel
        to swim the Channel | gerund | swimming the Channel
        (to) carry sth. to the car | past | carried sth. to the car
        to boldly go | 3.sg.pres | boldly goes
        to try to help | gerund | trying to help
        to wash and to dry sth. | past | washed and dried sth.
        to take/make a decision | past | took/made a decision
        To Log In | past | Logged In
        to be on duty | 1.sg.pres | am on duty
        to be on duty | 3.pl.past | were on duty
        to go out/to leave | past | ! leave is part of an alternative and has no mark; type ~ after it",
    );
}

#[test]
fn bound_words_follow_the_subject() {
    assert_forms(
        "to lose one’s temper | 3.sg.pres | loses his temper
        to lose one’s temper | 1.pl.past | lost our temper
        to lose one’s temper | gerund | losing one’s temper
        to pride oneself on sth. | 2.pl.pres | pride yourselves on sth.
        to mind your step | 1.sg.pres | mind my step
        to twist sb.’s arm | 3.sg.pres | twists sb.’s arm",
    );
}

#[test]
fn a_negation_follows_the_finite_verb() {
    assert_forms(
        "not to lift a finger | 3.sg.pres | does not lift a finger
        to not know one's place | 1.sg.past | did not know my place
        not to be ready | 3.sg.pres | is not ready
        not to lift a finger | gerund | not lifting a finger",
    );
}

#[test]
fn nouns_take_their_determiners_along() {
    assert_forms(
        "a hard nut | pl | hard nuts
        an old oak | sg | an old oak
        this old house | pl | these old houses
        knife and fork | pl | knives and forks
        Court of Appeal | pl | Courts of Appeal
        sister-in-law | pl | sisters-in-law
        risk analysis | pl | risk analyses
        chemical formulae | pl | chemical formulae
        chemical formula | pl | chemical formulas <formula also has the form formulae>
        telling the truth | pl | ! telling has no plural
        gut bacterium | pl | gut bacteria
        useful advice | pl | ! advice has no plural",
    );
}

#[test]
fn unlisted_words_inflect_by_their_last_part_or_ending() {
    assert_forms(
        "to outswim sb. | past | outswam sb.
        cybermouse | pl | cybermice
        hot zorbity | pl | hot zorbities <guessed: zorbity>
        to glorpify sth. | past | glorpified sth. <guessed: glorpify>
        to sofa sth. | gerund | sofaing sth. <guessed: sofa>
        a head-of-department | pl | ! the inflection of head-of-department is unknown",
    );
}

#[test]
fn the_form_that_is_asked_for_settles_a_close_call() {
    assert_forms(
        "pull cord | pl | pull cords <taken as a noun phrase>
        pull cord {v} | pl | ! class VP has no form pl
        to pull | pl | ! class VP has no form pl
        garden hose | past | ! class NP has no form past",
    );
}

#[test]
fn notation_is_read_as_it_is_typed() {
    let table = "to trust sb/sth | VP | to trust* sb/sth
        to make up one’s mind [coll.] | VP | to make* up one’s~ mind [coll.]
        to tell s.o. off | VP | to tell* s.o. off
        record {v} | VP | record* {v}
        record {n} | NP | record* {n}
        LED | NP | LED*
        TO SWITCH OFF | VP | TO SWITCH* OFF
        the workers’ council | NP | the workers’ council*
        I’m afraid so. | S | I’m* afraid so.";
    let mut annotator = GRAMMAR.annotator();
    for [entry, class, marked] in table.lines().map(cells) {
        let annotation = annotator.annotate(entry);
        let found = (annotation.class().unwrap().as_str(), annotation.marked());
        assert_eq!(found, (class, marked.into()));
        assert_eq!(annotation.status().to_string(), "ok", "{entry}");
    }
}
