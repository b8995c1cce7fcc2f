//! The notation of learners' lists, and terms as glossaries write them.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::{GERMAN, annotate, assert_marked, frame, summary};
use crate::Class;

/// The forms that the entry gives for its words.
fn given(entry: &str) -> String {
    let annotation = annotate(entry);
    let forms = annotation
        .tokens()
        .iter()
        .flat_map(|token| token.given_forms());
    let forms: Vec<_> = forms.map(|form| form.spellings.join("/")).collect();
    forms.join(" ")
}

#[test]
fn endings_are_read_in_their_usual_spellings() {
    for ending in [
        ", ¨-e",
        ", -¨e",
        ",⍨e",
        ", ⸚e",
        ", \"-e",
        ", -\"e",
        ", -\u{308}e",
        ", -ü, e",
        ", ü-e",
        ", -’e",
        ", -..e",
        " ¨-e",
        " (¨-e)",
        " <¨-e>",
        ", Stühle",
        ", die Stühle",
        " – die Stühle",
        " (Pl. Stühle)",
    ] {
        let entry = format!("der Stuhl{ending}");
        assert_eq!(
            summary(&annotate(&entry)),
            format!("NP der~ Stuhl*{ending} (ok)")
        );
        assert_eq!(given(&entry), "Stühle", "{entry}");
    }
    for (entry, forms) in [
        ("die Lampe,~n", "Lampen"),
        ("die Lampe, - n", "Lampen"),
        ("der Löffel, –", "Löffel"),
        ("der Löffel, =", "Löffel"),
        ("das Album, -en", "Alben"),
        ("das Album, -alben", "Alben"),
        ("die Planung, -\"en", "Planungen"),
        ("sich ausgeben als, gibt sich aus als", "gibt"),
        ("das Blorfium, -en", "Blorfien"),
        ("der Seemann, -leute", "Seeleute"),
        ("der Balkon, -s/-e", "Balkons/Balkone"),
        ("Hut, der; -[e]s, Hüte", "Hutes/Huts Hüte"),
        ("Hut m, ¨-e", "Hüte"),
        ("gut, besser, am besten", "besser besten"),
    ] {
        assert_eq!(given(entry), forms, "{entry}");
    }
}

#[test]
fn principal_parts_and_pairs_belong_to_their_entry() {
    assert_marked(
        &GERMAN,
        &[
            ("VP", "laufen*, lief, ist gelaufen"),
            (
                "VP",
                "aufstehen*, steht auf, stand auf, ist aufgestanden (um)",
            ),
            ("VP", "sich~ irren*, irrt sich, hat sich geirrt"),
            ("VP", "regnen*, es regnet, es regnete, es hat geregnet"),
            ("VP", "singen* – sang – gesungen"),
            ("VP", "an|rufen* (rief an, hat angerufen)"),
            ("VP", "blorfen*, blarf, geblorfen"),
            ("NP", "der~ Koch*, ¨-e die Köchin~, -nen"),
            ("NP", "der~ Koch*, ¨-e / die Köchin~, -nen"),
        ],
    );
    let cell = GERMAN
        .annotator()
        .annotate_entry("die Möhre, -n → Karotte; Rüebli", None);
    assert_eq!(cell.len(), 1);
}

#[test]
fn a_comma_between_words_begins_no_list_of_forms() {
    assert_marked(
        &GERMAN,
        &[
            ("VP", "waschen*, schneiden~, legen~"),
            ("NP", "Kamm*, Kammer~"),
            ("NP", "der~ Mann*, der lacht"),
            ("NP", "Hausbau*, -kauf~"),
            ("NP", "Kasten* [Ös.]"),
        ],
    );
    assert_eq!(given("Kasten [Ös.]"), "");
    assert_eq!(summary(&annotate("Hut*, Hüte~")), "NP Hut*, Hüte~ (ok)");
}

#[test]
fn cases_may_be_single_letters() {
    for (entry, expected) in [
        ("warten auf + A", "auf+acc:open(auf)"),
        ("teilnehmen an D", "an+dat:open(an)"),
        ("teilnehmen (an+D.)", "an+dat:open(an)"),
        ("denken an Akk.", "an+acc:open(an)"),
        ("gedenken + (G)", "gen:open(G)"),
        ("helfen + Dat.", "dat:open(Dat.)"),
        (
            "erinnern + sich (A) + an (A)",
            "acc:fixed(sich) + an+acc:open(an)",
        ),
        ("denken, dachte, gedacht + an (A)", "an+acc:open(an)"),
        // A region
        ("parken (A)", ""),
    ] {
        let annotation = annotate(entry);
        assert_eq!(
            (annotation.class(), frame(&annotation)),
            (Some(Class::Vp), expected.into()),
            "{entry}"
        );
    }
    for letters in ["Vitamin A + D", "von A bis Z", "zwischen A und B"] {
        let words = annotate(letters).tokens().len();
        assert_eq!(words, letters.split(' ').count(), "{letters}");
    }
}

#[test]
fn inclusive_forms_agree() {
    for (entry, marked) in [
        ("jede*r Nutzer*in", "jede*r~ Nutzer*in*"),
        ("ein:e gute:r Lehrer:in", "ein:e~ gute:r~ Lehrer:in*"),
        ("der:die Kund:in", "der:die~ Kund:in*"),
        ("alle Bürger·innen", "alle~ Bürger·innen*"),
        ("jede/r MitarbeiterIn", "jede/r~ MitarbeiterIn*"),
    ] {
        assert_eq!(summary(&annotate(entry)), format!("NP {marked} (ok)"));
    }
}

#[test]
fn character_references_are_the_signs_that_they_name() {
    let cell = "gro&szlig;e&nbsp;T&#252;r; Haus &amp;amp; Hof; A&B;";
    let phrases = GERMAN.annotator().annotate_entry(cell, None);
    let texts: Vec<_> = phrases.iter().map(|phrase| phrase.text()).collect();
    assert_eq!(texts, ["große Tür", "Haus & Hof", "A&B"]);
}

const FRAGMENTS: &str =
    "der|Hut|Hüte|alter|gehen|ging|ist|sich|auf|A|D|m| | | |,|, |-e|-|¨|ä|~|+|(|)|[|]|/|;|.|→|*in";

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 400,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn tokens_stay_in_order_whatever_is_set_aside(
        start in prop::sample::select(&["der Hut", "Hut, alter", "gehen", "gehen auf", "gehen (sich"][..]),
        parts in prop::collection::vec(prop::sample::select(FRAGMENTS.split('|').collect::<Vec<_>>()), 0..9),
    ) {
        let entry = annotate(&(start.to_owned() + &parts.concat()));
        for phrase in [&entry, entry.cited()] {
            prop_assert!(phrase.tokens().is_sorted_by(|a, b| a.span().end <= b.span().start));
            prop_assert_eq!(phrase.marked().replace(['*', '~'], ""), phrase.text().replace(['*', '~'], ""));
        }
    }
}
