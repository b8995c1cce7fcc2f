//! What extraction must know about an annotation scheme.

use std::collections::BTreeMap;

use serde::Deserialize;

use super::pattern::{ChildRule, NodePatterns};
use super::tree::Case;

const TIGER: &str = include_str!("../../../rules/de/extraction/tiger.yaml");
const TUEBA: &str = include_str!("../../../rules/de/extraction/tueba.yaml");
const PENN: &str = include_str!("../../../rules/en/extraction/penn.yaml");
const ERG: &str = include_str!("../../../rules/en/extraction/erg.yaml");

/// Whose word order and treebank the analyses assume.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Analyses {
    #[default]
    German,
    English,
}

/// The content of a YAML file of tables. docs/extraction.md explains the keys.
#[derive(Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Tables {
    pub analyses: Analyses,
    pub(super) whole_labels: bool,
    pub(super) empty_elements: NodePatterns,
    pub(super) omit: NodePatterns,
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
    pub atoms: BTreeMap<String, NodePatterns>,
    pub classes: NodeClasses,
    pub verbs: Verbs,
    pub complementisers: Complementisers,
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
    pub brackets: NodePatterns,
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
    pub perfect: NodePatterns,
}

/// The words that give an English clause its feature in CCG.
#[derive(Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Complementisers {
    pub declarative: NodePatterns,
    pub interrogative: NodePatterns,
    pub infinitival: NodePatterns,
}

impl Tables {
    pub(crate) fn parse(yaml: &str) -> Result<Tables, serde_yaml::Error> {
        let tables: Tables = serde_yaml::from_str(yaml)?;
        let inserted = tables.insert.iter().map(|insertion| &insertion.label);
        let mut labels = inserted
            .chain(tables.rename.values())
            .chain(tables.projections.keys())
            .chain(tables.atoms.keys());
        let fault = |message| Err(serde::de::Error::custom(message));
        match labels.find(|label| label.is_empty() || label.contains(char::is_whitespace)) {
            Some(label) => fault(format!("the label {label:?} should be one word")),
            None if tables.analyses != Analyses::English && !tables.empty_elements.is_empty() => {
                fault("`empty_elements` needs `analyses: english`".into())
            }
            None if tables.heads.is_empty() => fault("there are no rules under `heads`".into()),
            None => Ok(tables),
        }
    }

    pub(crate) fn tiger() -> Tables {
        Tables::parse(TIGER).expect("the embedded TIGER tables are valid")
    }

    pub(crate) fn penn() -> Tables {
        Tables::parse(PENN).expect("the embedded Penn tables are valid")
    }

    pub(crate) fn erg() -> Tables {
        Tables::parse(ERG).expect("the embedded ERG tables are valid")
    }

    pub(crate) fn tueba() -> Tables {
        Tables::parse(TUEBA).expect("the embedded TüBa-D/Z tables are valid")
    }
}
