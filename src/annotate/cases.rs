//! Lets a governor choose among the cases that an adposition and its object leave open, as `@case`
//! says. The choice is written into the tree, so frames, forms and exports all follow it.

use compact_str::CompactString;
use smallvec::SmallVec;

use super::analysis::Analysis;
use super::compiled::CompiledGrammar;
use super::frame::OBJECT;
use super::governors::GovernedCase;
use super::token::Token;
use crate::chart::{NodeId, Replay};
use crate::rules::{Field, UNSET};

/// Gives a note on each case that is a guess.
pub(super) fn settle_cases(
    grammar: &CompiledGrammar,
    replay: &mut Replay,
    analysis: &Analysis,
    tokens: &[Token],
) -> Vec<String> {
    let Some(case) = grammar.conventions.case else {
        return Vec::new();
    };
    // Few phrases have an open case, and finding the nodes in their order costs more than this.
    if !replay
        .tree
        .nodes()
        .any(|node| is_open(grammar, replay, node, case))
    {
        return Vec::new();
    }
    let finder = CaseFinder {
        grammar,
        replay,
        analysis,
        tokens,
        case,
    };
    let open = replay
        .tree
        .descendants(replay.root)
        .filter(|&node| is_open(grammar, replay, node, case));
    let (mut settled, mut notes) = (SmallVec::<[_; 4]>::new(), Vec::new());
    for node in open {
        let adposition = finder.adposition(node);
        let mut lines = SmallVec::<[&GovernedCase; 16]>::new();
        for line in grammar.conventions.governed_cases.after(adposition) {
            if finder.fits(line, node) {
                lines.push(line);
            }
        }
        if let Some(line) = finder.governing_line(node, &lines) {
            settled.push((node, line.case));
        } else if let Some(line) = lines.iter().find(|line| line.governors.is_fallback) {
            settled.push((node, line.case));
            notes.push(["guessed: the case after ", adposition].concat());
        }
    }
    for (node, value) in settled {
        replay.set_attribute(node, case, value);
    }
    notes.dedup();
    notes
}

fn is_open(grammar: &CompiledGrammar, replay: &Replay, node: NodeId, case: Field) -> bool {
    grammar
        .conventions
        .adpositions
        .contains(replay.tree[node].label)
        && replay.value(node, case).count_ones() > 1
}

struct CaseFinder<'a> {
    grammar: &'a CompiledGrammar,
    replay: &'a Replay,
    analysis: &'a Analysis,
    tokens: &'a [Token],
    case: Field,
}

impl CaseFinder<'_> {
    fn token(&self, position: usize) -> &Token {
        &self.tokens[self.analysis.tokens[position]]
    }

    /// The nearest governor that has a say decides, by the first of these lines that names it.
    fn governing_line<'l>(
        &self,
        node: NodeId,
        lines: &[&'l GovernedCase],
    ) -> Option<&'l GovernedCase> {
        self.governors(node).into_iter().find_map(|governor| {
            let lemma = self.token(governor).lemma();
            let lower = CompactString::from_str_to_lowercase(lemma);
            lines
                .iter()
                .copied()
                .find(|line| line.governors.has(lemma, &lower))
        })
    }

    fn adposition(&self, node: NodeId) -> &str {
        let word = self.replay.tree.head_word(node);
        word.map_or("", |word| self.token(word).lemma())
    }

    fn fits(&self, line: &GovernedCase, node: NodeId) -> bool {
        let tree = &self.replay.tree;
        // An adposition that lacks its object stands for it.
        let mut objects = tree
            .children(node)
            .filter(|&child| tree[child].role() == Some(OBJECT))
            .chain([node]);
        self.replay.value(node, self.case) & line.case != UNSET
            && line.object.is_none_or(|(field, value)| {
                objects.any(|object| self.replay.value(object, field) & value != UNSET)
            })
    }

    /// The words that a node may depend on, nearest first: the second part of its adposition, and for
    /// each phrase above it, the verbs in that phrase's fields and then its head.
    fn governors(&self, node: NodeId) -> SmallVec<[usize; 8]> {
        let (tree, fields) = (&self.replay.tree, &self.grammar.conventions.fields);
        let mut governors = SmallVec::new();
        for child in tree.children(node) {
            match tree[child].word() {
                Some(word) if Some(child) != tree.head_child(node) => governors.push(word),
                _ => {}
            }
        }
        let is_field = |node: &NodeId| fields.contains(tree[*node].label);
        for phrase in tree.ancestors(node).filter(|above| !is_field(above)) {
            for field in tree.children(phrase).filter(is_field) {
                for word in tree.children(field).filter_map(|child| tree[child].word()) {
                    if self.token(word).upos().is_verb() {
                        governors.push(word);
                    }
                }
            }
            if let Some(head) = tree.head_word(phrase) {
                governors.push(head);
            }
        }
        governors
    }
}
