//! A phrase in its citation form, with all that making its other forms starts from.

use super::draft::Draft;
use crate::annotate::{Annotation, CompiledGrammar, Link, Token, links};
use crate::morphology::{Reading, Tag};

#[derive(Clone)]
pub(crate) struct Citation<'a> {
    pub grammar: &'a CompiledGrammar,
    pub phrase: &'a Annotation,
    pub links: Vec<Link>,
    pub cited: Draft,
    /// The head and the inflecting words.
    pub marked: Vec<usize>,
    keeps_notation: bool,
}

impl<'a> Citation<'a> {
    /// Its forms keep all that was typed, but for the forms that it lists.
    pub(crate) fn as_typed(grammar: &'a CompiledGrammar, phrase: &'a Annotation) -> Self {
        let phrase = phrase.cited();
        Self::new(grammar, phrase, Draft::as_typed(phrase), true)
    }

    /// Its forms have the parsed words alone: no labels, comments or further alternatives.
    pub(crate) fn without_notation(grammar: &'a CompiledGrammar, phrase: &'a Annotation) -> Self {
        let phrase = phrase.cited();
        let mut draft = Draft::without_notation(phrase);
        // Running text has gender signs too, and one gender alone would say something else.
        let notation = &grammar.pack.notation;
        let tokens = phrase.tokens().iter().enumerate();
        let words = tokens.filter_map(|(at, token)| {
            let word = notation
                .two_genders(token.text())
                .filter(|_| token.is_parsed)?;
            Some((at, word))
        });
        if words.clone().any(|(_, word)| !word.abbreviates_two_words()) {
            for (at, _) in words {
                draft.replace(at, phrase.tokens()[at].text().to_owned());
            }
        }
        Self::new(grammar, phrase, draft, false)
    }

    fn new(
        grammar: &'a CompiledGrammar,
        phrase: &'a Annotation,
        cited: Draft,
        keeps_notation: bool,
    ) -> Self {
        let mut citation = Citation {
            grammar,
            phrase,
            links: links(phrase),
            cited,
            marked: Vec::new(),
            keeps_notation,
        };
        let is_marked = |&at: &usize| citation.token(at).is_head() || citation.token(at).inflects();
        citation.marked = citation.shown().filter(is_marked).collect();
        citation
    }

    /// The uninflected phrase, cut after its last word that changes.
    pub(crate) fn front_and_tail(&self) -> (String, String) {
        self.cited
            .split_after(self.marked.last().copied().unwrap_or(usize::MAX))
    }

    pub(crate) fn head(&self) -> Option<usize> {
        self.phrase.tokens().iter().position(Token::is_head)
    }

    pub(crate) fn token(&self, at: usize) -> &'a Token {
        &self.phrase.tokens()[at]
    }

    pub(crate) fn reading(&self, at: usize) -> &'a Reading {
        let reading = self.token(at).reading();
        reading.expect("each word of a phrase with a class has a reading")
    }

    pub(crate) fn tag(&self, at: usize) -> Tag {
        self.reading(at).tag
    }

    pub(crate) fn word(&self, at: usize) -> String {
        self.token(at).text().to_owned()
    }

    /// The tokens that the forms show.
    pub(crate) fn shown(&self) -> impl DoubleEndedIterator<Item = usize> {
        (0..self.links.len()).filter(|&at| self.keeps_notation || self.token(at).is_parsed)
    }

    pub(crate) fn dependents(&self, of: usize) -> impl Iterator<Item = usize> {
        (0..self.links.len()).filter(move |&at| self.links[at].governor == Some(of))
    }

    /// The word's governor, that one's governor, and so on.
    pub(crate) fn governors(&self, of: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(self.links[of].governor, |&at| self.links[at].governor)
    }
}
