//! TIGER-XML, in which a constituent lists its children.

use super::named::NamedNodes;
use super::xml::{Element, XmlDialect};
use crate::treebank::fault::Fault;
use crate::treebank::tree::{TreeNode, TreeNodeId, TreeWord};

#[derive(Default)]
pub(super) struct TigerGraph {
    nodes: NamedNodes,
    open: Option<TreeNodeId>,
}

impl XmlDialect for TigerGraph {
    const SENTENCE: &'static str = "s";

    fn open(&mut self, element: &Element) -> Result<(), Fault> {
        let label = element.get("label").unwrap_or_default();
        match (element.name, self.open) {
            ("t", _) => {
                let form = element.require("word")?;
                let word = TreeWord::new(form, element.get("lemma"), element.get("morph"));
                let node = TreeNode::terminal(element.require("pos")?, "", word);
                self.open = Some(self.nodes.push(element.id(), node)?);
            }
            ("nt", _) => {
                let node = TreeNode::inner(element.require("cat")?, "");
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

    fn finish(self, dropped: &mut Vec<Fault>) -> Result<Vec<TreeNode>, Fault> {
        self.nodes.resolve(dropped)
    }
}
