//! The lexical model: the symbol, attributes and score of each reading.
//!
//! A reading scores `ln P(tag | word) − ln P(symbol)`, which is `ln P(word | symbol)` up to a term
//! that all parses share. A whole parse then scores about 0 if it explains its words no better
//! than chance, so scores compare between phrases.

use ahash::AHashMap;
use smallvec::SmallVec;

use super::directives::{TagCounts, TagLine, WordDirectives};
use super::features::Encoder;
use super::setting::Setting;
use crate::morphology::{Origin, Position, Reading, Tag};
use crate::rules::{Attributes, Field, RuleSet, Schema, Score, Symbol, Value};

/// How many treebank occurrences the dictionary's opinion of a word is worth.
const DICTIONARY_WEIGHT: f64 = 3.0;
/// How often a lower-case word comes first and takes a capital. It matters beside a real noun:
/// an initial *Recht* is far more often the noun than the counts of *recht* suggest.
const RAISED_SHARE: f64 = 0.1;
/// A noun reading of at least this weight is a real noun, not a nominalisation or a guess.
const PLAIN_NOUN: f32 = -0.5;

/// One reading of a word as the parser sees it.
#[derive(Clone, Debug)]
pub(crate) struct Variant {
    /// An index into the word's readings.
    pub reading: usize,
    pub symbol: Symbol,
    pub attributes: Attributes,
    pub score: Score,
}

#[derive(Debug)]
struct TagEntry {
    symbol: Symbol,
    defaults: Vec<(Field, Value)>,
    /// How strongly the tag wins among the readings of a word that the treebank lacks.
    pull: f64,
    /// `−ln P(symbol)`
    rarity: f64,
}

#[derive(Debug)]
pub(crate) struct WordModel {
    pub encoder: Encoder,
    /// `Raised=yes`: the word has a capital only because it comes first.
    raised: Option<(Field, Value)>,
    tags: Vec<Option<TagEntry>>,
    counts: AHashMap<Box<str>, TagCounts>,
    lemmas: AHashMap<String, Vec<(Field, Value)>>,
    /// The symbols `'form'` and `'@lemma'`, without their marks.
    form_literals: AHashMap<String, Symbol>,
    lemma_literals: AHashMap<String, Symbol>,
    /// The form literals again, for words in capitals or without *ß* and umlauts.
    folded_literals: AHashMap<String, Symbol>,
}

impl WordModel {
    pub(crate) fn new(directives: WordDirectives, rules: &mut RuleSet) -> WordModel {
        let resolve = |settings: &[Setting]| -> Vec<_> {
            settings
                .iter()
                .filter_map(|setting| setting.resolve(&rules.schema))
                .collect()
        };
        let lines = || Tag::ALL.iter().filter_map(|tag| directives.tags.get(tag));
        let total: f64 = lines().map(|line| line.count + 1.0).sum();
        let mut entry = |line: &TagLine| {
            let count: f64 = lines()
                .filter(|other| other.symbol == line.symbol)
                .map(|other| other.count + 1.0)
                .sum();
            let symbol = rules.symbols.intern(line.symbol);
            TagEntry {
                symbol,
                defaults: resolve(&line.settings),
                pull: line.pull,
                rarity: (total / count).ln(),
            }
        };
        let tags = Tag::ALL
            .iter()
            .map(|tag| directives.tags.get(tag).map(&mut entry))
            .collect();

        let mut lemmas: AHashMap<String, Vec<_>> = AHashMap::new();
        for (settings, names) in &directives.lemmas {
            let settings = resolve(settings);
            names.iter().for_each(|name| {
                lemmas
                    .entry(name.text.clone())
                    .or_default()
                    .extend(&settings)
            });
        }
        let (mut form_literals, mut lemma_literals) = (AHashMap::new(), AHashMap::new());
        for (symbol, name) in rules.symbols.iter() {
            let Some(text) = name
                .strip_prefix('\'')
                .and_then(|name| name.strip_suffix('\''))
            else {
                continue;
            };
            let text = text.replace('~', "'");
            match text.strip_prefix('@').filter(|lemma| !lemma.is_empty()) {
                Some(lemma) => lemma_literals.insert(lemma.to_owned(), symbol),
                None => form_literals.insert(text, symbol),
            };
        }
        let mut folded: Vec<_> = form_literals
            .iter()
            .map(|(form, &symbol)| (fold(form), symbol))
            .collect();
        // Of two literals that fold alike, the same one must win on every run.
        folded.sort_unstable();
        WordModel {
            folded_literals: folded.into_iter().collect(),
            encoder: Encoder::new(&rules.schema),
            raised: rules
                .schema
                .field("Raised")
                .map(|field| (field, rules.schema.value(field, ["yes"]))),
            tags,
            counts: directives.counts,
            lemmas,
            form_literals,
            lemma_literals,
        }
    }

