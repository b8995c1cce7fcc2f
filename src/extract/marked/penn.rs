//! The structure that Penn trees leave flat: possessors, and coordinations of words.

use std::ops::Range;

use super::notes::MarkingEvent;
use super::tables::Tables;
use super::tree::{ChildRole, DETERMINER_PHRASE, MarkedId, MarkedNode, MarkedTree, NOUN_PHRASE};

const POSSESSIVE: &str = "POS";
const NOMINAL: &str = "NML";
const UNLIKE_COORDINATION: &str = "UCP";
const FRAGMENT: &str = "FRAG";

/// What may stand between a conjunction and its conjuncts.
const INTERJECTED: [&str; 4] = ["INTJ", "PRN", "ADVP", "RB"];

/// Several parts without a phrase above them are one fragment.
pub(super) fn join_parts(tree: &mut MarkedTree, parts: Vec<MarkedId>) -> MarkedId {
    match parts[..] {
        [only] if tree[only].word.is_none() => only,
        _ => {
            let fragment = tree.add(phrase(FRAGMENT));
            let loose = parts.iter().skip(1).map(|_| MarkingEvent::LoosePart);
            tree.events.extend(loose);
            tree.set_children(fragment, parts);
            fragment
        }
    }
}

pub(super) fn add_structure(tree: &mut MarkedTree, tables: &Tables) {
    for id in tree.bottom_up() {
        split_possessive(tree, id);
    }
    for id in tree.bottom_up() {
        if tree[id].label == UNLIKE_COORDINATION {
            mark_unlike_conjuncts(tree, id, tables);
        } else {
            while group_conjuncts(tree, id, tables) {}
        }
    }
}

fn phrase(label: &str) -> MarkedNode {
    MarkedNode {
        function: "-".to_owned(),
        ..MarkedNode::new(label, ChildRole::Modifier)
    }
}

/// *Kim 's* is a determiner whose head takes a noun phrase.
fn split_possessive(tree: &mut MarkedTree, id: MarkedId) {
    let [first, .., last] = tree[id].children[..] else {
        return;
    };
    if tree[id].label != NOUN_PHRASE || tree[last].label != POSSESSIVE {
        return;
    }
    let owner = 0..tree[id].children.len() - 1;
    if owner.len() > 1 || tree[first].label != NOUN_PHRASE {
        tree.group(id, owner, phrase(NOUN_PHRASE));
    }
    let has_noun = tree[id].parent.is_some_and(|parent| {
        is_nominal(&tree[parent]) && tree[parent].children.last() != Some(&id)
    });
    if has_noun {
        DETERMINER_PHRASE.clone_into(&mut tree[id].label);
    } else {
        tree.group(id, 0..2, phrase(DETERMINER_PHRASE));
    }
}

fn is_nominal(node: &MarkedNode) -> bool {
    [NOUN_PHRASE, NOMINAL, "NX", "WHNP"].contains(&node.label.as_str())
}

fn is_noun(node: &MarkedNode) -> bool {
    node.label.starts_with("NN") || node.label == NOMINAL
}

/// Singular and plural, or the forms of a verb, are one kind.
fn are_alike(one: &MarkedNode, other: &MarkedNode) -> bool {
    let is_one_class = ["VB", "JJ", "RB"]
        .iter()
        .any(|class| one.label.starts_with(class) && other.label.starts_with(class));
    one.label == other.label || is_one_class || is_noun(one) && is_noun(other)
}

/// The children of one phrase, as the search for conjuncts sees them.
struct FlatPhrase<'a> {
    nodes: Vec<&'a MarkedNode>,
    coordinators: Vec<usize>,
    tables: &'a Tables,
}

