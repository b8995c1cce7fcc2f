//! The tree seen from its words: what each depends on, and as what.

use super::annotation::{Annotation, Parse};
use crate::chart::NodeId;
use crate::morphology::Features;

/// A word's place in the tree. The root and words outside the tree have no governor.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Link {
    pub governor: Option<usize>,
    /// The role and category of the largest phrase that the word heads.
    pub role: &'static str,
    pub category: &'static str,
    /// Those of its reading, with the agreeing ones as far as that phrase settles them.
    pub features: Features,
}

/// One link for each token.
pub(crate) fn links(phrase: &Annotation) -> Vec<Link> {
    let mut links = vec![Link::default(); phrase.tokens().len()];
    for (link, token) in links.iter_mut().zip(phrase.tokens()) {
        link.features = token
            .reading()
            .map(|reading| reading.features)
            .unwrap_or_default();
    }
    if let Some(parse) = &phrase.parse {
        link_below(parse, parse.replay.root, &mut links);
    }
    links
}

/// Returns the node's head token.
fn link_below(parse: &Parse, node: NodeId, links: &mut [Link]) -> Option<usize> {
    let (grammar, tree) = (&parse.grammar, &parse.replay.tree);
    let head_child = tree.head_child(node);
    let head = match tree[node].word() {
        Some(position) => parse.analysis.tokens[position],
        None => link_below(parse, head_child?, links)?,
    };
    if let Some(attributes) = parse.replay.attributes(node) {
        let settled = grammar.features_of(attributes) & grammar.pack.agreement.attributes;
        links[head].features = grammar.layout().narrow(links[head].features, settled);
    }
    for child in tree
        .children(node)
        .filter(|&child| Some(child) != head_child)
    {
        link_to(parse, head, child, links);
    }
    Some(head)
}

fn link_to(parse: &Parse, governor: usize, node: NodeId, links: &mut [Link]) {
    let tree = &parse.replay.tree;
    // The members of a field depend on the verb, but a cluster of verbs has a head of its own.
    if parse.grammar.conventions.fields.contains(tree[node].label) && !is_verb_cluster(parse, node)
    {
        for child in tree.children(node) {
            link_to(parse, governor, child, links);
        }
    } else if let Some(word) = link_below(parse, node, links) {
        let (role, category) = (tree[node].role().unwrap_or(""), tree[node].label);
        links[word] = Link {
            governor: Some(governor),
            role,
            category,
            ..links[word]
        };
    }
}

fn is_verb_cluster(parse: &Parse, field: NodeId) -> bool {
    let (tree, tags) = (&parse.replay.tree, parse.grammar.tags());
    let head = tree
        .head_child(field)
        .filter(|&head| tree[head].word().is_some());
    head.and_then(|head| tags.parse(tree[head].label))
        .is_some_and(|tag| tags[tag].upos.is_verb())
}
