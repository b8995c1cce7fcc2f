//! Files that the first release stored keep their effect. The fixtures are never regenerated, and
//! the assertions rest on what the files say, not on the shipped grammar or dictionary.

use std::fs;

use serde_json::Value;

use crate::annotated::{Annotated, annotate};
use crate::support::{Sandbox, nennform};

const SAMPLE_TREEBANK: &str = concat!(
    env!("CARGO_MANIFEST_DIR"),
    "/lexicon-samples/treebank.export"
);

fn stored(name: &str) -> String {
    format!(
        "{}/tests/fixtures/release-1/{name}",
        env!("CARGO_MANIFEST_DIR")
    )
}

#[test]
fn each_directive_of_a_rule_file_has_its_effect() {
    // The directives, a phrase, and the cell that shows them at work.
    let cases = [
        ("@start @lemma @disable", "stumpfe Feile", "class", "NP"),
        (
            "@tag @inflects",
            "stumpfe Feile",
            "marked",
            "stumpfe~ Feile*",
        ),
        ("@relax", "stumpfem Hobels", "status", "relaxed"),
        ("@hint", "stumpfe Feile {schild}", "class", "OTHER"),
        ("@reweight", "mit kleinem Hobel", "class", "PP"),
        ("@word", "sieben", "class", "VP"),
        ("@fragments", "Feile mit kleinem Hobel", "head", "Feile"),
        (
            "@inflects-anywhere",
            "stumpfe Feile mit kleinem Hobel nachschärfen",
            "inflecting",
            "stumpfe",
        ),
        (
            "@frame @fields @adposition",
            "stumpfe Feile mit kleinem Hobel nachschärfen",
            "frame",
            "mit+dat:fixed(mit kleinem Hobel)",
        ),
    ];
    let phrases = cases.map(|(_, phrase, ..)| phrase).join("\n");
    let table = annotate(
        &format!("de\n{phrases}\n"),
        &["--rules", &stored("workshop.tgbg")],
    );
    for (row, (directives, phrase, column, expected)) in cases.into_iter().enumerate() {
        assert_eq!(
            table.column(column)[row],
            expected,
            "{directives}: {phrase}"
        );
    }
}

#[test]
fn the_examples_of_a_rule_file_pass() {
    nennform(&["check", &stored("workshop.tgbg")])
        .ok()
        .says("2 examples");
}

#[test]
fn induced_rules_parse_with_and_without_the_hand_written_ones() {
    let rules = stored("from-sample.tgbg");
    let table = annotate("de\nder alte Gärtner\n", &["--induced", &rules]);
    assert_eq!(table.column("marked"), ["der~ alte~ Gärtner*"]);

    let args = [
        "parse",
        "der alte Gärtner",
        "--explain",
        "--induced",
        &rules,
        "--no-hand-rules",
    ];
    let explanation = nennform(&args).ok().stdout;
    let mut lines = explanation.lines();
    assert!(
        lines
            .any(|line| line.contains("from-sample.tgbg:") && line.contains("np=article:det+nbar")),
        "{explanation}"
    );
}

#[test]
fn a_profile_steers_induction() {
    let sandbox = Sandbox::new();
    let profile = stored("profile.yaml");
    // The edited copy tells the file's effect from that of the embedded profile.
    sandbox.write(
        "edited.yaml",
        fs::read_to_string(&profile)
            .unwrap()
            .replace("nbar", "kernel"),
    );
    for (profile, id) in [
        (profile.as_str(), "<np=article:det+nbar>"),
        ("edited.yaml", "<np=article:det+kernel>"),
    ] {
        sandbox
            .run(&[
                "induce",
                SAMPLE_TREEBANK,
                "--profile",
                profile,
                "-o",
                "out.tgbg",
            ])
            .ok();
        assert!(sandbox.read("out.tgbg").contains(id), "no {id}");
    }
}

#[test]
fn extraction_tables_shape_the_templates() {
    let tree = "(CLAUSE (FIELD (THING-DOER (NOUN-MEMBER Hobel) (AND und) (NOUN-MEMBER Feile))) \
        (VERB liegen) (GAP x) \
        (PLACE (PREP bei) (ADJ-PART alten) (NOUN-PART Tischlern)) (PREFIX herum))\n";
    let sandbox = Sandbox::new();
    let tables = stored("tables.yaml");
    let args = [
        "extract",
        "-",
        "--formalism",
        "ltag",
        "--tables",
        &tables,
        "-o",
        "out",
    ];
    sandbox.pipe(&args, tree).ok();
    let templates = sandbox.read("out/ltag-templates.txt");
    for template in [
        "initial (S NP[nom]↓ (VERB ◇) (PREFIX ◇))",
        "modifier (S (PLACE (PREP ◇) NP[dat]↓))",
        "auxiliary (NP[nom] NP[nom]* (AND ◇) NP[nom]↓)",
    ] {
        assert!(templates.contains(template), "no {template} in {templates}");
    }
    assert!(!templates.contains("GAP"), "{templates}");
}

#[test]
fn listed_words_inflect() {
    let words = stored("words.tsv");
    for (spec, form) in [
        ("gen.sg.def", "des knurbigen Quombelix"),
        ("nom.pl", "knurbige Quombeloi"),
    ] {
        let args = ["inflect", "-", "--form", spec, "--words", &words];
        let run = Sandbox::new().pipe(&args, "de\nknurbiger Quombel\n").ok();
        assert_eq!(Annotated::parse(&run.stdout, b',').column("form"), [form]);
    }
}

