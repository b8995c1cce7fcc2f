//! Articles, other determiners and pronouns, from the closed-class table.

use crate::lang::de::features::{GermanFeatures, case, declension, number, person};
use crate::lang::de::morphology::words::GermanWords;
use crate::lang::de::stts;
use crate::morphology::{Features, Form, Generated, NoForm, Origin, Reading, Tag};

impl GermanWords<'_> {
    /// The form of a determiner or pronoun: the lemmas of the articles are `der` and `ein`.
    /// The wanted declension is ignored, as a determiner imposes one and has none.
    pub(in crate::lang::de) fn closed_class_form(
        &self,
        lemma: &str,
        tag: Tag,
        wanted: Features,
    ) -> Generated {
        let wanted = wanted.difference(declension::ALL);
        let mut forms = self.forms(lemma);
        forms.retain(|form| form.tag == tag);
        // The bare *manch* and *viel* fit everywhere, so the declined forms are tried first.
        forms.sort_by_key(|form| form.features.case() == case::ALL);
        let fits = |form: &&Reading, wanted| {
            self.inventory
                .features
                .unify(form.features, wanted)
                .is_some()
        };
        if let Some(form) = forms.iter().find(|form| fits(form, wanted)) {
            return Ok(Form::new(form.word.as_str(), Origin::Listed));
        }
        let has_number = forms
            .iter()
            .any(|form| form.features.number().contains(wanted.number()));
        Err(match wanted.number() {
            _ if forms.is_empty() => NoForm::Unknown(lemma.into()),
            number::PL if !has_number => NoForm::NoPlural(lemma.into()),
            number::SG if !has_number => NoForm::NoSingular(lemma.into()),
            _ => NoForm::Defective(lemma.into()),
        })
    }

    /// The reflexive pronoun of a subject, in the dative or the accusative.
    pub(in crate::lang::de) fn reflexive_form(
        &self,
        person: Features,
        number: Features,
        case: Features,
    ) -> Generated {
        self.closed_class_form("sich", stts::PRF, person | number | case)
    }

    /// The possessive determiner of an owner, before a noun with the wanted features.
    /// The third person singular gets *sein*.
    pub(in crate::lang::de) fn possessive_form(
        &self,
        person: Features,
        number: Features,
        wanted: Features,
    ) -> Generated {
        let lemma = match (person, number) {
            (person::FIRST, number::PL) => "unser",
            (person::FIRST, _) => "mein",
            (person::SECOND, number::PL) => "euer",
            (person::SECOND, _) => "dein",
            (_, number::PL) => "ihr",
            _ => "sein",
        };
        self.closed_class_form(lemma, stts::PPOSAT, wanted)
    }
}