impl<'a> FlatPhrase<'a> {
    fn of(tree: &'a MarkedTree, id: MarkedId, tables: &'a Tables) -> FlatPhrase<'a> {
        let nodes: Vec<&MarkedNode> = tree[id].children.iter().map(|&it| &tree[it]).collect();
        let rules = tables.coordinators.iter();
        let coordinators = rules
            .flat_map(|rule| rule.select(&tree[id], &nodes))
            .collect();
        FlatPhrase {
            nodes,
            coordinators,
            tables,
        }
    }

    fn can_conjoin(&self, at: usize) -> bool {
        let node = self.nodes[at];
        node.empty.is_none()
            && !self.tables.classes.punctuation.matches(node)
            && !self.coordinators.contains(&at)
    }

    fn is_interjected(&self, at: usize) -> bool {
        INTERJECTED.contains(&self.nodes[at].label.as_str())
    }

    /// The conjuncts on both sides of a conjunction: like ones if only adverbs come between.
    fn neighbours(&self, conjunction: usize) -> Option<(usize, usize)> {
        let lefts = self.nearest((0..conjunction).rev());
        let rights = self.nearest(conjunction + 1..self.nodes.len());
        let mut pairs = lefts
            .iter()
            .flat_map(|&left| rights.iter().map(move |&right| (left, right)));
        let alike = pairs.find(|&(left, right)| are_alike(self.nodes[left], self.nodes[right]));
        let (left, right) = alike.or(lefts.last().copied().zip(rights.last().copied()))?;
        // A clause may begin with a conjunction after a filled pause.
        (alike.is_some() || !self.is_interjected(left)).then_some((left, right))
    }

    /// The possible conjuncts in one direction, up to the first that is not interjected.
    fn nearest(&self, places: impl Iterator<Item = usize>) -> Vec<usize> {
        let mut found = Vec::new();
        for at in places.filter(|&at| self.can_conjoin(at)) {
            found.push(at);
            if !self.is_interjected(at) {
                break;
            }
        }
        found
    }

    /// In *red and white wine* the words beside the conjunction are the conjuncts. They grow in
    /// *cats and small dogs*, and in *Kim Lee and Sam Cole*.
    fn noun_conjuncts(&self, left: usize, right: usize) -> [Range<usize>; 2] {
        let is_noun_at = |at: &usize| is_noun(self.nodes[*at]);
        let first = (0..=left).rev().take_while(is_noun_at).last();
        let words = (right..self.nodes.len()).take_while(|&at| self.can_conjoin(at));
        let (Some(first), Some(last)) = (first, words.filter(is_noun_at).last()) else {
            return [left..left + 1, right..right + 1];
        };
        if first < left && right < last {
            [first..left + 1, right..last + 1]
        } else if is_noun_at(&right) {
            [left..left + 1, right..right + 1]
        } else {
            [left..left + 1, right..last + 1]
        }
    }

    /// The conjuncts around one conjunction, with the like ones that commas put before them and
    /// further conjunctions after them.
    fn conjuncts(&self, conjunction: usize, is_nominal: bool) -> Option<Vec<Range<usize>>> {
        let (left, right) = self.neighbours(conjunction)?;
        let mut conjuncts = match is_nominal {
            true => self.noun_conjuncts(left, right).to_vec(),
            false => vec![left..left + 1, right..right + 1],
        };
        let mut start = conjuncts[0].start;
        while start >= 2
            && self
                .tables
                .classes
                .separators
                .matches(self.nodes[start - 1])
            && self.can_conjoin(start - 2)
            && are_alike(self.nodes[start - 2], self.nodes[left])
        {
            start -= 2;
            conjuncts.insert(0, start..start + 1);
        }
        Some(conjuncts)
    }
}

/// Puts a phrase around the first coordination that is only a part of this one, or whose conjuncts
/// have another label. Returns whether there was one.
fn group_conjuncts(tree: &mut MarkedTree, id: MarkedId, tables: &Tables) -> bool {
    let flat = FlatPhrase::of(tree, id, tables);
    let listed = tables
        .conjuncts
        .iter()
        .flat_map(|rule| rule.select(&tree[id], &flat.nodes));
    let like_parent = (0..flat.nodes.len())
        .filter(|&at| flat.can_conjoin(at) && flat.nodes[at].label == tree[id].label);
    if listed.count() > 1 || like_parent.count() > 1 {
        return false;
    }
    let mut conjunctions = flat.coordinators.iter();
    let Some(conjuncts) = conjunctions.find_map(|&at| flat.conjuncts(at, is_nominal(&tree[id])))
    else {
        return false;
    };
    let (start, mut end) = (conjuncts[0].start, conjuncts[conjuncts.len() - 1].end);
    for range in conjuncts.into_iter().rev() {
        let mut conjunct = tree[id].children[range.start];
        if range.len() > 1 {
            end -= range.len() - 1;
            conjunct = tree.group(id, range, phrase(NOMINAL));
        }
        tree[conjunct].role = ChildRole::Conjunct;
    }
    let first = &tree[tree[id].children[start]];
    let coordination = MarkedNode {
        function: first.function.clone(),
        ..phrase(&first.label)
    };
    tree.group(id, start..end, coordination);
    true
}

fn mark_unlike_conjuncts(tree: &mut MarkedTree, id: MarkedId, tables: &Tables) {
    let flat = FlatPhrase::of(tree, id, tables);
    let mut conjuncts: Vec<usize> = (0..flat.nodes.len())
        .filter(|&at| flat.can_conjoin(at))
        .collect();
    if conjuncts
        .iter()
        .filter(|&&at| !flat.is_interjected(at))
        .count()
        > 1
    {
        conjuncts.retain(|&at| !flat.is_interjected(at));
    }
    for at in conjuncts {
        let conjunct = tree[id].children[at];
        tree[conjunct].role = ChildRole::Conjunct;
    }
}

/// The tables see one child at a time. What stands beside a head with the phrase's own label is
/// adjoined, as a relative clause is, and so is a determiner after its noun.
pub(super) fn demote_adjoined(tree: &mut MarkedTree, tables: &Tables) {
    for id in tree.bottom_up() {
        let Some(head) = tree.head_index(id) else {
            continue;
        };
        let children = tree[id].children.clone();
        let is_adjunction = tree[children[head]].label == tree[id].label;
        for (at, child) in children.into_iter().enumerate() {
            let node = &tree[child];
            let is_floating = at > head && node.label == DETERMINER_PHRASE;
            let is_needed = node.empty.is_some()
                || tables.classes.subjects.matches(node)
                || node.is_wh_phrase();
            if node.role == ChildRole::Argument && (is_floating || is_adjunction && !is_needed) {
                tree[child].role = ChildRole::Modifier;
            }
        }
    }
}
