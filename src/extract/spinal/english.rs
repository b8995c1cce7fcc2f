//! What LTAG-spinal does to Penn trees before it treats them like any others.

use crate::extract::marked::{
    CLAUSE, ChildRole, EmptyKind, MarkedId, MarkedNode, MarkedProposition, MarkedTree, NodeClasses,
    Tables, VERB_PHRASE,
};
use crate::extract::tag::convert::make_head;
use crate::extract::tag::english::below_auxiliary;

const CLAUSES: [&str; 5] = [CLAUSE, "SQ", "SINV", "SBAR", "SBARQ"];
const FRAGMENT: &str = "FRAG";
const PARENTHETICAL: &str = "PRN";

/// A verb whose subject is an argument of its complement alone.
#[derive(Clone, Copy)]
pub(super) struct RaisingVerb {
    pub phrase: MarkedId,
    complement: MarkedId,
}

/// The full verb heads its clause, so auxiliaries, complementisers and relative pronouns attach.
pub(super) fn promote_full_verbs(tree: &mut MarkedTree, classes: &NodeClasses) {
    for id in tree.bottom_up() {
        if tree[id].is_wh_phrase() && tree[id].role == ChildRole::Argument {
            tree[id].role = ChildRole::Modifier;
        }
        let head = tree.child_with(id, ChildRole::Head);
        if let Some(complement) =
            below_auxiliary(tree, id, classes).or(below_complementiser(tree, id))
        {
            make_head(tree, id, complement);
        } else if tree[id].label == PARENTHETICAL && head.is_some_and(|it| tree[it].label == CLAUSE)
        {
            tree[id].function = std::mem::replace(&mut tree[id].label, CLAUSE.to_owned());
        } else if tree.is_coordination(id) && classes.verbs.matches(&tree[id]) {
            // Conjoined verbs are predicates like conjoined verb phrases.
            VERB_PHRASE.clone_into(&mut tree[id].label);
            for verb in tree.conjuncts(id) {
                tree.project(verb, VERB_PHRASE);
            }
        } else if head.is_some_and(|it| tree[it].label == CLAUSE) && tree[id].label == FRAGMENT {
            CLAUSE.clone_into(&mut tree[id].label);
        }
        if CLAUSES.contains(&tree[id].label.as_str()) {
            CLAUSE.clone_into(&mut tree[id].label);
            // The verb of a question has the same spine as any other.
            let verb = tree
                .child_with(id, ChildRole::Head)
                .filter(|&it| classes.verbs.matches(&tree[it]));
            if let Some(verb) = verb {
                tree.project(verb, VERB_PHRASE);
            }
        }
    }
}

fn below_complementiser(tree: &MarkedTree, id: MarkedId) -> Option<MarkedId> {
    let at = tree.find_child(id, |child| {
        child.role == ChildRole::Argument && child.label == CLAUSE && child.empty.is_none()
    })?;
    Some(tree[id].children[at]).filter(|_| tree[id].label == "SBAR")
}

pub(super) fn raising_verbs(tree: &MarkedTree, tables: &Tables) -> Vec<RaisingVerb> {
    let phrases = tree.bottom_up().into_iter();
    phrases
        .filter_map(|id| raising_verb(tree, id, tables))
        .collect()
}

/// The verb's proposition decides. Without one, the tables' list does, and a passive whose
/// subject comes from the complement (*is expected to go*) raises too.
fn raising_verb(tree: &MarkedTree, phrase: MarkedId, tables: &Tables) -> Option<RaisingVerb> {
    let verb = &tree[tree.child_with(phrase, ChildRole::Head)?];
    let position = verb.word.filter(|_| tree[phrase].label == VERB_PHRASE)?;
    let mut arguments = tree[phrase].children.clone();
    arguments.retain(|&it| tree[it].role == ChildRole::Argument);
    let complement = *arguments.last().filter(|&&it| tree[it].empty.is_none())?;
    let subject = tree.find_child(complement, |it| tables.classes.subjects.matches(it));
    let subject = subject.map(|at| tree[complement].children[at]);
    let kind = subject.and_then(|it| tree[it].empty_kind());
    let is_adjective = tree[complement].label == "ADJP";
    if !is_adjective && !matches!(kind, Some(EmptyKind::Raised | EmptyKind::Controlled)) {
        return None;
    }
    let is_listed = tables.verbs.raising.has_word(&tree.words[position]);
    let is_passive = tables.classes.participles.matches(verb) && arguments.len() == 1;
    let raises = match tree.propositions.iter().find(|it| it.predicate == position) {
        _ if is_adjective => is_listed,
        Some(proposition) => shares_subject(tree, proposition, complement, subject?),
        None => kind == Some(EmptyKind::Raised) && (is_listed || is_passive),
    };
    raises.then_some(RaisingVerb { phrase, complement })
}

