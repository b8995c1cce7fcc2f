//! Unlisted verbs: a prefix before a listed verb, or the regular conjugation.

use super::cuts;
use crate::morphology::conjugation::{INSEPARABLE_PREFIXES, RegularVerb, TWO_WAY_PREFIXES};
use crate::morphology::endings::{decline, split_ending};
use crate::morphology::entry::{Entry, Marks};
use crate::morphology::merge::shift;
use crate::morphology::{Morphology, Origin, Tag};

/// An adjective or noun as a verb's first part: *glattbügeln*, *probefahren*.
const OPEN_CLASS_PREFIX: f32 = -1.0;
const REGULAR: f32 = -1.5;
const REGULAR_FINITE: f32 = -1.0;
const LONGEST_PREFIX: usize = "hintereinander".len();
/// *herunter-zu-schauen* is likelier than *herunter-zuschauen*.
const BESIDE_INFIXED_ZU: f32 = -3.0;
/// A lemma that ends like this is hardly anything but a verb or its participle.
const TYPICAL_ENDS: [&str; 9] = [
    "ieren", "iert", "ierend", "eln", "elt", "elnd", "ern", "ert", "ernd",
];
/// Besides the inseparable prefixes, these join verbs of foreign origin.
const LATIN_PREFIXES: [&str; 9] = [
    "de", "des", "dis", "ko", "prä", "re", "sub", "trans", "inter",
];

/// A way to cut a prefix off a verb.
#[derive(Clone, Copy)]
pub(in crate::morphology) struct Split<'a> {
    pub prefix: &'a str,
    pub rest: &'a str,
    pub is_separable: bool,
}

impl Morphology {
    pub(in crate::morphology) fn is_particle(&self, text: &str) -> bool {
        self.closed_class
            .analyse(text)
            .iter()
            .any(|entry| entry.tag == Tag::Ptkvz)
    }

    /// Whether the text is a particle or a bound first part such as *un-* or *hyper-*.
    pub(super) fn is_prefix(&self, text: &str) -> bool {
        self.is_particle(text)
            || self
                .affixes
                .analyse(text)
                .iter()
                .any(|entry| entry.tag == Tag::Trunc)
    }

    /// Each particle or inseparable prefix that the word begins with, the shortest first.
    pub(in crate::morphology) fn prefix_splits<'a>(&self, word: &'a str) -> Vec<Split<'a>> {
        let mut splits = Vec::new();
        for (prefix, rest) in cuts(word).take(LONGEST_PREFIX) {
            if self.is_particle(prefix) {
                splits.push(Split {
                    prefix,
                    rest,
                    is_separable: true,
                });
            }
            let stays =
                INSEPARABLE_PREFIXES.contains(&prefix) || TWO_WAY_PREFIXES.contains(&prefix);
            if (stays && prefix != "ge")
                || (LATIN_PREFIXES.contains(&prefix) && rest.contains("ier"))
            {
                splits.push(Split {
                    prefix,
                    rest,
                    is_separable: false,
                });
            }
        }
        splits
    }

    /// The verb and participle readings of a prefix before a listed verb.
    pub(super) fn prefixed_verb(&self, word: &str) -> Vec<Entry> {
        let splits = self.prefix_splits(word);
        splits
            .into_iter()
            .flat_map(|split| attach(split, |rest| self.listed_as_typed(rest)))
            .collect()
    }

    /// The same for any word before a listed verb.
    pub(super) fn compound_verb(&self, word: &str) -> Vec<Entry> {
        for (prefix, rest) in cuts(word).filter(|(prefix, rest)| prefix.len() > 2 && rest.len() > 4)
        {
            let split = Split {
                prefix,
                rest,
                is_separable: true,
            };
            let mut entries = attach(split, |rest| self.listed_as_typed(rest));
            entries.retain(|entry| entry.is_verb() || entry.marks.contains(Marks::GERUNDIVE));
            if !entries.is_empty() && !prefix.starts_with("un") && self.is_first_part(prefix) {
                return entries
                    .into_iter()
                    .map(|entry| {
                        let weight = if entry.is_finite() {
                            REGULAR_FINITE
                        } else {
                            0.0
                        };
                        entry.weighted(OPEN_CLASS_PREFIX + weight)
                    })
                    .collect();
            }
        }
        Vec::new()
    }

    /// Adds the verb that a word listed only as an adjective may also be (*überladen*, *abgeklärt*).
    pub(in crate::morphology) fn add_unlisted_verb(&self, word: &str, entries: &mut Vec<Entry>) {
        if !entries.is_empty()
            && entries.iter().all(|entry| entry.tag == Tag::Adjd)
            && word.ends_with(['t', 'n'])
        {
            let verbs = self.prefixed_verb(word).into_iter().filter(Entry::is_verb);
            entries.extend(verbs.map(|entry| entry.weighted(OPEN_CLASS_PREFIX)));
        }
    }

    /// The readings of a word as a regular verb that is not listed, with or without a particle.
    pub(super) fn regular_verb(&self, word: &str) -> Vec<Entry> {
        let splits = self.prefix_splits(word);
        let particle = splits
            .into_iter()
            .rfind(|split| split.is_separable && split.rest.len() > 4);
        let mut entries = particle.map_or_else(Vec::new, |split| attach(split, regular_readings));
        if entries.is_empty()
            || particle.is_some_and(|split| TWO_WAY_PREFIXES.contains(&split.prefix))
        {
            entries.extend(regular_readings(word));
        }
        entries
    }
}

