//! The figures for a whole treebank.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use rayon::prelude::*;
use serde::Serialize;

use super::sentence::GoldSentence;
use super::structure::{CategorySpan, Structure};
use crate::annotate::{Grammar, Status};
use crate::eval::report::{JSON_VERSION, Measures};
use crate::eval::share::{Overlap, Share};
use crate::order::Order;
use crate::treebank::field_labels::{FieldName, NO_FIELD};

/// What a confusion calls the field of a word whose sentence has no parse.
const NO_PARSE: FieldName = "no parse";
const EXAMPLES: usize = 3;

/// Serialises as the JSON report and displays as the text report.
#[derive(Default, Serialize)]
pub(crate) struct TreebankScores {
    version: u32,
    pub(super) max_words: usize,
    /// Sentences that are longer than that, or have no words.
    pub(super) not_scored: usize,
    pub(super) statuses: BTreeMap<Status, usize>,
    pub(super) brackets: Overlap,
    pub(super) brackets_by_category: BTreeMap<String, Overlap>,
    pub(super) fields: Share,
    pub(super) fields_when_parsed: Share,
    pub(super) fields_by_name: BTreeMap<FieldName, Overlap>,
    /// The commonest first.
    pub(super) confusions: Vec<Confusion>,
}

/// Words of one field that we put into another.
#[derive(Serialize)]
pub(super) struct Confusion {
    pub gold: FieldName,
    pub found: FieldName,
    pub words: usize,
    /// The shortest sentences, with those words in square brackets.
    pub examples: Vec<String>,
}

impl TreebankScores {
    /// Parses the sentences of up to `max_words` words on all cores, and scores them.
    pub(crate) fn new(grammar: &Grammar, sentences: &[GoldSentence], max_words: usize) -> Self {
        let fits = |sentence: &&GoldSentence| (1..=max_words).contains(&sentence.word_count());
        let scored: Vec<_> = sentences.iter().filter(fits).collect();
        let parses: Vec<_> = scored
            .par_iter()
            .map_init(
                || grammar.annotator(),
                |annotator, sentence| sentence.parse(annotator),
            )
            .collect();
        let mut scores = TreebankScores {
            version: JSON_VERSION,
            max_words,
            not_scored: sentences.len() - scored.len(),
            ..TreebankScores::default()
        };
        for (sentence, (status, found)) in scored.into_iter().zip(parses) {
            *scores.statuses.entry(status).or_default() += 1;
            if !grammar.0.conventions.fields.is_empty() {
                scores.count_fields(sentence, found.as_ref());
            }
            if sentence.has_brackets {
                scores.count_brackets(&sentence.gold.brackets, found.unwrap_or_default().brackets);
            }
        }
        let confusions = &mut scores.confusions;
        confusions.order_by_key(|confusion| Reverse(confusion.words));
        scores
    }

    pub(crate) fn sentences(&self) -> usize {
        self.statuses.values().sum()
    }

    /// Each of our brackets can match one gold bracket only.
    fn count_brackets(&mut self, gold: &[CategorySpan], mut found: Vec<CategorySpan>) {
        let mut count = |category: &str, add: &dyn Fn(&mut Overlap)| {
            add(&mut self.brackets);
            add(self
                .brackets_by_category
                .entry(category.into())
                .or_default());
        };
        for (category, _) in &found {
            count(category, &|overlap| overlap.found += 1);
        }
        for bracket in gold {
            count(&bracket.0, &|overlap| overlap.gold += 1);
            if let Some(index) = found.iter().position(|ours| ours == bracket) {
                found.swap_remove(index);
                count(&bracket.0, &|overlap| overlap.both += 1);
            }
        }
    }

    fn count_fields(&mut self, sentence: &GoldSentence, parse: Option<&Structure>) {
        let mut confused: BTreeMap<_, BTreeSet<usize>> = BTreeMap::new();
        for (&word, &gold) in &sentence.gold.fields {
            let found = parse.map(|parse| *parse.fields.get(&word).unwrap_or(&NO_FIELD));
            let is_right = found == Some(gold);
            self.fields.add(is_right);
            self.fields_by_name.entry(gold).or_default().gold += 1;
            if let Some(found) = found {
                self.fields_when_parsed.add(is_right);
                let overlap = self.fields_by_name.entry(found).or_default();
                overlap.found += 1;
                overlap.both += usize::from(is_right);
            }
            if !is_right {
                let pair = (gold, found.unwrap_or(NO_PARSE));
                confused.entry(pair).or_default().insert(word);
            }
        }
        for ((gold, found), words) in confused {
            let confusion = self.confusion(gold, found);
            confusion.words += words.len();
            let examples = &mut confusion.examples;
            examples.push(sentence.highlighted(|word| words.contains(&word)));
            examples.order_by_key(String::len);
            examples.truncate(EXAMPLES);
        }
    }

    fn confusion(&mut self, gold: FieldName, found: FieldName) -> &mut Confusion {
        let is_it = |known: &Confusion| (known.gold, known.found) == (gold, found);
        let index = self.confusions.iter().position(is_it).unwrap_or_else(|| {
            self.confusions.push(Confusion {
                gold,
                found,
                words: 0,
                examples: Vec::new(),
            });
            self.confusions.len() - 1
        });
        &mut self.confusions[index]
    }
}

impl Measures for TreebankScores {
    fn measure(&self, name: &str) -> Option<f64> {
        match name {
            "overall" | "fields" => self.fields.percent(),
            "brackets" => self.brackets.f1(),
            _ => None,
        }
    }
}
