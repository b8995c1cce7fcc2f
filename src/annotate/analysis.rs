//! Parsing one row of words: strictly, then with relaxed agreement, then in fragments.

use std::iter::successors;
use std::ops::Range;
use std::sync::Arc;

use prefetch_index::prefetch_index;
use smallvec::SmallVec;

use super::class::{Class, Status};
use super::compiled::CompiledGrammar;
use super::word::Word;
use crate::chart::{
    Beam, Derivation, DerivationStep, EdgeId, Goal, Miss, Parser, Places, Replay, TooMuchWork,
};
use crate::rules::{Score, UNSET};

/// The most steps in a derivation, which also bounds the depth of a tree.
const MAX_STEPS: usize = 1500;
/// What each further fragment of a partial parse costs, and each word outside all fragments.
const FRAGMENT: Score = Score::new(-4.0);
const SKIPPED_WORD: Score = Score::new(-8.0);
/// A strict parse that scores below this is so odd that an agreement mistake may explain more.
pub(super) const SUSPICIOUS: Score = Score::new(-3.5);
/// How often the beam is widened before the search is exact, which can cost a hundred times as much.
const WIDER_SEARCHES: usize = 2;
/// Confidence weighs the best parse against the best of every other class, and against an
/// analysis that the grammar lacks, which is taken to score `UNSEEN`.
pub(super) const TEMPERATURE: f64 = 1.5;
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

/// One of the terminals of the word at a position.
#[derive(Clone, Copy)]
pub(crate) struct Choice {
    pub position: usize,
    pub terminal: usize,
}

/// The best parse of a span in one class.
#[derive(Clone, Copy)]
pub(super) struct SpanParse {
    pub edge: EdgeId,
    pub score: Score,
    pub class: Class,
}

/// The best row of fragments that covers the words before some position.
#[derive(Clone, Copy)]
struct Cover {
    score: Score,
    /// Where its last fragment or skipped word starts.
    last_start: usize,
}

fn bounded(derivation: Derivation) -> Result<Derivation, TooMuchWork> {
    if derivation.steps.len() > MAX_STEPS {
        Err(TooMuchWork)
    } else {
        Ok(derivation)
    }
}

fn first_best(parses: &[SpanParse]) -> Option<SpanParse> {
    parses.iter().copied().rev().max_by_key(|parse| parse.score)
}

fn chosen(tokens: Places, words: &[Arc<Word>]) -> Vec<Arc<Word>> {
    let mut chosen = Vec::with_capacity(words.len());
    for token in tokens.iter() {
        chosen.push(words[token].clone());
    }
    chosen
}

impl Demand {
    /// Whether a parse with these attributes at its root will do.
    fn is_met_by(&self, grammar: &CompiledGrammar, root: &[u64]) -> bool {
        (!self.head || grammar.conventions.wanted.get(root) != UNSET)
            && (self.classes.is_empty() || self.classes.contains(&grammar.class_of(root)))
    }
}

impl Analysis {
    /// Whether a parse with these attributes at its root suits the user's marks and tags as well.
    pub(crate) fn admits(&self, grammar: &CompiledGrammar, root: &[u64]) -> bool {
        self.demand.is_met_by(grammar, root)
    }

    /// Words that no rule fits.
    pub(super) fn unparsed(tokens: Vec<usize>, words: Vec<Arc<Word>>) -> Analysis {
        Analysis {
            tokens,
            words,
            derivation: None,
            score: Score::ZERO,
            class: Class::Other,
            status: Status::Partial,
            confidence: 0.0,
            demand: Demand::default(),
        }
    }

