//! Unlisted verbs: a prefix before a listed verb, or the regular conjugation.

use crate::lang::de::features::{ANY_PARTICIPLE, marker};
use crate::lang::de::morphology::conjugation::{
    INSEPARABLE_PREFIXES, RegularVerb, TWO_WAY_PREFIXES,
};
use crate::lang::de::morphology::endings::{decline, split_ending};
use crate::lang::de::morphology::reading::GermanReading;
use crate::lang::de::morphology::words::GermanWords;
use crate::lang::de::morphology::words::cuts;
use crate::lang::de::stts;
use crate::morphology::{Origin, Reading, Tag, shift};

/// An adjective or noun as a verb's first part: *glattbügeln*, *probefahren*.
const OPEN_CLASS_PREFIX: f32 = -1.0;
/// An unlisted infinitive that is spelt like the zu-infinitive of a listed verb.
const BESIDE_ZU_INFINITIVE: f32 = -2.5;
const REGULAR: f32 = -1.5;
const REGULAR_FINITE: f32 = -1.0;
const LONGEST_PREFIX: usize = "hintereinander".len();
/// *herunter-zu-schauen* is likelier than *herunter-zuschauen*.
const BESIDE_INFIXED_ZU: f32 = -3.0;
/// A lemma that ends like this is hardly anything but a verb or its participle.
const TYPICAL_ENDS: [&str; 9] = [
    "ieren", "iert", "ierend", "eln", "elt", "elnd", "ern", "ert", "ernd",
];
/// Besides the inseparable prefixes, these join verbs of foreign origin.
const LATIN_PREFIXES: [&str; 9] = [
    "de", "des", "dis", "ko", "prä", "re", "sub", "trans", "inter",
];

/// A way to cut a prefix off a verb.
#[derive(Clone, Copy)]
pub(in crate::lang::de) struct Split<'a> {
    pub prefix: &'a str,
    pub rest: &'a str,
    pub is_separable: bool,
}

