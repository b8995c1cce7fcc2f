//! Makes one tree without crossing branches.

use std::cmp::Reverse;

use super::notes::MarkingEvent;
use super::tables::Tables;
use super::tree::{ChildRole, MarkedId, MarkedTree};
use crate::extract::obstacle::Obstacle;
use crate::order::Order;

/// The largest part becomes the root. Punctuation and the other parts modify the lowest phrase
/// that has words on both sides of them.
pub(super) fn join_roots(
    tree: &mut MarkedTree,
    mut roots: Vec<MarkedId>,
    tables: &Tables,
) -> Result<(), Obstacle> {
    let is_punctuation = |id| tables.classes.punctuation.matches(&tree[id]);
    roots.order_by_key(|&id| (is_punctuation(id), Reverse(tree.below(id).len())));
    let root = roots.first().filter(|&&id| !is_punctuation(id));
    tree.root = *root.ok_or(Obstacle::NoWords)?;
    if tree[tree.root].word.is_some() {
        tree.project(tree.root, "X");
    }
    let mut leaves = vec![None; tree.words.len()];
    for part in roots {
        if part != tree.root {
            let (before, after) = leaves.split_at(tree.span(part).start);
            let neighbours = before
                .iter()
                .flatten()
                .next_back()
                .zip(after.iter().flatten().next());
            let common = neighbours.and_then(|(&left, &right)| {
                tree.upwards(left).find(|&id| tree.dominates(id, right))
            });
            tree.insert_child(common.unwrap_or(tree.root), 0, part);
            if !tables.classes.punctuation.matches(&tree[part]) {
                tree.events.push(MarkingEvent::LoosePart);
            }
        }
        for id in tree.below(part) {
            if let Some(position) = tree[id].word {
                leaves[position] = Some(id);
            }
        }
    }
    Ok(())
}

/// Each phrase keeps the stretch of children around its head and hands the others to its parent.
pub(crate) fn raise(tree: &mut MarkedTree) {
    for id in tree.bottom_up() {
        let mut children = tree[id].children.clone();
        children.order_by_key(|&child| tree.span(child).start);
        tree[id].children = children;
        if let Some(parent) = tree[id].parent {
            hand_up(tree, id, parent);
        }
        mend_coordination(tree, id);
    }
}

fn hand_up(tree: &mut MarkedTree, id: MarkedId, parent: MarkedId) {
    let Some(head) = tree.head_index(id) else {
        return;
    };
    let mut children = tree[id].children.clone();
    let spans: Vec<_> = children.iter().map(|&child| tree.span(child)).collect();
    let follows_gap = |at: &usize| spans[at - 1].end != spans[*at].start;
    let start = (1..=head).rev().find(follows_gap).unwrap_or(0);
    let end = (head + 1..spans.len())
        .find(follows_gap)
        .unwrap_or(spans.len());
    tree[id].children = children.drain(start..end).collect();
    for moved in children {
        tree[moved].origin.get_or_insert(id);
        tree[moved].role = match tree[moved].role {
            ChildRole::Argument | ChildRole::Anchor => ChildRole::Argument,
            _ => ChildRole::Modifier,
        };
        tree.insert_child(parent, 0, moved);
    }
}

/// Raising can leave a conjunct before the head, or a conjunction without conjuncts.
fn mend_coordination(tree: &mut MarkedTree, id: MarkedId) {
    let head = tree.head_index(id).unwrap_or(0);
    for at in 0..head {
        let early = tree[id].children[at];
        if tree[early].role == ChildRole::Conjunct {
            tree[early].role = ChildRole::Modifier;
        }
    }
    if !tree.is_coordination(id) {
        while let Some(stranded) = tree.child_with(id, ChildRole::Coordinator) {
            tree[stranded].role = ChildRole::Modifier;
        }
    }
}