/// The readings of a prefixed verb, given those of its base.
fn attach(split: Split, base: impl Fn(&str) -> Vec<Entry>) -> Vec<Entry> {
    let mut entries = base(split.rest);
    entries.retain(|entry| entry.is_verb() || entry.marks.intersects(Marks::PARTICIPLE));
    let has_augment = |entry: &Entry| {
        let is_participle =
            entry.is_past_participle() || entry.marks.contains(Marks::PAST_PARTICIPLE);
        is_participle
            && entry.word.starts_with("ge") != entry.is_verb()
            && !entry.marks.contains(Marks::PREFIXED)
    };
    if split.is_separable {
        entries.retain(|entry| !matches!(entry.tag, Tag::Vvimp | Tag::Vaimp));
        let after_zu = split.rest.strip_prefix("zu").map_or_else(Vec::new, &base);
        let infixed: Vec<Entry> = after_zu.into_iter().filter_map(with_zu).collect();
        if !infixed.is_empty() {
            shift(&mut entries, BESIDE_INFIXED_ZU);
        }
        entries.extend(infixed);
    } else {
        let is_augmented = split.rest.starts_with("ge");
        entries.retain(|entry| {
            !(entry.marks.contains(Marks::PREFIXED) || is_augmented && has_augment(entry))
        });
        let participles = base(&format!("ge{}", split.rest))
            .into_iter()
            .filter(has_augment);
        entries.extend(participles.map(|mut entry| {
            if entry.is_adjective() {
                entry.word.replace_range(..2, "");
            }
            entry
        }));
    }
    for entry in &mut entries {
        entry.word.insert_str(0, split.prefix);
        entry.tag = full_verb_tag(entry);
        entry.marks.set(Marks::PREFIXED, split.is_separable);
    }
    entries
        .into_iter()
        .map(|entry| entry.found(Origin::Compound, 0.0))
        .collect()
}

/// What an infinitive or a present participle becomes behind an infixed *zu*.
fn with_zu(mut entry: Entry) -> Option<Entry> {
    if entry.marks.contains(Marks::PREFIXED) {
        return None;
    }
    if entry.is_infinitive() {
        entry.tag = Tag::Vvizu;
    } else if entry.tag == Tag::Adja && entry.marks.contains(Marks::PRESENT_PARTICIPLE) {
        entry.marks = Marks::GERUNDIVE;
        entry.word.insert_str(0, "zu");
    } else {
        return None;
    }
    Some(entry)
}

