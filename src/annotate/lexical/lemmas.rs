//! The attributes that `@lemma` gives to words, for certain or as a preference.

use ahash::AHashMap;
use compact_str::CompactString;

use super::directives::LemmaLine;
use crate::rules::{Attributes, Field, Schema, Value, copy_of};

#[derive(Debug, Default)]
pub(super) struct LemmaAttributes(AHashMap<CompactString, Vec<LemmaValue>>);

#[derive(Debug)]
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

impl LemmaAttributes {
    pub(super) fn new(lines: &[LemmaLine], schema: &Schema) -> LemmaAttributes {
        let mut all = LemmaAttributes::default();
        for line in lines {
            for (field, value) in line.settings.iter().filter_map(|it| it.resolve(schema)) {
                for lemma in line.lemmas {
                    let values = all.0.entry(lemma.text.clone()).or_default();
                    values.retain(|earlier| earlier.field != field);
                    values.push(LemmaValue {
                        field,
                        value,
                        doubt: line.doubt,
                    });
                }
            }
        }
        all
    }

    /// Sets the lemma's attributes, and gives an exception for each that is in doubt.
    pub(super) fn apply(&self, lemma: &str, attributes: &mut Attributes) -> Vec<LemmaVariant> {
        let Some(values) = self.0.get(lemma) else {
            return Vec::new();
        };
        let own = copy_of(attributes);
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
