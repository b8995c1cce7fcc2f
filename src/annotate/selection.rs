//! Chooses which tokens of a phrase to parse: the first of each set of alternatives, and those
//! brackets that turn out to be optional parts and not comments. Trial parses decide.

use std::ops::Range;
use std::sync::Arc;

use super::analysis::{Analyser, Analysis};
use super::class::Status;
use super::word::Word;
use crate::chart::TooMuchWork;
use crate::morphology::Tag;
use crate::phrase::{Phrase, Slash, TokenKind};
use crate::rules::{Score, Symbol, UNSET};

/// The most slashes and brackets that get trial parses; further ones take the default.
const MAX_TRIALS: usize = 4;
/// The most words in an alternative after a slash with spaces, and after one without.
const LONGEST_SPACED: usize = 10;
const LONGEST_TIGHT: usize = 3;
/// Alternatives tend to end in the same part of speech.
const PARALLEL: Score = Score::new(3.0);
/// What each word of an alternative costs, so that a short one wins among equals.
const DROPPED_WORD: f64 = -0.7;
/// How much worse a phrase may score with an optional part than without.
const OPTIONAL_PART: Score = Score::new(-5.0);

pub(super) struct Selector<'a> {
    pub analyser: Analyser<'a>,
    pub phrase: &'a Phrase,
    pub words: &'a [Arc<Word>],
}

impl Selector<'_> {
    /// The best analysis. Only if `settle` is set does it make do with fragments.
    pub(super) fn analyse(&mut self, settle: bool) -> Result<Option<Analysis>, TooMuchWork> {
        let optional = self.optional_parts();
        let mut kept: Vec<_> = (0..self.words.len())
            .map(|token| !optional.iter().any(|part| part.contains(&token)))
            .collect();
        self.drop_alternatives(&mut kept)?;
        let Some(mut best) = self.analyser.whole(&chosen(&kept), self.words)? else {
            return settle
                .then(|| self.analyser.partial(&chosen(&kept), self.words))
                .transpose();
        };
        let candidates: Vec<_> = optional
            .into_iter()
            .filter(|part| self.may_belong(part, &best))
            .take(MAX_TRIALS)
            .collect();
        for part in candidates {
            let mut wider = kept.clone();
            wider[part.clone()].fill(true);
            self.slashes_in(&part)
                .for_each(|slash| wider[slash.next] = false);
            let Ok(Some(with)) = self.analyser.strict(&chosen(&wider), self.words) else {
                continue;
            };
            let fits = with.class == best.class && with.score >= best.score + OPTIONAL_PART;
            if fits && (best.status != Status::Ok || self.head_of(&with) == self.head_of(&best)) {
                (kept, best) = (
                    wider,
                    Analysis {
                        confidence: best.confidence.max(with.confidence),
                        ..with
                    },
                );
            }
        }
        Ok(Some(best))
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
        let model = self.analyser.model;
        let is_slot = |word: &Arc<Word>| {
            word.variants
                .iter()
                .any(|variant| model.conventions.slot.get(&variant.attributes) != UNSET)
        };
        let governs_case = |word: &Word| {
            word.variants
                .first()
                .is_some_and(|variant| word.readings[variant.reading].tag == Tag::Appr)
        };
        is_inside
            || self.words[part.clone()].iter().any(is_slot)
            || part.len() == 1 && governs_case(&self.words[part.start])
    }

    fn head_of(&self, analysis: &Analysis) -> Option<usize> {
        let replay = analysis.replay(self.analyser.model)?;
        Some(analysis.tokens[replay.tree.head_word(replay.root)?])
    }

    fn slashes_in(&self, part: &Range<usize>) -> impl Iterator<Item = &Slash> {
        self.phrase
            .slashes
            .iter()
            .filter(move |slash| slash.next > part.start && slash.next < part.end)
    }

    fn symbol(&self, token: usize) -> Option<Symbol> {
        self.words[token]
            .variants
            .first()
            .map(|variant| variant.symbol)
    }

    /// Leaves out what follows each slash, as many words as give the best parse.
    fn drop_alternatives(&mut self, kept: &mut [bool]) -> Result<(), TooMuchWork> {
        let slashes: Vec<_> = self.slashes_in(&(0..kept.len())).copied().collect();
        let outside = kept.to_vec();
        let mut open_choices = Vec::new();
        for (index, slash) in slashes.iter().enumerate() {
            // A slash inside brackets goes when they go.
            if self.phrase.brackets.iter().any(|part| {
                part.contains(&slash.next) && part.start < slash.next && !outside[slash.next]
            }) {
                continue;
            }
            let limit = slashes.get(index + 1).map_or(kept.len(), |next| next.next);
            let following: Vec<_> = (slash.next..limit)
                .filter(|&token| outside[token])
                .collect();
            let Some(&first) = following.first() else {
                continue;
            };
            let last_before = (0..slash.next)
                .rfind(|&token| outside[token])
                .and_then(|token| self.symbol(token));
            kept[first] = false;
            if slash.spaced || self.symbol(first) != last_before {
                let longest = if slash.spaced {
                    LONGEST_SPACED
                } else {
                    LONGEST_TIGHT
                };
                open_choices.push((
                    following[..following.len().min(longest)].to_vec(),
                    last_before,
                ));
            }
        }
        // From the right, so that a long second alternative is gone before the first is judged.
        for (following, last_before) in open_choices.into_iter().take(MAX_TRIALS).rev() {
            let (mut trial, mut best) = (kept.to_vec(), None);
            for (length, &last) in (1..).zip(&following) {
                trial[last] = false;
                let bonus = if self.symbol(last) == last_before {
                    PARALLEL
                } else {
                    Score::ZERO
                };
                let score = self
                    .analyser
                    .strict(&chosen(&trial), self.words)?
                    .map(|analysis| {
                        analysis.score + bonus + Score::new(DROPPED_WORD * length as f64)
                    });
                best = best.max(score.map(|score| (score, std::cmp::Reverse(length))));
            }
            let length = best.map_or(1, |(_, length)| length.0);
            following[..length]
                .iter()
                .for_each(|&token| kept[token] = false);
        }
        Ok(())
    }
}

fn chosen(kept: &[bool]) -> Vec<usize> {
    (0..kept.len()).filter(|&token| kept[token]).collect()
}
