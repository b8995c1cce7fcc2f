//! What a language must say to inflect a phrase, and the checks that hold for all languages.

use super::citation::Citation;
use super::reason::Reason;
use super::revision::Inflected;
use crate::annotate::{Class, Status};
use crate::morphology::Features;
use crate::pack::FormSpec;

/// How one phrase changes in some language.
pub(crate) trait Inflection {
    fn citation(&self) -> &Citation<'_>;

    /// What all forms of a noun phrase share. Other phrases have nothing of the kind.
    fn inherent(&self) -> Inherent;

    /// A form that the pack allows for the phrase's class. The phrase has a head.
    fn form(&self, request: Request) -> Result<Inflected, Reason>;
}

/// A language's way to begin.
pub(crate) type Inflect = for<'a> fn(Citation<'a>) -> Box<dyn Inflection + 'a>;

#[derive(Clone, Copy, Default)]
pub(crate) struct Inherent {
    /// The genders that the phrase may have, and the one that its forms have.
    pub genders: Features,
    pub gender: Features,
    pub has_determiner: bool,
}

#[derive(Clone, Copy)]
pub(crate) struct Request {
    pub class: Class,
    pub features: Features,
    /// Otherwise the form is the one that would follow the article that the features name.
    pub supplies_article: bool,
}

/// Makes the forms of one phrase.
pub(crate) struct Inflector<'a>(Box<dyn Inflection + 'a>);

impl<'a> Inflector<'a> {
    pub(crate) fn new(inflect: Inflect, citation: Citation<'a>) -> Self {
        Inflector(inflect(citation))
    }

    pub(crate) fn citation(&self) -> &Citation<'_> {
        self.0.citation()
    }

    pub(crate) fn inherent(&self) -> Inherent {
        self.0.inherent()
    }

    /// The forms that a phrase of this class may have, or why it has none.
    pub(crate) fn paradigm(&self) -> Result<&[FormSpec], Reason> {
        self.class().map(|(_, paradigm)| paradigm)
    }

    pub(crate) fn form(&self, spec: &FormSpec) -> Result<Inflected, Reason> {
        self.make(spec, true)
    }

    /// The form that follows the article of `spec`, without that article.
    pub(crate) fn form_after_article(&self, spec: &FormSpec) -> Result<Inflected, Reason> {
        self.make(spec, false)
    }

    fn make(&self, spec: &FormSpec, supplies_article: bool) -> Result<Inflected, Reason> {
        let (class, _) = self.class()?;
        if !self
            .citation()
            .grammar
            .pack
            .forms
            .allows(class.as_str(), spec)
        {
            return Err(Reason::OtherClass(class, spec.name.clone()));
        }
        self.0.form(Request {
            class,
            features: spec.features,
            supplies_article,
        })
    }

    /// The class with its paradigm, if it is one that inflects.
    fn class(&self) -> Result<(Class, &[FormSpec]), Reason> {
        let Citation {
            grammar, phrase, ..
        } = self.citation();
        let is_empty = phrase.status() == Status::Empty;
        let class = phrase.class().ok_or(if is_empty {
            Reason::Empty
        } else {
            Reason::TooLong
        })?;
        let paradigm = grammar
            .pack
            .forms
            .paradigm(class.as_str())
            .ok_or(Reason::Invariable(class))?;
        phrase
            .head()
            .map(|_| (class, paradigm))
            .ok_or(Reason::NoHead)
    }
}
