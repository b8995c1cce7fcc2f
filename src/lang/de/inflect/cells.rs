//! What the features of a form spec ask of a German phrase.

use crate::lang::de::features::{
    GermanFeatures, declension, marker, mood, number, person, verb_form,
};
use crate::lang::de::morphology::VerbCell;
use crate::morphology::Features;

/// A form of a noun phrase or an adjective phrase.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Nominal {
    pub case: Features,
    pub number: Features,
    /// Empty unless it was named.
    pub gender: Features,
    pub article: Article,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Article {
    /// Whatever the entry has, which may be none.
    Own,
    Definite,
    Indefinite,
}

impl Nominal {
    pub(super) fn of(spec: Features) -> Nominal {
        let article = match spec & (marker::DEFINITE | marker::INDEFINITE) {
            marker::DEFINITE => Article::Definite,
            marker::INDEFINITE => Article::Indefinite,
            _ => Article::Own,
        };
        Nominal {
            case: spec.case(),
            number: spec.number(),
            gender: spec.gender(),
            article,
        }
    }
}

impl Article {
    /// The declension that follows it, where the entry has no determiner of its own.
    pub(super) fn declension(self, number: Features) -> Features {
        match self {
            Article::Definite => declension::WEAK,
            Article::Indefinite if number == number::SG => declension::MIXED,
            Article::Indefinite | Article::Own => declension::STRONG,
        }
    }
}

/// A form of a verb phrase.
#[derive(Clone, Copy)]
pub(super) struct Verbal {
    /// The form of its verb. A participle with a subject is the perfect.
    pub cell: VerbCell,
    /// Both are empty unless it has a subject.
    pub person: Features,
    pub number: Features,
}

impl Verbal {
    pub(super) fn of(spec: Features) -> Verbal {
        let (mut person, number) = (spec.person(), spec.number());
        let cell = match (spec & verb_form::ALL, spec.mood()) {
            (verb_form::PARTICIPLE, _) => VerbCell::PastParticiple,
            (verb_form::ZU, _) => VerbCell::ZuInfinitive,
            (_, mood::SUBJUNCTIVE) => VerbCell::Subjunctive(person, number, spec.tense()),
            (_, mood::IMPERATIVE) => {
                person = person::SECOND;
                VerbCell::Imperative(number)
            }
            _ => VerbCell::Finite(person, number, spec.tense()),
        };
        Verbal {
            cell,
            person,
            number,
        }
    }
}
