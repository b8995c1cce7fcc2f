//! A phrase as full-form dictionaries see it: a lemma, a part of speech and tagged forms.

use super::{Unexpressed, is_parsed};
use crate::annotate::{Annotation, Class};
use crate::inflect::{Article, Inflected, Inflector, Nominal, Reason, Spec};
use crate::morphology::{Gender, Morphology, Tag, VerbCell};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum PartOfSpeech {
    Noun,
    Verb,
    Adjective,
    Adverb,
    Interjection,
}

/// Which form of a lexeme it is.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Cell {
    /// An infinitive, a predicative adjective or a phrase that never changes.
    Citation,
    /// The article is not part of the form; it says which declension the form has.
    Nominal(Nominal),
    Verbal(VerbCell),
}

pub(crate) struct Lexeme {
    pub(super) lemma: String,
    /// The end of the lemma that every form ends in too, from a space on. It may be empty.
    pub(super) tail: String,
    pub(super) part_of_speech: PartOfSpeech,
    /// A noun's gender; empty if it is unknown, as for *Leute*.
    pub(super) gender: Gender,
    pub(super) forms: Vec<(Cell, String)>,
    pub(super) notes: Vec<String>,
}

impl PartOfSpeech {
    pub(super) fn of(phrase: &Annotation) -> Result<PartOfSpeech, Unexpressed> {
        let (Some(class), Some(head), true) = (phrase.class(), phrase.head(), is_parsed(phrase))
        else {
            return Err(Unexpressed::Unparsed);
        };
        match (class, head.reading().map(|reading| reading.tag)) {
            (Class::Np, Some(Tag::Nn | Tag::Ne | Tag::Fm | Tag::Xy)) => Ok(PartOfSpeech::Noun),
            (Class::Np, _) => Err(Unexpressed::NoNoun(head.text().into())),
            (Class::Vp, _) => Ok(PartOfSpeech::Verb),
            (Class::Ap, _) => Ok(PartOfSpeech::Adjective),
            (Class::Pp | Class::Advp, _) => Ok(PartOfSpeech::Adverb),
            (Class::Other, Some(Tag::Itj | Tag::Ptkant)) => Ok(PartOfSpeech::Interjection),
            _ => Err(Unexpressed::Class(class)),
        }
    }
}

impl Lexeme {
    pub(super) fn of(phrase: &Annotation, morphology: &Morphology) -> Result<Lexeme, Unexpressed> {
        let part_of_speech = PartOfSpeech::of(phrase)?;
        let inflector = Inflector::without_notation(morphology, phrase);
        let (front, tail) = inflector.citation();
        let is_open = inflector.genders().is_all() && phrase.features().contains("Number=Plur");
        let mut lexeme = Lexeme {
            lemma: front + &tail,
            tail,
            part_of_speech,
            gender: if is_open {
                Gender::empty()
            } else {
                inflector.gender()
            },
            forms: Vec::new(),
            notes: Vec::new(),
        };
        if part_of_speech != PartOfSpeech::Noun {
            lexeme.forms.push((Cell::Citation, lexeme.lemma.clone()));
        }
        if let Some(reason) = lexeme.add_forms(&inflector) {
            // Many adjectives are never attributive, but a noun or verb must inflect.
            let least = match part_of_speech {
                PartOfSpeech::Noun => 1,
                PartOfSpeech::Verb => 2,
                _ => 0,
            };
            if lexeme.forms.len() < least {
                return Err(reason.into());
            }
        }
        lexeme.drop_idle_declensions();
        let ends_all = (lexeme.forms.iter()).all(|(_, form)| form.ends_with(&lexeme.tail));
        let inflects = lexeme.forms.iter().any(|(cell, _)| *cell != Cell::Citation);
        if !(ends_all && inflects && lexeme.tail.starts_with(' ')) {
            lexeme.tail.clear();
        }
        Ok(lexeme)
    }

    /// Returns the reason for the first form that is missing.
    fn add_forms(&mut self, inflector: &Inflector) -> Option<Reason> {
        let mut missing = None;
        for spec in inflector.paradigm().ok()? {
            let cell = match spec {
                Spec::Nominal(cell)
                    if cell.article != Article::Own && inflector.has_determiner() =>
                {
                    continue;
                }
                Spec::Nominal(cell) => Cell::Nominal(Nominal {
                    gender: cell.gender | self.gender,
                    ..cell
                }),
                Spec::Verbal(cell) => Cell::Verbal(cell),
            };
            match inflector.form_after_article(spec) {
                Ok(Inflected { text, notes }) => {
                    self.forms.push((cell, text));
                    for note in notes {
                        if !self.notes.contains(&note) {
                            self.notes.push(note);
                        }
                    }
                }
                Err(reason) => missing = missing.or(Some(reason)),
            }
        }
        missing
    }

    /// A phrase without adjectives is the same after every article.
    fn drop_idle_declensions(&mut self) {
        let is_idle =
            |(cell, form): &(Cell, String)| self.form(cell.without_article()) == Some(form);
        if self.forms.iter().all(is_idle) {
            self.forms
                .retain(|(cell, _)| *cell == cell.without_article());
        }
    }

    pub(super) fn form(&self, cell: Cell) -> Option<&String> {
        let found = self.forms.iter().find(|(other, _)| *other == cell);
        found.map(|(_, form)| form)
    }

    /// The lemma or a form, without the tail.
    pub(super) fn front<'a>(&self, form: &'a str) -> &'a str {
        form.strip_suffix(&self.tail).unwrap_or(form)
    }
}

impl Cell {
    pub(super) fn without_article(self) -> Cell {
        match self {
            Cell::Nominal(cell) => Cell::Nominal(Nominal {
                article: Article::Own,
                ..cell
            }),
            other => other,
        }
    }
}

/// Picks the name of a single value from names in the order of the set's flags.
pub(super) fn name_of<T: bitflags::Flags + PartialEq>(
    value: T,
    names: &[&'static str],
) -> Option<&'static str> {
    let index = T::FLAGS.iter().position(|flag| *flag.value() == value)?;
    names.get(index).copied()
}
