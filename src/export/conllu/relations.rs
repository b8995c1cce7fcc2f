//! The relations of Universal Dependencies for our roles and a pack's tags.

use crate::annotate::Link;
use crate::morphology::Upos;

/// What a word's relation depends on, besides its place in the tree.
pub(super) struct Dependent {
    pub upos: Upos,
    /// The relation that the pack gives its tag, or nothing.
    pub own: &'static str,
    pub is_infinitive: bool,
    /// It heads no phrase.
    pub is_bare: bool,
}

/// The relation of a word to its governor: by its role, or else by what it is.
pub(super) fn relation(link: &Link, word: &Dependent, governor: Upos) -> &'static str {
    let is_in_noun_phrase = governor.is_noun() || governor == Upos::Pron;
    let (modifier, clause) = if is_in_noun_phrase {
        ("nmod", "acl")
    } else {
        ("obl", "advcl")
    };
    match (link.role, word.own) {
        _ if word.upos == Upos::Punct => "punct",
        ("conj", _) | (_, "conj") => "conj",
        ("subj", _) => "nsubj",
        ("acc", _) => "obj",
        ("iobj", _) => "iobj",
        ("compound", _) if word.upos.is_noun() => "compound",
        ("poss", _) if word.upos.is_noun() || word.upos == Upos::Pron => "nmod:poss",
        ("gen", _) if is_in_noun_phrase => "nmod",
        ("dat" | "gen" | "ins" | "obj", _) => "obl:arg",
        ("pred" | "verb", _) => "xcomp",
        ("clause", _) if is_in_noun_phrase => "acl",
        ("clause", _) if word.is_infinitive => "xcomp",
        ("clause", _) => "ccomp",
        (_, "flat") if word.is_bare => "flat",
        ("app" | "epithet", _) => "appos",
        (_, "advmod") => "advmod",
        _ if link.category == "PP" => modifier,
        _ if link.category == "S" => clause,
        (_, "" | "flat") => match word.upos {
            Upos::Det => "det",
            Upos::Num => "nummod",
            Upos::Adp => "case",
            Upos::Cconj => "cc",
            Upos::Sconj => "mark",
            Upos::Intj => "discourse",
            Upos::Adj | Upos::Adv | Upos::Part => "advmod",
            Upos::Noun | Upos::Propn | Upos::Pron => modifier,
            Upos::Verb | Upos::Aux => "xcomp",
            Upos::Punct | Upos::Sym | Upos::X => "dep",
        },
        (_, own) => own,
    }
}
