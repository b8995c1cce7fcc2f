//! Builds the phrase of each word from its dependents.

use super::arcs::Arcs;
use super::heads::SUBJECTS;
use crate::morphology::Upos;
use crate::treebank::tree::{Tree, TreeNode, TreeNodeId};

const HEAD: &str = "HD";
/// A word with one of these relations is no phrase unless something depends on it.
const BARE: [&str; 12] = [
    "det", "cc", "mark", "case", "aux", "prt", "refl", "fixed", "flat", "compound", "nummod",
    "goeswith",
];

/// The words of `source` with their new tags, followed by the phrases.
pub(super) fn phrases(arcs: &Arcs, source: &Tree) -> Vec<TreeNode> {
    let mut projection = Projection {
        arcs,
        nodes: Vec::new(),
    };
    for (dependent, node) in arcs.0.iter().zip(&source.nodes) {
        projection.nodes.push(TreeNode::terminal(
            dependent.tag,
            "",
            node.word.clone().unwrap_or_default(),
        ));
    }
    for root in (0..arcs.0.len()).filter(|&word| arcs.0[word].governor.is_none()) {
        projection.phrase(root);
    }
    projection.nodes
}

struct Projection<'a> {
    arcs: &'a Arcs<'a>,
    nodes: Vec<TreeNode>,
}

impl Projection<'_> {
    /// The node for a word and all that depends on it.
    fn phrase(&mut self, word: usize) -> TreeNodeId {
        let (own, dependents) = (&self.arcs.0[word], self.arcs.dependents(word));
        let is_bare = dependents.is_empty();
        let category = match own.upos {
            Upos::Pron if is_bare && own.relation == "poss" => return word,
            _ if is_bare && BARE.contains(&own.relation) => return word,
            Upos::Punct | Upos::Part | Upos::Intj | Upos::Cconj | Upos::Sconj | Upos::Adp
                if is_bare =>
            {
                return word;
            }
            Upos::Verb if own.relation == "amod" => "AP",
            Upos::Verb | Upos::Aux => return self.clause(word, dependents),
            Upos::Adj => "AP",
            Upos::Adp => "PP",
            Upos::Adv | Upos::Part | Upos::Intj | Upos::Cconj | Upos::Sconj => "ADVP",
            _ if own.relation == "compound" => "NOM",
            _ => "NP",
        };
        self.join(category, word, &dependents)
    }

    /// A verb phrase, in another if an infinitive's marker comes first, in a sentence if a subject
    /// does, and in a subordinate clause if a conjunction does.
    fn clause(&mut self, verb: usize, mut dependents: Vec<usize>) -> TreeNodeId {
        let words = &self.arcs.0;
        let is_mark = |at: usize, upos| (words[at].relation, words[at].upos) == ("mark", upos);
        let is_subject = |&at: &usize| SUBJECTS.contains(&words[at].relation);
        let of_subordinate = take_through(&mut dependents, verb, |&at| is_mark(at, Upos::Sconj));
        let mut of_sentence = take_through(&mut dependents, verb, is_subject);
        let of_infinitive = take_through(&mut dependents, verb, |&at| is_mark(at, Upos::Part));
        let is_inverted = of_sentence.is_empty() && dependents.iter().any(is_subject);
        if !of_sentence.is_empty() {
            of_sentence.extend(dependents.drain(self.further_sentences(verb, &dependents)..));
        }
        let mut node = self.join(if is_inverted { "S" } else { "VP" }, verb, &dependents);
        let layers = [
            ("VP", of_infinitive),
            ("S", of_sentence),
            ("SUB", of_subordinate),
        ];
        for (category, members) in layers {
            if !members.is_empty() {
                node = self.join(category, node, &members);
            }
        }
        node
    }

    /// Where among a verb's dependents the sentences begin that are joined to its own.
    fn further_sentences(&self, verb: usize, dependents: &[usize]) -> usize {
        let words = &self.arcs.0;
        let is_sentence = |&at: &usize| {
            at > verb
                && matches!(words[at].relation, "conj" | "parataxis")
                && self.arcs.dependent(at, &SUBJECTS).is_some()
        };
        match dependents.iter().position(is_sentence) {
            Some(first) if first > 0 && words[dependents[first - 1]].relation == "cc" => first - 1,
            found => found.unwrap_or(dependents.len()),
        }
    }

    fn join(&mut self, category: &str, head: TreeNodeId, dependents: &[usize]) -> TreeNodeId {
        let phrase = self.nodes.len();
        self.nodes.push(TreeNode::inner(category, ""));
        self.attach(head, HEAD, phrase);
        for &word in dependents {
            let (node, relation) = (self.phrase(word), self.arcs.0[word].relation);
            self.attach(
                node,
                if relation == "conj" { "KONJ" } else { relation },
                phrase,
            );
        }
        phrase
    }

    fn attach(&mut self, node: TreeNodeId, edge: &str, parent: TreeNodeId) {
        (self.nodes[node].edge, self.nodes[node].parent) = (edge.into(), Some(parent));
    }
}

/// Takes the dependents up to the last one before the verb that `is_wanted`.
fn take_through(
    dependents: &mut Vec<usize>,
    verb: usize,
    is_wanted: impl Fn(&usize) -> bool,
) -> Vec<usize> {
    let last = dependents
        .iter()
        .rposition(|word| *word < verb && is_wanted(word));
    dependents
        .drain(..last.map_or(0, |last| last + 1))
        .collect()
}
