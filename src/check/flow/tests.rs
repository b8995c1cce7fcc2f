//! The flow analysis must cover whatever really happens, or it would raise false alarms.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use super::possible::{Carried, Possible, widen};
use super::run::Trial;
use crate::rules::{ANY, ParsedFile, RuleSet, UNSET, Value};

/// Unset, `any`, and the sets of the values `x` and `y`.
const VALUES: [Value; 5] = [UNSET, ANY, 0b010, 0b100, 0b110];

fn expression() -> impl Strategy<Value = String> {
    let atoms = ["A", "B", "b.A", "b.B", "x", "y", "x|y", "any", "false"];
    let operand = prop::sample::select(atoms.to_vec()).prop_map(String::from);
    operand.prop_recursive(4, 16, 3, |inner| {
        let forms = [
            "(1 , 2)",
            "(1 ; 2)",
            "(1 = 2)",
            "(1 != 2)",
            "(1 == 2)",
            "(A := 1)",
            "(B := 1)",
            "(A :== 1)",
            "{ 1 }",
            "(1 ==> 2)",
            "(1 ==> 2 :: 3)",
        ];
        let form = prop::sample::select(forms.to_vec());
        (form, prop::array::uniform3(inner)).prop_map(|(form, [first, second, third])| {
            form.replace('1', &first)
                .replace('2', &second)
                .replace('3', &third)
        })
    })
}

proptest! {
    #![proptest_config(Config {
        cases: 2000,
        rng_seed: RngSeed::Fixed(6),
        failure_persistence: None,
        ..Config::default()
    })]

    #[test]
    fn every_real_outcome_is_foreseen(
        expression in expression(),
        words in prop::collection::vec(prop::array::uniform4(0..VALUES.len()), 1..4),
    ) {
        let text = format!("c = a* b\n  {{ A = B }}, {expression}\n");
        let file = ParsedFile::parse("test", &text).unwrap();
        let declared = [("A", vec!["x", "y"]), ("B", vec!["x", "y"])];
        let RuleSet { rules, schema, .. } = RuleSet::compile(&[file], &declared).unwrap();
        let fields = ["A", "B"].map(|name| schema.field(name).unwrap());
        let vector = |values: &[usize]| {
            let mut vector = schema.empty();
            for (field, &value) in fields.iter().zip(values) {
                field.set(&mut vector, VALUES[value]);
            }
            vector
        };
        let pairs: Vec<_> = words.iter().map(|word| [vector(&word[..2]), vector(&word[2..])]).collect();
        let [a, b] = [0, 1].map(|child| {
            let mut carried = None;
            for pair in &pairs {
                widen(&mut carried, Some(Carried::exactly(&schema, &pair[child])));
            }
            carried.unwrap()
        });

        let foreseen = Trial::run(&rules[0].program, &[&a, &b], a.clone()).result;
        for outcome in pairs.iter().filter_map(|pair| rules[0].apply(&[&pair[0][..], &pair[1][..]].concat())) {
            prop_assert!(foreseen.is_some());
            for field in fields {
                let possible = foreseen.as_ref().unwrap().get(field);
                let real = Possible::exactly(field.get(&outcome));
                prop_assert_eq!(possible.or(real), possible);
            }
        }
    }
}
