//! TIGER-XML, in which a constituent lists its children.

use super::named::NamedNodes;
use super::xml::{Dialect, Element};
use crate::treebank::fault::Fault;
use crate::treebank::tree::{Node, NodeId, Word};

#[derive(Default)]
pub(super) struct Graph {
    nodes: NamedNodes,
    open: Option<NodeId>,
}

impl Dialect for Graph {
    const SENTENCE: &'static str = "s";

    fn open(&mut self, element: &Element) -> Result<(), Fault> {
        let label = element.get("label").unwrap_or_default();
        match (element.name, self.open) {
            ("t", _) => {
                let form = element.require("word")?;
                let word = Word::new(form, element.get("lemma"), element.get("morph"));
                let node = Node::terminal(element.require("pos")?, "", word);
                self.open = Some(self.nodes.push(element.id(), node)?);
            }
            ("nt", _) => {
                let node = Node::inner(element.require("cat")?, "");
                self.open = Some(self.nodes.push(element.id(), node)?);
            }
            ("edge", Some(id)) => self.nodes.add_child(id, label, element.require("idref")?),
            ("secedge", Some(id)) => self
                .nodes
                .add_secondary(id, label, element.require("idref")?),
            ("edge" | "secedge", None) => {
                return Err(Fault::malformed("an edge stands outside any node"));
            }
            _ => {}
        }
        Ok(())
    }

    fn close(&mut self, name: &str) {
        if matches!(name, "t" | "nt") {
            self.open = None;
        }
    }

    fn finish(self) -> Result<Vec<Node>, Fault> {
        self.nodes.resolve()
    }
}
