//! The empty elements of Penn trees, and the indices that tie them to their antecedents.

use super::notes::{EmptyElement, EmptyKind, MarkingEvent};
use super::tables::NodeClasses;
use super::tree::{ChildRole, MarkedId, MarkedTree};
use crate::treebank;

/// The function that is added to a subject *it* which stands for a later clause.
pub(crate) const EXPLETIVE: &str = "EXPL";

/// From a form such as `*T*-1`.
pub(super) fn element(source: &treebank::Tree, form: &str) -> EmptyElement {
    let (name, index) = form.split_once('-').unwrap_or((form, ""));
    let kind = match name {
        "*T*" => EmptyKind::Extracted,
        "*RNR*" => EmptyKind::SharedRight,
        "*" => EmptyKind::Raised,
        "*PRO*" => EmptyKind::Controlled,
        "0" => EmptyKind::Null,
        "*EXP*" => EmptyKind::Expletive,
        "*ICH*" => EmptyKind::Extraposed,
        _ => EmptyKind::Elided,
    };
    let has_index = |node: &treebank::TreeNode| {
        let mut parts = node.edge.split('-').filter_map(|it| it.split('=').next());
        !index.is_empty() && parts.any(|part| part == index)
    };
    // Where a speaker starts again, the later phrase with an index is the one that stays.
    let antecedent = source.nodes.iter().rposition(has_index);
    EmptyElement { kind, antecedent }
}

/// `NP=2` and `NP-SBJ=2` correspond to a phrase of the first conjunct.
pub(super) fn is_remnant(node: &treebank::TreeNode) -> bool {
    let has_index = |text: &String| {
        let index = text.split_once('=').map(|(_, index)| index);
        index.is_some_and(|it| it.starts_with(|c: char| c.is_ascii_digit()))
    };
    has_index(&node.label) || has_index(&node.edge)
}

/// A phrase with nothing but empty children becomes one empty element. Other phrases lose the
/// bare ones, such as a null complementiser, which stand for no phrase.
pub(super) fn gather(tree: &mut MarkedTree, id: MarkedId, classes: &NodeClasses) {
    let children = tree[id].children.clone();
    if children.iter().any(|&child| tree[child].empty.is_none()) {
        for child in children {
            if tree[child].empty.is_some() && !tree[child].label.starts_with(char::is_alphabetic) {
                tree.detach(child);
            }
        }
        return;
    }
    let is_main = |&&child: &&MarkedId| {
        tree[child].empty_kind() != Some(EmptyKind::Null) && !classes.subjects.matches(&tree[child])
    };
    if let Some(&main) = children.iter().find(is_main).or(children.last()) {
        tree[id].empty = tree[main].empty;
        children.into_iter().for_each(|child| tree.detach(child));
    }
}

/// Keeps the empty elements that stand for arguments, and makes their fillers arguments too.
pub(super) fn settle(tree: &mut MarkedTree, classes: &NodeClasses) {
    let mut empties = tree.bottom_up();
    empties.retain(|&id| tree[id].empty.is_some());
    for &id in &empties {
        forget_lost_antecedent(tree, id);
        settle_element(tree, id, classes);
    }
    // A null relative pronoun matters only as the filler of a trace that has stayed.
    for &id in &empties {
        let binds = |&trace: &MarkedId| {
            tree[trace].parent.is_some()
                && tree[trace].empty.and_then(|it| it.antecedent) == Some(id)
        };
        if tree[id].empty_kind() == Some(EmptyKind::Null) && !empties.iter().any(binds) {
            tree.detach(id);
        }
    }
}

/// An antecedent may have been omitted, or be the clause that a parenthetical interrupts.
fn forget_lost_antecedent(tree: &mut MarkedTree, id: MarkedId) {
    let Some(EmptyElement { kind, antecedent }) = tree[id].empty else {
        return;
    };
    let antecedent =
        antecedent.filter(|&it| tree.dominates(tree.root, it) && !tree.dominates(it, id));
    if antecedent.is_none() && matches!(kind, EmptyKind::Extracted | EmptyKind::SharedRight) {
        tree.events.push(MarkingEvent::UnboundTrace);
    }
    tree[id].empty = Some(EmptyElement { kind, antecedent });
}

fn settle_element(tree: &mut MarkedTree, id: MarkedId, classes: &NodeClasses) {
    let (Some(EmptyElement { kind, antecedent }), Some(parent)) = (tree[id].empty, tree[id].parent)
    else {
        return;
    };
    let is_argument = tree[id].role == ChildRole::Argument;
    let filler =
        antecedent.filter(|&it| matches!(tree[it].role, ChildRole::Argument | ChildRole::Modifier));
    match (kind, filler) {
        (EmptyKind::Extracted, Some(filler)) if is_argument => {
            tree[filler].role = ChildRole::Argument
        }
        (EmptyKind::Extraposed, Some(filler)) => tree[filler].role = ChildRole::Modifier,
        (EmptyKind::Expletive, _) if classes.subjects.matches(&tree[parent]) => {
            tree[parent].function += &format!("-{EXPLETIVE}");
        }
        _ => {}
    }
    if !is_argument
        || matches!(
            kind,
            EmptyKind::Expletive | EmptyKind::Extraposed | EmptyKind::Elided
        )
    {
        tree.detach(id);
    }
}

/// For the TAG variants. A controller is no filler, since it is the argument of another verb.
pub(crate) fn make_traces(tree: &mut MarkedTree) {
    for id in tree.bottom_up() {
        if let Some(EmptyElement { kind, antecedent }) = tree[id].empty {
            tree[id].role = ChildRole::Trace;
            tree[id].origin = antecedent.filter(|_| kind != EmptyKind::Controlled);
        }
    }
}
