//! `nennform extract`, and the exports for its grammars.

use crate::support::{Run, Sandbox};

const FORMALISMS: [&str; 5] = ["ltag", "pltag", "ltig", "spinal", "ccg"];

const TIGER: &str = "\
(VROOT (S (NP-SB (ART-NK Der) (NN-NK Hund)) (VVFIN-HD schläft) (PP-MO (APPRART-AC im) (NN-NK Hof))) ($. .))
(VROOT ($. ...))
";

const PENN: &str = "\
( (S (NP-SBJ-1 (DT The) (NN dog)) (VP (VBD tried) (S (NP-SBJ (-NONE- *-1)) (VP (TO to) (VP (VB wake)
  (PRT (RP up)) (NP (NP (NNS cats)) (CC and) (NP (NNS mice))) (NP-TMP (NN today)))))) (. .)) )
";

const HPSG: &str = "\
(START (SUBJ-H (PPER-NOM ich) (ADJUNCT-H (ADV-TEMP morgen) (COMP-H (N-ACC Zeit) (V-TRANS habe)))))
(H-COMP (P-DAT nach) (N-DAT Ulm))
";

fn project_file(name: &str) -> String {
    format!("{}/{name}", env!("CARGO_MANIFEST_DIR"))
}

fn extract(sandbox: &Sandbox, trees: &str, formalism: &str, more: &[&str]) -> Run {
    let args = ["extract", "-", "--formalism", formalism, "-o", "out"];
    sandbox.pipe(&[&args, more].concat(), trees)
}

#[track_caller]
fn assert_lists(sandbox: &Sandbox, file: &str, ending: &str) {
    let text = sandbox.read(&format!("out/{file}"));
    assert!(text.lines().any(|line| line.ends_with(ending)), "{text}");
}

#[test]
fn the_files_have_the_documented_formats() {
    let sandbox = Sandbox::new();
    let mut shown = String::new();
    for (formalism, names) in [
        (
            "ltag",
            &[
                "templates.txt",
                "lexicon.txt",
                "trees.txt",
                "derivations.txt",
                "failures.txt",
            ][..],
        ),
        ("pltag", &["derivations.txt"]),
        ("spinal", &["derivations.txt"]),
        ("ccg", &["templates.txt", "derivations.auto"]),
    ] {
        let run = extract(&sandbox, TIGER, formalism, &[])
            .ok()
            .says("2 trees read, 0 skipped");
        shown += &format!("== {formalism}\n{}", run.stdout);
        for name in names {
            shown += &format!(
                "-- {name}\n{}",
                sandbox.read(&format!("out/{formalism}-{name}"))
            );
        }
    }
    insta::assert_snapshot!(shown);
}

#[test]
fn the_sample_treebank_converts_in_every_formalism() {
    let (sandbox, sample) = (
        Sandbox::new(),
        project_file("lexicon-samples/treebank.export"),
    );
    for formalism in FORMALISMS {
        let run = sandbox
            .run(&["extract", &sample, "--formalism", formalism, "-o", "a/b"])
            .ok();
        assert!(
            run.stdout.ends_with("derivations replayed: 40\n"),
            "{run:?}"
        );
    }
}

#[test]
fn penn_trees_have_embedded_tables_and_other_schemes_need_some() {
    let sandbox = Sandbox::new();
    extract(&sandbox, "(A (B b) (C c))", "ltag", &[])
        .exits(1)
        .says("--tables");
    for formalism in FORMALISMS {
        let run = extract(&sandbox, PENN, formalism, &[]).ok();
        assert!(!run.stderr.contains("warning"), "{run:?}");
    }
    assert_lists(
        &sandbox,
        "ltag-templates.txt",
        "auxiliary (VP VP* (NP (NN ◇)))",
    );
    assert_lists(&sandbox, "ltag-lexicon.txt", " wake up");
    assert_lists(&sandbox, "ltig-templates.txt", "auxiliary (VP (TO ◇) VP*)");
    sandbox.write("first.yaml", "heads: ['* first *']\n");
    extract(
        &sandbox,
        PENN,
        "ltag",
        &["--tables", "first.yaml", "--quiet"],
    )
    .ok()
    .says("warning: the tables do not fit these trees");
}

#[test]
fn hpsg_derivations_keep_their_rule_names() {
    let (sandbox, tables) = (
        Sandbox::new(),
        project_file("rules/de/extraction/hpsg.yaml"),
    );
    for formalism in FORMALISMS {
        extract(&sandbox, HPSG, formalism, &["--tables", &tables]).ok();
    }
    let verb = "initial (START (SUBJ-H PPER-NOM↓ (ADJUNCT-H (COMP-H N-ACC↓ (V-TRANS ◇)))))";
    assert_lists(&sandbox, "ltig-failures.txt", "no start symbol above it");
    assert_lists(&sandbox, "ltig-templates.txt", verb);
    assert_lists(
        &sandbox,
        "ltig-templates.txt",
        "modifier (ADJUNCT-H (ADV-TEMP ◇))",
    );
}

