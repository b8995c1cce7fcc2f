//! TüBa-D/Z ExportXML. The tree comes from `parent` attributes, since nesting can mislead.

use super::named::NamedNodes;
use super::xml::{Dialect, Element};
use crate::treebank::assemble::MAX_DEPTH;
use crate::treebank::fault::Fault;
use crate::treebank::tree::{NON_HEAD, Node, NodeId, Word};

#[derive(Default)]
pub(super) struct Body {
    nodes: NamedNodes,
    names: Vec<Name>,
    open: Vec<Open>,
}

/// An `<ne>` element with the nodes directly inside it.
struct Name {
    class: String,
    members: Vec<NodeId>,
}

#[derive(Clone, Copy)]
enum Open {
    Node(NodeId),
    Name(usize),
}

impl Dialect for Body {
    const SENTENCE: &'static str = "sentence";

    fn open(&mut self, element: &Element) -> Result<(), Fault> {
        if self.open.len() > 2 * MAX_DEPTH {
            return Err(Fault::TooDeep);
        }
        let edge = element.get("func").unwrap_or_default();
        match (element.name, self.open.last()) {
            ("word", _) => {
                let form = element.require("form")?;
                let word = Word::new(form, element.get("lemma"), element.get("morph"));
                self.push(element, Node::terminal(element.require("pos")?, edge, word))?;
            }
            ("node", _) => self.push(element, Node::inner(element.require("cat")?, edge))?,
            ("secEdge", Some(&Open::Node(id))) => {
                let (label, parent) = (element.require("cat")?, element.require("parent")?);
                self.nodes.add_secondary(id, label, parent);
            }
            ("ne", _) => {
                self.open.push(Open::Name(self.names.len()));
                self.names.push(Name {
                    class: element.get("type").unwrap_or("OTH").to_owned(),
                    members: Vec::new(),
                });
            }
            _ => {}
        }
        Ok(())
    }

    fn close(&mut self, name: &str) {
        if matches!(name, "word" | "node" | "ne") {
            self.open.pop();
        }
    }

    fn finish(self) -> Result<Vec<Node>, Fault> {
        let mut nodes = self.nodes.resolve()?;
        for name in &self.names {
            name.mark(&mut nodes);
        }
        Ok(nodes)
    }
}

impl Body {
    fn push(&mut self, element: &Element, node: Node) -> Result<(), Fault> {
        let id = self.nodes.push(element.id(), node)?;
        if let Some(parent) = element.get("parent") {
            self.nodes.set_parent(id, parent);
        }
        if let Some(&Open::Name(index)) = self.open.last() {
            self.names[index].members.push(id);
        }
        self.open.push(Open::Node(id));
        Ok(())
    }
}

impl Name {
    /// Spells the name as export files do: `=CLASS` on its phrase, `-NE` on children outside it.
    fn mark(&self, nodes: &mut [Node]) {
        let phrase = match self.members[..] {
            [only] if nodes[only].word.is_none() => Some(only),
            _ => self.members.iter().find_map(|&member| nodes[member].parent),
        };
        let Some(phrase) = phrase.filter(|&id| !nodes[id].label.contains('=')) else {
            return;
        };
        nodes[phrase].label += &format!("={}", self.class);
        if self.members == [phrase] {
            return;
        }
        for (id, node) in nodes.iter_mut().enumerate() {
            if node.parent == Some(phrase) && node.edge == NON_HEAD && !self.members.contains(&id) {
                "-NE".clone_into(&mut node.edge);
            }
        }
    }
}
