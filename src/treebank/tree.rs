//! The one tree type. Edges may cross, and a tree may have several roots.

/// An index into [`Tree::nodes`].
pub(crate) type TreeNodeId = usize;

/// The edge label of roots and of punctuation.
pub(crate) const UNATTACHED: &str = "--";
/// The edge label of a child that is no head and has no function.
pub(crate) const NON_HEAD: &str = "-";

/// A sentence with its analysis.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Tree {
    pub id: String,
    /// The words in surface order, then the inner nodes: a word's id is its position.
    /// Inner nodes are in post-order, so each stands after its children.
    pub nodes: Vec<TreeNode>,
}

/// A word or a constituent.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct TreeNode {
    /// The part of speech of a word, or the category of a constituent.
    /// A word from CoNLL-U has `UPOS/XPOS`, and its parent is a word.
    pub label: String,
    /// The label of the edge to the parent: `--` on a root, `-` where the file gives none.
    pub edge: String,
    pub parent: Option<TreeNodeId>,
    pub secondary: Vec<SecondaryEdge>,
    pub word: Option<TreeWord>,
}

/// What only a terminal has.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct TreeWord {
    pub form: String,
    pub lemma: Option<String>,
    /// Morphology as the treebank spells it; a TüBa-D/Z code in a field tree.
    pub morph: Option<String>,
}

/// A second parent.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct SecondaryEdge {
    pub label: String,
    pub parent: TreeNodeId,
}

impl Tree {
    pub(crate) fn word_count(&self) -> usize {
        self.nodes.partition_point(|node| node.word.is_some())
    }

    /// The nodes without a parent, ordered by their first words.
    pub(crate) fn roots(&self) -> Vec<TreeNodeId> {
        let mut roots = self.by_first_word();
        roots.retain(|&id| self.nodes[id].parent.is_none());
        roots
    }

    /// For every node, its children, ordered by their first words.
    pub(crate) fn children(&self) -> Vec<Vec<TreeNodeId>> {
        let mut children = vec![Vec::new(); self.nodes.len()];
        for id in self.by_first_word() {
            if let Some(parent) = self.nodes[id].parent {
                children[parent].push(id);
            }
        }
        children
    }

    /// The node itself, then its ancestors.
    pub(crate) fn path_to_root(&self, id: TreeNodeId) -> impl Iterator<Item = TreeNodeId> {
        std::iter::successors(Some(id), |&id| self.nodes[id].parent)
    }

    /// All nodes that dominate a word, ordered by the first such word.
    fn by_first_word(&self) -> Vec<TreeNodeId> {
        let mut seen = vec![false; self.nodes.len()];
        let mut order = Vec::with_capacity(self.nodes.len());
        for word in 0..self.word_count() {
            let path = self.path_to_root(word);
            order.extend(path.take_while(|&id| !std::mem::replace(&mut seen[id], true)));
        }
        order
    }
}

impl TreeNode {
    /// A constituent without a parent.
    pub(crate) fn inner(label: &str, edge: &str) -> TreeNode {
        TreeNode {
            label: label.to_owned(),
            edge: edge.to_owned(),
            ..TreeNode::default()
        }
    }

    /// A word without a parent.
    pub(crate) fn terminal(label: &str, edge: &str, word: TreeWord) -> TreeNode {
        TreeNode {
            word: Some(word),
            ..TreeNode::inner(label, edge)
        }
    }

    /// Whether this is a word with one of the STTS punctuation tags.
    pub(crate) fn is_punctuation(&self) -> bool {
        self.word.is_some() && matches!(self.label.as_str(), "$." | "$," | "$(")
    }
}

impl TreeWord {
    pub(crate) fn new(form: &str, lemma: Option<&str>, morph: Option<&str>) -> TreeWord {
        TreeWord {
            form: form.to_owned(),
            lemma: lemma.map(str::to_owned),
            morph: morph.map(str::to_owned),
        }
    }
}
