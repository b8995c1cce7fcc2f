//! `nennform tune`

use crate::support::{Run, Sandbox};

/// A verb that can be either is taken for an infinitive, and of two nouns the second is the head.
const RULES: &str = "\
@disable start-*
@tag NN noun
@tag APPR prep
@tag VVINF vinf
@tag VVPP vpp

phrase = prep noun vinf* <infinitive> %VP[prep, noun, vinf]%
  Class := \"VP\", setscore -1

phrase = prep noun vpp* <participle> %AP[prep, noun, vpp]%
  Class := \"AP\", setscore -3

phrase = noun vinf* <object> %VP[noun, vinf]%
  Class := \"VP\", setscore -1

phrase = noun noun* <second-is-head> %NP[noun, noun{1}]%
  Class := \"NP\", setscore -1

phrase = noun* noun <first-is-head> %NP[noun, noun{1}]%
  Class := \"NP\", setscore -2
";

fn sandbox() -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write("toy.tgbg", RULES);
    sandbox
}

fn run(sandbox: &Sandbox, command: &str) -> Run {
    let grammar = ["--no-hand-rules", "--induced", "toy.tgbg"];
    sandbox.run(&command.split(' ').chain(grammar).collect::<Vec<_>>())
}

/// The marked phrase and the class with the tuned weights.
fn tuned(sandbox: &Sandbox, phrase: &str) -> String {
    sandbox.write("one.txt", phrase);
    let json = run(
        sandbox,
        "annotate one.txt --header none --format jsonl --rules tuned.tgbg",
    )
    .ok()
    .stdout;
    let row: serde_json::Value = serde_json::from_str(&json).unwrap();
    format!(
        "{} {}",
        row["class"].as_str().unwrap(),
        row["marked"].as_str().unwrap()
    )
}

#[test]
fn learns_classes_and_heads_from_several_files_and_lists_what_needs_a_rule() {
    let sandbox = sandbox();
    sandbox.write(
        "classes.csv",
        "de,gold_class\nmit Zäunen umgeben,AP\nBrot backen,S\nmit Holz heizen,VP\nvon Motten befallen,AP\nvon Gärten umgeben,AP\n",
    );
    sandbox.write("heads.csv", "de,gold_head\nGlas Milch,Glas\n");
    let report = run(&sandbox, "tune classes.csv heads.csv -o tuned.tgbg")
        .ok()
        .stdout;
    for line in [
        "Need a rule or a word, since no parse gives the answer (1)\n  classes.csv, line 3: VP  Brot backen*",
        "Kept aside: 1 row, right before 0 (0.00%), after 1 (100.00%)",
        "Learnt from: 6 rows, right before 1 (16.67%), after 5 (83.33%)",
    ] {
        assert!(report.contains(line), "{report}");
    }
    assert_eq!(
        tuned(&sandbox, "mit Ecken versehen"),
        "AP mit Ecken versehen*"
    );
    assert_eq!(tuned(&sandbox, "Tasse Tee"), "NP Tasse* Tee");
    let weights = sandbox.read("tuned.tgbg");
    assert!(
        weights.contains("\n@reweight participle +")
            && weights.contains("\n@reweight-word umgeben VVPP +")
    );
    assert!(
        !weights.contains("object"),
        "a rule without evidence stays: {weights}"
    );
    run(&sandbox, "check tuned.tgbg").ok().says("0 warnings");

    run(
        &sandbox,
        "tune classes.csv heads.csv -o again.tgbg --threads 1",
    )
    .ok();
    assert_eq!(sandbox.read("again.tgbg"), weights);
}

#[test]
fn the_rows_that_are_kept_aside_are_measured_before_they_are_learnt() {
    let sandbox = sandbox();
    sandbox.write(
        "gold.csv",
        "de,gold_head\nBrot backen,backen\nGlas Milch,Glas\n",
    );
    let report = run(&sandbox, "tune gold.csv -o tuned.tgbg --hold-out 2")
        .ok()
        .stdout;
    assert!(
        report.contains("Kept aside: 1 row, right before 0 (0.00%), after 0 "),
        "{report}"
    );
    assert_eq!(tuned(&sandbox, "Glas Milch"), "NP Glas* Milch");
}

