//! Forms of nouns and names.

use super::{Form, Generated, NoForm, is_vouched_for};
use crate::morphology::entry::{Entry, Marks};
use crate::morphology::guess::cuts;
use crate::morphology::spelling::{capitalise, decapitalise, is_capitalised};
use crate::morphology::{
    Case, Features, Gender, Morphology, Number, Origin, Position, Reading, Tag,
};

/// A noun's lemma, cut before the part that inflects.
struct Noun<'a> {
    /// The form that it was given in, which tells homographs apart.
    given: &'a str,
    first: &'a str,
    last: &'a str,
    tag: Tag,
    gender: Gender,
    origin: Origin,
}

/// A nominalised infinitive has a genitive in *-s* and no plural.
pub(super) fn infinitive_form(word: &str, wanted: Features) -> Generated {
    let bare = word.strip_suffix('s').unwrap_or(word);
    match (wanted.number, wanted.case) {
        (Number::PL, _) => Err(NoForm::NoPlural(bare.into())),
        (_, Case::GEN) => Ok(Form::new(format!("{bare}s"), Origin::Listed)),
        _ => Ok(Form::new(bare, Origin::Listed)),
    }
}

impl Morphology {
    /// Of the genders that a noun may have, that of its main entry: *die Rolle*, not the town.
    pub(crate) fn usual_gender(&self, word: &str, reading: &Reading, allowed: Gender) -> Gender {
        let main_entry = || {
            let entry = self.entry_of(word, reading, allowed)?;
            let forms = self.forms(&capitalise(entry.word.get(entry.front..)?));
            let mut genders = forms
                .iter()
                .filter(|form| form.tag == entry.tag)
                .map(|form| form.features.gender & allowed);
            genders.find(|gender| !gender.is_empty())
        };
        let is_open = allowed.iter().count() > 1;
        let usual = is_open.then(main_entry).flatten().unwrap_or(allowed);
        usual.iter().next().unwrap_or(Gender::MASC)
    }

