//! From a marked tree to a derived tree with normalised spines.

use crate::extract::marked::{
    CLAUSE, ChildRole, MarkedId, MarkedNode, MarkedTree, NodeClasses, Tables, VERB_PHRASE,
};
use crate::extract::tag::convert::{make_head, verbal_complement};
use crate::extract::tag::feet::foot_of;

/// The label of every projection that is no clause or verb phrase.
const PHRASE: &str = "XP";

/// Auxiliaries and modals attach to the verb that they govern.
pub(super) fn promote_full_verbs(tree: &mut MarkedTree, classes: &NodeClasses) {
    for id in tree.bottom_up() {
        if classes.auxiliaries.matches(tree.head_leaf(id))
            && let Some(complement) = verbal_complement(tree, id, classes)
        {
            make_head(tree, id, complement);
        }
    }
}

pub(super) fn convert(tree: &mut MarkedTree, tables: &Tables) {
    for id in tree.bottom_up() {
        if tree
            .find_child(id, |child| matches!(child.role, ChildRole::Foot(_)))
            .is_some()
        {
            // An English raising verb has been adjoined already.
        } else if tree.is_coordination(id) {
            keep_predicate_coordination(tree, id);
        } else if let Some(complement) = raised_complement(tree, id, tables) {
            adjoin_raising_verb(tree, id, complement, &tables.classes);
        } else {
            adjoin_parenthetical(tree, id, &tables.classes);
        }
    }
    for id in tree.bottom_up() {
        normalise(tree, id, &tables.classes);
    }
}

/// The verb phrase below a raising verb.
pub(super) fn raised_complement(
    tree: &MarkedTree,
    id: MarkedId,
    tables: &Tables,
) -> Option<MarkedId> {
    let is_raising = tree[id].is_verbal() && tables.verbs.raising.has_word(tree.head_form(id));
    verbal_complement(tree, id, &tables.classes).filter(|_| is_raising)
}

/// Only predicates of one category are conjoined. Other conjuncts attach to the first.
fn keep_predicate_coordination(tree: &mut MarkedTree, id: MarkedId) {
    for conjunct in tree.conjuncts(id).into_iter().skip(1) {
        if !tree[id].is_verbal() || tree[conjunct].label != tree[id].label {
            tree[conjunct].role = ChildRole::Modifier;
        }
    }
}

/// The subject goes to the embedded verb. The raising verb adjoins below the subject if it stands
/// between the two, and above it otherwise.
fn adjoin_raising_verb(
    tree: &mut MarkedTree,
    id: MarkedId,
    complement: MarkedId,
    classes: &NodeClasses,
) {
    let place = tree[id].children.iter().position(|&it| it == complement);
    let (Some(verb), Some(place)) = (tree.head_index(id), place) else {
        return;
    };
    let between = |one: usize, other: usize| one.min(other)..one.max(other) + 1;
    let subject = tree.find_child(id, |child| classes.subjects.matches(child));
    match subject.map(|subject| (subject, between(subject, place))) {
        Some((_, clause)) if !clause.contains(&verb) => {
            tree[complement].role = ChildRole::Head;
            tree.group(
                id,
                clause,
                MarkedNode::new(&tree[id].label, ChildRole::Foot(0)),
            );
        }
        _ => {
            tree[complement].role = ChildRole::Foot(0);
            if tree[id].label != VERB_PHRASE {
                tree.group(
                    id,
                    between(verb, place),
                    MarkedNode::new(VERB_PHRASE, ChildRole::Head),
                );
            }
        }
    }
}

/// The verb of a parenthetical clause adjoins to the verb of the clause that it interrupts.
fn adjoin_parenthetical(tree: &mut MarkedTree, id: MarkedId, classes: &NodeClasses) {
    let is_parenthetical = |node: &MarkedNode| {
        node.role == ChildRole::Modifier
            && node.label == CLAUSE
            && classes.parentheticals.matches(node)
    };
    let found = tree
        .find_child(id, is_parenthetical)
        .filter(|_| tree[id].is_verbal());
    let (Some(at), Some(head)) = (found, tree.head_index(id)) else {
        return;
    };
    let clause = tree[id].children[at];
    if !classes.verbs.matches(tree.head_leaf(clause)) || tree.is_coordination(clause) {
        return;
    }
    let (host, both) = if at < head {
        (at + 1..head + 1, at..at + 2)
    } else {
        (head..at, head..head + 2)
    };
    tree.group(id, host, MarkedNode::new(VERB_PHRASE, ChildRole::Foot(0)));
    tree.group(id, both, MarkedNode::new(VERB_PHRASE, ChildRole::Head));
    tree[clause].role = ChildRole::Head;
}

/// Reduces the label to S, VP or XP, and merges the node with a head that has the same.
fn normalise(tree: &mut MarkedTree, id: MarkedId, classes: &NodeClasses) {
    let Some(at) = tree.head_index(id) else {
        return;
    };
    let head = tree[id].children[at];
    tree[id].case = None;
    if !tree[id].is_verbal() {
        let has_verb = classes.verbs.matches(tree.head_leaf(id));
        tree[id].label = if has_verb { VERB_PHRASE } else { PHRASE }.to_owned();
    }
    let is_fixed = tree.is_coordination(id)
        || foot_of(tree, head).is_some()
        || tree.is_coordination(head) && foot_of(tree, id).is_some();
    if !is_fixed && tree[head].word.is_none() && tree[head].label == tree[id].label {
        let mut children = tree[id].children.clone();
        children.splice(at..=at, tree[head].children.clone());
        tree.set_children(id, children);
    }
}
