//! Forms of nouns and names.

use super::paradigm::{Noun, is_vouched_for};
use crate::lang::de::features::{GermanFeatures, case, gender, marker, number};
use crate::lang::de::morphology::words::GermanWords;
use crate::lang::de::morphology::words::cuts;
use crate::lang::de::stts;
use crate::morphology::{
    Features, Form, Generated, NoForm, Origin, Position, Reading, capitalise, decapitalise,
    is_capitalised,
};

/// A nominalised infinitive has a genitive in *-s* and no plural.
pub(super) fn infinitive_form(word: &str, wanted: Features) -> Generated {
    let bare = word.strip_suffix('s').unwrap_or(word);
    match (wanted.number(), wanted.case()) {
        (number::PL, _) => Err(NoForm::NoPlural(bare.into())),
        (_, case::GEN) => Ok(Form::new(format!("{bare}s"), Origin::Listed)),
        _ => Ok(Form::new(bare, Origin::Listed)),
    }
}

impl GermanWords<'_> {
    /// Of the genders that a noun may have, that of its main entry: *die Rolle*, not the town.
    pub(in crate::lang::de) fn usual_gender(
        &self,
        word: &str,
        reading: &Reading,
        allowed: Features,
    ) -> Features {
        let main_entry = || {
            let entry = self.entry_of(word, reading, allowed)?;
            let forms = self.forms(&capitalise(entry.word.get(entry.front..)?));
            let mut genders = forms
                .iter()
                .filter(|form| form.tag == entry.tag)
                .map(|form| form.features.gender() & allowed);
            genders.find(|gender| !gender.is_empty())
        };
        let is_open = allowed.count() > 1;
        let usual = is_open.then(main_entry).flatten().unwrap_or(allowed);
        usual.values().next().unwrap_or(gender::MASC)
    }

    pub(super) fn form_of_reading(
        &self,
        word: &str,
        reading: &Reading,
        wanted: Features,
    ) -> Generated {
        let agreed = reading.features.gender() & wanted.gender();
        let gender = if agreed.is_empty() {
            reading.features.gender()
        } else {
            agreed
        };
        let entry = self.entry_of(word, reading, gender);
        let entry = entry.ok_or_else(|| NoForm::Unknown(word.into()))?;
        let (first, last) = entry
            .word
            .split_at_checked(entry.front)
            .unwrap_or(("", &entry.word));
        let noun = Noun {
            given: word,
            first,
            last,
            tag: entry.tag,
            gender,
            origin: entry.origin,
        };
        let form = match entry.origin {
            Origin::Guessed => self.guessed_form(&noun, wanted),
            Origin::Compound => self.listed_form(&noun, wanted).or_else(|reason| {
                self.by_shorter_part(&entry.word, &noun, wanted)
                    .ok_or(reason)
            }),
            Origin::Listed | Origin::Respelt => self.listed_form(&noun, wanted).or_else(|reason| {
                let may_be_gap = noun.tag == stts::NN
                    && matches!(reason, NoForm::NoPlural(_))
                    && !self.forms(noun.last).iter().any(is_vouched_for);
                let form = may_be_gap.then(|| self.by_shorter_part(&entry.word, &noun, wanted));
                let origin = Origin::Guessed;
                form.flatten()
                    .map(|form| Form { origin, ..form })
                    .ok_or(reason)
            }),
        };
        form.map(|form| in_spelling_of(word, &entry, form))
    }

    /// The entry behind a reading, which knows where the listed part of a compound starts.
    fn entry_of(&self, word: &str, reading: &Reading, gender: Features) -> Option<Reading> {
        let best = |mut readings: Vec<Reading>| {
            readings.retain(|entry| {
                (entry.tag, entry.features.markers()) == (reading.tag, reading.features.markers())
                    && entry.word == reading.word
                    && (gender.is_empty() || entry.features.gender().intersects(gender))
            });
            readings
                .into_iter()
                .min_by(|a, b| b.weight.total_cmp(&a.weight))
        };
        best(self.readings(word, Position::Inner))
            .or_else(|| best(self.readings(&word.to_uppercase(), Position::AllCaps)))
    }

    fn listed_form(&self, noun: &Noun, wanted: Features) -> Generated {
        let mut forms = self.forms(noun.last);
        if !is_capitalised(noun.last) {
            let capitalised = self.forms(&capitalise(noun.last)).into_iter();
            forms.extend(capitalised.map(|form| Reading {
                word: decapitalise(&form.word),
                ..form
            }));
        }
        // A common noun that was read as a name still has its forms.
        let is_listed_so = forms.iter().any(|form| form.tag == noun.tag);
        let mut tag = if is_listed_so { noun.tag } else { stts::NN };
        // The sources have *Europa* as a noun too, with only some of its cases.
        let is_gap = !forms
            .iter()
            .any(|form| form.tag == tag && form.features.contains(wanted.case() | number::SG));
        if is_gap && wanted.number() == number::SG && forms.iter().any(|form| form.tag == stts::NE)
        {
            tag = stts::NE;
        }
        forms.retain(|form| form.tag == tag && !form.has(marker::FROM_ADJECTIVE));
        if forms.is_empty() {
            // A letter, a formula or an acronym read as a name.
            return Ok(Form::new(noun.given, Origin::Guessed));
        }
        let form = noun.choose(forms, wanted);
        // The tables of many names lack the genitive, or have only the one that follows an article.
        let is_unmarked = form
            .as_ref()
            .ok()
            .is_none_or(|form| form.word == [noun.first, noun.last].concat());
        if tag == stts::NE
            && is_unmarked
            && noun.gender != gender::FEM
            && wanted.contains(case::GEN | number::SG)
            && !matches!(form, Err(NoForm::NoSingular(_)))
        {
            let regular = self.guessed_form(noun, wanted)?;
            return Ok(Form {
                origin: noun.origin,
                ..regular
            });
        }
        form
    }

    /// A compound may have a plural although its longest listed part has none.
    fn by_shorter_part(&self, lemma: &str, noun: &Noun, wanted: Features) -> Option<Form> {
        let shorter = cuts(lemma).filter(|(first, _)| first.len() > noun.first.len() + 2);
        let (first, last) = shorter.into_iter().find(|(first, last)| {
            let is_head = |form: &Reading| {
                form.tag == stts::NN && form.features.gender().intersects(noun.gender)
            };
            self.forms(&capitalise(last)).iter().any(is_head)
                && self.is_first_part(&first[noun.first.len()..])
        })?;
        self.listed_form(
            &Noun {
                first,
                last,
                origin: Origin::Compound,
                ..*noun
            },
            wanted,
        )
        .ok()
    }

    fn guessed_form(&self, noun: &Noun, wanted: Features) -> Generated {
        let mut forms = self.affixes.forms(noun.last).to_vec();
        forms.retain(|form| form.tag == noun.tag && !noun.first.is_empty());
        if !forms.is_empty() {
            return noun
                .choose(forms, wanted)
                .map_err(|_| NoForm::Unknown(noun.given.into()));
        }
        let lemma = [noun.first, noun.last].concat();
        let is_feminine = noun.gender == gender::FEM;
        let ends_in_s = lemma.ends_with(['s', 'ß', 'x', 'z']);
        let ending = match (wanted.number(), wanted.case()) {
            (number::PL, _) if noun.tag == stts::NE && ends_in_s => "",
            (number::PL, _) if noun.tag == stts::NE && !lemma.ends_with('e') => "s",
            (number::PL, case) => guess_plural_ending(&lemma, is_feminine, case),
            (_, case::GEN) if !is_feminine && !ends_in_s => "s",
            _ => "",
        };
        Ok(Form::new(lemma + ending, Origin::Guessed))
    }
}

/// Keeps a spelling that is listed beside that of the lemma, as *Beete* is beside *Bete*.
fn in_spelling_of(given: &str, entry: &Reading, mut form: Form) -> Form {
    let lemma = entry.lemma();
    let is_variant = entry.origin == Origin::Listed
        && entry.features.contains(case::NOM | number::SG)
        && given.chars().last() == lemma.chars().last()
        && given.to_lowercase() != lemma.to_lowercase();
    if let Some(ending) = form.word.strip_prefix(lemma).filter(|_| is_variant) {
        form.word = [given, ending].concat();
        form.rival.take_if(|rival| *rival == form.word);
    }
    form
}

fn guess_plural_ending(lemma: &str, is_feminine: bool, case: Features) -> &'static str {
    let is_dative = case == case::DAT;
    if lemma.ends_with(|last: char| !last.is_lowercase() || "aiouyé".contains(last)) {
        "s"
    } else if lemma.ends_with("en") {
        ""
    } else if ["e", "el", "er"].iter().any(|end| lemma.ends_with(end)) {
        if is_feminine || is_dative || lemma.ends_with('e') {
            "n"
        } else {
            ""
        }
    } else if is_feminine || is_dative {
        "en"
    } else {
        "e"
    }
}
