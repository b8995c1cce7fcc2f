//! Finds the recursion that auxiliary trees factor out.

use crate::extract::marked::{ChildRole, MarkedId, MarkedTree};

/// The foot of the auxiliary tree that has this root.
pub(crate) fn foot_of(tree: &MarkedTree, root: MarkedId) -> Option<MarkedId> {
    let mut path = tree.head_path(root).enumerate();
    path.find_map(|(depth, id)| tree.child_with(id, ChildRole::Foot(depth)))
}

/// Makes a foot of the highest argument along the head path that has the root's category and
/// passes the test. Lower roots must have had their turn, since auxiliary trees cannot overlap.
pub(crate) fn mark_foot(
    tree: &mut MarkedTree,
    root: MarkedId,
    test: impl Fn(&MarkedTree, MarkedId) -> bool,
) {
    let fits = |&child: &MarkedId| {
        let (node, root) = (&tree[child], &tree[root]);
        let is_recursive = (&node.label, node.case) == (&root.label, root.case);
        node.role == ChildRole::Argument && is_recursive && test(tree, child)
    };
    let free = tree
        .head_path(root)
        .take_while(|&id| foot_of(tree, id).is_none());
    let found = free
        .enumerate()
        .find_map(|(depth, id)| Some((depth, tree[id].children.iter().copied().find(fits)?)));
    if let Some((depth, foot)) = found {
        tree[foot].role = ChildRole::Foot(depth);
    }
}
