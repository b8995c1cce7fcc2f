//! Collects nodes whose edges refer to one another by name.

use ahash::AHashMap;

use crate::treebank::assemble::MAX_NODES;
use crate::treebank::fault::Fault;
use crate::treebank::tree::{Node, NodeId, SecondaryEdge};

#[derive(Default)]
pub(super) struct NamedNodes {
    nodes: Vec<Node>,
    ids: AHashMap<String, NodeId>,
    links: Vec<Link>,
}

/// An edge of which one end is known only by name so far.
enum Link {
    Parent(NodeId, String),
    Child(NodeId, String, String),
    Secondary(NodeId, String, String),
}

impl NamedNodes {
    pub(super) fn push(&mut self, name: Option<&str>, node: Node) -> Result<NodeId, Fault> {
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

    pub(super) fn set_parent(&mut self, child: NodeId, parent: &str) {
        self.links.push(Link::Parent(child, parent.to_owned()));
    }

    pub(super) fn add_child(&mut self, parent: NodeId, edge: &str, child: &str) {
        let link = Link::Child(parent, edge.to_owned(), child.to_owned());
        self.links.push(link);
    }

    pub(super) fn add_secondary(&mut self, child: NodeId, edge: &str, parent: &str) {
        let link = Link::Secondary(child, edge.to_owned(), parent.to_owned());
        self.links.push(link);
    }

    /// The nodes in the order in which they were pushed, with their edges.
    pub(super) fn resolve(self) -> Result<Vec<Node>, Fault> {
        let mut nodes = self.nodes;
        let find = |name: &String| {
            let id = self.ids.get(name).copied();
            id.ok_or_else(|| Fault::UnknownNode(name.clone()))
        };
        for link in self.links {
            match link {
                Link::Parent(child, parent) => nodes[child].parent = Some(find(&parent)?),
                Link::Child(parent, edge, name) => {
                    let child = &mut nodes[find(&name)?];
                    if child.parent.replace(parent).is_some() {
                        return Err(Fault::malformed(format!("{name:?} has two parents")));
                    }
                    child.edge = edge;
                }
                Link::Secondary(child, label, parent) => {
                    let parent = find(&parent)?;
                    nodes[child].secondary.push(SecondaryEdge { label, parent });
                }
            }
        }
        let is_word = |id: NodeId| nodes[id].word.is_some();
        if nodes.iter().filter_map(|node| node.parent).any(is_word) {
            return Err(Fault::malformed("a word is given as a parent"));
        }
        Ok(nodes)
    }
}
