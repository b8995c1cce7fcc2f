//! The embedded English pack, through the commands.

use std::fs;

use crate::annotated::Annotated;
use crate::support::{Sandbox, nennform};

const FOLDER: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/rules/en");

#[test]
fn the_examples_pass_and_the_hand_written_rules_have_no_warnings() {
    let mut files = Vec::new();
    for entry in fs::read_dir(FOLDER).unwrap() {
        let path = entry.unwrap().path().display().to_string();
        if path.ends_with(".tgbg") && !path.ends_with("induced.tgbg") {
            files.push(path);
        }
    }
    let mut args = vec!["check", "--pack", "en"];
    args.extend(files.iter().map(String::as_str));
    nennform(&args).ok().says("0 errors, 0 warnings");
}

#[test]
fn the_induced_rules_annotate_alone() {
    let lexicon = "English\nto read a book\nthe roof of a house\nwe are late\nunder the bed\n";
    let args = ["annotate", "-", "--pack", "en", "--no-hand-rules"];
    let output = Annotated::parse(&Sandbox::new().pipe(&args, lexicon).ok().stdout, b',');
    assert_eq!(output.column("class"), ["VP", "NP", "S", "PP"]);
    assert_eq!(output.column("head"), ["read", "roof", "are", "under"]);
}

#[test]
fn a_word_table_compiles_into_a_dictionary() {
    let sandbox = Sandbox::new();
    fs::create_dir(sandbox.path("en")).unwrap();
    let manifest = "language: en\nfiles: { dictionary: words.bin, rules: np.tgbg }\n\
        features: [{ name: Number, values: Sing Plur }]\nforms: { paradigms: { NP: NUMBER } }\n";
    let words =
        "ox\tNOUN\tox\tNumber=Sing\noxen\tNOUN\tox\tNumber=Plur\t-2\noxes\tNOUN\tox\tNumber=Plur\n";
    sandbox
        .write("en/pack.yaml", manifest)
        .write("en/np.tgbg", "@tag NOUN noun\n\nnp = noun* %NP[noun]%\n")
        .write("words.tsv", words);
    let build = [
        "build-dictionary",
        "words.tsv",
        "--pack",
        "./en",
        "-o",
        "en/words.bin",
    ];
    sandbox.run(&build).ok();
    let run = sandbox.pipe(
        &["inflect", "-", "--pack", "./en", "--form", "pl"],
        "en\nox\n",
    );
    let output = Annotated::parse(&run.ok().stdout, b',');
    assert_eq!(output.column("form"), ["oxen"]);
    assert_eq!(output.column("form_note"), ["ox also has the form oxes"]);
}

#[test]
fn a_mistake_in_agreement_gets_a_suggestion() {
    let lexicon = "en\na old house\nshe have a car\nthese car\nthey is here\nhe don't know\n";
    let run = Sandbox::new().pipe(&["annotate", "-", "--suggest"], lexicon);
    let output = Annotated::parse(&run.ok().stdout, b',');
    let mended = [
        "an old house",
        "she has a car",
        "this car",
        "they are here",
        "he doesn't know",
    ];
    assert_eq!(output.column("suggestion"), mended);
}
