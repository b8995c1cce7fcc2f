//! The tree that a derivation is read from.

use foldhash::HashMap;

use crate::extract::marked::{MarkedId, MarkedTree, Tables};

/// A tree with the levels that CCG needs and TIGER lacks.
pub(super) struct CcgTree<'a> {
    pub tree: MarkedTree,
    pub tables: &'a Tables,
    pub clauses: HashMap<MarkedId, ClauseKind>,
    /// The arguments that stand outside the phrase of their head.
    pub moved: Vec<MarkedId>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum ClauseKind {
    /// A fronted phrase and a verb-first clause.
    Main,
    VerbFirst,
    VerbLast,
    /// A complementiser or relative phrase, as the head, and a verb-last clause.
    Embedded,
}

impl ClauseKind {
    pub(super) fn feature(self) -> &'static str {
        ["dcl", "v1", "vlast", "emb"][self as usize]
    }
}

impl CcgTree<'_> {
    /// Hands the gaps of a phrase to the new phrase that now holds its head.
    pub(super) fn redirect_gaps(&mut self, old: MarkedId, new: MarkedId) {
        for id in self.tree.bottom_up() {
            let node = &mut self.tree[id];
            for owner in node.origin.iter_mut().chain(&mut node.shared) {
                if *owner == old {
                    *owner = new;
                }
            }
        }
    }
}