    /// A parse of all the words, as yet without confidence.
    pub(super) fn whole(
        tokens: Vec<usize>,
        words: Vec<Arc<Word>>,
        derivation: Derivation,
        class: Class,
        demand: &Demand,
    ) -> Result<Analysis, TooMuchWork> {
        let (score, derivation, demand) =
            (derivation.score, Some(bounded(derivation)?), demand.clone());
        let mut analysis = Analysis {
            tokens,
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

    pub(crate) fn replay(&self, grammar: &CompiledGrammar) -> Option<Replay> {
        self.replay_with(grammar, None)?.ok()
    }

    /// Replays the derivation, with another terminal at one position if there is a `swap`.
    pub(crate) fn replay_with(
        &self,
        grammar: &CompiledGrammar,
        swap: Option<Choice>,
    ) -> Option<Result<Replay, Miss>> {
        let rules = grammar.rules();
        Some(
            self.derivation
                .as_ref()?
                .replay(rules, |position, terminal| {
                    let word = &self.words[position];
                    let swapped = swap.filter(|swap| swap.position == position);
                    let terminal = swapped.map_or(terminal, |swap| swap.terminal);
                    let terminal = &word.terminals[terminal];
                    (
                        grammar.tags()[word.readings[terminal.reading].tag].name,
                        &terminal.attributes[..],
                    )
                }),
        )
    }

    /// The token that is the head.
    pub(super) fn head(&self, grammar: &CompiledGrammar) -> Option<usize> {
        let replay = self.replay(grammar)?;
        Some(self.tokens[replay.tree.head_word(replay.root)?])
    }

    /// The terminal of each word in the derivation.
    pub(crate) fn choices(&self) -> impl Iterator<Item = Choice> {
        let steps = self.derivation.as_ref().map_or(&[][..], |it| &it.steps);
        steps.iter().filter_map(|step| match *step {
            DerivationStep::Word { position, reading } => Some(Choice {
                position: position as usize,
                terminal: reading as usize,
            }),
            DerivationStep::Rule(_) => None,
        })
    }

    /// The index of the terminal that the word at `position` has in the derivation.
    pub(crate) fn choice_at(&self, position: usize) -> Option<usize> {
        let choice = self.choices().find(|choice| choice.position == position);
        choice.map(|choice| choice.terminal)
    }

    /// The choices of the words whose agreement was ignored.
    pub(crate) fn relaxed_choices(&self) -> impl Iterator<Item = Choice> {
        self.choices()
            .filter(|choice| choice.terminal >= self.words[choice.position].terminals.strict)
    }
}

pub(super) struct Analyser<'a> {
    pub grammar: &'a CompiledGrammar,
    pub parser: &'a mut Parser,
    pub demand: &'a Demand,
}

impl Analyser<'_> {
    /// The best whole parse. Most phrases have a good one within the beam; the others get
    /// wider searches that may relax agreement, and failing that an exact one. A strict parse is
    /// good if it scores `enough`.
    pub(super) fn whole(
        &mut self,
        tokens: Places,
        words: &[Arc<Word>],
        enough: Score,
    ) -> Result<Option<Analysis>, TooMuchWork> {
        let strict = self.strict(tokens, words)?;
        if strict.as_ref().is_some_and(|strict| strict.score >= enough) {
            return Ok(strict);
        }
        let relax = |token: usize| Word::relaxed(&words[token], self.grammar, self.parser);
        let relaxed: Vec<_> = tokens.iter().map(relax).collect();
        // The strict parses are among the relaxed ones.
        let beams = successors(self.beam(), |beam| Some(beam.widened())).skip(1);
        let mut found = Ok(None);
        for goal in beams
            .take(WIDER_SEARCHES)
            .map(Goal::Quick)
            .chain([Goal::Whole])
        {
            if matches!(found, Ok(None)) {
                found = self.best(tokens, relaxed.clone(), goal);
            }
        }
        found.or_else(|error| strict.ok_or(error).map(Some))
    }

    /// A parse that the user asks for may look far worse than its rivals, so it gets no beam.
    fn beam(&self) -> Option<Beam> {
        self.grammar
            .conventions
            .beam
            .filter(|_| self.demand.classes.is_empty() && !self.demand.head)
    }

    /// The best parse within the beam that breaks no agreement.
    pub(super) fn strict(
        &mut self,
        tokens: Places,
        words: &[Arc<Word>],
    ) -> Result<Option<Analysis>, TooMuchWork> {
        let words = chosen(tokens, words);
        self.best(tokens, words, self.beam().map_or(Goal::Whole, Goal::Quick))
    }

