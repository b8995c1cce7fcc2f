//! The regular German conjugation, and verb prefixes.

use super::reading::GermanReading;
use crate::lang::de::features::{GermanFeatures, mood, number, person, tense};
use crate::lang::de::stts;
use crate::morphology::{Features, Reading};

/// Prefixes that never separate, and that leave no room for the participle's *ge-*.
pub(super) const INSEPARABLE_PREFIXES: [&str; 8] =
    ["be", "emp", "ent", "er", "ge", "miss", "ver", "zer"];
/// Prefixes that separate from some verbs and not from others.
pub(super) const TWO_WAY_PREFIXES: [&str; 8] = [
    "durch", "hinter", "um", "unter", "voll", "wider", "wieder", "über",
];

const SECOND_PLURAL: f32 = -1.5;
const SUBJUNCTIVE_ONE: f32 = -2.0;
const SUBJUNCTIVE_TWO: f32 = -0.5;

/// How much rarer a finite form is than a third person indicative.
pub(super) fn finite_weight(features: Features) -> f32 {
    let mood = match (features.mood(), features.tense()) {
        (mood::SUBJUNCTIVE, tense::PRESENT) => SUBJUNCTIVE_ONE,
        (mood::SUBJUNCTIVE, _) => SUBJUNCTIVE_TWO,
        _ => 0.0,
    };
    match (features.person(), features.number()) {
        (person::SECOND, number::PL) => mood + SECOND_PLURAL,
        _ => mood,
    }
}

/// The separable prefix that a zu-infinitive shows: *auf* for *aufnehmen* and *aufzunehmen*.
pub(super) fn prefix_before_zu<'a>(infinitive: &'a str, with_zu: &str) -> Option<&'a str> {
    // The last match is right for *hinzuzufügen*, but leaves no stem of *abzuzupfen*.
    with_zu.rmatch_indices("zu").find_map(|(index, _)| {
        let (prefix, rest) = infinitive.split_at_checked(index)?;

        let fits = index > 0
            && has_stem(rest)
            && with_zu.starts_with(prefix)
            && with_zu[index + 2..] == *rest;
        fits.then_some(prefix)
    })
}

/// A past participle without its *ge-*, which *gehört* from *gehören* does not have.
pub(super) fn without_augment<'a>(infinitive: &str, participle: &'a str) -> &'a str {
    let has_augment = !infinitive.starts_with("ge")
        || ["gege", "gega", "gego"]
            .iter()
            .any(|start| participle.starts_with(start));
    participle
        .strip_prefix("ge")
        .filter(|_| has_augment)
        .unwrap_or(participle)
}

/// A verb without separable prefix, conjugated like *machen*, *reden* or *sammeln*.
pub(super) struct RegularVerb<'a> {
    infinitive: &'a str,
    stem: &'a str,
}

impl<'a> RegularVerb<'a> {
    /// `None` unless the word has the shape of an infinitive.
    pub fn new(infinitive: &'a str) -> Option<RegularVerb<'a>> {
        let stem = match infinitive.strip_suffix('n')? {
            stem if stem.ends_with("el") || stem.ends_with("er") => stem,
            stem => stem.strip_suffix('e')?,
        };
        let has_syllable = stem.len() >= 2 && stem.contains(is_vowel);
        has_syllable.then_some(RegularVerb { infinitive, stem })
    }

    /// Its infinitive, past participle and indicative forms.
    pub fn forms(&self) -> Vec<Reading> {
        let outer = person::FIRST | person::THIRD;
        let third = self.with_t();
        let finite = [
            (
                self.first_person(),
                person::FIRST,
                number::SG,
                tense::PRESENT,
            ),
            (
                self.second_person(),
                person::SECOND,
                number::SG,
                tense::PRESENT,
            ),
            (third.clone(), person::THIRD, number::SG, tense::PRESENT),
            (
                self.infinitive.to_owned(),
                outer,
                number::PL,
                tense::PRESENT,
            ),
            (third.clone(), person::SECOND, number::PL, tense::PRESENT),
            (third.clone() + "e", outer, number::SG, tense::PAST),
            (
                third.clone() + "est",
                person::SECOND,
                number::SG,
                tense::PAST,
            ),
            (third.clone() + "en", outer, number::PL, tense::PAST),
            (third + "et", person::SECOND, number::PL, tense::PAST),
        ];
        let mut forms = vec![
            Reading::new(self.infinitive, stts::VVINF),
            Reading::new(self.participle(), stts::VVPP),
        ];
        forms.extend(finite.map(|(word, person, number, tense)| {
            let features = person | number | tense | mood::INDICATIVE;
            Reading::new(word, stts::VVFIN)
                .with(features)
                .weighted(finite_weight(features))
        }));
        forms
    }

    pub fn participle(&self) -> String {
        let is_prefixed = INSEPARABLE_PREFIXES
            .iter()
            .chain(&TWO_WAY_PREFIXES)
            .any(|prefix| {
                self.stem
                    .strip_prefix(prefix)
                    .is_some_and(|rest| rest.len() >= 3 && has_full_vowel(rest))
            });
        let is_latinate = self
            .stem
            .strip_suffix("ier")
            .is_some_and(|root| root.contains(is_vowel));
        let augment = if is_prefixed || is_latinate { "" } else { "ge" };
        augment.to_owned() + &self.with_t()
    }

    pub fn first_person(&self) -> String {
        match self.infinitive.strip_suffix("eln") {
            Some(root) => format!("{root}le"),
            None => format!("{}e", self.stem),
        }
    }

    fn second_person(&self) -> String {
        let ending = match self.stem {
            _ if self.needs_e() => "est",
            stem if stem.ends_with(['s', 'ß', 'x', 'z']) => "t",
            _ => "st",
        };
        [self.stem, ending].concat()
    }

    fn with_t(&self) -> String {
        [self.stem, if self.needs_e() { "et" } else { "t" }].concat()
    }

    /// *redet*, *atmet* and *rechnet*, but *lernt* and *wohnt*.
    pub fn needs_e(&self) -> bool {
        match self.stem.strip_suffix(['m', 'n']) {
            Some(root) => {
                root.ends_with("ch")
                    || !root.ends_with(|last| is_vowel(last) || "hlmnr".contains(last))
            }
            None => self.stem.ends_with(['d', 't']),
        }
    }
}

pub(super) fn is_vowel(letter: char) -> bool {
    matches!(letter, 'a' | 'e' | 'i' | 'o' | 'u' | 'y' | 'ä' | 'ö' | 'ü')
}

/// Whether a syllable is left without a final *-el* or *-er*: *be-tteln* has no prefix.
fn has_full_vowel(stem: &str) -> bool {
    let root = stem.strip_suffix("el").or(stem.strip_suffix("er"));
    root.unwrap_or(stem).contains(is_vowel)
}

/// Whether the end of an infinitive is long enough to be one: that of *da-ckeln* is not.
pub(super) fn has_stem(end: &str) -> bool {
    match end.strip_suffix("en") {
        Some(stem) => stem.contains(is_vowel),
        None => end.strip_suffix('n').is_some_and(has_full_vowel),
    }
}
