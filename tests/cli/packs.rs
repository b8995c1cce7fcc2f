//! A fourth language from data files alone, as docs/packs.md builds it, and packs that are refused.

use std::fs;

use crate::annotated::Annotated;
use crate::support::{Sandbox, nennform};

const DUTCH: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fixtures/packs/nl");
const GERMAN: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/rules/de");
const WRITTEN_FILES: [&str; 3] = ["pack.yaml", "words.tsv", "affixes.tsv"];

fn fixture(name: &str) -> String {
    fs::read_to_string(format!("{DUTCH}/{name}")).unwrap()
}

/// A folder `nl` with the written files, and the rules that they induce.
fn dutch() -> Sandbox {
    let sandbox = Sandbox::new();
    fs::create_dir(sandbox.path("nl")).unwrap();
    for name in WRITTEN_FILES {
        sandbox.write(&format!("nl/{name}"), fixture(name));
    }
    let treebank = format!("{DUTCH}/treebank.conllu");
    sandbox
        .run(&["induce", &treebank, "--pack", "nl", "-o", "nl/induced.tgbg"])
        .ok();
    sandbox
}

fn run_on(sandbox: &Sandbox, args: &[&str], phrases: &[&str]) -> Annotated {
    let run = sandbox.pipe(
        &[args, &["-", "--pack", "nl"]].concat(),
        format!("nl\n{}\n", phrases.join("\n")),
    );
    Annotated::parse(&run.ok().stdout, b',')
}

#[test]
fn the_page_shows_the_files_that_are_tested() {
    let page = include_str!("../../docs/packs.md");
    for name in WRITTEN_FILES {
        assert!(page.contains(&fixture(name)), "{name}");
    }
    assert_eq!(dutch().read("nl/induced.tgbg"), fixture("induced.tgbg"));
}

#[test]
fn a_pack_without_code_annotates() {
    let phrases = [
        "het rode huis",
        "huis met een tuin",
        "een kaart kopen",
        "in de tuin",
        "erg rood",
        "zij koopt een huis",
        "rode woning",
    ];
    let table = run_on(&dutch(), &["annotate"], &phrases);
    assert_eq!(
        table.column("class"),
        ["NP", "NP", "VP", "PP", "AP", "S", "NP"]
    );
    assert_eq!(
        table.column("marked"),
        [
            "het~ rode~ huis*",
            "huis* met een tuin",
            "een kaart kopen*",
            "in* de tuin",
            "erg rood*",
            "zij koopt* een huis",
            "rode~ woning*"
        ]
    );
    assert_eq!(table.column("status"), ["ok"; 7]);
    assert_eq!(
        table.column("features")[0],
        "Definite=Def|Gender=Neut|Number=Sing"
    );
}

#[test]
fn its_own_features_must_agree() {
    let table = run_on(&dutch(), &["annotate"], &["de rode huis", "een rode huis"]);
    assert_eq!(table.column("status"), ["partial"; 2]);
}

#[test]
fn a_pack_without_code_inflects() {
    let sandbox = dutch();
    let nouns = ["het rode huis", "rood huis met een tuin", "de rode woning"];
    let plurals = run_on(&sandbox, &["inflect", "--form", "pl"], &nouns);
    assert_eq!(
        plurals.column("form"),
        [
            "de rode huizen",
            "rode huizen met een tuin",
            "de rode woningen"
        ]
    );
    assert_eq!(plurals.column("form_note"), ["", "", "guessed: woning"]);
    let verbs = run_on(
        &sandbox,
        &["inflect", "--form", "3.sg"],
        &["een kaart kopen"],
    );
    assert_eq!(verbs.column("form"), ["een kaart koopt"]);
}

#[test]
fn a_faulty_pack_is_refused_with_file_line_and_cause() {
    let sandbox = dutch();
    for (file, sound, faulty, message) in [
        (
            "pack.yaml",
            "name: Dutch",
            "nmae: Dutch",
            "pack.yaml:2: unknown field `nmae`",
        ),
        (
            "pack.yaml",
            "words.tsv",
            "../words.tsv",
            "pack.yaml:5: ../words.tsv: cannot read it: a pack's files must lie in its folder",
        ),
        (
            "pack.yaml",
            "Com Neut",
            "Com Com",
            "pack.yaml:9: Gender has the value `Com` twice",
        ),
        (
            "pack.yaml",
            "subject: Number",
            "subject: Numerus",
            "pack.yaml:14: `Numerus` is not a feature",
        ),
        (
            "pack.yaml",
            "name: PRON",
            "name: VNW",
            "pack.yaml:20: the tag VNW needs a `upos`",
        ),
        (
            "pack.yaml",
            "NP: NUMBER",
            "NP: dual",
            "pack.yaml:30: `dual` is neither the value of a feature",
        ),
        (
            "pack.yaml",
            "columns:",
            "code: de\ncolumns:",
            "pack.yaml:3: the code for de needs ADJA",
        ),
        (
            "words.tsv",
            "Definite=Ind|Number",
            "Definite=No|Number",
            "words.tsv:4: `No` is not a value of Definite",
        ),
    ] {
        let path = format!("nl/{file}");
        sandbox.write(&path, fixture(file).replace(sound, faulty));
        sandbox
            .run(&["parse", "huis", "--pack", "nl"])
            .exits(1)
            .says(message);
        sandbox.write(&path, fixture(file));
    }
    sandbox
        .run(&["parse", "huis", "--pack", "xx"])
        .exits(1)
        .says("xx: a pack is a folder with a pack.yaml, or one of: de");
}

#[test]
fn a_dictionary_in_a_folder_is_not_trusted() {
    let sandbox = Sandbox::new();
    let manifest = fs::read_to_string(format!("{GERMAN}/pack.yaml")).unwrap();
    let (before, files) = manifest.split_once("files:").unwrap();
    let (_, after) = files.split_once("\n\n").unwrap();
    sandbox.write(
        "pack.yaml",
        format!("{before}files: {{ dictionary: words.bin }}\n{after}"),
    );
    let mut dictionary = fs::read(format!("{GERMAN}/dictionary.bin")).unwrap();
    let inside_an_index = dictionary.len() / 2;
    dictionary[inside_an_index] ^= 0x55;
    sandbox.write("words.bin", dictionary);
    sandbox
        .run(&["parse", "Haus", "--pack", "."])
        .exits(1)
        .says("words.bin: the dictionary is damaged");
}

#[test]
fn the_folder_of_an_embedded_pack_gives_the_same_rows() {
    let annotate = |pack| {
        nennform(&["annotate", "lexicon-samples/de-pl.csv", "--pack", pack])
            .ok()
            .stdout
    };
    assert_eq!(annotate(GERMAN), annotate("de"));
}
