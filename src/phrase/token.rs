//! A phrase cut into tokens, with its notation understood.

use std::ops::Range;
use std::sync::Arc;

use crate::morphology::{Features, Upos};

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
    /// The bytes of each list of forms, with the comma or the brackets that set it off.
    pub form_lists: Vec<Range<usize>>,
    /// What the first of them shows its word to be.
    pub part_of_speech: Option<Upos>,
}

impl Phrase {
    /// The form under which the token at `index` is looked up.
    #[inline]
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
    /// The second form of a word with two endings, which the parse may take instead.
    pub twin: Option<String>,
    /// The forms that the entry lists for the word, in their order.
    pub given: Option<Arc<[GivenForm]>>,
}

/// A form that an entry lists for one of its words. The language's code tells which form it is.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct GivenForm {
    /// Whole words, also where an ending was typed. There is at least one.
    pub spellings: Vec<String>,
    /// The auxiliary before a participle.
    pub auxiliary: Option<String>,
    /// The start of the lemma, where it stands apart after the form.
    pub particle: Option<String>,
}

impl TypedToken {
    pub(super) fn new(span: Range<usize>, kind: TokenKind, normalised: Option<String>) -> Self {
        Self {
            span,
            normalised,
            kind,
            mark: None,
            case: None,
            twin: None,
            given: None,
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
