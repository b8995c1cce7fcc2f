//! A phrase cut into tokens, with its notation understood.

use std::ops::Range;

use crate::morphology::Features;

/// One phrase of a cell.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Phrase {
    /// The phrase as typed, without `*` and `~` marks and outer white space.
    pub text: String,
    /// Words and punctuation. Labels, tags, variants, brackets, quotes and slashes make no token.
    pub tokens: Vec<TypedToken>,
    /// The tokens inside each pair of round brackets, outermost pairs only, in order.
    pub brackets: Vec<Range<usize>>,
    /// For each slash between alternatives, the index of the token after it, in order.
    pub slashes: Vec<Slash>,
    /// What stands in braces, split at commas and slashes: `m`, `pl`, `vt`.
    pub tags: Vec<String>,
    /// Its tokens have capitals, and no small letter but ß.
    pub all_caps: bool,
}

impl Phrase {
    /// The form under which the token at `index` is looked up.
    pub(crate) fn form(&self, index: usize) -> &str {
        self.tokens[index].form(&self.text)
    }
}

/// A word or punctuation mark.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct TypedToken {
    /// Bytes of [`Phrase::text`].
    pub span: Range<usize>,
    /// The form to look up, where it is not simply the text of the span.
    pub normalised: Option<String>,
    pub kind: TokenKind,
    pub mark: Option<Mark>,
    /// The case that a hint after the word names, such as `(Dat.)` or `(+Gen.)`.
    pub case: Option<Features>,
}

impl TypedToken {
    pub(super) fn new(span: Range<usize>, kind: TokenKind, normalised: Option<String>) -> Self {
        Self {
            span,
            normalised,
            kind,
            mark: None,
            case: None,
        }
    }

    pub(super) fn form<'a>(&'a self, text: &'a str) -> &'a str {
        (self.normalised.as_deref()).unwrap_or_else(|| &text[self.span.clone()])
    }
}

/// What a token is made of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum TokenKind {
    Word,
    Punctuation,
    /// `…` or `...`
    Ellipsis,
}

/// A mark that the user typed after a word.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Mark {
    /// `*`
    Head,
    /// `~`
    Inflects,
}

/// A slash between alternatives.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Slash {
    /// The first token of the alternative after it.
    pub next: usize,
    /// It has a space on either side, which suggests alternatives of several words.
    pub spaced: bool,
}
