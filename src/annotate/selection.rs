//! Chooses which tokens of a phrase to parse: the first of each set of alternatives, and those
//! brackets that turn out to be optional parts and not comments. Trial parses decide.

use std::cmp::Reverse;
use std::ops::Range;
use std::sync::Arc;

use super::analysis::{Analyser, Analysis, Demand, SUSPICIOUS};
use super::class::{Class, Status};
use super::compiled::CompiledGrammar;
use super::word::Word;
use crate::chart::{Parser, Places, TooMuchWork};
use crate::phrase::{Phrase, Slash, TokenKind};
use crate::rules::{Score, Symbol, UNSET};

/// The most slashes and brackets that get trial parses; further ones take the default.
const MAX_TRIALS: usize = 4;
/// The most words in an alternative after a slash with spaces, and after one without. It is
/// also at most one word longer than all that comes before the slash.
const LONGEST_SPACED: usize = 10;
const LONGEST_TIGHT: usize = 3;
/// Alternatives tend to end in the same part of speech.
const PARALLEL: Score = Score::new(3.0);
/// What each word of an alternative costs, so that a short one wins among equals.
const DROPPED_WORD: f64 = -0.7;
/// How much worse a phrase may score with an optional part than without.
const OPTIONAL_PART: Score = Score::new(-5.0);

pub(super) struct Selector<'a> {
    analyser: Analyser<'a>,
    phrase: &'a Phrase,
    words: &'a [Arc<Word>],
}

/// The words after a slash, of which some first ones are an alternative.
struct Alternative {
    following: Vec<usize>,
    /// The symbol of the word before the slash.
    replaces: Option<Symbol>,
    spaced: bool,
}

impl<'a> Selector<'a> {
    pub(super) fn new(
        grammar: &'a CompiledGrammar,
        parser: &'a mut Parser,
        demand: &'a Demand,
        phrase: &'a Phrase,
        words: &'a [Arc<Word>],
    ) -> Self {
        Selector {
            analyser: Analyser {
                grammar,
                parser,
                demand,
            },
            phrase,
            words,
        }
    }

    /// The best whole parse, or else the best fragments.
    pub(super) fn best(&mut self) -> Result<Analysis, TooMuchWork> {
        let kept = self.obligatory_tokens()?;
        match self.analyser.whole(kept, self.words, SUSPICIOUS)? {
            Some(analysis) => Ok(self.add_optional_parts(kept, analysis)),
            None => self.analyser.partial(kept, self.words),
        }
    }

    /// The best whole parse. If the `free` one has found a mistake, no worse parse may hide it.
    pub(super) fn whole(
        &mut self,
        free: Option<&Analysis>,
    ) -> Result<Option<Analysis>, TooMuchWork> {
        let relaxed = free.filter(|free| free.status == Status::Relaxed);
        let enough = relaxed.map_or(SUSPICIOUS, |relaxed| relaxed.score.max(SUSPICIOUS));
        let kept = self.obligatory_tokens()?;
        let analysis = self.analyser.whole(kept, self.words, enough)?;
        Ok(analysis.map(|analysis| self.add_optional_parts(kept, analysis)))
    }

    /// The tokens that stay once brackets and further alternatives are left out.
    fn obligatory_tokens(&mut self) -> Result<Places, TooMuchWork> {
        let mut kept = Places::within(0..self.words.len());
        if self.phrase.brackets.is_empty() && self.phrase.slashes.is_empty() {
            return Ok(kept);
        }
        for part in self.optional_parts() {
            kept.remove(Places::within(part));
        }
        let mut alternatives = self.alternatives(kept);
        for alternative in &alternatives {
            kept.remove(Places::only(alternative.following[0]));
        }
        // `a/b` with two words of a kind needs no trial.
        alternatives.retain(|alternative| {
            alternative.spaced || self.symbol(alternative.following[0]) != alternative.replaces
        });
        // From the right, so that a long second alternative is gone before the first is judged.
        for alternative in alternatives.iter().take(MAX_TRIALS).rev() {
            let length = self.best_length(alternative, kept)?;
            for &token in &alternative.following[..length] {
                kept.remove(Places::only(token));
            }
        }
        Ok(kept)
    }

    fn add_optional_parts(&mut self, mut kept: Places, mut best: Analysis) -> Analysis {
        if self.phrase.brackets.is_empty() {
            return best;
        }
        let mut parts = self.optional_parts();
        parts.retain(|part| self.may_belong(part, &best));
        for part in parts.into_iter().take(MAX_TRIALS) {
            let mut wider = kept | Places::within(part.clone());
            for slash in self.slashes_in(&part) {
                wider.remove(Places::only(slash.next));
            }
            let Ok(Some(with)) = self.analyser.strict(wider, self.words) else {
                continue;
            };
            let grammar = self.analyser.grammar;
            let fits = with.class == best.class && with.score >= best.score + OPTIONAL_PART;
            if fits && (best.status != Status::Ok || with.head(grammar) == best.head(grammar)) {
                let confidence = best.confidence.max(with.confidence);
                (kept, best) = (wider, Analysis { confidence, ..with });
            }
        }
        best
    }

