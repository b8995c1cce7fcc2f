//! `nennform extract` with PropBank and DELPH-IN profiles, and `nennform parse-ltig`.

use std::io::Write;

use flate2::write::GzEncoder;

use crate::support::{Run, Sandbox};

const TREES: &str =
    "( (NP (NN Title)) )\n( (S (NP-SBJ (PRP We)) (VP (VBD woke) (PRT (RP up)))) )\n";

fn with_propbank(propositions: &str) -> Run {
    let sandbox = Sandbox::new();
    sandbox.write("doc.1.mrg", TREES);
    sandbox.write("doc.prop", propositions);
    sandbox.run(&[
        "extract",
        "doc.1.mrg",
        "--formalism",
        "spinal",
        "--propbank",
        "doc.prop",
        "-o",
        "out",
    ])
}

#[test]
fn old_and_new_propbank_lines_are_read() {
    for start in [
        "a/doc.1.mrg 1 1 gold wake.02 vp--a",
        "a/doc.1@0001@en@on 1 1 gold wake-v wake.02 -----",
    ] {
        let run = with_propbank(&format!("{start} 0:1-ARG1 1:0,2:1-rel\n")).ok();
        assert!(run.stdout.contains("path P → A: 2 of 2"), "{run:?}");
    }
}

#[test]
fn a_propbank_that_does_not_fit_is_refused() {
    with_propbank("doc.1.mrg 1 1 gold 0:1-ARG1\ndoc.1.mrg one\n")
        .exits(1)
        .says("doc.prop: line 2");
    with_propbank("other.mrg 1 1 gold 0:1-ARG1\n")
        .exits(1)
        .says("must have the names");
    // The first would fit, but the second shows that the tree has changed.
    with_propbank("doc.1.mrg 1 1 gold 0:1-ARG1\ndoc.1.mrg 1 1 gold 2:2-ARG1\n")
        .exits(1)
        .says("doc.1.mrg: 2 propositions are left out");
}

const RELATIONS: &str = "\
preference:
  parse-id :integer :key
  t-version :integer
  result-id :integer

result:
  parse-id :integer :key   # the item
  result-id :integer
  derivation :string
  mrs :string
";

/// *we meet NAME .* as a field of a profile.
fn derivation(rule: &str, name: &str) -> String {
    let word = |entry: &str, form: &str, tag: &str| {
        format!(r#"(0 {entry} 0.0 0 1 ("{form}" 7 "token [ +TAG \\"{tag}\\" ]"))"#)
    };
    format!(
        "(root_strict (0 sb-hd_mc_c 0.0 0 4 {} (0 {rule} 0.0 1 4 (0 v_n3s-bse_ilr 0.0 1 2 {}) \
         (0 hd-pct_c 0.0 2 4 (0 hdn_bnp-pn_c 0.0 2 3 {}) {}))))",
        word("we", "we", "PRP"),
        word("meet_v1", "meet", "VBP"),
        word("name_n1", name, "NNP"),
        word("period_pct", ".", "."),
    )
}

/// Item 10 has two results, of which the annotators prefer the second.
fn profile() -> Sandbox {
    let sandbox = Sandbox::new();
    std::fs::create_dir(sandbox.path("vm")).unwrap();
    sandbox.write("vm/relations", RELATIONS);
    sandbox.write("vm/preference", "10@1@1\n");
    let mut table = GzEncoder::new(Vec::new(), flate2::Compression::fast());
    for (start, rule, name) in [
        ("10@0", "hd-aj_scp_c", "kim"),
        ("10@1", "hd-cmp_u_c", "kim"),
        ("20@0", "hd-cmp_u_c", r"a\sb"),
    ] {
        writeln!(table, "{start}@{}@[ ]", derivation(rule, name)).unwrap();
    }
    std::fs::write(sandbox.path("vm/result.gz"), table.finish().unwrap()).unwrap();
    sandbox
}

fn extract_ltig(sandbox: &Sandbox, more: &[&str]) -> Run {
    sandbox.run(&[&["extract", "vm", "--formalism", "ltig", "-o", "out"], more].concat())
}

#[test]
fn a_profile_gives_its_preferred_derivations() {
    let sandbox = profile();
    let run = extract_ltig(&sandbox, &["--cross-validate", "--folds", "1"])
        .ok()
        .says("2 trees read");
    assert!(run.stdout.contains("with a parse: 1 of 1"), "{run:?}");
    let verb = "2 initial (root\\_strict (sb-hd\\_mc\\_c PRP↓ (hd-cmp\\_u\\_c (VBP ◇) hdn\\_bnp-pn\\_c↓)))";
    assert!(sandbox.read("out/ltig-templates.txt").contains(verb));
    assert!(
        sandbox
            .read("out/ltig-derivations.txt")
            .contains("# 2 20\n")
    );
    assert!(sandbox.read("out/ltig-lexicon.txt").contains(" a@b\n"));
    extract_ltig(&sandbox, &["--lexical-anchors"]).ok();
    assert!(
        sandbox
            .read("out/ltig-templates.txt")
            .contains("(meet\\_v1 ◇)")
    );
}

#[test]
fn a_damaged_profile_is_named() {
    let sandbox = profile();
    sandbox.write("vm/result.gz", "not compressed");
    extract_ltig(&sandbox, &[]).exits(1).says("result.gz");
    sandbox.write("vm/relations", "item:\n  i-id :integer\n");
    extract_ltig(&sandbox, &[])
        .exits(1)
        .says("no field `parse-id`");
}

#[test]
fn an_extracted_ltig_parses_new_sentences_line_by_line() {
    let sandbox = profile();
    extract_ltig(&sandbox, &[]).ok();
    let lines = "They/PRP see/VBP AC/DC/NNP\n\nwe/PRP\nwe/X\nwe\n";
    let run = sandbox
        .pipe(&["parse-ltig", "out"], lines)
        .ok()
        .says("input:3: the grammar has no parse")
        .says("input:4: the grammar has no tag \"X\"")
        .says("input:5: \"we\" should read word/TAG");
    assert_eq!(
        run.stdout.replace('\\', ""),
        "(root_strict (sb-hd_mc_c (PRP They) (hd-cmp_u_c (VBP see) (hdn_bnp-pn_c (NNP AC/DC)))))\n\n()\n()\n()\n"
    );
    sandbox.write("out/ltig-templates.txt", "t1 1 modifier (NP ◇)\n");
    sandbox
        .pipe(&["parse-ltig", "out"], lines)
        .exits(1)
        .says("ltig-templates.txt: line 1");
}
