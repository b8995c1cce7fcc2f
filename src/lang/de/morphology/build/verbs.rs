//! Turns LanguageTool's verbs into STTS paradigms, and finds their separable prefixes.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use super::adjectives::add_participle;
use super::languagetool::{ByLemma, MorphyRow};
use crate::lang::de::features::{GermanFeatures, marker, mood, number, person, tense};
use crate::lang::de::morphology::conjugation::{
    INSEPARABLE_PREFIXES, RegularVerb, TWO_WAY_PREFIXES, finite_weight, prefix_before_zu,
};
use crate::lang::de::morphology::reading::GermanReading;
use crate::lang::de::stts;
use crate::morphology::WordLists;
use crate::morphology::{Features, Reading, Tag};

const AUXILIARIES: [&str; 3] = ["haben", "sein", "werden"];
const MODALS: [&str; 6] = ["dürfen", "können", "mögen", "müssen", "sollen", "wollen"];

struct SourceVerb<'a> {
    lemma: &'a str,
    rows: &'a BTreeSet<MorphyRow>,
    /// The separable prefix.
    prefix: Option<&'a str>,
    /// It has forms whose prefix stays attached; *umfahren* has both kinds.
    is_inseparable: bool,
}

pub(super) fn add(lexicon: &mut WordLists, verbs: &ByLemma, usually_strong: &[String]) {
    for (lemma, rows) in verbs {
        let verb = SourceVerb::new(lemma, rows, verbs);
        let mut forms = verb.finite_forms();
        forms.extend(verb.other_forms());
        verb.rank(&mut forms, usually_strong);
        for form in &forms {
            let prefixed = form.features.markers() & marker::PREFIXED;
            match form.tag {
                stts::VVPP | stts::VAPP | stts::VMPP => {
                    add_participle(lexicon, &form.word, marker::PAST_PARTICIPLE | prefixed);
                }
                stts::VVIZU => add_participle(
                    lexicon,
                    &format!("{}d", form.word),
                    marker::GERUNDIVE | prefixed,
                ),
                _ => {}
            }
        }
        for row in rows.iter().filter(|row| row.has("PA1")) {
            add_participle(
                lexicon,
                &row.form,
                marker::PRESENT_PARTICIPLE | prefixed_if(!verb.is_inseparable),
            );
        }
        lexicon.entry(lemma.clone()).or_default().append(&mut forms);
    }
}

fn prefixed_if(is_separable: bool) -> Features {
    if is_separable {
        marker::PREFIXED
    } else {
        Features::empty()
    }
}

