//! A phrase as full-form dictionaries see it: a lemma, a part of speech and tagged forms.

use super::format::{Exporter, Unexpressed, is_parsed};
use crate::annotate::{Annotation, Class};
use crate::inflect::{Inflected, Inflector, Reason};
use crate::morphology::{Features, Upos};
use crate::pack::{Codes, PartOfSpeech};

/// Which form of a lexeme it is.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum LexemeCell {
    /// An infinitive, a predicative adjective or a phrase that never changes.
    Citation,
    /// An article among the features is not part of the form, but what the form would follow.
    Inflected(Features),
}

pub(super) struct Lexeme {
    pub(super) lemma: String,
    /// The end of the lemma that every form ends in too, from a space on. It may be empty.
    pub(super) tail: String,
    pub(super) part_of_speech: PartOfSpeech,
    /// A noun's gender; empty if it is unknown, as it may be in the plural.
    pub(super) gender: Features,
    /// The values that name an article.
    pub(super) article: Features,
    pub(super) forms: Vec<(LexemeCell, String)>,
    pub(super) notes: Vec<String>,
}

pub(super) fn part_of_speech(phrase: &Annotation) -> Result<PartOfSpeech, Unexpressed> {
    let (Some(class), Some(head), true) = (phrase.class(), phrase.head(), is_parsed(phrase)) else {
        return Err(Unexpressed::Unparsed);
    };
    match (class, head.upos()) {
        (Class::Np, Upos::Noun | Upos::Propn | Upos::X) => Ok(PartOfSpeech::Noun),
        (Class::Np, _) => Err(Unexpressed::NoNoun(head.text().into())),
        (Class::Vp, _) => Ok(PartOfSpeech::Verb),
        (Class::Ap, _) => Ok(PartOfSpeech::Adjective),
        (Class::Pp | Class::Advp, _) => Ok(PartOfSpeech::Adverb),
        (Class::Other, Upos::Intj) => Ok(PartOfSpeech::Interjection),
        _ => Err(Unexpressed::Class(class)),
    }
}

impl Lexeme {
    pub(super) fn of(
        phrase: &Annotation,
        exporter: Exporter,
        codes: &Codes,
    ) -> Result<Lexeme, Unexpressed> {
        let part_of_speech = part_of_speech(phrase)?;
        if let Some(class) = phrase.class().filter(|_| !codes.has(part_of_speech)) {
            return Err(Unexpressed::Class(class));
        }
        let inflector = exporter.inflector(phrase);
        let ((front, tail), inherent) =
            (inflector.citation().front_and_tail(), inflector.inherent());
        let is_open = inherent.genders == exporter.grammar.layout().mask("Gender")
            && phrase.features().contains("Number=Plur");
        let mut lexeme = Lexeme {
            lemma: front + &tail,
            tail,
            part_of_speech,
            gender: if is_open {
                Features::empty()
            } else {
                inherent.gender
            },
            article: exporter.grammar.pack.forms.article,
            forms: Vec::new(),
            notes: Vec::new(),
        };
        if part_of_speech != PartOfSpeech::Noun {
            lexeme
                .forms
                .push((LexemeCell::Citation, lexeme.lemma.clone()));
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
        let inflects = lexeme
            .forms
            .iter()
            .any(|(cell, _)| *cell != LexemeCell::Citation);
        if !(ends_all && inflects && lexeme.tail.starts_with(' ')) {
            lexeme.tail.clear();
        }
        Ok(lexeme)
    }

    /// Returns the reason for the first form that is missing.
    fn add_forms(&mut self, inflector: &Inflector) -> Option<Reason> {
        let mut missing = None;
        for spec in inflector.paradigm().ok()? {
            if spec.features.intersects(self.article) && inflector.inherent().has_determiner {
                continue;
            }
            let cell = LexemeCell::Inflected(spec.features | self.gender);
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
        let article = self.article;
        let is_idle =
            |(cell, form): &(LexemeCell, String)| self.form(cell.without(article)) == Some(form);
        if self.forms.iter().all(is_idle) {
            self.forms
                .retain(|(cell, _)| *cell == cell.without(article));
        }
    }

    pub(super) fn form(&self, cell: LexemeCell) -> Option<&String> {
        let found = self.forms.iter().find(|(other, _)| *other == cell);
        found.map(|(_, form)| form)
    }

    /// The lemma or a form, without the tail.
    pub(super) fn front<'a>(&self, form: &'a str) -> &'a str {
        form.strip_suffix(&self.tail).unwrap_or(form)
    }
}

impl LexemeCell {
    pub(super) fn without(self, values: Features) -> LexemeCell {
        match self {
            LexemeCell::Inflected(features) => LexemeCell::Inflected(features.difference(values)),
            LexemeCell::Citation => self,
        }
    }
}
