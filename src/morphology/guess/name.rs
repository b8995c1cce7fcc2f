//! Adjectives that are made from names and keep their capital.

use crate::morphology::conjugation::is_vowel;
use crate::morphology::endings::{decline, split_ending};
use crate::morphology::entry::{Entry, Marks};
use crate::morphology::{Gender, Morphology, Origin, Tag};

/// The name is not listed, or the word is an ordinary noun as well.
const UNCONFIRMED: f32 = -2.0;

impl Morphology {
    /// The readings that *Lübecker* or *Ohmsche* has beside its `others`.
    pub(in crate::morphology) fn adjective_from_name(
        &self,
        word: &str,
        others: &[Entry],
    ) -> Vec<Entry> {
        let Some((stem, ending)) = split_ending(word) else {
            return Vec::new();
        };
        if stem.len() < 3 || others.iter().any(|entry| entry.tag == Tag::Adja) {
            return Vec::new();
        }
        let is_noun = |entry: &Entry| {
            entry.tag == Tag::Nn && entry.origin != Origin::Guessed && entry.weight > -0.8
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
            return decline(&Entry::guess(stem, Tag::Adja, weight), ending).collect();
        }
        if ending != "er" {
            return Vec::new();
        }
        let is_common = others
            .iter()
            .any(|entry| entry.origin == Origin::Listed && entry.weight == 0.0);
        let weight = match self.is_place(stem) {
            true if !is_common => 0.0,
            false if is_noun => return Vec::new(),
            _ => UNCONFIRMED,
        };
        vec![Entry::guess(word, Tag::Adja, weight).marked(Marks::INVARIANT)]
    }

    /// Whether a town's name is the stem, perhaps with the *-e* or *-en* that *-er* displaces.
    fn is_place(&self, stem: &str) -> bool {
        let is_town = |entry: &Entry| {
            entry.tag == Tag::Ne
                && entry.features.gender == Gender::NEUT
                && entry.weight > UNCONFIRMED
        };
        let contracted = stem.strip_suffix('n').map(|root| format!("{root}en"));
        let names = ["", "e", "en"].iter().map(|end| format!("{stem}{end}"));
        names
            .chain(contracted)
            .any(|name| self.listed(&name).iter().any(is_town))
    }
}
