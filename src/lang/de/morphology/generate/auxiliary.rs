//! Whether a verb makes its perfect with *haben* or with *sein*.

use super::cell::{VerbCell, VerbUse};
use crate::lang::de::features::{number, person, tense};
use crate::lang::de::morphology::words::GermanWords;

const HAVE: &str = "haben";
const BE: &str = "sein";

#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::lang::de) struct Auxiliary {
    pub lemma: &'static str,
    /// The other one, where only the meaning could rule it out.
    pub rival: Option<&'static str>,
}

impl Auxiliary {
    pub(in crate::lang::de) const HAVE: Auxiliary = Auxiliary {
        lemma: HAVE,
        rival: None,
    };
    const BE: Auxiliary = Auxiliary {
        lemma: BE,
        rival: None,
    };
    const MOSTLY_HAVE: Auxiliary = Auxiliary {
        lemma: HAVE,
        rival: Some(BE),
    };
    pub(in crate::lang::de) const MOSTLY_BE: Auxiliary = Auxiliary {
        lemma: BE,
        rival: Some(HAVE),
    };
}

impl GermanWords<'_> {
    /// The auxiliary of which this is a form.
    pub(in crate::lang::de) fn auxiliary_named(&self, form: &str) -> Auxiliary {
        let is_be = self.listed(form).iter().any(|reading| reading.word == BE);
        if is_be {
            Auxiliary::BE
        } else {
            Auxiliary::HAVE
        }
    }

    /// A line about the verb itself comes before one about the verb without its particle.
    pub(in crate::lang::de) fn auxiliary(&self, infinitive: &str, usage: VerbUse) -> Auxiliary {
        let cell = VerbCell::Finite(person::THIRD, number::SG, tense::PRESENT);
        let particle = self
            .verb_form(infinitive, cell, usage)
            .ok()
            .and_then(|form| form.particle);
        let particle = particle.unwrap_or_default().replace(' ', "");
        let base = infinitive.strip_prefix(&particle).unwrap_or(infinitive);
        let by_itself = self.listed_auxiliary(infinitive, usage, !particle.is_empty());
        by_itself
            .or_else(|| self.listed_auxiliary(base, usage, true))
            .unwrap_or(Auxiliary::HAVE)
    }

    fn listed_auxiliary(
        &self,
        verb: &str,
        usage: VerbUse,
        has_particle: bool,
    ) -> Option<Auxiliary> {
        let verb = verb.replace('ß', "ss");
        let is_among = |list| {
            self.list(list)
                .iter()
                .any(|listed| listed.replace('ß', "ss") == verb)
        };
        if is_among("perfect_always_with_sein") {
            return Some(Auxiliary::BE);
        } else if is_among("perfect_with_haben") {
            return Some(Auxiliary::HAVE);
        }
        if is_among("perfect_with_sein") {
            let may_move = self.is_among("verbs_of_motion", &verb) && !has_particle;
            return Some(match usage {
                VerbUse::Transitive if may_move => Auxiliary::MOSTLY_HAVE,
                VerbUse::Transitive => Auxiliary::HAVE,
                _ => Auxiliary::BE,
            });
        }
        is_among("perfect_with_either").then_some(match usage {
            VerbUse::Alone => Auxiliary::MOSTLY_HAVE,
            VerbUse::Intransitive => Auxiliary::MOSTLY_BE,
            VerbUse::Transitive => Auxiliary::HAVE,
        })
    }
}
