//! Lexicalised grammars from treebanks: LTAG, PLTAG, LTIG, LTAG-spinal and CCG.
//!
//! [`marked`] prepares each tree, a folder for each formalism turns the trees into files, and
//! [`check`] replays those files without the help of any other module.

mod ccg;
mod check;
mod corpus;
mod entries;
mod fit;
mod lexicon;
mod ltig;
mod marked;
mod obstacle;
mod pltag;
mod report;
mod spinal;
mod tag;
#[cfg(test)]
mod tests;

pub(crate) use check::check;
pub(crate) use corpus::Corpus;
pub(crate) use entries::{CcgEntries, LtagEntries};
pub(crate) use lexicon::FOLDS;
pub(crate) use ltig::TaggedParser;
pub(crate) use marked::Tables;
pub(crate) use report::Extraction;

/// A kind of grammar.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub(crate) enum Formalism {
    /// Tree-adjoining grammar with sister-adjunction
    Ltag,
    /// The same with prediction trees and word-by-word derivations
    Pltag,
    /// Stochastic tree insertion grammar
    Ltig,
    /// LTAG-spinal
    Spinal,
    /// Combinatory categorial grammar
    Ccg,
}

impl Formalism {
    /// What the names of its files begin with.
    pub(crate) fn name(self) -> &'static str {
        ["ltag", "pltag", "ltig", "spinal", "ccg"][self as usize]
    }
}

/// `folds` is the number of tenths to parse, and concerns LTIG, the one formalism with a parser.
pub(crate) fn extract(corpus: &Corpus, formalism: Formalism, folds: usize) -> Extraction {
    let mut extraction = Extraction::default();
    match formalism {
        Formalism::Ltag => tag::extract(corpus, &mut extraction),
        Formalism::Pltag => pltag::extract(corpus, &mut extraction),
        Formalism::Ltig => ltig::extract(corpus, folds, &mut extraction),
        Formalism::Spinal => spinal::extract(corpus, &mut extraction),
        Formalism::Ccg => ccg::extract(corpus, &mut extraction),
    }
    extraction
}
