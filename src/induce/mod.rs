//! The rule generator: from phrase trees to rule text.

mod built;
mod count;
mod frames;
mod growth;
mod pattern;
mod profile;
mod punctuation;
mod rule;
mod shape;
mod tally;
mod templates;
mod text;
mod word_counts;

use rayon::prelude::*;

use crate::morphology::Morphology;
use crate::treebank::Tree;
use count::RuleCounter;
pub(crate) use profile::Profile;
pub(crate) use shape::{Shape, shape};
use tally::RuleTally;
pub(crate) use text::Induced;
use word_counts::WordCounts;

/// The probability below which a rule is dropped, as in the paper.
pub(crate) const DEFAULT_CUTOFF: f64 = 0.0015;

/// Induces a grammar. The result does not depend on the number of threads.
pub(crate) fn induce(
    trees: &[Tree],
    profile: &Profile,
    morphology: &Morphology,
    cutoff: f64,
) -> Induced {
    let vocabulary = WordCounts::collect(trees, morphology, &profile.pack);
    let tallies = trees
        .par_iter()
        .fold(RuleTally::default, |mut tally, tree| {
            for root in shape(tree, profile) {
                RuleCounter {
                    profile,
                    vocabulary: &vocabulary,
                    tree,
                    tally: &mut tally,
                }
                .count(&root);
            }
            tally
        });
    let tally = tallies.reduce(RuleTally::default, RuleTally::merge);
    text::write(profile, &tally, &vocabulary, trees.len(), cutoff)
}
