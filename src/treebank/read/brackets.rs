//! Penn-style brackets, with edge labels as `NX:ON` or `NP-SBJ`.

use super::block::{Block, Located, Sentence, blocks};
use crate::treebank::fault::Fault;
use crate::treebank::fault::MAX_DEPTH;
use crate::treebank::tree::{TreeNode, TreeNodeId, TreeWord, UNATTACHED};

/// Labels whose hyphen does not introduce an edge label.
const HYPHENATED: [&str; 4] = ["R-SIMPX", "P-SIMPX", "EN-ADD", "$-LRB"];

/// Whether a line looks like the start of a tree, and not like prose in parentheses.
pub(super) fn is_typical(line: &str) -> bool {
    let Some(rest) = line.strip_prefix('(') else {
        return false;
    };
    let label = rest
        .split(|c: char| c.is_whitespace() || c == '(')
        .next()
        .unwrap_or_default();
    let rest = rest[label.len()..].trim_start();
    !label.contains(')') && (rest.is_empty() || rest.starts_with('('))
}

/// A bracket in the first column starts a new tree, so a missing `)` costs one tree only.
pub(super) fn sentences(text: &str) -> impl Iterator<Item = Sentence> {
    blocks(text, |_, line| line.starts_with('('))
        .flat_map(|block| match BracketParser::default().trees(block) {
            Ok(trees) => trees
                .into_iter()
                .map(|(line, nodes)| (line, Ok(nodes)))
                .collect(),
            Err(fault) => vec![(block.first_line, Err(fault))],
        })
        .zip(1usize..)
        .map(|((line, nodes), number)| Sentence::new(number.to_string(), line, nodes))
}

#[derive(Default)]
struct BracketParser {
    /// Each tree with its first line.
    finished: Vec<(usize, Vec<TreeNode>)>,
    first_line: usize,
    nodes: Vec<TreeNode>,
    open: Vec<TreeNodeId>,
}

impl BracketParser {
    fn trees(mut self, block: Block) -> Result<Vec<(usize, Vec<TreeNode>)>, Located> {
        for (number, line) in block.lines() {
            let is_comment = ["%%", "#", "*x*"].iter().any(|mark| line.starts_with(mark));
            if !(is_comment && self.open.is_empty()) {
                self.line(number, line).map_err(|fault| (number, fault))?;
            }
        }
        if !self.open.is_empty() {
            let fault = Fault::malformed("a bracket is never closed");
            return Err((self.first_line, fault));
        }
        Ok(self.finished)
    }

    fn line(&mut self, number: usize, line: &str) -> Result<(), Fault> {
        let mut rest = line.trim_start();
        while !rest.is_empty() {
            if self.open.is_empty() {
                self.first_line = number;
            }
            let length = if let Some(inside) = rest.strip_prefix('(') {
                let label = inside.trim_start();
                let length = label_length(label);
                self.open(&label[..length])?;
                rest.len() - label.len() + length
            } else if rest.starts_with(')') {
                self.close()?;
                1
            } else {
                let length = atom_length(rest);
                self.word(&rest[..length])?;
                length
            };
            rest = self.after_space(&rest[length..]);
        }
        Ok(())
    }

    /// Editors indent with no-break spaces, but one that stands alone after a tag is a word.
    fn after_space<'a>(&self, text: &'a str) -> &'a str {
        let awaits_word = self.nodes.last().is_some_and(|node| node.word.is_none());
        match text.trim_start() {
            rest if awaits_word && rest.starts_with(')') => text.trim_ascii_start(),
            rest => rest,
        }
    }

    fn open(&mut self, label: &str) -> Result<(), Fault> {
        let parent = self.open.last().copied();
        if self.open.len() == MAX_DEPTH {
            return Err(Fault::TooDeep);
        }
        if parent.is_some_and(|parent| self.nodes[parent].word.is_some()) {
            return Err(Fault::malformed("a bracket follows a word without `)`"));
        }
        let (label, edge) = split_label(label);
        let mut node = TreeNode::inner(standard_label(label), edge);
        // TüBa-D/Z nests punctuation and parentheticals only so that brackets can cover them.
        node.parent = parent.filter(|_| edge != UNATTACHED);
        self.open.push(self.nodes.len());
        self.nodes.push(node);
        Ok(())
    }

    fn word(&mut self, form: &str) -> Result<(), Fault> {
        let is_innermost = self
            .open
            .last()
            .is_some_and(|id| id + 1 == self.nodes.len());
        let untaken = |node: &&mut TreeNode| is_innermost && node.word.is_none();
        let Some(node) = self.nodes.last_mut().filter(untaken) else {
            let message = format!("{form:?} has no tag of its own");
            return Err(Fault::malformed(message));
        };
        let form = match (node.label.as_str(), form) {
            ("$(", "LBR") => "(".to_owned(),
            ("$(", "RBR") => ")".to_owned(),
            _ => form.replace("-LRB-", "(").replace("-RRB-", ")"),
        };
        node.word = Some(TreeWord::new(&form, None, None));
        Ok(())
    }

    fn close(&mut self) -> Result<(), Fault> {
        let Some(id) = self.open.pop() else {
            return Err(Fault::malformed("a `)` closes no bracket"));
        };
        if id + 1 == self.nodes.len() && self.nodes[id].word.is_none() {
            return Err(Fault::malformed("a bracket holds no word"));
        }
        if self.open.is_empty() {
            let nodes = std::mem::take(&mut self.nodes);
            self.finished.push((self.first_line, nodes));
        }
        Ok(())
    }
}

fn atom_length(text: &str) -> usize {
    let ends = |c: char| c.is_ascii_whitespace() || c == '(' || c == ')';
    text.find(ends).unwrap_or(text.len())
}

/// Some files leave the tag `$(` unescaped.
fn label_length(text: &str) -> usize {
    let length = match text.strip_prefix("$(") {
        Some(rest) => 2 + atom_length(rest),
        None => atom_length(text),
    };
    text[..length].find(char::is_whitespace).unwrap_or(length)
}

/// Parts category and edge label. The first character belongs to the category, as in the tag `:`.
fn split_label(label: &str) -> (&str, &str) {
    let find = |separator, from| {
        let mut found = label.match_indices(separator).map(|(index, _)| index);
        found.find(|&index| index >= from)
    };
    let hyphen = || match HYPHENATED.iter().find(|known| label.starts_with(**known)) {
        Some(known) => find('-', known.len()),
        None if label.starts_with('-') => None,
        None => find('-', 1),
    };
    match find(':', 1).or_else(hyphen) {
        Some(index) => (&label[..index], &label[index + 1..]),
        None => (label, ""),
    }
}

/// Undoes the spellings that keep brackets and hyphens out of labels.
fn standard_label(label: &str) -> &str {
    match label {
        "$LBR" | "$-LRB" | "$[" | "$*LRB*" | "KLAMMER" => "$(",
        "KOMMA" => "$,",
        "PUNKT" => "$.",
        _ => label,
    }
}
