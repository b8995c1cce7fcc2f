//! `nennform induce`

use std::fs;

use crate::support::{Sandbox, nennform};

const SAMPLE: &str = "lexicon-samples/treebank.export";

/// Two sentences without morphology; the second has an apposition in brackets.
const TREES: &str = "\
(VROOT:--(SIMPX:--(VF:-(NX:ON(ART:- Der)(ADJX:-(ADJA:HD alte))(NN:HD Wirt)))(LK:-(VXFIN:HD(VAFIN:HD hat)))\
(MF:-(NX:OA(NX:HD(ART:- den)(NN:HD Wein))(NX:-(ART:- des)(NN:HD Hauses))))(VC:-(VXINF:OV(VVPP:HD verkauft))))($.:-- .))
(VROOT:--(SIMPX:--(VF:-(NX:ON(NX:APP(ART:- Der)(NN:HD Wirt))($LBR:-- LBR)(NX:APP(NE:HD Karl)))($LBR:-- RBR))\
(LK:-(VXFIN:HD(VMFIN:HD will)))(MF:-(NX:OA(NN:HD Wein)))(VC:-(VXINF:OV(VVINF:HD einschenken))))($.:-- .))
";

fn rules(text: &str) -> usize {
    text.matches("setscore").count()
}

#[test]
fn writes_readable_rules_with_counts_agreement_and_punctuation() {
    let run = Sandbox::new()
        .pipe(&["induce", "-"], TREES)
        .ok()
        .says("2 trees read, 0 skipped");
    insta::assert_snapshot!(run.stdout.split("\n# Tags").next().unwrap());
}

#[test]
fn the_cut_off_drops_rare_rules() {
    let with = |cutoff| {
        nennform(&["induce", SAMPLE, "--cutoff", cutoff])
            .ok()
            .stdout
    };
    let (all, common) = (with("0"), with("0.2"));
    assert!(rules(&common) < rules(&all));
    let scores = common
        .lines()
        .filter_map(|line| line.trim().strip_prefix("setscore "));
    assert!(
        scores
            .map(|score| score.parse::<f64>().unwrap())
            .all(|score| score.exp() >= 0.1999)
    );
    nennform(&["induce", SAMPLE, "--cutoff", "2"]).exits(2);
}

#[test]
fn the_result_does_not_depend_on_the_order_of_the_trees() {
    let reversed: String = TREES
        .lines()
        .rev()
        .map(|line| format!("{line}\n"))
        .collect();
    let induce = |trees: &str| Sandbox::new().pipe(&["induce", "-"], trees).ok().stdout;
    assert_eq!(induce(TREES), induce(&reversed));
}

#[test]
fn induced_rules_annotate_citation_forms_and_check_their_agreement() {
    let sandbox = Sandbox::new();
    sandbox.pipe(&["induce", "-", "-o", "two.tgbg"], TREES).ok();
    let parse = |phrase| {
        sandbox
            .run(&["parse", phrase, "--induced", "two.tgbg", "--no-hand-rules"])
            .ok()
            .stdout
    };
    assert!(parse("reinen Wein einschenken").starts_with("reinen Wein einschenken*\n  VP, ok"));
    assert!(parse("der harte Krieg").starts_with("der~ harte~ Krieg*\n  NP, ok"));
    assert!(parse("der harter Krieg").contains("NP, relaxed"));
}

#[test]
fn a_profile_changes_the_rules_and_its_faults_are_named() {
    let profile = fs::read_to_string("rules/de/induction.yaml").unwrap();
    let with = |from, to| {
        let sandbox = Sandbox::new();
        sandbox.write("mine.yaml", profile.replacen(from, to, 1));
        sandbox.pipe(&["induce", "-", "--profile", "mine.yaml"], TREES)
    };
    assert!(
        with("role: det", "role: spec")
            .ok()
            .stdout
            .contains("<np=article:spec+nbar>")
    );
    with("connectors:", "conectors:")
        .exits(1)
        .says("mine.yaml")
        .says("unknown field `conectors`");
    with("parent: [nbar]", "parent: [nbarr]")
        .exits(1)
        .says("did you mean `nbar`?");
    with("NN: noun", "NOUN: noun")
        .exits(1)
        .says("`NOUN` is not a tag; the tags are ADJA");
    with("Decl :== strong", "Decl :== :== strong")
        .exits(1)
        .says("a template does not compile");
    with("category: NP", "category: n p")
        .exits(1)
        .says("rules that do not load");
}
