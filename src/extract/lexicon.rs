//! Counts templates and lexical entries. To CCG, a template is a category.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use foldhash::{HashMap, HashSet};

use super::report::{Extraction, mean, share};
use crate::order::Order;

/// Every tenth sentence is held out, and cross-validation has as many folds.
pub(crate) const FOLDS: usize = 10;

/// One occurrence of a template.
pub(super) struct Use {
    pub template: String,
    /// Its anchors, as they are written.
    pub words: Vec<String>,
}

/// Texts numbered from the most frequent down.
pub(super) struct TemplateInventory<'a> {
    prefix: char,
    pub counts: Vec<(&'a str, usize)>,
    ranks: HashMap<&'a str, usize>,
}

impl<'a> TemplateInventory<'a> {
    pub(super) fn new(prefix: char, texts: impl Iterator<Item = &'a str>) -> TemplateInventory<'a> {
        let counts = by_frequency(texts);
        let ranks = counts.iter().map(|(text, _)| *text).zip(1..).collect();
        TemplateInventory {
            prefix,
            counts,
            ranks,
        }
    }

    pub(super) fn id(&self, text: &str) -> String {
        format!("{}{}", self.prefix, self.ranks[text])
    }

    /// `ID COUNT TEXT` for each.
    pub(super) fn lines(&self) -> String {
        let line = |(text, count): &(&str, usize)| format!("{} {count} {text}\n", self.id(text));
        self.counts.iter().map(line).collect()
    }

    pub(super) fn singletons(&self) -> usize {
        self.counts.iter().filter(|(_, count)| *count == 1).count()
    }
}

/// Each item with its count, the most frequent first and equals in their own order.
pub(super) fn by_frequency<T: Ord>(items: impl Iterator<Item = T>) -> Vec<(T, usize)> {
    let mut counts = BTreeMap::new();
    for item in items {
        *counts.entry(item).or_default() += 1;
    }
    let mut counts: Vec<(T, usize)> = counts.into_iter().collect();
    counts.order_by_key(|(_, count)| Reverse(*count));
    counts
}

/// Writes the templates and the lexicon with their statistics.
pub(super) fn write<'a>(sentences: &'a [Vec<Use>], out: &mut Extraction) -> TemplateInventory<'a> {
    let uses = || sentences.iter().flatten();
    let templates = TemplateInventory::new('t', uses().map(|it| it.template.as_str()));
    let anchored = uses().filter(|it| !it.words.is_empty());
    let mut entries = by_frequency(anchored.map(|it| (&it.words, &it.template)));
    entries.order_by_key(|((words, _), _)| *words);
    let line = |((words, template), count): &((&Vec<String>, &String), usize)| {
        format!("{} {count} {}\n", templates.id(template), words.join(" "))
    };
    out.file("templates.txt", templates.lines());
    out.file("lexicon.txt", entries.iter().map(line).collect());

    out.figure("tokens", uses().map(|it| it.words.len()).sum::<usize>());
    out.figure("templates", templates.counts.len());
    out.figure("templates seen once", templates.singletons());
    out.figure("lexical entries", entries.len());
    let ambiguity = by_frequency(entries.iter().map(|((words, _), _)| words.join(" ")));
    let per_word = mean(entries.len(), ambiguity.len());
    out.figure("templates for each word", format!("{per_word:.2}"));
    let spell = |(word, count): &(String, usize)| format!("{word} ({count})");
    let worst: Vec<String> = ambiguity.iter().take(5).map(spell).collect();
    out.figure("most ambiguous words", worst.join(" "));
    let tokens = |it: &Use| it.words.len();
    let known = coverage(sentences, |it| &it.template, tokens);
    out.figure("held-out tokens with a known template", known);
    let known = coverage(sentences, |it| (&it.template, &it.words), tokens);
    out.figure("held-out tokens with a known entry", known);
    templates
}

/// The share of the items in every tenth sentence whose key occurs in the other nine tenths.
pub(super) fn coverage<'a, T, K: std::hash::Hash + Eq>(
    sentences: &'a [Vec<T>],
    key: impl Fn(&'a T) -> K,
    weight: impl Fn(&T) -> usize,
) -> String {
    let part = |is_held_out: bool| {
        let numbered = (1..).zip(sentences);
        numbered
            .filter(move |(number, _)| (number % FOLDS == 0) == is_held_out)
            .flat_map(|(_, items)| items)
    };
    let seen: HashSet<K> = part(false).map(&key).collect();
    let known = part(true).filter(|item| seen.contains(&key(item)));
    share(known.map(&weight).sum(), part(true).map(&weight).sum())
}
