use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;

use super::{PAPER, show, source};
use crate::rules::ast::Span;
use crate::rules::diagnostic::Diagnostic;
use crate::rules::syntax::parse;

const EXTENDED: &str = "@name a \"b\\\"\"\nx = (a* | 'ä' b*)? c <id> %c[/VF|NP:r +*a, X[b{0}]+]%\n  \
                        (A = a|\"b\" ==> %c% :: ?B) ; { C :== 'ä'[0].C } /* c */, setscore 1.5\n";

/// Parted by spaces.
const FRAGMENTS: &str = "a B ä 1 - = == := :== ==> :: ::: != , ; . | * ? + % ( ) [ ] { } < > / /* \
                         */ # @ ' \" \\ \n \n\n \r \t \u{feff} \u{308} 語 any setscore __LIMITS__";

fn fragment() -> impl Strategy<Value = &'static str> {
    select(FRAGMENTS.split(' ').chain([" ", ""]).collect::<Vec<_>>())
}

fn mutated() -> impl Strategy<Value = String> {
    let edits = prop::collection::vec((any::<Index>(), 0..3_usize, fragment()), 1..4);
    (select(vec![PAPER, EXTENDED]), edits).prop_map(|(text, edits)| {
        let mut characters: Vec<char> = text.chars().collect();
        for (place, length, fragment) in edits {
            let start = place.index(characters.len() - length);
            characters.splice(start..start + length, fragment.chars());
        }
        String::from_iter(characters)
    })
}

fn any_text() -> impl Strategy<Value = String> {
    prop_oneof![
        4 => mutated(),
        1 => prop::collection::vec(fragment(), 0..20).prop_map(|parts| parts.concat()),
        1 => prop::collection::vec(any::<char>(), 0..200).prop_map(String::from_iter),
    ]
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 1500,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn any_text_gives_rules_or_an_error_with_its_place(text in any_text()) {
        match parse(&source(&text)) {
            Ok(file) => {
                for rule in &file.rules {
                    prop_assert!(!show::variants(rule).is_empty());
                    prop_assert!(rule.variants.iter().all(|variant| !variant.symbols.is_empty()));
                    prop_assert!(text.get(rule.span.start..rule.span.end).is_some());
                }
            }
            Err(error) => prop_assert!(error.to_string().contains("--> test.tgbg:"), "{}", error),
        }
    }

    #[test]
    fn any_span_is_shown_at_its_line_and_column(text in any_text(), start in 0..300_usize, end in 0..300_usize) {
        let source = source(&text);
        let (line, column) = source.line_column(start);
        let shown = Diagnostic::error(&source, Span { start, end }, "message").to_string();
        let place = format!("test.tgbg:{line}:{column}\n");
        prop_assert!(shown.contains(&place), "{} lacks {}", shown, place);
    }
}
