//! From a token to its readings.

use super::capitals::{Position, capitalise, is_all_caps, is_capitalised};
use super::merge::{merge, shift};
use super::reading::{Origin, Reading};
use super::store::WordStore;
use super::tags::Upos;

/// A listed word with a capital that neither it nor its place explains.
const STRAY_CAPITAL: f32 = -2.0;
/// A name that is listed with its capital, and typed without.
const MISSING_CAPITAL: f32 = -6.0;
const NAME_BESIDE_LISTED: f32 = -3.0;
/// What a word may be when nothing is known about it.
const BLIND_GUESSES: [(Upos, f32); 3] = [(Upos::Noun, -1.0), (Upos::Adj, -2.0), (Upos::Verb, -3.0)];

/// What a language knows about its words beyond their being listed, such as compounds.
pub(crate) trait WordFormation: Sync + std::panic::RefUnwindSafe {
    /// The readings of a token in composed Unicode. There must be at least one.
    fn readings(&self, words: &WordStore, form: &str, position: Position) -> Vec<Reading>;
}

/// The listed words of a language, and its way of reading all others.
#[derive(Clone)]
pub(crate) struct Morphology {
    pub words: WordStore,
    pub formation: &'static dyn WordFormation,
}

impl Morphology {
    /// Whether the word is listed, or its last part is.
    pub(crate) fn knows_word(&self, word: &str) -> bool {
        let readings = self.look_up(word, Position::First);
        readings
            .iter()
            .any(|reading| reading.origin != Origin::Guessed)
    }

    /// The readings of a token, packed into few. There is at least one, and no weight is above 0.
    pub(crate) fn look_up(&self, form: &str, position: Position) -> Vec<Reading> {
        let mut readings = self.formation.readings(&self.words, form, position);
        merge(&mut readings, &self.words.inventory.features);
        for reading in &mut readings {
            reading.weight = reading.weight.min(0.0);
        }
        readings
    }
}

/// Serves a language that has no code: a word is listed, or else guessed by its suffix or shape.
pub(crate) struct PlainWords;

impl WordFormation for PlainWords {
    fn readings(&self, words: &WordStore, form: &str, position: Position) -> Vec<Reading> {
        let mut readings = listed_in_any_case(words, form, position);
        let is_listed = !readings.is_empty();
        if !is_listed {
            readings = guesses(words, form, position);
        }
        // A listed noun stays that noun in a title, where a guessed name would not inflect.
        let is_noun = |reading: &Reading| words.inventory.tags[reading.tag].upos == Upos::Noun;
        let may_be_name =
            !is_listed || position == Position::Inner && !readings.iter().any(is_noun);
        if is_capitalised(form) && may_be_name && !words.has(form) {
            let weight = if is_listed { NAME_BESIDE_LISTED } else { 0.0 };
            readings.extend(guess(words, form, Upos::Propn, weight));
        }
        if readings.is_empty() {
            // The pack has none of the tags that could be guessed.
            let (tag, _) = words.inventory.tags.iter().next().expect("a pack has tags");
            readings.push(Reading::new(form, tag).found(Origin::Guessed, 0.0));
        }
        readings
    }
}

fn listed_in_any_case(words: &WordStore, form: &str, position: Position) -> Vec<Reading> {
    let mut readings = words.listed(form);
    let lower = form.to_lowercase();
    if lower != form {
        let mut in_lower_case = words.listed(&lower);
        if position == Position::Inner {
            shift(&mut in_lower_case, STRAY_CAPITAL);
        }
        readings.append(&mut in_lower_case);
    }
    if is_all_caps(form) {
        readings.extend(words.listed(&capitalise(&lower)));
    } else if readings.is_empty() && lower == form {
        readings = words.listed(&capitalise(form));
        shift(&mut readings, MISSING_CAPITAL);
    }
    readings
}

fn guesses(words: &WordStore, form: &str, position: Position) -> Vec<Reading> {
    if !form.contains(char::is_alphabetic) {
        let upos = if form.contains(char::is_numeric) {
            Upos::Num
        } else {
            Upos::Punct
        };
        let certain = |reading| Reading {
            origin: Origin::Listed,
            ..reading
        };
        return guess(words, form, upos, 0.0)
            .map(certain)
            .into_iter()
            .collect();
    }
    let form = if position == Position::Inner {
        form.into()
    } else {
        form.to_lowercase()
    };
    let mut readings = by_last_part(words, &form);
    if readings.is_empty() {
        readings = words.by_suffix(&form, |_| true);
    }
    if readings.is_empty() {
        let blind = BLIND_GUESSES.iter();
        readings.extend(blind.filter_map(|&(upos, weight)| guess(words, &form, upos, weight)));
    }
    readings
}

/// A word with a hyphen is taken to inflect like what follows it.
fn by_last_part(words: &WordStore, form: &str) -> Vec<Reading> {
    let Some(hyphen) = form.rfind('-') else {
        return Vec::new();
    };
    let (first, last) = form.split_at(hyphen + 1);
    let mut readings = words.listed(last);
    readings.retain(|reading| {
        let upos = words.inventory.tags[reading.tag].upos;
        matches!(
            upos,
            Upos::Noun | Upos::Propn | Upos::Adj | Upos::Verb | Upos::Adv
        )
    });
    let joined = readings.into_iter().map(|reading| reading.behind(first));
    joined
        .map(|reading| reading.found(Origin::Compound, 0.0))
        .collect()
}

fn guess(words: &WordStore, form: &str, upos: Upos, weight: f32) -> Option<Reading> {
    let reading = Reading::new(form, words.inventory.tags.first(upos)?);
    Some(
        words
            .inventory
            .with_defaults(reading)
            .found(Origin::Guessed, weight),
    )
}
