//! A sentence as words that hang from words, with the pack's tags.

use crate::morphology::{Inventory, TagInfo, Upos};
use crate::treebank::fault::Fault;
use crate::treebank::tree::{Tree, TreeNode};

pub(super) struct ArcWord<'a> {
    pub tag: &'static str,
    pub upos: Upos,
    pub is_finite: bool,
    pub governor: Option<usize>,
    pub relation: &'a str,
}

/// One for each word. Punctuation hangs from nothing, and nothing hangs from it.
pub(super) struct Arcs<'a>(pub Vec<ArcWord<'a>>);

impl<'a> Arcs<'a> {
    pub(super) fn of(tree: &'a Tree, inventory: &Inventory) -> Result<Arcs<'a>, Fault> {
        let is_word = |&id: &usize| !tree.nodes[id].label.starts_with("PUNCT/");
        let mut words = Vec::new();
        for (id, node) in tree.nodes.iter().enumerate() {
            let features = node
                .word
                .as_ref()
                .and_then(|word| word.morph.as_deref())
                .unwrap_or("");
            let (upos, tag) = tag_of(node, features, inventory)
                .ok_or_else(|| Fault::UnmappedTag(node.label.clone()))?;
            words.push(ArcWord {
                tag: tag.name,
                upos,
                is_finite: features.contains("VerbForm=Fin"),
                governor: tree
                    .path_to_root(id)
                    .skip(1)
                    .find(is_word)
                    .filter(|_| is_word(&id)),
                relation: relation(&node.edge),
            });
        }
        Ok(Arcs(words))
    }

    /// In the order of the sentence.
    pub(super) fn dependents(&self, word: usize) -> Vec<usize> {
        (0..self.0.len())
            .filter(|&at| self.0[at].governor == Some(word))
            .collect()
    }

    pub(super) fn dependent(&self, word: usize, relations: &[&str]) -> Option<usize> {
        self.0
            .iter()
            .position(|other| other.governor == Some(word) && relations.contains(&other.relation))
    }

    /// Hangs each word from ever higher ones, until only its governor's words stand between them.
    pub(super) fn lift_crossing(&mut self) {
        while let Some(word) = (0..self.0.len())
            .filter(|&word| self.crosses(word))
            .min_by_key(|&word| self.length(word))
        {
            self.0[word].governor = self.0[word]
                .governor
                .and_then(|above| self.0[above].governor);
        }
    }

    fn length(&self, word: usize) -> usize {
        self.0[word]
            .governor
            .map_or(0, |governor| governor.abs_diff(word))
    }

    fn crosses(&self, word: usize) -> bool {
        let Some(governor) = self.0[word].governor else {
            return false;
        };
        let mut between = governor.min(word) + 1..governor.max(word);
        between.any(|at| self.0[at].upos != Upos::Punct && !self.is_below(at, governor))
    }

    fn is_below(&self, word: usize, other: usize) -> bool {
        std::iter::successors(Some(word), |&at| self.0[at].governor).any(|at| at == other)
    }
}

/// The pack's tag that the treebank names, as `UPOS/XPOS` or `XPOS`, or else the one with the word's part of speech that
/// implies most of its features and no others.
fn tag_of<'a>(
    node: &TreeNode,
    features: &str,
    inventory: &'a Inventory,
) -> Option<(Upos, &'a TagInfo)> {
    let (universal, own) = node.label.split_once('/')?;
    let upos = Upos::parse(universal.split('+').next()?)?;
    let named = inventory.tags.parse(&node.label);
    if let Some(tag) = named.or_else(|| inventory.tags.parse(own)) {
        return Some((upos, &inventory.tags[tag]));
    }
    let features = inventory.features.read_ud(features);
    let candidates = inventory
        .tags
        .iter()
        .map(|(_, tag)| tag)
        .filter(|tag| tag.upos == upos);
    let best = candidates.min_by_key(|tag| {
        (
            !features.contains(tag.implied),
            std::cmp::Reverse((tag.implied & features).count()),
        )
    });
    Some((upos, best?))
}

/// A relation without its subtype, unless that is what matters.
fn relation(edge: &str) -> &str {
    match edge {
        "nmod:poss" => "poss",
        "compound:prt" => "prt",
        "acl:relcl" => "relcl",
        "expl:pv" => "refl",
        _ => edge.split(':').next().unwrap_or(edge),
    }
}
