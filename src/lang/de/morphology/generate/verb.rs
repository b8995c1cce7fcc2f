//! Forms of verbs.

use super::cell::VerbCell;
use super::twofold;
use crate::lang::de::features::{GermanFeatures, marker};
use crate::lang::de::morphology::conjugation::{RegularVerb, prefix_before_zu};
use crate::lang::de::morphology::reading::GermanReading;
use crate::lang::de::morphology::spelling::keyboard_variants;
use crate::lang::de::morphology::words::GermanWords;
use crate::lang::de::morphology::words::cuts;
use crate::lang::de::stts;
use crate::morphology::{Form, Generated, NoForm, Origin, Reading};

/// A verb taken apart: `particle` + `attached` + the verb that has the forms.
struct Verb {
    particle: String,
    attached: String,
    forms: Vec<Reading>,
    origin: Origin,
}

impl GermanWords<'_> {
    /// A form of the verb with this infinitive. An accusative object may decide whether its
    /// prefix separates.
    pub(in crate::lang::de) fn verb_form(
        &self,
        infinitive: &str,
        cell: VerbCell,
        has_object: bool,
    ) -> Generated {
        let is_users = !self.user.forms(infinitive).is_empty();
        if let Some(form) = twofold::past_form(infinitive, cell, has_object).filter(|_| !is_users) {
            return Ok(form);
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
            .listed_variant(infinitive, has_object, true)
            .or_else(respelt)
            .or_else(|| self.prefixed_listed_verb(infinitive))
            .or_else(|| self.guessed_verb(infinitive))
            .ok_or_else(|| NoForm::Unknown(infinitive.into()))?;
        // A user may list a verb by its infinitive alone, and the sources have a few gaps.
        let form = verb
            .form(cell, self)
            .or_else(|| self.prefixed_listed_verb(infinitive)?.form(cell, self))
            .or_else(|| self.guessed_verb(infinitive)?.form(cell, self))
            .ok_or_else(|| NoForm::Defective(infinitive.into()))?;
        let other = self.listed_variant(infinitive, has_object, false);
        let other = other.and_then(|verb| verb.form(cell, self));
        let rival = other.filter(|other| other.word != form.word);
        let rival = rival.map(|other| match other.particle {
            Some(particle) => format!("{} {particle}", other.word),
            None => other.word,
        });
        Ok(Form { rival, ..form })
    }

    fn listed_verb(&self, infinitive: &str) -> Option<Verb> {
        self.listed_variant(infinitive, true, true)
    }

    /// Only a verb whose prefix may or may not separate has an unusual variant.
    fn listed_variant(&self, infinitive: &str, has_object: bool, is_usual: bool) -> Option<Verb> {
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
        let is_attached = match prefix {
            "durch" | "über" => {
                has_object || !self.is_among("verbs_of_motion", &infinitive[prefix.len()..])
            }
            _ => self.is_among("usually_attached", prefix),
        };
        let separates = is_usual != (goes_both_ways && is_attached);
        if goes_both_ways {
            forms.retain(|form| is_prefixed(form) == separates);
        }
        let particle = if separates { prefix } else { "" };
        let forms = forms.into_iter().filter_map(|form| {
            Some(Reading {
                word: form.word.strip_prefix(particle)?.to_owned(),
                ..form
            })
        });
        Some(Verb {
            particle: particle.into(),
            attached: String::new(),
            forms: forms.collect(),
            origin: Origin::Listed,
        })
    }

    /// A particle, an inseparable prefix or else any word before a listed verb.
    fn prefixed_listed_verb(&self, infinitive: &str) -> Option<Verb> {
        let splits = self.prefix_splits(infinitive).into_iter();
        let known = splits
            .filter(|split| {
                !(split.is_separable && self.is_among("usually_attached", split.prefix))
            })
            .map(|split| {
                (
                    split.prefix,
                    split.rest,
                    split.is_separable,
                    Origin::Compound,
                )
            });
        let open = cuts(infinitive)
            .filter(|(first, rest)| first.len() > 2 && rest.len() > 4 && !rest.ends_with("ieren"));
        let open = open
            .filter(|(first, _)| self.is_first_part(first))
            .map(|(first, rest)| (first, rest, true, Origin::Guessed));
        known
            .chain(open)
            .find_map(|(prefix, rest, is_separable, origin)| {
                let mut verb = self
                    .listed_verb(rest)
                    .filter(|verb| is_separable || verb.particle.is_empty())?;
                let place = if is_separable {
                    &mut verb.particle
                } else {
                    &mut verb.attached
                };
                place.insert_str(0, prefix);
                Some(Verb { origin, ..verb })
            })
    }

    fn guessed_verb(&self, infinitive: &str) -> Option<Verb> {
        let particle = self.prefix_splits(infinitive).into_iter().rfind(|split| {
            let is_doubtful = self.is_among("usually_attached", split.prefix);
            split.is_separable
                && !is_doubtful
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
    fn form(&self, cell: VerbCell, words: &GermanWords) -> Option<Form> {
        let Verb {
            particle, attached, ..
        } = self;
        let infinitive = &self.forms.iter().find(|form| form.is_infinitive())?.word;
        let word = match cell {
            VerbCell::Finite(person, number, tense) => {
                let form = self.forms.iter().find(|form| {
                    let own = form.features;
                    form.is_finite()
                        && own.person().contains(person)
                        && own.number().contains(number)
                        && own.tense().contains(tense)
                })?;
                if !particle.is_empty() && !words.is_among("never_stranded", particle) {
                    return Some(Form {
                        particle: Some(stranded(particle)),
                        ..Form::new(format!("{attached}{}", form.word), self.origin)
                    });
                }
                format!("{particle}{attached}{}", form.word)
            }
            VerbCell::PastParticiple => {
                let participle = self
                    .forms
                    .iter()
                    .find(|form| form.is_past_participle())?
                    .word
                    .as_str();
                let has_augment = !infinitive.starts_with("ge")
                    || ["gege", "gega"]
                        .iter()
                        .any(|start| participle.starts_with(start));
                let bare = participle
                    .strip_prefix("ge")
                    .filter(|_| has_augment && !attached.is_empty());
                format!("{particle}{attached}{}", bare.unwrap_or(participle))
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
