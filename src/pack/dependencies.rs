//! What writing Universal Dependencies needs to know beyond each tag's part of speech.

use std::collections::BTreeMap;

use serde::Deserialize;

use super::error::{At, Misfit};
use crate::morphology::WordList;
use crate::morphology::{Tag, TagSet, Upos};
use crate::rules::label;

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct WrittenDependencies {
    relations: BTreeMap<String, WordList>,
    marked_infinitives: WordList,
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
    /// Infinitives that hold their marker.
    pub marked_infinitives: Vec<Tag>,
    pub copulas: WordList,
    pub passive_auxiliaries: WordList,
    /// The conjunctions that begin a complement and no adverbial clause.
    pub complementisers: WordList,
    pub contraction: Option<Contraction>,
    pub notation: NotationTags,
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
        let contraction = match self.contraction {
            Some(written) => Some(Contraction {
                tag: tag(&written.tag)?,
                adposition: tag(&written.adposition)?,
                article: tag(&written.article)?,
                lemma: written.lemma,
            }),
            None => None,
        };
        Ok(Dependencies {
            relations,
            marked_infinitives: self
                .marked_infinitives
                .iter()
                .map(tag)
                .collect::<Result<_, _>>()?,
            copulas: self.copulas,
            passive_auxiliaries: self.passive_auxiliaries,
            complementisers: self.complementisers,
            contraction,
            notation: self.notation.unwrap_or_default(),
        })
    }
}
