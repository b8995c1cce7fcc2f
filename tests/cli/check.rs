//! `nennform check`

use std::fs;

use crate::support::{Sandbox, nennform};

fn shipped(name: &str) -> String {
    fs::read_to_string(format!("{}/rules/de/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

#[test]
fn the_shipped_rules_pass_and_the_hand_written_ones_have_no_warnings() {
    let folder = fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/rules/de")).unwrap();
    let files: Vec<_> = folder
        .map(|entry| format!("rules/de/{}", entry.unwrap().file_name().display()))
        .filter(|path| path.ends_with(".tgbg"))
        .collect();
    let mut args = vec!["check"];
    args.extend(files.iter().map(String::as_str));
    nennform(&args).ok();
    args.retain(|arg| !arg.ends_with("induced.tgbg"));
    let run = nennform(&args).ok().says("0 errors, 0 warnings");
    assert!(!run.stderr.contains(" 0 examples"));
}

#[test]
fn a_warning_shows_its_place_and_exits_with_0() {
    let run = Sandbox::new()
        .write("mine.tgbg", "\u{feff}# mine\r\nnp = 'ach' nuon*\r\n")
        .run(&["check", "mine.tgbg"]);
    insta::assert_snapshot!(run.ok().stderr, @r"
    warning: no rule builds `nuon`, and no word has it
     --> mine.tgbg:2:12
      |
    2 | np = 'ach' nuon*
      |            ^^^^
      |
      = help: did you mean `noun`?

    0 errors, 1 warning, 0 examples run
    ");
}

#[test]
fn a_failed_example_exits_with_1() {
    let rules = "@example VP \"kalter~ Krieg*\"\n@example NP \"kalter~ Krieg*\"";
    let run = Sandbox::new().pipe(&["check", "-"], rules).exits(1);
    run.says("standard input:1:13")
        .says("1 error, 0 warnings, 2 examples run");
}

#[test]
fn a_failed_example_says_where_the_rule_that_fits_it_best_stops() {
    let rules = "\
@tag NN noun
@tag ADJD adjd

phrase = noun adjd* noun noun <intended>
  Class := \"S\", setscore -1

phrase = 'ach'* 'so' <unrelated>
  Class := \"S\"

@example S \"Haus leer Hof leer\"
";
    Sandbox::new()
        .write("mine.tgbg", rules)
        .run(&[
            "check",
            "mine.tgbg",
            "--induced",
            "mine.tgbg",
            "--no-hand-rules",
        ])
        .exits(1)
        .says("mine.tgbg:4 <intended>")
        .says("noun is missing: „leer“ is only adjd");
}

#[test]
fn every_file_that_does_not_load_is_reported() {
    Sandbox::new()
        .write("one.tgbg", "__PREHOOK__ = __PREHOOK__\n")
        .write("two.tgbg", "np = noun %NP[name]%\n")
        .run(&["check", "one.tgbg", "two.tgbg"])
        .exits(1)
        .says("`__PREHOOK__` is not supported")
        .says("two.tgbg:1:15");
}

#[test]
fn a_copy_of_an_embedded_file_takes_its_place() {
    let (sandbox, copy) = (Sandbox::new(), shipped("start.tgbg") + "\n# changed\n");
    sandbox
        .write("start.tgbg", &copy)
        .write("other.tgbg", &copy);
    sandbox
        .run(&["check", "start.tgbg"])
        .ok()
        .says("0 warnings");
    sandbox
        .run(&["check", "other.tgbg"])
        .says("repeats an earlier one");
    // Without the embedded start rules, this example would fail.
    sandbox.write("start.tgbg", "@example NP \"kalter~ Krieg*\"");
    sandbox.run(&["check", "start.tgbg"]).ok();
}

#[test]
fn grammar_options_apply_but_only_the_named_files_are_reported_on() {
    let sandbox = Sandbox::new();
    sandbox.write("mine.tgbg", "np = sigh np*\n");
    sandbox.write("base.tgbg", "sigh = 'ach'\n\nstray = nowhere\n");
    let check = |args: &[&str]| sandbox.run(&[&["check", "mine.tgbg"], args].concat()).ok();
    check(&[]).says("no rule builds `sigh`");
    check(&["--rules", "base.tgbg"]).says("0 warnings");
    check(&["mine.tgbg", "--rules", "base.tgbg", "--rules", "mine.tgbg"]).says("0 warnings");
}

#[test]
fn the_adapter_gives_rules_of_the_original_parser_their_words() {
    let rules = "\
np = article noun* %NP[article, noun]%
    C :== article.C, R :== article.R

mf = np* %MF[np]%

vc = verb* %VC[verb]%
    Typ == inf

@example NP \"die Grenze\"
@example VP \"die Grenze überqueren\"
@example NP \"das Grenze\" status=relaxed
";
    let adapter = concat!(env!("CARGO_MANIFEST_DIR"), "/rules/de/adapters/gobio.tgbg");
    Sandbox::new()
        .write("rules.g", rules)
        .run(&[
            "check",
            "rules.g",
            "--induced",
            "rules.g",
            "--no-hand-rules",
            "--rules",
            adapter,
        ])
        .ok()
        .says("3 examples run");
}

#[test]
fn rules_in_the_style_of_the_original_parser_load() {
    let rules = "\
pp-prep = prep* %PP[prep]%
    { Block := false },
    setscore 0

pp-prep--np = pp-prep* np %pp-prep[+np]%
    C :== np.C,
    Block := 1,
    setscore -0.105360515657826

pp = pp-prep--np*
    setscore -0.05

np = noun* %NP[noun]%

@example PP \"ohne* Zucker\"
";
    let sandbox = Sandbox::new();
    sandbox.write("rules.g", rules);
    let args = [
        "check",
        "rules.g",
        "--induced",
        "rules.g",
        "--no-hand-rules",
    ];
    sandbox.run(&args).ok().says("0 warnings, 1 example run");
}

#[test]
fn the_rule_files_in_the_reference_pass() {
    let blocks = include_str!("../../docs/rules.md").split("```tgbg").skip(1);
    let files: Vec<_> = blocks
        .filter_map(|block| block.split("```").next())
        .collect();
    assert!(!files.is_empty());
    for file in files {
        Sandbox::new()
            .pipe(&["check", "-"], file)
            .ok()
            .says("0 warnings");
    }
}
