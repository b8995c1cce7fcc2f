//! The parses that lost: runners-up, and those that one equation kept out.

use std::sync::Arc;

use super::analysis::{Analyser, Analysis, Demand};
use super::annotation::Annotation;
use super::annotator::Annotator;
use super::class::{Class, Status};
use super::compiled::CompiledGrammar;
use super::read_off::{Marking, read_off};
use super::word::Word;
use crate::chart::{Goal, Miss, Parser, TooMuchWork};
use crate::rules::Score;

/// Many derivations differ only in readings, so finding a new tree can take this many.
const DERIVATIONS_PER_TREE: usize = 200;
/// What a failed equation costs in the search for the nearest miss.
const FAILURE: Score = Score::new(-4.0);

/// A parse that fails on an equation.
pub(crate) struct NearMiss {
    pub class: Class,
    /// What it would score if that equation held.
    pub score: Score,
    pub miss: Miss,
}

impl Annotator {
    /// The next best parses of the same words, each with another tree or class.
    pub(crate) fn runners_up(
        &self,
        best: &Annotation,
        count: usize,
    ) -> Result<Vec<Annotation>, TooMuchWork> {
        let Some(parse) = best
            .parse
            .as_ref()
            .filter(|_| count > 0 && best.status != Status::Partial)
        else {
            return Ok(Vec::new());
        };
        let (mut parser, mut found) = (Parser::default(), Vec::<Annotation>::new());
        let words: Vec<_> = best
            .tokens
            .iter()
            .filter_map(|token| token.word.clone())
            .collect();
        let ranked = rank(&self.grammar, &mut parser, &parse.analysis)?;
        for analysis in ranked.take(count.saturating_add(1).saturating_mul(DERIVATIONS_PER_TREE)) {
            if found.len() == count {
                break;
            }
            let rival = read_off(
                &self.grammar,
                self.grammar.read_entry(best.text()),
                words.clone(),
                analysis,
                Marking::Partial,
                Vec::new(),
            );
            let looks_alike = |other: &Annotation| {
                other.class == rival.class
                    && other
                        .tree()
                        .zip(rival.tree())
                        .is_some_and(|(a, b)| a.has_shape_of(b))
            };
            if !looks_alike(best) && !found.iter().any(looks_alike) {
                found.push(rival);
            }
        }
        Ok(found)
    }

    /// The best parse that fails on an equation. If the phrase has a strict parse, it is only
    /// given if it would have won. Marks and tags in the phrase say which parse is wanted.
    pub(crate) fn nearest_miss(
        &mut self,
        text: &str,
        best: &Annotation,
    ) -> Result<Option<NearMiss>, TooMuchWork> {
        let Some(parse) = &best.parse else {
            return Ok(None);
        };
        let (phrase, found) = (self.grammar.read_entry(text), &parse.analysis);
        let words = self.look_up(&phrase);
        let (demand, words) = self.demand(&phrase, &words, None);
        let is_as_wanted = best.status == Status::Ok && found.demand == demand;
        let to_beat = is_as_wanted.then_some(found.score);
        let words = found
            .tokens
            .iter()
            .map(|&token| words[token].clone())
            .collect();
        let (grammar, analysis) = (
            &*self.grammar,
            &Analysis {
                words,
                demand,
                ..found.clone()
            },
        );
        let mut parser = Parser::lenient(FAILURE);
        let ranked = rank(grammar, &mut parser, analysis)?.take(DERIVATIONS_PER_TREE);
        let mut contenders =
            ranked.take_while(|rival| to_beat.is_none_or(|score| rival.score - FAILURE > score));
        Ok(contenders.find_map(|rival| {
            let miss = rival.replay_with(grammar, None)?.err()?;
            Some(NearMiss {
                class: rival.class,
                score: rival.score - FAILURE,
                miss,
            })
        }))
    }
}

/// Parses an analysis's words again with a fresh parser, and lists all parses from the best on.
fn rank<'a>(
    grammar: &'a CompiledGrammar,
    parser: &'a mut Parser,
    like: &'a Analysis,
) -> Result<impl Iterator<Item = Analysis> + 'a, TooMuchWork> {
    let renumber = |word: &Arc<Word>| {
        let mut fresh = word.with_terminals(grammar, parser, word.terminals.clone());
        fresh.strict = word.strict;
        Arc::new(fresh)
    };
    let words: Vec<_> = like.words.iter().map(renumber).collect();
    let demand: &Demand = &like.demand;
    let mut analyser = Analyser {
        grammar,
        parser,
        demand,
    };
    analyser.fill_chart(&words, Goal::Ranking)?;
    let roots: Vec<_> = analyser.roots(0..words.len()).collect();
    let edges: Vec<_> = roots.iter().map(|root| root.edge).collect();
    Ok(parser
        .ranked_derivations(&edges)
        .filter_map(move |(edge, derivation)| {
            let class = roots.iter().find(|root| root.edge == edge)?.class;
            Analysis::whole(&like.tokens, words.clone(), derivation, class, demand).ok()
        }))
}
