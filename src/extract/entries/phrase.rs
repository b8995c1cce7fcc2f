//! An annotation's tree with the labels of the extracted grammars. Open slots are its arguments.

use crate::annotate::{self, Annotation, Class, Status, Token};
use crate::export::Unexpressed;
use crate::extract::marked::{
    self, CLAUSE, Case, ChildRole, DETERMINER_PHRASE, MarkedId, MarkedNode, MarkedTree, NOUN_PHRASE,
};

pub(super) const PREPOSITIONAL_PHRASE: &str = "PP";

/// Apart from the fields, TIGER's labels and the annotator's differ in this only.
const RENAMED: (&str, &str) = ("ADVP", "AVP");

pub(super) fn tree(phrase: &Annotation) -> Result<(MarkedTree, Class), Unexpressed> {
    let is_parsed = matches!(phrase.status(), Status::Ok | Status::Relaxed);
    let parse = phrase.tree().zip(phrase.class()).filter(|_| is_parsed);
    let (root, class) = parse.ok_or(Unexpressed::Unparsed)?;
    if class == Class::Other {
        return Err(Unexpressed::Class(class));
    }
    let mut positions = Vec::new();
    collect_tokens(root, &mut positions);
    positions.sort_unstable();
    let tokens: Vec<&Token> = positions.iter().map(|&at| &phrase.tokens()[at]).collect();
    let mut builder = Builder {
        tree: MarkedTree::default(),
        positions,
    };
    builder.tree.words = tokens
        .iter()
        .map(|it| it.form().replace(' ', "\u{a0}"))
        .collect();
    let root = builder.copy(root, None);
    let mut tree = builder.tree;
    tree.root = root;
    marked::raise(&mut tree);
    open_slots(&mut tree, root, &tokens)?;
    Ok((tree, class))
}

fn collect_tokens(node: &annotate::Node, found: &mut Vec<usize>) {
    found.extend(node.token());
    for child in node.children() {
        collect_tokens(child, found);
    }
}

struct Builder {
    tree: MarkedTree,
    /// The annotation's token for each word of the tree.
    positions: Vec<usize>,
}

impl Builder {
    fn copy(&mut self, source: &annotate::Node, parent: Option<&annotate::Node>) -> MarkedId {
        let label = Some(source.label())
            .filter(|&it| it != RENAMED.0)
            .unwrap_or(RENAMED.1);
        let id = self.tree.add(MarkedNode {
            function: source.role().unwrap_or_default().to_owned(),
            word: source
                .token()
                .and_then(|it| self.positions.binary_search(&it).ok()),
            case: parent
                .filter(|_| label == NOUN_PHRASE)
                .and_then(|it| case(source, it)),
            ..MarkedNode::new(label, ChildRole::Modifier)
        });
        self.add_children(id, source, true);
        if self.tree.head_index(id).is_none()
            && let Some(&first) = self.tree[id].children.first()
        {
            self.tree[first].role = ChildRole::Head;
        }
        id
    }

    fn add_children(&mut self, id: MarkedId, source: &annotate::Node, holds_head: bool) {
        for child in source.children() {
            let is_head = holds_head && child.is_head;
            if child.is_field {
                self.add_children(id, child, is_head);
                continue;
            }
            let copy = self.copy(child, Some(source));
            self.tree[copy].role = if is_head {
                ChildRole::Head
            } else {
                ChildRole::Modifier
            };
            if child.role() == Some("det") && child.token().is_some() {
                self.tree.project(copy, DETERMINER_PHRASE);
            }
            self.tree
                .insert_child(id, self.tree[id].children.len(), copy);
        }
    }
}

/// The case that a role names, or the only one that the phrase or its adposition allows.
fn case(node: &annotate::Node, parent: &annotate::Node) -> Option<Case> {
    let named = |name: &str| Case::ALL.into_iter().find(|case| case.name() == name);
    let own = |node: &annotate::Node| named(node.case?);
    match node.role()? {
        "subj" => Some(Case::Nom),
        "obj" if parent.label() == PREPOSITIONAL_PHRASE => own(parent),
        "obj" | "pred" | "mod" => own(node),
        role => named(role),
    }
}

/// Makes an argument without children of each largest phrase that has no fixed word.
fn open_slots(tree: &mut MarkedTree, id: MarkedId, tokens: &[&Token]) -> Result<(), Unexpressed> {
    let words = &tokens[tree.span(id)];
    let is_ellipsis = words.last().is_some_and(|it| it.is_ellipsis());
    let is_open_clause = tree[id].label == CLAUSE && is_ellipsis && words.len() == 2;
    if words.iter().all(|it| it.is_slot()) || is_open_clause && id != tree.root {
        let in_adpositional = tree[id]
            .parent
            .is_some_and(|it| tree[it].label == PREPOSITIONAL_PHRASE);
        if id == tree.root || tree[id].word.is_some() && is_ellipsis && !in_adpositional {
            let words: Vec<&str> = words.iter().map(|it| it.text()).collect();
            return Err(Unexpressed::UnplacedSlot(words.join(" ")));
        }
        if tree[id].word.take().is_some() {
            NOUN_PHRASE.clone_into(&mut tree[id].label);
        }
        tree[id].children.clear();
        tree[id].role = ChildRole::Argument;
        return Ok(());
    }
    for child in tree[id].children.clone() {
        let agrees = match tree[child].label.as_str() {
            DETERMINER_PHRASE => true,
            NOUN_PHRASE => tree[child].role == ChildRole::Head || tree[child].function == "conj",
            _ => false,
        };
        if agrees {
            tree[child].case = tree[id].case;
        }
        open_slots(tree, child, tokens)?;
    }
    // *im Namen von* leaves the object of its preposition open.
    let is_bare = tree[id].label == PREPOSITIONAL_PHRASE && words.len() == 1;
    if is_bare && tree.head_leaf(id).label.starts_with("APPR") {
        let object = tree.add(MarkedNode::new(NOUN_PHRASE, ChildRole::Argument));
        tree.insert_child(id, 1, object);
    }
    Ok(())
}
