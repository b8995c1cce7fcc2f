//! The one tree type. Edges may cross, and a tree may have several roots.

/// An index into [`Tree::nodes`].
pub(crate) type NodeId = usize;

/// A sentence with its analysis.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Tree {
    pub id: String,
    /// The words in surface order, then the inner nodes: a word's id is its position.
    pub nodes: Vec<Node>,
}

/// A word or a constituent.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Node {
    /// The part of speech of a word, or the category of a constituent.
    pub label: String,
    /// The label of the edge to the parent.
    pub edge: String,
    pub parent: Option<NodeId>,
    pub secondary: Vec<SecondaryEdge>,
    pub word: Option<Word>,
}

/// What only a terminal has.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Word {
    pub form: String,
    pub lemma: Option<String>,
    /// Morphology as the treebank spells it; a TüBa-D/Z code in a field tree.
    pub morph: Option<String>,
}

/// A second parent.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct SecondaryEdge {
    pub label: String,
    pub parent: NodeId,
}