#[test]
fn listed_words_have_their_lemmas_and_weights() {
    let table = annotate(
        "de\nZwyrla\nDrulke\nFrulke\n",
        &["--words", &stored("words.tsv")],
    );
    assert_eq!(table.column("lemma"), ["Zwirla", "Drulka", "Frulk"]);
}

/// Forms of the word list, with attributes that one of their readings has exactly.
const LISTED_READINGS: [(&str, &str); 27] = [
    ("Quombelix", "C=gen Num=sg Gen=masc"),
    ("Quombeloi", "Num=pl"),
    ("Zwirla", "Gen=fem"),
    ("Plorf", "C=nom Gen=neut"),
    ("Plorfo", "C=dat"),
    ("Plorfum", "C=acc"),
    ("knurbigem", "C=dat Decl=strong"),
    ("knurbor", "Degree=cmp"),
    ("knurbost", "Degree=sup Decl=weak"),
    ("knurbus", "Degree=pos Decl=strong"),
    ("jelbes", "Gen=neut Decl=weak"),
    ("gleinem", "C=dat Decl=mixed"),
    ("wumpfo", "P=1 Mood=ind Tense=pres"),
    ("wumpfas", "P=2 Mood=sub Tense=past"),
    ("aufwumpfat", "P=3 Prefixed=yes"),
    ("lilu", "Inflects=no"),
    ("wumpfut", "Participle=past"),
    ("wumpfant", "Participle=present"),
    ("wumpfand", "Participle=gerundive"),
    ("Knurbo", "Derived=adjective"),
    ("Wumpfum", "Derived=infinitive"),
    ("sirch", "Bound=subject"),
    ("jwer", "Slot=person"),
    ("jwas", "Slot=thing"),
    ("dor", "Definite=yes"),
    ("oin", "Definite=no"),
    ("Qbl", "Abbreviation=yes"),
];

/// A rule that accepts the form only if each attribute has the given value and no other.
fn probe(form: &str, attributes: &str) -> String {
    let mut rule = format!("probe = '{form}'*\n  Class := \"OTHER\"");
    for setting in attributes.split(' ') {
        let (name, value) = setting.split_once('=').unwrap();
        rule += &format!(", {name} == {value}, ({name} != {value} ==> false)");
    }
    rule + "\n\n"
}

#[test]
fn the_features_and_attributes_of_listed_words_reach_the_rules() {
    let (mut rules, mut lexicon) = ("@start probe\n".to_owned(), "de\n".to_owned());
    for (form, attributes) in LISTED_READINGS {
        rules += &probe(form, attributes);
        lexicon += &format!("{form}\n");
    }
    let sandbox = Sandbox::new();
    sandbox.write("probe.tgbg", rules);
    let words = stored("words.tsv");
    let args = ["annotate", "-", "--rules", "probe.tgbg", "--words", &words];
    let table = Annotated::parse(&sandbox.pipe(&args, lexicon).ok().stdout, b',');
    for (status, reading) in table.column("status").into_iter().zip(LISTED_READINGS) {
        assert_eq!(status, "ok", "{reading:?}");
    }
}

#[test]
fn corrections_survive_and_the_columns_are_refreshed_in_place() {
    let path = stored("corrected.csv");
    let before = Annotated::parse(&fs::read_to_string(&path).unwrap(), b';');
    let after = Annotated::parse(&nennform(&["annotate", &path]).ok().stdout, b';');
    assert_eq!(after.header(), before.header());
    assert_eq!(after.column("remark"), before.column("remark"));
    assert_eq!(
        after.column("marked")[..4],
        [
            "die stumpfe~ Feile*",
            "der~ breite Hobel*",
            "das rostige~ Sägeblatt*",
            "eine~ krumme~ Raspel*; ein schwerer~ Amboss*",
        ]
    );
    assert_eq!(after.column("inflecting")[2], "rostige");
    let corrected: Vec<bool> = after
        .column("note")
        .iter()
        .map(|note| note.contains("corrected"))
        .collect();
    assert_eq!(corrected, [true, true, true, true, false]);
}

#[test]
fn a_baseline_lists_what_other_rules_fix_and_break() {
    let (gold, baseline, rules) = (
        stored("gold.csv"),
        stored("baseline.json"),
        stored("workshop.tgbg"),
    );
    let args = [
        "eval",
        &gold,
        "--baseline",
        &baseline,
        "--rules",
        &rules,
        "--json",
    ];
    let report: Value = serde_json::from_str(&nennform(&args).ok().stdout).unwrap();
    let changes = &report["baseline"];
    assert_eq!(phrases(&changes["fixed"]), ["breiter Hobel {schild}"]);
    assert_eq!(phrases(&changes["broken"]), ["die Feile liegt im Schuppen"]);
    assert_eq!(changes["added"], 0);
    assert_eq!(changes["removed"], 0);
}

fn phrases(rows: &Value) -> Vec<&str> {
    let rows = rows.as_array().unwrap().iter();
    rows.map(|row| row["phrase"].as_str().unwrap()).collect()
}
