//! Explains a relaxed parse: replays it with a word's true readings until an equation fails.

use super::analysis::{Analysis, Choice};
use super::compiled::CompiledGrammar;
use super::token::Token;
use crate::chart::Miss;

/// A word that does not agree, and the failure of its reading that gets furthest.
struct Clash {
    pub position: usize,
    pub miss: Miss,
}

/// One note for each word that the parse had to bend.
pub(super) fn relaxed_notes(
    grammar: &CompiledGrammar,
    analysis: &Analysis,
    tokens: &[Token],
) -> Vec<String> {
    let note = |relaxed: Choice| {
        let word = &analysis.words[relaxed.position];
        let (own, bent) = (
            &word.terminals[..word.terminals.strict],
            &word.terminals[relaxed.terminal],
        );
        let typed = tokens[analysis.tokens[relaxed.position]].text();
        if !(own.iter()).any(|own| (own.symbol, own.reading) == (bent.symbol, bent.reading)) {
            return format!("{typed} lacks its ending");
        }
        match clash(grammar, analysis, relaxed) {
            Some(clash) => clash.describe(grammar, analysis, tokens),
            None => format!("{typed} does not agree"),
        }
    };
    analysis.relaxed_choices().map(note).collect()
}

fn clash(grammar: &CompiledGrammar, analysis: &Analysis, relaxed: Choice) -> Option<Clash> {
    let (position, word) = (relaxed.position, &analysis.words[relaxed.position]);
    let mut misses = Vec::new();
    for (terminal, own) in word.terminals[..word.terminals.strict]
        .iter()
        .enumerate()
        .rev()
    {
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

/// What a message calls an attribute. Those that only rules know have no name for users.
fn feature_name(grammar: &CompiledGrammar, attribute: &str) -> Option<String> {
    let feature = grammar.layout().with_attribute(attribute)?;
    (!feature.is_marker).then(|| feature.name.to_lowercase())
}

impl Clash {
    /// Names the two words and the feature in which they differ.
    fn describe(&self, grammar: &CompiledGrammar, analysis: &Analysis, tokens: &[Token]) -> String {
        let word = |position: usize| tokens[analysis.tokens[position]].text();
        let feature = self
            .miss
            .failure
            .and_then(|failure| feature_name(grammar, grammar.schema().name(failure.site.field)));
        let heads = self
            .miss
            .children
            .iter()
            .map(|child| child.head)
            .filter(|&head| head != self.position);
        let pair = heads
            .min_by_key(|head| head.abs_diff(self.position))
            .map(|other| {
                let (first, second) = (other.min(self.position), other.max(self.position));
                format!("{} and {}", word(first), word(second))
            });
        match (pair, feature) {
            (Some(pair), Some(feature)) => format!("{pair} clash in {feature}"),
            (Some(pair), None) => format!("{pair} do not agree"),
            (None, None) => format!("{} does not agree", word(self.position)),
            (None, Some(feature)) => format!("{} has the wrong {feature}", word(self.position)),
        }
    }
}
