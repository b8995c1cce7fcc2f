//! The words of a treebank: their tag counts, and their readings in the dictionary.

use std::collections::BTreeMap;

use foldhash::HashMap;

use super::templates::Templates;
use crate::morphology::{Morphology, Position, Reading, Tag, Upos, tag_weights};
use crate::pack::Pack;
use crate::rules::{Attributes, Field, Value};
use crate::treebank::{Tree, TreeWord};

/// A reading below this weight does not make a word ambiguous, and a count for it is a slip.
const NEGLIGIBLE: f32 = -5.0;
/// Words up to this count stand for those that the treebank lacks.
const RARE: u64 = 5;
const FITTING_ROUNDS: usize = 200;

const SENTENCE_MARKS: [&str; 5] = [".", "!", "?", ":", ";"];

pub(super) struct WordCounts<'a> {
    pack: &'a Pack,
    readings: HashMap<&'a str, Vec<Reading>>,
    /// A word at the start of a sentence is counted in lower case, unless its tag keeps a capital.
    counts: BTreeMap<String, Counted>,
}

struct Counted {
    tags: BTreeMap<Tag, u64>,
    /// The tags that the dictionary offers.
    offered: Vec<(Tag, f32)>,
}

impl<'a> WordCounts<'a> {
    pub(super) fn collect(
        trees: &'a [Tree],
        morphology: &Morphology,
        pack: &'a Pack,
    ) -> WordCounts<'a> {
        let tags = &pack.inventory.tags;
        let mut seen: HashMap<(&str, Tag, bool), u64> = HashMap::default();
        for tree in trees {
            let mut is_first = true;
            for node in &tree.nodes {
                if let Some((word, tag)) = node.word.as_ref().zip(tags.parse(&node.label)) {
                    *seen.entry((&word.form, tag, is_first)).or_default() += 1;
                    is_first = tags[tag].upos == Upos::Punct
                        && (is_first && word.form != ","
                            || SENTENCE_MARKS.contains(&word.form.as_str()));
                }
            }
        }
        let mut vocabulary = WordCounts {
            pack,
            readings: HashMap::default(),
            counts: BTreeMap::new(),
        };
        for ((form, tag, is_first), count) in seen {
            vocabulary
                .readings
                .entry(form)
                .or_insert_with(|| morphology.look_up(form, Position::AllCaps));
            let keeps_case = !is_first || tags[tag].has_capital;
            let form = if keeps_case {
                form.to_owned()
            } else {
                form.to_lowercase()
            };
            let counted = vocabulary.counts.entry(form).or_insert_with_key(|form| {
                let offered = tag_weights(&morphology.look_up(form, Position::Inner)).to_vec();
                Counted {
                    tags: BTreeMap::new(),
                    offered,
                }
            });
            *counted.tags.entry(tag).or_default() += count;
        }
        vocabulary
    }

    /// A word's lemma and attribute vectors: the dictionary's readings with the gold tag, narrowed
    /// to the gold morphology where the treebank has any.
    pub(super) fn analyse(
        &self,
        word: &TreeWord,
        tag: Tag,
        templates: &Templates,
        defaults: &[(Field, Value)],
    ) -> (Option<&str>, Vec<Attributes>) {
        let (layout, agreement) = (&self.pack.inventory.features, self.pack.agreement);
        let agreeing = agreement.attributes | agreement.subject;
        let gold = layout.read_ud(word.morph.as_deref().unwrap_or(""));
        let listed = self
            .readings
            .get(word.form.as_str())
            .into_iter()
            .flatten()
            .filter(|reading| reading.tag == tag);
        let mut vectors = Vec::new();
        for reading in listed.clone() {
            let narrowed = layout.unify(
                reading.features,
                gold & agreeing & layout.masks_of(reading.features),
            );
            vectors.extend(narrowed.map(|features| templates.encode(features, defaults)));
        }
        if vectors.is_empty() {
            vectors.push(templates.encode(layout.complete(gold, agreeing), defaults));
        }
        let best = listed.min_by(|one, other| other.weight.total_cmp(&one.weight));
        (best.map(Reading::lemma), vectors)
    }

    pub(super) fn tag_count(&self, tag: Tag) -> u64 {
        self.counts
            .values()
            .filter_map(|counted| counted.tags.get(&tag))
            .sum()
    }

    /// The counts of the words for which the dictionary leaves a choice of tags.
    pub(super) fn ambiguous(&self) -> impl Iterator<Item = (&str, Vec<(Tag, u64)>)> {
        self.counts.iter().filter_map(|(form, counted)| {
            let choices = counted
                .offered
                .iter()
                .filter(|(_, weight)| *weight > NEGLIGIBLE)
                .count();
            let tags: Vec<_> = counted.offered_counts().collect();
            // One occurrence says little, and such words would double the size of the file.
            (choices > 1 && tags.iter().map(|(_, count)| count).sum::<u64>() > 1)
                .then_some((form.as_str(), tags))
        })
    }

    /// For each tag, how strongly it wins against the other tags that a rare word is offered: the
    /// maximum-likelihood strengths of a Luce choice model, by minorise-maximise updates.
    pub(super) fn pulls(&self) -> Vec<f64> {
        let contests: Vec<(&Counted, f64)> = (self.counts.values())
            .map(|counted| {
                (
                    counted,
                    counted
                        .offered_counts()
                        .map(|(_, count)| count)
                        .sum::<u64>(),
                )
            })
            .filter(|&(counted, count)| counted.offered.len() > 1 && (1..=RARE).contains(&count))
            .map(|(counted, count)| (counted, count as f64))
            .collect();
        // Every tag also wins and loses once against a rival of strength 1, which keeps rare tags finite.
        let mut wins = vec![1.0; self.pack.inventory.tags.len()];
        for (counted, total) in &contests {
            counted
                .offered_counts()
                .for_each(|(tag, count)| wins[tag.index()] += count as f64 / total);
        }
        let mut pulls = vec![1.0; self.pack.inventory.tags.len()];
        for _ in 0..FITTING_ROUNDS {
            let mut exposure: Vec<f64> = pulls.iter().map(|pull| 2.0 / (pull + 1.0)).collect();
            for (counted, _) in &contests {
                let offers = || {
                    counted
                        .offered
                        .iter()
                        .map(|&(tag, weight)| (tag.index(), f64::from(weight).exp()))
                };
                let field: f64 = offers().map(|(tag, odds)| pulls[tag] * odds).sum();
                offers().for_each(|(tag, odds)| exposure[tag] += odds / field);
            }
            pulls = wins
                .iter()
                .zip(exposure)
                .map(|(wins, exposure)| wins / exposure)
                .collect();
        }
        pulls
    }
}

impl Counted {
    fn offered_counts(&self) -> impl Iterator<Item = (Tag, u64)> {
        let is_offered = |tag: Tag| {
            self.offered
                .iter()
                .any(|&(offered, weight)| offered == tag && weight > NEGLIGIBLE)
        };
        self.tags
            .iter()
            .map(|(&tag, &count)| (tag, count))
            .filter(move |&(tag, _)| is_offered(tag))
    }
}