    pub(super) fn form_of_reading(
        &self,
        word: &str,
        reading: &Reading,
        wanted: Features,
    ) -> Generated {
        let agreed = reading.features.gender & wanted.gender;
        let gender = if agreed.is_empty() {
            reading.features.gender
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
        match entry.origin {
            Origin::Guessed => self.guessed_form(&noun, wanted),
            Origin::Compound => self.listed_form(&noun, wanted).or_else(|reason| {
                self.by_shorter_part(&entry.word, &noun, wanted)
                    .ok_or(reason)
            }),
            Origin::Listed | Origin::Respelt => self.listed_form(&noun, wanted).or_else(|reason| {
                let may_be_gap = noun.tag == Tag::Nn
                    && matches!(reason, NoForm::NoPlural(_))
                    && !self.forms(noun.last).iter().any(is_vouched_for);
                let form = may_be_gap.then(|| self.by_shorter_part(&entry.word, &noun, wanted));
                let origin = Origin::Guessed;
                form.flatten()
                    .map(|form| Form { origin, ..form })
                    .ok_or(reason)
            }),
        }
    }

    /// The entry behind a reading, which knows where the listed part of a compound starts.
    fn entry_of(&self, word: &str, reading: &Reading, gender: Gender) -> Option<Entry> {
        let best = |mut entries: Vec<Entry>| {
            entries.retain(|entry| {
                (entry.tag, entry.marks) == (reading.tag, Marks::of(reading))
                    && entry.word == reading.lemma
                    && (gender.is_empty() || entry.features.gender.intersects(gender))
            });
            entries
                .into_iter()
                .min_by(|a, b| b.weight.total_cmp(&a.weight))
        };
        best(self.entries(word, Position::Inner))
            .or_else(|| best(self.entries(&word.to_uppercase(), Position::AllCaps)))
    }

    fn listed_form(&self, noun: &Noun, wanted: Features) -> Generated {
        let mut forms = self.forms(noun.last);
        if !is_capitalised(noun.last) {
            let capitalised = self.forms(&capitalise(noun.last)).into_iter();
            forms.extend(capitalised.map(|form| Entry {
                word: decapitalise(&form.word),
                ..form
            }));
        }
        // A common noun that was read as a name still has its forms.
        let is_listed_so = forms.iter().any(|form| form.tag == noun.tag);
        let tag = if is_listed_so { noun.tag } else { Tag::Nn };
        forms.retain(|form| form.tag == tag && !form.marks.contains(Marks::FROM_ADJECTIVE));
        if forms.is_empty() {
            // A letter, a formula or an acronym read as a name.
            return Ok(Form::new(noun.given, Origin::Guessed));
        }
        noun.choose(forms, wanted)
    }

    /// A compound may have a plural although its longest listed part has none.
    fn by_shorter_part(&self, lemma: &str, noun: &Noun, wanted: Features) -> Option<Form> {
        let shorter = cuts(lemma).filter(|(first, _)| first.len() > noun.first.len() + 2);
        let (first, last) = shorter.into_iter().find(|(first, last)| {
            let is_head =
                |form: &Entry| form.tag == Tag::Nn && form.features.gender.intersects(noun.gender);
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
        let is_feminine = noun.gender == Gender::FEM;
        let ends_in_s = lemma.ends_with(['s', 'ß', 'x', 'z']);
        let ending = match (wanted.number, wanted.case) {
            (Number::PL, _) if noun.tag == Tag::Ne && ends_in_s => "",
            (Number::PL, _) if noun.tag == Tag::Ne && !lemma.ends_with('e') => "s",
            (Number::PL, case) => guess_plural_ending(&lemma, is_feminine, case),
            (_, Case::GEN) if !is_feminine && !ends_in_s => "s",
            _ => "",
        };
        Ok(Form::new(lemma + ending, Origin::Guessed))
    }
}

impl Noun<'_> {
    /// Picks the wanted form, from the paradigm that has the given one if there is such a paradigm.
    fn choose(&self, mut forms: Vec<Entry>, wanted: Features) -> Generated {
        forms.retain(|form| form.features.gender.intersects(self.gender));
        let given = self.given.strip_prefix(self.first).unwrap_or(self.given);
        let source = forms.iter().find(|form| form.word == given);
        let is_given_plural = |form: &Entry| {
            source.is_some_and(|source| source.features.number == Number::PL)
                && form.word.trim_end_matches('n') == given.trim_end_matches('n')
        };
        let mut fitting = forms.iter().filter(|form| {
            form.features.case.contains(wanted.case) && form.features.number.contains(wanted.number)
        });
        // Where a noun has several plurals, all cases take the same one.
        let plural = forms.iter().find(|form| {
            form.features.number.contains(Number::PL) && form.features.case.contains(Case::NOM)
        });
        let is_first_plural = |form: &Entry| {
            wanted.number == Number::PL
                && plural.is_some_and(|plural| {
                    form.word
                        .strip_prefix(&plural.word)
                        .is_some_and(|rest| matches!(rest, "" | "n"))
                })
        };
        let best = fitting.clone().min_by_key(|form| {
            let is_related = source.is_none_or(|source| source.paradigm == form.paradigm);
            (!is_related, !is_given_plural(form), !is_first_plural(form))
        });
        if let Some(form) = best {
            let word = [self.first, &form.word].concat();
            // The table of *LKW* spells it *Lkw*.
            let word = if word.eq_ignore_ascii_case(self.given) {
                self.given.into()
            } else {
                word
            };
            let is_rival = |other: &&Entry| {
                other.paradigm != form.paradigm
                    && other.word != form.word
                    && form.paradigm != u8::MAX
                    && source.is_none_or(|source| source.features.number == Number::SG)
            };
            let rival = fitting
                .find(is_rival)
                .filter(|_| wanted.number == Number::PL);
            return Ok(Form {
                rival: rival.map(|other| [self.first, &other.word].concat()),
                ..Form::new(word, self.origin)
            });
        }
        let lemma = [self.first, self.last].concat();
        Err(match wanted.number {
            number
                if forms
                    .iter()
                    .any(|form| form.features.number.contains(number)) =>
            {
                NoForm::Defective(lemma)
            }
            Number::PL => NoForm::NoPlural(lemma),
            _ => NoForm::NoSingular(lemma),
        })
    }
}

fn guess_plural_ending(lemma: &str, is_feminine: bool, case: Case) -> &'static str {
    let is_dative = case == Case::DAT;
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
