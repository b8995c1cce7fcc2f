//! Tests of whole annotations with the German pack.

mod agreement;
mod learners;
mod notation;
mod robustness;
mod rule_code;

use std::sync::LazyLock;

use super::{Annotation, Grammar};

static GERMAN: LazyLock<Grammar> = LazyLock::new(Grammar::german);

fn annotate(phrase: &str) -> Annotation {
    GERMAN.annotator().annotate(phrase)
}

/// Class, marks and status in one line.
fn summary(annotation: &Annotation) -> String {
    let class = annotation.class().map_or("-", |class| class.as_str());
    format!("{class} {} ({})", annotation.marked(), annotation.status())
}

fn frame(annotation: &Annotation) -> String {
    annotation
        .frame()
        .iter()
        .map(ToString::to_string)
        .collect::<Vec<_>>()
        .join(" + ")
}

/// Asserts that each phrase, stripped of its marks, gets that class and those marks.
#[track_caller]
fn assert_marked(grammar: &Grammar, expected: &[(&str, &str)]) {
    let mut annotator = grammar.annotator();
    for (class, marked) in expected {
        let annotation = annotator.annotate(&marked.replace(['*', '~'], ""));
        assert_eq!(summary(&annotation), format!("{class} {marked} (ok)"));
    }
}

#[test]
fn the_papers_examples_need_no_hand_written_rules() {
    let examples = [
        ("VP", "reinen Wein einschenken*"),
        ("AP", "nicht gewohnt*, früh aufzustehen"),
        ("S", "das Buch kann* ich nirgendwo bekommen"),
        ("NP", "ein~ mit einem Rahmen umgebener~ Text*"),
        ("AP", "endlich getraut*"),
    ];
    assert_marked(
        &Grammar::builder().without_hand_rules().build().unwrap(),
        &examples,
    );
    assert_marked(&GERMAN, &examples);
}

#[test]
fn the_sample_lexicon_keeps_its_annotations() {
    let sample = include_str!("../../../lexicon-samples/de-pl.csv");
    let rows = csv::Reader::from_reader(sample.as_bytes()).into_records();
    let phrases: Vec<_> = rows.map(|row| row.unwrap()[0].to_owned()).collect();
    let line = |annotation: Annotation| {
        format!("{} | {}", summary(&annotation), frame(&annotation))
            .trim_end()
            .to_owned()
    };
    let lines: Vec<_> = GERMAN
        .annotate_all(&phrases)
        .into_iter()
        .map(line)
        .collect();
    insta::assert_snapshot!(lines.join("\n"));
}

#[test]
fn the_documented_frames_come_out() {
    let page = include_str!("../../../docs/annotation.md");
    let table = page
        .split("| phrase | frame |\n|---|---|\n")
        .nth(1)
        .unwrap();
    let rows: Vec<_> = table
        .lines()
        .map_while(|line| {
            line.strip_prefix("| ")?
                .strip_suffix("` |")?
                .split_once(" | `")
        })
        .collect();
    assert_eq!(rows.len(), 5);
    for (phrase, expected) in rows {
        assert_eq!(frame(&annotate(phrase)), expected);
    }
}

#[test]
fn a_rule_file_can_change_which_words_inflect() {
    let grammar = Grammar::builder()
        .rules("mine", "@inflects NP attr")
        .build()
        .unwrap();
    assert_marked(&grammar, &[("NP", "der harte~ Krieg*")]);
}

#[test]
fn confidence_falls_when_another_class_comes_close() {
    let (clear, ambiguous) = (
        annotate("etw. mit Blumen umgeben"),
        annotate("mit Blumen umgeben"),
    );
    assert!(
        clear.confidence() > 0.8 && ambiguous.confidence() < 0.7,
        "{} {}",
        clear.confidence(),
        ambiguous.confidence()
    );
}

#[test]
fn the_beam_spares_a_rule_that_sets_its_score_only_sometimes() {
    let rules =
        "mine = noun* adv\n\nphrase = mine*\n  Class := \"ADVP\", Num = pl ==> setscore -30";
    let grammar = Grammar::builder().rules("mine", rules).build().unwrap();
    assert_marked(&grammar, &[("ADVP", "Haus* oben")]);
}

#[test]
fn a_literal_matches_every_spelling_of_its_word() {
    let rules = "phrase = 'zu' 'Fuß'*\n  Class := \"OTHER\", setscore 9";
    let grammar = Grammar::builder().rules("mine", rules).build().unwrap();
    let spellings = ["zu Fuß*", "Zu Fuß*", "zu Fuss*", "ZU FUSS*"];
    assert_marked(&grammar, &spellings.map(|phrase| ("OTHER", phrase)));
}

#[test]
fn an_unknown_word_before_a_noun_is_an_adjective() {
    assert_marked(&GERMAN, &[("NP", "blorfes~ Tier*")]);
}
