//! What writing Universal Dependencies needs to know beyond each tag's part of speech.

use std::collections::BTreeMap;

use serde::Deserialize;

use super::error::{At, Misfit};
use crate::morphology::WordList;
use crate::morphology::{Tag, TagSet, Upos};
use crate::order::Order;
use crate::rules::label;

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct WrittenDependencies {
    relations: BTreeMap<String, WordList>,
    renamed: BTreeMap<String, String>,
    marked_infinitives: WordList,
    articles: WordList,
    auxiliaries: WordList,
    features: BTreeMap<String, WordList>,
    added: BTreeMap<String, WordList>,
    copulas: WordList,
    passive_auxiliaries: WordList,
    complementisers: WordList,
    contraction: Option<WrittenContraction>,
    notation: Option<NotationTags>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct WrittenContraction {
    tag: String,
    adposition: String,
    article: String,
    lemma: String,
}

/// The tags of labels, brackets and other notation.
#[derive(Debug, Default, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct NotationTags {
    pub word: String,
    pub sign: String,
}

#[derive(Debug)]
pub(crate) struct Dependencies {
    /// For each tag, the relation that it has by itself, or nothing.
    relations: Vec<&'static str>,
    /// The relations that the language's treebanks call otherwise.
    renamed: BTreeMap<String, &'static str>,
    /// Infinitives that hold their marker.
    pub marked_infinitives: Vec<Tag>,
    pub articles: WordList,
    /// The lemmas that may be auxiliaries. If none is listed, all may.
    auxiliaries: WordList,
    /// By part of speech, the features that the language's guidelines allow.
    features: BTreeMap<String, WordList>,
    added: Vec<AddedFeature>,
    pub copulas: WordList,
    pub passive_auxiliaries: WordList,
    /// The conjunctions that begin a complement and no adverbial clause.
    pub complementisers: WordList,
    pub contraction: Option<Contraction>,
    pub notation: NotationTags,
}

/// A feature such as `PronType=Art`, which the pack itself has no use for.
#[derive(Debug)]
struct AddedFeature {
    feature: String,
    tag: Tag,
    lemma: Option<String>,
}

/// An adposition that is written as one word with an article.
#[derive(Debug)]
pub(crate) struct Contraction {
    pub tag: Tag,
    pub adposition: Tag,
    pub article: Tag,
    pub lemma: String,
}

impl Dependencies {
    pub(crate) fn relation_of(&self, tag: Tag) -> &'static str {
        self.relations[tag.index()]
    }

    pub(crate) fn own_name(&self, relation: &'static str) -> &'static str {
        self.renamed.get(relation).copied().unwrap_or(relation)
    }

    pub(crate) fn may_be_auxiliary(&self, lemma: &str) -> bool {
        self.auxiliaries.is_empty() || self.auxiliaries.has(lemma)
    }

    /// The features of a word beyond those of its reading. Those for its lemma come first.
    pub(crate) fn added_features(&self, tag: Tag, lemma: &str) -> impl Iterator<Item = &str> {
        let fitting = self.added.iter().filter(move |added| {
            added.tag == tag && added.lemma.as_ref().is_none_or(|own| own == lemma)
        });
        fitting.map(|added| added.feature.as_str())
    }

    /// Whether a part of speech may have a feature such as `Case=Nom`.
    pub(crate) fn allows(&self, upos: Upos, feature: &str) -> bool {
        let name = feature.split('=').next().unwrap_or(feature);
        let allowed = self.features.get(upos.name());
        self.features.is_empty() || allowed.is_some_and(|list| list.has(name) || list.has(feature))
    }
}

impl WrittenDependencies {
    pub(super) fn resolve(self, tags: &TagSet) -> Result<Dependencies, Misfit> {
        let tag = |name: &String| tags.require(name).at(&["dependencies", name]);
        let has_cases = self.relations.contains_key("case");
        let usual = |upos| {
            if upos == Upos::Adp && !has_cases {
                "case"
            } else {
                ""
            }
        };
        let mut relations: Vec<_> = tags.iter().map(|(_, info)| usual(info.upos)).collect();
        for (relation, names) in &self.relations {
            for name in names.iter() {
                relations[tag(name)?.index()] = label(relation);
            }
        }
        let mut added = Vec::new();
        for (feature, words) in &self.added {
            for word in words.iter() {
                let (name, lemma) = word.split_once('/').unwrap_or((word, ""));
                added.push(AddedFeature {
                    feature: feature.clone(),
                    tag: tag(&name.into())?,
                    lemma: (!lemma.is_empty()).then(|| lemma.into()),
                });
            }
        }
        added.order_by_key(|added| added.lemma.is_none());
        if let Some(name) = self
            .features
            .keys()
            .find(|name| Upos::parse(name).is_none())
        {
            return Err(format!("`{name}` is no part of speech of UD")).at(&[
                "dependencies",
                "features",
                name,
            ]);
        }
        let contraction = match self.contraction {
            Some(written) => Some(Contraction {
                tag: tag(&written.tag)?,
                adposition: tag(&written.adposition)?,
                article: tag(&written.article)?,
                lemma: written.lemma,
            }),
            None => None,
        };
        let renamed = self
            .renamed
            .into_iter()
            .map(|(usual, own)| (usual, label(&own)));
        Ok(Dependencies {
            relations,
            renamed: renamed.collect(),
            marked_infinitives: self
                .marked_infinitives
                .iter()
                .map(tag)
                .collect::<Result<_, _>>()?,
            articles: self.articles,
            auxiliaries: self.auxiliaries,
            features: self.features,
            added,
            copulas: self.copulas,
            passive_auxiliaries: self.passive_auxiliaries,
            complementisers: self.complementisers,
            contraction,
            notation: self.notation.unwrap_or_default(),
        })
    }
}