impl<'a> SourceVerb<'a> {
    fn new(lemma: &'a str, rows: &'a BTreeSet<MorphyRow>, verbs: &ByLemma) -> SourceVerb<'a> {
        let forms = |field| {
            rows.iter()
                .filter(move |row| row.has(field))
                .map(|row| row.form.as_str())
        };
        let prefix = forms("EIZ")
            .find_map(|form| prefix_before_zu(lemma, form))
            .or_else(|| forms("PA2").find_map(|form| prefix_before_ge(lemma, form)))
            .or_else(|| {
                forms("NEB")
                    .next()
                    .and_then(|_| prefix_before_verb(lemma, verbs))
            })
            .filter(|prefix| !matches!(*prefix, "miss" | "miß"));
        let is_inseparable = prefix.is_none_or(|prefix| {
            let has_main_clause_forms = rows.iter().any(|row| row.has("PRT") && !row.has("NEB"));
            let has_plain_participle =
                forms("PA2").any(|form| prefix_before_ge(lemma, form).is_none());
            TWO_WAY_PREFIXES.contains(&prefix) && has_main_clause_forms && has_plain_participle
        });
        SourceVerb {
            lemma,
            rows,
            prefix,
            is_inseparable,
        }
    }

    /// Puts the usual variant of each form first: *backte* before *buk*, *radle* before *radel*.
    fn rank(&self, forms: &mut [Reading], usually_strong: &[String]) {
        let mut regular = BTreeSet::new();
        for prefix in ["", self.prefix.unwrap_or_default()] {
            let base = RegularVerb::new(&self.lemma[prefix.len()..])
                .map_or_else(Vec::new, |verb| verb.forms());
            regular.extend(base.into_iter().map(|form| prefix.to_owned() + &form.word));
        }
        let is_strong = usually_strong.iter().any(|base| self.lemma.ends_with(base));
        forms.sort_by_key(|form| {
            let is_regular = regular.contains(&form.word);
            let is_first_present =
                (form.features.person(), form.features.tense()) == (person::FIRST, tense::PRESENT);
            (
                is_regular == (is_strong && !is_first_present),
                Reverse(form.word.len()),
            )
        });
    }

    /// Chooses among the tags of full verbs, auxiliaries and modals.
    fn tag(&self, [full, auxiliary, modal]: [Tag; 3]) -> Tag {
        match self.lemma {
            lemma if AUXILIARIES.contains(&lemma) => auxiliary,
            lemma if MODALS.contains(&lemma) => modal,
            _ => full,
        }
    }

    /// The marks of each way to use a form that both kinds of verb share.
    fn usages(&self) -> impl Iterator<Item = Features> {
        let inseparable = self.is_inseparable.then_some(Features::empty());
        inseparable
            .into_iter()
            .chain(self.prefix.map(|_| marker::PREFIXED))
    }

    fn finite_forms(&self) -> Vec<Reading> {
        let mut moods: BTreeMap<_, Features> = BTreeMap::new();
        for row in self.rows {
            let person = row.values(&[
                ("1", person::FIRST),
                ("2", person::SECOND),
                ("3", person::THIRD),
            ]);
            let tense = if row.has("PRÄ") || row.has("KJ1") {
                tense::PRESENT
            } else {
                tense::PAST
            };
            let mood = if row.has("KJ1") || row.has("KJ2") {
                mood::SUBJUNCTIVE
            } else {
                mood::INDICATIVE
            };
            if !person.is_empty() && !number(row).is_empty() && !row.has("IMP") {
                *moods
                    .entry((&row.form, tense, number(row), person))
                    .or_default() |= mood;
            }
        }
        let tag = self.tag([stts::VVFIN, stts::VAFIN, stts::VMFIN]);
        let mut forms = Vec::new();
        for ((form, tense, number, person), mood) in moods {
            let features = person | number | mood | tense;
            let entry = Reading::new(form, tag)
                .with(features)
                .weighted(finite_weight(features));
            forms.extend(self.usages().map(|marks| entry.clone().marked(marks)));
        }
        forms
    }

    fn other_forms(&self) -> Vec<Reading> {
        let infinitive = Reading::new(
            self.lemma,
            self.tag([stts::VVINF, stts::VAINF, stts::VMINF]),
        );
        let mut forms: Vec<Reading> = self
            .usages()
            .map(|marks| infinitive.clone().marked(marks))
            .collect();
        if let Some(prefix) = self.prefix {
            let form = format!("{prefix}zu{}", &self.lemma[prefix.len()..]);
            forms.push(Reading::new(form, stts::VVIZU).marked(marker::PREFIXED));
        }
        for row in self.rows {
            if row.has("PA2") && !(row.has("MOD") && row.form == self.lemma) {
                let has_infix = prefix_before_ge(self.lemma, &row.form).is_some();
                let marks =
                    prefixed_if(self.prefix.is_some() && (has_infix || !self.is_inseparable));
                forms.push(
                    Reading::new(&row.form, self.tag([stts::VVPP, stts::VAPP, stts::VMPP]))
                        .marked(marks),
                );
            } else if row.has("IMP") && self.is_inseparable && !MODALS.contains(&self.lemma) {
                let mut entry =
                    Reading::new(&row.form, self.tag([stts::VVIMP, stts::VAIMP, stts::VVIMP]));
                entry.features.assign(number::ALL, number(row));
                forms.push(entry.opened());
            }
        }
        forms
    }
}

fn number(row: &MorphyRow) -> Features {
    row.values(&[("SIN", number::SG), ("PLU", number::PL)])
}

/// The part before a *ge* that the participle has and the infinitive lacks.
fn prefix_before_ge<'a>(lemma: &'a str, participle: &str) -> Option<&'a str> {
    let positions = participle.match_indices("ge").map(|(index, _)| index);
    // *ge-geben* has no prefix.
    positions
        .filter(|&index| index >= 2 && &participle[..index] != "ge")
        .find_map(|index| {
            let rest = lemma.strip_prefix(&participle[..index])?;
            let stem = &participle[index + 2..];
            let is_infix = rest.len() >= 3
                && stem.len() >= 3
                && stem.chars().next() == rest.chars().next()
                && (!rest.starts_with("ge") || stem.starts_with("ge") || stem.starts_with("ga"));
            is_infix.then(|| &lemma[..index])
        })
}

/// The part before the longest other verb that the lemma ends in.
fn prefix_before_verb<'a>(lemma: &'a str, verbs: &ByLemma) -> Option<&'a str> {
    let mut splits = lemma
        .char_indices()
        .skip(2)
        .map(|(index, _)| lemma.split_at(index));
    let (prefix, _) = splits.find(|(_, rest)| verbs.contains_key(*rest))?;
    (!INSEPARABLE_PREFIXES.contains(&prefix)).then_some(prefix)
}
