//! What extraction must know about an annotation scheme.

use std::collections::BTreeMap;

use serde::Deserialize;

use super::pattern::{Patterns, Rule};
use super::tree::Case;

const TIGER: &str = include_str!("../../../rules/de/extraction/tiger.yaml");
const TUEBA: &str = include_str!("../../../rules/de/extraction/tueba.yaml");

/// The content of a YAML file of tables. docs/extraction.md explains the keys.
#[derive(Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Tables {
    pub(super) whole_labels: bool,
    pub(super) empty: Patterns,
    pub(super) dissolve: Patterns,
    pub(super) rename: BTreeMap<String, String>,
    pub(super) insert: Vec<Insertion>,
    pub(super) heads: Vec<Rule>,
    pub(super) arguments: Vec<Rule>,
    pub(super) anchors: Vec<Rule>,
    pub(super) conjuncts: Vec<Rule>,
    pub(super) coordinators: Vec<Rule>,
    pub(super) projections: BTreeMap<String, Patterns>,
    pub(super) cases: BTreeMap<Case, Patterns>,
    pub(super) prepositions: BTreeMap<Case, Patterns>,
    pub classes: Classes,
    pub verbs: Verbs,
}

/// A phrase that the scheme leaves out.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Insertion {
    pub parent: String,
    pub label: String,
    pub function: String,
    pub members: Patterns,
}

/// The nodes that some analysis singles out. An empty class switches that analysis off.
#[derive(Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Classes {
    pub punctuation: Patterns,
    pub separators: Patterns,
    pub verbs: Patterns,
    pub finite: Patterns,
    pub participles: Patterns,
    pub zu_infinitives: Patterns,
    pub infinitive_markers: Patterns,
    pub auxiliaries: Patterns,
    pub pronouns: Patterns,
    pub reflexives: Patterns,
    pub relatives: Patterns,
    pub interrogatives: Patterns,
    pub complementisers: Patterns,
    pub junctors: Patterns,
    pub subjects: Patterns,
    pub objects: Patterns,
    pub clausal_objects: Patterns,
    pub parentheticals: Patterns,
}

/// Lists of word forms.
#[derive(Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Verbs {
    pub raising: Patterns,
    pub passive: Patterns,
}

impl Tables {
    pub(crate) fn parse(yaml: &str) -> Result<Tables, serde_yaml::Error> {
        let tables: Tables = serde_yaml::from_str(yaml)?;
        let inserted = tables.insert.iter().map(|insertion| &insertion.label);
        let mut labels = inserted
            .chain(tables.rename.values())
            .chain(tables.projections.keys());
        let fault = |message| Err(serde::de::Error::custom(message));
        match labels.find(|label| label.is_empty() || label.contains(char::is_whitespace)) {
            Some(label) => fault(format!("the label {label:?} should be one word")),
            None if tables.heads.is_empty() => fault("there are no rules under `heads`".into()),
            None => Ok(tables),
        }
    }

    pub(crate) fn tiger() -> Tables {
        Tables::parse(TIGER).expect("the embedded TIGER tables are valid")
    }

    pub(crate) fn tueba() -> Tables {
        Tables::parse(TUEBA).expect("the embedded TüBa-D/Z tables are valid")
    }
}