/// An auxiliary or a modal is a full verb once it has a prefix.
fn full_verb_tag(entry: &Entry) -> Tag {
    match entry.tag {
        Tag::Vafin | Tag::Vmfin => Tag::Vvfin,
        Tag::Vainf | Tag::Vminf => Tag::Vvinf,
        Tag::Vapp | Tag::Vmpp => Tag::Vvpp,
        Tag::Vaimp => Tag::Vvimp,
        tag => tag,
    }
}

/// Conjugates each infinitive that the word could come from, and keeps the forms that match.
fn regular_readings(word: &str) -> Vec<Entry> {
    let mut entries = participle_readings(word, Tag::Adjd, "");
    if let Some((stem, ending)) = split_ending(word) {
        entries.extend(participle_readings(stem, Tag::Adja, ending));
    }
    let is_participle = !entries.is_empty() && (word.starts_with("ge") || !word.contains('t'));
    for ending in ["eten", "ten", "ete", "te", "en", "n", "et", "t", "e"] {
        let Some(infinitive) = word.strip_suffix(ending).map(infinitive_of) else {
            continue;
        };
        let forms = RegularVerb::new(&infinitive).map_or_else(Vec::new, |verb| verb.forms());
        for form in forms
            .into_iter()
            .filter(|form| form.word == word && form.tag != Tag::Vvpp)
        {
            let is_unlikely = is_participle || (ending == "en" && word.ends_with("ierten"));
            let weight = if form.is_finite() {
                REGULAR_FINITE
            } else {
                0.0
            } + if is_unlikely { REGULAR + REGULAR } else { 0.0 };
            entries.push(
                Entry {
                    word: infinitive.clone(),
                    ..form
                }
                .weighted(weight),
            );
        }
    }
    let has_prefix = ["be", "ent", "er", "ver", "zer"]
        .iter()
        .any(|prefix| word.starts_with(prefix));
    let is_typical = |entry: &Entry| TYPICAL_ENDS.iter().any(|end| entry.word.ends_with(end));
    let weighted = entries.into_iter().map(|entry| {
        let weight = if is_typical(&entry) || is_participle {
            0.0
        } else if has_prefix {
            REGULAR / 3.0
        } else {
            REGULAR
        };
        entry.found(Origin::Guessed, weight)
    });
    weighted.collect()
}

fn infinitive_of(stem: &str) -> String {
    let is_unstressed = |end| {
        stem.strip_suffix(end)
            .is_some_and(|root: &str| !root.ends_with(['i', 'e']) || root.ends_with("ei"))
    };
    let ending = if is_unstressed("el") || is_unstressed("er") {
        "n"
    } else {
        "en"
    };
    [stem, ending].concat()
}

/// The readings of a regular participle, bare or with an adjective ending.
fn participle_readings(participle: &str, tag: Tag, ending: &str) -> Vec<Entry> {
    let is_present = participle
        .strip_suffix('d')
        .and_then(RegularVerb::new)
        .is_some();
    let bases = [participle.strip_prefix("ge"), Some(participle)]
        .into_iter()
        .flatten();
    let infinitive = bases
        .flat_map(|base| [base.strip_suffix("et"), base.strip_suffix('t')])
        .flatten()
        .map(infinitive_of)
        .find(|infinitive| {
            RegularVerb::new(infinitive).is_some_and(|verb| verb.participle() == participle)
        });
    let marks = match (&infinitive, is_present) {
        (Some(_), _) => Marks::PAST_PARTICIPLE,
        (None, true) => Marks::PRESENT_PARTICIPLE,
        (None, false) => return Vec::new(),
    };
    let adjective = Entry::new(participle, tag).opened().marked(marks);
    if tag == Tag::Adja {
        return decline(&adjective, ending).collect();
    }
    let verb = infinitive.map(|infinitive| Entry::new(infinitive, Tag::Vvpp));
    verb.into_iter().chain([adjective]).collect()
}
