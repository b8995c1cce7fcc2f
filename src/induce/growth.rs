//! Head rules, and the steps in which a phrase grows from its head.

use std::ops::Range;

use super::built::Built;
use super::pattern::Patterns;
use super::profile::{PhraseSpec, SymbolSpec};

/// The order in which a phrase takes in its children.
pub(super) struct Growth<'a, 'c> {
    phrase: &'a PhraseSpec,
    connectors: &'a Patterns,
    children: &'c [Built<'a>],
    pub head: usize,
}

impl<'a, 'c> Growth<'a, 'c> {
    pub(super) fn new(
        phrase: &'a PhraseSpec,
        connectors: &'a Patterns,
        children: &'c [Built<'a>],
    ) -> Self {
        let by_rule = phrase
            .heads
            .iter()
            .flat_map(|heads| &heads.0)
            .find_map(|pattern| {
                let fits = |child: &Built| pattern.matches(child.symbol, child.edge);
                if pattern.from_right {
                    children.iter().rposition(fits)
                } else {
                    children.iter().position(fits)
                }
            });
        let head = by_rule.or_else(|| children.iter().rposition(|child| !child.is(connectors)));
        Growth {
            phrase,
            connectors,
            children,
            head: head.unwrap_or(0),
        }
    }

    /// The core, and then ever wider spans: each takes in one child with its connectors, first
    /// on the left and then on the right.
    pub(super) fn layers(&self) -> Vec<Range<usize>> {
        let children = self.children;
        let content = |index: &usize| !children[*index].is(self.connectors);
        let in_core = |index: &usize| children[*index].is(&self.phrase.core);
        let lefts: Vec<_> = (0..self.head).rev().filter(content).collect();
        let rights: Vec<_> = (self.head + 1..children.len()).filter(content).collect();
        let core_lefts = lefts.iter().take_while(|index| in_core(index)).count();
        let core_rights = rights
            .iter()
            .take_while(|index| in_core(index) && children[**index].edge != "KONJ")
            .count();
        // The outermost child of a side takes along the connectors beyond it.
        let start = |taken: usize| {
            if taken == lefts.len() {
                0
            } else {
                lefts[..taken].last().map_or(self.head, |&i| i)
            }
        };
        let end = |taken: usize| {
            if taken == rights.len() {
                children.len()
            } else {
                rights[..taken].last().map_or(self.head, |&i| i) + 1
            }
        };
        let leftwards = (core_lefts..=lefts.len()).map(|taken| start(taken)..end(core_rights));
        let mut layers: Vec<_> = leftwards
            .chain((core_rights + 1..=rights.len()).map(|taken| 0..end(taken)))
            .collect();
        // A head of the phrase's own kind needs a sister, or the rule would be `np = np`.
        if layers.len() > 1
            && layers[0].len() == 1
            && children[self.head].category == Some(&self.phrase.category)
        {
            layers.remove(0);
        }
        layers
    }

    pub(super) fn symbol(&self, span: Range<usize>, may_be_open: bool) -> &'a SymbolSpec {
        let others = || {
            span.clone()
                .filter(|&index| index != self.head)
                .map(|index| &self.children[index])
        };
        let fits = |spec: &&SymbolSpec| {
            (may_be_open || !spec.open)
                && spec
                    .head
                    .as_ref()
                    .is_none_or(|head| self.children[self.head].is(head))
                && spec.has.as_ref().is_none_or(|has| {
                    self.children[span.clone()]
                        .iter()
                        .any(|child| child.is(has))
                })
                && spec
                    .only
                    .as_ref()
                    .is_none_or(|only| others().all(|child| child.is(only)))
        };
        let symbols = &self.phrase.symbols;
        symbols
            .iter()
            .find(fits)
            .unwrap_or(&symbols[symbols.len() - 1])
    }
}
