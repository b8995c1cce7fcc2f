//! Parsing one row of words: strictly, then with relaxed agreement, then in fragments.

use std::ops::Range;
use std::sync::Arc;

use smallvec::SmallVec;

use super::class::{Class, Status};
use super::grammar::Model;
use super::word::Word;
use crate::chart::{Beam, Derivation, EdgeId, Goal, Miss, Parser, Replay, Step, TooMuchWork};
use crate::rules::{Score, UNSET};

/// The most steps in a derivation, which also bounds the depth of a tree.
const MAX_STEPS: usize = 1500;
/// What each further fragment of a partial parse costs, and each word outside all fragments.
const FRAGMENT: Score = Score::new(-4.0);
const SKIPPED_WORD: Score = Score::new(-8.0);
/// A strict parse that scores below this is so odd that an agreement mistake may explain more.
const SUSPICIOUS: Score = Score::new(-3.5);
/// Confidence weighs the best parse against the best of every other class, and against an
/// analysis that the grammar lacks, which is taken to score `UNSEEN`.
const TEMPERATURE: f64 = 1.5;
const UNSEEN: f64 = -6.5;

/// What the user has said about a phrase.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) struct Demand {
    /// Any class will do if there is none.
    pub classes: Vec<Class>,
    /// The head must be a word that is offered as the wanted one.
    pub head: bool,
}

/// The best parse of some of a phrase's tokens.
#[derive(Clone, Debug)]
pub(crate) struct Analysis {
    /// The tokens that were parsed, and their words.
    pub tokens: Vec<usize>,
    pub words: Vec<Arc<Word>>,
    /// For a partial parse, that of the main fragment. There is none if no word fits any rule.
    pub derivation: Option<Derivation>,
    pub score: Score,
    pub class: Class,
    pub status: Status,
    pub confidence: f32,
    pub(super) demand: Demand,
}

fn bounded(derivation: Derivation) -> Result<Derivation, TooMuchWork> {
    if derivation.steps.len() > MAX_STEPS {
        Err(TooMuchWork)
    } else {
        Ok(derivation)
    }
}

impl Analysis {
    /// A parse of all the words, as yet without confidence.
    pub(super) fn whole(
        tokens: &[usize],
        words: Vec<Arc<Word>>,
        derivation: Derivation,
        class: Class,
        demand: &Demand,
    ) -> Result<Analysis, TooMuchWork> {
        let (score, derivation, demand) =
            (derivation.score, Some(bounded(derivation)?), demand.clone());
        let mut analysis = Analysis {
            tokens: tokens.to_vec(),
            words,
            derivation,
            score,
            class,
            status: Status::Ok,
            confidence: 0.0,
            demand,
        };
        if analysis.relaxed_choices().next().is_some() {
            analysis.status = Status::Relaxed;
        }
        Ok(analysis)
    }

    pub(crate) fn replay(&self, model: &Model) -> Option<Replay> {
        self.replay_with(model, None)?.ok()
    }

    /// Replays the derivation, with another variant at one position if there is a `swap`.
    pub(crate) fn replay_with(
        &self,
        model: &Model,
        swap: Option<(usize, usize)>,
    ) -> Option<Result<Replay, Miss>> {
        let rules = &model.machine.rules;
        Some(
            self.derivation
                .as_ref()?
                .replay(rules, |position, variant| {
                    let word = &self.words[position];
                    let variant = swap
                        .filter(|swap| swap.0 == position)
                        .map_or(variant, |swap| swap.1);
                    let variant = &word.variants[variant];
                    (
                        word.readings[variant.reading].tag.name(),
                        &variant.attributes[..],
                    )
                }),
        )
    }

    /// The token that is the head.
    pub(super) fn head(&self, model: &Model) -> Option<usize> {
        let replay = self.replay(model)?;
        Some(self.tokens[replay.tree.head_word(replay.root)?])
    }

    /// The position and variant of each word in the derivation.
    pub(crate) fn choices(&self) -> impl Iterator<Item = (usize, usize)> {
        self.derivation
            .iter()
            .flat_map(|derivation| &derivation.steps)
            .filter_map(|step| match *step {
                Step::Word { position, reading } => Some((position as usize, reading as usize)),
                Step::Rule(_) => None,
            })
    }

    /// The same for the words whose agreement was ignored.
    pub(crate) fn relaxed_choices(&self) -> impl Iterator<Item = (usize, usize)> {
        self.choices()
            .filter(|&(position, variant)| variant >= self.words[position].strict)
    }
}

pub(super) struct Analyser<'a> {
    pub model: &'a Model,
    pub parser: &'a mut Parser,
    pub demand: &'a Demand,
}

