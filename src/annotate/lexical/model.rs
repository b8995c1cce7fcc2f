//! The lexical model: the symbol, attributes and score of each reading.
//!
//! A reading scores `ln P(tag | word) − ln P(symbol)`, which is `ln P(word | symbol)` up to a term
//! that all parses share. A whole parse then scores about 0 if it explains its words no better
//! than chance, so scores compare between phrases.

use std::sync::Arc;

use ahash::AHashMap;
use compact_str::CompactString;
use smallvec::SmallVec;

use super::bonuses::Bonuses;
use super::directives::{LexicalDirectives, TagCounts};
use super::lemmas::LemmaAttributes;
use crate::morphology::{FeatureEncoder, Origin, Position, Reading, Tag, Upos, tag_weights};
use crate::pack::Pack;
use crate::rules::{
    Attributes, Field, RuleSet, Schema, Score, Setting, Symbol, Symbols, Value, copy_of,
};

/// How many treebank occurrences the dictionary's opinion of a word is worth.
const DICTIONARY_WEIGHT: f64 = 3.0;
/// How often a lower-case word comes first and takes a capital. It matters in a language that
/// capitalises its nouns, where such a word is far more often the noun than its counts suggest.
const RAISED_SHARE: f64 = 0.1;
/// A noun reading of at least this weight is a real noun, not a nominalisation or a guess.
const PLAIN_NOUN: f32 = -0.5;

/// One reading of a word as the parser sees it.
#[derive(Clone, Debug)]
pub(crate) struct Terminal {
    /// An index into the word's readings.
    pub reading: usize,
    pub symbol: Symbol,
    pub attributes: Attributes,
    pub score: Score,
}

impl Terminal {
    pub(crate) fn for_parser(&self) -> (Symbol, &[u64], Score) {
        (self.symbol, &self.attributes, self.score)
    }
}

/// What the words of one tag share.
#[derive(Debug)]
struct TagModel {
    symbol: Symbol,
    defaults: Attributes,
    /// How strongly the tag wins among the readings of a word that the treebank lacks.
    pull: f64,
    /// `−ln P(symbol)`
    rarity: f64,
}

/// The symbols `'form'` and `'@lemma'`, without their marks.
#[derive(Debug, Default)]
struct Literals {
    forms: AHashMap<String, Symbol>,
    lemmas: AHashMap<String, Symbol>,
    /// The forms again, for words in capitals or with substitutes for letters.
    folded: AHashMap<String, Symbol>,
}

#[derive(Debug)]
pub(crate) struct LexicalModel {
    pub encoder: FeatureEncoder,
    pack: Arc<Pack>,
    /// `Raised=yes`: the word has a capital only because it comes first.
    raised: Option<(Field, Value)>,
    tags: Vec<Option<TagModel>>,
    counts: AHashMap<CompactString, TagCounts>,
    bonuses: Bonuses,
    lemmas: LemmaAttributes,
    literals: Literals,
}

fn resolve(settings: &[Setting], schema: &Schema) -> Vec<(Field, Value)> {
    settings
        .iter()
        .filter_map(|setting| setting.resolve(schema))
        .collect()
}

fn tag_models(
    directives: &LexicalDirectives,
    count: usize,
    rules: &mut RuleSet,
) -> Vec<Option<TagModel>> {
    let mut models: Vec<_> = (0..count).map(|_| None).collect();
    let total: f64 = directives.tags.values().map(|line| line.count + 1.0).sum();
    for (tag, line) in &directives.tags {
        let sharing = directives
            .tags
            .values()
            .filter(|other| other.symbol == line.symbol);
        let of_symbol: f64 = sharing.map(|other| other.count + 1.0).sum();
        let mut defaults = rules.schema.empty();
        for (field, value) in resolve(&line.settings, &rules.schema) {
            field.set(&mut defaults, value);
        }
        models[tag.index()] = Some(TagModel {
            symbol: rules.symbols.intern(line.symbol),
            defaults,
            pull: line.pull,
            rarity: (total / of_symbol).ln(),
        });
    }
    models
}

fn add_terminals(
    terminals: &mut Vec<Terminal>,
    reading: usize,
    symbols: [Option<Symbol>; 3],
    attributes: &[u64],
    nats: f64,
) {
    let score = Score::new(nats.max(-1000.0));
    for &symbol in symbols.iter().flatten() {
        let attributes = copy_of(attributes);
        terminals.push(Terminal {
            reading,
            symbol,
            attributes,
            score,
        });
    }
}

impl Literals {
    fn among(symbols: &Symbols, pack: &Pack) -> Literals {
        let mut literals = Literals::default();
        for (symbol, name) in symbols.iter() {
            let Some(text) = name
                .strip_prefix('\'')
                .and_then(|name| name.strip_suffix('\''))
            else {
                continue;
            };
            let text = text.replace('~', "'");
            if let Some(lemma) = text.strip_prefix('@').filter(|lemma| !lemma.is_empty()) {
                literals.lemmas.insert(lemma.to_owned(), symbol);
            } else {
                literals.folded.insert(pack.notation.fold(&text), symbol);
                literals.forms.insert(text, symbol);
            }
        }
        literals
    }
}

impl LexicalModel {
    pub(in crate::annotate) fn new(
        directives: LexicalDirectives,
        pack: Arc<Pack>,
        rules: &mut RuleSet,
    ) -> LexicalModel {
        let tags = tag_models(&directives, pack.inventory.tags.len(), rules);
        let lemmas = LemmaAttributes::new(&directives.lemmas, &rules.schema);
        LexicalModel {
            encoder: FeatureEncoder::new(&pack.inventory.features, &rules.schema),
            raised: rules
                .schema
                .field("Raised")
                .map(|field| (field, rules.schema.value(field, ["yes"]))),
            tags,
            counts: directives.counts,
            bonuses: directives.bonuses,
            lemmas,
            literals: Literals::among(&rules.symbols, &pack),
            pack,
        }
    }

