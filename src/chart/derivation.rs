//! Derivations, and replaying one to get its tree and all its attributes.

use std::ops::Range;

use smallvec::SmallVec;

use super::tree::{NodeId, ParseTree};
use crate::rules::{Attributes, Failure, Field, RuleSet, Score, Value};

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
    node: NodeId,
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
        let mut tree = ParseTree::with_capacity(self.steps.len());
        let mut constituents: Vec<Constituent> = Vec::with_capacity(self.steps.len());
        let mut stack: SmallVec<[usize; 16]> = SmallVec::new();
        for (step, &kind) in self.steps.iter().enumerate() {
            let constituent = match kind {
                DerivationStep::Word { position, reading } => {
                    let head = position as usize;
                    let (label, attributes) = word(head, reading as usize);
                    let node = tree.add(label, Some(head));
                    let attributes = Attributes::from_slice(attributes);
                    Constituent {
                        span: head..head + 1,
                        head,
                        attributes,
                        score: Score::ZERO,
                        node,
                    }
                }
                DerivationStep::Rule(index) => {
                    let rule = &rules.rules[index as usize];
                    let taken = stack.drain(stack.len() - rule.right.len()..);
                    let children: SmallVec<[_; 4]> =
                        taken.map(|child| &constituents[child]).collect();
                    let mut attributes: SmallVec<[u64; 12]> = SmallVec::new();
                    children
                        .iter()
                        .for_each(|child| attributes.extend_from_slice(&child.attributes));
                    let outcome = rule.apply(&attributes).map_err(|failure| {
                        let children = children.iter().map(|&child| child.clone()).collect();
                        Miss {
                            step,
                            rule: index as usize,
                            failure,
                            children,
                        }
                    })?;
                    let nodes: SmallVec<[_; 4]> = children.iter().map(|child| child.node).collect();
                    Constituent {
                        span: children[0].span.start..children[children.len() - 1].span.end,
                        head: children[rule.head.unwrap_or(0)].head,
                        attributes: outcome.attributes,
                        score: outcome.score,
                        node: tree.cook(&rule.recipes[outcome.recipe], &nodes),
                    }
                }
            };
            tree.set_step(constituent.node, step);
            constituents.push(constituent);
            stack.push(step);
        }
        let root = constituents.last().map_or(0, |last| last.node);
        Ok(Replay {
            constituents,
            tree,
            root,
        })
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
