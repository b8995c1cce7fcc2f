//! The embedded Polish pack, through the commands.

use crate::annotated::Annotated;
use crate::support::{Sandbox, nennform};

const FOLDER: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/rules/pl");

#[test]
fn the_examples_pass_and_the_hand_written_rules_have_no_warnings() {
    let files = ["start", "nouns", "modifiers", "verbs", "sentences"];
    let files = files.map(|name| format!("{FOLDER}/{name}.tgbg"));
    let mut args = vec!["check", "--pack", "pl"];
    args.extend(files.iter().map(String::as_str));
    nennform(&args).ok().says("0 errors, 0 warnings");
}

#[test]
fn the_induced_rules_annotate_alone() {
    let lexicon = "polski\nczytać książkę\ndach starego domu\npociąg odjechał\npod łóżkiem\n";
    let args = ["annotate", "-", "--pack", "pl", "--no-hand-rules"];
    let output = Annotated::parse(&Sandbox::new().pipe(&args, lexicon).ok().stdout, b',');
    assert_eq!(output.column("class"), ["VP", "NP", "S", "PP"]);
    assert_eq!(output.column("head"), ["czytać", "dach", "odjechał", "pod"]);
}

#[test]
fn a_copy_of_the_pack_passes_the_checks_for_a_folder() {
    let args = ["inflect", "-", "--pack", FOLDER, "--form", "ins.pl"];
    let run = Sandbox::new().pipe(&args, "pl\nstary człowiek\n").ok();
    let output = Annotated::parse(&run.stdout, b',');
    assert_eq!(output.column("form"), ["starymi ludźmi"]);
}

#[test]
fn the_pack_leaves_room_for_the_others_in_the_package() {
    let dictionary = std::fs::metadata(format!("{FOLDER}/dictionary.bin")).unwrap();
    assert!(dictionary.len() <= 3_200_000);
}
