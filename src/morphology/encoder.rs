//! Translates between a pack's features and one grammar's attribute vectors.

use super::features::{FeatureSet, Features};
use crate::rules::{Attributes, Field, Schema, UNSET, Value};

#[derive(Debug)]
pub(crate) struct FeatureEncoder {
    /// Each feature that rules can see: its values in the packed word, and its attribute.
    fields: Vec<(Features, Field)>,
    /// For each bit of the packed word, the value of its attribute.
    values: [Value; u64::BITS as usize],
    /// For each bit, its place in `fields`, if it is among the `visible` ones.
    owners: [u8; u64::BITS as usize],
    visible: Features,
    /// For each word of a vector: the bits that stand for values, and the value of each.
    in_words: Vec<(u64, [Features; u64::BITS as usize])>,
}

impl FeatureEncoder {
    /// The schema must have the layout's [declarations](FeatureSet::declarations).
    pub(crate) fn new(layout: &FeatureSet, schema: &Schema) -> FeatureEncoder {
        let mut encoder = FeatureEncoder {
            fields: Vec::new(),
            values: [UNSET; u64::BITS as usize],
            owners: [0; u64::BITS as usize],
            visible: Features::empty(),
            in_words: vec![(0, [Features::empty(); _]); schema.words()],
        };
        for feature in layout.all() {
            let Some(field) = feature.attribute.and_then(|name| schema.field(name)) else {
                continue;
            };
            for (bit, value) in feature.bits() {
                encoder.owners[bit.offset() as usize] = encoder.fields.len() as u8;
                let value = schema.value(field, [value.in_rules]);
                encoder.values[bit.offset() as usize] = value;
                let (known, features) = &mut encoder.in_words[field.word()];
                *known |= field.in_place(value);
                features[field.in_place(value).trailing_zeros() as usize] |= bit;
            }
            encoder.fields.push((feature.mask, field));
            encoder.visible |= feature.mask;
        }
        encoder
    }

    /// Overwrites the attributes of the features that have values.
    pub(crate) fn encode(&self, features: Features, mut attributes: Attributes) -> Attributes {
        let mut rest = features & self.visible;
        while !rest.is_empty() {
            let (mask, field) = self.fields[usize::from(self.owners[rest.offset() as usize])];
            field.set(&mut attributes, self.value(rest & mask));
            rest.remove(mask);
        }
        attributes
    }

    /// The attribute and value of each feature that has values.
    pub(crate) fn settings(&self, features: Features) -> impl Iterator<Item = (Field, Value)> {
        let present = self
            .fields
            .iter()
            .filter(move |(mask, _)| mask.intersects(features));
        present.map(move |&(mask, field)| (field, self.value(features & mask)))
    }

    pub(crate) fn decode(&self, attributes: &[u64]) -> Features {
        let mut features = Features::empty();
        for (word, (known, values)) in attributes.iter().zip(&self.in_words) {
            let mut rest = word & known;
            while rest != 0 {
                features |= values[rest.trailing_zeros() as usize];
                rest &= rest - 1;
            }
        }
        features
    }

    /// The values of one feature as the value of its attribute.
    pub(crate) fn value(&self, features: Features) -> Value {
        let values = features
            .values()
            .map(|bit| self.values[bit.offset() as usize]);
        values.fold(UNSET, |all, value| all | value)
    }
}
