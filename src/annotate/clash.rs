//! Explains a relaxed parse: replays it with a word's true readings until an equation fails.

use super::analysis::{Analysis, Choice};
use super::compiled::CompiledGrammar;
use super::token::Token;
use crate::chart::Miss;

/// A word that does not agree, and the failure of its reading that gets furthest.
pub(crate) struct Clash {
    pub position: usize,
    pub miss: Miss,
}

pub(crate) fn clashes(grammar: &CompiledGrammar, analysis: &Analysis) -> Vec<Clash> {
    analysis
        .relaxed_choices()
        .filter_map(|relaxed| clash(grammar, analysis, relaxed))
        .collect()
}

fn clash(grammar: &CompiledGrammar, analysis: &Analysis, relaxed: Choice) -> Option<Clash> {
    let (position, word) = (relaxed.position, &analysis.words[relaxed.position]);
    let mut misses = Vec::new();
    for (terminal, own) in word.terminals[..word.strict].iter().enumerate().rev() {
        if own.symbol == word.terminals[relaxed.terminal].symbol
            && let Some(Err(miss)) =
                analysis.replay_with(grammar, Some(Choice { position, terminal }))
        {
            misses.push((own.score, miss));
        }
    }
    let (_, miss) = misses.into_iter().max_by_key(|(score, miss)| {
        let equation = miss.failure.map(|failure| failure.site.span.start);
        (miss.step, *score, equation)
    })?;
    Some(Clash { position, miss })
}

/// What a message calls an attribute.
fn feature_name(grammar: &CompiledGrammar, attribute: &str) -> String {
    let feature = grammar
        .layout()
        .with_attribute(attribute)
        .filter(|feature| !feature.is_marker);
    feature.map_or(attribute.into(), |feature| feature.name.to_lowercase())
}

impl Clash {
    /// Names the two words and the feature in which they differ.
    pub(crate) fn describe(
        &self,
        grammar: &CompiledGrammar,
        analysis: &Analysis,
        tokens: &[Token],
    ) -> String {
        let word = |position: usize| tokens[analysis.tokens[position]].text();
        let feature = self.miss.failure.map_or("agreement".into(), |failure| {
            feature_name(grammar, grammar.schema().name(failure.site.field))
        });
        let heads = self
            .miss
            .children
            .iter()
            .map(|child| child.head)
            .filter(|&head| head != self.position);
        match heads.min_by_key(|head| head.abs_diff(self.position)) {
            Some(other) => format!(
                "{} and {} clash in {feature}",
                word(other.min(self.position)),
                word(other.max(self.position))
            ),
            None => format!("{} has the wrong {feature}", word(self.position)),
        }
    }
}
