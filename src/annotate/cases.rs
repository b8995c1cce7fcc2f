//! Lets a governor choose among the cases that an adposition and its object leave open, as `@case`
//! says. The choice is written into the tree, so frames, forms and exports all follow it.

use super::analysis::Analysis;
use super::compiled::CompiledGrammar;
use super::conventions::GovernedCase;
use super::frame::OBJECT;
use super::token::Token;
use crate::chart::{NodeId, Replay};
use crate::rules::{Field, UNSET, Value};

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
        words: analysis
            .tokens
            .iter()
            .map(|&token| &tokens[token])
            .collect(),
        case,
    };
    let open = replay
        .tree
        .descendants(replay.root)
        .filter(|&node| is_open(grammar, replay, node, case));
    let (mut settled, mut notes) = (Vec::new(), Vec::new());
    for node in open {
        let lines = grammar.conventions.governed_cases.iter().rev();
        let adposition = finder.adposition(node);
        let lines = lines.filter(|line| line.holds_for(adposition) && finder.fits(line, node));
        let lines: Vec<_> = lines.collect();
        if let Some(line) = finder.governing_line(node, &lines) {
            settled.push((node, line.case));
        } else if let Some(line) = lines.iter().find(|line| line.governors.is_fallback) {
            settled.push((node, line.case));
            notes.push(format!("guessed: the case after {adposition}"));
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
        && replay
            .attributes(node)
            .is_some_and(|attributes| case.get(attributes).count_ones() > 1)
}

struct CaseFinder<'a> {
    grammar: &'a CompiledGrammar,
    replay: &'a Replay,
    /// The token at each position of the parse.
    words: Vec<&'a Token>,
    case: Field,
}

impl CaseFinder<'_> {
    fn value(&self, node: NodeId, field: Field) -> Value {
        self.replay
            .attributes(node)
            .map_or(UNSET, |attributes| field.get(attributes))
    }

    /// The nearest governor that has a say decides, by the first of these lines that names it.
    fn governing_line<'l>(
        &self,
        node: NodeId,
        lines: &[&'l GovernedCase],
    ) -> Option<&'l GovernedCase> {
        self.governors(node).into_iter().find_map(|governor| {
            let lemma = self.words[governor].lemma();
            let lower = lemma.to_lowercase();
            lines
                .iter()
                .copied()
                .find(|line| line.governors.has(lemma, &lower))
        })
    }

    fn adposition(&self, node: NodeId) -> &str {
        let word = self.replay.tree.head_word(node);
        word.map_or("", |word| self.words[word].lemma())
    }

    fn fits(&self, line: &GovernedCase, node: NodeId) -> bool {
        let tree = &self.replay.tree;
        // An adposition that lacks its object stands for it.
        let mut objects = tree[node]
            .children
            .iter()
            .filter(|&&child| tree[child].role() == Some(OBJECT))
            .chain([&node]);
        self.value(node, self.case) & line.case != UNSET
            && line.object.is_none_or(|(field, value)| {
                objects.any(|&object| self.value(object, field) & value != UNSET)
            })
    }

    /// The words that a node may depend on, nearest first: the second part of its adposition, and for
    /// each phrase above it, the verbs in that phrase's fields and then its head.
    fn governors(&self, node: NodeId) -> Vec<usize> {
        let (tree, fields) = (&self.replay.tree, &self.grammar.conventions.fields);
        let second_parts = tree[node]
            .children
            .iter()
            .filter(|&&child| Some(child) != tree.head_child(node));
        let mut governors: Vec<usize> =
            second_parts.filter_map(|&child| tree[child].word).collect();
        for phrase in tree
            .ancestors(node, self.replay.root)
            .filter(|&above| !fields.contains(tree[above].label))
        {
            for &field in tree[phrase]
                .children
                .iter()
                .filter(|&&child| fields.contains(tree[child].label))
            {
                let words = tree[field]
                    .children
                    .iter()
                    .filter_map(|&child| tree[child].word);
                governors.extend(words.filter(|&word| self.words[word].upos().is_verb()));
            }
            governors.extend(tree.head_word(phrase));
        }
        governors
    }
}