impl GermanWords<'_> {
    pub(in crate::lang::de) fn is_particle(&self, text: &str) -> bool {
        self.tables
            .readings(text)
            .iter()
            .any(|reading| reading.tag == stts::PTKVZ)
    }

    /// Whether the text is a particle or a bound first part such as *un-* or *hyper-*.
    pub(super) fn is_prefix(&self, text: &str) -> bool {
        self.is_particle(text)
            || self
                .affixes
                .readings(text)
                .iter()
                .any(|reading| reading.tag == stts::TRUNC)
    }

    /// Each particle or inseparable prefix that the word begins with, the shortest first.
    pub(in crate::lang::de) fn prefix_splits<'a>(&self, word: &'a str) -> Vec<Split<'a>> {
        // The lengths of the listed prefixes that it begins with, as bits.
        let lengths = |prefixes: &[&str]| {
            let start = word.as_bytes().first_chunk::<2>();
            let is_start = |prefix: &&&str| {
                prefix.as_bytes().first_chunk() == start && word.starts_with(**prefix)
            };
            let found = prefixes.iter().filter(is_start);
            found.fold(0_u64, |lengths, prefix| lengths | 1 << prefix.len())
        };
        let staying = lengths(&INSEPARABLE_PREFIXES) | lengths(&TWO_WAY_PREFIXES);
        let (latin, mut splits) = (lengths(&LATIN_PREFIXES), Vec::new());
        for (prefix, rest) in cuts(word).take(LONGEST_PREFIX) {
            if self.is_particle(prefix) {
                splits.push(Split {
                    prefix,
                    rest,
                    is_separable: true,
                });
            }
            let length = 1 << prefix.len();
            if (staying & length != 0 && prefix != "ge")
                || (latin & length != 0 && rest.contains("ier"))
            {
                splits.push(Split {
                    prefix,
                    rest,
                    is_separable: false,
                });
            }
        }
        splits
    }

    /// The verb and participle readings of a prefix before a listed verb.
    pub(super) fn prefixed_verb(&self, word: &str) -> Vec<Reading> {
        let splits = self.prefix_splits(word);
        splits
            .into_iter()
            .flat_map(|split| attach(split, |rest| self.listed_as_typed(rest)))
            .collect()
    }

    /// The same for any word before a listed verb.
    pub(super) fn compound_verb(&self, word: &str) -> Vec<Reading> {
        for (prefix, rest) in cuts(word).filter(|(prefix, rest)| prefix.len() > 2 && rest.len() > 4)
        {
            let split = Split {
                prefix,
                rest,
                is_separable: true,
            };
            let mut readings = attach(split, |rest| self.listed_as_typed(rest));
            readings.retain(|reading| reading.is_verb() || reading.has(marker::GERUNDIVE));
            if !readings.is_empty() && !prefix.starts_with("un") && self.is_first_part(prefix) {
                return readings
                    .into_iter()
                    .map(|reading| {
                        let weight = if reading.is_finite() {
                            REGULAR_FINITE
                        } else {
                            0.0
                        };
                        reading.weighted(OPEN_CLASS_PREFIX + weight)
                    })
                    .collect();
            }
        }
        Vec::new()
    }

    /// Adds the verb that a word listed only as an adjective may also be (*überladen*, *abgeklärt*).
    pub(in crate::lang::de) fn add_unlisted_verb(&self, word: &str, readings: &mut Vec<Reading>) {
        if !readings.is_empty()
            && readings.iter().all(|reading| reading.tag == stts::ADJD)
            && word.ends_with(['t', 'n'])
        {
            let verbs = self
                .prefixed_verb(word)
                .into_iter()
                .filter(Reading::is_verb);
            readings.extend(verbs.map(|reading| reading.weighted(OPEN_CLASS_PREFIX)));
        }
        // The *zu* of *hinzugeben* may end the particle.
        let is_particle = |end: usize| {
            let readings = self.tables.readings(&word[..end]);
            readings.iter().any(|reading| reading.tag == stts::PTKVZ)
        };
        if !readings.is_empty()
            && readings.iter().all(|reading| reading.tag == stts::VVIZU)
            && word
                .find("zu")
                .is_some_and(|at| at > 0 && is_particle(at + 2))
        {
            let verbs = self.prefixed_verb(word).into_iter();
            let verbs = verbs.filter(Reading::is_infinitive);
            readings.extend(verbs.map(|verb| verb.weighted(BESIDE_ZU_INFINITIVE)));
        }
    }

    /// The readings of a word as a regular verb that is not listed, with or without a particle.
    pub(super) fn regular_verb(&self, word: &str) -> Vec<Reading> {
        let splits = self.prefix_splits(word);
        let particle = splits
            .into_iter()
            .rfind(|split| split.is_separable && split.rest.len() > 4);
        let mut readings = particle.map_or_else(Vec::new, |split| attach(split, regular_readings));
        if readings.is_empty()
            || particle.is_some_and(|split| TWO_WAY_PREFIXES.contains(&split.prefix))
        {
            readings.extend(regular_readings(word));
        }
        readings
    }
}

/// The readings of a prefixed verb, given those of its base.
fn attach(split: Split, base: impl Fn(&str) -> Vec<Reading>) -> Vec<Reading> {
    let mut readings = base(split.rest);
    readings.retain(|reading| reading.is_verb() || reading.has(ANY_PARTICIPLE));
    let has_augment = |reading: &Reading| {
        let is_participle = reading.is_past_participle() || reading.has(marker::PAST_PARTICIPLE);
        is_participle
            && reading.word.starts_with("ge") != reading.is_verb()
            && !reading.has(marker::PREFIXED)
    };
    if split.is_separable {
        readings.retain(|reading| !matches!(reading.tag, stts::VVIMP | stts::VAIMP));
        let after_zu = split.rest.strip_prefix("zu").map_or_else(Vec::new, &base);
        let infixed: Vec<Reading> = after_zu.into_iter().filter_map(with_zu).collect();
        if !infixed.is_empty() {
            shift(&mut readings, BESIDE_INFIXED_ZU);
        }
        readings.extend(infixed);
    } else {
        let is_augmented = split.rest.starts_with("ge");
        readings.retain(|reading| {
            !(reading.has(marker::PREFIXED) || is_augmented && has_augment(reading))
        });
        let participles = base(&format!("ge{}", split.rest))
            .into_iter()
            .filter(has_augment);
        readings.extend(participles.map(|mut reading| {
            if reading.is_adjective() {
                reading.word.replace_range(..2, "");
            }
            reading
        }));
    }
    for reading in &mut readings {
        reading.word.insert_str(0, split.prefix);
        reading.tag = full_verb_tag(reading);
        reading.features.set(marker::PREFIXED, split.is_separable);
    }
    readings
        .into_iter()
        .map(|reading| reading.found(Origin::Compound, 0.0))
        .collect()
}

