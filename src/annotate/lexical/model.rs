//! The lexical model: the symbol, attributes and score of each reading.
//!
//! A reading scores `ln P(tag | word) − ln P(symbol)`, which is `ln P(word | symbol)` up to a term
//! that all parses share. A whole parse then scores about 0 if it explains its words no better
//! than chance, so scores compare between phrases.

use std::hash::{Hash, Hasher};
use std::sync::Arc;

use compact_str::CompactString;
use foldhash::HashMap;
use smallvec::SmallVec;

use super::bonuses::Bonuses;
use super::directives::{LexicalDirectives, TagCounts};
use super::lemmas::{LemmaAttributes, LemmaKind};
use super::literals::Literals;
use crate::morphology::{FeatureEncoder, Features, Position, Reading, Tag, Upos};
use crate::pack::Pack;
use crate::rules::{Attributes, Field, RuleSet, Schema, Score, Setting, Symbol, Value};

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

/// All that the model knows of a reading. Words with the same evidence have the same terminals.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Evidence {
    tag: Tag,
    features: Features,
    /// The bits of its weight, and of how often the treebank has the word with its tag.
    weight: u32,
    seen: u32,
    bonus: Score,
    lemma: LemmaKind,
    /// For its form, and for its lemma.
    literals: [Option<Symbol>; 2],
    is_first: bool,
    is_raised: bool,
}

/// The fields that mostly differ, in two numbers.
impl Hash for Evidence {
    #[inline]
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_u64(
            self.features.bits() ^ self.lemma.number().rotate_right(20) ^ u64::from(self.is_first),
        );
        state.write_u64(
            u64::from(self.weight) << 32 ^ u64::from(self.seen) ^ self.tag.index() as u64,
        );
    }
}

impl Evidence {
    fn weight(&self) -> f32 {
        f32::from_bits(self.weight)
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

#[derive(Debug)]
pub(crate) struct LexicalModel {
    pub encoder: FeatureEncoder,
    pack: Arc<Pack>,
    /// `Raised=yes`: the word has a capital only because it comes first.
    raised: Option<(Field, Value)>,
    tags: Vec<Option<TagModel>>,
    counts: HashMap<CompactString, TagCounts>,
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
        let attributes = Attributes::from_slice(attributes);
        terminals.push(Terminal {
            reading,
            symbol,
            attributes,
            score,
        });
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
        let of_tags = self.tags.iter().flatten().map(|tag| tag.symbol);
        let mut symbols: Vec<_> = of_tags.chain(self.literals.symbols()).collect();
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
        let mut evidence = Vec::new();
        self.gather(form, position, readings, &mut evidence);
        self.weigh(&evidence)
    }

    /// The first half of that, which replaces the `evidence` with that of each reading.
    pub(crate) fn gather(
        &self,
        form: &str,
        position: Position,
        readings: &[Reading],
        evidence: &mut Vec<Evidence>,
    ) {
        let lower = (position != Position::Inner)
            .then(|| form.to_lowercase())
            .filter(|lower| lower != form);
        let both = [form, lower.as_deref().unwrap_or_default()];
        let spellings = &both[..1 + usize::from(lower.is_some())];
        let literal = (self.literals).of_form(&self.pack, spellings, position, readings);
        let mut counts: [&[(Tag, f32)]; 2] = [&[]; 2];
        if readings.iter().any(|other| other.tag != readings[0].tag) {
            for (place, &spelling) in spellings.iter().enumerate() {
                counts[place] = self.counts.get(spelling).map_or(&[], |listed| listed);
            }
        }
        evidence.clear();
        let (is_first, mut last) = (position == Position::First, None);
        for reading in readings {
            let mut seen = 0.0_f32;
            for counts in counts {
                for &(tag, count) in counts {
                    seen += if tag == reading.tag { count } else { 0.0 };
                }
            }
            let lemma = reading.lemma();
            let (kind, of_lemma) = match last {
                Some((same, found)) if same == lemma => found,
                _ => (self.lemmas.kind_of(lemma), self.literals.of_lemma(lemma)),
            };
            last = Some((lemma, (kind, of_lemma)));
            evidence.push(Evidence {
                tag: reading.tag,
                features: reading.features,
                weight: reading.weight.to_bits(),
                seen: seen.to_bits(),
                bonus: self.bonuses.of(reading),
                lemma: kind,
                literals: [literal, of_lemma],
                is_first,
                is_raised: is_first && lemma.starts_with(char::is_lowercase),
            });
        }
    }

    /// The second half.
    pub(crate) fn weigh(&self, readings: &[Evidence]) -> Vec<Terminal> {
        let leaders = best_of_each_tag(readings);
        let mut terminals = Vec::with_capacity(readings.len());
        for (best, logarithm) in leaders.iter().zip(self.log_probabilities(&leaders)) {
            let Some(model) = &self.tags[best.tag.index()] else {
                continue;
            };
            for (index, reading) in readings.iter().enumerate() {
                if reading.tag != best.tag {
                    continue;
                }
                let mut attributes = self.attributes(reading, model);
                let exceptions = self.lemmas.apply(reading.lemma, &mut attributes);
                let nats = logarithm
                    + model.rarity
                    + f64::from(reading.weight() - best.weight())
                    + reading.bonus.nats();
                let symbols = [Some(model.symbol), reading.literals[0], reading.literals[1]];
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

    /// The tag's defaults, overwritten by the reading's features.
    fn attributes(&self, reading: &Evidence, model: &TagModel) -> Attributes {
        let defaults = Attributes::from_slice(&model.defaults);
        let mut attributes = self.encoder.encode(reading.features, defaults);
        if let Some((field, value)) = self.raised.filter(|_| reading.is_raised) {
            field.set(&mut attributes, value);
        }
        attributes
    }

    /// `ln P(tag | word)` for the best reading of each tag: the treebank's counts, smoothed with the
    /// dictionary's opinion.
    fn log_probabilities(&self, leaders: &[&Evidence]) -> SmallVec<[f64; 6]> {
        let (tags, mut expected) = (&self.pack.inventory.tags, SmallVec::<[f64; 6]>::new());
        if leaders.len() == 1 {
            expected.push(0.0);
            return expected;
        }
        let all_priors: f64 = leaders.iter().map(|best| self.prior(best)).sum();
        let begins_with_noun = leaders.iter().any(|best| {
            let tag = &tags[best.tag];
            best.is_first
                && tag.upos == Upos::Noun
                && tag.has_capital
                && best.weight() >= PLAIN_NOUN
        });
        for best in leaders {
            let seen = f64::from(f32::from_bits(best.seen));
            let share = if begins_with_noun && !tags[best.tag].has_capital {
                RAISED_SHARE
            } else {
                1.0
            };
            expected.push((seen + DICTIONARY_WEIGHT * self.prior(best) / all_priors) * share);
        }
        let total: f64 = expected.iter().sum();
        for share in &mut expected {
            *share = (*share / total).ln();
        }
        expected
    }

    fn prior(&self, reading: &Evidence) -> f64 {
        self.tags[reading.tag.index()]
            .as_ref()
            .map_or(0.0, |model| model.pull * f64::from(reading.weight()).exp())
    }
}

fn best_of_each_tag(readings: &[Evidence]) -> SmallVec<[&Evidence; 6]> {
    let mut leaders = SmallVec::<[&Evidence; 6]>::new();
    for reading in readings {
        match leaders.iter_mut().find(|best| best.tag == reading.tag) {
            Some(best) if best.weight() < reading.weight() => *best = reading,
            Some(_) => {}
            None => leaders.push(reading),
        }
    }
    leaders
}
