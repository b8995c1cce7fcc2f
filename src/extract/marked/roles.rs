//! Gives every child its role, and every dependent word its phrase.

use super::notes::MarkingEvent;
use super::pattern::ChildRule;
use super::plausible::is_doubtful;
use super::tables::Tables;
use super::tree::{ChildRole, MarkedId, MarkedNode, MarkedTree};

pub(super) fn assign(tree: &mut MarkedTree, root: MarkedId, tables: &Tables) {
    let mut phrases = tree.below(root);
    phrases.retain(|&id| !tree[id].children.is_empty());
    // The rules speak of the treebank's labels, so no label changes before all have been applied.
    for &id in &phrases {
        assign_children(tree, id, tables);
    }
    for id in phrases {
        project_children(tree, id, tables);
    }
    project(tree, root, tables);
}

fn assign_children(tree: &mut MarkedTree, id: MarkedId, tables: &Tables) {
    let mut children = tree[id].children.clone();
    let is_punctuation = |child: &MarkedId| tables.classes.punctuation.matches(&tree[*child]);
    if children
        .iter()
        .any(|it| !is_punctuation(it) && tree[*it].empty.is_none())
    {
        children.retain(|child| !is_punctuation(child));
    }
    let nodes: Vec<&MarkedNode> = children.iter().map(|&child| &tree[child]).collect();
    let mut events = Vec::new();
    let roles = roles(&tree[id], &nodes, tables, &mut events);
    for (child, role) in children.into_iter().zip(roles) {
        tree[child].role = role;
        if role == ChildRole::Argument {
            events.push(MarkingEvent::Argument);
        }
    }
    tree.events.extend(events);
}

fn roles(
    parent: &MarkedNode,
    children: &[&MarkedNode],
    tables: &Tables,
    events: &mut Vec<MarkingEvent>,
) -> Vec<ChildRole> {
    let select = |rules: &[ChildRule]| -> Vec<usize> {
        let picks = rules.iter().flat_map(|rule| rule.select(parent, children));
        picks.collect()
    };
    let mut roles = vec![ChildRole::Modifier; children.len()];
    let mut give = |indices: &[usize], role| indices.iter().for_each(|&at| roles[at] = role);
    let (mut conjuncts, coordinators) = (select(&tables.conjuncts), select(&tables.coordinators));
    let places = 0..children.len();
    if conjuncts.is_empty() && coordinators.iter().any(|&at| at > 0) {
        conjuncts.extend(
            places
                .clone()
                .filter(|&at| children[at].label == parent.label),
        );
    }
    conjuncts.extend(places.filter(|&at| children[at].role == ChildRole::Conjunct));
    conjuncts.retain(|&at| children[at].empty.is_none());
    conjuncts.sort_unstable();
    conjuncts.dedup();
    let head = if conjuncts.len() > 1 {
        give(&coordinators, ChildRole::Coordinator);
        give(&conjuncts, ChildRole::Conjunct);
        conjuncts[0]
    } else {
        give(&select(&tables.arguments), ChildRole::Argument);
        give(&select(&tables.anchors), ChildRole::Anchor);
        head(parent, children, tables, events)
    };
    roles[head] = ChildRole::Head;
    roles
}

/// An empty element is never the head.
fn head(
    parent: &MarkedNode,
    children: &[&MarkedNode],
    tables: &Tables,
    events: &mut Vec<MarkingEvent>,
) -> usize {
    let places: Vec<usize> = (0..children.len())
        .filter(|&at| children[at].empty.is_none())
        .collect();
    let candidates: Vec<&MarkedNode> = places.iter().map(|&at| children[at]).collect();
    let mut rules = tables.heads.iter();
    let fired = rules.find_map(|rule| Some((rule, *rule.select(parent, &candidates).first()?)));
    let head = fired.map_or(0, |(_, head)| head);
    if candidates.len() > 1 {
        events.push(MarkingEvent::HeadChoice);
        if fired.is_none_or(|(rule, _)| rule.is_catch_all()) {
            events.push(MarkingEvent::DefaultHead(parent.label.clone()));
        } else if is_doubtful(parent, &candidates, head) {
            events.push(MarkingEvent::DoubtfulHead(parent.label.clone()));
        }
    }
    places[head]
}

/// A coordination takes the label of its first conjunct, which makes it recursive.
fn project_children(tree: &mut MarkedTree, id: MarkedId, tables: &Tables) {
    let is_coordination = tree.is_coordination(id);
    let lacks_verb = tree[id].is_verbal() && !tables.classes.verbs.matches(tree.head_leaf(id));
    for child in tree[id].children.clone() {
        match tree[child].role {
            ChildRole::Head if is_coordination => {
                project(tree, child, tables);
                tree[id].label = tree[child].label.clone();
            }
            ChildRole::Head if lacks_verb => project(tree, child, tables),
            ChildRole::Head | ChildRole::Coordinator => {}
            _ => project(tree, child, tables),
        }
    }
}

fn project(tree: &mut MarkedTree, id: MarkedId, tables: &Tables) {
    let mut projections = tables.projections.iter();
    if let Some((label, _)) = projections.find(|(_, heads)| heads.matches(&tree[id])) {
        let case = tree[id].case.take();
        tree.project(id, label);
        let lower = tree[id].children[0];
        tree[lower].case = case;
    }
}