/// What an infinitive or a present participle becomes behind an infixed *zu*.
fn with_zu(mut reading: Reading) -> Option<Reading> {
    if reading.has(marker::PREFIXED) {
        return None;
    }
    if reading.is_infinitive() {
        reading.tag = stts::VVIZU;
    } else if reading.tag == stts::ADJA && reading.has(marker::PRESENT_PARTICIPLE) {
        reading.features.assign(marker::ALL, marker::GERUNDIVE);
        reading.word.insert_str(0, "zu");
    } else {
        return None;
    }
    Some(reading)
}

/// An auxiliary or a modal is a full verb once it has a prefix.
fn full_verb_tag(reading: &Reading) -> Tag {
    match reading.tag {
        stts::VAFIN | stts::VMFIN => stts::VVFIN,
        stts::VAINF | stts::VMINF => stts::VVINF,
        stts::VAPP | stts::VMPP => stts::VVPP,
        stts::VAIMP => stts::VVIMP,
        tag => tag,
    }
}

/// Conjugates each infinitive that the word could come from, and keeps the forms that match.
fn regular_readings(word: &str) -> Vec<Reading> {
    let mut readings = participle_readings(word, stts::ADJD, "");
    if let Some((stem, ending)) = split_ending(word) {
        readings.extend(participle_readings(stem, stts::ADJA, ending));
    }
    let is_participle = !readings.is_empty() && (word.starts_with("ge") || !word.contains('t'));
    for ending in ["eten", "ten", "ete", "te", "en", "n", "et", "t", "e"] {
        let Some(infinitive) = word.strip_suffix(ending).map(infinitive_of) else {
            continue;
        };
        let forms = RegularVerb::new(&infinitive).map_or_else(Vec::new, |verb| verb.forms());
        for form in forms
            .into_iter()
            .filter(|form| form.word == word && form.tag != stts::VVPP)
        {
            let is_unlikely = is_participle || (ending == "en" && word.ends_with("ierten"));
            let weight = if form.is_finite() {
                REGULAR_FINITE
            } else {
                0.0
            } + if is_unlikely { REGULAR + REGULAR } else { 0.0 };
            readings.push(
                Reading {
                    word: infinitive.as_str().into(),
                    ..form
                }
                .weighted(weight),
            );
        }
    }
    let has_prefix = ["be", "ent", "er", "ver", "zer"]
        .iter()
        .any(|prefix| word.starts_with(prefix));
    let is_typical = |reading: &Reading| TYPICAL_ENDS.iter().any(|end| reading.word.ends_with(end));
    let weighted = readings.into_iter().map(|reading| {
        let weight = if is_typical(&reading) || is_participle {
            0.0
        } else if has_prefix {
            REGULAR / 3.0
        } else {
            REGULAR
        };
        reading.found(Origin::Guessed, weight)
    });
    weighted.collect()
}

fn infinitive_of(stem: &str) -> String {
    let is_unstressed = |end| {
        stem.strip_suffix(end)
            .is_some_and(|root: &str| !root.ends_with(['i', 'e']) || root.ends_with("ei"))
    };
    let ending = if is_unstressed("el") || is_unstressed("er") {
        "n"
    } else {
        "en"
    };
    [stem, ending].concat()
}

/// The readings of a regular participle, bare or with an adjective ending.
fn participle_readings(participle: &str, tag: Tag, ending: &str) -> Vec<Reading> {
    let is_present = participle
        .strip_suffix('d')
        .and_then(RegularVerb::new)
        .is_some();
    let bases = [participle.strip_prefix("ge"), Some(participle)]
        .into_iter()
        .flatten();
    let infinitive = bases
        .flat_map(|base| [base.strip_suffix("et"), base.strip_suffix('t')])
        .flatten()
        .map(infinitive_of)
        .find(|infinitive| {
            RegularVerb::new(infinitive).is_some_and(|verb| verb.participle() == participle)
        });
    let marks = match (&infinitive, is_present) {
        (Some(_), _) => marker::PAST_PARTICIPLE,
        (None, true) => marker::PRESENT_PARTICIPLE,
        (None, false) => return Vec::new(),
    };
    let adjective = Reading::new(participle, tag).opened().marked(marks);
    if tag == stts::ADJA {
        return decline(&adjective, ending).collect();
    }
    let verb = infinitive.map(|infinitive| Reading::new(infinitive, stts::VVPP));
    verb.into_iter().chain([adjective]).collect()
}
