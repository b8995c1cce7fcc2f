//! Readings beyond the listed ones: prefixed words, closed compounds and conversions.

use super::sound::add_first_sound;
use crate::morphology::{
    Origin, PlainWords, Position, Reading, Upos, WordFormation, WordStore, is_all_caps,
};

/// Shorter parts turn up inside words by chance.
const SHORTEST_FIRST_PART: usize = 3;
const SHORTEST_LAST_PART: usize = 4;
const CHANCE_END: f32 = -2.0;

/// Any word of one tag may be used as a word of another.
struct Conversion {
    from: &'static str,
    to: &'static str,
    weight: f32,
}

const CONVERSIONS: [Conversion; 5] = [
    Conversion {
        from: "NNP",
        to: "VB",
        weight: -9.0,
    },
    Conversion {
        from: "NN",
        to: "VB",
        weight: -5.5,
    },
    Conversion {
        from: "JJ",
        to: "VB",
        weight: -7.0,
    },
    Conversion {
        from: "VBG",
        to: "NN",
        weight: -1.5,
    },
    Conversion {
        from: "VB",
        to: "NN",
        weight: -8.0,
    },
];

/// What an unlisted word with a hyphen may be, whatever its last part is.
const HYPHENATED: [(&str, f32); 2] = [("JJ", -2.0), ("NN", -1.5)];

pub(super) struct EnglishFormation;

impl WordFormation for EnglishFormation {
    fn readings(&self, words: &WordStore, form: &str, position: Position) -> Vec<Reading> {
        let mut readings = PlainWords.readings(words, form, position);
        let lower = form.to_lowercase();
        if readings
            .iter()
            .all(|reading| reading.origin > Origin::Respelt)
        {
            read_unlisted(words, form, &lower, &mut readings);
        }
        let is_function_word = !words.tables.readings(&lower).is_empty();
        if is_all_caps(form) && words.dictionary.has(form) && !is_function_word {
            // LED and AIDS are no forms of other words.
            readings.retain(|reading| {
                reading.lemma().eq_ignore_ascii_case(form) || is_all_caps(reading.lemma())
            });
        }
        for conversion in CONVERSIONS.iter().filter(|_| !is_function_word) {
            if has_tag(words, &readings, conversion.from) {
                add_guess(
                    words,
                    &lower,
                    conversion.to,
                    conversion.weight,
                    &mut readings,
                );
            }
        }
        add_first_sound(words, form, &mut readings);
        readings
    }
}

fn read_unlisted(words: &WordStore, form: &str, lower: &str, readings: &mut Vec<Reading>) {
    let tags = &words.inventory.tags;
    let parts: Vec<&str> = lower.split('-').collect();
    if let [_, inner @ .., last] = &parts[..] {
        if inner
            .iter()
            .any(|part| words.is_among("inner_prepositions", part))
        {
            // Without a listed part or a suffix in it, a guess has no further forms.
            for reading in readings.iter_mut() {
                (reading.origin, reading.front) = (Origin::Guessed, 0);
            }
        }
        if !words.tables.readings(last).is_empty() {
            // A "wrap-up" is no adverb.
            readings.retain(|reading| tags[reading.tag].upos != Upos::Adv);
        }
        for (tag, weight) in HYPHENATED {
            add_guess(words, lower, tag, weight, readings);
        }
    } else if is_all_caps(form.trim_end_matches('s')) {
        readings.extend(acronym(words, form));
    } else if let Some(compound) = by_listed_end(words, lower) {
        readings.retain(|reading| tags[reading.tag].upos == Upos::Propn);
        readings.extend(compound);
        // Its end may be another word by chance.
        add_guess(words, lower, "NN", CHANCE_END, readings);
    }
}

/// *LEDs* is the plural of a name.
fn acronym(words: &WordStore, form: &str) -> Option<Reading> {
    let reading = Reading::new(form.strip_suffix('s')?, words.inventory.tags.parse("NNPS")?);
    Some(
        words
            .inventory
            .with_defaults(reading)
            .found(Origin::Guessed, 0.0),
    )
}

/// The readings of the longest listed last part that follows a prefix or another word.
fn by_listed_end(words: &WordStore, word: &str) -> Option<Vec<Reading>> {
    for (start, _) in word.char_indices().skip(2) {
        let (first, last) = word.split_at(start);
        let is_prefixed = words.is_among("prefixes", first);
        let is_compound = first.len() >= SHORTEST_FIRST_PART && words.dictionary.has(first);
        if last.len() < SHORTEST_LAST_PART || !is_prefixed && !is_compound {
            continue;
        }
        let listed = words.dictionary.readings(last).into_iter();
        let joined: Vec<Reading> = listed
            .filter(|reading| is_prefixed || words.inventory.tags[reading.tag].upos != Upos::Adv)
            .map(|reading| reading.behind(first).found(Origin::Compound, 0.0))
            .collect();
        if !joined.is_empty() {
            return Some(joined);
        }
    }
    None
}

fn has_tag(words: &WordStore, readings: &[Reading], name: &str) -> bool {
    let tag = words.inventory.tags.parse(name);
    readings.iter().any(|reading| Some(reading.tag) == tag)
}

/// Gives a word a tag that it lacks, with the forms that its ending suggests.
fn add_guess(words: &WordStore, word: &str, name: &str, weight: f32, readings: &mut Vec<Reading>) {
    if has_tag(words, readings, name) {
        return;
    }
    let tag = words.inventory.tags.parse(name);
    let guesses = words.by_suffix(word, |row| Some(row.tag) == tag);
    readings.extend(guesses.into_iter().map(|guess| Reading { weight, ..guess }));
}
