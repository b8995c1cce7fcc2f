//! Conjugates a verb by the principal parts that its entry gives.

use super::phrase::GermanPhrase;
use crate::lang::de::features::{mood, number, person, tense};
use crate::lang::de::morphology::{VerbCell, VerbUse, subjunctive_from_past};
use crate::lang::de::stts;
use crate::morphology::{Features, Form, Generated, Origin, Position, Reading};
use crate::phrase::GivenForm;

const SIBILANTS: [char; 4] = ['s', 'ß', 'x', 'z'];

/// The third person singular of both tenses, and the participle.
#[derive(Default)]
struct PrincipalParts<'a> {
    present: Option<&'a GivenForm>,
    past: Option<&'a GivenForm>,
    participle: Option<&'a GivenForm>,
}

pub(super) struct GivenVerb<'a> {
    entry: &'a GermanPhrase<'a>,
    lemma: &'a str,
    usage: VerbUse,
    given: &'a [GivenForm],
    parts: PrincipalParts<'a>,
}

impl<'a> GivenVerb<'a> {
    /// There is none if the entry gives no forms of the word.
    pub(super) fn of(entry: &'a GermanPhrase<'a>, at: usize, usage: VerbUse) -> Option<Self> {
        let token = entry.token(at);
        let mut verb = GivenVerb {
            entry,
            lemma: token.lemma(),
            usage,
            given: Some(token.given_forms()).filter(|forms| !forms.is_empty())?,
            parts: PrincipalParts::default(),
        };
        verb.parts = verb.sort_parts();
        Some(verb)
    }

    pub(super) fn form(&self, cell: VerbCell) -> Generated {
        let regular = self.regular(cell)?;
        let (key, given) = match cell {
            VerbCell::PastParticiple => (cell, self.parts.participle),
            VerbCell::Finite(_, _, tense::PAST) | VerbCell::Subjunctive(_, _, tense::PAST) => {
                (third_person(tense::PAST), self.parts.past)
            }
            VerbCell::Finite(person::SECOND | person::THIRD, number::SG, _) => {
                (third_person(tense::PRESENT), self.parts.present)
            }
            _ => (cell, None),
        };
        let Some(given) = given else {
            return Ok(regular);
        };
        let particle = regular.particle.as_deref().unwrap_or("").replace(' ', "");
        // Some lists leave the particle on a finite form.
        let attached = given.particle.as_ref().map_or(particle.as_str(), |_| "");
        let spellings = given.spellings.iter();
        let mut stems = spellings.map(|word| word.strip_prefix(attached).unwrap_or(word));
        let (usual, first) = (self.regular(key)?.word, stems.clone().next());
        let word = match (first.filter(|_| !stems.any(|stem| stem == usual)), cell) {
            (None, _) => regular.word.clone(),
            (Some(stem), VerbCell::Finite(person, number, tense::PAST)) => {
                past_form(stem, person, number)
            }
            (Some(past), VerbCell::Subjunctive(person, number, _)) => {
                past_form(&subjunctive_from_past(self.lemma, past), person, number)
            }
            (Some(third), VerbCell::Finite(person::SECOND, ..)) => second_person(third, self.lemma),
            (Some(word), _) => word.to_owned(),
        };
        let is_disputed = word != regular.word
            && regular.origin != Origin::Guessed
            && self.readings(given).is_empty();
        Ok(Form {
            word,
            origin: Origin::Listed,
            rival: is_disputed.then_some(regular.word),
            ..regular
        })
    }

    /// The dictionary's form, with the prefix apart or attached as the entry has it.
    fn regular(&self, cell: VerbCell) -> Generated {
        let usual = self.usual(self.lemma, third_person(tense::PRESENT))?;
        let usual = usual.particle.unwrap_or_default().replace(' ', "");
        let (prefix, separates) = match self.separable_prefix() {
            Some(prefix) if prefix != usual => (prefix, true),
            None if self.stays_attached(&usual) => (usual, false),
            _ => return self.usual(self.lemma, cell),
        };
        let base = &self.lemma[prefix.len()..];
        let mut form = self.usual(base, cell)?;
        match (cell, separates) {
            (VerbCell::ZuInfinitive, true) => form.word = format!("{prefix}zu{base}"),
            (VerbCell::ZuInfinitive, false) => form.word = format!("zu {}", self.lemma),
            (VerbCell::PastParticiple, _) | (_, false) => form.word.insert_str(0, &prefix),
            (_, true) => form.particle = Some(prefix),
        }
        Ok(form)
    }

    /// The entry has settled which of several verbs is meant, so the form has no rival.
    fn usual(&self, lemma: &str, cell: VerbCell) -> Generated {
        let form = self.entry.words.verb_form(lemma, cell, self.usage)?;
        Ok(Form {
            rival: None,
            ..form
        })
    }

