//! German phrases in other forms: articles and declensions, word order, and what follows a subject.

mod adjective;
mod agreement;
mod cells;
mod determiner;
mod given_noun;
mod given_verb;
mod inclusive;
mod noun;
mod perfect;
mod phrase;
mod reflexive;
#[cfg(test)]
mod tests;
mod verb;

use crate::annotate::Class;
use crate::inflect::{Citation, Inflected, Inflection, Inherent, Reason, Request};
use cells::{Nominal, Verbal};
use phrase::{GermanPhrase, GermanRevision};

pub(super) fn inflect(citation: Citation<'_>) -> Box<dyn Inflection + '_> {
    match inclusive::InclusivePhrase::of(&citation) {
        Some(in_two_genders) => Box::new(in_two_genders),
        None => Box::new(GermanPhrase::new(citation)),
    }
}

impl Inflection for GermanPhrase<'_> {
    fn citation(&self) -> &Citation<'_> {
        self
    }

    fn inherent(&self) -> Inherent {
        self.groups
            .first()
            .map_or_else(Inherent::default, |head| Inherent {
                genders: head.genders,
                gender: head.gender,
                has_determiner: self.has_determiner(),
            })
    }

    fn form(&self, request: Request) -> Result<Inflected, Reason> {
        let mut revision = GermanRevision::new(self);
        match request.class {
            Class::Np => noun::decline(
                &mut revision,
                Nominal::of(request.features),
                request.supplies_article,
            )?,
            Class::Ap => adjective::decline(&mut revision, Nominal::of(request.features))?,
            _ => verb::conjugate(&mut revision, Verbal::of(request.features))?,
        }
        Ok(revision.finish())
    }
}
