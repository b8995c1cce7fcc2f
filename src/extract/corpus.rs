//! The trees to extract from, with the tables that fit them.

use std::collections::BTreeMap;

use super::marked::{self, MarkedTree, Tables};
use super::obstacle::Obstacle;
use super::report::{Extraction, share};
use crate::treebank::{self, Scheme};

pub(crate) struct Corpus {
    trees: Vec<treebank::Tree>,
    pub(super) tables: Tables,
}

/// Why none of the embedded tables will do.
#[derive(Debug, thiserror::Error)]
pub(crate) enum UnknownScheme {
    #[error("the trees follow neither TIGER nor TüBa-D/Z; give head rules with --tables")]
    Neither,
    #[error("the trees mix TIGER with TüBa-D/Z or UD; extract from each scheme separately")]
    Mixed,
}

/// What a formalism has made of one tree.
pub(super) struct Converted<T> {
    /// The tree's place among those read, from 1. Ids repeat across files.
    pub number: usize,
    pub id: String,
    pub value: T,
}

impl Corpus {
    /// Without `tables`, the trees' labels choose between the embedded ones.
    pub(crate) fn new(
        trees: Vec<treebank::Tree>,
        tables: Option<Tables>,
    ) -> Result<Corpus, UnknownScheme> {
        let tables = tables.map_or_else(|| embedded_tables(&trees), Ok)?;
        Ok(Corpus { trees, tables })
    }

    /// Marks and converts every tree, and records those that fail.
    pub(super) fn convert<T>(
        &self,
        out: &mut Extraction,
        convert: impl Fn(MarkedTree) -> Result<T, Obstacle>,
    ) -> Vec<Converted<T>> {
        let (mut converted, mut failed) = (Vec::new(), String::new());
        let mut reasons = BTreeMap::<Obstacle, usize>::new();
        for (number, tree) in (1..).zip(&self.trees) {
            let id = tree.id.replace(char::is_whitespace, "_");
            match marked::mark(tree, &self.tables).and_then(&convert) {
                Ok(value) => converted.push(Converted { number, id, value }),
                Err(failure) => {
                    failed += &format!("{number} {id} {failure}\n");
                    *reasons.entry(failure).or_default() += 1;
                }
            }
        }
        out.converted = converted.len();
        out.figure("trees converted", share(converted.len(), self.trees.len()));
        for (failure, count) in reasons {
            out.figure(format!("failed, {failure}"), count);
        }
        out.file("failures.txt", failed);
        converted
    }
}

fn embedded_tables(trees: &[treebank::Tree]) -> Result<Tables, UnknownScheme> {
    // Bare words fit any scheme.
    let has_phrases = |tree: &&treebank::Tree| tree.nodes.len() > tree.word_count();
    let schemes: Vec<Scheme> = trees.iter().filter(has_phrases).map(Scheme::of).collect();
    let count = |scheme| schemes.iter().filter(|&&other| other == scheme).count();
    match (count(Scheme::Tiger), count(Scheme::Tueba)) {
        (tiger, tueba) if 2 * (tiger + tueba) < schemes.len() => Err(UnknownScheme::Neither),
        // A few trees that look like the other scheme are stray labels.
        (tiger, tueba) if tueba * 100 <= tiger => Ok(Tables::tiger()),
        (tiger, tueba) if tiger * 100 <= tueba => Ok(Tables::tueba()),
        _ => Err(UnknownScheme::Mixed),
    }
}
