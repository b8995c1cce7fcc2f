//! Turns a flat coordination into recursion: each conjunction adds one conjunct to those before.

use crate::extract::marked::{ChildRole, MarkedId, MarkedNode, MarkedTree, NodeClasses};

/// Afterwards the conjunction is the head of each level, and the conjuncts before it have the
/// role `first`. Further parts of a conjunction (*sowohl … als auch*) get the role `partner`.
pub(crate) fn nest(
    tree: &mut MarkedTree,
    classes: &NodeClasses,
    first: ChildRole,
    partner: ChildRole,
) {
    for id in tree.bottom_up() {
        while let Some(next) = tree.find_child(id, |child| child.role == ChildRole::Conjunct) {
            let start = tree.head_index(id).unwrap_or(0);
            let level = tree[id].children[start..=next].to_vec();
            join(tree, &level, classes, first, partner);
            if tree.is_coordination(id) {
                let node = MarkedNode {
                    case: tree[id].case,
                    ..MarkedNode::new(&tree[id].label, ChildRole::Head)
                };
                tree.group(id, start..next + 1, node);
            }
        }
        while let Some(leading) = tree.child_with(id, ChildRole::Coordinator) {
            tree[leading].role = partner;
        }
    }
}

/// Without a conjunction a comma is the head, and without that the new conjunct.
fn join(
    tree: &mut MarkedTree,
    level: &[MarkedId],
    classes: &NodeClasses,
    first: ChildRole,
    partner: ChildRole,
) {
    let [earlier, between @ .., conjunct] = level else {
        return;
    };
    let find = |test: &dyn Fn(&MarkedNode) -> bool| between.iter().find(|&&id| test(&tree[id]));
    let head = find(&|node| node.role == ChildRole::Coordinator)
        .or_else(|| find(&|node| classes.separators.matches(node)))
        .unwrap_or(conjunct);
    for &id in between {
        if tree[id].role == ChildRole::Coordinator {
            tree[id].role = partner;
        }
    }
    tree[*earlier].role = first;
    tree[*conjunct].role = ChildRole::Argument;
    tree[*head].role = ChildRole::Head;
}
