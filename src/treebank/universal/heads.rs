//! Makes copulas, auxiliaries and adpositions the heads of what they belong to.

use super::arcs::Arcs;
use crate::morphology::Upos;

pub(super) const SUBJECTS: [&str; 3] = ["nsubj", "csubj", "expl"];
/// These belong to a clause, whichever of its words is the head.
const OF_CLAUSE: [&str; 8] = [
    "aux",
    "mark",
    "advcl",
    "parataxis",
    "discourse",
    "vocative",
    "dislocated",
    "cc",
];

pub(super) fn promote_function_words(arcs: &mut Arcs) {
    for word in 0..arcs.0.len() {
        let mut top = word;
        if let Some(copula) = arcs.dependent(top, &["cop"]) {
            raise_adverbials(arcs, copula, top);
            promote(arcs, copula, top, "pred");
            top = copula;
        }
        while let Some(auxiliary) = nearest(arcs, top, "aux", Upos::Aux) {
            promote(arcs, auxiliary, top, "verb");
            top = auxiliary;
        }
    }
    for word in 0..arcs.0.len() {
        let mut top = word;
        while let Some(adposition) = nearest(arcs, top, "case", Upos::Adp) {
            promote(arcs, adposition, top, "obj");
            top = adposition;
        }
    }
    raise_conjunctions(arcs);
}

/// A noun or adverb hands the clause's adverbials to its copula, and an adjective its negation.
/// Those between the two are called `medial`.
fn raise_adverbials(arcs: &mut Arcs, copula: usize, predicate: usize) {
    let is_gradable = matches!(arcs.0[predicate].upos, Upos::Adj | Upos::Adv)
        && arcs.dependent(predicate, &["case"]).is_none();
    let mut next = copula + 1;
    for word in arcs.dependents(predicate) {
        let dependent = &mut arcs.0[word];
        let is_adverbial = matches!(dependent.relation, "advmod" | "obl")
            && (!is_gradable || dependent.upos == Upos::Part);
        if word == next && SUBJECTS.contains(&dependent.relation) {
            next += 1;
        } else if is_adverbial && word > predicate {
            dependent.governor = Some(copula);
        } else if is_adverbial && word == next {
            (dependent.governor, dependent.relation) = (Some(copula), "medial");
            next += 1;
        }
    }
}

fn nearest(arcs: &Arcs, word: usize, relation: &str, upos: Upos) -> Option<usize> {
    let fitting = arcs
        .dependents(word)
        .into_iter()
        .filter(|&at| (arcs.0[at].relation, arcs.0[at].upos) == (relation, upos));
    fitting.min_by_key(|at| at.abs_diff(word))
}

/// Puts a function word in the place of its governor, which then depends on it as `relation`.
fn promote<'a>(arcs: &mut Arcs<'a>, new: usize, old: usize, relation: &'a str) {
    for word in arcs.dependents(old) {
        let is_beyond = (word < new) == (new < old);
        if word != new && (is_beyond || goes_along(arcs, word, arcs.0[new].relation)) {
            arcs.0[word].governor = Some(new);
        }
    }
    (arcs.0[new].governor, arcs.0[new].relation) = (arcs.0[old].governor, arcs.0[old].relation);
    (arcs.0[old].governor, arcs.0[old].relation) = (Some(new), relation);
}

/// Whether a word belongs to the whole that a function word of this relation heads.
fn goes_along(arcs: &Arcs, word: usize, function: &str) -> bool {
    let dependent = &arcs.0[word];
    match (function, dependent.relation) {
        ("case", "conj") => {
            dependent.upos == Upos::Adp || arcs.dependent(word, &["case"]).is_some()
        }
        ("case", relation) => relation == "cc",
        (_, "conj") => {
            dependent.is_finite || arcs.dependent(word, &["nsubj", "cop", "aux"]).is_some()
        }
        (_, relation) => SUBJECTS.contains(&relation) || OF_CLAUSE.contains(&relation),
    }
}

/// A conjunction stands between its conjuncts, and not inside the second.
fn raise_conjunctions(arcs: &mut Arcs) {
    for word in 0..arcs.0.len() {
        let conjunct = arcs.0[word]
            .governor
            .filter(|&above| arcs.0[above].relation == "conj");
        if let Some(conjunct) = conjunct.filter(|_| arcs.0[word].relation == "cc") {
            arcs.0[word].governor = arcs.0[conjunct].governor;
        }
    }
}
