//! Predicates and their arguments, read from function labels, secondary edges and traces.

use foldhash::HashSet;

use crate::extract::marked::{
    CLAUSE, ChildRole, MarkedId, MarkedTree, NOUN_PHRASE, NodeClasses, VERB_PHRASE,
};

/// The positions of a verb and of the head of one of its arguments.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct ArgumentPair {
    pub predicate: usize,
    pub argument: usize,
    /// Whether the argument is in one piece.
    pub is_well_formed: bool,
}

/// The full verbs must be the heads of their clauses. `raising` has the phrases of raising verbs.
pub(super) fn of(
    tree: &MarkedTree,
    raising: &[MarkedId],
    classes: &NodeClasses,
) -> Vec<ArgumentPair> {
    let torn = torn(tree);
    let mut pairs = Vec::new();
    for id in tree.bottom_up() {
        for (governor, argument) in relations(tree, id, raising, classes) {
            let head = tree.head_leaf(argument).word;
            for predicate in verbs(tree, governor, classes) {
                pairs.extend(head.filter(|&it| it != predicate).map(|head| ArgumentPair {
                    predicate,
                    argument: head,
                    is_well_formed: !torn.contains(&argument),
                }));
            }
        }
    }
    pairs.sort();
    pairs.dedup();
    pairs
}

/// The phrases that have lost a part to a higher one.
fn torn(tree: &MarkedTree) -> HashSet<MarkedId> {
    let left_behind = |moved: MarkedId| {
        let origins = tree[moved]
            .origin
            .into_iter()
            .flat_map(|it| tree.upwards(it));
        origins.take_while(move |&id| Some(id) != tree[moved].parent)
    };
    tree.bottom_up().into_iter().flat_map(left_behind).collect()
}

/// The head verb of a phrase, or that of each conjunct.
fn verbs(tree: &MarkedTree, id: MarkedId, classes: &NodeClasses) -> Vec<usize> {
    match tree.head_path(id).find(|&it| tree.is_coordination(it)) {
        Some(coordination) => {
            let conjuncts = tree.conjuncts(coordination).into_iter();
            conjuncts.flat_map(|it| verbs(tree, it, classes)).collect()
        }
        None => {
            let leaf = tree.head_leaf(id);
            leaf.word
                .filter(|_| classes.verbs.matches(leaf))
                .into_iter()
                .collect()
        }
    }
}

/// The governing phrases and arguments that a node brings together.
fn relations(
    tree: &MarkedTree,
    id: MarkedId,
    raising: &[MarkedId],
    classes: &NodeClasses,
) -> Vec<(MarkedId, MarkedId)> {
    let node = &tree[id];
    // An empty element stands for its antecedent.
    let (Some(governor), Some(id)) = (node.origin.or(node.parent), tree.overt(id)) else {
        return Vec::new();
    };
    let mut found = Vec::new();
    if matches!(node.role, ChildRole::Argument | ChildRole::Anchor) && tree[governor].is_verbal() {
        let is_raised = classes.subjects.matches(node)
            && tree.head_path(governor).any(|it| raising.contains(&it));
        if !is_raised {
            found.push((governor, id));
        }
        found.extend(node.shared.iter().map(|&sharer| (sharer, id)));
        if node.label == VERB_PHRASE {
            found.extend(controller(tree, governor, classes).map(|it| (id, it)));
        }
        if classes.relatives.matches(tree.head_leaf(id)) {
            found.extend(antecedent(tree, id).map(|it| (governor, it)));
        }
    }
    found
}

/// The understood subject of an infinitive: the nearest object above it, or else subject.
fn controller(tree: &MarkedTree, governor: MarkedId, classes: &NodeClasses) -> Option<MarkedId> {
    let mut phrases = tree
        .upwards(governor)
        .take_while(|&it| tree[it].is_verbal());
    phrases.find_map(|id| {
        let own = |at: usize| Some(tree[id].children[at]).filter(|&it| tree[it].origin.is_none());
        let object = tree
            .find_child(id, |it| classes.objects.matches(it))
            .and_then(own);
        object.or_else(|| {
            tree.find_child(id, |it| classes.subjects.matches(it))
                .and_then(own)
        })
    })
}

/// The noun phrase that a relative pronoun stands for.
fn antecedent(tree: &MarkedTree, pronoun: MarkedId) -> Option<MarkedId> {
    let is_modifier =
        |&id: &MarkedId| tree[id].label == CLAUSE && tree[id].role == ChildRole::Modifier;
    let clause = tree.upwards(pronoun).find(is_modifier)?;
    let modified = tree[clause].origin.or(tree[clause].parent)?;
    Some(modified).filter(|&it| tree[it].label == NOUN_PHRASE)
}
