//! The frame: the complements that the head governs.

use std::fmt;

use serde::Serialize;
use smallvec::SmallVec;

use super::analysis::Analysis;
use super::grammar::Model;
use super::token::Token;
use crate::chart::{NodeId, Replay};
use crate::morphology::Case;
use crate::rules::ANY;

/// The role of an object whose case is read from its attributes.
const OBJECT: &str = "obj";

/// Something that the head governs. It is displayed as in the `frame` column, such as
/// `dat:open(jdm.)` or `in+dat:fixed(im Regen)`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Complement {
    role: &'static str,
    preposition: Option<String>,
    case: Option<String>,
    open: bool,
    text: String,
}

impl Complement {
    /// Its role in the tree, such as `acc`, `dat`, `pred`, `pp` or `clause`.
    pub fn role(&self) -> &str {
        self.role
    }

    /// The lemma of its preposition.
    pub fn preposition(&self) -> Option<&str> {
        self.preposition.as_deref()
    }

    /// Its case, or the cases that the phrase leaves possible, as in `dat|acc`.
    pub fn case(&self) -> Option<&str> {
        self.case.as_deref()
    }

    /// Whether it is a slot to be filled, and not a fixed part of the phrase.
    pub fn is_open(&self) -> bool {
        self.open
    }

    /// Its words.
    pub fn text(&self) -> &str {
        &self.text
    }
}

impl fmt::Display for Complement {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (&self.preposition, &self.case) {
            (Some(preposition), Some(case)) => write!(formatter, "{preposition}+{case}")?,
            (Some(label), None) | (None, Some(label)) => formatter.write_str(label)?,
            (None, None) => formatter.write_str(self.role)?,
        }
        write!(
            formatter,
            ":{}({})",
            if self.open { "open" } else { "fixed" },
            self.text
        )
    }
}

/// The complements in the order of the words. An open slot inside a fixed complement follows it.
pub(super) fn frame(
    model: &Model,
    analysis: &Analysis,
    replay: &Replay,
    tokens: &[Token],
) -> Vec<Complement> {
    let has_slots = tokens.iter().any(Token::is_slot);
    let mut reader = FrameReader {
        model,
        analysis,
        replay,
        tokens,
        has_slots,
        found: SmallVec::new(),
    };
    reader.collect(replay.root, Depth::Governed);
    reader.found.sort_by_key(|(first, _)| *first);
    reader
        .found
        .into_iter()
        .map(|(_, complement)| complement)
        .collect()
}

struct FrameReader<'a> {
    model: &'a Model,
    analysis: &'a Analysis,
    replay: &'a Replay,
    tokens: &'a [Token],
    has_slots: bool,
    /// Each with the position of its first word.
    found: SmallVec<[(usize, Complement); 3]>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Depth {
    /// The node's children depend on the phrase's head.
    Governed,
    /// The node is inside a dependent, where only open slots count.
    Nested,
}

impl FrameReader<'_> {
    fn collect(&mut self, node: NodeId, depth: Depth) {
        let (conventions, tree) = (&self.model.conventions, &self.replay.tree);
        let head = tree
            .head_child(node)
            .filter(|_| !conventions.fields.contains(tree[node].label));
        for &child in &tree[node].children {
            let role = tree[child]
                .role()
                .filter(|role| conventions.frame.contains(role));
            let complement = role.and_then(|role| self.complement(node, child, role));
            let is_open = complement
                .as_ref()
                .is_some_and(|(_, complement)| complement.open);
            let is_transparent = role.is_none()
                && (Some(child) == head || conventions.fields.contains(tree[child].label));
            self.found
                .extend(complement.filter(|_| is_open || depth == Depth::Governed));
            if is_transparent {
                self.collect(child, depth);
            } else if self.has_slots && !is_open {
                self.collect(child, Depth::Nested);
            }
        }
    }

    fn token(&self, position: usize) -> &Token {
        &self.tokens[self.analysis.tokens[position]]
    }

    fn complement(
        &self,
        parent: NodeId,
        node: NodeId,
        role: &'static str,
    ) -> Option<(usize, Complement)> {
        let (adpositions, tree) = (&self.model.conventions.adpositions, &self.replay.tree);
        let mut positions: SmallVec<[usize; 16]> = tree
            .descendants(node)
            .filter_map(|below| tree[below].word)
            .collect();
        positions.sort_unstable();
        let (first, last) = (*positions.first()?, *positions.last()?);
        let is_adpositional = adpositions.contains(tree[node].label);
        let adposition = tree.head_word(node).filter(|_| is_adpositional);
        let case = if is_adpositional {
            self.case(node)
        } else if adpositions.contains(tree[parent].label) {
            // The adposition has narrowed the cases of its object.
            self.case(parent)
        } else if self
            .model
            .schema()
            .names(self.model.conventions.case, ANY)
            .any(|case| case == role)
        {
            Some(role.to_owned())
        } else {
            self.case(node).filter(|_| role == OBJECT)
        };
        let mut fillers = positions
            .iter()
            .filter(|&&position| Some(position) != adposition);
        // *darauf* has no object either, but governs no case and is complete.
        let is_complete = adposition.is_some() && first == last && case.is_none();
        let complement = Complement {
            role,
            preposition: adposition.map(|position| self.token(position).lemma().to_owned()),
            case,
            open: self.token(last).is_ellipsis()
                || !is_complete && fillers.all(|&position| self.token(position).is_slot()),
            text: self.text(&positions),
        };
        Some((first, complement))
    }

    fn text(&self, positions: &[usize]) -> String {
        let words = positions
            .iter()
            .map(|&position| self.token(position).text());
        let mut text = String::with_capacity(words.clone().map(|word| word.len() + 1).sum());
        for word in words {
            text.extend([
                if text.is_empty() || word == "," {
                    ""
                } else {
                    " "
                },
                word,
            ]);
        }
        text
    }

    /// The cases of a node, unless it can have any.
    fn case(&self, node: NodeId) -> Option<String> {
        let field = self.model.conventions.case;
        let value = field.get(self.replay.attributes(node)?);
        (1..Case::all().bits().count_ones())
            .contains(&value.count_ones())
            .then(|| self.model.schema().spell(field, value))
    }
}
