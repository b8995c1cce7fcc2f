//! How inflectional features are spelt in rules and in Universal Dependencies.

use crate::morphology::{Case, Features, Reading};
use crate::rules::{Attributes, Declaration, Field, Schema, UNSET, Value};

/// A feature with its values in the order of the morphology's bits.
struct Feature {
    attribute: &'static str,
    values: &'static [&'static str],
    ud: Option<(&'static str, &'static [&'static str])>,
    bits: fn(&Features) -> u8,
}

/// In UD's alphabetical order.
const FEATURES: [Feature; 9] = [
    Feature {
        attribute: "C",
        values: &["nom", "gen", "dat", "acc"],
        ud: Some(("Case", &["Nom", "Gen", "Dat", "Acc"])),
        bits: |f| f.case.bits(),
    },
    Feature {
        attribute: "Decl",
        values: &["strong", "weak", "mixed"],
        ud: None,
        bits: |f| f.declension.bits(),
    },
    Feature {
        attribute: "Degree",
        values: &["pos", "cmp", "sup"],
        ud: Some(("Degree", &["Pos", "Cmp", "Sup"])),
        bits: |f| f.degree.bits(),
    },
    Feature {
        attribute: "Gen",
        values: &["masc", "fem", "neut"],
        ud: Some(("Gender", &["Masc", "Fem", "Neut"])),
        bits: |f| f.gender.bits(),
    },
    Feature {
        attribute: "Mood",
        values: &["ind", "sub", "imp"],
        ud: Some(("Mood", &["Ind", "Sub", "Imp"])),
        bits: |f| f.mood.bits(),
    },
    Feature {
        attribute: "Num",
        values: &["sg", "pl"],
        ud: Some(("Number", &["Sing", "Plur"])),
        bits: |f| f.number.bits(),
    },
    Feature {
        attribute: "P",
        values: &["1", "2", "3"],
        ud: Some(("Person", &["1", "2", "3"])),
        bits: |f| f.person.bits(),
    },
    Feature {
        attribute: "Tense",
        values: &["pres", "past"],
        ud: Some(("Tense", &["Pres", "Past"])),
        bits: |f| f.tense.bits(),
    },
    // The tag map sets it, not the morphology.
    Feature {
        attribute: "Form",
        values: &["fin", "imp", "inf", "zu", "pp"],
        ud: Some(("VerbForm", &["Fin", "Fin", "Inf", "Inf", "Part"])),
        bits: |_| 0,
    },
];

/// The further attributes that readings have from the dictionary or from their place in the phrase.
pub(crate) const MARKERS: [(&str, &[&str]); 10] = [
    ("Abbreviation", &["yes"]),
    ("Bound", &["subject"]),
    ("Definite", &["yes", "no"]),
    ("Derived", &["adjective", "infinitive"]),
    ("Echo", &["yes"]),
    ("Inflects", &["no"]),
    ("Participle", &["past", "present", "gerundive"]),
    ("Prefixed", &["yes"]),
    ("Raised", &["yes"]),
    ("Slot", &["person", "thing"]),
];

/// Every attribute that a word can bring from the dictionary.
pub(crate) fn declared_attributes() -> Vec<Declaration<'static>> {
    let features = FEATURES
        .iter()
        .map(|feature| (feature.attribute, feature.values));
    features
        .chain(MARKERS)
        .map(|(name, values)| (name, values.to_vec()))
        .collect()
}

/// Translates between the morphology's features and one grammar's attribute vectors.
#[derive(Debug)]
pub(crate) struct Encoder {
    /// For each feature its field, and the value of each of its bits.
    features: Vec<(Field, Vec<Value>)>,
}

impl Encoder {
    /// The schema must have the [`declared_attributes`].
    pub(crate) fn new(schema: &Schema) -> Encoder {
        let resolve = |feature: &Feature| {
            let field = schema
                .field(feature.attribute)
                .expect("features are declared");
            (
                field,
                feature
                    .values
                    .iter()
                    .map(|&name| schema.value(field, [name]))
                    .collect(),
            )
        };
        Encoder {
            features: FEATURES.iter().map(resolve).collect(),
        }
    }

    /// A reading as an attribute vector: `defaults`, overwritten by what the reading says.
    pub(crate) fn encode(
        &self,
        schema: &Schema,
        reading: &Reading,
        defaults: &[(Field, Value)],
    ) -> Attributes {
        let mut attributes = schema.empty();
        defaults
            .iter()
            .for_each(|(field, value)| field.set(&mut attributes, *value));
        for (feature, (field, values)) in FEATURES.iter().zip(&self.features) {
            match (feature.bits)(&reading.features) {
                0 => {}
                bits => field.set(&mut attributes, union(values, bits)),
            }
        }
        for (name, value) in &reading.attributes {
            if let Some(field) = schema.field(name) {
                field.set(&mut attributes, schema.value(field, value.split('|')));
            }
        }
        attributes
    }

    /// A set of cases as a value of the attribute `C`.
    pub(crate) fn case(&self, case: Case) -> Value {
        union(&self.features[0].1, case.bits())
    }

    /// An attribute vector's features as UD spells them.
    pub(crate) fn spell(&self, attributes: &[u64]) -> String {
        spell(self.features.iter().map(|(field, values)| {
            let value = field.get(attributes);
            (0..)
                .zip(values)
                .filter(|(_, own)| value & **own != UNSET)
                .fold(0, |bits, (bit, _)| bits | 1 << bit)
        }))
    }
}

fn union(values: &[Value], bits: u8) -> Value {
    (0..)
        .zip(values)
        .filter(|(bit, _)| bits >> bit & 1 == 1)
        .fold(UNSET, |all, (_, value)| all | value)
}

/// A reading's features as UD spells them.
pub(crate) fn spell_reading(reading: &Reading) -> String {
    spell(
        FEATURES
            .iter()
            .map(|feature| (feature.bits)(&reading.features)),
    )
}

/// Leaves out a feature that could have any of its values.
fn spell(bits: impl Iterator<Item = u8>) -> String {
    let mut text = String::with_capacity(40);
    for (feature, bits) in FEATURES.iter().zip(bits) {
        let Some((name, values)) = feature.ud else {
            continue;
        };
        if bits == 0 || bits.count_ones() as usize == values.len() {
            continue;
        }
        let present = values
            .iter()
            .enumerate()
            .filter(|(bit, _)| bits >> bit & 1 == 1);
        let mut present: smallvec::SmallVec<[&str; 5]> = present.map(|(_, &value)| value).collect();
        present.sort_unstable();
        present.dedup();
        text.extend([if text.is_empty() { "" } else { "|" }, name]);
        for (index, value) in present.into_iter().enumerate() {
            text.extend([if index == 0 { "=" } else { "," }, value]);
        }
    }
    text
}

/// What a message calls an attribute.
pub(crate) fn feature_name(attribute: &'static str) -> &'static str {
    match attribute {
        "C" => "case",
        "Num" => "number",
        "Gen" => "gender",
        "P" => "person",
        "Decl" => "declension",
        other => other,
    }
}
