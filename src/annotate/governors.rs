//! The `@case` lines, by their adpositions and their lemmas.

use foldhash::{HashMap, HashSet};

use crate::rules::{Field, Value};

#[derive(Debug, Default)]
pub(super) struct GovernedCases {
    lines: Vec<GovernedCase>,
    /// The numbers of those that hold after any adposition, and of all that hold after a named one.
    general: Vec<usize>,
    by_adposition: HashMap<String, Vec<usize>>,
}

/// The case that some words ask for after an adposition that allows several.
#[derive(Debug)]
pub(super) struct GovernedCase {
    pub case: Value,
    /// What the adposition's object must be.
    pub object: Option<(Field, Value)>,
    pub governors: Governors,
}

impl GovernedCases {
    /// The `adpositions` are parted by `|`. If there is only `*`, any will do.
    pub(super) fn add(&mut self, adpositions: &str, line: GovernedCase) {
        let (number, mut is_general) = (self.lines.len(), true);
        self.lines.push(line);
        for adposition in adpositions.split('|').filter(|&lemma| lemma != "*") {
            let numbers = self.by_adposition.entry(adposition.to_owned());
            numbers.or_insert_with(|| self.general.clone()).push(number);
            is_general = false;
        }
        if is_general {
            for numbers in self.by_adposition.values_mut().chain([&mut self.general]) {
                numbers.push(number);
            }
        }
    }

    /// The last line comes first.
    pub(super) fn after(&self, adposition: &str) -> impl Iterator<Item = &GovernedCase> {
        let numbers = self.by_adposition.get(adposition).unwrap_or(&self.general);
        numbers.iter().rev().map(|&number| &self.lines[number])
    }
}

/// The lemmas that a line names: one by one, by a part, or all that no other line names.
#[derive(Debug, Default)]
pub(super) struct Governors {
    lemmas: HashSet<String>,
    /// In small letters, so that they fit a noun, its compounds and its verb alike.
    starts: Vec<String>,
    ends: Vec<String>,
    /// The line holds a bare `*`.
    pub is_fallback: bool,
}

impl Governors {
    pub(super) fn new<'a>(patterns: impl IntoIterator<Item = &'a str>) -> Governors {
        let mut governors = Governors::default();
        for pattern in patterns {
            if pattern == "*" {
                governors.is_fallback = true;
            } else if let Some(start) = pattern.strip_suffix('*') {
                governors.starts.push(start.to_lowercase());
            } else if let Some(end) = pattern.strip_prefix('*') {
                governors.ends.push(end.to_lowercase());
            } else {
                governors.lemmas.insert(pattern.to_owned());
            }
        }
        governors
    }

    /// `lower` is the lemma in small letters.
    pub(super) fn has(&self, lemma: &str, lower: &str) -> bool {
        let (first, last) = (lower.bytes().next(), lower.bytes().last());
        let is_start = |start: &String| start.bytes().next() == first && lower.starts_with(start);
        let is_end = |end: &String| end.bytes().last() == last && lower.ends_with(end);
        self.lemmas.contains(lemma)
            || self.starts.iter().any(is_start)
            || self.ends.iter().any(is_end)
    }
}
