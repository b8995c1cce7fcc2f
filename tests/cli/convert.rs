//! `nennform convert`, and the treebank loading that it shares with other commands.

use std::fs;

use crate::support::{Sandbox, nennform};

const SAMPLE: &str = "lexicon-samples/treebank.export";
const GOOD: &str = "(VROOT:--(NX:--(NN:HD Tür)))\n";
const UD: &str = "# sent_id = a-1\n\
    1\tSie\tsie\tPRON\tPPER\tCase=Nom|Gender=Fem|Number=Sing|Person=3\t2\tnsubj\t_\t_\n\
    2\tlacht\tlachen\tVERB\tVVFIN\tMood=Ind|Number=Sing|Person=3|Tense=Pres\t0\troot\t_\t_\n\
    3\t.\t.\tPUNCT\t$.\t_\t2\tpunct\t_\t_\n";

#[test]
fn a_dependency_tree_becomes_an_export_field_tree() {
    let run = Sandbox::new().pipe(&["convert", "-"], UD).ok();
    assert_eq!(run.stderr, "1 trees read, 0 skipped\n");
    insta::assert_snapshot!(run.stdout.replace('\t', " "), @r"
    #FORMAT 4
    #BOS 1 0 0 0 %% sent_id=a-1
    Sie sie PPER nsf3 HD 500
    lacht lachen VVFIN 3sis HD 502
    . . $. -- -- 0
    #500 -- NX -- ON 501
    #501 -- VF -- - 504
    #502 -- VXFIN -- HD 503
    #503 -- LK -- - 504
    #504 -- SIMPX -- -- 0
    #EOS 1
    ");
}

#[test]
fn converting_the_output_again_changes_nothing() {
    for format in ["export", "brackets"] {
        let first = nennform(&["convert", SAMPLE, "--to", format])
            .ok()
            .says("40 trees read, 0 skipped");
        assert!(first.stdout.contains("NX=PER"));
        let sandbox = Sandbox::new();
        sandbox.write("trees", &first.stdout);
        sandbox
            .run(&["convert", "trees", "--to", format, "-o", "trees"])
            .ok();
        assert_eq!(sandbox.read("trees"), first.stdout);
    }
}

#[test]
fn broken_trees_are_placed_skipped_and_counted_by_reason() {
    let sandbox = Sandbox::new();
    sandbox.write(
        "a.ptb",
        format!("{GOOD}(NX (NN Tor)\n(SBAR (IN if))\n{GOOD}"),
    );
    let run = sandbox.run(&["convert", "a.ptb", "--to", "brackets"]).ok();
    assert_eq!(run.stdout, GOOD.repeat(2));
    run.says("warning: a.ptb:2: sentence 2: a bracket is never closed; skipped")
        .says("warning: a.ptb:3: sentence 3: the tree follows neither")
        .says("2 trees read, 2 skipped (malformed: 1, unknown scheme: 1)");
}

#[test]
fn strict_fails_and_keeps_the_old_output() {
    let sandbox = Sandbox::new();
    sandbox
        .write("a.ptb", format!("{GOOD}(NX (NN Tor)\n"))
        .write("out", "old");
    let run = sandbox.run(&["convert", "a.ptb", "--strict", "-o", "out"]);
    run.exits(1)
        .says("error: a.ptb:2: sentence 2: a bracket is never closed");
    assert_eq!(sandbox.read("out"), "old");
}

#[test]
fn a_folder_may_hold_other_files() {
    let sandbox = Sandbox::new();
    fs::create_dir_all(sandbox.path("bank/more")).unwrap();
    sandbox
        .write("bank/LICENSE", "Free to use.")
        .write("bank/.hidden", GOOD);
    sandbox.write("bank/a", GOOD).write("bank/more/b", UD);
    let run = sandbox.run(&["convert", "bank"]).ok();
    run.says("LICENSE, which is not a treebank")
        .says("2 trees read, 0 skipped");
}

#[test]
fn input_without_a_usable_tree_is_an_error() {
    let sandbox = Sandbox::new();
    sandbox
        .write("notes", "Free to use.")
        .write("broken", "(NX (NN Tor)");
    sandbox
        .run(&["convert", "notes"])
        .exits(1)
        .says("notes: not a treebank");
    sandbox
        .run(&["convert", "absent"])
        .exits(1)
        .says("cannot read absent");
    sandbox
        .run(&["convert", "broken"])
        .exits(1)
        .says("found no usable tree");
    sandbox.run(&["convert"]).exits(2);
}

#[test]
fn a_secondary_edge_that_cannot_be_kept_is_named_and_costs_no_tree() {
    let dangling = "#BOS 1\nTür NN -- HD 500\n#500 NX -- -- 0 refint 599\n#EOS 1\n";
    let to_word = "<sentence><node xml:id='n' cat='NX'>\
        <word xml:id='w' form='Tür' pos='NN' func='HD' parent='n'/>\
        <secEdge cat='refint' parent='w'/></node></sentence>";
    for (file, warning) in [
        (
            dangling,
            "\"599\", which does not exist; this secondary edge is dropped",
        ),
        (
            to_word,
            "sentence 1: the secondary edge \"refint\" points to a word",
        ),
    ] {
        let run = Sandbox::new().pipe(&["convert", "-"], file).ok();
        let run = run.says(warning).says("1 trees read, 0 skipped");
        assert!(run.stdout.contains("\n#500\t--\tNX\t--\t--\t0\n"));
    }
    Sandbox::new()
        .pipe(&["convert", "-", "--strict"], dangling)
        .exits(1);
}
