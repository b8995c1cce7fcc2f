//! What a marked tree carries besides its nodes.

pub(crate) type MarkedId = usize;

/// What a phrase without words stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum EmptyKind {
    /// `*T*`: a fronted phrase, a question word or a relative pronoun.
    Extracted,
    /// `*RNR*`: what conjuncts share on their right.
    SharedRight,
    /// `*`: the subject of a passive or of a raising verb, and in older trees any understood one.
    Raised,
    /// `*PRO*`: an understood subject.
    Controlled,
    /// `0`: a relative pronoun or complementiser that is left out.
    Null,
    /// `*EXP*`: the clause that *it* stands for.
    Expletive,
    /// `*ICH*`: a part that is extraposed.
    Extraposed,
    /// `*?*` and all others.
    Elided,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct EmptyElement {
    pub kind: EmptyKind,
    pub antecedent: Option<MarkedId>,
}

/// What the figures on the fit of the tables count.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum MarkingEvent {
    /// A phrase had several children that could be its head.
    HeadChoice,
    /// No rule chose the head of a phrase with this label.
    DefaultHead(String),
    /// A rule passed over the kind of child that heads a phrase with this label.
    DoubtfulHead(String),
    Argument,
    LoosePart,
    OmittedWord,
    DroppedEmptyElement,
    UnboundTrace,
}

/// A proposition with the positions of its words.
#[derive(Clone, Debug)]
pub(crate) struct MarkedProposition {
    pub predicate: usize,
    pub arguments: Vec<MarkedArgument>,
}

#[derive(Clone, Debug)]
pub(crate) struct MarkedArgument {
    pub is_core: bool,
    /// The nodes that PropBank points to, empty ones included.
    pub nodes: Vec<MarkedId>,
    /// Ascending. An empty argument has the words of its antecedent, if any.
    pub words: Vec<usize>,
}
