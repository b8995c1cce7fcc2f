//! From a marked tree to an LTAG derived tree.

use super::coordination;
use super::feet::{foot_of, mark_foot};
use crate::extract::marked::{
    CLAUSE, ChildRole, MarkedId, MarkedNode, MarkedTree, NOUN_PHRASE, NodeClasses, VERB_PHRASE,
};

pub(super) fn convert(tree: &mut MarkedTree, classes: &NodeClasses) {
    for id in tree.bottom_up() {
        add_trace(tree, id);
        if tree[id].role == ChildRole::Anchor {
            anchor_noun(tree, id);
        }
    }
    coordination::nest(tree, classes, ChildRole::Foot(0), ChildRole::Anchor);
    for id in tree.bottom_up() {
        let is_finite = classes.finite.matches(tree.head_leaf(id));
        if let Some(complement) = verbal_complement(tree, id, classes).filter(|_| is_finite) {
            if classes.auxiliaries.matches(tree.head_leaf(id)) {
                make_head(tree, id, complement);
            } else {
                // A raising or control verb adjoins to a clause, so its complement becomes one.
                tree.project(complement, CLAUSE);
            }
        }
        let is_clausal = |tree: &MarkedTree, child| classes.clausal_objects.matches(&tree[child]);
        mark_foot(tree, id, is_clausal);
        localise_filler(tree, id, classes);
    }
}

/// The verb phrase that the verb of this phrase governs.
pub(crate) fn verbal_complement(
    tree: &MarkedTree,
    id: MarkedId,
    classes: &NodeClasses,
) -> Option<MarkedId> {
    let at = tree.find_child(id, |child| {
        let is_own = child.role == ChildRole::Argument && child.origin.is_none();
        is_own && child.label == VERB_PHRASE && classes.clausal_objects.matches(child)
    })?;
    Some(tree[id].children[at])
}

/// The old head becomes a modifier.
pub(crate) fn make_head(tree: &mut MarkedTree, id: MarkedId, child: MarkedId) {
    if let Some(old) = tree.child_with(id, ChildRole::Head) {
        tree[old].role = ChildRole::Modifier;
    }
    tree[child].role = ChildRole::Head;
}

/// Moved modifiers leave no trace, since no elementary tree could hold both ends.
fn add_trace(tree: &mut MarkedTree, filler: MarkedId) {
    let (ChildRole::Argument, Some(origin)) = (tree[filler].role, tree[filler].origin) else {
        return;
    };
    let trace = tree.add(MarkedNode {
        case: tree[filler].case,
        origin: Some(filler),
        ..MarkedNode::new(&tree[filler].label, ChildRole::Trace)
    });
    let is_fronted = tree.span(filler).start < tree.span(origin).start;
    let at = if is_fronted {
        0
    } else {
        tree[origin].children.len()
    };
    tree.insert_child(origin, at, trace);
}

/// In *zur Verfügung stellen* the noun belongs to the entry, as the preposition does.
fn anchor_noun(tree: &mut MarkedTree, id: MarkedId) {
    let object = tree.child_with(id, ChildRole::Argument);
    if let Some(object) = object.filter(|&it| tree[it].label == NOUN_PHRASE) {
        tree[object].role = ChildRole::Anchor;
    }
}

/// Gives an argument that was moved across a matrix verb a level of its own. That level belongs
/// to the embedded verb, and the matrix verb adjoins between filler and trace.
fn localise_filler(tree: &mut MarkedTree, id: MarkedId, classes: &NodeClasses) {
    let Some(foot) = foot_of(tree, id) else {
        return;
    };
    let children = &tree[id].children;
    let is_word = |at: &usize| !classes.punctuation.matches(&tree[children[*at]]);
    let is_filler = |at: &usize| {
        let node = &tree[children[*at]];
        node.role == ChildRole::Argument && node.origin.is_some_and(|it| tree.dominates(foot, it))
    };
    let first = (0..children.len()).find(is_word).filter(is_filler);
    let last = (0..children.len()).rfind(is_word).filter(is_filler);
    if first.or(last).is_some() {
        let matrix = first.map_or(0, |at| at + 1)..last.unwrap_or(children.len());
        let node = MarkedNode {
            case: tree[id].case,
            ..MarkedNode::new(&tree[id].label, ChildRole::Head)
        };
        tree.group(id, matrix, node);
    }
}
