//! Gathers the readings of a token and weighs them by its capitalisation.

use super::endings::split_ending;
use super::entry::{Entry, Marks};
use super::listed::{is_function_word, is_stem_like};
use super::merge::{merge, shift};
use super::spelling::{capitalise, decapitalise, is_all_caps, is_capitalised};
use super::{Case, Features, Gender, Morphology, Number, Origin, Position, Reading, Tag, guess};

/// No German word is longer, and the cost of guessing grows with the square of the length.
const LONGEST_WORD: usize = 160;

const LOWER_CASE_AT_START: f32 = -1.0;
const CAPITALISED_ADJECTIVE: f32 = -2.0;
const CAPITALISED_OTHER: f32 = -8.0;
const LOWER_CASE_NOUN: f32 = -9.0;
const NOMINALISED: f32 = -0.5;
const NOMINALISED_BESIDE_NOUN: f32 = -3.0;
/// A noun reading this weak is no rival to a nominalised one.
const MARGINAL_NOUN: f32 = -1.1;
/// An initial *Aber* or *Es* is hardly the noun.
const NOUN_BESIDE_FUNCTION_WORD: f32 = -5.0;
/// An initial *Frage* is more often the noun.
const STEM_BESIDE_NOUN: f32 = -1.5;
const GUESS_BESIDE_LISTED: f32 = -3.0;
/// The sources lack verbs that look like a form of another word (*tränken*, *freien*).
const UNLISTED_INFINITIVE: f32 = -8.0;
const WORD_BESIDE_ACRONYM: f32 = -3.0;
/// A lower-case word with more readings than this is not also tried as a noun.
const FEW_READINGS: usize = 3;

impl Morphology {
    /// The readings of a token in composed Unicode. There is always at least one.
    pub(crate) fn lookup(&self, word: &str, position: Position) -> Vec<Reading> {
        let mut entries = self.entries(word, position);
        merge(&mut entries);
        entries.into_iter().map(Entry::into_reading).collect()
    }

    pub(super) fn entries(&self, word: &str, position: Position) -> Vec<Entry> {
        if word.len() > LONGEST_WORD {
            return vec![
                Entry::guess(word, Tag::Xy, 0.0),
                Entry::guess(word, Tag::Nn, 0.0),
            ];
        }
        if let Some(entries) = self.by_shape(word, position) {
            return entries;
        }
        if is_all_caps(word) || (position == Position::AllCaps && is_capitalised(word)) {
            self.all_caps(word, position)
        } else if is_capitalised(word) {
            self.capitalised(word, position)
        } else {
            self.lower_case(word)
        }
    }

    pub(super) fn lower_case(&self, word: &str) -> Vec<Entry> {
        let mut entries = self.known(word);
        let is_listed = !entries.is_empty();
        self.add_unlisted_verb(word, &mut entries);
        if entries.iter().any(is_function_word) {
            return entries;
        }
        if entries.len() <= FEW_READINGS {
            self.add_guesses_and_nouns(word, is_listed, &mut entries);
        }
        let is_infinitive = |entry: &Entry| entry.is_infinitive() || entry.tag == Tag::Vvizu;
        if word.ends_with("en") && !entries.iter().any(is_infinitive) {
            entries.push(Entry::guess(word, Tag::Vvinf, UNLISTED_INFINITIVE));
        }
        entries
    }

    fn add_guesses_and_nouns(&self, word: &str, is_listed: bool, entries: &mut Vec<Entry>) {
        let mut nouns = self.other_case(&capitalise(word), entries);
        nouns.retain(Entry::is_noun);
        if !is_listed {
            *entries = self.guess_lower_case(word);
            // A listed noun typed in lower case is as likely as a blind guess.
            if !nouns.is_empty() {
                shift(
                    entries.iter_mut().filter(|entry| is_blind(entry)),
                    GUESS_BESIDE_LISTED,
                );
            } else if entries.iter().all(is_blind) {
                nouns = self.guess_noun(&capitalise(word));
            }
        }
        shift(&mut nouns, LOWER_CASE_NOUN);
        entries.append(&mut nouns);
    }

    /// The readings of a word with its first letter changed. One that is listed as it stands
    /// is in today's spelling, which spares the search for others.
    fn other_case(&self, changed: &str, own: &[Entry]) -> Vec<Entry> {
        match own.first() {
            Some(entry) if entry.origin == Origin::Listed && !changed.contains("ss") => {
                self.listed(changed)
            }
            _ => self.known(changed),
        }
    }

