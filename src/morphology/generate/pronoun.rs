//! Articles, other determiners and pronouns, from the closed-class table.

use super::{Form, Generated, NoForm};
use crate::morphology::entry::{Entry, unify};
use crate::morphology::{Case, Declension, Features, Morphology, Number, Origin, Person, Tag};

impl Morphology {
    /// The form of a determiner or pronoun: the lemmas of the articles are `der` and `ein`.
    /// The wanted declension is ignored, as a determiner imposes one and has none.
    pub(crate) fn closed_class_form(&self, lemma: &str, tag: Tag, wanted: Features) -> Generated {
        let wanted = Features {
            declension: Declension::empty(),
            ..wanted
        };
        let mut forms = self.forms(lemma);
        forms.retain(|form| form.tag == tag);
        // The bare *manch* and *viel* fit everywhere, so the declined forms are tried first.
        forms.sort_by_key(|form| form.features.case == Case::all());
        let fits = |form: &&Entry, wanted| unify(form.features, wanted).is_some();
        if let Some(form) = forms.iter().find(|form| fits(form, wanted)) {
            return Ok(Form::new(&form.word, Origin::Listed));
        }
        let has_number = forms
            .iter()
            .any(|form| form.features.number.contains(wanted.number));
        Err(match wanted.number {
            _ if forms.is_empty() => NoForm::Unknown(lemma.into()),
            Number::PL if !has_number => NoForm::NoPlural(lemma.into()),
            Number::SG if !has_number => NoForm::NoSingular(lemma.into()),
            _ => NoForm::Defective(lemma.into()),
        })
    }

    /// The reflexive pronoun of a subject, in the dative or the accusative.
    pub(crate) fn reflexive_form(&self, person: Person, number: Number, case: Case) -> Generated {
        self.closed_class_form(
            "sich",
            Tag::Prf,
            Features {
                person,
                number,
                case,
                ..Features::default()
            },
        )
    }

    /// The possessive determiner of an owner, before a noun with the wanted features.
    /// The third person singular gets *sein*.
    pub(crate) fn possessive_form(
        &self,
        person: Person,
        number: Number,
        wanted: Features,
    ) -> Generated {
        let lemma = match (person, number) {
            (Person::FIRST, Number::PL) => "unser",
            (Person::FIRST, _) => "mein",
            (Person::SECOND, Number::PL) => "euer",
            (Person::SECOND, _) => "dein",
            (_, Number::PL) => "ihr",
            _ => "sein",
        };
        self.closed_class_form(lemma, Tag::Pposat, wanted)
    }
}
