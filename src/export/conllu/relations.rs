//! The labels of Universal Dependencies for our roles and for STTS tags.

use crate::inflect::Link;
use crate::morphology::Tag;

/// The relation of a word to its governor: by its role, or else by what it is.
pub(super) fn relation(link: &Link, tag: Tag, governor: Tag) -> &'static str {
    let is_in_noun_phrase = matches!(part_of_speech(governor), "NOUN" | "PROPN" | "PRON");
    let (modifier, clause) = if is_in_noun_phrase {
        ("nmod", "acl")
    } else {
        ("obl", "advcl")
    };
    match (link.role, tag) {
        (_, Tag::Comma | Tag::Stop | Tag::Punct) => "punct",
        ("conj", _) | (_, Tag::Trunc) => "conj",
        ("subj", _) => "nsubj",
        ("acc", _) => "obj",
        ("gen", _) if is_in_noun_phrase => "nmod",
        ("dat" | "gen" | "obj", _) => "obl:arg",
        ("pred" | "verb", _) => "xcomp",
        ("clause", _) if is_in_noun_phrase => "acl",
        ("clause", Tag::Vvizu | Tag::Vvinf | Tag::Vainf | Tag::Vminf) => "xcomp",
        ("clause", _) => "ccomp",
        ("app", Tag::Ne) | (_, Tag::Ne | Tag::Fm) if link.category == tag.name() => "flat",
        ("app" | "epithet", _) => "appos",
        (_, Tag::Prop | Tag::Pwav) => "advmod",
        _ if link.category == "PP" => modifier,
        _ if link.category == "S" => clause,
        (_, Tag::Pposat) => "det:poss",
        (_, Tag::Ptkvz) => "compound:prt",
        (_, Tag::Ptkzu) => "mark",
        (_, Tag::Adja) => "amod",
        _ => match part_of_speech(tag) {
            "DET" => "det",
            "NUM" => "nummod",
            "ADP" => "case",
            "CCONJ" => "cc",
            "SCONJ" => "mark",
            "INTJ" => "discourse",
            "ADJ" | "ADV" | "PART" => "advmod",
            "NOUN" | "PROPN" | "PRON" => modifier,
            "VERB" => "xcomp",
            _ => "dep",
        },
    }
}

/// Auxiliaries count as verbs here; only their relation makes them `AUX`.
pub(super) fn part_of_speech(tag: Tag) -> &'static str {
    use Tag::*;
    match tag {
        Adja | Adjd => "ADJ",
        Adv | Prop | Pwav | Ptka => "ADV",
        Appr | Apprart | Appo | Apzr | Ptkvz | Kokom => "ADP",
        Art | Pdat | Piat | Pposat | Prelat | Pwat => "DET",
        Card => "NUM",
        Fm | Xy | Trunc => "X",
        Itj | Ptkant => "INTJ",
        Koui | Kous => "SCONJ",
        Kon => "CCONJ",
        Nn => "NOUN",
        Ne => "PROPN",
        Pds | Pis | Pper | Pposs | Prels | Prf | Pws => "PRON",
        Ptkzu | Ptkneg => "PART",
        Comma | Stop | Punct => "PUNCT",
        Vvfin | Vvimp | Vvinf | Vvizu | Vvpp | Vafin | Vaimp | Vainf | Vapp | Vmfin | Vminf
        | Vmpp => "VERB",
    }
}

pub(super) fn verb_form(tag: Tag) -> Option<&'static str> {
    use Tag::*;
    match tag {
        Vvfin | Vafin | Vmfin | Vvimp | Vaimp => Some("VerbForm=Fin"),
        Vvinf | Vainf | Vminf | Vvizu => Some("VerbForm=Inf"),
        Vvpp | Vapp | Vmpp => Some("VerbForm=Part"),
        _ => None,
    }
}