/// Whether the complement is an argument, and what its subject stands for is no further one.
fn shares_subject(
    tree: &MarkedTree,
    proposition: &MarkedProposition,
    complement: MarkedId,
    subject: MarkedId,
) -> bool {
    let (clause, raised) = (tree.head_leaf(complement).word, tree.overt(subject));
    let raised = raised.and_then(|id| tree.head_leaf(id).word);
    let mut core = proposition.arguments.iter().filter(|it| it.is_core);
    let has_clause = |words: &[usize]| clause.is_some_and(|it| words.contains(&it));
    let is_apart = core.clone().any(|argument| {
        // The subject may itself be understood, or be a relative pronoun.
        let precedes = argument
            .words
            .first()
            .is_none_or(|&it| it < proposition.predicate);
        let is_subject = precedes || raised.is_some_and(|it| argument.words.contains(&it));
        !has_clause(&argument.words) && (is_subject || argument.nodes.contains(&subject))
    });
    let is_bound = tree[subject]
        .empty
        .is_some_and(|it| it.antecedent.is_some());
    is_bound && !is_apart && core.any(|it| has_clause(&it.words))
}

/// The paper's trees keep empty elements only for information; this is their lexicalised version.
pub(super) fn strip_empty_elements(tree: &mut MarkedTree) {
    for id in tree.bottom_up() {
        if tree[id].empty.is_some() {
            tree.detach(id);
        }
    }
}

/// What conjoined verb phrases share attaches to the nearest of them, so each has its own clause.
pub(super) fn hand_down_shared(tree: &mut MarkedTree, classes: &NodeClasses) {
    for id in tree.bottom_up() {
        let head = tree
            .child_with(id, ChildRole::Head)
            .filter(|_| tree[id].is_verbal() && !tree.is_coordination(id));
        if let Some(head) = head.filter(|&it| conjoins_verb_phrases(tree, it)) {
            tree.dissolve(head);
        } else if !conjoins_verb_phrases(tree, id) {
            continue;
        }
        widen_conjuncts(tree, id, classes);
    }
}

fn conjoins_verb_phrases(tree: &MarkedTree, id: MarkedId) -> bool {
    let is_verb_phrase = |&it: &MarkedId| tree[it].label == VERB_PHRASE;
    is_verb_phrase(&id) && tree.is_coordination(id) && tree.conjuncts(id).iter().all(is_verb_phrase)
}

/// Gives each conjunct a level with the coordination's label, which at the edges takes in the
/// words beside it.
fn widen_conjuncts(tree: &mut MarkedTree, id: MarkedId, classes: &NodeClasses) {
    let conjuncts = tree.conjuncts(id);
    for (number, &conjunct) in conjuncts.iter().enumerate() {
        let (children, at) = (&tree[id].children, tree.place(conjunct).unwrap_or(0));
        let is_shared = |&it: &MarkedId| {
            tree[it].role != ChildRole::Coordinator && !classes.punctuation.matches(&tree[it])
        };
        let start = children.iter().position(is_shared).filter(|_| number == 0);
        let end = children
            .iter()
            .rposition(is_shared)
            .filter(|_| number + 1 == conjuncts.len());
        let range = start.unwrap_or(at)..end.unwrap_or(at) + 1;
        let role = std::mem::replace(&mut tree[conjunct].role, ChildRole::Head);
        tree.group(id, range, MarkedNode::new(&tree[id].label, role));
    }
}

/// The verb adjoins to the S of its complement, to which its subject and auxiliaries attach.
/// One that has no clause of its own, as after a noun, adjoins to the verb phrase.
pub(super) fn adjoin(tree: &mut MarkedTree, RaisingVerb { phrase, complement }: RaisingVerb) {
    let is_spine = |id: MarkedId| {
        tree[id].role == ChildRole::Head
            && tree[id].parent.is_some_and(|it| !tree.is_coordination(it))
    };
    let levels: Vec<MarkedId> = tree
        .upwards(phrase)
        .take_while(|&id| tree[id].label == VERB_PHRASE)
        .collect();
    let top = levels.last().and_then(|&id| tree[id].parent);
    let clause =
        top.filter(|&id| tree[id].label == CLAUSE && levels.iter().all(|&it| is_spine(it)));
    let label = if clause.is_some() {
        CLAUSE
    } else {
        VERB_PHRASE
    };
    if tree[complement].label != label {
        tree.project(complement, label);
    }
    let Some(clause) = clause else {
        tree[complement].role = ChildRole::Foot(0);
        return;
    };
    for &level in &levels[1..] {
        tree.dissolve(level);
    }
    let at = tree.head_index(clause).unwrap_or(0);
    tree.group(clause, at..at + 1, MarkedNode::new(CLAUSE, ChildRole::Head));
    tree[complement].role = ChildRole::Foot(1);
}
