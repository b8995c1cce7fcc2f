//! Derivations, and replaying one to get its tree and all its attributes.

use std::ops::Range;

use smallvec::SmallVec;

use super::tree::{NodeId, ParseTree};
use crate::rules::{Attributes, Failure, Field, RuleSet, Score, Value, copy_of};

/// The steps that build a parse, children before their parent.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Derivation {
    pub steps: Vec<DerivationStep>,
    pub score: Score,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum DerivationStep {
    Word {
        position: u32,
        reading: u32,
    },
    /// An index into the rule set.
    Rule(u32),
}

/// What one step built.
#[derive(Clone, Debug)]
pub(crate) struct Constituent {
    pub span: Range<usize>,
    /// The position of the word that its attributes come from.
    pub head: usize,
    pub attributes: Attributes,
    /// The score of the step's rule.
    pub score: Score,
}

/// A derivation that went through.
#[derive(Clone)]
pub(crate) struct Replay {
    /// One for each step.
    pub constituents: Vec<Constituent>,
    pub tree: ParseTree,
    pub root: NodeId,
}

/// The step at which a derivation fails with other readings than those it was found with.
#[derive(Debug)]
pub(crate) struct Miss {
    pub step: usize,
    pub rule: usize,
    pub failure: Option<Failure>,
    pub children: Vec<Constituent>,
}

impl Derivation {
    /// Runs the derivation's rules. `word` gives the label and attributes of a word's reading.
    pub(crate) fn replay<'a>(
        &self,
        rules: &RuleSet,
        mut word: impl FnMut(usize, usize) -> (&'static str, &'a [u64]),
    ) -> Result<Replay, Miss> {
        let mut replayer = Replayer {
            rules,
            tree: ParseTree::with_capacity(self.steps.len()),
            constituents: Vec::with_capacity(self.steps.len()),
            open: SmallVec::new(),
            nodes: SmallVec::new(),
        };
        for &step in &self.steps {
            match step {
                DerivationStep::Word { position, reading } => {
                    let (label, attributes) = word(position as usize, reading as usize);
                    replayer.shift(position as usize, label, attributes);
                }
                DerivationStep::Rule(rule) => replayer.reduce(rule as usize)?,
            }
        }
        Ok(Replay {
            root: replayer.nodes.last().copied().unwrap_or(0),
            constituents: replayer.constituents,
            tree: replayer.tree,
        })
    }
}

/// A stack machine, on which the children of a rule lie side by side.
struct Replayer<'a> {
    rules: &'a RuleSet,
    tree: ParseTree,
    constituents: Vec<Constituent>,
    /// The steps that have no parent yet, and their nodes.
    open: SmallVec<[usize; 16]>,
    nodes: SmallVec<[NodeId; 16]>,
}

impl Replayer<'_> {
    fn shift(&mut self, head: usize, label: &'static str, attributes: &[u64]) {
        let node = self.tree.add(label, Some(head));
        let word = Constituent {
            span: head..head + 1,
            head,
            attributes: copy_of(attributes),
            score: Score::ZERO,
        };
        self.push(word, node);
    }

    fn reduce(&mut self, index: usize) -> Result<(), Miss> {
        let rule = &self.rules.rules[index];
        let first = self.open.len() - rule.right.len();
        let children = &self.open[first..];
        let child = |place: usize| &self.constituents[children[place]];
        let outcome = match children.len() {
            1 => rule.outcome([&child(0).attributes, &[]]),
            2 => rule.outcome([&child(0).attributes, &child(1).attributes]),
            count => rule.outcome([
                &self.attributes_of(&children[..count - 1]),
                &child(count - 1).attributes,
            ]),
        };
        let Some(outcome) = outcome else {
            return Err(Miss {
                step: self.constituents.len(),
                rule: index,
                failure: rule.apply(&self.attributes_of(children)).err().flatten(),
                children: (0..children.len()).map(child).cloned().collect(),
            });
        };
        let node = self
            .tree
            .cook(&rule.recipes[outcome.recipe], &self.nodes[first..]);
        let parent = Constituent {
            span: child(0).span.start..child(children.len() - 1).span.end,
            head: child(rule.head.unwrap_or(0)).head,
            attributes: outcome.attributes,
            score: outcome.score,
        };
        self.open.truncate(first);
        self.nodes.truncate(first);
        self.push(parent, node);
        Ok(())
    }

    fn attributes_of(&self, steps: &[usize]) -> SmallVec<[u64; 12]> {
        let mut attributes = SmallVec::new();
        for &step in steps {
            attributes.extend_from_slice(&self.constituents[step].attributes);
        }
        attributes
    }

    #[inline(always)]
    fn push(&mut self, constituent: Constituent, node: NodeId) {
        let step = self.constituents.len();
        self.tree.set_step(node, step);
        self.open.push(step);
        self.nodes.push(node);
        self.constituents.push(constituent);
    }
}

impl Replay {
    /// Overwrites one attribute of a node.
    pub(crate) fn set_attribute(&mut self, node: NodeId, field: Field, value: Value) {
        if let Some(step) = self.tree[node].step {
            field.set(&mut self.constituents[step].attributes, value);
        }
    }

    /// The attributes of a node, as of the last rule that had it as its root.
    pub(crate) fn attributes(&self, node: NodeId) -> Option<&[u64]> {
        self.tree[node]
            .step
            .map(|step| &self.constituents[step].attributes[..])
    }
}
