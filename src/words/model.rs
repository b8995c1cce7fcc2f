//! The lexical model, read from the directives `@tag`, `@word` and `@lemma`.
//!
//! A reading scores `ln P(tag | word) − ln P(symbol)`, which is `ln P(word | symbol)` up to a term
//! that all parses share. A whole parse then scores about 0 if it explains its words no better
//! than chance, so scores compare between phrases.

use ahash::AHashMap;
use smallvec::SmallVec;

use super::features::Encoder;
use super::setting::Setting;
use crate::morphology::{Position, Reading, Tag};
use crate::rules::ast::{Directive, Name};
use crate::rules::{
    Attributes, Declaration, Diagnostic, Field, ParsedFile, RuleSet, Schema, Score, Symbol, Value,
};

/// How many treebank occurrences the dictionary's opinion of a word is worth.
const DICTIONARY_WEIGHT: f64 = 3.0;

/// One reading of a word as the parser sees it.
#[derive(Clone, Debug)]
pub(crate) struct Variant {
    /// An index into the word's readings.
    pub reading: usize,
    pub symbol: Symbol,
    pub attributes: Attributes,
    pub score: Score,
}

type TagCounts = SmallVec<[(Tag, f32); 3]>;

/// What the rule files say about words. A later line replaces an earlier one.
#[derive(Default)]
pub(crate) struct WordDirectives<'a> {
    tags: AHashMap<Tag, TagLine<'a>>,
    counts: AHashMap<Box<str>, TagCounts>,
    lemmas: Vec<(Vec<Setting>, &'a [Name])>,
}

struct TagLine<'a> {
    symbol: &'a str,
    count: f64,
    pull: f64,
    settings: Vec<Setting>,
}

impl<'a> WordDirectives<'a> {
    pub(crate) fn read(
        &mut self,
        file: &'a ParsedFile,
        directive: &'a Directive,
    ) -> Result<(), Diagnostic> {
        let tag = |at: &Name, name: &str| {
            Tag::parse(name).ok_or_else(|| file.error(at, format!("`{name}` is not an STTS tag")))
        };
        let number = |at: &Name, text: &str| {
            file.number(
                &Name {
                    text: text.into(),
                    span: at.span,
                },
                0.0..=1e12,
            )
        };
        match (directive.name.text.as_str(), &directive.arguments[..]) {
            ("tag", [name, symbol, rest @ ..]) => {
                let mut line = TagLine {
                    symbol: &symbol.text,
                    count: 0.0,
                    pull: 1.0,
                    settings: Vec::new(),
                };
                for argument in rest {
                    match (
                        argument.text.split_once('='),
                        Setting::parse(&argument.text),
                    ) {
                        (_, Some(setting)) => line.settings.push(setting),
                        (Some(("count", count)), _) => line.count = number(argument, count)?,
                        (Some(("pull", pull)), _) => line.pull = number(argument, pull)?.max(1e-9),
                        _ => {
                            return Err(file.error(
                                argument,
                                "expected `count=`, `pull=` or `Attribute=value`".into(),
                            ));
                        }
                    }
                }
                self.tags.insert(tag(name, &name.text)?, line);
            }
            ("tag", _) => {
                return Err(file.usage(
                    directive,
                    "TAG SYMBOL [count=N] [pull=N] [Attribute=value]…",
                ));
            }
            ("word", [form, counts @ ..]) if !counts.is_empty() => {
                let count = |argument: &Name| {
                    let (name, count) = argument
                        .text
                        .split_once('=')
                        .ok_or_else(|| file.usage(directive, "FORM TAG=COUNT…"))?;
                    Ok((tag(argument, name)?, number(argument, count)? as f32))
                };
                self.counts.insert(
                    form.text.as_str().into(),
                    counts.iter().map(count).collect::<Result<_, _>>()?,
                );
            }
            ("word", _) => return Err(file.usage(directive, "FORM TAG=COUNT…")),
            ("lemma", arguments) => {
                let settings: Vec<_> = arguments
                    .iter()
                    .map_while(|argument| Setting::parse(&argument.text))
                    .collect();
                let lemmas = &arguments[settings.len()..];
                if settings.is_empty() || lemmas.is_empty() {
                    return Err(file.usage(directive, "Attribute=value… LEMMA…"));
                }
                self.lemmas.push((settings, lemmas));
            }
            _ => {}
        }
        Ok(())
    }

    pub(crate) fn declarations(&self) -> impl Iterator<Item = Declaration<'_>> {
        let of_tags = Tag::ALL
            .iter()
            .filter_map(|tag| self.tags.get(tag))
            .flat_map(|line| &line.settings);
        of_tags
            .chain(self.lemmas.iter().flat_map(|(settings, _)| settings))
            .map(Setting::declaration)
    }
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
        let entry = |line: &TagLine| {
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
        let mut entry = entry;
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
        WordModel {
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
        let counts: SmallVec<[_; 2]> = spellings()
            .filter_map(|form| self.counts.get(form))
            .collect();
        let count = |tag| -> f64 {
            counts
                .iter()
                .copied()
                .flatten()
                .filter(|(counted, _)| *counted == tag)
                .map(|(_, n)| f64::from(*n))
                .sum()
        };
        let weights = tag_weights(readings);
        let prior = |tag: Tag, weight: f32| {
            self.tags[tag as usize]
                .as_ref()
                .map_or(0.0, |entry| entry.pull * f64::from(weight).exp())
        };
        let all_priors: f64 = weights
            .iter()
            .map(|&(tag, weight)| prior(tag, weight))
            .sum();
        let all_counts: f64 = weights.iter().map(|&(tag, _)| count(tag)).sum();
        let literal = spellings().find_map(|form| self.form_literals.get(form));

        let mut variants = Vec::with_capacity(readings.len());
        for &(tag, best) in &weights {
            let Some(entry) = &self.tags[tag as usize] else {
                continue;
            };
            let expected = count(tag) + DICTIONARY_WEIGHT * prior(tag, best) / all_priors;
            let nats = (expected / (all_counts + DICTIONARY_WEIGHT)).ln() + entry.rarity;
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
