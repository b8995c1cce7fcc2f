//! `annotate` reads files as people save them.

use encoding_rs::{WINDOWS_1250, WINDOWS_1252};

use crate::annotated::{Annotated, COLUMNS, annotate};
use crate::support::Sandbox;

const CLEAN: &str =
    "de,pl\nder harte Krieg,ciężka wojna\neine große Tür,velké dveře\nKäse essen,jeść ser\n";
const MARKED: [&str; 3] = ["der~ harte~ Krieg*", "eine~ große~ Tür*", "Käse essen*"];

fn without_header() -> &'static str {
    CLEAN.split_once('\n').unwrap().1
}

#[test]
fn every_way_of_saving_gives_the_same_table() {
    let clean = annotate(CLEAN, &[]);
    assert_eq!(clean.header(), format!("de,pl,{COLUMNS}"));
    assert_eq!(clean.column("class"), ["NP", "NP", "VP"]);
    assert_eq!(clean.column("marked"), MARKED);

    let unicode_text = format!("\u{feff}{}", CLEAN.replace(',', "\t").replace('\n', "\r\n"));
    let variants: [(Vec<u8>, u8); 10] = [
        (format!("\u{feff}{CLEAN}").into(), b','),
        (
            unicode_text
                .encode_utf16()
                .flat_map(u16::to_le_bytes)
                .collect(),
            b'\t',
        ),
        (WINDOWS_1250.encode(CLEAN).0.into(), b','),
        (CLEAN.replace(',', ";").into(), b';'),
        (CLEAN.replace(',', "\t").into(), b'\t'),
        (CLEAN.replace(',', "|").into(), b'|'),
        (format!("sep=;\r\n{}", CLEAN.replace(',', ";")).into(), b';'),
        (CLEAN.replace('\n', "\r\n").into(), b','),
        (CLEAN.replace('\n', "\r").into(), b','),
        (CLEAN.trim_end().into(), b','),
    ];
    for (bytes, delimiter) in variants {
        let run = Sandbox::new()
            .write("in.csv", bytes)
            .run(&["annotate", "in.csv"])
            .ok();
        assert_eq!(Annotated::parse(&run.stdout, delimiter), clean);
    }
}

#[test]
fn a_guessed_code_page_is_named_and_can_be_overruled() {
    let (sandbox, bytes) = (
        Sandbox::new(),
        WINDOWS_1252.encode("de,fr\ngroßer Schüler,élève\n").0,
    );
    let run = sandbox
        .pipe(&["annotate", "-"], &bytes)
        .ok()
        .says("as windows-1252");
    assert!(
        run.stdout
            .contains("großer Schüler,élève,NP,Schüler,großer,")
    );
    let run = sandbox
        .pipe(&["annotate", "-", "--encoding", "cp1250"], &bytes)
        .ok();
    assert!(run.stdout.contains("élčve"));
    sandbox
        .run(&["annotate", "-", "--encoding", "klingon"])
        .exits(2)
        .says("windows-1250");
}

#[test]
fn odd_spaces_and_line_breaks_stay_in_the_cell_and_out_of_the_annotation() {
    let cells = [
        "der\u{a0}harte Krieg ",
        "eine gro\u{ad}ße Tür",
        "Käse\r\nessen",
    ];
    let table = annotate(&format!("de,pl\n\"{}\",x\n", cells.join("\",x\n\"")), &[]);
    assert_eq!(table.column("de"), cells);
    assert_eq!(table.column("marked"), MARKED);
}

#[test]
fn a_title_stays_above_the_header() {
    let text = format!("Mein Wörterbuch\n\n Deutsch ,PL\n{}", without_header());
    let mut table = annotate(&text, &[]);
    assert_eq!(
        table.rows.drain(..2).collect::<Vec<_>>(),
        [&["Mein Wörterbuch"][..], &["", ""]]
    );
    assert_eq!(table.header(), format!(" Deutsch ,PL,{COLUMNS}"));
    assert_eq!(table.column("marked"), MARKED);
    assert_eq!(
        annotate(&text, &["--column", "DEUTSCH"]).rows[2..],
        table.rows
    );
}

#[test]
fn a_file_without_a_header_gets_one() {
    let swapped = "ciężka wojna,der harte Krieg\nvelké dveře,eine große Tür\njeść ser,Käse essen\n";
    let run = Sandbox::new().pipe(&["annotate", "-"], swapped).ok();
    let run = run
        .says("taking column 2 as German (by its words)")
        .says("no header");
    let table = Annotated::parse(&run.stdout, b',');
    assert_eq!(table.header(), format!("column_1,phrase,{COLUMNS}"));
    assert_eq!(table.column("marked"), MARKED);
    assert_eq!(table.again(), table);
}

