//! Picks one form from the listed forms of a noun, among which are variants and homographs.

use crate::lang::de::features::{GermanFeatures, case, number};
use crate::morphology::{Features, Form, Generated, NoForm, Origin, Reading, Tag};

/// Whether a form is the user's or from a lemma's main table in Wiktionary. The other tables have
/// gaps, and do not tell nominalised adjectives from weak nouns.
pub(super) fn is_vouched_for(form: &Reading) -> bool {
    matches!(form.paradigm, 0 | Reading::TABLE_PARADIGM)
}

/// A noun's lemma, cut before the part that inflects.
pub(super) struct Noun<'a> {
    /// The form that it was given in, which tells homographs apart.
    pub given: &'a str,
    pub first: &'a str,
    pub last: &'a str,
    pub tag: Tag,
    pub gender: Features,
    pub origin: Origin,
}

/// The forms of a noun's last part that have its gender.
struct Paradigms<'a> {
    forms: &'a [Reading],
    /// The last part as it was given.
    given: &'a str,
    /// The first listed form that is spelt so.
    source: Option<&'a Reading>,
}

impl Noun<'_> {
    /// Picks the wanted form, from the paradigm that has the given one if there is such a paradigm.
    pub(super) fn choose(&self, mut forms: Vec<Reading>, wanted: Features) -> Generated {
        forms.retain(|form| form.has(self.gender));
        let given = self.given.strip_prefix(self.first).unwrap_or(self.given);
        let source = forms.iter().find(|form| form.word == given);
        let paradigms = Paradigms {
            forms: &forms,
            given,
            source,
        };

        let Some(form) = paradigms.best(wanted) else {
            return Err(self.reason_for_gap(&forms, wanted.number()));
        };
        let rival = paradigms.rival_of(form, wanted);
        Ok(Form {
            rival: rival.map(|rival| [self.first, &rival.word].concat()),
            ..Form::new(self.spell(form), self.origin)
        })
    }

    fn spell(&self, form: &Reading) -> String {
        let word = [self.first, &form.word].concat();
        // The table of *LKW* spells it *Lkw*.
        if word.eq_ignore_ascii_case(self.given) {
            self.given.into()
        } else {
            word
        }
    }

    fn reason_for_gap(&self, forms: &[Reading], number: Features) -> NoForm {
        let lemma = [self.first, self.last].concat();
        if forms.iter().any(|form| form.features.contains(number)) {
            NoForm::Defective(lemma)
        } else if number == number::PL {
            NoForm::NoPlural(lemma)
        } else {
            NoForm::NoSingular(lemma)
        }
    }
}

impl Paradigms<'_> {
    fn fitting(&self, wanted: Features) -> impl Iterator<Item = &Reading> {
        let cell = wanted.case() | wanted.number();
        self.forms
            .iter()
            .filter(move |form| form.features.contains(cell))
    }

    fn best(&self, wanted: Features) -> Option<&Reading> {
        self.fitting(wanted).min_by_key(|form| {
            let is_related = self
                .source
                .is_none_or(|source| source.paradigm == form.paradigm);
            let is_first_plural = wanted.number() == number::PL && self.is_first_plural(form);
            (!is_related, !self.is_given_plural(form), !is_first_plural)
        })
    }

    /// Whether the entry is in the plural, and this form is one of that very plural.
    fn is_given_plural(&self, form: &Reading) -> bool {
        self.source
            .is_some_and(|source| source.features.number() == number::PL)
            && form.word.trim_end_matches('n') == self.given.trim_end_matches('n')
    }

    /// Where a noun has several plurals, all cases take the same one.
    fn is_first_plural(&self, form: &Reading) -> bool {
        let first = self.fitting(case::NOM | number::PL).next();
        let ending = first.and_then(|plural| form.word.strip_prefix(plural.word.as_str()));
        matches!(ending, Some("" | "n"))
    }

    /// The plural of a homograph, unless the entry or the user's table has settled which is meant.
    fn rival_of(&self, form: &Reading, wanted: Features) -> Option<&Reading> {
        let is_open = wanted.number() == number::PL
            && form.paradigm != Reading::TABLE_PARADIGM
            && self
                .source
                .is_none_or(|source| source.features.number() == number::SG);
        let mut others = self.fitting(wanted).filter(|_| is_open);
        others.find(|other| other.paradigm != form.paradigm && other.word != form.word)
    }
}