    /// The brackets, unless they hold a marked word or all the words.
    fn optional_parts(&self) -> Vec<Range<usize>> {
        let Phrase {
            tokens, brackets, ..
        } = self.phrase;
        let is_outside = |token: &usize| !brackets.iter().any(|part| part.contains(token));
        let has_words_outside = (0..tokens.len())
            .filter(is_outside)
            .any(|token| tokens[token].kind == TokenKind::Word);
        let is_marked = |part: &Range<usize>| {
            tokens[part.clone()]
                .iter()
                .any(|token| token.mark.is_some())
        };
        brackets
            .iter()
            .skip(usize::from(!has_words_outside))
            .filter(|part| !part.is_empty() && !is_marked(part))
            .cloned()
            .collect()
    }

    /// A bracket after the last word is a comment, unless it holds a slot or stands for one.
    fn may_belong(&self, part: &Range<usize>, analysis: &Analysis) -> bool {
        let is_word = |&&token: &&usize| self.phrase.tokens[token].kind == TokenKind::Word;
        let is_inside = analysis
            .tokens
            .iter()
            .rfind(is_word)
            .is_some_and(|&last| part.start < last);
        let grammar = self.analyser.grammar;
        let is_slot = |word: &Arc<Word>| {
            word.terminals
                .iter()
                .any(|terminal| grammar.conventions.slot.get(&terminal.attributes) != UNSET)
        };
        let governs_case = |word: &Word| {
            word.terminals.first().is_some_and(|terminal| {
                grammar.tags()[word.readings[terminal.reading].tag].is_preposition
            })
        };
        is_inside
            || self.words[part.clone()].iter().any(is_slot)
            || part
                .clone()
                .all(|token| governs_case(&self.words[token]) || !is_word(&&token))
            || part.len() == 1
                && analysis.class == Class::Vp
                && grammar.pack.notation.is_slot(self.phrase.form(part.start))
    }

    fn slashes_in(&self, part: &Range<usize>) -> impl Iterator<Item = &Slash> {
        self.phrase
            .slashes
            .iter()
            .filter(move |slash| slash.next > part.start && slash.next < part.end)
    }

    fn symbol(&self, token: usize) -> Option<Symbol> {
        self.words[token]
            .terminals
            .first()
            .map(|terminal| terminal.symbol)
    }

    /// What follows each slash among the kept tokens. A slash inside brackets goes when they go.
    fn alternatives(&self, kept: Places) -> Vec<Alternative> {
        let slashes = &self.phrase.slashes;
        let is_dropped = |slash: &Slash| {
            let is_inside = |part: &Range<usize>| part.start < slash.next && slash.next < part.end;
            !kept.contains(slash.next) && self.phrase.brackets.iter().any(is_inside)
        };
        let alternative = |(index, slash): (usize, &Slash)| {
            let limit = slashes
                .get(index + 1)
                .map_or(self.words.len(), |next| next.next);
            let longest = if slash.spaced {
                LONGEST_SPACED
            } else {
                LONGEST_TIGHT
            };
            let following: Vec<_> = (slash.next..limit)
                .filter(|&token| kept.contains(token))
                .take(longest.min(slash.next + 1))
                .collect();
            let replaces = (0..slash.next)
                .rfind(|&token| kept.contains(token))
                .and_then(|token| self.symbol(token));
            (!following.is_empty() && !is_dropped(slash)).then_some(Alternative {
                following,
                replaces,
                spaced: slash.spaced,
            })
        };
        slashes.iter().enumerate().filter_map(alternative).collect()
    }

    /// How many words to leave out after a slash for the best parse.
    fn best_length(
        &mut self,
        alternative: &Alternative,
        mut kept: Places,
    ) -> Result<usize, TooMuchWork> {
        let mut best = None;
        for (length, &last) in (1..).zip(&alternative.following) {
            kept.remove(Places::only(last));
            // One word is the default, so it gets the wider search before an odd parse displaces it.
            let trial = match length {
                1 => self.analyser.whole(kept, self.words, SUSPICIOUS)?,
                _ => self.analyser.strict(kept, self.words)?,
            };
            let Some(analysis) = trial.filter(|trial| trial.status == Status::Ok) else {
                continue;
            };
            let is_parallel = self.symbol(last) == alternative.replaces;
            let bonus = Score::new(DROPPED_WORD * length as f64)
                + if is_parallel { PARALLEL } else { Score::ZERO };
            best = best.max(Some((analysis.score + bonus, Reverse(length))));
        }
        Ok(best.map_or(1, |(_, Reverse(length))| length))
    }
}
