//! Finds the recursion that auxiliary trees factor out.

use crate::extract::marked::{NodeId, Role, Tree};

/// The foot of the auxiliary tree that has this root.
pub(crate) fn foot_of(tree: &Tree, root: NodeId) -> Option<NodeId> {
    let mut path = tree.head_path(root).enumerate();
    path.find_map(|(depth, id)| tree.child_with(id, Role::Foot(depth)))
}

/// Makes a foot of the highest argument along the head path that has the root's category and
/// passes the test. Lower roots must have had their turn, since auxiliary trees cannot overlap.
pub(crate) fn mark_foot(tree: &mut Tree, root: NodeId, test: impl Fn(&Tree, NodeId) -> bool) {
    let fits = |&child: &NodeId| {
        let (node, root) = (&tree[child], &tree[root]);
        let is_recursive = (&node.label, node.case) == (&root.label, root.case);
        node.role == Role::Argument && is_recursive && test(tree, child)
    };
    let free = tree
        .head_path(root)
        .take_while(|&id| foot_of(tree, id).is_none());
    let found = free
        .enumerate()
        .find_map(|(depth, id)| Some((depth, tree[id].children.iter().copied().find(fits)?)));
    if let Some((depth, foot)) = found {
        tree[foot].role = Role::Foot(depth);
    }
}
