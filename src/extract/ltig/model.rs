//! Chiang's probabilities: first a supertag given its site, then a word given its supertag.

use foldhash::HashMap;

use super::grammar::{AttachedWord, LtigGrammar, Supertag};
use super::sites::SupertagSite;
use super::symbols::{BLANK, LtigSymbol, START, STOP, TOP, UNKNOWN};
use crate::extract::tag::TagOperation;
use crate::order::Order;

/// Words seen this often or less are all one unknown word.
const RARE: usize = 2;
/// How much a variety of outcomes makes a context distrusted.
const DIVERSITY_WEIGHT: f32 = 5.0;
const LEVELS: usize = 4;

#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
enum Distribution {
    Tree,
    Word,
}

type Condition = [LtigSymbol; 3];

#[derive(Default)]
struct Counts {
    total: u32,
    outcomes: HashMap<LtigSymbol, u32>,
}

/// The counts of an event's contexts, from the most specific to the most general.
#[derive(Clone, Copy)]
pub(super) struct BackOff<'a>([Option<&'a Counts>; LEVELS]);

/// A word with its part of speech.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Anchor {
    pub word: LtigSymbol,
    pub tag: LtigSymbol,
}

/// A supertag that a word can have, and how likely the two are out of context.
pub(super) struct SupertagPrior {
    pub supertag: usize,
    pub prior: f32,
}

/// What governs the head of the sentence.
pub(super) const NO_HEAD: Anchor = Anchor {
    word: START,
    tag: START,
};

pub(super) struct LtigModel<'a> {
    pub grammar: &'a LtigGrammar,
    frequencies: HashMap<Anchor, usize>,
    /// For each part of speech, its supertags with their counts.
    supertags: HashMap<LtigSymbol, HashMap<usize, u32>>,
    counts: HashMap<(Distribution, usize, Condition), Counts>,
}

