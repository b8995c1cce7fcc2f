//! TüBa-D/Z ExportXML. The tree comes from `parent` attributes, since nesting can mislead.

use super::named::NamedNodes;
use super::xml::{Element, XmlDialect};
use crate::treebank::fault::Fault;
use crate::treebank::fault::MAX_DEPTH;
use crate::treebank::tree::{NON_HEAD, TreeNode, TreeNodeId, TreeWord};

#[derive(Default)]
pub(super) struct Body {
    nodes: NamedNodes,
    names: Vec<XmlName>,
    open: Vec<Open>,
}

/// An `<ne>` element with the nodes directly inside it.
struct XmlName {
    class: String,
    members: Vec<TreeNodeId>,
}

#[derive(Clone, Copy)]
enum Open {
    TreeNode(TreeNodeId),
    XmlName(usize),
}

impl XmlDialect for Body {
    const SENTENCE: &'static str = "sentence";

    fn open(&mut self, element: &Element) -> Result<(), Fault> {
        if self.open.len() > 2 * MAX_DEPTH {
            return Err(Fault::TooDeep);
        }
        let edge = element.get("func").unwrap_or_default();
        match (element.name, self.open.last()) {
            ("word", _) => {
                let form = element.require("form")?;
                let word = TreeWord::new(form, element.get("lemma"), element.get("morph"));
                self.push(
                    element,
                    TreeNode::terminal(element.require("pos")?, edge, word),
                )?;
            }
            ("node", _) => self.push(element, TreeNode::inner(element.require("cat")?, edge))?,
            ("secEdge", Some(&Open::TreeNode(id))) => {
                let (label, parent) = (element.require("cat")?, element.require("parent")?);
                self.nodes.add_secondary(id, label, parent);
            }
            ("ne", _) => {
                self.open.push(Open::XmlName(self.names.len()));
                self.names.push(XmlName {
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

    fn finish(self, dropped: &mut Vec<Fault>) -> Result<Vec<TreeNode>, Fault> {
        let mut nodes = self.nodes.resolve(dropped)?;
        for name in &self.names {
            name.mark(&mut nodes);
        }
        Ok(nodes)
    }
}

impl Body {
    fn push(&mut self, element: &Element, node: TreeNode) -> Result<(), Fault> {
        let id = self.nodes.push(element.id(), node)?;
        if let Some(parent) = element.get("parent") {
            self.nodes.set_parent(id, parent);
        }
        if let Some(&Open::XmlName(index)) = self.open.last() {
            self.names[index].members.push(id);
        }
        self.open.push(Open::TreeNode(id));
        Ok(())
    }
}

impl XmlName {
    /// Spells the name as export files do: `=CLASS` on its phrase, `-NE` on children outside it.
    fn mark(&self, nodes: &mut [TreeNode]) {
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
