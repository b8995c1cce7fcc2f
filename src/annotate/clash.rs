//! Explains a relaxed parse: replays it with a word's true readings until an equation fails.

use super::analysis::Analysis;
use super::grammar::Model;
use super::token::Token;
use crate::chart::Miss;
use crate::words::feature_name;

/// A word that does not agree, and the failure of its reading that gets furthest.
pub(crate) struct Clash {
    pub position: usize,
    pub miss: Miss,
}

pub(crate) fn clashes(model: &Model, analysis: &Analysis) -> Vec<Clash> {
    let clash = |(position, relaxed): (usize, usize)| {
        let word = &analysis.words[position];
        let true_variants = (0..word.strict)
            .filter(|&variant| word.variants[variant].symbol == word.variants[relaxed].symbol);
        let miss = |variant| {
            Some((
                variant,
                analysis
                    .replay_with(model, Some((position, variant)))?
                    .err()?,
            ))
        };
        let progress = |(variant, miss): &(usize, Miss)| {
            let equation = miss.failure.map(|failure| failure.site.span.start);
            (miss.step, word.variants[*variant].score, equation)
        };
        let (_, miss) = true_variants.filter_map(miss).rev().max_by_key(progress)?;
        Some(Clash { position, miss })
    };
    analysis.relaxed_choices().filter_map(clash).collect()
}

impl Clash {
    /// Such as `kalte and Krieg clash in declension`.
    pub(crate) fn describe(&self, model: &Model, analysis: &Analysis, tokens: &[Token]) -> String {
        let word = |position: usize| tokens[analysis.tokens[position]].text();
        let feature = self.miss.failure.map_or("agreement", |failure| {
            feature_name(model.schema().name(failure.site.field))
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
