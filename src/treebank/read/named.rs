//! Collects nodes whose edges refer to one another by name.

use foldhash::HashMap;

use crate::treebank::fault::Fault;
use crate::treebank::fault::MAX_NODES;
use crate::treebank::tree::{SecondaryEdge, TreeNode, TreeNodeId};

#[derive(Default)]
pub(super) struct NamedNodes {
    nodes: Vec<TreeNode>,
    ids: HashMap<String, TreeNodeId>,
    links: Vec<NamedEdge>,
}

/// An edge of which one end is known only by name so far.
enum NamedEdge {
    Parent(TreeNodeId, String),
    Child(TreeNodeId, String, String),
    Secondary(TreeNodeId, String, String),
}

impl NamedNodes {
    pub(super) fn push(&mut self, name: Option<&str>, node: TreeNode) -> Result<TreeNodeId, Fault> {
        let id = self.nodes.len();
        if id == MAX_NODES {
            return Err(Fault::TooLarge);
        }
        if let Some(name) = name
            && self.ids.insert(name.to_owned(), id).is_some()
        {
            return Err(Fault::malformed(format!("two nodes are named {name:?}")));
        }
        self.nodes.push(node);
        Ok(id)
    }

    pub(super) fn set_parent(&mut self, child: TreeNodeId, parent: &str) {
        self.links.push(NamedEdge::Parent(child, parent.to_owned()));
    }

    pub(super) fn add_child(&mut self, parent: TreeNodeId, edge: &str, child: &str) {
        let link = NamedEdge::Child(parent, edge.to_owned(), child.to_owned());
        self.links.push(link);
    }

    pub(super) fn add_secondary(&mut self, child: TreeNodeId, edge: &str, parent: &str) {
        let link = NamedEdge::Secondary(child, edge.to_owned(), parent.to_owned());
        self.links.push(link);
    }

    /// The nodes in the order in which they were pushed, with their edges. A secondary edge
    /// that leads nowhere leaves the tree sound, and goes to `dropped`.
    pub(super) fn resolve(self, dropped: &mut Vec<Fault>) -> Result<Vec<TreeNode>, Fault> {
        let mut nodes = self.nodes;
        let find = |name: &String| {
            let id = self.ids.get(name).copied();
            id.ok_or_else(|| Fault::UnknownNode(name.clone()))
        };
        for link in self.links {
            match link {
                NamedEdge::Parent(child, parent) => nodes[child].parent = Some(find(&parent)?),
                NamedEdge::Child(parent, edge, name) => {
                    let child = &mut nodes[find(&name)?];
                    if child.parent.replace(parent).is_some() {
                        return Err(Fault::malformed(format!("{name:?} has two parents")));
                    }
                    child.edge = edge;
                }
                NamedEdge::Secondary(child, label, parent) => match find(&parent) {
                    Ok(parent) => nodes[child].secondary.push(SecondaryEdge { label, parent }),
                    Err(fault) => dropped.push(fault),
                },
            }
        }
        let is_word = |id: TreeNodeId| nodes[id].word.is_some();
        if nodes.iter().filter_map(|node| node.parent).any(is_word) {
            return Err(Fault::malformed("a word is given as a parent"));
        }
        Ok(nodes)
    }
}
