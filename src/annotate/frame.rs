//! The frame: the complements that the head governs.

use std::fmt;

use serde::Serialize;
use smallvec::SmallVec;

use super::analysis::Analysis;
use super::grammar::Model;
use super::token::Token;
use crate::chart::{NodeId, Replay};
use crate::rules::{ANY, UNSET};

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
    let reader = FrameReader {
        model,
        analysis,
        replay,
        tokens,
    };
    let mut found = Vec::new();
    reader.collect(replay.root, false, &mut found);
    found.sort_by_key(|(first, _)| *first);
    found
        .into_iter()
        .map(|(_, complement)| complement)
        .collect()
}

struct FrameReader<'a> {
    model: &'a Model,
    analysis: &'a Analysis,
    replay: &'a Replay,
    tokens: &'a [Token],
}

impl FrameReader<'_> {
    fn collect(&self, node: NodeId, only_open: bool, found: &mut Vec<(usize, Complement)>) {
        let (conventions, tree) = (&self.model.conventions, &self.replay.tree);
        let head = tree.head_child(node).filter(|_| {
            !conventions
                .fields
                .iter()
                .any(|field| field == tree[node].label)
        });
        for &child in &tree[node].children {
            let role = tree[child]
                .role()
                .filter(|role| conventions.frame.iter().any(|known| known == role));
            let complement = role.and_then(|role| self.complement(node, child, role));
            let is_open = complement
                .as_ref()
                .is_some_and(|(_, complement)| complement.open);
            let is_governor = complement.is_none()
                && (Some(child) == head
                    || conventions
                        .fields
                        .iter()
                        .any(|field| field == tree[child].label));
            found.extend(complement.filter(|_| is_open || !only_open));
            if !is_open && (is_governor && !only_open || self.holds_slot(child)) {
                self.collect(child, only_open || !is_governor, found);
            }
        }
    }

    fn token(&self, position: usize) -> &Token {
        &self.tokens[self.analysis.tokens[position]]
    }

    fn is_slot(&self, node: NodeId) -> bool {
        self.replay.tree[node]
            .word
            .is_some_and(|position| self.token(position).is_slot())
    }

    fn holds_slot(&self, node: NodeId) -> bool {
        self.replay
            .tree
            .descendants(node)
            .any(|below| self.is_slot(below))
    }

    fn complement(
        &self,
        parent: NodeId,
        node: NodeId,
        role: &'static str,
    ) -> Option<(usize, Complement)> {
        let (conventions, tree) = (&self.model.conventions, &self.replay.tree);
        let is_adpositional = |node: NodeId| {
            conventions
                .adpositions
                .iter()
                .any(|label| label == tree[node].label)
        };
        let mut positions: SmallVec<[usize; 16]> = tree
            .descendants(node)
            .filter_map(|below| tree[below].word)
            .collect();
        positions.sort_unstable();
        let (first, last) = (
            self.token(*positions.first()?),
            self.token(*positions.last()?),
        );
        let adposition = is_adpositional(node)
            .then(|| tree.head_word(node))
            .flatten();
        let mut fillers = positions
            .iter()
            .filter(|&&position| Some(position) != adposition)
            .map(|&position| self.token(position));
        let is_pro_form = positions.len() == 1
            && first
                .reading()
                .is_some_and(|reading| reading.features.case.is_empty());
        // An adposition has narrowed the case of its object; elsewhere the role may name it.
        let case_bearer = if is_adpositional(parent) && !is_adpositional(node) {
            parent
        } else {
            node
        };
        let case = match self.model.schema().value(conventions.case, [role]) & !1 {
            UNSET if is_adpositional(case_bearer) || role == "obj" => self.case(case_bearer),
            UNSET => None,
            _ => Some(role.to_owned()),
        };
        let text = positions
            .iter()
            .map(|&position| self.token(position).text());
        let complement = Complement {
            role,
            preposition: adposition.map(|position| self.token(position).lemma().to_owned()),
            case,
            open: last.is_ellipsis()
                || !(is_pro_form && adposition.is_some()) && fillers.all(Token::is_slot),
            text: text.fold(String::new(), |all, word| {
                if all.is_empty() || word == "," {
                    all + word
                } else {
                    all + " " + word
                }
            }),
        };
        Some((positions[0], complement))
    }

    fn case(&self, node: NodeId) -> Option<String> {
        let field = self.model.conventions.case;
        let value = field.get(self.replay.attributes(node)?);
        (value != UNSET && value != ANY && value.count_ones() < 4)
            .then(|| self.model.schema().spell(field, value))
    }
}