    pub(crate) fn symbol_of(&self, tag: Tag) -> Option<Symbol> {
        self.tags[tag.index()].as_ref().map(|model| model.symbol)
    }

    /// The symbols that words can have.
    pub(crate) fn symbols(&self) -> Vec<Symbol> {
        let of_tags = self.tags.iter().flatten().map(|tag| &tag.symbol);
        let literals = self
            .literals
            .forms
            .values()
            .chain(self.literals.lemmas.values());
        let mut symbols: Vec<_> = of_tags.chain(literals).copied().collect();
        symbols.sort_unstable();
        symbols.dedup();
        symbols
    }

    /// The readings of a word for the parser, best first. A reading comes again for each literal
    /// that matches it.
    pub(crate) fn terminals(
        &self,
        form: &str,
        position: Position,
        readings: &[Reading],
    ) -> Vec<Terminal> {
        let lower = (position != Position::Inner)
            .then(|| form.to_lowercase())
            .filter(|lower| lower != form);
        let both = [form, lower.as_deref().unwrap_or_default()];
        let spellings = &both[..1 + usize::from(lower.is_some())];
        let literal = self.literal(spellings, position, readings);
        let weights = tag_weights(readings);
        let logarithms = self.log_probabilities(&weights, spellings, position);

        let mut terminals = Vec::with_capacity(readings.len());
        for (&(tag, best), logarithm) in weights.iter().zip(&logarithms) {
            let Some(model) = &self.tags[tag.index()] else {
                continue;
            };
            for (index, reading) in readings.iter().enumerate() {
                if reading.tag != tag {
                    continue;
                }
                let mut attributes = self.attributes(reading, model, position);
                let exceptions = self.lemmas.apply(reading.lemma(), &mut attributes);
                let nats = logarithm
                    + model.rarity
                    + f64::from(reading.weight - best)
                    + self.bonuses.of(reading).nats();
                let of_lemma = self.literals.lemmas.get(reading.lemma()).copied();
                let symbols = [Some(model.symbol), literal, of_lemma];
                add_terminals(&mut terminals, index, symbols, &attributes, nats);
                for exception in &exceptions {
                    add_terminals(
                        &mut terminals,
                        index,
                        symbols,
                        &exception.attributes,
                        nats + exception.nats,
                    );
                }
            }
        }
        terminals.sort_by_key(|terminal| std::cmp::Reverse(terminal.score));
        terminals
    }

    /// The literal that a word is, given as typed and perhaps in small letters.
    fn literal(
        &self,
        spellings: &[&str],
        position: Position,
        readings: &[Reading],
    ) -> Option<Symbol> {
        let exact = spellings
            .iter()
            .find_map(|&form| self.literals.forms.get(form));
        let is_respelt = position == Position::AllCaps
            || readings
                .iter()
                .any(|reading| reading.origin == Origin::Respelt);
        match exact {
            None if is_respelt => self
                .literals
                .folded
                .get(&self.pack.notation.fold(spellings[0]))
                .copied(),
            _ => exact.copied(),
        }
    }

    /// The tag's defaults, overwritten by the reading's features.
    fn attributes(&self, reading: &Reading, model: &TagModel, position: Position) -> Attributes {
        let mut attributes = self
            .encoder
            .encode(reading.features, copy_of(&model.defaults));
        let is_raised =
            position == Position::First && reading.lemma().starts_with(char::is_lowercase);
        if let Some((field, value)) = self.raised.filter(|_| is_raised) {
            field.set(&mut attributes, value);
        }
        attributes
    }

    /// `ln P(tag | word)` for each tag: the treebank's counts, smoothed with the dictionary's opinion.
    fn log_probabilities(
        &self,
        weights: &[(Tag, f32)],
        spellings: &[&str],
        position: Position,
    ) -> SmallVec<[f64; 6]> {
        let (tags, mut expected) = (&self.pack.inventory.tags, SmallVec::<[f64; 6]>::new());
        if weights.len() == 1 {
            expected.push(0.0);
            return expected;
        }
        let counts = [0, 1].map(|index| self.counts.get(*spellings.get(index)?));
        let all_priors: f64 = weights
            .iter()
            .map(|&(tag, weight)| self.prior(tag, weight))
            .sum();
        let begins_with_noun = position == Position::First
            && weights.iter().any(|&(tag, weight)| {
                tags[tag].upos == Upos::Noun && tags[tag].has_capital && weight >= PLAIN_NOUN
            });

        for &(tag, weight) in weights {
            let of_tag = counts
                .iter()
                .flatten()
                .copied()
                .flatten()
                .filter(|(counted, _)| *counted == tag);
            let seen: f64 = of_tag.map(|&(_, count)| f64::from(count)).sum();
            let share = if begins_with_noun && !tags[tag].has_capital {
                RAISED_SHARE
            } else {
                1.0
            };
            expected
                .push((seen + DICTIONARY_WEIGHT * self.prior(tag, weight) / all_priors) * share);
        }
        let total: f64 = expected.iter().sum();
        for share in &mut expected {
            *share = (*share / total).ln();
        }
        expected
    }

    fn prior(&self, tag: Tag, weight: f32) -> f64 {
        self.tags[tag.index()]
            .as_ref()
            .map_or(0.0, |model| model.pull * f64::from(weight).exp())
    }
}
