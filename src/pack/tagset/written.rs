//! A tag set file as it is written.

use std::collections::BTreeMap;

use serde::Deserialize;

use super::codes::{
    Code, CodedFormat, Codes, EntryDirection, FeatureCodes, FormCell, PartOfSpeech, Rewriting,
    WordCodes,
};
use crate::morphology::WordList;
use crate::pack::error::{At, Misfit, PackError};
use crate::pack::files::PackText;
use crate::pack::forms::FormSpec;
use crate::pack::inventory::NOTHING;
use crate::pack::load::Pack;
use crate::rules::label;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct WrittenTagset {
    apertium: Option<WrittenCodes>,
    delaf: Option<WrittenCodes>,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct WrittenCodes {
    plain: bool,
    alphabet: String,
    symbols: Vec<String>,
    words: BTreeMap<PartOfSpeech, WrittenWordCodes>,
    values: BTreeMap<String, BTreeMap<String, String>>,
    rewriting: Rewriting,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct WrittenWordCodes {
    code: WordList,
    forms: Vec<WordList>,
    generated: Vec<WordList>,
    lemmas: BTreeMap<String, WrittenWordCodes>,
}

/// The codes that a tag set file has for a format, if it has any.
pub(crate) fn read_codes(
    file: &PackText,
    format: CodedFormat,
    pack: &Pack,
) -> Result<Option<Codes>, PackError> {
    let tagset: WrittenTagset = file.yaml()?;
    let (key, written) = match format {
        CodedFormat::Apertium => ("apertium", tagset.apertium),
        CodedFormat::Delaf => ("delaf", tagset.delaf),
    };
    let codes = written.map(|written| written.resolve(format, key, pack));
    codes.transpose().map_err(|misfit| file.locate(misfit))
}

impl WrittenCodes {
    fn resolve(self, format: CodedFormat, key: &str, pack: &Pack) -> Result<Codes, Misfit> {
        let mut resolver = CodeResolver {
            pack,
            key,
            features: BTreeMap::new(),
            symbols: Vec::new(),
        };
        for line in &self.symbols {
            let (code, meaning) = line.split_once(' ').unwrap_or((line, ""));
            resolver.declare(code, meaning);
        }
        for (name, codes) in &self.values {
            resolver.add_feature(name, codes)?;
        }
        let mut words = BTreeMap::new();
        for (&kind, written) in &self.words {
            words.insert(kind, resolver.word(kind, written)?);
        }
        for code in self.rewriting.split.iter().chain(&self.rewriting.particle) {
            resolver.declare(code, "");
        }
        Ok(Codes {
            format,
            is_plain: self.plain,
            alphabet: self.alphabet,
            symbols: resolver.symbols,
            rewriting: self.rewriting,
            words,
            number: resolver.features.remove("Number"),
        })
    }
}

struct CodeResolver<'a> {
    pack: &'a Pack,
    /// The format's key in the file.
    key: &'a str,
    features: BTreeMap<String, FeatureCodes>,
    symbols: Vec<(String, String)>,
}

impl CodeResolver<'_> {
    fn declare(&mut self, code: &str, meaning: &str) -> &'static str {
        if self.symbols.iter().all(|(known, _)| known != code) {
            self.symbols.push((code.into(), meaning.into()));
        }
        label(code)
    }

    fn add_feature(&mut self, name: &str, codes: &BTreeMap<String, String>) -> Result<(), Misfit> {
        let layout = &self.pack.inventory.features;
        // A feature may have further tables, such as `Aspect/tense`.
        let of_feature = name.split('/').next().unwrap_or(name);
        let feature = layout.require(of_feature).at(&[self.key, "values", name])?;
        let mut coded = FeatureCodes {
            mask: feature.mask,
            values: Vec::new(),
            otherwise: None,
        };
        for (value, code) in codes {
            let code = self.declare(code, "");
            if value == NOTHING {
                coded.otherwise = Some(code);
            } else {
                let value = feature
                    .value(value)
                    .at(&[self.key, "values", name, value])?;
                coded.values.push((value, code));
            }
        }
        self.features.insert(name.into(), coded);
        Ok(())
    }

    fn word(
        &mut self,
        kind: PartOfSpeech,
        written: &WrittenWordCodes,
    ) -> Result<WordCodes, Misfit> {
        if written.code.is_empty() {
            return Err("each part of speech needs a `code`".to_owned()).at(&[self.key, "words"]);
        }
        let mut word = WordCodes {
            code: self.codes(&written.code)?,
            cells: Vec::new(),
            lemmas: BTreeMap::new(),
        };
        if written.forms.is_empty() {
            word.cells = self.cells(kind, &[NOTHING.into()], EntryDirection::Both)?;
        }
        for line in &written.forms {
            word.cells
                .extend(self.cells(kind, line, EntryDirection::Both)?);
        }
        for line in &written.generated {
            word.cells
                .extend(self.cells(kind, line, EntryDirection::Generation)?);
        }
        for (lemma, own) in &written.lemmas {
            word.lemmas.insert(lemma.clone(), self.word(kind, own)?);
        }
        Ok(word)
    }

    /// The cells for a pattern of form specs that is followed by its codes.
    fn cells(
        &mut self,
        kind: PartOfSpeech,
        line: &[String],
        direction: EntryDirection,
    ) -> Result<Vec<FormCell>, Misfit> {
        let Some((pattern, codes)) = line.split_first() else {
            return Ok(Vec::new());
        };
        let specs = if pattern == NOTHING {
            vec![None]
        } else {
            let specs = self.specs(kind, pattern).at(&[self.key, pattern])?;
            specs.into_iter().map(Some).collect()
        };
        let codes = self.codes(codes)?;
        let cells = specs.into_iter().map(|spec| FormCell {
            spec,
            direction,
            codes: codes.clone(),
        });
        Ok(cells.collect())
    }

    fn specs(&self, kind: PartOfSpeech, pattern: &str) -> Result<Vec<FormSpec>, String> {
        let class = match kind.general() {
            PartOfSpeech::Noun => "NP",
            PartOfSpeech::Verb => "VP",
            PartOfSpeech::Adjective => "AP",
            _ => "ADVP",
        };
        let mut specs = Vec::new();
        for spec in self.pack.forms.specs(class) {
            if self.fits(pattern, spec) {
                specs.push(spec.clone());
            }
        }
        if specs.is_empty() {
            return Err(format!(
                "the pack has no form `{pattern}` for class {class}"
            ));
        }
        Ok(specs)
    }

    fn fits(&self, pattern: &str, spec: &FormSpec) -> bool {
        let layout = &self.pack.inventory.features;
        let mut parts = pattern.split('.').zip(spec.name.split('.'));
        pattern.split('.').count() == spec.name.split('.').count()
            && parts.all(|(wanted, part)| {
                wanted == part
                    || layout
                        .named(wanted)
                        .is_some_and(|all| all.value(part).is_ok())
            })
    }

    fn codes(&mut self, names: &[String]) -> Result<Vec<Code>, Misfit> {
        let mut codes = Vec::new();
        for name in names {
            let mut features = self.pack.inventory.features.all().iter();
            if let Some(feature) = self.features.get(name) {
                codes.push(Code::Feature(feature.clone()));
            } else if features.any(|feature| feature.name == name) {
                return Err(format!("`values` has no codes for {name}")).at(&[self.key, name]);
            } else {
                codes.push(Code::Fixed(self.declare(name, "")));
            }
        }
        Ok(codes)
    }
}
