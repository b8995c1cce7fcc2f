//! Tells annotation schemes apart. Any of them can come in several file formats.

use super::tree::{Tree, TreeNode};
use crate::treebank::stts::Stts;

/// The guidelines that a tree follows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Scheme {
    /// TüBa-D/Z: topological fields.
    Tueba,
    /// TIGER and NEGRA: flat phrases, functions and crossing branches.
    Tiger,
    /// Universal Dependencies: words hang from words.
    Dependencies,
    /// Any other constituents, such as the Penn Treebank's.
    Other,
}

const TUEBA_CATEGORIES: &[&str] = &[
    "NX", "PX", "ADJX", "ADVX", "VXFIN", "VXINF", "FX", "SIMPX", "R-SIMPX", "P-SIMPX", "DM", "VF",
    "LK", "MF", "VC", "NF",
];

const TIGER_CATEGORIES: &[&str] = &[
    "S", "VP", "VZ", "NP", "PP", "AP", "AVP", "AA", "PN", "MPN", "NM", "MTA", "CH", "ISU", "DL",
    "QL", "CS", "CVP", "CVZ", "CNP", "CPP", "CAP", "CAVP", "CAC", "CCP", "CO",
];

impl Scheme {
    /// Judges by the tree's labels. Bare STTS-tagged words count as TüBa-D/Z.
    pub(crate) fn of(tree: &Tree) -> Scheme {
        let (words, inner) = tree.nodes.split_at(tree.word_count());
        let among = |labels: &[&str], node| labels.contains(&category(node));
        let is_stts = |word: &&TreeNode| Stts::parse(&word.label).is_some();
        // Real files have a few stray tags, and the Penn tag set shares NN with STTS.
        let mostly_stts = 2 * words.iter().filter(is_stts).count() >= words.len();
        if inner.iter().any(|node| among(TUEBA_CATEGORIES, node)) {
            Scheme::Tueba
        } else if inner.is_empty() && words.iter().all(|word| word.label.contains('/')) {
            Scheme::Dependencies
        } else if inner.is_empty() && mostly_stts {
            Scheme::Tueba
        } else if mostly_stts && inner.iter().all(|node| among(TIGER_CATEGORIES, node)) {
            Scheme::Tiger
        } else {
            Scheme::Other
        }
    }
}

/// A constituent's label without its named-entity class: `NX` for `NX=PER`.
pub(super) fn category(node: &TreeNode) -> &str {
    match node.label.split_once('=') {
        Some((category, _)) if !category.is_empty() => category,
        _ => &node.label,
    }
}
