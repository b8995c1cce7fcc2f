//! Numbers in digits, in Roman numerals and in words.

use super::endings::{decline, split_ending};
use super::reading::GermanReading;
use crate::lang::de::features::marker;
use crate::lang::de::stts;
use crate::morphology::Reading;

/// What German number words are made of, longer parts before their own beginnings.
const PARTS: [&str; 27] = [
    "einhalb", "eins", "ein", "zwei", "dreißig", "dreissig", "drei", "vier", "fünf", "sechs",
    "sech", "sieben", "sieb", "acht", "neun", "zehn", "elf", "zwölf", "zwanzig", "zig", "hundert",
    "tausend", "und", "fuenf", "zwoelf", "million", "milliard",
];

pub(super) fn cardinal(word: &str) -> Reading {
    Reading::new(word, stts::CARD)
        .opened()
        .marked(marker::INVARIANT)
}

/// A number in figures, which a final full stop makes an ordinal.
pub(super) fn figure(word: &str) -> Reading {
    if word.ends_with('.') {
        Reading::new(word, stts::ADJA)
            .opened()
            .marked(marker::INVARIANT)
    } else {
        cardinal(word)
    }
}

pub(super) fn is_roman(word: &str) -> bool {
    let places = [
        ["M", "", ""],
        ["C", "D", "M"],
        ["X", "L", "C"],
        ["I", "V", "X"],
    ];
    let rest = places.into_iter().fold(word, |rest, [one, five, ten]| {
        let subtracted = rest.strip_prefix(one).filter(|_| !five.is_empty());
        subtracted
            .and_then(|after| after.strip_prefix(five).or(after.strip_prefix(ten)))
            .unwrap_or_else(|| {
                let after = rest.strip_prefix(five).unwrap_or(rest);
                (0..3).fold(after, |rest, _| rest.strip_prefix(one).unwrap_or(rest))
            })
    });
    rest.is_empty() && !word.is_empty()
}

/// The readings of an unlisted number word: *dreihundertzwölf*, *vierzigste*, *neunziger*.
pub(super) fn number_word(word: &str) -> Vec<Reading> {
    let mut rest = word;
    let mut last = "";
    let begins = |text: &str, part: &str| {
        text.bytes().next() == part.bytes().next() && text.starts_with(part)
    };
    while let Some(part) = PARTS.iter().find(|part| begins(rest, part)) {
        (last, rest) = rest.split_at(part.len());
    }
    if matches!(last, "" | "und" | "ein" | "sech") {
        return Vec::new();
    }
    match (rest, split_ending(rest)) {
        ("", _) => vec![cardinal(word)],
        ("er", _) => vec![
            Reading::new(word, stts::ADJA)
                .opened()
                .marked(marker::INVARIANT),
        ],
        ("tens" | "stens" | "mal", _) => vec![Reading::new(word, stts::ADV)],
        ("tel" | "stel", _) => vec![
            Reading::new(word, stts::ADJA)
                .opened()
                .marked(marker::INVARIANT),
        ],
        (_, Some(("t" | "st" | "erst" | "dritt", ending))) => {
            let lemma = format!("{}e", &word[..word.len() - ending.len()]);
            decline(&Reading::new(lemma, stts::ADJA).opened(), ending).collect()
        }
        _ => Vec::new(),
    }
}
