//! What extraction must know about an annotation scheme.

use std::collections::BTreeMap;

use serde::Deserialize;

use super::pattern::{ChildRule, NodePatterns};
use super::tree::Case;

const TIGER: &str = include_str!("../../../rules/de/extraction/tiger.yaml");
const TUEBA: &str = include_str!("../../../rules/de/extraction/tueba.yaml");

/// The content of a YAML file of tables. docs/extraction.md explains the keys.
#[derive(Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Tables {
    pub(super) whole_labels: bool,
    pub(super) empty: NodePatterns,
    pub(super) dissolve: NodePatterns,
    pub(super) rename: BTreeMap<String, String>,
    pub(super) insert: Vec<Insertion>,
    pub(super) heads: Vec<ChildRule>,
    pub(super) arguments: Vec<ChildRule>,
    pub(super) anchors: Vec<ChildRule>,
    pub(super) conjuncts: Vec<ChildRule>,
    pub(super) coordinators: Vec<ChildRule>,
    pub(super) projections: BTreeMap<String, NodePatterns>,
    pub(super) cases: BTreeMap<Case, NodePatterns>,
    pub(super) prepositions: BTreeMap<Case, NodePatterns>,
    pub classes: NodeClasses,
    pub verbs: Verbs,
}

/// A phrase that the scheme leaves out.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Insertion {
    pub parent: String,
    pub label: String,
    pub function: String,
    pub members: NodePatterns,
}

/// The nodes that some analysis singles out. An empty class switches that analysis off.
#[derive(Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields, expecting = "struct Classes")]
pub(crate) struct NodeClasses {
    pub punctuation: NodePatterns,
    pub separators: NodePatterns,
    pub verbs: NodePatterns,
    pub finite: NodePatterns,
    pub participles: NodePatterns,
    pub zu_infinitives: NodePatterns,
    pub infinitive_markers: NodePatterns,
    pub auxiliaries: NodePatterns,
    pub pronouns: NodePatterns,
    pub reflexives: NodePatterns,
    pub relatives: NodePatterns,
    pub interrogatives: NodePatterns,
    pub complementisers: NodePatterns,
    pub junctors: NodePatterns,
    pub subjects: NodePatterns,
    pub objects: NodePatterns,
    pub clausal_objects: NodePatterns,
    pub parentheticals: NodePatterns,
}

/// Lists of word forms.
#[derive(Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Verbs {
    pub raising: NodePatterns,
    pub passive: NodePatterns,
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
