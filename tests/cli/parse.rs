//! `nennform parse`

use crate::support::{Sandbox, nennform};

fn parse(arguments: &[&str]) -> String {
    nennform(&[&["parse"], arguments].concat()).ok().stdout
}

/// Runs `parse` with a grammar of three rules, whose scores never change.
fn with_toy_grammar(arguments: &[&str]) -> String {
    let rules = "\
@tag NN noun
@tag ADJA adja
@tag ART article

np = article? adja noun* <agreeing> %NP[article:det, adja:attr, noun]%
  C :== adja.C, Gen :== adja.Gen, Num :== adja.Num, setscore -1

np = noun* np <genitive> %NP[noun, np:gen]%
  np.C == gen, setscore -2

np = noun* np <apposition> %NP[noun, np:app]%
  setscore -3
";
    let sandbox = Sandbox::new();
    let command = [
        &["parse", "--no-hand-rules", "--induced", "toy.tgbg"],
        arguments,
    ]
    .concat();
    let output = sandbox.write("toy.tgbg", rules).run(&command).ok().stdout;
    // The start rules may move within their file.
    let line = |line: &str| {
        line.split("  rules/de/start.tgbg")
            .next()
            .unwrap()
            .to_owned()
            + "\n"
    };
    output.lines().map(line).collect()
}

#[test]
fn draws_the_k_best_trees() {
    insta::assert_snapshot!(with_toy_grammar(&["Glas kalter Milch", "--best", "5"]));
}

#[test]
fn explains_a_relaxed_parse_by_the_equation_that_failed() {
    insta::assert_snapshot!(with_toy_grammar(&["kaltes Milch", "--explain"]));
}

#[test]
fn explains_that_no_rule_fits_a_partial_parse() {
    let report = with_toy_grammar(&["kalte Milch Milch", "--explain"]);
    assert!(
        report.contains("NP, partial") && report.contains("No rules join these words"),
        "{report}"
    );
}

/// What `--why` says about a rule of the toy grammar.
fn why(rule: &str, phrase: &str) -> String {
    let report = with_toy_grammar(&[phrase, "--why", rule]);
    report[report.find("Why:").unwrap()..].to_owned()
}

#[test]
fn says_where_a_rule_stops() {
    let cases = [
        ("agreeing", "kalte Milch"),
        ("genitive", "Glas kalte"),
        ("genitive", "Glas"),
        ("genitive", "Glas kaltes Milch"),
        ("apposition", "Glas kaltes Milch"),
        ("genitive", "Glas kalte Milch"),
        ("apposition", "Glas kalter Milch"),
        ("toy.tgbg:11", "Glas kalter Milch kalte"),
    ];
    let accounts = cases.map(|(rule, phrase)| format!("## {phrase}\n{}", why(rule, phrase)));
    insta::assert_snapshot!(accounts.join("\n"));
}

#[test]
fn why_needs_a_rule_that_is_loaded() {
    nennform(&["parse", "Haus", "--why", "start-pn"])
        .exits(2)
        .says("no rule has the id `start-pn`; did you mean `start-np`?");
    Sandbox::new()
        .write("off.tgbg", "@disable start-np")
        .run(&[
            "parse",
            "Haus",
            "--why",
            "<start-np>",
            "--rules",
            "off.tgbg",
        ])
        .exits(2)
        .says("`@disable` has removed the rule `start-np`");
}

#[test]
fn an_extraposed_relative_clause_joins_its_noun_across_the_verb() {
    let tree = parse(&["einen Weg finden, der allen passt"]);
    let place = |text| {
        tree.find(text)
            .unwrap_or_else(|| panic!("no {text} in {tree}"))
    };
    assert!(
        place("NN:head Weg") < place("│     └─ S:mod")
            && place("S:mod") < place("VVINF:head finden"),
        "{tree}"
    );
}

#[test]
fn a_fault_in_a_rule_file_shows_its_place_and_line() {
    let sandbox = Sandbox::new();
    sandbox.write("mine.tgbg", "np = noun*\n  C == == nom\n");
    let run = sandbox
        .run(&["parse", "Haus", "--rules", "mine.tgbg"])
        .exits(1)
        .says("mine.tgbg:2:8")
        .says("C == == nom");
    assert_eq!(run.stderr.matches("error:").count(), 1);
}

#[test]
fn a_rule_file_that_builds_endless_edges_ends_in_too_long() {
    let attributes = (0..24).map(|n| format!("np = np*\n  A{n} = false, A{n} := yes\n\n"));
    let sandbox = Sandbox::new();
    sandbox.write("wild.tgbg", attributes.collect::<String>());
    let report = sandbox
        .run(&["parse", "Haus", "--rules", "wild.tgbg"])
        .ok()
        .stdout;
    assert!(report.contains("too-long"), "{report}");
}
