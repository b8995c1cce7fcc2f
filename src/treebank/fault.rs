//! Why a file is refused or a tree is skipped.

pub(super) const MAX_DEPTH: usize = 200;
pub(super) const MAX_WORDS: usize = 2_000;
pub(super) const MAX_NODES: usize = 10_000;

/// A file from which no tree can be read.
#[derive(Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum FileError {
    #[error("not a treebank: expected NEGRA export, TIGER-XML, ExportXML, brackets or CoNLL-U")]
    UnknownFormat,
    #[error("the file declares XML entities, which are not expanded; write their text in place")]
    DeclaresEntities,
    #[error("the file declares the unknown encoding {0:?}; save it as UTF-8")]
    UnknownEncoding(String),
}

/// What is wrong with one tree.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum Fault {
    #[error("{0}")]
    Malformed(String),
    #[error("an edge points to the node {0:?}, which does not exist")]
    UnknownNode(String),
    #[error("the edges form a cycle")]
    Cycle,
    #[error("the tree is more than {MAX_DEPTH} levels deep")]
    TooDeep,
    #[error("the tree has more than {MAX_WORDS} words or {MAX_NODES} nodes")]
    TooLarge,
    #[error("the tree follows neither the TüBa-D/Z nor the TIGER scheme nor UD")]
    UnknownScheme,
    #[error("{0:?} is neither an STTS nor a UD tag")]
    UnknownTag(String),
    #[error("this pack learns only from Universal Dependencies")]
    NotDependencies,
    #[error("the pack has no tag for {0:?}")]
    UnmappedTag(String),
    #[error("the verbs of a clause do not form its two brackets")]
    ScatteredVerbs,
    #[error("branches cross, so the tree cannot be bracketed")]
    CrossingBranches,
}

impl Fault {
    pub(super) fn malformed(message: impl Into<String>) -> Fault {
        Fault::Malformed(message.into())
    }

    /// The heading under which a summary counts this fault.
    pub(crate) fn reason(&self) -> &'static str {
        match self {
            Fault::Malformed(_) => "malformed",
            Fault::UnknownNode(_) => "edge to a missing node",
            Fault::Cycle => "cycle",
            Fault::TooDeep => "too deep",
            Fault::TooLarge => "too large",
            Fault::UnknownScheme | Fault::NotDependencies => "unknown scheme",
            Fault::UnknownTag(_) | Fault::UnmappedTag(_) => "unknown tag",
            Fault::ScatteredVerbs => "verbs outside the brackets",
            Fault::CrossingBranches => "crossing branches",
        }
    }
}
