//! Subjects that conjoined clauses share without a secondary edge to say so.

use super::tables::NodeClasses;
use super::tree::{CLAUSE, MarkedId, MarkedTree};

/// A finite conjunct without a subject has that of the nearest conjunct before it.
pub(super) fn share(tree: &mut MarkedTree, classes: &NodeClasses) {
    let nodes = tree.bottom_up();
    let is_subject = |&&id: &&MarkedId| classes.subjects.matches(&tree[id]);
    let sharing = nodes.iter().filter(is_subject);
    let supplied: Vec<MarkedId> = sharing.flat_map(|&id| tree[id].shared.clone()).collect();
    for id in nodes {
        let mut subject = None;
        for clause in tree.conjuncts(id) {
            let own = tree.find_child(clause, |child| classes.subjects.matches(child));
            let is_finite = tree[clause].label == CLAUSE
                && !tree.is_coordination(clause)
                && classes.finite.matches(tree.head_leaf(clause));
            match (own, subject) {
                (Some(at), _) => subject = Some(tree[clause].children[at]),
                (None, Some(subject)) if is_finite && !supplied.contains(&clause) => {
                    tree[subject].shared.push(clause);
                }
                _ => {}
            }
        }
    }
}
