//! Polish words that the dictionary lacks, but that are built by rule.

use crate::morphology::{
    Features, Origin, PlainWords, Position, Reading, Upos, WordFormation, WordStore, is_all_caps,
};

/// The fewest letters in the parts of a compound. Shorter ones turn up by chance.
const SHORTEST_FIRST_PART: usize = 4;
const SHORTEST_LAST_PART: usize = 4;
const LONGEST_WORD: usize = 60;
/// A number in figures is more often a count than an ordinal without its full stop.
const BARE_ORDINAL: f32 = -3.0;
/// A Roman numeral that is also a word or a letter.
const ROMAN_HOMOGRAPH: f32 = -1.0;
/// A word that could be Polish, taken for a foreign one.
const LISTED_AS_FOREIGN: f32 = -1.5;
const GUESSED_AS_FOREIGN: f32 = -2.5;

pub(super) struct PolishFormation;

impl WordFormation for PolishFormation {
    fn readings(&self, words: &WordStore, form: &str, position: Position) -> Vec<Reading> {
        if let Some(readings) = in_figures(words, form) {
            return readings;
        }
        let mut readings = PlainWords.readings(words, form, position);
        let lower = form.to_lowercase();
        if form.chars().all(|letter| "IVX".contains(letter)) {
            readings.retain(|reading| reading.origin != Origin::Guessed);
            readings.extend(unchanging(words, form, Upos::Adj, ROMAN_HOMOGRAPH));
        } else if readings.iter().all(|one| one.origin == Origin::Guessed) {
            if is_all_caps(form) && position != Position::AllCaps {
                return Vec::from_iter(unchanging(words, form, Upos::Propn, 0.0));
            }
            let built = by_listed_parts(words, &lower);
            if !built.is_empty() {
                return built;
            }
            narrow_guesses(words, form, &mut readings);
        } else {
            // The dictionary has the names that are also words, and a guessed one would agree with anything.
            readings.retain(|reading| reading.origin != Origin::Guessed);
        }
        if readings.iter().any(|one| one.origin == Origin::Listed) && looks_foreign(words, &lower) {
            let loan = words.inventory.features.mask("Loan");
            readings.iter_mut().for_each(|one| one.features |= loan);
            readings.extend(unchanging(words, form, Upos::X, LISTED_AS_FOREIGN));
        }
        readings
    }
}

/// Adjectives and verbs show by their endings, so a word with none of them is a noun or foreign.
fn narrow_guesses(words: &WordStore, form: &str, readings: &mut Vec<Reading>) {
    let inventory = &words.inventory;
    let has_ending = readings.iter().any(|reading| reading.front > 0);
    readings.retain(|reading| reading.front > 0 || inventory.tags[reading.tag].upos.is_noun());
    for reading in readings.iter_mut().filter(|reading| reading.front == 0) {
        reading.features |= inventory.features.mask("Unknown");
    }
    let weight = if has_ending { GUESSED_AS_FOREIGN } else { 0.0 };
    let foreign = unchanging(words, form, Upos::X, weight);
    readings.extend(foreign.map(|reading| reading.found(Origin::Guessed, 0.0)));
}

fn looks_foreign(words: &WordStore, form: &str) -> bool {
    let spellings = words.list("foreign_spellings");
    let word = [form, "$"].concat();
    // A search costs far more than this test of the letters.
    let bits = |text: &str| {
        text.bytes()
            .fold(0_u32, |bits, letter| bits | 1 << (letter % 32))
    };
    let own = bits(&word);
    word.is_ascii()
        && spellings
            .iter()
            .any(|letters| bits(letters) & !own == 0 && word.contains(letters))
}

/// *12* and *2,5* count, and *12.* is an ordinal.
fn in_figures(words: &WordStore, form: &str) -> Option<Vec<Reading>> {
    let is_number =
        form.starts_with(|sign: char| sign.is_ascii_digit()) && !form.contains(char::is_alphabetic);
    if !is_number {
        return None;
    }
    if form.ends_with('.') {
        return Some(vec![unchanging(words, form, Upos::Adj, 0.0)?]);
    }
    let (layout, count) = (
        &words.inventory.features,
        unchanging(words, form, Upos::Num, 0.0)?,
    );
    let governed = layout.parse(governed_cases(form)).ok()?;
    let mut readings = vec![unchanging(words, form, Upos::Adj, BARE_ORDINAL)?];
    let case = layout.mask("Case");
    for (cases, marker) in [
        (governed, layout.mask("Counts")),
        (!governed, Features::empty()),
    ] {
        let features = count.features.replacing(case, cases) | marker;
        readings.extend(cases.intersects(case).then(|| Reading {
            features,
            ..count.clone()
        }));
    }
    Some(readings)
}

/// The cases in which a number wants its noun in the genitive: *5 minut*, but *22 minuty*.
fn governed_cases(figures: &str) -> &'static str {
    match figures.as_bytes() {
        _ if figures.contains([',', '/']) => "Case=any",
        [.., b'1', b'2'..=b'4'] => "Case=Nom,Acc,Voc",
        [b'1'] | [.., b'2'..=b'4'] => "",
        _ => "Case=Nom,Acc,Voc",
    }
}

/// A reading that fits every place in its paradigm.
fn unchanging(words: &WordStore, form: &str, upos: Upos, weight: f32) -> Option<Reading> {
    let inventory = &words.inventory;
    let reading = Reading::new(form, inventory.tags.first(upos)?).weighted(weight);
    Some(inventory.with_defaults(reading.marked(inventory.features.mask("Inflects"))))
}

/// A listed word behind a prefix or a word in *-o* or *-u* inflects as it does alone.
fn by_listed_parts(words: &WordStore, form: &str) -> Vec<Reading> {
    let cuts = form.char_indices().rev().take(LONGEST_WORD);
    let cuts: Vec<usize> = cuts
        .skip(SHORTEST_LAST_PART - 1)
        .map(|(at, _)| at)
        .collect();
    for &cut in cuts.iter().rev() {
        let (first, last) = form.split_at(cut);
        if !may_begin_a_word(words, first) {
            continue;
        }
        let mut readings = words.listed(last);
        readings.retain(|reading| {
            let upos = words.inventory.tags[reading.tag].upos;
            matches!(upos, Upos::Noun | Upos::Adj | Upos::Verb | Upos::Adv)
        });
        if !readings.is_empty() {
            let joined = readings.into_iter().map(|reading| reading.behind(first));
            return joined.map(|one| one.found(Origin::Compound, 0.0)).collect();
        }
    }
    Vec::new()
}

fn may_begin_a_word(words: &WordStore, part: &str) -> bool {
    let combining = words.inventory.tags.parse("ADJA");
    words.is_among("prefixes", part)
        || (part.chars().count() >= SHORTEST_FIRST_PART || part.ends_with('u'))
            && words
                .listed(part)
                .iter()
                .any(|one| Some(one.tag) == combining)
}
