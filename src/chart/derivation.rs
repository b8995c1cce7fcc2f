//! Derivations, and replaying one to get its tree and all its attributes.

use std::ops::Range;

use smallvec::SmallVec;

use super::tree::{NodeId, ParseTree};
use crate::rules::{Failure, Field, MAX_RULE_LENGTH, RuleSet, Score, UNSET, Value, copy_into};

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

/// The words that one step covers.
#[derive(Clone, Debug)]
pub(crate) struct Constituent {
    pub span: Range<usize>,
    /// The position of the word that its attributes come from.
    pub head: usize,
}

/// A derivation that went through.
#[derive(Clone)]
pub(crate) struct Replay {
    /// For each step: its attribute vector of so many `words`, and its rule's score.
    steps: Vec<u64>,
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
    pub attributes: Box<[u64]>,
}

impl Derivation {
    /// Runs the derivation's rules. `word` gives the label and attributes of a word's reading.
    pub(crate) fn replay<'a>(
        &self,
        rules: &RuleSet,
        mut word: impl FnMut(usize, usize) -> (&'static str, &'a [u64]),
    ) -> Result<Replay, Miss> {
        let (count, words) = (self.steps.len(), rules.schema.words());
        // The children of a step are laid after it while its rule runs.
        let room = (count + count.min(MAX_RULE_LENGTH)) * (words + 1);
        let mut steps = Vec::with_capacity(room);
        steps.resize(room, UNSET);
        let mut tree = ParseTree::with_capacity(count);
        // The steps that have no parent yet, with their nodes. The children of a rule lie side by side.
        let mut stack = SmallVec::from_buf([(0, 0); 32]);
        if count > stack.len() {
            stack.resize(count, (0, 0));
        }
        let (open, mut depth, mut root) = (&mut stack[..], 0, 0);
        for (number, &step) in self.steps.iter().enumerate() {
            let (earlier, frame) = steps.split_at_mut(number * (words + 1));
            let score = match step {
                DerivationStep::Word { position, reading } => {
                    let (label, attributes) = word(position as usize, reading as usize);
                    copy_into(frame, attributes);
                    root = tree.add(label, Some(position as usize));
                    Score::ZERO
                }
                DerivationStep::Rule(index) => {
                    let rule = &rules.rules[index as usize];
                    let children = &open[depth - rule.right.len()..depth];
                    let mut end = words;
                    for &(child, _) in children {
                        copy_into(&mut frame[end..], &earlier[child * (words + 1)..][..words]);
                        end += words;
                    }
                    let Some(verdict) = rule.run(frame, words) else {
                        return Err(self.miss(rules, number, index, children, &mut frame[..end]));
                    };
                    root = tree.cook(&rule.recipes[verdict.recipe as usize], children);
                    depth -= children.len();
                    verdict.score
                }
            };
            frame[words] = score.to_bits();
            tree.set_step(root, number);
            open[depth] = (number, root);
            depth += 1;
        }
        tree.find_heads();
        Ok(Replay {
            steps,
            words,
            tree,
            root,
        })
    }

    #[cold]
    fn miss(
        &self,
        rules: &RuleSet,
        step: usize,
        rule: u32,
        children: &[(usize, NodeId)],
        frame: &mut [u64],
    ) -> Miss {
        let (all, rule, words) = (
            self.constituents(rules),
            rule as usize,
            rules.schema.words(),
        );
        Miss {
            step,
            rule,
            failure: rules.rules[rule].interpret(frame, words).err().flatten(),
            children: children
                .iter()
                .map(|&(step, _)| all[step].clone())
                .collect(),
            attributes: frame[words..].into(),
        }
    }

    /// One for each step.
    pub(crate) fn constituents(&self, rules: &RuleSet) -> Vec<Constituent> {
        let (mut all, mut open) = (Vec::new(), Vec::<Constituent>::new());
        for &step in &self.steps {
            let built = match step {
                DerivationStep::Word { position, .. } => {
                    let head = position as usize;
                    Constituent {
                        span: head..head + 1,
                        head,
                    }
                }
                DerivationStep::Rule(rule) => {
                    let rule = &rules.rules[rule as usize];
                    let children = open.split_off(open.len() - rule.right.len());
                    Constituent {
                        span: children[0].span.start..children[children.len() - 1].span.end,
                        head: children[rule.head.unwrap_or(0)].head,
                    }
                }
            };
            all.push(built.clone());
            open.push(built);
        }
        all
    }
}

impl Replay {
    /// That of a step's rule.
    pub(crate) fn score(&self, step: usize) -> Score {
        Score::from_bits(self.steps[step * (self.words + 1) + self.words])
    }

    /// Overwrites one attribute of a node.
    pub(crate) fn set_attribute(&mut self, node: NodeId, field: Field, value: Value) {
        if let Some(start) = self.start_of(node) {
            field.set(&mut self.steps[start..], value);
        }
    }

    /// The attributes of a node, as of the last rule that had it as its root.
    #[inline]
    pub(crate) fn attributes(&self, node: NodeId) -> Option<&[u64]> {
        Some(&self.steps[self.start_of(node)?..][..self.words])
    }

    /// One of them; unset if it has none.
    #[inline]
    pub(crate) fn value(&self, node: NodeId, field: Field) -> Value {
        self.start_of(node)
            .map_or(UNSET, |start| field.get(&self.steps[start..]))
    }

    #[inline]
    fn start_of(&self, node: NodeId) -> Option<usize> {
        Some(self.tree[node].step()? * (self.words + 1))
    }
}
