//! Lifts what conjuncts share out of the coordination, so that each conjunct has the same gap.

use std::ops::RangeInclusive;

use crate::extract::marked::{ChildRole, MarkedId, MarkedNode, MarkedTree, NodeClasses};
use crate::extract::obstacle::Obstacle;

pub(super) fn lift(tree: &mut MarkedTree, classes: &NodeClasses) -> Result<(), Obstacle> {
    for id in tree.bottom_up() {
        tree[id].shared = tree[id]
            .shared
            .iter()
            .copied()
            .filter(|&it| tree[it].is_verbal())
            .collect();
    }
    for id in tree.bottom_up() {
        if tree[id].is_verbal() {
            lift_from(tree, id, classes);
        }
    }
    for id in tree.bottom_up() {
        // A subject may stay inside, since the conjunction can bind its gap.
        if !stands_above_sharers(tree, id) && !classes.subjects.matches(&tree[id]) {
            return Err(Obstacle::SharedInside);
        }
    }
    Ok(())
}

fn stands_above_sharers(tree: &MarkedTree, id: MarkedId) -> bool {
    let sharers = &tree[id].shared;
    match tree[id].parent {
        Some(parent) => sharers.iter().all(|&it| tree.dominates(parent, it)),
        None => sharers.is_empty(),
    }
}

/// Something at the edge of one conjunct that belongs to its neighbours too.
struct Shared {
    conjuncts: RangeInclusive<usize>,
    owner: MarkedId,
    /// The owner's children from its edge up to the shared one.
    lifted: RangeInclusive<usize>,
}

impl Shared {
    /// Whether all that would be lifted is a modifier or itself shared.
    fn can_leave(&self, tree: &MarkedTree) -> bool {
        tree[self.owner].children[self.lifted.clone()]
            .iter()
            .all(|&child| tree[child].role == ChildRole::Modifier || !tree[child].shared.is_empty())
    }
}

fn lift_from(tree: &mut MarkedTree, id: MarkedId, classes: &NodeClasses) {
    while tree.is_coordination(id) {
        let conjuncts = tree.conjuncts(id);
        let Some(shared) = (0..conjuncts.len()).find_map(|at| find(tree, &conjuncts, at, classes))
        else {
            return;
        };
        let first = conjuncts[*shared.conjuncts.start()];
        let last = conjuncts[*shared.conjuncts.end()];
        let range = place(tree, id, first)..place(tree, id, last) + 1;
        let label = tree[id].label.clone();
        let role = std::mem::replace(&mut tree[first].role, ChildRole::Head);
        let upper = if shared.conjuncts.count() == conjuncts.len() {
            tree.group(id, range, MarkedNode::new(&label, ChildRole::Head));
            id
        } else {
            let upper = tree.group(id, range, MarkedNode::new(&label, role));
            tree.project(upper, &label);
            upper
        };
        let lifted: Vec<MarkedId> = tree[shared.owner].children.drain(shared.lifted).collect();
        let at = tree.head_index(upper).unwrap_or(0) + usize::from(shared.owner == last);
        for &child in lifted.iter().rev() {
            if tree[child].role == ChildRole::Argument {
                tree[child].origin.get_or_insert(shared.owner);
            }
            tree.insert_child(upper, at, child);
        }
        if let Some(inner) = tree.child_with(upper, ChildRole::Head) {
            lift_from(tree, inner, classes);
        }
    }
}

fn place(tree: &MarkedTree, parent: MarkedId, child: MarkedId) -> usize {
    let children = &tree[parent].children;
    children.iter().position(|&it| it == child).unwrap_or(0)
}

/// What can be lifted out of the conjunct at `at`.
fn find(
    tree: &MarkedTree,
    conjuncts: &[MarkedId],
    at: usize,
    classes: &NodeClasses,
) -> Option<Shared> {
    at_left_edge(tree, conjuncts, at)
        .or_else(|| at_right_edge(tree, conjuncts, at))
        .or_else(|| shared_complementiser(tree, conjuncts, at, classes))
}

/// A child before the head that later conjuncts share.
fn at_left_edge(tree: &MarkedTree, conjuncts: &[MarkedId], at: usize) -> Option<Shared> {
    let owner = conjuncts[at];
    let children = &tree[owner].children;
    for (index, &child) in children.iter().enumerate().take(tree.head_index(owner)?) {
        let mut later = at + 1..conjuncts.len();
        let Some(last) = later.rfind(|&other| shares(tree, conjuncts[other], child)) else {
            continue;
        };
        let shared = Shared {
            conjuncts: at..=last,
            owner,
            lifted: 0..=index,
        };
        if shared.can_leave(tree) {
            return Some(shared);
        }
    }
    None
}

/// A child after the head that earlier conjuncts share.
fn at_right_edge(tree: &MarkedTree, conjuncts: &[MarkedId], at: usize) -> Option<Shared> {
    let owner = conjuncts[at];
    let children = &tree[owner].children;
    for (index, &child) in children
        .iter()
        .enumerate()
        .skip(tree.head_index(owner)? + 1)
        .rev()
    {
        let Some(first) = (0..at).find(|&other| shares(tree, conjuncts[other], child)) else {
            continue;
        };
        let shared = Shared {
            conjuncts: first..=at,
            owner,
            lifted: index..=children.len() - 1,
        };
        if shared.can_leave(tree) {
            return Some(shared);
        }
    }
    None
}

/// Treebanks seldom mark a complementiser as shared, so it is taken to serve the following
/// conjuncts that have none.
fn shared_complementiser(
    tree: &MarkedTree,
    conjuncts: &[MarkedId],
    at: usize,
    classes: &NodeClasses,
) -> Option<Shared> {
    let owner = conjuncts[at];
    let index = complementiser(tree, owner, classes)?;
    let bare = conjuncts[at + 1..]
        .iter()
        .take_while(|&&it| complementiser(tree, it, classes).is_none())
        .count();
    let shared = Shared {
        conjuncts: at..=at + bare,
        owner,
        lifted: 0..=index,
    };
    (bare > 0 && index < tree.head_index(owner)? && shared.can_leave(tree)).then_some(shared)
}

fn complementiser(tree: &MarkedTree, clause: MarkedId, classes: &NodeClasses) -> Option<usize> {
    tree.find_child(clause, |child| classes.complementisers.matches(child))
}

/// Whether `node` also belongs to something inside `conjunct`.
fn shares(tree: &MarkedTree, conjunct: MarkedId, node: MarkedId) -> bool {
    tree[node]
        .shared
        .iter()
        .any(|&it| tree.dominates(conjunct, it))
}
