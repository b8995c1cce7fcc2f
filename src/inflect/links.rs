//! The tree seen from its words: what each depends on, and as what.

use bitflags::Flags;

use crate::annotate::{Annotation, Node};
use crate::morphology::Features;

/// Topological fields whose words all depend on the verb, and not on each other.
const FIELDS: [&str; 6] = ["VF", "MF", "NF", "C", "LV", "KOORD"];

/// A word's place in the tree. The root and words outside the tree have no governor.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Link<'a> {
    pub governor: Option<usize>,
    /// The role and category of the largest phrase that the word heads.
    pub role: &'a str,
    pub category: &'a str,
    /// Those of its reading, with case, number and gender as far as that phrase settles them.
    pub features: Features,
}

/// One link for each token.
pub(crate) fn links(phrase: &Annotation) -> Vec<Link<'_>> {
    let readings = phrase.tokens().iter().map(|token| token.reading());
    let mut links: Vec<_> = readings
        .map(|reading| Link {
            features: reading.map(|reading| reading.features).unwrap_or_default(),
            ..Link::default()
        })
        .collect();
    if let Some(root) = phrase.tree() {
        link_below(root, &mut links);
    }
    links
}

/// Returns the node's head word.
fn link_below<'a>(node: &'a Node, links: &mut [Link<'a>]) -> Option<usize> {
    let children = node.children();
    let head_child = children.iter().position(|child| child.is_head).unwrap_or(0);
    let head = match node.token() {
        Some(token) => token,
        None => link_below(children.get(head_child)?, links)?,
    };
    settle(&mut links[head].features, &node.attributes);
    for (_, child) in children.iter().enumerate().filter(|c| c.0 != head_child) {
        link_to(head, child, links);
    }
    Some(head)
}

fn link_to<'a>(governor: usize, node: &'a Node, links: &mut [Link<'a>]) {
    if FIELDS.contains(&node.label()) {
        for child in node.children() {
            link_to(governor, child, links);
        }
    } else if let Some(word) = link_below(node, links) {
        links[word] = Link {
            governor: Some(governor),
            role: node.role().unwrap_or(""),
            category: node.label(),
            ..links[word]
        };
    }
}

fn settle(features: &mut Features, attributes: &str) {
    for (name, values) in attributes.split(' ').filter_map(|a| a.split_once('=')) {
        match name {
            "C" => narrow(&mut features.case, values),
            "Num" => narrow(&mut features.number, values),
            "Gen" => narrow(&mut features.gender, values),
            _ => {}
        }
    }
}

/// Rules spell these values as the flags are named, but in lower case.
fn narrow<T: Flags + Copy>(set: &mut T, values: &str) {
    let is_named = |name: &str| values.split('|').any(|v| v.eq_ignore_ascii_case(name));
    let named = set.iter_names().filter(|(name, _)| is_named(name));
    if let Some(shared) = named.map(|(_, value)| value).reduce(T::union) {
        *set = shared;
    }
}
