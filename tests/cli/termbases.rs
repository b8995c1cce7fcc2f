//! Termbases and other structured files as the lexicon of a command.

use crate::annotated::{Annotated, annotate};
use crate::support::Sandbox;

const GLOSSARY: &str =
    "de,en\ngroße Tür; Tor,big door; gate\nKäse essen,eat cheese\nHaus & Hof,house & home\n";

fn termbase() -> String {
    Sandbox::new()
        .pipe(&["export", "-", "--to", "tbx"], GLOSSARY)
        .ok()
        .stdout
}

#[test]
fn our_tbx_export_reads_back_to_the_same_terms() {
    let (original, back) = (annotate(GLOSSARY, &[]), annotate(&termbase(), &[]));
    for column in ["de", "en", "class", "marked"] {
        assert_eq!(back.column(column), original.column(column));
    }
    assert_eq!(back.column("de_pos")[..2], ["noun; noun", "verb"]);
}

#[test]
fn every_command_takes_a_termbase() {
    let sandbox = Sandbox::new();
    sandbox.write("in.tbx", termbase());
    let forms = sandbox
        .run(&["inflect", "in.tbx", "--form", "nom.pl"])
        .ok()
        .says("a TBX termbase");
    assert!(forms.stdout.contains(",große Türen; Tore,"), "{forms:?}");
    let again = sandbox
        .run(&["export", "in.tbx", "--to", "tbx", "--translation", "en"])
        .ok();
    assert!(again.stdout.contains("<term>eat cheese</term>"));
    let gold = r#"{"de": "Käse essen", "gold_class": "VP"}"#;
    assert!(
        sandbox
            .pipe(&["eval", "-"], gold)
            .ok()
            .stdout
            .contains("100.0")
    );
}

#[test]
fn a_table_never_replaces_a_termbase_or_takes_its_name() {
    let (sandbox, termbase) = (Sandbox::new(), termbase());
    sandbox.write("terms", &termbase);
    for command in ["annotate", "inflect"] {
        sandbox
            .run(&[command, "terms", "-o", "./terms"])
            .exits(2)
            .says("is a TBX termbase");
        sandbox
            .run(&[command, "terms", "-o", "out.tbx"])
            .exits(2)
            .says("cannot write .tbx");
    }
    assert_eq!(sandbox.read("terms"), termbase);
}

#[test]
fn our_json_lines_read_back_with_their_corrections() {
    let sandbox = Sandbox::new();
    let mut table = annotate(
        "de,note\nalter Hut; Käse essen,mine\nder harte Krieg,\n",
        &[],
    );
    table.set(2, "marked", "der harte Krieg*");
    let table = table.again();
    let mut text = csv::Writer::from_writer(Vec::new());
    table
        .rows
        .iter()
        .for_each(|row| text.write_record(row).unwrap());
    let lines = sandbox
        .pipe(
            &["annotate", "-", "--format", "jsonl"],
            text.into_inner().unwrap(),
        )
        .ok();
    let back = sandbox.pipe(&["annotate", "-"], lines.stdout).ok();
    assert_eq!(table.column("marked")[1], "der harte Krieg*");
    assert_eq!(Annotated::parse(&back.stdout, b','), table);
}

#[test]
fn our_json_lines_of_both_sides_read_back() {
    let sandbox = Sandbox::new();
    let lines = sandbox.pipe(
        &["annotate", "-", "--translation", "en", "--format", "jsonl"],
        GLOSSARY,
    );
    assert_eq!(
        annotate(&lines.ok().stdout, &[]),
        annotate(GLOSSARY, &["--translation", "en"])
    );
}

#[test]
fn each_term_gets_its_own_part_of_speech() {
    let text = "de,de_pos\nmit Blumen umgeben; mit Rosen umgeben; Tor,verb; adjective; \n";
    let table = annotate(text, &["--pos-column", "de_pos"]);
    assert_eq!(
        (table.column("class"), table.column("note")),
        (vec!["VP; AP; NP"], vec![""])
    );
}

#[test]
fn entities_and_colour_codes_are_no_part_of_an_entry() {
    let table = annotate(
        "de,en\nHaus &amp; Hof&nbsp;\n\u{1b}[1;32mK&auml;se essen\u{1b}[0m\n",
        &[],
    );
    let clean = annotate("de\nHaus & Hof\nKäse essen\n", &[]);
    assert_eq!(table.column("marked"), clean.column("marked"));
    assert_eq!(table.column("de")[0], "Haus &amp; Hof&nbsp;");
}

#[test]
fn a_file_that_is_no_lexicon_fails() {
    let run = Sandbox::new().pipe(&["annotate", "-"], "<?xml version='1.0'?><svg/>");
    assert_eq!(run.exits(1).says("XML with the root <svg>").stdout, "");
}
