//! A tag set, ready for use.

use std::collections::BTreeMap;

use serde::Deserialize;

use crate::morphology::{Features, WordList};
use crate::pack::forms::FormSpec;

/// The formats that a tag set can have codes for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum CodedFormat {
    Apertium,
    Delaf,
}

/// What a full-form dictionary takes a whole phrase for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum PartOfSpeech {
    Noun,
    /// A noun that is a name, where the tag set tells the two apart.
    Name,
    Verb,
    /// A verb whose finite forms leave words behind, where the tag set has codes for that.
    Separable,
    Adjective,
    Adverb,
    Interjection,
}

/// Whether a form is recognised in a text, written into one, or both.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum EntryDirection {
    Both,
    Analysis,
    Generation,
}

pub(crate) struct Codes {
    pub format: CodedFormat,
    /// Its system has words as they stand in a text: with no article, infinitive marker or slot.
    pub is_plain: bool,
    /// The letters that a tokeniser keeps together in a word that it does not know.
    pub alphabet: String,
    /// Every code, with its meaning if one is given.
    pub symbols: Vec<(String, String)>,
    pub rewriting: Rewriting,
    pub(super) words: BTreeMap<PartOfSpeech, WordCodes>,
    pub(super) number: Option<FeatureCodes>,
}

pub(crate) struct WordCodes {
    pub(super) code: Vec<Code>,
    pub cells: Vec<FormCell>,
    /// Heads that have codes of their own.
    pub(super) lemmas: BTreeMap<String, WordCodes>,
}

/// One form of a word, and how it is coded.
pub(crate) struct FormCell {
    /// There is none for the citation form.
    pub spec: Option<FormSpec>,
    pub direction: EntryDirection,
    pub(super) codes: Vec<Code>,
}

#[derive(Clone)]
pub(super) enum Code {
    Fixed(&'static str),
    Feature(FeatureCodes),
}

#[derive(Clone)]
pub(super) struct FeatureCodes {
    pub mask: Features,
    pub values: Vec<(Features, &'static str)>,
    /// For a feature that has no value, or several.
    pub otherwise: Option<&'static str>,
}

/// What rules for apertium-separable are made of. A pattern is spelt as in transfer rules:
/// `kein:det.*`.
#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Rewriting {
    /// For the code of each declension, the determiners that ask for it.
    pub determiners: BTreeMap<String, WordList>,
    /// What may stand between a determiner and its noun.
    pub attributes: WordList,
    /// What may stand between a verb and the words that it leaves behind.
    pub between: WordList,
    /// What must follow those words, if anything.
    pub clause_ends: WordList,
    /// The tags after a verb's part of speech, in its finite forms and in the others.
    pub finite: WordList,
    pub non_finite: WordList,
    /// The code that asks transfer to move those words, and the code that it gives them.
    pub split: Option<String>,
    pub particle: Option<String>,
}

impl PartOfSpeech {
    /// The kind that it is a special case of, or else itself.
    pub(crate) fn general(self) -> PartOfSpeech {
        match self {
            PartOfSpeech::Name => PartOfSpeech::Noun,
            PartOfSpeech::Separable => PartOfSpeech::Verb,
            other => other,
        }
    }
}

impl Codes {
    /// The codes for a phrase whose head has this lemma.
    pub(crate) fn word(&self, kind: PartOfSpeech, lemma: &str) -> Option<&WordCodes> {
        let codes = self.words.get(&kind)?;
        Some(codes.lemmas.get(lemma).unwrap_or(codes))
    }

    pub(crate) fn number(&self, features: Features) -> Option<&'static str> {
        self.number.as_ref()?.code(features)
    }
}

impl WordCodes {
    /// The codes that all forms share: the part of speech, and such features as a noun's gender.
    pub(crate) fn lexical(&self, inherent: Features) -> Vec<&'static str> {
        spell(&self.code, inherent, Features::empty())
    }
}

impl FormCell {
    /// The codes of the form, without those of the features in `omitted`.
    pub(crate) fn spell(&self, features: Features, omitted: Features) -> Vec<&'static str> {
        spell(&self.codes, features, omitted)
    }
}

fn spell(codes: &[Code], features: Features, omitted: Features) -> Vec<&'static str> {
    let mut spelt = Vec::new();
    for code in codes {
        match code {
            Code::Fixed(code) => spelt.push(*code),
            Code::Feature(feature) if omitted.intersects(feature.mask) => {}
            Code::Feature(feature) => spelt.extend(feature.code(features)),
        }
    }
    spelt
}

impl FeatureCodes {
    fn code(&self, features: Features) -> Option<&'static str> {
        let own = features & self.mask;
        let found = self.values.iter().find(|(value, _)| *value == own);
        found.map(|&(_, code)| code).or(self.otherwise)
    }
}
