//! PropBank's pointer files: a line for each proposition, which points into a Penn tree.
//!
//! A line is `FILE TREE TERMINAL ANNOTATOR ... POINTERS-LABEL...`. A pointer `5:2` is the node two
//! levels above the tag of terminal 5, and `*`, `,` and `;` join the parts of one argument.

use std::collections::BTreeMap;
use std::path::Path;

use anyhow::{Context, Result, ensure};

use super::tree::{Tree, TreeNodeId};

/// A file is out of step with PropBank if more than one proposition in so many does not fit.
const MISSED_ONE_IN: usize = 5;

/// The propositions by the name of their file and the number of their tree.
#[derive(Default)]
pub(crate) struct Propbank {
    lines: BTreeMap<(String, usize), Vec<PropositionLine>>,
}

struct PropositionLine {
    predicate: usize,
    arguments: Vec<(String, Vec<NodePointer>)>,
}

#[derive(Clone, Copy)]
struct NodePointer {
    terminal: usize,
    height: usize,
}

pub(crate) struct FilePropositions {
    pub by_tree: Vec<Vec<Proposition>>,
    pub left_out: usize,
}

/// A proposition whose pointers have been followed.
pub(crate) struct Proposition {
    pub predicate: TreeNodeId,
    pub arguments: Vec<PropositionArgument>,
}

pub(crate) struct PropositionArgument {
    /// Whether it is numbered, and so no adjunct (`ARGM`) or particle.
    pub is_core: bool,
    pub nodes: Vec<TreeNodeId>,
}

impl Propbank {
    pub(crate) fn parse(text: &str) -> Result<Propbank> {
        let (mut propbank, mut paths) = (Propbank::default(), BTreeMap::new());
        for (number, line) in (1..).zip(text.lines()) {
            let fields: Vec<&str> = line.split_whitespace().collect();
            let Some(&path) = fields.first() else {
                continue;
            };
            let (tree, proposition) = read_line(&fields).with_context(|| {
                format!("line {number} should read FILE TREE TERMINAL ... POINTERS-LABEL...")
            })?;
            let other = *paths.entry(document(path)).or_insert(path);
            ensure!(
                other == path,
                "line {number}: {path} and {other} have one name"
            );
            let key = (document(path).to_owned(), tree);
            propbank.lines.entry(key).or_default().push(proposition);
        }
        ensure!(propbank.len() > 0, "there are no propositions");
        Ok(propbank)
    }

    pub(crate) fn len(&self) -> usize {
        self.lines.values().map(Vec::len).sum()
    }

    /// The propositions of each tree in a file of brackets. Where pointers miss their nodes, the
    /// tree has changed and all are left out. Where many do, so has the numbering of the trees.
    pub(crate) fn of_file(&self, file: &Path, trees: &[Tree]) -> FilePropositions {
        let found: Vec<_> = trees.iter().map(|tree| self.of_tree(file, tree)).collect();
        let listed: usize = found.iter().map(Vec::len).sum();
        let missed = found.iter().flatten().filter(|it| it.is_none()).count();
        let mut by_tree = Vec::new();
        for propositions in found {
            let fitting: Option<Vec<Proposition>> = propositions.into_iter().collect();
            by_tree.push(
                fitting
                    .filter(|_| missed * MISSED_ONE_IN <= listed)
                    .unwrap_or_default(),
            );
        }
        let left_out = listed - by_tree.iter().map(Vec::len).sum::<usize>();
        FilePropositions { by_tree, left_out }
    }

    /// One that does not fit the tree is `None`.
    fn of_tree(&self, file: &Path, tree: &Tree) -> Vec<Option<Proposition>> {
        let name = document(&file.to_string_lossy()).to_owned();
        let number = tree.id.parse::<usize>().ok();
        let lines = number.and_then(|it| self.lines.get(&(name, it.checked_sub(1)?)));
        lines
            .into_iter()
            .flatten()
            .map(|line| line.follow(tree))
            .collect()
    }
}

/// A file's name without its folders and its ending, which OntoNotes begins with `@`.
fn document(path: &str) -> &str {
    let name = path.rsplit(['/', '\\']).next().unwrap_or(path);
    let parts = name.split_once('@').or_else(|| name.rsplit_once('.'));
    parts.map_or(name, |(stem, _)| stem)
}

fn read_line(fields: &[&str]) -> Option<(usize, PropositionLine)> {
    let [_, tree, predicate, ref rest @ ..] = *fields else {
        return None;
    };
    let is_argument = |field: &&&str| {
        let terminal = field.split_once(':').map(|(terminal, _)| terminal);
        terminal.is_some_and(|it| it.parse::<usize>().is_ok())
    };
    let mut arguments = Vec::new();
    for field in rest.iter().filter(is_argument) {
        let (pointers, label) = field.split_once('-')?;
        let pointers = pointers.split(['*', ',', ';']).map(read_pointer);
        arguments.push((label.to_owned(), pointers.collect::<Option<_>>()?));
    }
    let line = PropositionLine {
        predicate: predicate.parse().ok()?,
        arguments,
    };
    Some((tree.parse().ok()?, line)).filter(|(_, line)| !line.arguments.is_empty())
}

fn read_pointer(text: &str) -> Option<NodePointer> {
    let (terminal, height) = text.split_once(':')?;
    Some(NodePointer {
        terminal: terminal.parse().ok()?,
        height: height.parse().ok()?,
    })
}

impl PropositionLine {
    fn follow(&self, tree: &Tree) -> Option<Proposition> {
        let tag = &tree.nodes[..tree.word_count()].get(self.predicate)?.label;
        if !tag.starts_with(char::is_alphabetic) {
            return None;
        }
        let mut arguments = Vec::new();
        // Links repeat what the chains of the arguments say.
        for (label, pointers) in self
            .arguments
            .iter()
            .filter(|(label, _)| !label.starts_with("LINK"))
        {
            let nodes = pointers.iter().map(|pointer| pointer.follow(tree));
            let mut nodes: Vec<TreeNodeId> = nodes.collect::<Option<_>>()?;
            if label == "rel" {
                // What else belongs to the verb, such as a particle, counts as an argument.
                nodes.retain(|&id| !tree.path_to_root(self.predicate).any(|it| it == id));
            }
            if !nodes.is_empty() {
                let is_core = label.starts_with("ARG") && !label.starts_with("ARGM");
                arguments.push(PropositionArgument { is_core, nodes });
            }
        }
        Some(Proposition {
            predicate: self.predicate,
            arguments,
        })
    }
}

impl NodePointer {
    /// A pointer names a node by its first terminal.
    fn follow(self, tree: &Tree) -> Option<TreeNodeId> {
        let terminal = Some(self.terminal).filter(|&it| it < tree.word_count())?;
        let node = tree.path_to_root(terminal).nth(self.height)?;
        let is_first = terminal == 0 || !tree.path_to_root(terminal - 1).any(|it| it == node);
        is_first.then_some(node)
    }
}
