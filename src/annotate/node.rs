//! The syntax tree of an annotation.

use serde::Serialize;

use super::compiled::CompiledGrammar;
use crate::chart::{NodeId, Replay};

/// A phrase, a topological field or a word in a syntax tree.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Node {
    label: &'static str,
    #[serde(skip_serializing_if = "Option::is_none")]
    role: Option<&'static str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    token: Option<usize>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    children: Vec<Node>,
    /// It carries its parent's head, whatever its role.
    #[serde(skip)]
    pub(crate) is_head: bool,
    /// It is one of the `@fields`.
    #[serde(skip)]
    pub(crate) is_field: bool,
    /// Its case as rules spell it, if it has just one.
    #[serde(skip)]
    pub(crate) case: Option<&'static str>,
}

impl Node {
    /// `tokens` gives the token at each position of the parse.
    pub(crate) fn of(grammar: &CompiledGrammar, tokens: &[usize], replay: &Replay) -> Node {
        Node::build(grammar, tokens, replay, replay.root, false)
    }

    fn build(
        grammar: &CompiledGrammar,
        tokens: &[usize],
        replay: &Replay,
        id: NodeId,
        is_head: bool,
    ) -> Node {
        let (node, head) = (&replay.tree[id], replay.tree.head_child(id));
        Node {
            label: node.label,
            role: node.role(),
            token: node.word().map(|position| tokens[position]),
            children: replay
                .tree
                .children(id)
                .map(|child| Node::build(grammar, tokens, replay, child, Some(child) == head))
                .collect(),
            is_head,
            is_field: grammar.conventions.fields.contains(node.label),
            case: replay
                .attributes(id)
                .and_then(|attributes| only_case(grammar, attributes)),
        }
    }

    /// Whether two trees differ in attributes at most.
    pub(crate) fn has_shape_of(&self, other: &Node) -> bool {
        (self.label, self.role, self.token, self.children.len())
            == (other.label, other.role, other.token, other.children.len())
            && self
                .children
                .iter()
                .zip(&other.children)
                .all(|(own, other)| own.has_shape_of(other))
    }

    /// The category, such as `NP` or `MF`, or a word's part of speech.
    pub fn label(&self) -> &str {
        self.label
    }

    /// What it is to its parent, such as `head`, `det` or `acc`.
    pub fn role(&self) -> Option<&str> {
        self.role
    }

    /// For a word, its index in [`Annotation::tokens`](super::Annotation::tokens).
    pub fn token(&self) -> Option<usize> {
        self.token
    }

    /// The nodes below it. Their words need not be adjacent.
    pub fn children(&self) -> &[Node] {
        &self.children
    }
}

fn only_case(grammar: &CompiledGrammar, attributes: &[u64]) -> Option<&'static str> {
    let field = grammar.conventions.case?;
    let value = field.get(attributes);
    grammar
        .schema()
        .names(field, value)
        .next()
        .filter(|_| value.count_ones() == 1)
}
