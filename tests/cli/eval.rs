//! `nennform eval`. The grammar is a toy, so that the figures do not move with the German pack.

use serde_json::{Value, json};

use crate::support::{Run, Sandbox, nennform};

const GRAMMAR: &str = "\
@tag NN noun
@tag ADJA adja
@tag ADV adv
@tag VVFIN verb
@tag PPER pron
@tag $. stop

np = adja? noun* %NP[adja:attr, noun]%

advp = adv* %ADVP[adv]%

s = pron verb* adv %S[VF[NP[pron]], LK[verb], MF[ADVP[adv]]]%
";

const GOLD: &str = "\
de,gold_class,gold_head,gold_inflecting
harter Krieg,NP,Krieg,harter
Haus; oft,NP,Haus,-
oft,PP|ADVP,,
Baum,VP,,
grüner Tee,NP,grüner,
,NP,,
Tisch,,,
";

const TREES: &str = "\
(VROOT (SIMPX (VF (NX:ON (PPER:HD er))) (LK (VXFIN:HD (VVFIN:HD lacht))) (MF (ADVX (ADV:HD oft)))) ($. .))
(VROOT (SIMPX (VF (NX:ON (PPER:HD er))) (LK (VXFIN:HD (VVFIN:HD singt))) (NF (ADVX (ADV:HD oft)))))
(VROOT (SIMPX (VF (ADVX (ADV:HD oft))) (LK (VXFIN:HD (VVFIN:HD lacht))) (MF (NX:ON (PPER:HD er)))))
";

fn sandbox() -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox
        .write("toy.tgbg", GRAMMAR)
        .write("gold.csv", GOLD)
        .write("trees.ptb", TREES);
    sandbox
}

fn eval(sandbox: &Sandbox, args: &str) -> Run {
    let command = format!("eval --induced toy.tgbg --no-hand-rules {args}");
    sandbox.run(&command.split(' ').collect::<Vec<_>>())
}

fn report(sandbox: &Sandbox, args: &str) -> Value {
    serde_json::from_str(&eval(sandbox, &format!("--json {args}")).ok().stdout).unwrap()
}

fn counts(share: &Value) -> Value {
    json!([share["count"], share["total"]])
}

#[test]
fn the_text_report_has_the_errors_and_the_tables() {
    let text = eval(&sandbox(), "gold.csv").ok().stdout;
    let (errors, tables) = text.split_once("\n\n").unwrap();
    for part in [
        "Errors (3)",
        "line 5: NP  Baum*",
        "expected head grüner",
        "line 7: no class",
    ] {
        assert!(errors.contains(part), "no {part} in {errors}");
    }
    insta::assert_snapshot!(tables);
}

#[test]
fn the_json_report_has_the_same_figures_and_every_row() {
    let report = report(&sandbox(), "gold.csv");
    assert_eq!(counts(&report["overall"]), json!([4, 6]));
    assert_eq!(counts(&report["types"]["PP|ADVP"]), json!([1, 1]));
    assert_eq!(counts(&report["head"]), json!([2, 3]));
    assert_eq!(report["classes"]["NP"]["precision"], 75.0);
    assert_eq!(report["confusion"]["NP"], json!({"NP": 3, "none": 1}));
    assert_eq!(report["not_scored"], 1);
    assert_eq!(report["rows"][4]["wrong"], json!(["head"]));
}

#[test]
fn lemmas_frames_statuses_and_forms_are_scored() {
    let sandbox = Sandbox::new();
    let gold = "de,gold_lemma,gold_frame,gold_status,spec,gold_form\n\
                alte Hüte,Hut,-,OK,dat.pl,alten Hüten\n\
                jdm. etw. schenken {vt},schenken,dat + acc,ok|relaxed,3.sg.pres,schenkt jdm. etw.\n\
                jdm. helfen,Hilfe,acc,partial,1.sg.past,hülfe jdm.|half jdm.\n\
                Obst,,,,nom.pl,Obste\n\
                Milch,,,,nom.sg,-\n";
    sandbox.write("gold.csv", gold);
    let json = sandbox.run(&["eval", "gold.csv", "--json"]).ok().stdout;
    let report: Value = serde_json::from_str(&json).unwrap();
    for name in ["lemma", "frame", "status"] {
        assert_eq!(counts(&report[name]), json!([2, 3]), "{name}");
    }
    assert_eq!(counts(&report["form"]), json!([3, 5]));
    assert_eq!(counts(&report["wholly_right"]), json!([2, 5]));
    assert_eq!(report["rows"][2]["frame"], "dat");
    sandbox.write("before.json", json);
    let args = [
        "eval",
        "gold.csv",
        "--baseline",
        "before.json",
        "--min",
        "form=60,rows=41",
    ];
    let run = sandbox.run(&args).exits(1).says("rows is 40%");
    for part in [
        "lemma Hilfe (found helfen)",
        "nom.pl Obste (found none)",
        "0 fixed, 0 broken\n",
    ] {
        assert!(run.stdout.contains(part), "no {part} in {}", run.stdout);
    }
}

#[test]
fn a_faulty_spec_or_status_stops_the_run() {
    let sandbox = sandbox();
    for (gold, message) in [
        ("de,gold_form\nHut,Hüte\n", "needs a column spec"),
        (
            "de,spec,gold_form\nHut,plural,Hüte\n",
            "line 2: there is no form 'plural'",
        ),
        (
            "de,gold_status\nHut,fine\n",
            "line 2: \"fine\" is no status",
        ),
    ] {
        sandbox.write("gold.csv", gold);
        eval(&sandbox, "gold.csv").exits(1).says(message);
    }
}