    /// It stands apart from a finite form, or before the *ge* of the participle.
    fn separable_prefix(&self) -> Option<String> {
        if let Some(particle) = self.given.iter().find_map(|form| form.particle.as_ref()) {
            let particle = particle.replace(' ', "");
            return self.lemma.starts_with(&particle).then_some(particle);
        }
        let participle = &self.parts.participle?.spellings[0];
        let mut prefixes = participle
            .match_indices("ge")
            .map(|(at, _)| &participle[..at]);
        let prefix = prefixes.find(|prefix| {
            let base = self.lemma.strip_prefix(prefix);
            !prefix.is_empty() && base.is_some_and(|base| base.len() > 2 && !base.starts_with("ge"))
        })?;
        Some(prefix.to_owned())
    }

    /// Whether the participle lacks the *ge* that it would have after a separable prefix.
    fn stays_attached(&self, prefix: &str) -> bool {
        let base = self
            .lemma
            .strip_prefix(prefix)
            .filter(|_| !prefix.is_empty());
        let of_base = base.and_then(|base| self.usual(base, VerbCell::PastParticiple).ok());
        of_base
            .zip(self.parts.participle)
            .is_some_and(|(of_base, given)| {
                given.spellings[0].strip_prefix(prefix) == of_base.word.strip_prefix("ge")
                    && of_base.word.starts_with("ge")
            })
    }

    /// The dictionary tells which form is which. One that it lacks goes by its place before the
    /// participle.
    fn sort_parts(&self) -> PrincipalParts<'a> {
        let (mut parts, last) = (PrincipalParts::default(), self.given.len() - 1);
        let with_auxiliary = self.given.iter().position(|form| form.auxiliary.is_some());
        let participle_at = with_auxiliary.unwrap_or(if last == 2 { 2 } else { 1 });
        for (at, form) in self.given.iter().enumerate() {
            let readings = self.readings(form);
            let is_third = |tense| {
                let wanted = person::THIRD | number::SG | mood::INDICATIVE | tense;
                readings
                    .iter()
                    .any(|reading| reading.features.contains(wanted))
            };
            let is_participle = |reading: &Reading| {
                matches!(reading.tag, stts::VVPP | stts::VAPP | stts::VMPP)
                    && with_auxiliary.is_none()
                    && (at > 0 || !is_third(tense::PRESENT))
            };
            let has_no_participle = parts.participle.is_none();
            let place = match participle_at.checked_sub(at) {
                _ if form.auxiliary.is_some() => &mut parts.participle,
                _ if has_no_participle && readings.iter().any(is_participle) => {
                    &mut parts.participle
                }
                _ if is_third(tense::PAST) && parts.past.is_none() => &mut parts.past,
                _ if is_third(tense::PRESENT) => &mut parts.present,
                _ if !readings.is_empty() => continue,
                Some(0) => &mut parts.participle,
                Some(1) if at > 0 || !form.spellings[0].ends_with('t') => &mut parts.past,
                Some(1 | 2) => &mut parts.present,
                _ => continue,
            };
            place.get_or_insert(form);
        }
        parts
    }

    /// What the dictionary knows about a form as one of this verb.
    fn readings(&self, form: &GivenForm) -> Vec<Reading> {
        let morphology = &self.entry.grammar.morphology;
        let mut readings = morphology.look_up(&form.spellings[0], Position::Inner);
        readings.retain(|reading| {
            stts::is_verb(reading.tag) && self.lemma.ends_with(reading.word.as_str())
        });
        readings
    }
}

fn third_person(tense: Features) -> VerbCell {
    VerbCell::Finite(person::THIRD, number::SG, tense)
}

fn past_form(stem: &str, person: Features, number: Features) -> String {
    let ending = match (person, number) {
        (person::SECOND, number::SG) if stem.ends_with(SIBILANTS) => "est",
        (person::SECOND, number::SG) => "st",
        (person::SECOND, _) if stem.ends_with(['d', 't']) => "et",
        (person::SECOND, _) => "t",
        (_, number::SG) => "",
        _ if stem.ends_with('e') => "n",
        _ => "en",
    };
    [stem, ending].concat()
}

/// *gibt* gives *gibst* and *liest* stays, but the *t* of *hält* belongs to its stem.
fn second_person(third: &str, lemma: &str) -> String {
    let has_own_t = lemma.ends_with("ten") && !third.ends_with("et");
    let stem = third
        .strip_suffix('t')
        .filter(|_| !has_own_t)
        .unwrap_or(third);
    [stem, if stem.ends_with(SIBILANTS) { "t" } else { "st" }].concat()
}