    /// The symbols that words can have.
    pub(crate) fn terminals(&self) -> Vec<Symbol> {
        let literals = self
            .form_literals
            .values()
            .chain(self.lemma_literals.values())
            .copied();
        let mut terminals: Vec<_> = self
            .tags
            .iter()
            .flatten()
            .map(|tag| tag.symbol)
            .chain(literals)
            .collect();
        terminals.sort_unstable();
        terminals.dedup();
        terminals
    }

    /// The readings of a word for the parser, best first. A reading comes again for each literal
    /// that matches it.
    pub(crate) fn variants(
        &self,
        schema: &Schema,
        form: &str,
        position: Position,
        readings: &[Reading],
    ) -> Vec<Variant> {
        let lower = (position != Position::Inner)
            .then(|| form.to_lowercase())
            .filter(|lower| lower != form);
        let spellings = || std::iter::once(form).chain(lower.as_deref());
        let is_respelt = position == Position::AllCaps
            || readings
                .iter()
                .any(|reading| reading.origin == Origin::Respelt);
        let literal = spellings().find_map(|form| self.form_literals.get(form));
        let literal =
            literal.or_else(|| self.folded_literals.get(&is_respelt.then(|| fold(form))?));
        let counts: SmallVec<[_; 2]> = spellings()
            .filter_map(|form| self.counts.get(form))
            .collect();
        let weights = tag_weights(readings);
        let probabilities = self.probabilities(&weights, &counts, position);

        let mut variants = Vec::with_capacity(readings.len());
        for (&(tag, best), probability) in weights.iter().zip(probabilities) {
            let Some(entry) = &self.tags[tag as usize] else {
                continue;
            };
            let nats = probability.ln() + entry.rarity;
            for (index, reading) in readings
                .iter()
                .enumerate()
                .filter(|(_, reading)| reading.tag == tag)
            {
                let mut attributes = self.encoder.encode(schema, reading, &entry.defaults);
                let is_raised =
                    position == Position::First && reading.lemma.starts_with(char::is_lowercase);
                if let Some((field, yes)) = self.raised.filter(|_| is_raised) {
                    field.set(&mut attributes, yes);
                }
                for (field, value) in self.lemmas.get(&reading.lemma).into_iter().flatten() {
                    field.set(&mut attributes, *value);
                }
                let score = Score::new((nats + f64::from(reading.weight - best)).max(-1000.0));
                let symbols = [
                    Some(&entry.symbol),
                    literal,
                    self.lemma_literals.get(&reading.lemma),
                ];
                let variant = |&symbol| Variant {
                    reading: index,
                    symbol,
                    attributes: attributes.clone(),
                    score,
                };
                variants.extend(symbols.into_iter().flatten().map(variant));
            }
        }
        variants.sort_by_key(|variant| std::cmp::Reverse(variant.score));
        variants
    }

    /// `P(tag | word)` for each tag: the treebank's counts, smoothed with the dictionary's opinion.
    fn probabilities(
        &self,
        weights: &[(Tag, f32)],
        counts: &[&TagCounts],
        position: Position,
    ) -> SmallVec<[f64; 6]> {
        let prior = |&(tag, weight): &(Tag, f32)| {
            self.tags[tag as usize]
                .as_ref()
                .map_or(0.0, |entry| entry.pull * f64::from(weight).exp())
        };
        let all_priors: f64 = weights.iter().map(prior).sum();
        let is_noun = |tag| matches!(tag, Tag::Nn | Tag::Ne);
        let begins_with_noun = position == Position::First
            && weights
                .iter()
                .any(|&(tag, weight)| tag == Tag::Nn && weight >= PLAIN_NOUN);
        let expected = |entry: &(Tag, f32)| {
            let seen = counts
                .iter()
                .copied()
                .flatten()
                .filter(|(tag, _)| *tag == entry.0);
            let expected = seen.map(|(_, count)| f64::from(*count)).sum::<f64>()
                + DICTIONARY_WEIGHT * prior(entry) / all_priors;
            if begins_with_noun && !is_noun(entry.0) {
                expected * RAISED_SHARE
            } else {
                expected
            }
        };
        let expected: SmallVec<[f64; 6]> = weights.iter().map(expected).collect();
        let total: f64 = expected.iter().sum();
        expected
            .into_iter()
            .map(|expected| expected / total)
            .collect()
    }
}

fn fold(form: &str) -> String {
    let substitutes = [('ß', "ss"), ('ä', "ae"), ('ö', "oe"), ('ü', "ue")];
    substitutes
        .into_iter()
        .fold(form.to_lowercase(), |form, (letter, plain)| {
            form.replace(letter, plain)
        })
}

/// The tags among some readings, each with the weight of its best reading.
pub(crate) fn tag_weights(readings: &[Reading]) -> SmallVec<[(Tag, f32); 6]> {
    let mut weights: SmallVec<[(Tag, f32); 6]> = SmallVec::new();
    for reading in readings {
        match weights.iter_mut().find(|(tag, _)| *tag == reading.tag) {
            Some((_, best)) => *best = best.max(reading.weight),
            None => weights.push((reading.tag, reading.weight)),
        }
    }
    weights
}
