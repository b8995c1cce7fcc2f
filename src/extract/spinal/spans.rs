//! Finds PropBank's arguments, which are sets of words, in a derivation tree.

use super::paths::{PairPath, path};
use crate::extract::marked::{MarkedProposition, NodeClasses};
use crate::extract::tag::TagStep;
use crate::extract::tag::derivation::with_hosts;

/// The derivation tree, whose first steps are those of the words.
pub(super) struct SpanFinder<'a> {
    steps: &'a [TagStep],
    classes: &'a NodeClasses,
    /// For each word, the steps from the root down to its own.
    chains: Vec<Vec<usize>>,
    is_punctuation: Vec<bool>,
    is_conjunction: Vec<bool>,
}

impl<'a> SpanFinder<'a> {
    pub(super) fn new(steps: &'a [TagStep], classes: &'a NodeClasses) -> SpanFinder<'a> {
        let anchors: Vec<_> = steps.iter().map_while(super::paths::anchor).collect();
        let chain = |word| with_hosts(steps, word).into_iter().rev().collect();
        SpanFinder {
            steps,
            classes,
            chains: (0..anchors.len()).map(chain).collect(),
            is_punctuation: anchors
                .iter()
                .map(|it| classes.punctuation.matches(it))
                .collect(),
            is_conjunction: anchors.iter().map(|it| it.label == "CC").collect(),
        }
    }

    /// An argument without words, such as an arbitrary subject, makes no pair.
    pub(super) fn paths(&self, propositions: &[MarkedProposition]) -> Vec<PairPath> {
        let mut paths = Vec::new();
        for proposition in propositions {
            for argument in &proposition.arguments {
                let mut words = argument.words.clone();
                words.retain(|&word| !self.is_punctuation[word]);
                if !words.is_empty() {
                    paths.push(self.locate(proposition.predicate, &words));
                }
            }
        }
        paths
    }

    /// An argument is well-formed if it is a subtree without some of its root's children. It is
    /// complex if those are more than conjunctions and the branch with the predicate.
    fn locate(&self, predicate: usize, words: &[usize]) -> PairPath {
        let first = &self.chains[words[0]];
        let is_shared = |&depth: &usize| {
            words
                .iter()
                .all(|&it| self.chains[it].get(depth) == first.get(depth))
        };
        let depth = (0..first.len()).take_while(is_shared).count() - 1;
        let root = first[depth];
        let branch = |word: usize| self.chains[word].get(depth + 1).copied();
        let is_below = |word: usize| self.chains[word].get(depth) == Some(&root);
        let kept: Vec<Option<usize>> = words.iter().map(|&word| branch(word)).collect();
        let mut is_complex = false;
        for word in (0..self.chains.len()).filter(|it| is_below(*it) && !words.contains(it)) {
            if self.is_punctuation[word] {
                continue;
            } else if word == root || kept.contains(&branch(word)) {
                return PairPath::IllFormed;
            }
            let is_predicates = is_below(predicate) && branch(word) == branch(predicate);
            is_complex |= !is_predicates && !self.is_conjunction[word];
        }
        if is_complex {
            PairPath::Complex
        } else {
            path(predicate, root, self.steps, self.classes)
        }
    }
}
