//! A German phrase that is being inflected, and one of its forms in the making.

use std::ops::{Deref, DerefMut};

use super::agreement::{Group, groups};
use super::given_noun::noun_form;
use crate::annotate::Class;
use crate::inflect::{Citation, Inflected, Reason, Revision};
use crate::lang::de::morphology::GermanWords;
use crate::morphology::{Features, Reading};

pub(super) struct GermanPhrase<'a> {
    citation: Citation<'a>,
    pub words: GermanWords<'a>,
    /// For a noun phrase, the words that agree with each other; the head's come first.
    pub groups: Vec<Group>,
}

impl<'a> GermanPhrase<'a> {
    pub(super) fn new(citation: Citation<'a>) -> Self {
        let is_nominal = citation.phrase.class() == Some(Class::Np);
        GermanPhrase {
            words: GermanWords(&citation.grammar.morphology.words),
            groups: if is_nominal {
                groups(&citation)
            } else {
                Vec::new()
            },
            citation,
        }
    }

    pub(super) fn has_determiner(&self) -> bool {
        self.groups
            .first()
            .is_some_and(|group| !group.determiners.is_empty())
    }
}

impl<'a> Deref for GermanPhrase<'a> {
    type Target = Citation<'a>;

    fn deref(&self) -> &Citation<'a> {
        &self.citation
    }
}

pub(super) struct GermanRevision<'a> {
    pub entry: &'a GermanPhrase<'a>,
    revision: Revision<'a>,
}

impl<'a> GermanRevision<'a> {
    pub(super) fn new(entry: &'a GermanPhrase<'a>) -> Self {
        GermanRevision {
            entry,
            revision: Revision::new(entry),
        }
    }

    pub(super) fn finish(self) -> Inflected {
        self.revision.finish()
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
        let form = self
            .entry
            .words
            .decline(&self.spelling(at)?.plain, reading, wanted);
        let form = noun_form(self.entry, at, wanted, form);
        self.put(at, form)
    }
}

impl<'a> Deref for GermanRevision<'a> {
    type Target = Revision<'a>;

    fn deref(&self) -> &Revision<'a> {
        &self.revision
    }
}

impl DerefMut for GermanRevision<'_> {
    fn deref_mut(&mut self) -> &mut Self::Target {
        &mut self.revision
    }
}
