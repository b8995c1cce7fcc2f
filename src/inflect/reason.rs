//! Why a phrase lacks a form.

use crate::annotate::Class;
use crate::morphology::NoForm;

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum Reason {
    #[error("there is no phrase")]
    Empty,
    #[error("the phrase is too long to parse")]
    TooLong,
    #[error("the row is too large to repeat for each form; ask for one with --form")]
    TooLarge,
    #[error("the phrase has no head")]
    NoHead,
    #[error("class {0} does not inflect")]
    Invariable(Class),
    #[error("class {0} has no form {1}")]
    OtherClass(Class, String),
    #[error(transparent)]
    Word(#[from] NoForm),
    #[error("{0} stands for several words; enter them one by one")]
    SeveralWords(String),
    #[error("{0} is part of an alternative and has no mark; type ~ after it")]
    UnmarkedAlternative(String),
    #[error("{0} leaves no room for an article")]
    NoArticle(String),
    #[error("{0} fixes the number")]
    FixedNumber(String),
    #[error("{0} has another gender")]
    OtherGender(String),
    #[error("the singular of an adjective needs a gender, as in nom.sg.fem")]
    NeedsGender,
    #[error("what follows {0} cannot stand before a noun")]
    TrailingWords(String),
    #[error("no conjunction, comma or slash sets off the marked verb {0}")]
    Unconnected(String),
}
