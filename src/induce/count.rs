//! Walks a tree from the words upwards and counts the rules that build it.

use std::ops::Range;

use super::built::Built;
use super::frames::count_frames;
use super::growth::Growth;
use super::profile::{PhraseSpec, Profile};
use super::rule::{Instance, generate};
use super::shape::Shape;
use super::tally::{Operation, RuleTally};
use super::word_counts::WordCounts;

use crate::rules::label;
use crate::treebank::Tree;

pub(super) struct RuleCounter<'a, 't> {
    pub profile: &'a Profile,
    pub vocabulary: &'a WordCounts<'a>,
    pub tree: &'a Tree,
    pub tally: &'t mut RuleTally<'a>,
}

/// Stands for a tag or label that the profile lacks. No rule with it is kept.
const UNKNOWN: &str = "?";

impl<'a> RuleCounter<'a, '_> {
    pub(super) fn count(&mut self, shape: &Shape<'a>) -> Built<'a> {
        if shape.children.is_empty() {
            return self.word(shape);
        }
        let children: Vec<_> = shape
            .children
            .iter()
            .map(|child| self.count(child))
            .collect();
        self.count_fragments(&children);
        count_frames(self.profile, shape.label, &children, self.tally);
        let mut built = match self.profile.phrase(shape.label) {
            Some(phrase) => self.phrase(phrase, &children),
            None => self.blank(UNKNOWN),
        };
        (built.edge, built.children) = (shape.edge, children);
        built
    }

    fn blank(&self, symbol: &'a str) -> Built<'a> {
        let readings = vec![self.profile.templates.schema().empty()];
        Built {
            symbol,
            edge: "",
            readings,
            category: None,
            lemma: None,
            children: Vec::new(),
        }
    }

    fn word(&self, shape: &Shape<'a>) -> Built<'a> {
        let mut built = Built {
            edge: shape.edge,
            ..self.blank(UNKNOWN)
        };
        let tag = self.profile.pack.inventory.tags.parse(shape.label);
        if let Some((tag, (symbol, defaults))) =
            tag.and_then(|tag| self.profile.tags.get_key_value(&tag))
            && let Some(word) = &self.tree.nodes[shape.first].word
        {
            let is_literal = self.profile.spec.punctuation.literals.contains(&word.form);
            built.symbol = if is_literal {
                label(&format!("'{}'", word.form))
            } else {
                symbol
            };
            (built.lemma, built.readings) =
                self.vocabulary
                    .analyse(word, *tag, &self.profile.templates, defaults);
        }
        built
    }

    fn count_fragments(&mut self, children: &[Built<'a>]) {
        for fragment in &self.profile.spec.fragments {
            let Some(head) = children.iter().position(|child| child.is(&fragment.head)) else {
                continue;
            };
            let start = children[..head]
                .iter()
                .rposition(|child| !child.is(&fragment.with))
                .map_or(0, |i| i + 1);
            if !children.iter().any(|child| child.is(&fragment.unless)) {
                let children = children[start..=head].iter().collect();
                let instance = Instance {
                    left: &fragment.symbol,
                    children,
                    head: Some(head - start),
                };
                self.add(instance, Operation::Create(&fragment.category));
            }
        }
    }

    fn add(&mut self, instance: Instance<'a, '_>, operation: Operation<'a>) -> Built<'a> {
        let symbol = instance.left;
        let (production, readings) = generate(self.profile, &instance);
        self.tally.add_rule(production, operation, 1);
        Built {
            readings,
            ..self.blank(symbol)
        }
    }

    fn phrase(&mut self, phrase: &'a PhraseSpec, children: &[Built<'a>]) -> Built<'a> {
        let growth = Growth::new(phrase, &self.profile.spec.connectors, children);
        let mut layers = growth.layers().into_iter();
        let mut span = layers.next().unwrap_or(0..children.len());
        let core = Instance {
            left: &growth.symbol(span.clone(), true).symbol,
            children: children[span.clone()].iter().collect(),
            head: phrase.heads.as_ref().map(|_| growth.head - span.start),
        };
        let is_misplaced = core
            .children
            .iter()
            .any(|child| child.is(&phrase.needs_open))
            && core.children.len() > 1;
        let mut node = match is_misplaced {
            true => Built {
                readings: children[growth.head].readings.clone(),
                ..self.blank(core.left)
            },
            false => self.add(core, Operation::Create(&phrase.category)),
        };
        for layer in layers {
            let (before, after) = (
                &children[layer.start..span.start],
                &children[span.end..layer.end],
            );
            let added = |patterns| before.iter().chain(after).any(|child| child.is(patterns));
            let (old, new) = (
                growth.symbol(span.clone(), true),
                growth.symbol(layer.clone(), true),
            );
            if old.open && !new.open && !(after.is_empty() && added(&phrase.closes)) {
                node = self.close(&growth, span.clone(), &node);
            }
            // Such a child could not have been parsed here, so it would only teach a wrong rule.
            if !old.open && added(&phrase.needs_open) {
                node.symbol = &new.symbol;
            } else {
                let children = before.iter().chain([&node]).chain(after).collect();
                node = self.add(
                    Instance {
                        left: &new.symbol,
                        children,
                        head: Some(before.len()),
                    },
                    Operation::AttachToHead,
                );
            }
            span = layer;
        }
        if growth.symbol(span.clone(), true).open {
            node = self.close(&growth, span, &node);
        }
        Built {
            category: Some(&phrase.category),
            ..node
        }
    }

    fn close(
        &mut self,
        growth: &Growth<'a, '_>,
        span: Range<usize>,
        open: &Built<'a>,
    ) -> Built<'a> {
        let instance = Instance {
            left: &growth.symbol(span, false).symbol,
            children: vec![open],
            head: Some(0),
        };
        self.add(instance, Operation::AttachToHead)
    }
}
