//! Makes single word forms. Of the features asked for, an empty set accepts any value,
//! but an adjective is strong unless another declension is named.

mod adjective;
mod auxiliary;
mod cell;
mod moods;
mod noun;
mod paradigm;
mod pronoun;
mod twofold;
mod verb;

pub(in crate::lang::de) use auxiliary::Auxiliary;
pub(in crate::lang::de) use cell::{VerbCell, VerbUse};
pub(in crate::lang::de) use moods::subjunctive_from_past;

use super::endings::split_ending;
use crate::lang::de::features::{ANY_PARTICIPLE, GermanFeatures, gender, marker, number};
use crate::lang::de::morphology::words::GermanWords;
use crate::lang::de::stts;
use crate::morphology::{
    Features, Form, Generated, NoForm, Origin, Reading, capitalise, is_capitalised,
};
use paradigm::is_vouched_for;

impl GermanWords<'_> {
    /// The form of a declinable word, as it was typed and read, that has the wanted case, number,
    /// gender and declension. A word that never changes comes back as it is, and an infinitive
    /// as a gerundive.
    pub(in crate::lang::de) fn decline(
        &self,
        word: &str,
        reading: &Reading,
        wanted: Features,
    ) -> Generated {
        let marks = reading.features.markers();
        if marks.contains(marker::INVARIANT) {
            return Ok(Form::new(word, reading.origin));
        }
        let mut form = match reading.tag {
            stts::NN if marks.contains(marker::FROM_ADJECTIVE) => {
                adjective::redecline(word, wanted)
            }
            stts::NN if marks.contains(marker::FROM_INFINITIVE) => {
                noun::infinitive_form(word, wanted)
            }
            stts::NN if self.declines_as_adjective(word, wanted.gender()) => {
                adjective::redecline(word, wanted)
            }
            stts::NN | stts::NE => self.form_of_reading(word, reading, wanted),
            stts::ADJA => adjective::redecline(word, wanted),
            stts::VVPP => adjective::with_ending(word, wanted, reading.origin),
            stts::VVINF | stts::VVIZU => {
                adjective::with_ending(&format!("{word}d"), wanted, reading.origin)
            }
            stts::ADJD if marks.intersects(ANY_PARTICIPLE) => {
                adjective::with_ending(word, wanted, reading.origin)
            }
            stts::FM | stts::XY if wanted.number() == number::PL => {
                Err(NoForm::Unknown(word.into()))
            }
            stts::FM | stts::XY | stts::CARD => Ok(Form::new(word, Origin::Guessed)),
            stts::ADJD => self.attributive_form(word, reading, wanted),
            tag => self.closed_class_form(&reading.word, tag, wanted),
        }?;
        if is_capitalised(word) {
            form.word = capitalise(&form.word).into();
        }
        Ok(form)
    }

    /// Whether a noun is a nominalised adjective that one source also lists as a plain noun:
    /// *der Deutsche*, but not *der Junge*. A feminine one may be an abstract noun: *die Fremde*.
    fn declines_as_adjective(&self, word: &str, gender: Features) -> bool {
        let Some((stem, _)) = split_ending(word) else {
            return false;
        };
        let is_adjectival = |form: &Reading| form.has(marker::FROM_ADJECTIVE);
        let is_plain = |form: &Reading| {
            form.tag == stts::NN
                && is_vouched_for(form)
                && !is_adjectival(form)
                && form.features.gender().intersects(gender)
        };
        let forms = self.forms(&format!("{stem}e"));
        matches!(gender, gender::MASC | gender::NEUT)
            && forms.iter().any(is_adjectival)
            && !forms.iter().chain(&self.forms(word)).any(is_plain)
    }
}
