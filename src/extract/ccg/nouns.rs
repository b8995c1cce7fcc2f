//! The noun level inside noun phrases.

use super::tree::Analysis;
use crate::extract::marked::{DETERMINER_PHRASE, NOUN_PHRASE, Node, NodeId, Role};

pub(super) const NOUN: &str = "N";

impl Analysis<'_> {
    /// Groups the noun with what precedes it and with its arguments. A determiner takes that
    /// group as its argument, and what follows modifies the whole phrase.
    pub(super) fn insert_noun(&mut self, id: NodeId) {
        let tree = &mut self.tree;
        let is_plain = tree[id].label == NOUN_PHRASE && !tree.is_coordination(id);
        let Some(head) = tree.head_index(id).filter(|_| is_plain) else {
            return;
        };
        let is_bound = |node: &Node| node.role != Role::Modifier && node.origin.is_none();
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
        let last = tree[id]
            .children
            .iter()
            .rposition(|&it| is_bound(&tree[it]))
            .unwrap_or(head);
        let (first, role) = determiner.map_or((0, Role::Head), |at| (at + 1, Role::Argument));
        let noun = tree.group(id, first..last + 1, Node::new(NOUN, role));
        if let Some(at) = determiner {
            let determiner = tree[id].children[at];
            tree[determiner].role = Role::Head;
        }
        self.redirect_gaps(id, noun);
    }
}