    pub(super) fn fill_chart(
        &mut self,
        words: &[Arc<Word>],
        goal: Goal,
    ) -> Result<(), TooMuchWork> {
        let mut leaves = SmallVec::<[_; 16]>::new();
        for word in words {
            leaves.push(&word.terminals.leaves);
            prefetch_index(&word.terminals[..], 0);
        }
        self.parser.parse(&self.grammar.rule_index, &leaves, goal)
    }

    /// The parses of a span that meet the demand.
    pub(super) fn roots(&self, span: Range<usize>) -> SmallVec<[SpanParse; 8]> {
        let mut roots = SmallVec::new();
        let all = self.parser.roots(&self.grammar.rule_index, span);
        all.for_each(|(edge, score, attributes)| {
            if self.demand.is_met_by(self.grammar, attributes) {
                let class = self.grammar.class_of(attributes);
                roots.push(SpanParse { edge, score, class });
            }
        });
        roots
    }

    fn best_root(&self, span: Range<usize>) -> Option<SpanParse> {
        first_best(&self.roots(span))
    }

    fn best(
        &mut self,
        tokens: Places,
        words: Vec<Arc<Word>>,
        goal: Goal,
    ) -> Result<Option<Analysis>, TooMuchWork> {
        self.fill_chart(&words, goal)?;
        let roots = self.roots(0..words.len());
        let Some(SpanParse { edge, score, class }) = first_best(&roots) else {
            return Ok(None);
        };
        let odds = |rival: f64| ((rival - score.nats()) / TEMPERATURE).exp();
        let mut odds_against = 0.0;
        for root in &roots {
            if root.class != class {
                odds_against += odds(root.score.nats());
            }
        }
        odds_against += odds(UNSEEN);
        let analysis = Analysis::whole(
            tokens.to_vec(),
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
        tokens: Places,
        words: &[Arc<Word>],
    ) -> Result<Analysis, TooMuchWork> {
        let words = chosen(tokens, words);
        self.fill_chart(&words, Goal::Fragments)?;
        let covers = self.covers(words.len());
        let mut analysis = Analysis {
            score: covers[words.len()].score,
            ..Analysis::unparsed(tokens.to_vec(), words)
        };
        if let Some((length, main)) = self.main_fragment(&covers) {
            analysis.derivation = Some(bounded(self.parser.best_derivation(main.edge))?);
            analysis.class = main.class;
            analysis.confidence = 0.5 * length as f32 / analysis.tokens.len() as f32;
        }
        Ok(analysis)
    }

    /// The best cover for each number of words, from none to all.
    fn covers(&self, words: usize) -> Vec<Cover> {
        let mut covers = vec![Cover {
            score: Score::ZERO,
            last_start: 0,
        }];
        for end in 1..=words {
            let mut best = Cover {
                score: covers[end - 1].score + SKIPPED_WORD + FRAGMENT,
                last_start: end - 1,
            };
            for (start, before) in covers.iter().enumerate() {
                let Some(fragment) = self.best_root(start..end) else {
                    continue;
                };
                let score = before.score + fragment.score + FRAGMENT;
                if score > best.score {
                    best = Cover {
                        score,
                        last_start: start,
                    };
                }
            }
            covers.push(best);
        }
        covers
    }

    /// The first of the longest fragments of the most preferred class, with its length.
    fn main_fragment(&self, covers: &[Cover]) -> Option<(usize, SpanParse)> {
        let mut fragments = Vec::new();
        let mut end = covers.len() - 1;
        while end > 0 {
            let start = covers[end].last_start;
            fragments.extend(self.best_root(start..end).map(|parse| (end - start, parse)));
            end = start;
        }
        let preferred = &self.grammar.conventions.fragments;
        fragments.into_iter().max_by_key(|(length, parse)| {
            let rank = preferred
                .iter()
                .rev()
                .position(|&class| class == parse.class);
            (rank, *length)
        })
    }
}