impl<'a> LtigModel<'a> {
    pub(super) fn train(
        grammar: &'a LtigGrammar,
        sentences: impl Iterator<Item = &'a Vec<AttachedWord>> + Clone,
    ) -> LtigModel<'a> {
        let mut model = LtigModel {
            grammar,
            frequencies: HashMap::default(),
            supertags: HashMap::default(),
            counts: HashMap::default(),
        };
        for token in sentences.clone().flatten() {
            let (word, tag) = (token.word, grammar.supertags[token.supertag].tag);
            *model.frequencies.entry(Anchor { word, tag }).or_default() += 1;
            let supertags = model.supertags.entry(tag).or_default();
            *supertags.entry(token.supertag).or_default() += 1;
        }
        for sentence in sentences {
            for token in sentence {
                model.observe(token, sentence);
            }
        }
        model
    }

    /// All that a parser may know of a token.
    pub(super) fn anchor(&self, token: &AttachedWord) -> Anchor {
        self.anchor_of(token.word, self.grammar.supertags[token.supertag].tag)
    }

    pub(super) fn anchor_of(&self, word: LtigSymbol, tag: LtigSymbol) -> Anchor {
        match self.frequencies.get(&Anchor { word, tag }) {
            Some(&count) if count > RARE => Anchor { word, tag },
            _ => Anchor { word: UNKNOWN, tag },
        }
    }

    pub(super) fn has_tag(&self, tag: LtigSymbol) -> bool {
        self.supertags.contains_key(&tag)
    }

    fn observe(&mut self, token: &AttachedWord, sentence: &[AttachedWord]) {
        let (supertags, head) = (&self.grammar.supertags, self.anchor(token));
        let supertag = &supertags[token.supertag];
        if token.is_root {
            self.count(Distribution::Tree, &[[TOP, BLANK, BLANK]], supertag.id);
            self.count(
                Distribution::Word,
                &word_contexts(supertag, NO_HEAD),
                head.word,
            );
        }
        for (site, guests) in supertag.sites.iter().zip(&token.guests) {
            let mut previous = START;
            for guest in guests.iter().map(|&at| &sentence[at]) {
                let (added, word) = (&supertags[guest.supertag], self.anchor(guest).word);
                self.count(
                    Distribution::Tree,
                    &tree_contexts(site, previous, head),
                    added.id,
                );
                self.count(Distribution::Word, &word_contexts(added, head), word);
                previous = added.phrase;
            }
            if site.operation == TagOperation::Sister || guests.is_empty() {
                self.count(
                    Distribution::Tree,
                    &tree_contexts(site, previous, head),
                    STOP,
                );
            }
        }
    }

    fn count(&mut self, table: Distribution, contexts: &[Condition], outcome: LtigSymbol) {
        for (level, &context) in (LEVELS - contexts.len()..).zip(contexts) {
            let counts = self.counts.entry((table, level, context)).or_default();
            counts.total += 1;
            *counts.outcomes.entry(outcome).or_default() += 1;
        }
    }

    fn back_off(&self, table: Distribution, contexts: [Condition; LEVELS]) -> BackOff<'_> {
        BackOff(std::array::from_fn(|level| {
            self.counts.get(&(table, level, contexts[level]))
        }))
    }

    pub(super) fn at_start(&self) -> BackOff<'_> {
        self.back_off(Distribution::Tree, [[TOP, BLANK, BLANK]; LEVELS])
    }

    pub(super) fn at_site(
        &self,
        site: &SupertagSite,
        previous: LtigSymbol,
        head: Anchor,
    ) -> BackOff<'_> {
        self.back_off(Distribution::Tree, tree_contexts(site, previous, head))
    }

    /// A word that its part of speech never had is equally likely under all supertags.
    pub(super) fn word(&self, supertag: &Supertag, word: LtigSymbol, head: Anchor) -> f32 {
        let probability = self
            .back_off(Distribution::Word, word_contexts(supertag, head))
            .probability(word);
        if probability > 0.0 { probability } else { 1.0 }
    }

    /// The supertags that a word can anchor, each with the joint probability of the two.
    pub(super) fn candidates(&self, anchor: Anchor) -> Vec<SupertagPrior> {
        let tokens: u32 = self.supertags.values().flat_map(|it| it.values()).sum();
        let nowhere = Anchor {
            word: BLANK,
            tag: STOP,
        };
        let mut candidates = Vec::new();
        for (&supertag, &count) in self.supertags.get(&anchor.tag).into_iter().flatten() {
            let word = self.word(&self.grammar.supertags[supertag], anchor.word, nowhere);
            let prior = word * count as f32 / tokens as f32;
            candidates.push(SupertagPrior { supertag, prior });
        }
        candidates.order_by(|a, b| {
            b.prior
                .total_cmp(&a.prior)
                .then(a.supertag.cmp(&b.supertag))
        });
        candidates
    }

    /// `TABLE LEVEL WEIGHT PROBABILITY COUNT OUTCOME CONTEXT...`
    pub(super) fn lines(&self) -> String {
        let name = |&symbol: &LtigSymbol| self.grammar.symbols.name(symbol);
        let mut contexts: Vec<_> = self.counts.iter().collect();
        contexts.order_by_key(|(key, _)| *key);
        let mut text = String::new();
        for ((table, level, context), counts) in contexts {
            let context: Vec<&str> = context
                .iter()
                .filter(|&&it| it != BLANK)
                .map(name)
                .collect();
            let (table, weight) = (["tree", "word"][*table as usize], counts.weight(*level));
            let (start, context) = (
                format!("{table} {} {weight:.4}", level + 1),
                context.join(" "),
            );
            let mut outcomes: Vec<_> = counts.outcomes.iter().collect();
            outcomes.sort();
            for (outcome, count) in outcomes {
                let (share, outcome) = (counts.share(*outcome), name(outcome));
                text += &format!("{start} {share:.6} {count} {outcome} {context}\n");
            }
        }
        text
    }
}

fn tree_contexts(site: &SupertagSite, previous: LtigSymbol, head: Anchor) -> [Condition; LEVELS] {
    let [own, setting, label] = site.contexts;
    let previous = if site.operation == TagOperation::Sister {
        previous
    } else {
        BLANK
    };
    [
        [own, previous, head.word],
        [own, previous, BLANK],
        [setting, previous, BLANK],
        [label, BLANK, BLANK],
    ]
}

fn word_contexts(supertag: &Supertag, head: Anchor) -> [Condition; LEVELS] {
    [
        [supertag.id, head.tag, head.word],
        [supertag.id, head.tag, BLANK],
        [supertag.id, BLANK, BLANK],
        [supertag.tag, BLANK, BLANK],
    ]
}

impl Counts {
    fn share(&self, outcome: LtigSymbol) -> f32 {
        self.outcomes
            .get(&outcome)
            .map_or(0.0, |&count| count as f32 / self.total as f32)
    }

    fn weight(&self, level: usize) -> f32 {
        let (total, diversity) = (self.total as f32, self.outcomes.len() as f32);
        if level + 1 == LEVELS {
            1.0
        } else {
            total / (total + DIVERSITY_WEIGHT * diversity)
        }
    }
}

impl BackOff<'_> {
    pub(super) fn probability(&self, outcome: LtigSymbol) -> f32 {
        let mut probability = 0.0;
        for (level, counts) in self.0.iter().enumerate().rev() {
            if let Some(counts) = counts {
                let weight = counts.weight(level);
                probability = weight * counts.share(outcome) + (1.0 - weight) * probability;
            }
        }
        probability
    }
}