    fn capitalised(&self, word: &str, position: Position) -> Vec<Entry> {
        let lower_word = decapitalise(word);
        let mut upper = self.known(word);
        let mut lower = self.other_case(&lower_word, &upper);
        if upper.is_empty() && word.ends_with("ns") {
            upper.extend(self.nominalised_infinitive(&lower_word));
        }
        let is_function = lower.iter().any(is_function_word);
        if upper.is_empty() && lower.is_empty() {
            (upper, lower) = self.guess_capitalised(word, &lower_word, position);
        } else if upper.is_empty() && !is_function && !lower.iter().any(can_be_nominalised) {
            upper = self.guess_noun(word);
            shift(
                &mut upper,
                if position == Position::Inner {
                    0.0
                } else {
                    GUESS_BESIDE_LISTED
                },
            );
        }
        if !lower
            .iter()
            .any(|entry| entry.tag == Tag::Adja && entry.origin == Origin::Listed)
        {
            upper.extend(self.adjective_from_name(word, &upper));
        }
        let has_noun = upper.iter().any(|entry| {
            entry.tag == Tag::Nn && entry.marks.is_empty() && entry.weight > MARGINAL_NOUN
        });
        let weight = match position {
            _ if has_noun => NOMINALISED_BESIDE_NOUN,
            Position::Inner => NOMINALISED,
            Position::First | Position::AllCaps => NOMINALISED + LOWER_CASE_AT_START,
        };
        upper.extend(
            lower
                .iter()
                .filter_map(|entry| Some(nominalise(word, entry)?.weighted(weight))),
        );

        if is_function && position != Position::Inner {
            shift(
                upper.iter_mut().filter(|entry| entry.is_noun()),
                NOUN_BESIDE_FUNCTION_WORD,
            );
        } else if upper.is_empty() {
            upper.push(neuter_noun(
                Entry::guess(word, Tag::Nn, GUESS_BESIDE_LISTED),
                Case::all(),
            ));
            upper.push(Entry::guess(word, Tag::Ne, GUESS_BESIDE_LISTED));
        }
        for entry in &mut lower {
            let beside_noun = if has_noun && is_stem_like(entry) {
                STEM_BESIDE_NOUN
            } else {
                0.0
            };
            entry.weight += match position {
                Position::AllCaps => beside_noun,
                Position::First => beside_noun + LOWER_CASE_AT_START,
                Position::Inner if entry.tag == Tag::Adja => CAPITALISED_ADJECTIVE,
                Position::Inner => CAPITALISED_OTHER,
            };
        }
        upper.append(&mut lower);
        upper
    }

    /// The noun that a listed infinitive is, also in the genitive (*des Lesens*).
    pub(super) fn nominalised_infinitive(&self, lower_word: &str) -> Option<Entry> {
        let infinitive = lower_word.strip_suffix('s').unwrap_or(lower_word);
        if !infinitive.ends_with('n') {
            return None;
        }
        let verb = self
            .listed_as_typed(infinitive)
            .into_iter()
            .find(Entry::is_infinitive)?;
        let mut noun = nominalise(infinitive, &verb)?;
        if infinitive != lower_word {
            noun.features.case = Case::GEN;
        }
        Some(noun)
    }

    fn all_caps(&self, word: &str, position: Position) -> Vec<Entry> {
        let mut entries = self.listed(word);
        let mut ordinary = self.capitalised(&capitalise(&word.to_lowercase()), Position::AllCaps);
        let is_short = word.chars().count() <= 4;
        let is_word = ordinary.iter().any(|entry| match entry.origin {
            Origin::Listed | Origin::Respelt => true,
            Origin::Compound | Origin::Guessed => !is_short,
        });
        let stands_out = position != Position::AllCaps && is_short;
        if entries.is_empty() && (stands_out || !is_word) {
            entries = guess::acronym(word);
        } else if entries.first().is_some_and(|entry| entry.tag == Tag::Nn) && is_all_caps(word) {
            // The sources do not tell *SPD* from *LKW*.
            let names: Vec<Entry> = entries
                .iter()
                .map(|entry| Entry {
                    tag: Tag::Ne,
                    ..entry.clone()
                })
                .collect();
            entries.extend(names);
        }
        if stands_out {
            shift(&mut ordinary, WORD_BESIDE_ACRONYM);
        }
        if is_word {
            entries.append(&mut ordinary);
        }
        entries
    }
}

fn is_blind(entry: &Entry) -> bool {
    entry.origin == Origin::Guessed && entry.weight < 0.0
}

fn can_be_nominalised(entry: &Entry) -> bool {
    entry.is_infinitive() || (entry.tag == Tag::Adja && !entry.marks.contains(Marks::INVARIANT))
}

/// The noun that a capitalised adjective or infinitive is.
pub(super) fn nominalise(word: &str, entry: &Entry) -> Option<Entry> {
    if !can_be_nominalised(entry) {
        return None;
    }
    let noun = |lemma: String, marks| Entry {
        word: lemma,
        tag: Tag::Nn,
        marks,
        ..*entry
    };
    if entry.is_infinitive() {
        let noun = noun(capitalise(&entry.word), Marks::FROM_INFINITIVE);
        return Some(neuter_noun(noun, Case::GEN.complement()));
    }
    let (stem, _) = split_ending(word)?;
    let features = Features {
        degree: Default::default(),
        ..entry.features
    };
    Some(
        noun(format!("{stem}e"), Marks::FROM_ADJECTIVE)
            .with(features)
            .opened(),
    )
}

fn neuter_noun(entry: Entry, case: Case) -> Entry {
    let features = Features {
        case,
        number: Number::SG,
        gender: Gender::NEUT,
        ..Features::default()
    };
    entry.with(features).opened()
}
