//! From a marked Penn tree to an LTAG derived tree in which modifiers and auxiliaries adjoin.

use super::convert::make_head;
use super::coordination;
use crate::extract::marked::{
    ChildRole, MarkedId, MarkedNode, MarkedTree, NOUN_PHRASE, NodeClasses, VERB_PHRASE, make_traces,
};

/// The tag of *be*, *have* and *do* where they anchor auxiliary trees.
const AUXILIARY: &str = "AUX";

pub(super) fn convert(tree: &mut MarkedTree, classes: &NodeClasses) {
    drop_marks(tree, classes);
    make_traces(tree);
    for id in tree.bottom_up() {
        adjoin_auxiliary(tree, id, classes);
    }
    coordination::nest(tree, classes, ChildRole::Foot(0), ChildRole::Anchor);
    for id in tree.bottom_up() {
        adjoin_inner_modifiers(tree, id);
        adjoin_outer_modifiers(tree, id);
    }
}

/// The paper leaves out quotation marks, brackets and the mark that ends the sentence.
fn drop_marks(tree: &mut MarkedTree, classes: &NodeClasses) {
    let mut leaves = tree.bottom_up();
    leaves.retain(|&id| tree[id].word.is_some());
    let is_word = |&id: &MarkedId| !classes.punctuation.matches(&tree[id]);
    let last_word = leaves.iter().rposition(is_word).unwrap_or(0);
    let words = std::mem::take(&mut tree.words);
    for (at, (id, word)) in leaves.into_iter().zip(words).enumerate() {
        let is_dropped = at > last_word || classes.brackets.matches(&tree[id]);
        if is_dropped && tree[id].role == ChildRole::Modifier {
            tree.detach(id);
        } else {
            tree[id].word = Some(tree.words.len());
            tree.words.push(word);
        }
    }
}

/// The verb phrase below an auxiliary: a verb that takes one bare is an auxiliary.
pub(crate) fn below_auxiliary(
    tree: &MarkedTree,
    id: MarkedId,
    classes: &NodeClasses,
) -> Option<MarkedId> {
    let head = tree.child_with(id, ChildRole::Head)?;
    let at = tree.find_child(id, |child| {
        child.role == ChildRole::Argument && child.label == VERB_PHRASE && child.empty.is_none()
    })?;
    let follows_verb = classes.auxiliaries.matches(&tree[head]) && Some(at) > tree.place(head);
    follows_verb.then_some(tree[id].children[at])
}

/// An auxiliary adjoins to its verb phrase, or in a question to the clause.
fn adjoin_auxiliary(tree: &mut MarkedTree, id: MarkedId, classes: &NodeClasses) {
    let Some(complement) = below_auxiliary(tree, id, classes) else {
        return;
    };
    let verb = tree.child_with(id, ChildRole::Head);
    if let Some(verb) =
        verb.filter(|&it| tree[it].word.is_some() && tree[it].label.starts_with("VB"))
    {
        AUXILIARY.clone_into(&mut tree[verb].label);
    }
    if tree[id].label == VERB_PHRASE {
        tree[complement].role = ChildRole::Foot(0);
    } else {
        make_head(tree, id, complement);
    }
}

fn is_modifier(tree: &MarkedTree, id: MarkedId) -> bool {
    tree[id].role == ChildRole::Modifier
}

/// A modifier between the parts of an elementary tree needs a node of its own to adjoin to.
fn adjoin_inner_modifiers(tree: &mut MarkedTree, id: MarkedId) {
    while let Some((left, right)) = inner_modifiers(tree, id) {
        let children = tree[id].children.clone();
        let (before, after) = (children[left], children[right]);
        let head = tree.head_index(id).unwrap_or(0);
        let is_recursive =
            tree[after].label == tree[id].label && tree[after].role != ChildRole::Trace;
        let has_foot = tree.child_with(id, ChildRole::Foot(0)).is_some();
        if right == head || is_recursive && has_foot {
            adjoin(tree, children[right - 1], after, 0);
        } else if left == head {
            adjoin(tree, children[left + 1], before, 1);
        } else if !has_foot {
            let level = if left > head {
                head..left + 1
            } else {
                right..head + 1
            };
            let level = tree.group(id, level, MarkedNode::new(&tree[id].label, ChildRole::Head));
            adjoin_inner_modifiers(tree, level);
        } else if tree[after].role != ChildRole::Trace {
            adjoin(tree, children[right - 1], after, 0);
        } else {
            // Nothing adjoins to a trace, which has no place among the words anyway.
            tree[id].children.swap(right - 1, right);
        }
    }
}

/// The places of the two children around the first run of inner modifiers.
fn inner_modifiers(tree: &MarkedTree, id: MarkedId) -> Option<(usize, usize)> {
    let children = &tree[id].children;
    let core: Vec<usize> = (0..children.len())
        .filter(|&at| !is_modifier(tree, children[at]))
        .collect();
    let pair = core.windows(2).find(|pair| pair[0] + 1 < pair[1])?;
    Some((pair[0], pair[1]))
}

fn adjoin_outer_modifiers(tree: &mut MarkedTree, id: MarkedId) {
    let children = tree[id].children.clone();
    let Some(start) = children.iter().position(|&it| !is_modifier(tree, it)) else {
        return;
    };
    let end = children
        .iter()
        .rposition(|&it| !is_modifier(tree, it))
        .unwrap_or(start)
        + 1;
    let (first, core) = (children[start], &children[start..end]);
    tree[id].children = core.to_vec();
    if core.len() == 1 && tree[first].label == tree[id].label && tree[first].word.is_none() {
        // The treebank has made the level that adjunction will make.
        tree.dissolve(first);
    }
    // An adjective has one tree, whether or not a determiner precedes it.
    let is_noun = tree[id].label == NOUN_PHRASE && tree[first].label != NOUN_PHRASE;
    let left_host = if is_noun && tree[first].role == ChildRole::Head {
        first
    } else {
        id
    };
    for &modifier in &children[end..] {
        adjoin(tree, modifier, id, 1);
    }
    for &modifier in children[..start].iter().rev() {
        adjoin(tree, modifier, left_host, 0);
    }
}

/// Makes the host the root of the modifier's auxiliary tree, with the modifier as child `place`.
fn adjoin(tree: &mut MarkedTree, modifier: MarkedId, host: MarkedId, place: usize) {
    tree.detach(modifier);
    tree.project(host, &tree[host].label.clone());
    let foot = tree[host].children[0];
    tree[foot].role = ChildRole::Foot(0);
    tree[modifier].role = ChildRole::Head;
    tree.insert_child(host, place, modifier);
}