impl Analyser<'_> {
    /// The best whole parse. Most phrases have a good one within the beam; the others get a
    /// wider search that may relax agreement, and failing that an exact one.
    pub(super) fn whole(
        &mut self,
        tokens: &[usize],
        words: &[Arc<Word>],
    ) -> Result<Option<Analysis>, TooMuchWork> {
        let strict = self.strict(tokens, words)?;
        if strict
            .as_ref()
            .is_some_and(|strict| strict.score >= SUSPICIOUS)
        {
            return Ok(strict);
        }
        let beam = self.beam();
        let relax = |&token: &usize| Arc::new(words[token].relaxed(self.model, self.parser));
        let relaxed: Vec<_> = tokens.iter().map(relax).collect();
        // The strict parses are among the relaxed ones.
        let mut search = |goal| self.best(tokens, relaxed.clone(), goal);
        let found = match beam.map(|beam| search(Goal::Quick(beam.widened()))) {
            None | Some(Ok(None)) => search(Goal::Whole),
            Some(found) => found,
        };
        found.or_else(|error| strict.ok_or(error).map(Some))
    }

    /// A parse that the user asks for may look far worse than its rivals, so it gets no beam.
    fn beam(&self) -> Option<Beam> {
        self.model
            .conventions
            .beam
            .filter(|_| *self.demand == Demand::default())
    }

    /// The best parse within the beam that breaks no agreement.
    pub(super) fn strict(
        &mut self,
        tokens: &[usize],
        words: &[Arc<Word>],
    ) -> Result<Option<Analysis>, TooMuchWork> {
        let words = tokens.iter().map(|&token| words[token].clone()).collect();
        self.best(tokens, words, self.beam().map_or(Goal::Whole, Goal::Quick))
    }

    pub(super) fn fill_chart(
        &mut self,
        words: &[Arc<Word>],
        goal: Goal,
    ) -> Result<(), TooMuchWork> {
        let entries: SmallVec<[_; 16]> = words.iter().map(|word| &word.entries[..]).collect();
        self.parser.parse(&self.model.machine, &entries, goal)
    }

    /// The parses of a span that meet the demand.
    pub(super) fn roots(&self, span: Range<usize>) -> impl Iterator<Item = (EdgeId, Score, Class)> {
        let Demand { classes, head } = self.demand;
        let roots = self.parser.roots(&self.model.machine, span);
        roots
            .filter(move |(_, _, attributes)| {
                !head || self.model.conventions.wanted.get(attributes) != UNSET
            })
            .map(|(edge, score, attributes)| (edge, score, self.model.class_of(attributes)))
            .filter(|(_, _, class)| classes.is_empty() || classes.contains(class))
    }

    fn best_root(&self, span: Range<usize>) -> Option<(EdgeId, Score, Class)> {
        self.roots(span)
            .reduce(|best, other| if other.1 > best.1 { other } else { best })
    }

    fn best(
        &mut self,
        tokens: &[usize],
        words: Vec<Arc<Word>>,
        goal: Goal,
    ) -> Result<Option<Analysis>, TooMuchWork> {
        self.fill_chart(&words, goal)?;
        let Some((edge, score, class)) = self.best_root(0..words.len()) else {
            return Ok(None);
        };
        let rivals = self
            .roots(0..words.len())
            .filter(|root| root.2 != class)
            .map(|root| root.1.nats());
        let odds_against: f64 = rivals
            .chain([UNSEEN])
            .map(|rival| ((rival - score.nats()) / TEMPERATURE).exp())
            .sum();
        let analysis = Analysis::whole(
            tokens,
            words,
            self.parser.best_derivation(edge),
            class,
            self.demand,
        )?;
        Ok(Some(Analysis {
            confidence: (1.0 + odds_against).recip() as f32,
            ..analysis
        }))
    }

    /// Covers the words with the best row of fragments, and lets the main one speak for the phrase.
    pub(super) fn partial(
        &mut self,
        tokens: &[usize],
        words: &[Arc<Word>],
    ) -> Result<Analysis, TooMuchWork> {
        let words: Vec<_> = tokens.iter().map(|&token| words[token].clone()).collect();
        self.fill_chart(&words, Goal::Fragments)?;
        // For each prefix of the words: its best score, and where its last fragment starts.
        let mut covers = vec![(Score::ZERO, 0)];
        for end in 1..=words.len() {
            let fragment = |start: usize| {
                Some((
                    covers[start].0 + self.best_root(start..end)?.1 + FRAGMENT,
                    start,
                ))
            };
            let skip = (covers[end - 1].0 + SKIPPED_WORD + FRAGMENT, end - 1);
            covers.push((0..end).filter_map(fragment).fold(skip, |best, other| {
                if other.0 > best.0 { other } else { best }
            }));
        }
        let spans = std::iter::successors(Some(words.len()), |&end| Some(covers[end].1))
            .take_while(|&end| end > 0);
        let fragments =
            spans.filter_map(|end| Some((covers[end].1..end, self.best_root(covers[end].1..end)?)));
        let preferred = &self.model.conventions.fragments;
        let rank = |class| preferred.iter().rev().position(|&known| known == class);
        let main = fragments.max_by_key(|(span, root)| (rank(root.2), span.len()));
        Ok(Analysis {
            derivation: main
                .as_ref()
                .map(|(_, root)| bounded(self.parser.best_derivation(root.0)))
                .transpose()?,
            class: main.as_ref().map_or(Class::Other, |(_, root)| root.2),
            confidence: main.map_or(0.0, |(span, _)| {
                0.5 * span.len() as f32 / words.len() as f32
            }),
            score: covers[words.len()].0,
            tokens: tokens.to_vec(),
            words,
            status: Status::Partial,
            demand: Demand::default(),
        })
    }
}
