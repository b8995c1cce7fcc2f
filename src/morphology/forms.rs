//! From a reading and the features that are wanted to a word form.

use std::cmp::Reverse;

use super::features::Features;
use super::reading::{Origin, Reading};
use super::store::WordStore;

/// A generated form.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Form {
    pub word: String,
    /// A part of the word that stands apart from this form, such as a verb's particle.
    pub particle: Option<String>,
    /// Whether the form is listed, or how it was guessed.
    pub origin: Origin,
    /// The form of a homograph that nothing rules out.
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
    pub(crate) fn new(word: impl Into<String>, origin: Origin) -> Form {
        Form {
            word: word.into(),
            particle: None,
            origin,
            rival: None,
        }
    }
}

impl WordStore {
    /// The form of a reading's lemma that has the `wanted` values, and is otherwise most like the
    /// reading. Of the wanted features, it must express the `required` ones, and all that any form
    /// of the lemma does.
    pub(crate) fn form_of(
        &self,
        reading: &Reading,
        wanted: Features,
        required: Features,
    ) -> Generated {
        let (layout, lemma) = (&self.inventory.features, reading.lemma());
        let forms = self.paradigm_of(reading);
        if forms.is_empty() {
            return Err(NoForm::Unknown(lemma.into()));
        }
        let expressible: Features = forms.iter().map(|form| form.features).collect();
        let expressed = layout.masks_of(wanted) & layout.masks_of(expressible | required);
        let fits = |form: &&Reading| layout.masks_of(form.features & wanted).contains(expressed);
        let likeness = |form: &&Reading| {
            let differences = layout.masks_of(form.features | reading.features);
            let differences =
                differences.difference(layout.masks_of(form.features & reading.features));
            let differences = layout
                .all()
                .iter()
                .filter(|feature| differences.intersects(feature.mask));
            (Reverse(form.tag == reading.tag), differences.count())
        };
        let Some(best) = forms.iter().filter(fits).min_by_key(likeness) else {
            return Err(self.reason_for_gap(lemma, expressible, wanted));
        };
        let is_rival = |form: &&Reading| {
            form.paradigm != best.paradigm
                && form.word != best.word
                && likeness(form) == likeness(&best)
        };
        let rival = forms.iter().filter(fits).find(is_rival);
        let rival = rival.filter(|_| best.paradigm != Reading::TABLE_PARADIGM);
        Ok(Form {
            rival: rival.map(|form| form.word.to_string()),
            ..Form::new(best.word.as_str(), reading.origin)
        })
    }

    /// The forms that share a reading's lemma and part of speech, the likeliest first.
    fn paradigm_of(&self, reading: &Reading) -> Vec<Reading> {
        let (first, last) = reading
            .word
            .split_at_checked(reading.front)
            .unwrap_or(("", &reading.word));
        let mut forms = match reading.origin {
            Origin::Guessed if first.is_empty() => Vec::new(),
            Origin::Guessed => self.affixes.forms(last).to_vec(),
            _ => self.forms(last),
        };
        let tags = &self.inventory.tags;
        forms.retain(|form| tags[form.tag].upos == tags[reading.tag].upos);
        forms.sort_by(|one, other| other.weight.total_cmp(&one.weight));
        let complete = |form: Reading| {
            let implied = tags[form.tag].implied;
            form.behind(first).marked(implied)
        };
        forms.into_iter().map(complete).collect()
    }

    fn reason_for_gap(&self, lemma: &str, expressible: Features, wanted: Features) -> NoForm {
        let number = self.inventory.features.named("Number");
        let missing = wanted.difference(expressible);
        let missing = number
            .filter(|number| expressible.intersects(number.mask))
            .and_then(|number| number.only_value(missing));
        match missing.map(|value| value.in_ud) {
            Some("Plur") => NoForm::NoPlural(lemma.into()),
            Some("Sing") => NoForm::NoSingular(lemma.into()),
            _ => NoForm::Defective(lemma.into()),
        }
    }
}
