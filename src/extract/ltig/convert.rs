//! From a marked tree to a derived tree whose auxiliary trees never wrap.

use crate::extract::marked::{ChildRole, MarkedId, MarkedTree, NodeClasses, make_traces};
use crate::extract::tag::coordination;
use crate::extract::tag::feet::{foot_of, mark_foot};

pub(super) fn convert(tree: &mut MarkedTree, classes: &NodeClasses) {
    make_traces(tree);
    coordination::nest(tree, classes, ChildRole::Argument, ChildRole::Modifier);
    let nodes = tree.bottom_up();
    for &id in &nodes {
        // A supertag has one anchor, and case would only thin out the counts.
        tree[id].case = None;
        if tree[id].role == ChildRole::Anchor {
            tree[id].role = ChildRole::Argument;
        }
    }
    for root in nodes {
        mark_foot(tree, root, |tree, foot| {
            // Stacking a left and a right auxiliary tree would make a wrapping one.
            let edge = corner(tree, root, foot);
            let lower = foot_of(tree, foot).map(|lower| corner(tree, foot, lower));
            edge.is_some() && lower.is_none_or(|lower| lower == edge)
        });
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Corner {
    Left,
    Right,
}

fn corner(tree: &MarkedTree, root: MarkedId, node: MarkedId) -> Option<Corner> {
    let reaches = |pick: fn(&[MarkedId]) -> Option<&MarkedId>| {
        std::iter::successors(Some(&root), |&&id| pick(&tree[id].children)).any(|&id| id == node)
    };
    if reaches(<[_]>::first) {
        Some(Corner::Left)
    } else {
        reaches(<[_]>::last).then_some(Corner::Right)
    }
}
