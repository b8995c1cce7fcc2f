//! Turns LanguageTool's verbs into STTS paradigms.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use super::adjectives::add_regular;
use super::frequencies::Frequencies;
use super::languagetool::{ByLemma, MorphyRow};
use super::prefixes::{Separation, forms_with, prefix_before_ge};
use crate::lang::de::features::{GermanFeatures, marker, mood, number, person, tense};
use crate::lang::de::morphology::conjugation::{RegularVerb, finite_weight, without_augment};
use crate::lang::de::morphology::reading::GermanReading;
use crate::lang::de::stts;
use crate::morphology::{Features, Reading, Tag, WordLists, WordStore};
use crate::order::Order;

const AUXILIARIES: [&str; 3] = ["haben", "sein", "werden"];
const MODALS: [&str; 6] = ["dürfen", "können", "mögen", "müssen", "sollen", "wollen"];
/// A regular participle is counted with the third person that is spelt like it, in powers of ten.
const COUNTED_TWICE: f32 = 0.25;

struct SourceVerb<'a> {
    lemma: &'a str,
    rows: &'a BTreeSet<MorphyRow>,
    separation: Separation<'a>,
    words: &'a WordStore,
    frequencies: &'a Frequencies<'a>,
}

pub(super) fn add(
    lexicon: &mut WordLists,
    verbs: &ByLemma,
    words: &WordStore,
    frequencies: &Frequencies,
) {
    for (lemma, rows) in verbs {
        let separation = Separation::of(lemma, verbs, frequencies);
        let verb = SourceVerb {
            lemma,
            rows,
            separation,
            words,
            frequencies,
        };
        let (front, base) = verb.strong_base(verbs).unwrap_or(("", rows));
        let mut forms = verb.finite_forms(front, base);
        forms.extend(verb.other_forms());
        verb.rank(&mut forms);
        for form in &forms {
            let prefixed = form.features.markers() & marker::PREFIXED;
            match form.tag {
                stts::VVPP | stts::VAPP | stts::VMPP => {
                    add_regular(lexicon, &form.word, marker::PAST_PARTICIPLE | prefixed);
                }
                stts::VVIZU => add_regular(
                    lexicon,
                    &format!("{}d", form.word),
                    marker::GERUNDIVE | prefixed,
                ),
                _ => {}
            }
        }
        for row in rows.iter().filter(|row| row.has("PA1")) {
            add_regular(
                lexicon,
                &row.form,
                marker::PRESENT_PARTICIPLE | prefixed_if(!verb.separation.is_inseparable),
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
    /// The strong verb that this one is built on, with what stands before it. Its rows have fewer
    /// slips and gaps than those of the verbs with a prefix.
    fn strong_base(&self, verbs: &'a ByLemma) -> Option<(&'a str, &'a BTreeSet<MorphyRow>)> {
        let is_also_weak = |rows| forms_with(rows, "PA2").any(|form| form.ends_with('t'));
        for (start, _) in self
            .lemma
            .char_indices()
            .rev()
            .filter(|&(start, _)| start > 0)
        {
            let (front, base) = self.lemma.split_at(start);
            let Some(rows) = verbs.get(base) else {
                continue;
            };
            let is_shared = forms_with(rows, "PA2")
                .filter(|form| form.ends_with('n'))
                .any(|participle| {
                    let mut own =
                        forms_with(self.rows, "PA2").filter_map(|form| form.strip_prefix(front));
                    own.any(|rest| rest == participle || rest == without_augment(base, participle))
                });
            if is_shared && is_also_weak(rows) == is_also_weak(self.rows) {
                return Some((front, rows));
            }
        }
        None
    }

    /// Puts the usual use of the prefix first, and the usual variant of each form: *backte* before
    /// *buk*, *radle* before *radel*, *stünde* before *stände*.
    fn rank(&self, forms: &mut [Reading]) {
        let own_prefix = self.separation.prefix.unwrap_or_default();
        let mut regular = BTreeSet::new();
        for prefix in ["", own_prefix] {
            let base = RegularVerb::new(&self.lemma[prefix.len()..])
                .map_or_else(Vec::new, |verb| verb.forms());
            regular.extend(base.into_iter().map(|form| prefix.to_owned() + &form.word));
        }
        let is_strong = self.is_mostly_strong(&regular);
        let separates = self
            .separation
            .mostly_separates
            .unwrap_or(!self.words.is_among("usually_attached", own_prefix));
        forms.order_by_key(|form| {
            let is_regular = regular.contains(form.word.as_str());
            let is_first_present = form.features.contains(person::FIRST | tense::PRESENT);
            let frequency = if form.features.mood() == mood::SUBJUNCTIVE {
                self.frequencies.of(&form.word)
            } else {
                0.0
            };
            (
                form.has(marker::PREFIXED) != separates,
                is_regular == (is_strong && !is_first_present),
                Reverse(frequency.to_bits()),
                Reverse(form.word.len()),
            )
        });
    }

    /// By its participles, if it has both kinds and one of them is in use.
    fn is_mostly_strong(&self, regular: &BTreeSet<String>) -> bool {
        let frequency = |is_regular| {
            let participles = forms_with(self.rows, "PA2")
                .filter(|&form| form != self.lemma && regular.contains(form) == is_regular);
            participles
                .map(|form| self.frequencies.of(form))
                .reduce(f32::max)
        };
        match frequency(false).zip(frequency(true)) {
            Some((strong, weak)) if strong + weak > 0.0 => strong + COUNTED_TWICE > weak,
            _ => self
                .words
                .list("usually_strong")
                .iter()
                .any(|base| self.lemma.ends_with(base)),
        }
    }

    /// A form with the stem that the pack gives in place of the source's.
    fn mended(&self, form: &str) -> String {
        let mut stems = self
            .words
            .list("mended_stems")
            .iter()
            .filter_map(|pair| pair.split_once('='));
        let mended =
            stems.find_map(|(wrong, right)| Some([right, form.strip_prefix(wrong)?].concat()));
        mended.unwrap_or_else(|| form.to_owned())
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
        let inseparable = self.separation.is_inseparable.then_some(Features::empty());
        inseparable
            .into_iter()
            .chain(self.separation.prefix.map(|_| marker::PREFIXED))
    }

    /// The finite forms in these rows, each behind `front`.
    fn finite_forms(&self, front: &str, rows: &BTreeSet<MorphyRow>) -> Vec<Reading> {
        let mut moods: BTreeMap<_, Features> = BTreeMap::new();
        for row in rows {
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
            let entry = Reading::new([front, &self.mended(form)].concat(), tag)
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
        if let Some(prefix) = self.separation.prefix {
            let form = format!("{prefix}zu{}", &self.lemma[prefix.len()..]);
            forms.push(Reading::new(form, stts::VVIZU).marked(marker::PREFIXED));
        }
        let listed = self
            .rows
            .iter()
            .filter(|row| row.has("PA2") && !(row.has("MOD") && row.form == self.lemma));
        for participle in listed
            .map(|row| &row.form)
            .chain(&self.separation.further_participles)
        {
            let has_infix = prefix_before_ge(self.lemma, participle).is_some();
            let marks = prefixed_if(
                self.separation.prefix.is_some() && (has_infix || !self.separation.is_inseparable),
            );
            forms.push(
                Reading::new(participle, self.tag([stts::VVPP, stts::VAPP, stts::VMPP]))
                    .marked(marks),
            );
        }
        for row in self.rows {
            if row.has("IMP") && self.separation.is_inseparable && !MODALS.contains(&self.lemma) {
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
