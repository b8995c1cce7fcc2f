//! What a verb's phrase says about its use, and so about the auxiliary of its perfect.

use super::phrase::{GermanPhrase, GermanRevision};
use crate::inflect::Reason;
use crate::lang::de::features::tense;
use crate::lang::de::morphology::{Auxiliary, VerbCell, VerbUse};
use crate::lang::de::stts;
use crate::morphology::Features;

/// Verbs that stand side by side share their words: *etw. hegen und pflegen*.
fn dependents(entry: &GermanPhrase, verb: usize) -> Vec<usize> {
    let mut own: Vec<usize> = entry
        .dependents(verb)
        .filter(|&at| entry.links[at].role != "conj" && entry.tag(at) != stts::KON)
        .collect();
    if let Some(first) = entry.links[verb]
        .governor
        .filter(|&first| own.is_empty() && first < verb)
    {
        own = dependents(entry, first);
    }
    own
}

pub(super) fn usage(entry: &GermanPhrase, verb: usize) -> VerbUse {
    let dependents = dependents(entry, verb);
    if dependents.iter().any(|&at| entry.links[at].role == "acc") {
        VerbUse::Transitive
    } else if dependents.is_empty() {
        VerbUse::Alone
    } else {
        VerbUse::Intransitive
    }
}

pub(super) fn auxiliary(entry: &GermanPhrase, verb: usize) -> Auxiliary {
    let (words, lemma) = (entry.words, entry.token(verb).lemma());
    let mut given = entry.token(verb).given_forms().iter();
    if let Some(form) = given.find_map(|form| form.auxiliary.as_ref()) {
        return words.auxiliary_named(form);
    }
    let object = dependents(entry, verb)
        .into_iter()
        .find(|&at| entry.links[at].role == "acc");
    match object.map(|at| (entry.tag(at), entry.dependents(at).count())) {
        // *hat sich müde gelaufen*, but *ist sich treu geblieben*
        Some((stts::PRF, _)) if !words.is_among("perfect_with_sein_beside_sich", lemma) => {
            Auxiliary::HAVE
        }
        // *ist Schlitten gefahren*: a bare noun says how something moves.
        Some((stts::NN, 0)) if words.auxiliary(lemma, VerbUse::Transitive).rival.is_some() => {
            Auxiliary::MOSTLY_BE
        }
        _ => words.auxiliary(lemma, usage(entry, verb)),
    }
}

/// The present of the auxiliary of the verb at `at`.
pub(super) fn auxiliary_form(
    revision: &mut GermanRevision,
    at: usize,
    person: Features,
    number: Features,
) -> Result<String, Reason> {
    let entry = revision.entry;
    let Auxiliary { lemma, rival } = auxiliary(entry, at);
    if let Some(rival) = rival {
        revision.note(format!("{} also takes {rival}", entry.word(at)));
    }
    let cell = VerbCell::Finite(person, number, tense::PRESENT);
    let word = entry.words.verb_form(lemma, cell, VerbUse::Alone)?.word;
    Ok(if revision.spelling(at)?.is_shouted {
        word.to_uppercase()
    } else {
        word
    })
}
