//! The codes that other systems have for parts of speech and features.

use std::collections::BTreeMap;

use serde::Deserialize;

use super::error::{At, Misfit, PackError};
use super::files::PackText;
use super::inventory::NOTHING;
use crate::morphology::WordList;
use crate::morphology::{FeatureSet, Features};

/// What a full-form dictionary takes a whole phrase for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum PartOfSpeech {
    Noun,
    Verb,
    Adjective,
    Adverb,
    Interjection,
}

/// The codes for each format that has any.
pub(crate) struct Tagset {
    pub apertium: Option<Codes>,
    pub delaf: Option<Codes>,
}

pub(crate) struct Codes {
    /// The letters that a tokeniser keeps together in a word that it does not know.
    pub alphabet: String,
    /// Every code, with its meaning if one is given.
    pub symbols: Vec<(String, String)>,
    words: BTreeMap<PartOfSpeech, WordCodes>,
}

struct WordCodes {
    code: Vec<String>,
    citation: Vec<String>,
    lexical: Vec<FeatureCodes>,
    inflection: Vec<FeatureCodes>,
}

struct FeatureCodes {
    mask: Features,
    values: Vec<(Features, String)>,
    /// For a feature that has no value, or several.
    otherwise: Option<String>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct WrittenTagset {
    apertium: Option<WrittenCodes>,
    delaf: Option<WrittenCodes>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct WrittenCodes {
    #[serde(default)]
    alphabet: String,
    #[serde(default)]
    symbols: Vec<String>,
    words: BTreeMap<PartOfSpeech, WrittenWordCodes>,
    #[serde(default)]
    values: BTreeMap<String, BTreeMap<String, String>>,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct WrittenWordCodes {
    code: WordList,
    citation: WordList,
    lexical: WordList,
    inflection: WordList,
}

impl Tagset {
    pub(crate) fn parse(file: &PackText, layout: &FeatureSet) -> Result<Tagset, PackError> {
        let written: WrittenTagset = file.yaml()?;
        let resolve = |format, codes: Option<WrittenCodes>| {
            let codes = codes.map(|codes| codes.resolve(format, layout));
            codes.transpose().map_err(|misfit| file.locate(misfit))
        };
        Ok(Tagset {
            apertium: resolve("apertium", written.apertium)?,
            delaf: resolve("delaf", written.delaf)?,
        })
    }
}

impl Codes {
    pub(crate) fn has(&self, word: PartOfSpeech) -> bool {
        self.words.contains_key(&word)
    }

    /// The codes that all forms share: the part of speech, and such features as a noun's gender.
    pub(crate) fn lexical(&self, word: PartOfSpeech, inherent: Features) -> Vec<&str> {
        let codes = &self.words[&word];
        let features = codes
            .lexical
            .iter()
            .filter_map(|feature| feature.code(inherent));
        codes
            .code
            .iter()
            .map(String::as_str)
            .chain(features)
            .collect()
    }

    pub(crate) fn citation(&self, word: PartOfSpeech) -> Vec<&str> {
        self.words[&word]
            .citation
            .iter()
            .map(String::as_str)
            .collect()
    }

    /// The codes of a form, without those of the features in `omitted`.
    pub(crate) fn inflection(
        &self,
        word: PartOfSpeech,
        features: Features,
        omitted: Features,
    ) -> Vec<&str> {
        let coded = self.words[&word]
            .inflection
            .iter()
            .filter(|feature| !omitted.intersects(feature.mask));
        coded.filter_map(|feature| feature.code(features)).collect()
    }
}

impl FeatureCodes {
    fn code(&self, features: Features) -> Option<&str> {
        let own = self
            .values
            .iter()
            .find(|(value, _)| *value == features & self.mask);
        own.map(|(_, code)| code)
            .or(self.otherwise.as_ref())
            .map(String::as_str)
    }
}

impl WrittenCodes {
    fn resolve(self, format: &str, layout: &FeatureSet) -> Result<Codes, Misfit> {
        let mut words = BTreeMap::new();
        for (&word, written) in &self.words {
            let codes = WordCodes {
                code: written.code.to_vec(),
                citation: written.citation.to_vec(),
                lexical: self.features(&written.lexical, format, layout)?,
                inflection: self.features(&written.inflection, format, layout)?,
            };
            if codes.code.is_empty() {
                return Err("each part of speech needs a `code`".to_owned()).at(&[format, "words"]);
            }
            words.insert(word, codes);
        }
        Ok(Codes {
            symbols: self.all_symbols(),
            alphabet: self.alphabet,
            words,
        })
    }

    /// The described symbols in their order, and then the others.
    fn all_symbols(&self) -> Vec<(String, String)> {
        let of_words = self
            .words
            .values()
            .flat_map(|word| word.code.iter().chain(word.citation.iter()));
        let of_values = self.values.values().flat_map(BTreeMap::values);
        let mut symbols: Vec<(String, String)> = Vec::new();
        for line in self.symbols.iter().chain(of_words).chain(of_values) {
            let (code, meaning) = line.split_once(' ').unwrap_or((line, ""));
            if symbols.iter().all(|(known, _)| known != code) {
                symbols.push((code.into(), meaning.into()));
            }
        }
        symbols
    }

    fn features(
        &self,
        names: &WordList,
        format: &str,
        layout: &FeatureSet,
    ) -> Result<Vec<FeatureCodes>, Misfit> {
        let mut features = Vec::new();
        for name in names.iter() {
            let feature = layout.require(name).at(&[format, name])?;
            let codes = self
                .values
                .get(name)
                .ok_or_else(|| format!("`values` has no codes for {name}"));
            let codes = codes.at(&[format, name])?;
            let mut values = Vec::new();
            for (value, code) in codes.iter().filter(|(value, _)| *value != NOTHING) {
                values.push((
                    feature.value(value).at(&[format, "values", name, value])?,
                    code.clone(),
                ));
            }
            features.push(FeatureCodes {
                mask: feature.mask,
                values,
                otherwise: codes.get(NOTHING).cloned(),
            });
        }
        Ok(features)
    }
}
