//! One form in the making.

use super::citation::Citation;
use super::draft::Draft;
use super::reason::Reason;
use super::spelling::Spelling;
use crate::annotate::Status;
use crate::morphology::{Form, Generated, Origin};

/// A form of a phrase.
#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Inflected {
    pub text: String,
    /// What had to be guessed.
    pub notes: Vec<String>,
}

pub(crate) struct Revision<'a> {
    entry: &'a Citation<'a>,
    pub draft: Draft,
    notes: Vec<String>,
}

impl<'a> Revision<'a> {
    pub(crate) fn new(entry: &'a Citation<'a>) -> Self {
        let note = match entry.phrase.status() {
            Status::Partial => Some("only a part of the phrase was parsed"),
            Status::Relaxed => Some("the entry's words do not agree"),
            _ => None,
        };
        Revision {
            entry,
            draft: entry.cited.clone(),
            notes: note.into_iter().map(String::from).collect(),
        }
    }

    pub(crate) fn finish(self) -> Inflected {
        Inflected {
            text: self.draft.text(),
            notes: self.notes,
        }
    }

    pub(crate) fn note(&mut self, note: String) {
        if !self.notes.contains(&note) {
            self.notes.push(note);
        }
    }

    pub(crate) fn spelling(&self, at: usize) -> Result<Spelling<'a>, Reason> {
        let entry = self.entry;
        let (text, form) = (entry.cited.word(at), entry.token(at).form());
        Spelling::of(text, form, entry.reading(at), &entry.grammar.pack.notation)
            .ok_or_else(|| Reason::SeveralWords(text.into()))
    }

    /// Notes what is unsure about a form of the word.
    pub(crate) fn accept(&mut self, at: usize, generated: Generated) -> Result<Form, Reason> {
        let (form, word) = (generated?, self.entry.token(at).text());
        let is_unknown = self.entry.reading(at).origin == Origin::Guessed
            && self.entry.token(at).given_forms().is_empty();
        if form.origin == Origin::Guessed || is_unknown {
            self.note(format!("guessed: {word}"));
        }
        if let Some(rival) = &form.rival {
            self.note(format!("{word} also has the form {rival}"));
        }
        Ok(form)
    }

    /// Puts a form in the word's place.
    pub(crate) fn put(&mut self, at: usize, generated: Generated) -> Result<(), Reason> {
        let (spelling, form) = (self.spelling(at)?, self.accept(at, generated)?);
        let word = [spelling.optional, &spelling.apply(&form.word)].concat();
        self.draft.replace(at, word);
        Ok(())
    }
}
