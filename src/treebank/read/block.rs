//! The stretches of a file that hold one sentence each, and what is read from them.

use crate::treebank::assemble::assemble;
use crate::treebank::fault::Fault;
use crate::treebank::tree::{Tree, TreeNode};

/// One sentence of a file: its tree in the file's own scheme, or why it has none.
#[derive(Debug)]
pub(crate) struct Sentence {
    pub id: String,
    /// The line of the fault if that is known, otherwise the sentence's first line.
    pub line: usize,
    pub tree: Result<Tree, Fault>,
    /// Why each secondary edge that the tree lacks was dropped.
    pub dropped_edges: Vec<Fault>,
}

/// A stretch of a file that holds one sentence.
#[derive(Clone, Copy)]
pub(super) struct Block<'a> {
    pub text: &'a str,
    pub first_line: usize,
}

impl<'a> Block<'a> {
    pub(super) fn lines(self) -> impl Iterator<Item = (usize, &'a str)> {
        (self.first_line..).zip(self.text.lines())
    }

    pub(super) fn line_at(self, offset: usize) -> usize {
        self.first_line + count_lines(&self.text.as_bytes()[..offset.min(self.text.len())])
    }
}

pub(super) fn count_lines(bytes: &[u8]) -> usize {
    bytes.iter().filter(|&&byte| byte == b'\n').count()
}

/// Cuts the text before each line for which `starts(previous_line, line)` holds.
pub(super) fn blocks(
    text: &str,
    starts: fn(&str, &str) -> bool,
) -> impl Iterator<Item = Block<'_>> {
    let mut lines = text.split_inclusive('\n').peekable();
    let (mut offset, mut next_line) = (0, 1);
    std::iter::from_fn(move || {
        let (start, first_line) = (offset, next_line);
        let mut current = Some(lines.next()?);
        while let Some(line) = current {
            offset += line.len();
            next_line += 1;
            current = lines.next_if(|next| !starts(line, next));
        }
        let text = &text[start..offset];
        Some(Block { text, first_line })
    })
}

/// A fault with its line.
pub(super) type Located = (usize, Fault);

impl Sentence {
    /// Checks what a reader found, and places a fault without a line on the first one.
    pub(super) fn new(id: String, line: usize, nodes: Result<Vec<TreeNode>, Located>) -> Sentence {
        let given = nodes.as_deref().map_or(0, secondary_edges);
        let (line, tree) = match nodes {
            Ok(nodes) => (line, assemble(id.clone(), nodes)),
            Err((line, fault)) => (line, Err(fault)),
        };
        let kept = tree
            .as_ref()
            .map_or(given, |tree| secondary_edges(&tree.nodes));
        let fault = || Fault::malformed("an edge points to a virtual root or a node without words");
        Sentence {
            id,
            line,
            tree,
            dropped_edges: (kept..given).map(|_| fault()).collect(),
        }
    }

    /// Adds the secondary edges that the reader itself dropped.
    pub(super) fn without(mut self, edges: Vec<Fault>) -> Sentence {
        self.dropped_edges.extend(edges);
        self
    }
}

fn secondary_edges(nodes: &[TreeNode]) -> usize {
    nodes.iter().map(|node| node.secondary.len()).sum()
}
