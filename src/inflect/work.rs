//! One form in the making.

use super::draft::Draft;
use super::spelling::Spelling;
use super::{Inflected, Inflector, Reason};
use crate::annotate::Status;
use crate::morphology::{Features, Form, Generated, Origin, Reading};

pub(super) struct Work<'a> {
    pub entry: &'a Inflector<'a>,
    pub draft: Draft,
    notes: Vec<String>,
}

impl<'a> Work<'a> {
    pub(super) fn new(entry: &'a Inflector<'a>) -> Self {
        let note = match entry.phrase.status() {
            Status::Partial => Some("only a part of the phrase was parsed"),
            Status::Relaxed => Some("the entry's words do not agree"),
            _ => None,
        };
        Work {
            entry,
            draft: entry.cited.clone(),
            notes: note.into_iter().map(String::from).collect(),
        }
    }

    pub(super) fn finish(self) -> Inflected {
        Inflected {
            text: self.draft.text(),
            notes: self.notes,
        }
    }

    pub(super) fn note(&mut self, note: String) {
        if !self.notes.contains(&note) {
            self.notes.push(note);
        }
    }

    pub(super) fn spelling(&self, at: usize) -> Result<Spelling<'a>, Reason> {
        let entry = self.entry;
        let (text, form) = (entry.cited.word(at), entry.token(at).form());
        Spelling::of(text, form, entry.reading(at)).ok_or_else(|| Reason::SeveralWords(text.into()))
    }

    /// Notes what is unsure about a form of the word.
    pub(super) fn accept(&mut self, at: usize, generated: Generated) -> Result<Form, Reason> {
        let (form, word) = (generated?, self.entry.token(at).text());
        if form.origin == Origin::Guessed || self.entry.reading(at).origin == Origin::Guessed {
            self.note(format!("guessed: {word}"));
        }
        if let Some(rival) = &form.rival {
            self.note(format!("{word} also has the form {rival}"));
        }
        Ok(form)
    }

    /// Puts a form in the word's place.
    pub(super) fn put(&mut self, at: usize, generated: Generated) -> Result<(), Reason> {
        let (spelling, form) = (self.spelling(at)?, self.accept(at, generated)?);
        let word = [spelling.optional, &spelling.apply(&form.word)].concat();
        self.draft.replace(at, word);
        Ok(())
    }

    pub(super) fn decline(&mut self, at: usize, wanted: Features) -> Result<(), Reason> {
        self.decline_as(at, self.entry.reading(at), wanted)
    }

    pub(super) fn decline_as(
        &mut self,
        at: usize,
        reading: &Reading,
        wanted: Features,
    ) -> Result<(), Reason> {
        if self.entry.token(at).is_slot() {
            return Ok(());
        }
        let plain = self.spelling(at)?.plain;
        self.put(at, self.entry.morphology.decline(&plain, reading, wanted))
    }
}
