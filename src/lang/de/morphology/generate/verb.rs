//! Forms of verbs.

use super::cell::{VerbCell, VerbUse};
use super::moods::Conjugation;
use super::twofold;
use crate::lang::de::features::{marker, mood};
use crate::lang::de::morphology::conjugation::{
    RegularVerb, TWO_WAY_PREFIXES, has_stem, is_vowel, prefix_before_zu, without_augment,
};
use crate::lang::de::morphology::reading::GermanReading;
use crate::lang::de::morphology::spelling::keyboard_variants;
use crate::lang::de::morphology::words::GermanWords;
use crate::lang::de::morphology::words::{can_begin_a_word, cuts};
use crate::lang::de::stts;
use crate::morphology::{Form, Generated, NoForm, Origin, Reading};

/// A verb taken apart: `particle` + `attached` + the verb that has the forms.
struct Verb {
    particle: String,
    attached: String,
    forms: Vec<Reading>,
    origin: Origin,
    /// The particle encloses *ge* and *zu*, but stays on a finite form: *sandstrahlt*.
    is_bound: bool,
}

impl GermanWords<'_> {
    /// A form of the verb with this infinitive. An accusative object may decide whether its
    /// prefix separates.
    pub(in crate::lang::de) fn verb_form(
        &self,
        infinitive: &str,
        cell: VerbCell,
        usage: VerbUse,
    ) -> Generated {
        let is_users = !self.user.forms(infinitive).is_empty();
        if let Some(form) =
            twofold::past_form(infinitive, cell, usage == VerbUse::Transitive).filter(|_| !is_users)
        {
            return Ok(form);
        }
        let is_weak = !is_users && self.is_among("usually_weak", infinitive);
        if let Some(form) = is_weak
            .then(|| self.guessed_verb(infinitive)?.form(cell))
            .flatten()
        {
            return Ok(Form {
                origin: Origin::Listed,
                ..form
            });
        }
        let respelt = || {
            let verb = keyboard_variants(infinitive)
                .iter()
                .find_map(|variant| self.listed_verb(variant))?;
            Some(Verb {
                origin: Origin::Respelt,
                ..verb
            })
        };
        let verb = self
            .listed_variant(infinitive, usage, true)
            .or_else(respelt)
            .or_else(|| self.prefixed_listed_verb(infinitive))
            .or_else(|| self.guessed_verb(infinitive))
            .ok_or_else(|| NoForm::Unknown(infinitive.into()))?;
        if matches!(cell, VerbCell::Imperative(_))
            && verb.particle.is_empty()
            && verb.forms.iter().any(|form| form.tag == stts::VMINF)
        {
            return Err(NoForm::Defective(infinitive.into()));
        }
        // A user may list a verb by its infinitive alone, and the sources have a few gaps.
        let form = verb
            .form(cell)
            .or_else(|| self.prefixed_listed_verb(infinitive)?.form(cell))
            .or_else(|| self.guessed_verb(infinitive)?.form(cell))
            .ok_or_else(|| NoForm::Defective(infinitive.into()))?;
        let other = self.listed_variant(infinitive, usage, false);
        let other = other.and_then(|verb| verb.form(cell));
        let rival = other.filter(|other| other.word != form.word);
        let rival = rival.map(|other| match other.particle {
            Some(particle) => format!("{} {particle}", other.word),
            None => other.word,
        });
        Ok(Form { rival, ..form })
    }

    fn listed_verb(&self, infinitive: &str) -> Option<Verb> {
        self.listed_variant(infinitive, VerbUse::Alone, true)
    }

    /// Only a verb whose prefix may or may not separate has an unusual variant.
    fn listed_variant(&self, infinitive: &str, usage: VerbUse, is_usual: bool) -> Option<Verb> {
        // The closed-class table has only colloquial and auxiliary variants, such as *worden*.
        let mut forms = self.user.forms(infinitive).to_vec();
        forms.extend(self.dictionary.forms(infinitive));
        forms.retain(Reading::is_verb);
        forms.iter().find(|form| form.is_infinitive())?;
        let with_zu = forms.iter().find(|form| form.tag == stts::VVIZU);
        let prefix = with_zu
            .and_then(|form| prefix_before_zu(infinitive, &form.word))
            .unwrap_or_default();
        let is_prefixed = |form: &Reading| form.has(marker::PREFIXED);
        let goes_both_ways = forms.iter().any(is_prefixed) && !forms.iter().all(is_prefixed);
        if !goes_both_ways && !is_usual {
            return None;
        }
        let is_attached = goes_both_ways && self.stays_attached(prefix, infinitive, usage);
        let separates = is_usual != is_attached;
        if goes_both_ways {
            forms.retain(|form| is_prefixed(form) == separates);
        }
        let particle = if separates { prefix } else { "" };
        let forms = forms.into_iter().filter_map(|form| {
            Some(Reading {
                word: form.word.strip_prefix(particle)?.into(),
                ..form
            })
        });
        Some(Verb {
            particle: particle.into(),
            attached: String::new(),
            forms: forms.collect(),
            origin: Origin::Listed,
            is_bound: self.is_among("never_stranded", particle),
        })
    }

    /// For a verb that goes both ways. The dictionary has the commoner use first.
    fn stays_attached(&self, prefix: &str, infinitive: &str, usage: VerbUse) -> bool {
        let is_path = matches!(prefix, "durch" | "über" | "um")
            && self.is_among("verbs_of_motion", &infinitive[prefix.len()..]);
        if is_path && usage != VerbUse::Alone {
            return usage == VerbUse::Transitive;
        }
        let listed = self
            .dictionary
            .forms(infinitive)
            .into_iter()
            .find(Reading::is_infinitive);
        match listed.filter(|_| TWO_WAY_PREFIXES.contains(&prefix)) {
            Some(commoner) => !commoner.has(marker::PREFIXED),
            None => self.is_among("usually_attached", prefix),
        }
    }

    /// A particle, an inseparable prefix or else any word before a listed verb.
    fn prefixed_listed_verb(&self, infinitive: &str) -> Option<Verb> {
        for split in self.prefix_splits(infinitive) {
            let Some(mut verb) = self.listed_verb(split.rest) else {
                continue;
            };
            verb.origin = Origin::Compound;
            if split.is_separable && self.may_separate(split.prefix, split.rest) {
                verb.particle.insert_str(0, split.prefix);
                verb.is_bound = self.is_among("never_stranded", split.prefix);
                return Some(verb);
            } else if !split.is_separable && verb.particle.is_empty() {
                verb.attached.insert_str(0, split.prefix);
                return Some(verb);
            }
        }
        self.verb_behind_word(infinitive)
    }

    /// *glattbügeln* strands its adjective, but *sandstrahlen* does not strand its noun.
    fn verb_behind_word(&self, infinitive: &str) -> Option<Verb> {
        let mut splits = cuts(infinitive).filter(|(first, rest)| {
            first.len() > 2
                && first.contains(is_vowel)
                && rest.len() > 4
                && !rest.ends_with("ieren")
                && !self.is_particle(first)
        });
        splits.find_map(|(first, rest)| {
            let mut verb = self
                .is_first_part(first)
                .then(|| self.listed_verb(rest))??;
            let stands_alone = self
                .listed(first)
                .iter()
                .any(|word| matches!(word.tag, stts::ADJD | stts::ADV | stts::VVINF | stts::VVPP));
            verb.particle.insert_str(0, first);
            Some(Verb {
                origin: Origin::Guessed,
                is_bound: !stands_alone,
                ..verb
            })
        })
    }

    /// Whether the start of an unlisted verb is a particle. That of *annoncieren* only looks like one.
    fn may_separate(&self, particle: &str, rest: &str) -> bool {
        let is_loan = rest.ends_with("ieren") && self.listed_verb(rest).is_none();
        !self.is_among("usually_attached", particle)
            && can_begin_a_word(rest)
            && has_stem(rest)
            && !(is_loan && self.is_among("starts_of_loan_verbs", particle))
    }

    fn guessed_verb(&self, infinitive: &str) -> Option<Verb> {
        let particle = self.prefix_splits(infinitive).into_iter().rfind(|split| {
            split.is_separable
                && self.may_separate(split.prefix, split.rest)
                && split.rest.len() > 4
                && RegularVerb::new(split.rest).is_some()
        });
        let (particle, base) =
            particle.map_or(("", infinitive), |split| (split.prefix, split.rest));
        Some(Verb {
            particle: particle.into(),
            attached: String::new(),
            forms: RegularVerb::new(base)?.forms(),
            origin: Origin::Guessed,
            is_bound: self.is_among("never_stranded", particle),
        })
    }
}

