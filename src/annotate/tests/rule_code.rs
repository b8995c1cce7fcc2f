//! The flat code of a rule against the interpreter that defines it.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed, TestRunner};

use crate::Grammar;
use crate::rules::{ANY, Rule, Schema, UNSET};

/// What the packs' own rules have seldom or never.
const ODD_RULES: &str = "\
x = a? b* %X[a, b]%
  (A != b.B ; A = a.A, B := a.B ; B != u|v ==> %Y[a, b]% :: false), { A :== b.B }, a.A != any, setscore -1

x = a? b
  (a.A = b.A ; a.B != b.B, B := u ; a.A == b.A)

x = a b
  (A := (a.A ; b.A) ; u == b.B), B = false ==> B := any
";

/// Sets that are empty, full, of one value or of several, about equally often.
fn attributes(schema: &Schema, random: &mut impl Rng) -> Vec<u64> {
    let mut attributes = schema.empty();
    for field in schema.fields() {
        let bits = random.next_u64();
        let values = [UNSET, ANY, 2 << (bits % 3), bits >> 8];
        field.set(&mut attributes, values[(bits >> 4) as usize % values.len()]);
    }
    attributes.to_vec()
}

/// Says whether the rule applied.
fn compare(rule: &Rule, children: &[&[u64]]) -> bool {
    let words = children[0].len();
    let mut frame = [vec![ANY; words], children.concat()].concat();
    let mut other = frame.clone();
    let fast = rule.run(&mut frame, words).map(|verdict| (verdict, frame));
    let slow = rule
        .interpret(&mut other, words)
        .ok()
        .map(|verdict| (verdict, other));
    assert_eq!(fast, slow, "{:?} on {children:?}", rule.id);
    slow.is_some()
}

#[test]
fn every_rule_does_what_its_expression_says() {
    let mut runner = TestRunner::new(Config {
        rng_seed: RngSeed::Fixed(7),
        ..Config::default()
    });
    for pack in ["de", "en", "pl"] {
        let builder = Grammar::builder().pack(pack).rules("odd.tgbg", ODD_RULES);
        let grammar = builder.build().unwrap();
        let (rules, random) = (grammar.0.rules(), runner.rng());
        let pool: Vec<_> = (0..200)
            .map(|_| attributes(&rules.schema, random))
            .collect();
        let mut outcomes = [0, 0];
        for rule in rules.rules.iter().flat_map(|rule| [rule; 60]) {
            let pick = |_| &pool[random.next_u64() as usize % pool.len()][..];
            let children: Vec<_> = rule.right.iter().map(pick).collect();
            outcomes[usize::from(compare(rule, &children))] += 1;
        }
        assert!(
            outcomes.iter().all(|&count| count > 2000),
            "{pack}: {outcomes:?}"
        );
    }
}
