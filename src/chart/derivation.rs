//! Derivations, and replaying one to get its tree and all its attributes.

use std::ops::Range;

use smallvec::SmallVec;

use super::tree::{NodeId, ParseTree};
use crate::rules::{Failure, Field, RuleSet, Score, UNSET, Value, copy_into};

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
    /// The score of the step's rule.
    pub score: Score,
}

/// A derivation that went through.
#[derive(Clone)]
pub(crate) struct Replay {
    /// One for each step.
    pub constituents: Vec<Constituent>,
    /// Their attribute vectors, end to end, of so many words each.
    vectors: Vec<u64>,
    words: usize,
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
    /// Their attribute vectors, end to end.
    pub attributes: Vec<u64>,
}

impl Derivation {
    /// Runs the derivation's rules. `word` gives the label and attributes of a word's reading.
    pub(crate) fn replay<'a>(
        &self,
        rules: &RuleSet,
        mut word: impl FnMut(usize, usize) -> (&'static str, &'a [u64]),
    ) -> Result<Replay, Miss> {
        let (steps, words) = (self.steps.len(), rules.schema.words());
        let mut replay = Replay {
            constituents: Vec::with_capacity(steps),
            // The children of a step are laid after it while its rule runs.
            vectors: vec![0; 2 * steps * words],
            words,
            tree: ParseTree::with_capacity(steps),
            root: 0,
        };
        // The constituents that have no parent yet: the children of a rule lie side by side.
        let mut stack = SmallVec::from_buf([(0, 0); 16]);
        let is_word = |step: &&DerivationStep| matches!(step, DerivationStep::Word { .. });
        if steps > stack.len() {
            stack.resize(self.steps.iter().filter(is_word).count(), (0, 0));
        }
        let (open, mut depth) = (&mut stack[..], 0);
        for (number, &step) in self.steps.iter().enumerate() {
            replay.root = match step {
                DerivationStep::Word { position, reading } => {
                    let (label, attributes) = word(position as usize, reading as usize);
                    replay.shift(position as usize, label, attributes)
                }
                DerivationStep::Rule(rule) => {
                    let count = rules.rules[rule as usize].right.len();
                    depth -= count;
                    replay.reduce(rules, rule as usize, &open[depth..][..count])?
                }
            };
            replay.tree.set_step(replay.root, number);
            open[depth] = (number, replay.root);
            depth += 1;
        }
        replay.tree.find_heads();
        Ok(replay)
    }
}

impl Replay {
    /// Overwrites one attribute of a node.
    pub(crate) fn set_attribute(&mut self, node: NodeId, field: Field, value: Value) {
        if let Some(step) = self.tree[node].step() {
            field.set(&mut self.vectors[step * self.words..], value);
        }
    }

    /// The attributes of a node, as of the last rule that had it as its root.
    #[inline]
    pub(crate) fn attributes(&self, node: NodeId) -> Option<&[u64]> {
        Some(&self.vectors[self.tree[node].step()? * self.words..][..self.words])
    }

    /// One attribute of a node; unset if it has none.
    #[inline]
    pub(crate) fn value(&self, node: NodeId, field: Field) -> Value {
        let step = self.tree[node].step();
        step.map_or(UNSET, |step| field.get(&self.vectors[step * self.words..]))
    }

    #[inline]
    fn shift(&mut self, head: usize, label: &'static str, attributes: &[u64]) -> NodeId {
        let start = self.constituents.len() * self.words;
        copy_into(&mut self.vectors[start..], attributes);
        self.constituents.push(Constituent {
            span: head..head + 1,
            head,
            score: Score::ZERO,
        });
        self.tree.add(label, Some(head))
    }

    #[inline]
    fn reduce(
        &mut self,
        rules: &RuleSet,
        index: usize,
        children: &[(usize, NodeId)],
    ) -> Result<NodeId, Miss> {
        let (rule, words, step) = (&rules.rules[index], self.words, self.constituents.len());
        let (earlier, frame) = self.vectors.split_at_mut(step * words);
        let mut end = words;
        for &(child, _) in children {
            copy_into(&mut frame[end..], &earlier[child * words..][..words]);
            end += words;
        }
        let child = |place: usize| &self.constituents[children[place].0];
        let Some(verdict) = rule.run(frame, words) else {
            return Err(Miss {
                step,
                rule: index,
                failure: rule.interpret(frame, words).err().flatten(),
                children: (0..children.len()).map(child).cloned().collect(),
                attributes: frame[words..end].to_vec(),
            });
        };
        self.constituents.push(Constituent {
            span: child(0).span.start..child(children.len() - 1).span.end,
            head: child(rule.head.unwrap_or(0)).head,
            score: verdict.score,
        });
        let recipe = &rule.recipes[verdict.recipe as usize];
        Ok(self.tree.cook(recipe, children))
    }
}