/// *wieder* stands apart from a second particle: *stellt wieder her*.
fn stranded(particle: &str) -> String {
    match particle.strip_prefix("wieder") {
        Some(rest) if !rest.is_empty() => format!("wieder {rest}"),
        _ => particle.into(),
    }
}

impl Verb {
    fn finite(&self, word: &str) -> Form {
        let Verb {
            particle, attached, ..
        } = self;
        if particle.is_empty() || self.is_bound {
            return Form::new(format!("{particle}{attached}{word}"), self.origin);
        }
        Form {
            particle: Some(stranded(particle)),
            ..Form::new(format!("{attached}{word}"), self.origin)
        }
    }

    fn form(&self, cell: VerbCell) -> Option<Form> {
        let Verb {
            particle,
            attached,
            forms,
            ..
        } = self;
        let conjugation = Conjugation {
            infinitive: forms.iter().find(|form| form.is_infinitive())?,
            forms,
        };
        let infinitive = &conjugation.infinitive.word;
        let word = match cell {
            VerbCell::Finite(person, number, tense) => {
                return Some(
                    self.finite(conjugation.listed(person | number | tense | mood::INDICATIVE)?),
                );
            }
            VerbCell::Subjunctive(person, number, tense) => {
                return Some(self.finite(&conjugation.subjunctive(person, number, tense)?));
            }
            VerbCell::Imperative(number) => {
                return Some(self.finite(&conjugation.imperative(number)?));
            }
            VerbCell::PastParticiple => {
                let participle = &forms.iter().find(|form| form.is_past_participle())?.word;
                match attached.as_str() {
                    "" => format!("{particle}{participle}"),
                    _ => format!(
                        "{particle}{attached}{}",
                        without_augment(infinitive, participle)
                    ),
                }
            }
            VerbCell::ZuInfinitive if particle.is_empty() => {
                let whole = format!("{attached}{infinitive}");
                // Before an unstressed prefix, *miss* has the stress: *misszuverstehen*.
                match whole.strip_prefix("miss") {
                    Some(rest) if ["ver", "beh", "gest"].iter().any(|p| rest.starts_with(p)) => {
                        format!("misszu{rest}")
                    }
                    _ => format!("zu {whole}"),
                }
            }
            VerbCell::ZuInfinitive => format!("{particle}zu{attached}{infinitive}"),
        };
        Some(Form::new(word, self.origin))
    }
}
