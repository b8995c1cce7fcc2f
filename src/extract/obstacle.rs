//! Why a tree has no derivation.

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, thiserror::Error)]
pub(super) enum Obstacle {
    #[error("nothing but punctuation")]
    NoWords,
    #[error("nothing but what the tables omit")]
    OnlyOmitted,
    #[error("branches cross, which the English analyses do not allow")]
    CrossingBranches,
    #[error("the top rule has no start symbol above it")]
    NoStartSymbol,
    #[error("gapping")]
    Gapping,
    #[error("a shared argument stands inside a conjunct")]
    SharedInside,
    #[error("an argument has left a modifier, a fronted phrase or a single conjunct")]
    Island,
    #[error("a moved argument cannot reach its head")]
    Unreachable,
    #[error("no type-changing rule lets a main clause stand there")]
    MisplacedClause,
    #[error("a category is too large")]
    CategoryTooLarge,
}
