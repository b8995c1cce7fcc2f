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

impl Annotation {
    fn words(&self) -> Vec<Arc<Word>> {
        self.tokens
            .iter()
            .filter_map(|token| token.word.clone())
            .collect()
    }

    /// Its analysis, which has no derivation if no rule fits. There is none if it was not parsed.
    pub(crate) fn analysis(&self) -> Option<Analysis> {
        if let Some(parse) = &self.parse {
            return Some(parse.analysis.clone());
        }
        let words = self.words();
        Some(Analysis::unparsed((0..words.len()).collect(), words)).filter(|_| self.class.is_some())
    }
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
        let ranked = rank(&self.grammar, &mut parser, &parse.analysis)?;
        for analysis in ranked.take(count.saturating_add(1).saturating_mul(DERIVATIONS_PER_TREE)) {
            if found.len() == count {
                break;
            }
            let rival = self.read_off_rival(best, analysis);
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

    /// The best parse of each class for the phrase that this annotator has just annotated. With a
    /// `head`, which is an index into the tokens, the best with that head and the best with another.
    /// A `depth` above 1 gives so many of each. There is no beam: a rival far behind may catch up.
    pub(crate) fn contenders(
        &mut self,
        best: &Annotation,
        head: Option<usize>,
        depth: usize,
    ) -> Result<Vec<Annotation>, TooMuchWork> {
        let Some(parse) = &best.parse else {
            return Ok(Vec::new());
        };
        let (grammar, like) = (&*self.grammar, &parse.analysis);
        let mut words = like.words.clone();
        let position = like.tokens.iter().position(|&token| Some(token) == head);
        if let Some(position) = position.filter(|_| !like.demand.head) {
            let word = &like.words[position];
            let flagged = word.flagged(grammar, &mut self.parser, grammar.conventions.wanted);
            words[position] = Arc::new(flagged);
        }
        let goal = if depth == 1 {
            Goal::Whole
        } else {
            Goal::Ranking
        };
        let mut analyser = Analyser {
            grammar,
            parser: &mut self.parser,
            demand: &like.demand,
        };
        analyser.fill_chart(&words, goal)?;
        let roots = analyser.roots(0..words.len());
        let mut found = Vec::new();
        for root in roots {
            let derivations = if depth == 1 {
                vec![self.parser.best_derivation(root.edge)]
            } else {
                let ranked = self.parser.ranked_derivations(&[root.edge]).take(depth);
                ranked.map(|(_, derivation)| derivation).collect()
            };
            for derivation in derivations {
                let analysis = Analysis::whole(
                    like.tokens.clone(),
                    words.clone(),
                    derivation,
                    root.class,
                    &like.demand,
                )?;
                found.push(self.read_off_rival(best, analysis));
            }
        }
        Ok(found)
    }

    fn read_off_rival(&self, best: &Annotation, analysis: Analysis) -> Annotation {
        let phrase = self.grammar.read_entry(best.text());
        read_off(
            &self.grammar,
            phrase,
            best.words(),
            analysis,
            Marking::Partial,
            Vec::new(),
        )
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
        let terminals = &word.terminals;
        Arc::new(word.with_strict(grammar, parser, terminals.strict, terminals.to_vec()))
    };
    let words: Vec<_> = like.words.iter().map(renumber).collect();
    let demand: &Demand = &like.demand;
    let mut analyser = Analyser {
        grammar,
        parser,
        demand,
    };
    analyser.fill_chart(&words, Goal::Ranking)?;
    let roots = analyser.roots(0..words.len());
    let edges: Vec<_> = roots.iter().map(|root| root.edge).collect();
    Ok(parser
        .ranked_derivations(&edges)
        .filter_map(move |(edge, derivation)| {
            let class = roots.iter().find(|root| root.edge == edge)?.class;
            Analysis::whole(
                like.tokens.clone(),
                words.clone(),
                derivation,
                class,
                demand,
            )
            .ok()
        }))
}
