//! Makes single word forms. Of the features asked for, an empty set accepts any value,
//! but an adjective is strong unless another declension is named.

mod adjective;
mod noun;
mod pronoun;
mod twofold;
mod verb;

pub(crate) use verb::VerbCell;

use super::endings::split_ending;
use super::entry::{Entry, Marks};
use super::spelling::{capitalise, is_capitalised};
use super::{Features, Gender, Morphology, Number, Origin, Reading, Tag};

/// A generated form.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Form {
    pub word: String,
    /// The separable prefix that a finite verb leaves at the end of a main clause.
    pub particle: Option<String>,
    /// Whether the form is listed, or how it was guessed.
    pub origin: Origin,
    /// The form of a homograph that nothing rules out: *Banken* beside *Bänke*.
    pub rival: Option<String>,
}

/// Why a form does not exist or cannot be made.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum NoForm {
    #[error("{0} has no plural")]
    NoPlural(String),
    #[error("{0} has no singular")]
    NoSingular(String),
    #[error("{0} is not used before a noun")]
    NotAttributive(String),
    #[error("{0} has no such form")]
    Defective(String),
    #[error("the inflection of {0} is unknown")]
    Unknown(String),
}

/// A form, or the reason why there is none.
pub(crate) type Generated = Result<Form, NoForm>;

impl Form {
    fn new(word: impl Into<String>, origin: Origin) -> Form {
        Form {
            word: word.into(),
            particle: None,
            origin,
            rival: None,
        }
    }
}

/// Whether a form is the user's or from a lemma's main table in Wiktionary. The other tables have
/// gaps, and do not tell nominalised adjectives from weak nouns.
fn is_vouched_for(form: &Entry) -> bool {
    matches!(form.paradigm, 0 | u8::MAX)
}

impl Morphology {
    /// The form of a declinable word, as it was typed and read, that has the wanted case, number,
    /// gender and declension. A word that never changes comes back as it is, and an infinitive
    /// as a gerundive.
    pub(crate) fn decline(&self, word: &str, reading: &Reading, wanted: Features) -> Generated {
        let marks = Marks::of(reading);
        if marks.contains(Marks::INVARIANT) {
            return Ok(Form::new(word, reading.origin));
        }
        let mut form = match reading.tag {
            Tag::Nn if marks.contains(Marks::FROM_ADJECTIVE) => adjective::redecline(word, wanted),
            Tag::Nn if marks.contains(Marks::FROM_INFINITIVE) => {
                noun::infinitive_form(word, wanted)
            }
            Tag::Nn if self.declines_as_adjective(word, wanted.gender) => {
                adjective::redecline(word, wanted)
            }
            Tag::Nn | Tag::Ne => self.form_of_reading(word, reading, wanted),
            Tag::Adja => adjective::redecline(word, wanted),
            Tag::Vvpp => adjective::with_ending(word, wanted, reading.origin),
            Tag::Vvinf | Tag::Vvizu => {
                adjective::with_ending(&format!("{word}d"), wanted, reading.origin)
            }
            Tag::Adjd if marks.intersects(Marks::PARTICIPLE) => {
                adjective::with_ending(word, wanted, reading.origin)
            }
            Tag::Fm | Tag::Xy if wanted.number == Number::PL => Err(NoForm::Unknown(word.into())),
            Tag::Fm | Tag::Xy | Tag::Card => Ok(Form::new(word, Origin::Guessed)),
            Tag::Adjd => self.attributive_form(word, reading, wanted),
            tag => self.closed_class_form(&reading.lemma, tag, wanted),
        }?;
        if is_capitalised(word) {
            form.word = capitalise(&form.word);
        }
        Ok(form)
    }

    /// Whether a noun is a nominalised adjective that one source also lists as a plain noun:
    /// *der Deutsche*, but not *der Junge*. A feminine one may be an abstract noun: *die Fremde*.
    fn declines_as_adjective(&self, word: &str, gender: Gender) -> bool {
        let Some((stem, _)) = split_ending(word) else {
            return false;
        };
        let is_adjectival = |form: &Entry| form.marks.contains(Marks::FROM_ADJECTIVE);
        let is_plain = |form: &Entry| {
            form.tag == Tag::Nn
                && is_vouched_for(form)
                && !is_adjectival(form)
                && form.features.gender.intersects(gender)
        };
        let forms = self.forms(&format!("{stem}e"));
        matches!(gender, Gender::MASC | Gender::NEUT)
            && forms.iter().any(is_adjectival)
            && !forms.iter().chain(&self.forms(word)).any(is_plain)
    }

    /// The forms of a lemma, the preferred ones first: the user's, then the table's, then the rest.
    fn forms(&self, lemma: &str) -> Vec<Entry> {
        // Paradigm numbers keep the user's forms from mixing with those of a homograph.
        let own = self
            .user
            .forms(lemma)
            .iter()
            .chain(self.closed_class.forms(lemma));
        let own = own.map(|form| Entry {
            paradigm: u8::MAX,
            ..form.clone()
        });
        own.chain(self.dictionary.forms(lemma)).collect()
    }
}
