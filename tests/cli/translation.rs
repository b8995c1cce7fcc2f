//! Both sides of a lexicon, and the pack that a column gets.

use serde_json::Value;

use crate::annotated::{Annotated, COLUMNS, annotate};
use crate::support::Sandbox;

fn both_sides(rows: &str) -> Annotated {
    annotate(&format!("de,en\n{rows}\n"), &["--translation", "en"])
}

#[test]
fn the_translation_gets_ten_columns_and_a_verdict() {
    let table =
        both_sides("alter Schrank,old cupboard\nalter Schrank,to bake bread\nalter Schrank,");
    let theirs = COLUMNS.replace(',', ",en_");
    assert_eq!(
        table.header(),
        format!("de,en,{COLUMNS},en_{theirs},pairing")
    );
    assert_eq!(
        table.column("en_marked"),
        ["old cupboard*", "to bake* bread", ""]
    );
    assert_eq!(table.column("pairing"), ["ok", "mismatch", ""]);
}

#[test]
fn one_fitting_synonym_is_enough() {
    assert_eq!(
        both_sides("Brot backen,old cupboard; to bake bread").column("pairing"),
        ["ok"]
    );
}

#[test]
fn a_side_in_doubt_follows_the_other() {
    let table = both_sides(
        "mit Blumen umgeben,to surround with flowers\nmit Blumen umgeben,very flowery\nsehr behutsam,very gently\nsehr behutsam,very gentle",
    );
    assert_eq!(table.column("class"), ["VP", "AP", "ADVP", "AP"]);
    assert_eq!(
        table.column("note")[2..],
        ["class settled by the translation", ""]
    );
    let english = both_sides("der Kuss,kiss\njdn. küssen,kiss");
    assert_eq!(english.column("en_class"), ["NP", "VP"]);
}

#[test]
fn a_sure_parse_and_a_tag_are_never_overruled() {
    let table = both_sides("der alte Schrank,very gently\nsehr behutsam {adj},very gently");
    assert_eq!(table.column("class"), ["NP", "AP"]);
}

#[test]
fn corrections_on_both_sides_survive_with_or_without_the_flag() {
    let mut table = both_sides("der alte Schrank,the old cupboard");
    table.set(1, "marked", "der alte~ Schrank*");
    table.set(1, "en_marked", "the old* cupboard");
    let refreshed = table.again();
    assert_eq!(refreshed.header(), table.header());
    assert_eq!(refreshed.column("inflecting"), ["alte"]);
    assert_eq!(refreshed.column("en_head"), ["old"]);
    assert_eq!(refreshed.again_with(&["--translation", "en"]), refreshed);
}

#[test]
fn a_corrected_class_is_evidence_for_the_other_side() {
    let mut table = both_sides("sehr behutsam,very gentle");
    table.set(1, "en_class", "ADVP");
    let refreshed = table.again();
    assert_eq!(refreshed.column("class"), ["ADVP"]);
    assert_eq!(refreshed.again(), refreshed);
}

#[test]
fn json_lines_hold_the_translation() {
    let args = [
        "annotate",
        "-",
        "--translation",
        "2",
        "--language",
        "en-GB",
        "--format",
        "jsonl",
    ];
    let run = Sandbox::new()
        .pipe(&args, "de,target\nalter Schrank,old cupboard\n")
        .ok();
    let line: Value = serde_json::from_str(&run.stdout).unwrap();
    assert_eq!(
        [
            &line["head"],
            &line["translation"]["head"],
            &line["translation_language"],
            &line["pairing"]
        ],
        ["Schrank", "cupboard", "en", "ok"]
    );
}

#[test]
fn a_translation_needs_a_language_with_a_pack() {
    for (column, message) in [
        ("target", "give --language"),
        ("fr", "there is no pack for fr"),
        ("de", "that is the German column"),
    ] {
        Sandbox::new()
            .pipe(
                &["annotate", "-", "--translation", column],
                "de,target,fr\nHaus,house,maison\n",
            )
            .exits(2)
            .says(message);
    }
}

#[test]
fn the_pack_follows_the_column_and_german_comes_first() {
    let head = |text: &str, flags: &[&str]| annotate(text, flags).column("head")[0].to_owned();
    let bilingual = "en,de\nto bake bread,Brot backen\n";
    assert_eq!(head(bilingual, &[]), "backen");
    assert_eq!(head(bilingual, &["--column", "en"]), "bake");
    assert_eq!(head("en\nto bake bread\n", &[]), "bake");
    assert_eq!(
        head("fr,English\ncuire du pain,to bake bread\n", &[]),
        "bake"
    );
    assert_eq!(
        head("to bake bread\nwooden cupboard\nthrough thick woods\n", &[]),
        "bake"
    );
    assert_eq!(
        head(
            "to bake bread\tBrot backen\nwooden cupboard\thölzerner Schrank\n",
            &["--format", "csv"]
        ),
        "backen"
    );
}
