//! The attributes that `@lemma` gives to words, for certain or as a preference.

use compact_str::CompactString;
use foldhash::{HashMap, HashMapExt};

use super::directives::LemmaLine;
use crate::rules::{Attributes, Field, Schema, Value};

#[derive(Debug)]
pub(super) struct LemmaAttributes {
    kinds: HashMap<CompactString, LemmaKind>,
    /// By kind. The first has none.
    values: Vec<Vec<LemmaValue>>,
}

/// Lemmas that the same lines name are of one kind.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct LemmaKind(u32);

#[derive(Clone, Copy, Debug)]
struct LemmaValue {
    field: Field,
    value: Value,
    doubt: f64,
}

/// One way for a word to have its attributes, and the logarithm of its odds.
pub(super) struct LemmaVariant {
    pub attributes: Attributes,
    pub nats: f64,
}

impl LemmaKind {
    pub(super) fn number(self) -> u64 {
        self.0.into()
    }
}

impl LemmaAttributes {
    pub(super) fn new(lines: &[LemmaLine], schema: &Schema) -> LemmaAttributes {
        let named = lines.iter().map(|line| line.lemmas.len()).sum();
        let (mut kinds, mut all) = (HashMap::with_capacity(named), vec![Vec::new()]);
        for line in lines {
            let mut successors = HashMap::default();
            for lemma in line.lemmas {
                let kind: &mut LemmaKind = kinds.entry(lemma.text.clone()).or_default();
                *kind = *successors.entry(*kind).or_insert_with(|| {
                    all.push(with_line(&all[kind.0 as usize], line, schema));
                    LemmaKind(all.len() as u32 - 1)
                });
            }
        }
        LemmaAttributes { kinds, values: all }
    }

    #[inline]
    pub(super) fn kind_of(&self, lemma: &str) -> LemmaKind {
        self.kinds.get(lemma).copied().unwrap_or_default()
    }

    /// Sets a lemma's attributes, and gives an exception for each that is in doubt.
    pub(super) fn apply(&self, kind: LemmaKind, attributes: &mut Attributes) -> Vec<LemmaVariant> {
        let values = &self.values[kind.0 as usize];
        if values.is_empty() {
            return Vec::new();
        }
        let own = attributes.clone();
        for LemmaValue { field, value, .. } in values {
            field.set(attributes, *value);
        }
        let mut exceptions = Vec::new();
        for LemmaValue { field, doubt, .. } in values.iter().filter(|value| value.doubt > 0.0) {
            let mut attributes = attributes.clone();
            field.set(&mut attributes, field.get(&own));
            exceptions.push(LemmaVariant {
                attributes,
                nats: doubt.ln(),
            });
        }
        exceptions
    }
}

fn with_line(earlier: &[LemmaValue], line: &LemmaLine, schema: &Schema) -> Vec<LemmaValue> {
    let mut values = earlier.to_vec();
    for (field, value) in line.settings.iter().filter_map(|it| it.resolve(schema)) {
        values.retain(|earlier| earlier.field != field);
        values.push(LemmaValue {
            field,
            value,
            doubt: line.doubt,
        });
    }
    values
}
