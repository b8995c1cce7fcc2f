//! Inflected forms of annotated phrases, as described in `docs/inflection.md`.
//!
//! The marks say which words change and the tree says what they agree with. Their new forms are
//! spliced into the typed text.

mod adjective;
mod agreement;
mod determiner;
mod draft;
mod entry;
mod links;
mod noun;
mod reason;
mod reflexive;
mod spec;
mod spelling;
#[cfg(test)]
mod tests;
mod verb;
mod work;

pub(crate) use entry::{Entry, Forms};
pub(crate) use links::{Link, links};
pub(crate) use reason::Reason;
pub(crate) use spec::{Article, Nominal, Spec};

use crate::annotate::{Annotation, Class, Status, Token};
use crate::morphology::{Gender, Morphology, Reading, Tag};
use agreement::Group;
use draft::Draft;
use work::Work;

/// A form of a phrase.
#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Inflected {
    pub text: String,
    /// What had to be guessed.
    pub notes: Vec<String>,
}

/// Makes the forms of one phrase.
pub(crate) struct Inflector<'a> {
    morphology: &'a Morphology,
    phrase: &'a Annotation,
    links: Vec<Link<'a>>,
    cited: Draft,
    /// The head and the inflecting words.
    marked: Vec<usize>,
    /// For a noun phrase, the words that agree with each other; the head's come first.
    groups: Vec<Group>,
    keeps_notation: bool,
}

impl<'a> Inflector<'a> {
    /// Its forms keep all that was typed.
    pub(crate) fn new(morphology: &'a Morphology, phrase: &'a Annotation) -> Self {
        Self::build(morphology, phrase, true)
    }

    /// Its forms have the parsed words alone: no labels, comments or further alternatives.
    pub(crate) fn without_notation(morphology: &'a Morphology, phrase: &'a Annotation) -> Self {
        Self::build(morphology, phrase, false)
    }

    fn build(morphology: &'a Morphology, phrase: &'a Annotation, keeps_notation: bool) -> Self {
        let tokens = phrase.tokens();
        let is_marked = |token: &Token| {
            (token.is_head() || token.inflects()) && (keeps_notation || token.is_parsed)
        };
        let mut inflector = Inflector {
            morphology,
            phrase,
            links: links(phrase),
            cited: if keeps_notation {
                Draft::as_typed(phrase)
            } else {
                Draft::without_notation(phrase)
            },
            marked: (0..tokens.len())
                .filter(|&at| is_marked(&tokens[at]))
                .collect(),
            groups: Vec::new(),
            keeps_notation,
        };
        if phrase.class() == Some(Class::Np) {
            inflector.groups = agreement::groups(&inflector);
        }
        inflector
    }

    /// The uninflected phrase, cut after its last word that changes.
    pub(crate) fn citation(&self) -> (String, String) {
        self.cited
            .split_after(self.marked.last().copied().unwrap_or(usize::MAX))
    }

    /// The genders that a noun phrase may have.
    pub(crate) fn genders(&self) -> Gender {
        self.groups.first().map_or(Gender::empty(), |g| g.genders)
    }

    /// The one that its forms have.
    pub(crate) fn gender(&self) -> Gender {
        self.groups.first().map_or(Gender::empty(), |g| g.gender)
    }

    /// Whether a noun phrase brings its own determiner.
    pub(crate) fn has_determiner(&self) -> bool {
        let group = self.groups.first();
        group.is_some_and(|group| !group.determiners.is_empty())
    }

    /// The forms that a phrase of this class may have, or why it has none.
    pub(crate) fn paradigm(&self) -> Result<Vec<Spec>, Reason> {
        Ok(match self.class()? {
            Class::Np => Spec::of_nouns(),
            Class::Vp => Spec::of_verbs(),
            _ => Spec::of_adjectives(),
        })
    }

    pub(crate) fn form(&self, spec: Spec) -> Result<Inflected, Reason> {
        self.make(spec, true)
    }

    /// The form that follows the article of `spec`, without that article.
    pub(crate) fn form_after_article(&self, spec: Spec) -> Result<Inflected, Reason> {
        self.make(spec, false)
    }

    fn make(&self, spec: Spec, supplies_article: bool) -> Result<Inflected, Reason> {
        let mut work = Work::new(self);
        match (self.class()?, spec) {
            (Class::Np, Spec::Nominal(cell)) => noun::decline(&mut work, cell, supplies_article)?,
            (Class::Ap, Spec::Nominal(cell)) => adjective::decline(&mut work, cell)?,
            (Class::Vp, Spec::Verbal(cell)) => verb::conjugate(&mut work, cell)?,
            (class, _) => return Err(Reason::OtherClass(class, spec)),
        }
        Ok(work.finish())
    }

    /// The class, if it is one that inflects.
    fn class(&self) -> Result<Class, Reason> {
        match self.phrase.class() {
            None if self.phrase.status() == Status::Empty => Err(Reason::Empty),
            None => Err(Reason::TooLong),
            Some(Class::Np | Class::Vp | Class::Ap) if self.head().is_none() => Err(Reason::NoHead),
            Some(class @ (Class::Np | Class::Vp | Class::Ap)) => Ok(class),
            Some(class) => Err(Reason::Invariable(class)),
        }
    }

    fn head(&self) -> Option<usize> {
        self.phrase.tokens().iter().position(Token::is_head)
    }

    fn token(&self, at: usize) -> &'a Token {
        &self.phrase.tokens()[at]
    }

    fn reading(&self, at: usize) -> &'a Reading {
        let reading = self.token(at).reading();
        reading.expect("each word of a phrase with a class has a reading")
    }

    fn tag(&self, at: usize) -> Tag {
        self.reading(at).tag
    }

    fn word(&self, at: usize) -> String {
        self.token(at).text().to_owned()
    }

    /// The tokens that the forms show.
    fn shown(&self) -> impl DoubleEndedIterator<Item = usize> {
        (0..self.links.len()).filter(|&at| self.keeps_notation || self.token(at).is_parsed)
    }

    fn dependents(&self, of: usize) -> impl Iterator<Item = usize> {
        (0..self.links.len()).filter(move |&at| self.links[at].governor == Some(of))
    }

    /// The word's governor, that one's governor, and so on.
    fn governors(&self, of: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(self.links[of].governor, |&at| self.links[at].governor)
    }
}
