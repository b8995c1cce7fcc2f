//! Adjectives that are made from names and keep their capital.

use crate::lang::de::features::{GermanFeatures, gender, marker};
use crate::lang::de::morphology::conjugation::is_vowel;
use crate::lang::de::morphology::endings::{decline, split_ending};
use crate::lang::de::morphology::reading::GermanReading;
use crate::lang::de::morphology::words::GermanWords;
use crate::lang::de::stts;
use crate::morphology::{Origin, Reading};

/// The name is not listed, or the word is an ordinary noun as well.
const UNCONFIRMED: f32 = -2.0;

impl GermanWords<'_> {
    /// The readings that *Lübecker* or *Ohmsche* has beside its `others`.
    pub(in crate::lang::de) fn adjective_from_name(
        &self,
        word: &str,
        others: &[Reading],
    ) -> Vec<Reading> {
        let Some((stem, ending)) = split_ending(word) else {
            return Vec::new();
        };
        if stem.len() < 3 || others.iter().any(|reading| reading.tag == stts::ADJA) {
            return Vec::new();
        }
        let is_noun = |reading: &Reading| {
            reading.tag == stts::NN && reading.origin != Origin::Guessed && reading.weight > -0.8
        };
        let is_noun = others.iter().any(is_noun);
        if let Some(name) = stem
            .strip_suffix("sch")
            .filter(|name| !is_noun && !name.ends_with('i'))
        {
            let weight =
                if self.is_listed(name) || !name.ends_with(|last| is_vowel(last) || last == 't') {
                    0.0
                } else {
                    UNCONFIRMED
                };
            return decline(&Reading::guess(stem, stts::ADJA, weight), ending).collect();
        }
        if ending != "er" {
            return Vec::new();
        }
        let is_common = others
            .iter()
            .any(|reading| reading.origin == Origin::Listed && reading.weight == 0.0);
        let weight = match self.is_place(stem) {
            true if !is_common => 0.0,
            false if is_noun => return Vec::new(),
            _ => UNCONFIRMED,
        };
        vec![Reading::guess(word, stts::ADJA, weight).marked(marker::INVARIANT)]
    }

    /// Whether a town's name is the stem, perhaps with the *-e* or *-en* that *-er* displaces.
    fn is_place(&self, stem: &str) -> bool {
        let is_town = |reading: &Reading| {
            reading.tag == stts::NE
                && reading.features.gender() == gender::NEUT
                && reading.weight > UNCONFIRMED
        };
        let contracted = stem.strip_suffix('n').map(|root| format!("{root}en"));
        let names = ["", "e", "en"].iter().map(|end| format!("{stem}{end}"));
        names
            .chain(contracted)
            .any(|name| self.listed(&name).iter().any(is_town))
    }
}