#[test]
fn a_missed_threshold_exits_with_1() {
    let sandbox = sandbox();
    eval(
        &sandbox,
        "gold.csv --min 66 --min NP=75,ADVP|PP=100,inflecting=100",
    )
    .ok();
    eval(&sandbox, "gold.csv --min 67 --min head=99")
        .exits(1)
        .says("overall is 66.66%, below the minimum of 67%; head is");
    eval(&sandbox, "gold.csv --min S=1")
        .exits(1)
        .says("nothing was scored for S");
    eval(&sandbox, "gold.csv --min haed=1").exits(2);
    eval(&sandbox, "gold.csv --min 101").exits(2);
}

#[test]
fn a_baseline_shows_what_an_edit_fixed_and_broke() {
    let sandbox = sandbox();
    sandbox.write("before.json", eval(&sandbox, "gold.csv --json").ok().stdout);
    let rule = "phrase = ('Baum'* | 'oft'*)\n  Class := \"VP\", setscore 9";
    sandbox.write("mine.tgbg", rule);
    sandbox.write(
        "gold.csv",
        GOLD.replace("harter Krieg,NP,Krieg,harter", "Hund,VP,,"),
    );
    let text = eval(
        &sandbox,
        "gold.csv --rules mine.tgbg --baseline before.json",
    )
    .ok()
    .stdout;
    assert!(text.contains("Fixed (1)\n  line 5: VP  Baum*"), "{text}");
    assert!(text.contains("Broken (1)\n  line 4: VP  oft*"), "{text}");
    assert!(text.ends_with("1 fixed, 1 broken, 1 added, 1 removed\n"));
    eval(&sandbox, "gold.csv --baseline gold.csv")
        .exits(1)
        .says("expected what `eval --json`");
}

#[test]
fn gold_classes_come_from_another_column_through_a_label_map() {
    let sandbox = sandbox();
    sandbox.write("pos.tsv", "de\tpos\nHaus\tNoun\noft\tadv\nna\tidiom\n");
    eval(&sandbox, "pos.tsv").exits(1).says("--gold-column");
    eval(&sandbox, "pos.tsv --gold-column tag").exits(2);
    eval(&sandbox, "pos.tsv --gold-column pos")
        .exits(1)
        .says("line 2: \"Noun\" is no class")
        .says("also unknown: adv, idiom");
    let mapped = "pos.tsv --gold-column pos --label-map noun=NP,adv=PP|ADVP,idiom=";
    let report = report(&sandbox, mapped);
    assert_eq!(counts(&report["overall"]), json!([2, 2]));
    assert_eq!(report["not_scored"], 1);
    eval(&sandbox, &format!("{mapped} --pos-column pos")).says("tells the parser the gold class");
}

#[test]
fn corrections_in_an_annotated_file_do_not_count_as_ours() {
    let sandbox = sandbox();
    let annotated = "de,gold_head,marked,status\nharter Krieg,Krieg,harter* Krieg,ok\n";
    sandbox.write("gold.csv", annotated);
    assert_eq!(
        report(&sandbox, "gold.csv")["rows"][0]["marked"],
        "harter~ Krieg*"
    );
}

#[test]
fn a_treebank_scores_brackets_and_fields_and_a_failure_is_wrong() {
    let sandbox = sandbox();
    let report = report(&sandbox, "--treebank trees.ptb");
    assert_eq!(counts(&report["fields"]), json!([5, 9]));
    assert_eq!(counts(&report["fields_when_parsed"]), json!([5, 6]));
    let brackets = ["gold", "found", "both"].map(|key| &report["brackets"][key]);
    assert_eq!(brackets, [18, 12, 11]);
    let text = eval(&sandbox, "--treebank trees.ptb --min brackets=73")
        .ok()
        .stdout;
    assert!(
        text.contains("gold NF, found MF: 1\n    er singt [oft]\n"),
        "{text}"
    );
    eval(&sandbox, "--treebank trees.ptb --min fields=56").exits(1);
    eval(&sandbox, "--treebank trees.ptb --max-words 2")
        .exits(1)
        .says("no sentence of up to 2");
}

#[test]
fn a_file_of_fields_is_scored_without_its_quotes_and_punctuation() {
    let fields = "# global.columns = ID FORM XPOS TOPF\n\
                  1\t»\t$(\tO\n2\ter\tPPER\tB-VF\n3\tlacht\tVVFIN\tB-LK\n4\toft\tADV\tB-NF\n5\t.\t$.\tO\n";
    let sandbox = sandbox();
    sandbox.write("fields.conllup", fields);
    let report = report(&sandbox, "--treebank fields.conllup");
    assert_eq!(counts(&report["fields"]), json!([2, 3]));
    assert_eq!(report["brackets"]["f1"], Value::Null);
}

#[test]
fn eval_scores_the_trees_that_induce_holds_out() {
    let sandbox = sandbox();
    let held_out = report(&sandbox, "--treebank trees.ptb --hold-out 2");
    assert_eq!(
        held_out["confusions"][0]["examples"],
        json!(["er singt [oft]"])
    );
    assert_eq!(counts(&held_out["fields"]), json!([2, 3]));
    let all = sandbox.run(&["induce", "trees.ptb"]).ok();
    let rest = sandbox
        .run(&["induce", "trees.ptb", "--hold-out", "2"])
        .ok();
    assert!(all.stdout.contains("%NF[") && !rest.stdout.contains("%NF["));
    rest.says("1 trees held out");
}

#[test]
fn lexicon_and_treebank_options_do_not_mix() {
    for args in [
        &["eval"][..],
        &["eval", "gold.csv", "--hold-out", "10"],
        &[
            "eval",
            "--treebank",
            "trees.ptb",
            "--baseline",
            "before.json",
        ],
    ] {
        nennform(args).exits(2);
    }
}
