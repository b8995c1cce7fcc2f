//! Gives every child its role, and every dependent word its phrase.

use super::pattern::Rule;
use super::tables::Tables;
use super::tree::{Node, NodeId, Role, Tree};

pub(super) fn assign(tree: &mut Tree, root: NodeId, tables: &Tables) {
    let mut phrases = tree.below(root);
    phrases.retain(|&id| tree[id].word.is_none());
    // The rules speak of the treebank's labels, so no label changes before all have been applied.
    for &id in &phrases {
        let mut children = tree[id].children.clone();
        let is_word = |child: &NodeId| !tables.classes.punctuation.matches(&tree[*child]);
        if children.iter().any(is_word) {
            children.retain(is_word);
        }
        let nodes: Vec<&Node> = children.iter().map(|&child| &tree[child]).collect();
        for (child, role) in children.iter().zip(roles(&tree[id], &nodes, tables)) {
            tree[*child].role = role;
        }
    }
    for id in phrases {
        project_children(tree, id, tables);
    }
    project(tree, root, tables);
}

fn roles(parent: &Node, children: &[&Node], tables: &Tables) -> Vec<Role> {
    let select = |rules: &[Rule]| -> Vec<usize> {
        let picks = rules.iter().flat_map(|rule| rule.select(parent, children));
        picks.collect()
    };
    let mut roles = vec![Role::Modifier; children.len()];
    let mut give = |indices: &[usize], role| indices.iter().for_each(|&at| roles[at] = role);
    let (mut conjuncts, coordinators) = (select(&tables.conjuncts), select(&tables.coordinators));
    if conjuncts.is_empty() && coordinators.iter().any(|&at| at > 0) {
        conjuncts.extend((0..children.len()).filter(|&at| children[at].label == parent.label));
    }
    conjuncts.sort_unstable();
    conjuncts.dedup();
    let head = if conjuncts.len() > 1 {
        give(&coordinators, Role::Coordinator);
        give(&conjuncts, Role::Conjunct);
        conjuncts[0]
    } else {
        give(&select(&tables.arguments), Role::Argument);
        give(&select(&tables.anchors), Role::Anchor);
        select(&tables.heads).first().copied().unwrap_or(0)
    };
    roles[head] = Role::Head;
    roles
}

/// A coordination takes the label of its first conjunct, which makes it recursive.
fn project_children(tree: &mut Tree, id: NodeId, tables: &Tables) {
    let is_coordination = tree.is_coordination(id);
    let lacks_verb = tree[id].is_verbal() && !tables.classes.verbs.matches(tree.head_leaf(id));
    for child in tree[id].children.clone() {
        match tree[child].role {
            Role::Head if is_coordination => {
                project(tree, child, tables);
                tree[id].label = tree[child].label.clone();
            }
            Role::Head if lacks_verb => project(tree, child, tables),
            Role::Head | Role::Coordinator => {}
            _ => project(tree, child, tables),
        }
    }
}

fn project(tree: &mut Tree, id: NodeId, tables: &Tables) {
    let mut projections = tables.projections.iter();
    if let Some((label, _)) = projections.find(|(_, heads)| heads.matches(&tree[id])) {
        let case = tree[id].case.take();
        tree.project(id, label);
        let lower = tree[id].children[0];
        tree[lower].case = case;
    }
}
