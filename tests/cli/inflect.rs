//! `nennform inflect`

use crate::support::Sandbox;

fn inflect(lexicon: &str, args: &[&str]) -> String {
    let args = [&["inflect", "-"], args].concat();
    Sandbox::new().pipe(&args, lexicon).ok().stdout
}

#[test]
fn a_form_or_its_reason_is_appended_to_every_row() {
    let lexicon = "de,en\nalter Hut,old hat\nfrisches Obst,fresh fruit\n,nothing\nZaun; Obst,two\n";
    assert_eq!(
        inflect(lexicon, &["--form", "dat.pl.def"]),
        "de,en,form,form_note
alter Hut,old hat,den alten Hüten,
frisches Obst,fresh fruit,,Obst has no plural
,nothing,,
Zaun; Obst,two,den Zäunen; ,; Obst has no plural
"
    );
}

#[test]
fn without_a_spec_each_form_gets_a_row() {
    let output = inflect("de\nalter Hut\nsich beeilen\nrecht hoch\nim Stehen\n", &[]);
    let rows = |entry| output.lines().filter(|row| row.starts_with(entry)).count();
    let entries = ["alter Hut", "sich beeilen", "recht hoch", "im Stehen"];
    assert_eq!(entries.map(rows), [24, 14, 48, 1]);
    for row in [
        "de,spec,form,form_note",
        "alter Hut,gen.pl.def,der alten Hüte,",
        "sich beeilen,2.pl.past,beeiltet euch,",
        "recht hoch,nom.sg.neut.indef,recht hohes,",
        "im Stehen,,,class PP does not inflect",
    ] {
        assert!(
            output.lines().any(|line| line == row),
            "no {row} in {output}"
        );
    }
}

#[test]
fn a_row_of_very_many_phrases_is_not_repeated_for_each_form() {
    let output = inflect(
        &format!("de,en\n{},hats\nZaun,fence\n", "Hut;".repeat(500)),
        &[],
    );
    let rows: Vec<_> = output.lines().collect();
    assert_eq!(rows.len(), 2 + 24);
    assert!(rows[1].ends_with("ask for one with --form"), "{}", rows[1]);
}

#[test]
fn a_part_of_speech_overrules_the_form_that_is_asked_for() {
    let lexicon = "de,pos\nmit einem Stempel versehen,adj\n";
    let output = inflect(lexicon, &["--form", "zu", "--pos-column", "pos"]);
    assert!(output.contains("class AP has no form zu"), "{output}");
}

#[test]
fn a_form_column_of_the_user_is_kept() {
    assert_eq!(
        inflect("de;form\r\nalter Hut;mine\r\n", &["--form", "nom.pl"]),
        "de;form;nennform_form;form_note\r\nalter Hut;mine;alte Hüte;\r\n"
    );
}

#[test]
fn a_form_never_becomes_a_formula() {
    let output = inflect("de\n= alter Hut\n", &["--form", "nom.pl"]);
    assert!(output.contains("\n= alter Hut,'= alte Hüte,"), "{output}");
}

#[test]
fn corrections_in_an_annotated_file_are_honoured() {
    let annotated = Sandbox::new()
        .pipe(&["annotate", "-"], "de\nder alte Hut\n")
        .ok()
        .stdout;
    let corrected = annotated.replace("der~ alte~ Hut*", "der~ alte Hut*");
    let output = inflect(&corrected, &["--form", "dat.sg"]);
    assert!(output.ends_with(",dem alte Hut,\n"), "{output}");
}

#[test]
fn a_workbook_can_be_written_and_read() {
    let sandbox = Sandbox::new();
    sandbox.write("in.csv", b"de,en\ngr\xfcner Apfel,green apple\n");
    let first = ["inflect", "in.csv", "--form", "nom.pl", "-o", "out.xlsx"];
    sandbox
        .run(&first)
        .ok()
        .says("forms: 1 made (0 with a note), 0 missing");
    let output = sandbox
        .run(&["inflect", "out.xlsx", "--form", "dat.pl"])
        .ok()
        .stdout;
    assert!(output.contains("grüne Äpfel,,grünen Äpfeln,"), "{output}");
}

#[test]
fn a_bad_call_says_what_would_do() {
    let sandbox = Sandbox::new();
    sandbox.write("in.csv", "de\nalter Hut\n");
    let bad_spec = sandbox.run(&["inflect", "in.csv", "--form", "plural"]);
    bad_spec.exits(2).says("CASE.NUMBER");
    let bad_format = sandbox.run(&["inflect", "in.csv", "-o", "out.html"]);
    bad_format.exits(2).says(".csv, .tsv or .xlsx");
    assert!(!sandbox.path("out.html").exists());
}
