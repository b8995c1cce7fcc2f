//! Copies a treebank's tree, with the levels that the tables drop or add.

use super::tables::Tables;
use super::tree::{Case, ChildRole, MarkedId, MarkedNode, MarkedTree};

use super::empty;
use super::notes::MarkingEvent;
use crate::treebank::{self, Stts, ud_features};

/// The tree, still without a root, and its unconnected parts. Nodes keep their ids.
pub(super) fn import(source: &treebank::Tree, tables: &Tables) -> (MarkedTree, Vec<MarkedId>) {
    let mut tree = MarkedTree::default();
    for (id, original) in source.nodes.iter().enumerate() {
        let mut node = copy(original, tables);
        match &original.word {
            Some(_) if is_omitted(source, id, tables) => {
                tree.events.push(MarkingEvent::OmittedWord)
            }
            Some(_) if tables.empty.matches(&node) => {
                tree.events.push(MarkingEvent::DroppedEmptyElement);
            }
            Some(word) if tables.empty_elements.matches(&node) => {
                node.empty = Some(empty::element(source, &word.form));
            }
            Some(word) => {
                node.word = Some(tree.words.len());
                node.case = word.morph.as_ref().and_then(|code| case(&node.label, code));
                tree.words.push(word.form.clone());
            }
            None => tree.has_remnants |= empty::is_remnant(original),
        }
        tree.add(node);
    }
    // Children precede their parents, so each is finished when it is asked for.
    for (id, children) in source.children().into_iter().enumerate() {
        let mut kept = Vec::new();
        for child in children {
            kept.extend(stand_ins(&mut tree, child, tables));
        }
        tree.set_children(id, kept);
        empty::gather(&mut tree, id, &tables.classes);
    }
    let mut roots = Vec::new();
    for root in source.roots() {
        roots.extend(stand_ins(&mut tree, root, tables));
    }
    roots.retain(|&root| tree[root].empty.is_none());
    for &root in &roots {
        tree[root].parent = None;
    }
    (tree, roots)
}

fn is_omitted(source: &treebank::Tree, word: MarkedId, tables: &Tables) -> bool {
    let mut above = source.path_to_root(word).map(|id| &source.nodes[id]);
    !tables.omit.is_empty() && above.any(|node| tables.omit.matches(&copy(node, tables)))
}

fn copy(original: &treebank::TreeNode, tables: &Tables) -> MarkedNode {
    let (label, edge) = (original.label.as_str(), original.edge.as_str());
    let mut node = MarkedNode::new(label, ChildRole::Modifier);
    if tables.whole_labels {
        if !matches!(edge, "-" | "--") {
            node.label = format!("{label}-{edge}");
        }
    } else {
        // Names (`NX=PER`) and the indices of traces (`NP-SBJ-1`) are no part of the grammar.
        if let Some((category, _)) = label.split_once('=').filter(|(start, _)| !start.is_empty()) {
            category.clone_into(&mut node.label);
        }
        let is_index = |part: &str| part.bytes().all(|byte| byte.is_ascii_digit());
        let parts: Vec<&str> = edge.split(['-', '=']).filter(|it| !is_index(it)).collect();
        node.function = if parts.is_empty() {
            "-".into()
        } else {
            parts.join("-")
        };
    }
    // Secondary edges with other labels, such as TüBa-D/Z's, do not stand for sharing.
    let sharing = original.secondary.iter().filter(|it| it.label == edge);
    node.shared = sharing.map(|it| it.parent).collect();
    node
}

/// What takes a node's place: nothing if it is empty, its children if it is dissolved.
fn stand_ins(tree: &mut MarkedTree, id: MarkedId, tables: &Tables) -> Vec<MarkedId> {
    if tree[id].word.is_some() || tree[id].empty.is_some() {
        return vec![id];
    }
    let children = tree[id].children.clone();
    let is_conjunct =
        |rule: &super::pattern::ChildRule| !rule.select(&tree[id], &[&tree[id]]).is_empty();
    let is_dissolved =
        tables.dissolve.matches(&tree[id]) && !tables.conjuncts.iter().any(is_conjunct);
    if children.is_empty() || is_dissolved {
        if let [only] = children[..]
            && tree[id].function != "-"
        {
            tree[only].function = tree[id].function.clone();
        }
        return children;
    }
    if let Some(label) = tables.rename.get(&tree[id].label) {
        tree[id].label = label.clone();
    }
    vec![id]
}

/// The case in TIGER's `Nom.Sg.Fem` or TüBa-D/Z's `nsf`.
fn case(tag: &str, code: &str) -> Option<Case> {
    let in_ud = Stts::parse(tag)
        .map(|tag| ud_features(tag, code))
        .unwrap_or_default();
    let coded = in_ud
        .split('|')
        .filter_map(|pair| pair.strip_prefix("Case="));
    let names = code.split('.').chain(coded);
    Case::ALL.into_iter().find(|case| {
        names
            .clone()
            .any(|name| name.eq_ignore_ascii_case(case.name()))
    })
}

/// A single member needs no new phrase: it is one already, or will be projected.
pub(super) fn insert_phrases(tree: &mut MarkedTree, root: MarkedId, tables: &Tables) {
    for id in tree.below(root) {
        for insertion in &tables.insert {
            if tree[id].label != insertion.parent {
                continue;
            }
            let is_member = |child: &MarkedId| insertion.members.matches(&tree[*child]);
            let children = tree[id].children.iter().copied();
            let (members, others): (Vec<_>, Vec<_>) = children.partition(is_member);
            if members.len() > 1 {
                let phrase = tree.add(MarkedNode::new(&insertion.label, ChildRole::Modifier));
                tree[phrase].function = insertion.function.clone();
                let at = tree.find_child(id, |child| insertion.members.matches(child));
                tree.set_children(phrase, members);
                tree.set_children(id, others);
                tree.insert_child(id, at.unwrap_or(0), phrase);
            }
        }
    }
}