#[test]
fn faulty_tables_are_named_with_the_cause() {
    let sandbox = Sandbox::new();
    for (yaml, cause) in [
        ("heads:\n  - NP middle NN\n", "PARENT first|last|all CHILD"),
        ("head: []\n", "unknown field `head`"),
        ("arguments: []\n", "no rules under `heads`"),
        (
            "heads: ['* first *']\nrename: {NX: 'N P'}\n",
            "should be one word",
        ),
    ] {
        sandbox.write("t.yaml", yaml);
        extract(&sandbox, TIGER, "ltag", &["--tables", "t.yaml"])
            .exits(1)
            .says("t.yaml: ")
            .says(cause);
    }
}

#[test]
fn dependency_trees_of_another_language_give_a_warning() {
    let trees = |[article, noun]: [&str; 2]| {
        format!(
            "1\t{article}\t_\tDET\t_\t_\t2\tdet\t_\t_\n2\t{noun}\t_\tNOUN\t_\t_\t0\troot\t_\t_\n\n"
        )
        .repeat(50)
    };
    let sandbox = Sandbox::new();
    extract(&sandbox, &trees(["the", "dog"]), "ltag", &[])
        .ok()
        .says("the words are not German");
    let run = extract(&sandbox, &trees(["der", "Hund"]), "ltag", &[]).ok();
    assert!(!run.stderr.contains("not German"), "{run:?}");
}

#[test]
fn schemes_cannot_be_mixed() {
    let mixed = format!("{TIGER}(NX (NN:HD Hund))\n");
    extract(&Sandbox::new(), &mixed, "ltag", &[])
        .exits(1)
        .says("each scheme separately");
}

#[test]
fn failures_are_fatal_when_strict_or_when_nothing_is_left() {
    let sandbox = Sandbox::new();
    extract(&sandbox, TIGER, "ccg", &["--strict"])
        .exits(1)
        .says("1 of 2 trees have no derivation");
    extract(&sandbox, "(VROOT ($. ?))", "ccg", &[])
        .exits(1)
        .says("ccg-failures.txt says why");
}

#[test]
fn cross_validation_is_for_ltig() {
    let sandbox = Sandbox::new();
    extract(&sandbox, TIGER, "ccg", &["--cross-validate"]).exits(2);
    let run = extract(&sandbox, &TIGER.repeat(2), "ltig", &["--cross-validate"]).ok();
    assert!(run.stdout.contains("labelled recall: 10 of 10"), "{run:?}");
    assert_eq!(
        sandbox.read("out/ltig-parses.txt"),
        sandbox.read("out/ltig-trees.txt")
    );
    assert_lists(
        &sandbox,
        "ltig-probabilities.txt",
        "substitute NP left (S VVFIN)",
    );
}

/// The check reads what is on the disk, where one file here overwrites another.
#[cfg(unix)]
#[test]
fn a_failed_check_is_an_error() {
    let sandbox = Sandbox::new();
    std::fs::create_dir(sandbox.path("out")).unwrap();
    std::os::unix::fs::symlink("ltag-templates.txt", sandbox.path("out/ltag-lexicon.txt")).unwrap();
    extract(&sandbox, TIGER, "ltag", &[])
        .exits(1)
        .says("the check failed");
}

const PHRASES: &str = "\
jdm. reinen Wein einschenken
stolz auf jdn.
sich mit jdm. treffen
der kalte Krieg
etw.
";

fn export(format: &str) -> String {
    let run = Sandbox::new()
        .pipe(&["export", "-", "--to", format], PHRASES)
        .ok();
    run.says("line 5: \"etw.\" is left out: the open slot")
        .stdout
}

#[test]
fn a_phrase_becomes_a_multi_anchored_tree() {
    assert_eq!(
        export("ltag"),
        "initial (VP NP[dat]↓ (NP[acc] (AP (ADJA reinen)) (NN Wein)) (VVINF einschenken))\n\
         initial (AP (ADJD stolz) (PP (APPR auf) NP[acc]↓))\n\
         initial (VP (NP[acc] (PRF sich)) (PP (APPR mit) NP[dat]↓) (VVINF treffen))\n\
         initial (NP (DP (ART der)) (AP (ADJA kalte)) (NN Krieg))\n"
    );
}

#[test]
fn a_phrase_becomes_a_category() {
    assert_eq!(
        export("ccg"),
        r"(S[b]\NP)\NP[dat] reinen Wein einschenken
(S[adj]\NP)/PP[auf] stolz
((S[b]\NP)\W[sich])\PP[mit] treffen
NP der kalte Krieg
"
    );
}
