//! Where Universal Dependencies lays down a shape whatever the grammar's tree has.

use super::sentence::UdTree;
use crate::morphology::Upos;

/// The first member is the head of these.
const LEFT_TO_RIGHT: [&str; 3] = ["conj", "flat", "appos"];

pub(super) fn apply(tree: &mut UdTree) {
    let words = 0..tree.words.len();
    for word in words.clone() {
        fit_relation_to_word(tree, word);
    }
    // Each turn puts an earlier word above a later one, so this ends.
    while let Some(word) = words.clone().find(|&word| points_left(tree, word)) {
        put_first_on_top(tree, word);
    }
    for word in words.clone() {
        fit_relation_to_word(tree, word);
    }
    while let Some((word, head)) = words
        .clone()
        .find_map(|word| Some((word, head_past_function_word(tree, word)?)))
    {
        tree.words[word].head = Some(head);
        if points_left(tree, word) {
            tree.words[word].relation = "dep";
        }
    }
    for word in words {
        keep_one(tree, word, "nsubj", "dislocated");
        keep_one(tree, word, "obj", "iobj");
        fit_modifier_to_head(tree, word);
    }
}

/// Function relations are only for function words, and the other way round for punctuation.
fn fit_relation_to_word(tree: &mut UdTree, word: usize) {
    use Upos::*;
    let own = &mut tree.words[word];
    own.relation = match (own.universal(), own.upos) {
        ("root", _) => return,
        (_, Punct) => "punct",
        ("det", Det | Pron) | ("nummod", Num | Noun | Sym) | ("aux" | "cop", Aux) => return,
        ("advmod", Adv | Adj | Cconj | Det | Part | Sym) | ("expl", Pron | Det | Part) => return,
        ("advmod", Noun | Propn | Pron | Num | Adp) => "obl",
        ("det" | "nummod", Noun | Propn | Pron) => "nmod",
        ("det" | "nummod", Adj) => "amod",
        ("det" | "nummod" | "aux" | "cop" | "advmod" | "expl" | "punct", _) => "dep",
        ("case" | "mark" | "cc", Propn | Adj | Pron | Det | Num | Aux) => "dep",
        ("mark" | "cc", Noun | Intj) | ("cc", Verb) => "dep",
        _ => return,
    };
}

fn points_left(tree: &UdTree, word: usize) -> bool {
    let own = &tree.words[word];
    LEFT_TO_RIGHT.contains(&own.universal()) && own.head.is_some_and(|head| head > word)
}

/// Lets *Obst-* stand for *Obst- und Gemüsehandel*, with all that belongs to the whole.
fn put_first_on_top(tree: &mut UdTree, first: usize) {
    let (Some(old), relation) = (tree.words[first].head, tree.words[first].relation) else {
        return;
    };
    for word in tree.dependents(old) {
        let is_shared = word < first || word > old || tree.words[word].relation == relation;
        if is_shared && word != first {
            tree.words[word].head = Some(first);
        }
    }
    (tree.words[first].head, tree.words[first].relation) =
        (tree.words[old].head, tree.words[old].relation);
    (tree.words[old].head, tree.words[old].relation) = (Some(first), relation);
    // The first part of a compound is of the same kind as the whole one.
    if tree.words[first].upos == Upos::X && tree.words[first].form.ends_with('-') {
        tree.words[first].upos = tree.words[old].upos;
        tree.words[first].features = tree.words[old].features.clone();
    }
    if tree.words[first].upos == Upos::Aux && tree.words[first].lemma != tree.words[old].lemma {
        tree.words[first].upos = Upos::Verb;
    }
}

/// The content word above a word's head, if that is a function word which may not have it.
fn head_past_function_word(tree: &UdTree, word: usize) -> Option<usize> {
    let (relation, head) = (
        tree.words[word].universal(),
        &tree.words[tree.words[word].head?],
    );
    let allowed: &[&str] = match head.universal() {
        "case" | "mark" => &["advmod", "obl", "fixed", "conj", "cc"],
        "aux" | "cop" => &["fixed", "conj", "cc"],
        "det" => &[
            "det", "case", "advmod", "obl", "fixed", "flat", "compound", "conj", "cc",
        ],
        "cc" => &["fixed", "conj"],
        "fixed" => &["conj"],
        "punct" => &[],
        _ => return None,
    };
    head.head.filter(|_| !allowed.contains(&relation))
}

/// A word has one subject and one object. That is the last, as in *jdn. etw. lehren*.
fn keep_one(tree: &mut UdTree, word: usize, relation: &str, otherwise: &'static str) {
    let mut found = tree.dependents(word);
    found.retain(|&dependent| tree.words[dependent].universal() == relation);
    found.pop();
    for extra in found {
        tree.words[extra].relation = otherwise;
    }
}

/// What modifies a noun is no oblique, unless the noun is a predicate.
fn fit_modifier_to_head(tree: &mut UdTree, word: usize) {
    let dependents = tree.dependents(word);
    let is_predicate = dependents
        .iter()
        .any(|&at| matches!(tree.words[at].universal(), "cop" | "nsubj"));
    if is_predicate || !matches!(tree.words[word].upos, Upos::Noun | Upos::Propn | Upos::Pron) {
        return;
    }
    for dependent in dependents {
        if tree.words[dependent].universal() == "obl" {
            tree.words[dependent].relation = "nmod";
        }
    }
}