#[test]
fn a_plain_list_keeps_its_commas() {
    let table = annotate("der harte Krieg\nnicht gewohnt, früh aufzustehen\n", &[]);
    assert_eq!(
        table.column("phrase"),
        ["der harte Krieg", "nicht gewohnt, früh aufzustehen"]
    );
    assert_eq!(table.column("marked")[0], MARKED[0]);
}

#[test]
fn empty_and_ragged_rows_survive_in_line() {
    let table = annotate(
        "de,pl\nder harte Krieg\n\n,x\nKäse essen,jeść ser,extra\n",
        &[],
    );
    assert_eq!(table.header(), format!("de,pl,,{COLUMNS}"));
    assert_eq!(table.column("status"), ["ok", "empty", "empty", "ok"]);
    assert_eq!(table.column("pl"), ["", "", "x", "jeść ser"]);
    assert_eq!(table.column(""), ["", "", "", "extra"]);
}

#[test]
fn a_late_wide_row_keeps_its_surplus() {
    let text = format!("de,pl\n{}Haus,dom,extra\n", ",x\n".repeat(10_000));
    let run = Sandbox::new()
        .pipe(&["annotate", "-"], text)
        .ok()
        .says("line 10002: more cells");
    let last = run.stdout.lines().last().unwrap();
    assert!(
        last.starts_with("Haus,dom,NP,Haus,") && last.ends_with(",extra"),
        "{last}"
    );
}

#[test]
fn an_empty_file_gives_a_header() {
    assert_eq!(
        annotate("", &[]).rows,
        Annotated::parse(&format!("phrase,{COLUMNS}"), b',').rows
    );
    assert_eq!(
        annotate("de,pl\n", &[]).again().header(),
        format!("de,pl,{COLUMNS}")
    );
}

#[test]
fn the_german_column_is_found_among_labels_and_english() {
    let text = "id,Wortart,source,target\n1,Nomen,the hard war,der harte Krieg\n\
        2,Nomen,a big door,eine große Tür\n3,Nomen,a warm hand,eine warme Hand\n\
        4,Nomen,an old man,ein alter Mann\n5,Verb,to eat cheese,Käse essen\n\
        6,Verb,to drink water,Wasser trinken\n7,Verb,to sleep long,lange schlafen\n";
    Sandbox::new()
        .pipe(&["annotate", "-"], text)
        .ok()
        .says("taking column 4 \"target\" as German");
}

#[test]
fn a_list_in_another_language_is_pointed_out() {
    let run = Sandbox::new().pipe(&["annotate", "-"], "studená válka\nvelké dveře\n");
    run.ok().says("does not look German");
}

#[test]
fn an_unsafe_guess_names_the_flag() {
    let cases = [
        (
            "alter Mann,junge Frau\ngroßes Haus,kleine Hütte\n",
            "several columns look German",
        ),
        (
            "studená válka,guerre froide\nvelké dveře,grande porte\n",
            "no column is clearly German",
        ),
        (
            "de,Deutsch,pl\nHaus,Heim,dom\n",
            "several columns are named as German",
        ),
    ];
    for (text, cause) in cases {
        Sandbox::new()
            .pipe(&["annotate", "-"], text)
            .exits(2)
            .says(cause)
            .says("--column");
    }
    assert_eq!(
        annotate(cases[0].0, &["--column", "2"]).column("head"),
        ["Frau", "Hütte"]
    );
}

#[test]
fn a_wrong_column_lists_the_right_ones() {
    for (flag, choice) in [("--column", "fr"), ("--column", "0"), ("--pos-column", "3")] {
        let run = Sandbox::new()
            .pipe(&["annotate", "-", flag, choice], CLEAN)
            .exits(2);
        run.says(&format!(
            "{flag}: no column \"{choice}\" among \"de\" (1), \"pl\" (2)"
        ));
    }
}

#[test]
fn a_part_of_speech_column_constrains_the_parse() {
    let table = annotate("de,pos\nLeben,noun\nLeben,verb\n", &["--pos-column", "pos"]);
    assert_eq!(table.column("class"), ["NP", "VP"]);
}

#[test]
fn an_unclosed_quote_is_reported_and_swallows_nothing() {
    let text = CLEAN.replace("ciężka", "\"ciężka");
    let run = Sandbox::new()
        .write("in.csv", text)
        .run(&["annotate", "in.csv", "--quiet"])
        .ok();
    assert_eq!(
        run.stderr,
        "warning: in.csv: line 2: unclosed quote; it was kept as text\n"
    );
    assert_eq!(Annotated::parse(&run.stdout, b',').column("marked"), MARKED);
}

#[test]
fn a_phrase_that_is_too_long_does_not_stop_the_run() {
    let table = annotate(&format!("de\n{}\nKäse essen\n", "Haus ".repeat(5000)), &[]);
    assert_eq!(table.column("status"), ["too-long", "ok"]);
}

#[test]
fn a_missing_file_is_named() {
    Sandbox::new()
        .run(&["annotate", "none.csv"])
        .exits(1)
        .says("cannot read none.csv");
}
