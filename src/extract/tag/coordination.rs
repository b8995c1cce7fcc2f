//! Turns a flat coordination into recursion: each conjunction adds one conjunct to those before.

use crate::extract::marked::{Classes, Node, NodeId, Role, Tree};

/// Afterwards the conjunction is the head of each level, and the conjuncts before it have the
/// role `first`. Further parts of a conjunction (*sowohl … als auch*) get the role `partner`.
pub(crate) fn nest(tree: &mut Tree, classes: &Classes, first: Role, partner: Role) {
    for id in tree.bottom_up() {
        while let Some(next) = tree.find_child(id, |child| child.role == Role::Conjunct) {
            let start = tree.head_index(id).unwrap_or(0);
            let level = tree[id].children[start..=next].to_vec();
            join(tree, &level, classes, first, partner);
            if tree.is_coordination(id) {
                let node = Node {
                    case: tree[id].case,
                    ..Node::new(&tree[id].label, Role::Head)
                };
                tree.group(id, start..next + 1, node);
            }
        }
        while let Some(leading) = tree.child_with(id, Role::Coordinator) {
            tree[leading].role = partner;
        }
    }
}

/// Without a conjunction a comma is the head, and without that the new conjunct.
fn join(tree: &mut Tree, level: &[NodeId], classes: &Classes, first: Role, partner: Role) {
    let [earlier, between @ .., conjunct] = level else {
        return;
    };
    let find = |test: &dyn Fn(&Node) -> bool| between.iter().find(|&&id| test(&tree[id]));
    let head = find(&|node| node.role == Role::Coordinator)
        .or_else(|| find(&|node| classes.separators.matches(node)))
        .unwrap_or(conjunct);
    for &id in between {
        if tree[id].role == Role::Coordinator {
            tree[id].role = partner;
        }
    }
    tree[*earlier].role = first;
    tree[*conjunct].role = Role::Argument;
    tree[*head].role = Role::Head;
}
