//! Gives every child its role, and every dependent word its phrase.

use super::pattern::ChildRule;
use super::tables::Tables;
use super::tree::{ChildRole, MarkedId, MarkedNode, MarkedTree};

pub(super) fn assign(tree: &mut MarkedTree, root: MarkedId, tables: &Tables) {
    let mut phrases = tree.below(root);
    phrases.retain(|&id| tree[id].word.is_none());
    // The rules speak of the treebank's labels, so no label changes before all have been applied.
    for &id in &phrases {
        let mut children = tree[id].children.clone();
        let is_word = |child: &MarkedId| !tables.classes.punctuation.matches(&tree[*child]);
        if children.iter().any(is_word) {
            children.retain(is_word);
        }
        let nodes: Vec<&MarkedNode> = children.iter().map(|&child| &tree[child]).collect();
        for (child, role) in children.iter().zip(roles(&tree[id], &nodes, tables)) {
            tree[*child].role = role;
        }
    }
    for id in phrases {
        project_children(tree, id, tables);
    }
    project(tree, root, tables);
}

fn roles(parent: &MarkedNode, children: &[&MarkedNode], tables: &Tables) -> Vec<ChildRole> {
    let select = |rules: &[ChildRule]| -> Vec<usize> {
        let picks = rules.iter().flat_map(|rule| rule.select(parent, children));
        picks.collect()
    };
    let mut roles = vec![ChildRole::Modifier; children.len()];
    let mut give = |indices: &[usize], role| indices.iter().for_each(|&at| roles[at] = role);
    let (mut conjuncts, coordinators) = (select(&tables.conjuncts), select(&tables.coordinators));
    if conjuncts.is_empty() && coordinators.iter().any(|&at| at > 0) {
        conjuncts.extend((0..children.len()).filter(|&at| children[at].label == parent.label));
    }
    conjuncts.sort_unstable();
    conjuncts.dedup();
    let head = if conjuncts.len() > 1 {
        give(&coordinators, ChildRole::Coordinator);
        give(&conjuncts, ChildRole::Conjunct);
        conjuncts[0]
    } else {
        give(&select(&tables.arguments), ChildRole::Argument);
        give(&select(&tables.anchors), ChildRole::Anchor);
        select(&tables.heads).first().copied().unwrap_or(0)
    };
    roles[head] = ChildRole::Head;
    roles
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
