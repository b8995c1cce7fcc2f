//! The induction profile: everything that the rule generator knows about a treebank and a language.

use std::collections::BTreeMap;

use serde::Deserialize;

use super::pattern::Patterns;
use super::templates::{Template, Templates};
use crate::morphology::{Tag, Upos};
use crate::pack::Pack;
use crate::rules::Setting;
use crate::rules::{Field, Value, did_you_mean};
use std::sync::Arc;

/// A profile that cannot be used.
#[derive(Debug, thiserror::Error)]
#[error("{file}: {cause}")]
pub(crate) struct ProfileError {
    file: String,
    cause: String,
}

pub(crate) struct Profile {
    pub(super) pack: Arc<Pack>,
    pub(super) spec: ProfileSpec,
    pub(super) templates: Templates,
    /// For each tag of the tag map, its symbol and default attributes.
    pub(super) tags: BTreeMap<Tag, (String, Vec<(Field, Value)>)>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct ProfileSpec {
    #[serde(default)]
    pub tags: BTreeMap<String, String>,
    pub punctuation: Punctuation,
    #[serde(default)]
    pub dissolve: Vec<String>,
    #[serde(default)]
    pub dissolve_first_conjunct: BTreeMap<String, String>,
    #[serde(default)]
    pub relabel: Vec<Relabel>,
    #[serde(default)]
    pub discard: Vec<String>,
    #[serde(default)]
    pub min_count: u64,
    #[serde(default)]
    pub connectors: Patterns,
    pub phrases: Vec<PhraseSpec>,
    #[serde(default)]
    pub fragments: Vec<Fragment>,
    #[serde(default)]
    pub templates: Vec<Template>,
    pub frames: Option<Frames>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Relabel {
    pub label: String,
    pub after: String,
    pub to: String,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct Punctuation {
    pub tags: Vec<String>,
    pub pairs: Vec<String>,
    pub literals: Vec<String>,
    pub ignored: Vec<String>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct PhraseSpec {
    pub labels: Vec<String>,
    pub category: String,
    /// Without head rules the phrase is a plain list, which grows from its last child.
    pub heads: Option<Patterns>,
    #[serde(default)]
    pub core: Patterns,
    /// Children that attach only while the phrase has an open symbol.
    #[serde(default)]
    pub needs_open: Patterns,
    /// Children that take the open symbol as their sister and end it.
    #[serde(default)]
    pub closes: Patterns,
    pub symbols: Vec<SymbolSpec>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct SymbolSpec {
    pub symbol: String,
    /// It names an unfinished phrase.
    #[serde(default)]
    pub open: bool,
    pub head: Option<Patterns>,
    pub has: Option<Patterns>,
    /// What the children other than the head may be.
    pub only: Option<Patterns>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Fragment {
    pub symbol: String,
    pub category: String,
    pub head: Patterns,
    pub with: Patterns,
    #[serde(default)]
    pub unless: Patterns,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Frames {
    pub clauses: Vec<String>,
    pub verbs: Patterns,
    pub objects: Valency,
    pub verbs_governed: Valency,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Valency {
    pub attribute: String,
    pub values: BTreeMap<String, Patterns>,
    #[serde(default)]
    pub unless: Patterns,
    /// The value that the tag map gives, which need not be listed again.
    pub usual: String,
    pub min_clauses: u64,
    pub min_share: f64,
    /// So many clauses with the usual value are imagined beside those seen. With none, the counts bind.
    #[serde(default)]
    pub doubt: f64,
}

impl ProfileSpec {
    /// Fills in what the pack knows: the tag map if there is none, and the features that agree.
    fn complete(&mut self, pack: &Pack) {
        if self.tags.is_empty() {
            for (_, tag) in pack.inventory.tags.iter() {
                let mut line = pack.inventory.features.spell_for_rules(tag.implied);
                line.insert(0, tag.upos.name().to_lowercase());
                self.tags.insert(tag.name.into(), line.join(" "));
                self.punctuation
                    .tags
                    .extend((tag.upos == Upos::Punct).then(|| tag.name.into()));
            }
        }
        for template in &mut self.templates {
            template.spell_out_agreement(pack);
        }
    }

    /// A misspelt symbol would silently take a template's agreement out of the grammar.
    fn check_templates<'a>(&'a self, mut known: Vec<&'a str>) -> Result<(), String> {
        known.extend(
            self.phrases
                .iter()
                .flat_map(|phrase| &phrase.symbols)
                .map(|spec| spec.symbol.as_str()),
        );
        known.extend(
            self.fragments
                .iter()
                .map(|fragment| fragment.symbol.as_str()),
        );
        for (index, template) in self.templates.iter().enumerate() {
            let patterns = [
                Some(&template.parent),
                template.head.as_ref(),
                template.child.as_ref(),
                Some(&template.lacks),
            ];
            if let Some(symbol) = patterns
                .into_iter()
                .flatten()
                .flat_map(Patterns::symbols)
                .find(|symbol| !known.contains(symbol))
            {
                let help = did_you_mean(symbol, known)
                    .map(|help| format!("; {help}"))
                    .unwrap_or_default();
                return Err(format!(
                    "templates[{index}]: no tag or phrase has the symbol `{symbol}`{help}"
                ));
            }
            if template.child.is_none()
                && template
                    .equations
                    .iter()
                    .any(|equation| equation.contains("child."))
            {
                return Err(format!(
                    "templates[{index}]: an equation mentions `child`, but the template has none"
                ));
            }
        }
        Ok(())
    }
}

impl Profile {
    pub(crate) fn parse(file: &str, text: &str, pack: &Arc<Pack>) -> Result<Profile, ProfileError> {
        Profile::build(text, pack).map_err(|cause| ProfileError {
            file: file.into(),
            cause,
        })
    }

    /// The category that output trees give to a treebank label.
    pub(crate) fn category(&self, label: &str) -> Option<&str> {
        self.phrase(label).map(|phrase| phrase.category.as_str())
    }

    /// Whether a token is one that the parser never gets, such as a quote.
    pub(crate) fn ignores(&self, form: &str) -> bool {
        self.spec
            .punctuation
            .ignored
            .iter()
            .any(|mark| mark == form)
    }

    pub(crate) fn is_punctuation(&self, tag: &str) -> bool {
        let tags = &self.pack.inventory.tags;
        tags.parse(tag)
            .is_some_and(|tag| tags[tag].upos == Upos::Punct)
    }

    pub(super) fn phrase(&self, label: &str) -> Option<&PhraseSpec> {
        self.spec
            .phrases
            .iter()
            .find(|phrase| phrase.labels.iter().any(|known| known == label))
    }

    fn build(text: &str, pack: &Arc<Pack>) -> Result<Profile, String> {
        let mut spec: ProfileSpec =
            serde_yaml::from_str(text).map_err(|error| error.to_string())?;
        spec.complete(pack);
        if let Some(pair) = spec
            .punctuation
            .pairs
            .iter()
            .find(|pair| pair.chars().count() != 2)
        {
            return Err(format!("punctuation.pairs: `{pair}` is not two characters"));
        }
        if let Some(phrase) = spec
            .phrases
            .iter()
            .find(|phrase| phrase.symbols.last().is_none_or(|last| last.open))
        {
            return Err(format!(
                "phrases: the symbols of {} must end with one that is not open",
                phrase.category
            ));
        }
        let mut lines = Vec::new();
        for (name, line) in &spec.tags {
            let tag = pack
                .inventory
                .tags
                .require(name)
                .map_err(|cause| format!("tags: {cause}"))?;
            let mut words = line.split_whitespace();
            let symbol = words
                .next()
                .ok_or_else(|| format!("tags.{name}: a symbol is missing"))?;
            let setting = |text| {
                Setting::parse(text)
                    .ok_or_else(|| format!("tags.{name}: `{text}` is not `Attribute=value`"))
            };
            lines.push((
                tag,
                symbol.to_owned(),
                words.map(setting).collect::<Result<Vec<_>, _>>()?,
            ));
        }
        let of_words = lines.iter().map(|(_, symbol, _)| symbol.as_str());
        spec.check_templates(of_words.collect())?;
        let settings = lines.iter().flat_map(|(_, _, settings)| settings);
        let templates = Templates::compile(
            &spec.templates,
            settings.map(Setting::declaration).collect(),
            &pack.inventory.features,
        )?;
        let resolve = |settings: Vec<Setting>| {
            settings
                .iter()
                .filter_map(|s| s.resolve(templates.schema()))
                .collect()
        };
        let tags = lines
            .into_iter()
            .map(|(tag, symbol, settings)| (tag, (symbol, resolve(settings))))
            .collect();
        Ok(Profile {
            pack: pack.clone(),
            spec,
            templates,
            tags,
        })
    }
}
