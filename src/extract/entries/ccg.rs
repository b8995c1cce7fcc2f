//! A phrase as a category for the fixed words around its head.

use std::io::{self, Write};

use super::phrase::{self, PREPOSITIONAL_PHRASE};
use crate::annotate::{Annotation, Class};
use crate::export::{ExportedRow, Exporter, Format, Unexpressed};
use crate::extract::ccg::auto::escape;
use crate::extract::ccg::category::{Category, Direction};
use crate::extract::marked::{
    CLAUSE, Case, ChildRole, DETERMINER_PHRASE, MarkedId, MarkedTree, NOUN_PHRASE,
};

/// The category of a fixed word that a slot parts from the head. Its feature is the word.
const WORD: &str = "W";

pub(crate) struct CcgEntries;

enum EntryPart {
    Word(usize),
    Slot(Category),
}

impl Format for CcgEntries {
    type Setup = ();
    type Record = String;

    const DROPS_ALTERNATIVES: bool = true;

    fn record(phrase: &Annotation, _: Exporter, (): &()) -> Result<String, Unexpressed> {
        let (tree, class) = phrase::tree(phrase)?;
        let mut parts = Vec::new();
        flatten(&tree, tree.root, &mut parts);
        let head = tree.head_leaf(tree.root).word;
        let words: Vec<&[EntryPart]> = parts.split(|it| matches!(it, EntryPart::Slot(_))).collect();
        let has_head = |run: &&[EntryPart]| {
            run.iter()
                .any(|it| matches!(it, EntryPart::Word(at) if Some(*at) == head))
        };
        let anchor = words
            .iter()
            .position(has_head)
            .or_else(|| words.iter().position(|it| !it.is_empty()));
        let anchor = anchor.ok_or_else(|| Unexpressed::UnplacedSlot(phrase.text().to_owned()))?;
        let start = words[..anchor].iter().map(|run| run.len() + 1).sum();
        let end = start + words[anchor].len();

        let left = parts[..start]
            .iter()
            .map(|part| (Direction::Backward, part));
        let right = parts[end..]
            .iter()
            .rev()
            .map(|part| (Direction::Forward, part));
        let category = left
            .chain(right)
            .fold(result(&tree, class), |result, (slash, part)| match part {
                EntryPart::Slot(argument) => result.taking(slash, argument),
                EntryPart::Word(at) => {
                    result.taking(slash, &Category::selecting(WORD, &tree.words[*at]))
                }
            });
        let spell = |part: &EntryPart| match part {
            EntryPart::Word(at) => format!(" {}", escape(&tree.words[*at])),
            EntryPart::Slot(_) => String::new(),
        };
        Ok(format!(
            "{category}{}\n",
            words[anchor].iter().map(spell).collect::<String>()
        ))
    }

    fn write(&mut self, entry: ExportedRow<String>, out: &mut dyn Write) -> io::Result<()> {
        out.write_all(entry.records.concat().as_bytes())
    }
}

fn flatten(tree: &MarkedTree, id: MarkedId, parts: &mut Vec<EntryPart>) {
    let node = &tree[id];
    let is_open_pp = node.label == PREPOSITIONAL_PHRASE
        && node.children.len() == 2
        && tree.child_with(id, ChildRole::Argument).is_some()
        && !tree.head_path(tree.root).any(|it| it == id);
    if is_open_pp {
        parts.push(EntryPart::Slot(Category::selecting(
            &node.label,
            tree.head_form(id),
        )));
    } else if node.role == ChildRole::Argument {
        parts.push(EntryPart::Slot(match node.label.as_str() {
            CLAUSE => Category::clause("emb"),
            DETERMINER_PHRASE => Category::atom(NOUN_PHRASE, Some(Case::Gen.name())),
            label => Category::atom(label, node.case.map(Case::name)),
        }));
    } else {
        parts.extend(node.word.map(EntryPart::Word));
        node.children
            .iter()
            .for_each(|&child| flatten(tree, child, parts));
    }
}

fn result(tree: &MarkedTree, class: Class) -> Category {
    let root = tree.root;
    let is_determined = |id| {
        tree.find_child(id, |child| child.label == DETERMINER_PHRASE)
            .is_some()
    };
    match class {
        Class::Vp => Category::predicate("b"),
        Class::Ap => Category::predicate("adj"),
        Class::Advp => Category::clause("dcl").modifier(Direction::Forward),
        Class::Np
            if tree.head_leaf(root).label == "NN" && !tree.head_path(root).any(is_determined) =>
        {
            Category::atom("N", None)
        }
        Class::S => {
            let first = tree.below(root).first().map(|&it| tree[it].label.as_str());
            Category::clause(match tree.head_index(root) {
                _ if first.is_some_and(|tag| tag.starts_with("KOU") || tag.starts_with("PREL")) => {
                    "emb"
                }
                Some(0) => "v1",
                _ => "dcl",
            })
        }
        _ => Category::atom(class.as_str(), None),
    }
}
