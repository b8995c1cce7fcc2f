//! Turns LanguageTool's verbs into STTS paradigms, and finds their separable prefixes.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use super::Lexicon;
use super::adjectives::add_participle;
use super::languagetool::{ByLemma, Row};
use crate::morphology::conjugation::{
    INSEPARABLE_PREFIXES, RegularVerb, TWO_WAY_PREFIXES, finite_weight, prefix_before_zu,
};
use crate::morphology::entry::{Entry, Marks};
use crate::morphology::{Features, Mood, Number, Person, Tag, Tense};

const AUXILIARIES: [&str; 3] = ["haben", "sein", "werden"];
const MODALS: [&str; 6] = ["dürfen", "können", "mögen", "müssen", "sollen", "wollen"];

/// Where these and the verbs built on them also have regular forms, the others are the usual ones.
const USUALLY_STRONG: [&str; 15] = [
    "erlöschen",
    "gebären",
    "gären",
    "melken",
    "quellen",
    "salzen",
    "schaffen",
    "schleifen",
    "schwellen",
    "spalten",
    "verlöschen",
    "verzeihen",
    "wachsen",
    "weichen",
    "wägen",
];

struct Verb<'a> {
    lemma: &'a str,
    rows: &'a BTreeSet<Row>,
    /// The separable prefix.
    prefix: Option<&'a str>,
    /// It has forms whose prefix stays attached; *umfahren* has both kinds.
    is_inseparable: bool,
}

pub(super) fn add(lexicon: &mut Lexicon, verbs: &ByLemma) {
    for (lemma, rows) in verbs {
        let verb = Verb::new(lemma, rows, verbs);
        let mut forms = verb.finite_forms();
        forms.extend(verb.other_forms());
        verb.rank(&mut forms);
        for form in &forms {
            let prefixed = form.marks & Marks::PREFIXED;
            match form.tag {
                Tag::Vvpp | Tag::Vapp | Tag::Vmpp => {
                    add_participle(lexicon, &form.word, Marks::PAST_PARTICIPLE | prefixed);
                }
                Tag::Vvizu => add_participle(
                    lexicon,
                    &format!("{}d", form.word),
                    Marks::GERUNDIVE | prefixed,
                ),
                _ => {}
            }
        }
        for row in rows.iter().filter(|row| row.has("PA1")) {
            add_participle(
                lexicon,
                &row.form,
                Marks::PRESENT_PARTICIPLE | prefixed_if(!verb.is_inseparable),
            );
        }
        lexicon.entry(lemma.clone()).or_default().append(&mut forms);
    }
}

fn prefixed_if(is_separable: bool) -> Marks {
    if is_separable {
        Marks::PREFIXED
    } else {
        Marks::empty()
    }
}

impl<'a> Verb<'a> {
    fn new(lemma: &'a str, rows: &'a BTreeSet<Row>, verbs: &ByLemma) -> Verb<'a> {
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
        Verb {
            lemma,
            rows,
            prefix,
            is_inseparable,
        }
    }

    /// Puts the usual variant of each form first: *backte* before *buk*, *radle* before *radel*.
    fn rank(&self, forms: &mut [Entry]) {
        let mut regular = BTreeSet::new();
        for prefix in ["", self.prefix.unwrap_or_default()] {
            let base = RegularVerb::new(&self.lemma[prefix.len()..])
                .map_or_else(Vec::new, |verb| verb.forms());
            regular.extend(base.into_iter().map(|form| prefix.to_owned() + &form.word));
        }
        let is_strong = USUALLY_STRONG.iter().any(|base| self.lemma.ends_with(base));
        forms.sort_by_key(|form| {
            let is_regular = regular.contains(&form.word);
            let is_first_present =
                (form.features.person, form.features.tense) == (Person::FIRST, Tense::PRESENT);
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
    fn usages(&self) -> impl Iterator<Item = Marks> {
        let inseparable = self.is_inseparable.then_some(Marks::empty());
        inseparable
            .into_iter()
            .chain(self.prefix.map(|_| Marks::PREFIXED))
    }

    fn finite_forms(&self) -> Vec<Entry> {
        let mut moods: BTreeMap<_, Mood> = BTreeMap::new();
        for row in self.rows {
            let person = row.values(&[
                ("1", Person::FIRST),
                ("2", Person::SECOND),
                ("3", Person::THIRD),
            ]);
            let tense = if row.has("PRÄ") || row.has("KJ1") {
                Tense::PRESENT
            } else {
                Tense::PAST
            };
            let mood = if row.has("KJ1") || row.has("KJ2") {
                Mood::SUBJUNCTIVE
            } else {
                Mood::INDICATIVE
            };
            if !person.is_empty() && !number(row).is_empty() && !row.has("IMP") {
                *moods
                    .entry((&row.form, tense, number(row), person))
                    .or_default() |= mood;
            }
        }
        let tag = self.tag([Tag::Vvfin, Tag::Vafin, Tag::Vmfin]);
        let mut forms = Vec::new();
        for ((form, tense, number, person), mood) in moods {
            let features = Features {
                person,
                number,
                mood,
                tense,
                ..Features::default()
            };
            let entry = Entry::new(form, tag)
                .with(features)
                .weighted(finite_weight(features));
            forms.extend(self.usages().map(|marks| entry.clone().marked(marks)));
        }
        forms
    }

    fn other_forms(&self) -> Vec<Entry> {
        let infinitive = Entry::new(self.lemma, self.tag([Tag::Vvinf, Tag::Vainf, Tag::Vminf]));
        let mut forms: Vec<Entry> = self
            .usages()
            .map(|marks| infinitive.clone().marked(marks))
            .collect();
        if let Some(prefix) = self.prefix {
            let form = format!("{prefix}zu{}", &self.lemma[prefix.len()..]);
            forms.push(Entry::new(form, Tag::Vvizu).marked(Marks::PREFIXED));
        }
        for row in self.rows {
            if row.has("PA2") && !(row.has("MOD") && row.form == self.lemma) {
                let has_infix = prefix_before_ge(self.lemma, &row.form).is_some();
                let marks =
                    prefixed_if(self.prefix.is_some() && (has_infix || !self.is_inseparable));
                forms.push(
                    Entry::new(&row.form, self.tag([Tag::Vvpp, Tag::Vapp, Tag::Vmpp]))
                        .marked(marks),
                );
            } else if row.has("IMP") && self.is_inseparable && !MODALS.contains(&self.lemma) {
                let mut entry =
                    Entry::new(&row.form, self.tag([Tag::Vvimp, Tag::Vaimp, Tag::Vvimp]));
                entry.features.number = number(row);
                forms.push(entry.opened());
            }
        }
        forms
    }
}

fn number(row: &Row) -> Number {
    row.values(&[("SIN", Number::SG), ("PLU", Number::PL)])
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
