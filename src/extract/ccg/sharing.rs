//! Lifts what conjuncts share out of the coordination, so that each conjunct has the same gap.

use std::ops::RangeInclusive;

use crate::extract::Failure;
use crate::extract::marked::{Classes, Node, NodeId, Role, Tree};

pub(super) fn lift(tree: &mut Tree, classes: &Classes) -> Result<(), Failure> {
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
    // A subject may stay inside, since the conjunction can bind its gap.
    let is_stuck = |id: NodeId| {
        let is_above =
            |&sharer: &NodeId| tree[id].parent.is_some_and(|it| tree.dominates(it, sharer));
        !tree[id].shared.iter().all(is_above) && !classes.subjects.matches(&tree[id])
    };
    if tree.bottom_up().into_iter().any(is_stuck) {
        return Err(Failure::SharedInside);
    }
    Ok(())
}

/// Something at the edge of one conjunct that belongs to its neighbours too.
struct Shared {
    conjuncts: RangeInclusive<usize>,
    owner: NodeId,
    /// The owner's children from its edge up to the shared one.
    lifted: RangeInclusive<usize>,
}

fn lift_from(tree: &mut Tree, id: NodeId, classes: &Classes) {
    while tree.is_coordination(id) {
        let conjuncts = tree.conjuncts(id);
        let Some(shared) = (0..conjuncts.len()).find_map(|at| find(tree, &conjuncts, at, classes))
        else {
            return;
        };
        let (first, last) = (
            conjuncts[*shared.conjuncts.start()],
            conjuncts[*shared.conjuncts.end()],
        );
        let place = |node| {
            tree[id]
                .children
                .iter()
                .position(|&it| it == node)
                .unwrap_or(0)
        };
        let (range, label) = (place(first)..place(last) + 1, tree[id].label.clone());
        let role = std::mem::replace(&mut tree[first].role, Role::Head);
        let upper = if shared.conjuncts.count() == conjuncts.len() {
            tree.group(id, range, Node::new(&label, Role::Head));
            id
        } else {
            let upper = tree.group(id, range, Node::new(&label, role));
            tree.project(upper, &label);
            upper
        };
        let lifted: Vec<NodeId> = tree[shared.owner].children.drain(shared.lifted).collect();
        let at = tree.head_index(upper).unwrap_or(0) + usize::from(shared.owner == last);
        for &child in lifted.iter().rev() {
            if tree[child].role == Role::Argument {
                tree[child].origin.get_or_insert(shared.owner);
            }
            tree.insert_child(upper, at, child);
        }
        if let Some(inner) = tree.child_with(upper, Role::Head) {
            lift_from(tree, inner, classes);
        }
    }
}

fn find(tree: &Tree, conjuncts: &[NodeId], at: usize, classes: &Classes) -> Option<Shared> {
    let (owner, head) = (conjuncts[at], tree.head_index(conjuncts[at])?);
    let children = &tree[owner].children;
    let sharers = |child: usize| -> Vec<usize> {
        let shares = |&other: &usize| {
            tree[children[child]]
                .shared
                .iter()
                .any(|&it| tree.dominates(conjuncts[other], it))
        };
        (0..conjuncts.len()).filter(shares).collect()
    };
    let can_leave = |child: usize| {
        let node = &tree[children[child]];
        node.role == Role::Modifier || !node.shared.is_empty()
    };
    let shared = |conjuncts, lifted: RangeInclusive<usize>| {
        lifted.clone().all(can_leave).then_some(Shared {
            conjuncts,
            owner,
            lifted,
        })
    };
    let leftwards = (0..head).find_map(|child| {
        let last = sharers(child).pop().filter(|&last| last > at)?;
        shared(at..=last, 0..=child)
    });
    let rightwards = || {
        (head + 1..children.len()).rev().find_map(|child| {
            let first = sharers(child)
                .first()
                .copied()
                .filter(|&first| first < at)?;
            shared(first..=at, child..=children.len() - 1)
        })
    };
    // Treebanks seldom mark a complementiser as shared.
    let complementiser = || {
        let find = |id| tree.find_child(id, |child| classes.complementisers.matches(child));
        let bare = conjuncts[at + 1..]
            .iter()
            .take_while(|&&it| find(it).is_none())
            .count();
        shared(
            at..=at + bare,
            0..=find(owner).filter(|&child| bare > 0 && child < head)?,
        )
    };
    leftwards.or_else(rightwards).or_else(complementiser)
}
