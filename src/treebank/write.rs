//! Writes trees as NEGRA export 4 or as TüBa-D/Z brackets.

use std::borrow::Cow;

use super::fault::Fault;
use super::nesting::{Bracket, nest};
use super::read::{ID_COMMENT, needs_escape};
use super::tree::{Tree, TreeNode, TreeNodeId};

const FIRST_NODE_NUMBER: usize = 500;

/// Spells trees in export format, under ascending sentence numbers.
#[derive(Default)]
pub(crate) struct ExportWriter {
    last_number: u64,
}

impl ExportWriter {
    /// The labels of the secondary edges that point to words, which the format cannot number.
    pub(crate) fn unwritable_edges(tree: &Tree) -> impl Iterator<Item = &str> {
        let words = tree.word_count();
        let edges = tree.nodes.iter().flat_map(|node| &node.secondary);
        edges
            .filter(move |edge| edge.parent < words)
            .map(|edge| edge.label.as_str())
    }

    /// The lines of a sentence. An id that is not a higher number goes into a comment.
    pub(crate) fn sentence(&mut self, tree: &Tree) -> String {
        let own_number = tree.id.parse().map_or(0, |number: u32| u64::from(number));
        let number = own_number.max(self.last_number + 1);
        let header = if self.last_number == 0 {
            "#FORMAT 4\n"
        } else {
            ""
        };
        self.last_number = number;
        let mut text = format!("{header}#BOS {number} 0 0 0");
        if tree.id != number.to_string() {
            text += &format!(" {ID_COMMENT}{}", tree.id);
        }
        let words = tree.word_count();
        let name = |id: TreeNodeId| (FIRST_NODE_NUMBER + id - words).to_string();
        for (id, node) in tree.nodes.iter().enumerate() {
            text.push('\n');
            match &node.word {
                Some(word) => text += &escaped(&word.form),
                None => text.extend(["#", &name(id)]),
            }
            let word = node.word.as_ref();
            let lemma = word.and_then(|word| word.lemma.as_deref()).unwrap_or("--");
            let morph = word.and_then(|word| word.morph.as_deref()).unwrap_or("--");
            let parent = node.parent.map_or_else(|| "0".to_owned(), name);
            text.extend(["\t", &escaped(lemma), "\t", &escaped(&node.label)]);
            text.extend([
                "\t",
                &escaped(morph),
                "\t",
                &escaped(&node.edge),
                "\t",
                &parent,
            ]);
            for edge in node.secondary.iter().filter(|edge| edge.parent >= words) {
                text.extend(["\t", &escaped(&edge.label), "\t", &name(edge.parent)]);
            }
        }
        text + &format!("\n#EOS {number}\n")
    }
}

fn escaped(value: &str) -> Cow<'_, str> {
    if needs_escape(value) {
        format!("\\{value}").into()
    } else {
        value.into()
    }
}

/// The line for a tree. Lemmas, morphology and secondary edges have no place in it.
pub(crate) fn brackets(tree: &Tree) -> Result<String, Fault> {
    let mut text = "(VROOT:--".to_owned();
    for bracket in nest(tree)? {
        match bracket {
            Bracket::Open(id) => open(&mut text, &tree.nodes[id]),
            Bracket::Close => text.push(')'),
        }
    }
    Ok(text + ")\n")
}

fn open(text: &mut String, node: &TreeNode) {
    let is_bracket = node.label == "$(";
    let label = if is_bracket { "$LBR" } else { &node.label };
    text.extend([
        "(",
        &without_brackets(label),
        ":",
        &without_brackets(&node.edge),
    ]);
    if let Some(word) = &node.word {
        let form = match word.form.as_str() {
            "(" if is_bracket => "LBR",
            ")" if is_bracket => "RBR",
            form => &without_brackets(form),
        };
        text.extend([" ", form]);
    }
}

fn without_brackets(value: &str) -> String {
    value.replace('(', "-LRB-").replace(')', "-RRB-")
}
