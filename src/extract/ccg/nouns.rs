//! The noun level inside noun phrases.

use super::tree::CcgTree;
use crate::extract::marked::{ChildRole, DETERMINER_PHRASE, MarkedId, MarkedNode, NOUN_PHRASE};

pub(super) const NOUN: &str = "N";

impl CcgTree<'_> {
    /// Groups the noun with what precedes it and with its arguments. A determiner takes that
    /// group as its argument, and what follows modifies the whole phrase. If that is itself a
    /// modifier, what follows joins the noun, or categories would double with every genitive.
    pub(super) fn insert_noun(&mut self, id: MarkedId) {
        let tree = &mut self.tree;
        let is_plain = tree[id].label == NOUN_PHRASE && !tree.is_coordination(id);
        let Some(head) = tree.head_index(id).filter(|_| is_plain) else {
            return;
        };
        let is_bound =
            |node: &MarkedNode| node.role != ChildRole::Modifier && node.origin.is_none();
        let determiner = tree
            .find_child(id, |child| {
                is_bound(child) && child.label == DETERMINER_PHRASE
            })
            .filter(|&at| at < head);
        let noun = &tree[tree[id].children[head]];
        if determiner.is_none()
            && (noun.label == NOUN_PHRASE || self.tables.classes.pronouns.matches(noun))
        {
            return;
        }
        let takes_all =
            determiner.is_some() && tree[id].role == ChildRole::Modifier && id != tree.root;
        let is_inside = |node: &MarkedNode| {
            is_bound(node) || takes_all && node.origin.is_none() && node.word.is_none()
        };
        let last = tree[id]
            .children
            .iter()
            .rposition(|&it| is_inside(&tree[it]))
            .unwrap_or(head);
        let (first, role) =
            determiner.map_or((0, ChildRole::Head), |at| (at + 1, ChildRole::Argument));
        let noun = tree.group(id, first..last + 1, MarkedNode::new(NOUN, role));
        if let Some(at) = determiner {
            let determiner = tree[id].children[at];
            tree[determiner].role = ChildRole::Head;
        }
        self.redirect_gaps(id, noun);
    }
}
