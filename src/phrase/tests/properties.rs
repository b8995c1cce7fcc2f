use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use unicode_normalization::is_nfc;

use super::read;
use crate::lang::Language;
use crate::phrase::hidden::is_invisible;
use crate::phrase::{Mark, TokenKind, plain, split_cell, tokenise};

/// Parted by `|`.
const FRAGMENTS: &str = "Hut|alt|a|B|e|in|s|etw|jdm|sich|usw|Dat|km|h|und|1|5| | | |.|.|,|;|:|/|/|\
                         (|)|[|]|{|}|<|>|-|+|'|’|„|“|\"|*|~|…|%|&|_|\u{ad}|\u{308}|\u{a0}|\u{2011}";

fn any_text() -> impl Strategy<Value = String> {
    let fragment = prop::sample::select(FRAGMENTS.split('|').collect::<Vec<_>>());
    prop_oneof![
        4 => prop::collection::vec(fragment, 0..16).prop_map(|parts| parts.concat()),
        1 => prop::collection::vec(any::<char>(), 0..16).prop_map(String::from_iter),
    ]
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 2000,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn both_paths_agree(text in "([a-zß-öø-ÿ]{1,3}| [A-ZÀ-ÖØ-Þ]{1,2}|[A-ZÀ-ÖØ-Þ]|etw| Jdm| etw\\. | jdn\\.,|sich| Dat|usw| | |,){0,10}") {
        let notation = &Language::default().pack.notation;
        let mut pairs = text.chars().zip(text.chars().skip(1));
        let is_plain = !pairs.any(|(one, next)| one.is_lowercase() && next.is_uppercase());
        prop_assert_eq!(plain::read(&text, notation), is_plain.then(|| tokenise::read(&text, notation)));
    }

    #[test]
    fn any_text_gives_a_well_formed_phrase(text in any_text()) {
        let phrase = read(&text);
        let mut done = 0;
        for (index, token) in phrase.tokens.iter().enumerate() {
            prop_assert!(done <= token.span.start && !token.span.is_empty());
            prop_assert_ne!(token.normalised.as_deref(), Some(&phrase.text[token.span.clone()]));
            let form = phrase.form(index);
            prop_assert!(!form.is_empty() && is_nfc(form) && !form.contains(char::is_whitespace));
            done = token.span.end;
        }
        let count = phrase.tokens.len();
        prop_assert!(phrase.brackets.iter().all(|range| !range.is_empty() && range.end <= count));
        prop_assert!(phrase.brackets.is_sorted_by(|a, b| a.end <= b.start));
        prop_assert!(phrase.slashes.iter().all(|slash| (1..count).contains(&slash.next)));
        prop_assert!(phrase.slashes.is_sorted_by(|a, b| a.next < b.next));
        prop_assert_eq!(phrase.text.replace(['*', '~'], ""), text.trim().replace(['*', '~'], ""));
    }

    #[test]
    fn marks_written_after_words_are_read_back(text in any_text(), choices: [u8; 8]) {
        let mut phrase = read(&text);
        let mut marked = phrase.text.clone();
        let words = phrase.tokens.iter_mut().filter(|token| token.kind == TokenKind::Word);
        for (word, choice) in words.rev().zip(choices.iter().cycle()) {
            let marks = [(None, ""), (Some(Mark::Head), "*"), (Some(Mark::Inflects), "~")];
            let (mark, sign) = marks[usize::from(choice % 3)];
            word.mark = mark;
            marked.insert_str(word.span.end, sign);
        }
        prop_assert_eq!(read(&marked), phrase);
    }

    #[test]
    fn splitting_a_cell_loses_only_separators(cell in any_text()) {
        let substance = |text: &str| {
            text.replace(|c: char| c == ';' || c.is_whitespace() || is_invisible(c), "")
        };
        let parts = split_cell(&cell);
        prop_assert!(!parts.is_empty());
        prop_assert_eq!(substance(&parts.concat()), substance(&cell));
    }
}