#[test]
fn learns_from_corrected_classes_and_marks_and_keeps_confirmed_rows() {
    let sandbox = sandbox();
    sandbox.write(
        "lexicon.csv",
        "de\nmit Zäunen umgeben\nGlas Milch\nin Schlaf verfallen\nTasse Tee\n",
    );
    let annotated = run(&sandbox, "annotate lexicon.csv").ok().stdout;
    sandbox.write("untouched.csv", &annotated);
    run(&sandbox, "tune untouched.csv -o tuned.tgbg")
        .exits(1)
        .says("no row has a gold answer or is corrected or confirmed");

    let mut rows: Vec<_> = annotated.lines().map(str::to_owned).collect();
    rows[1] = rows[1].replace(",VP,", ",AP,");
    rows[2] = rows[2].replace("Glas Milch*", "Glas* Milch");
    rows[3] += "confirmed";
    sandbox.write("reviewed.csv", rows.join("\n"));
    let report = run(&sandbox, "tune reviewed.csv -o tuned.tgbg").ok().stdout;
    assert!(
        report.contains("Learnt from: 3 rows, right before 1 (33.33%), after 3 "),
        "{report}"
    );
    assert!(
        report.contains("Unreviewed rows that change (1)\n  reviewed.csv, line 5: NP  Tasse* Tee"),
        "{report}"
    );
    assert_eq!(
        tuned(&sandbox, "in Schlaf verfallen"),
        "VP in Schlaf verfallen*"
    );
}

#[test]
fn an_example_holds_against_a_row_that_would_break_it() {
    let sandbox = sandbox();
    sandbox.write("gold.csv", "de,gold_class\nmit Zäunen umgeben,AP\n");
    sandbox.write("example.tgbg", "@example VP \"in Schlaf verfallen*\"");
    run(&sandbox, "tune gold.csv -o tuned.tgbg").ok();
    assert_eq!(
        tuned(&sandbox, "in Schlaf verfallen"),
        "AP in Schlaf verfallen*"
    );
    run(&sandbox, "tune gold.csv -o tuned.tgbg --rules example.tgbg").ok();
    assert_eq!(
        tuned(&sandbox, "in Schlaf verfallen"),
        "VP in Schlaf verfallen*"
    );
}

#[test]
fn works_with_a_pack_from_a_folder() {
    let pack = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fixtures/packs/nl");
    let sandbox = Sandbox::new();
    sandbox.write("gold.csv", "nl,gold_class\nkopen,S\nhet rode huis,NP\n");
    let eval = |more: &[&str]| {
        sandbox.run(&[&["eval", "gold.csv", "--pack", pack, "--min", "100"], more].concat())
    };
    eval(&[]).exits(1);
    sandbox
        .run(&["tune", "gold.csv", "--pack", pack, "-o", "tuned.tgbg"])
        .ok();
    eval(&["--rules", "tuned.tgbg"]).ok();
}

#[test]
fn refuses_to_replace_what_it_reads_and_to_mix_languages() {
    let sandbox = sandbox();
    sandbox.write("gold.csv", "de,gold_class\nGlas Milch,NP\n");
    sandbox.write("english.csv", "en,gold_class\nglass of milk,NP\n");
    for output in ["toy.tgbg", "./gold.csv"] {
        run(&sandbox, &format!("tune gold.csv -o {output}"))
            .exits(2)
            .says("give -o another name");
    }
    assert_eq!(sandbox.read("toy.tgbg"), RULES);
    sandbox
        .run(&["tune", "gold.csv", "english.csv", "-o", "tuned.tgbg"])
        .exits(1)
        .says("english.csv is in English");
}

#[test]
fn word_weights_add_up_and_a_faulty_one_is_named() {
    let sandbox = sandbox();
    sandbox.write("tuned.tgbg", "@reweight-tag VVPP 6\n@reweight-word umgeben VVPP -3\n@reweight-word umgeben VVPP -3\n@reweight-guess VVPP 50");
    assert_eq!(
        tuned(&sandbox, "mit Zäunen umgeben"),
        "VP mit Zäunen umgeben*"
    );
    assert_eq!(
        tuned(&sandbox, "mit Ecken versehen"),
        "AP mit Ecken versehen*"
    );
    sandbox.write("bad.tgbg", "@reweight-word umgeben 2\n@reweight-tag VVQ 1");
    run(&sandbox, "check bad.tgbg")
        .exits(1)
        .says("expected `@reweight-word LEMMA TAG NUMBER`")
        .says("bad.tgbg:2:15");
}
