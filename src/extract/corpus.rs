//! The trees to extract from, with the tables that fit them.

use std::collections::BTreeMap;

use super::fit::{MISFIT, TableFit};
use super::marked::{self, Analyses, MarkedTree, Tables};
use super::obstacle::Obstacle;
use super::report::{Extraction, share};
use crate::treebank::{self, Proposition, Scheme};

/// How the tags of the Penn Treebank's commonest words begin.
const PENN_TAGS: [&str; 17] = [
    "NN", "VB", "JJ", "RB", "PRP", "DT", "IN", "CC", "CD", "TO", "MD", "UH", "WP", "POS", "-NONE-",
    ",", ".",
];

/// No German text of some length does without these.
const COMMON_GERMAN: [&str; 12] = [
    "der", "die", "das", "den", "dem", "ein", "eine", "und", "ist", "nicht", "zu", "ich",
];

pub(crate) struct Corpus {
    trees: Vec<treebank::Tree>,
    pub(super) tables: Tables,
    /// Those of each tree, if there is a PropBank.
    pub(super) propositions: Option<Vec<Vec<Proposition>>>,
}

/// Why none of the embedded tables will do.
#[derive(Debug, thiserror::Error)]
pub(crate) enum UnknownScheme {
    #[error(
        "the trees follow none of TIGER, TüBa-D/Z, Penn and the ERG; give head rules with --tables"
    )]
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
        Ok(Corpus {
            trees,
            tables,
            propositions: None,
        })
    }

    /// Takes the propositions of each tree. Only the English analyses can use them.
    pub(crate) fn with_propositions(self, propositions: Vec<Vec<Proposition>>) -> Option<Corpus> {
        let propositions = Some(propositions);
        self.is_english().then_some(Corpus {
            propositions,
            ..self
        })
    }

    pub(super) fn is_english(&self) -> bool {
        self.tables.analyses == Analyses::English
    }

    /// Marks and converts every tree, and records those that fail.
    pub(super) fn convert<T>(
        &self,
        out: &mut Extraction,
        convert: impl Fn(MarkedTree) -> Result<T, Obstacle>,
    ) -> Vec<Converted<T>> {
        let (mut converted, mut failed) = (Vec::new(), String::new());
        let (mut reasons, mut fit) = (BTreeMap::<Obstacle, usize>::new(), TableFit::default());
        for (at, tree) in self.trees.iter().enumerate() {
            let (number, id) = (at + 1, tree.id.replace(char::is_whitespace, "_"));
            let propositions = self.propositions.as_ref().map_or(&[][..], |all| &all[at]);
            let mut marked = marked::mark(tree, propositions, &self.tables);
            if let Ok(tree) = &mut marked {
                fit.add(std::mem::take(&mut tree.events));
            }
            match marked.and_then(&convert) {
                Ok(value) => converted.push(Converted { number, id, value }),
                Err(failure) => {
                    failed += &format!("{number} {id} {failure}\n");
                    *reasons.entry(failure).or_default() += 1;
                }
            }
        }
        let markup = reasons.remove(&Obstacle::OnlyOmitted);
        if let Some(count) = markup {
            out.figure("trees of markup, which are no sentences", count);
        }
        let sentences = self.trees.len() - markup.unwrap_or(0);
        (out.converted, out.failed) = (converted.len(), sentences - converted.len());
        out.figure("trees converted", share(converted.len(), sentences));
        for (failure, count) in reasons {
            out.figure(format!("failed, {failure}"), count);
        }
        out.file("failures.txt", failed);
        fit.report(out);
        self.warn_of_other_language(out);
        converted
    }

    fn warn_of_other_language(&self, out: &mut Extraction) {
        // Dependency trees of any language arrive here as German fields.
        let has_fields = self
            .trees
            .iter()
            .any(|tree| Scheme::of(tree) == Scheme::Tueba);
        if has_fields && !self.is_english() && lacks_german_words(&self.trees) {
            out.warnings.push(format!(
                "{MISFIT}: the words are not German, but get the German analyses; \
                 English needs Penn trees or DELPH-IN derivations"
            ));
        }
        if !self.is_english() && is_penn(&self.trees) && !is_erg(&self.trees) {
            out.warnings.push(format!(
                "{MISFIT}: these are Penn trees, but without `analyses: english` they get the German \
                 analyses and lose their traces; leave out --tables for the embedded ones"
            ));
        }
    }
}

/// Of a hundred words or more, not even one in fifty is a common German one.
fn lacks_german_words(trees: &[treebank::Tree]) -> bool {
    let words = || {
        trees
            .iter()
            .flat_map(|tree| &tree.nodes)
            .filter_map(|node| node.word.as_ref())
    };
    let german = words().filter(|word| COMMON_GERMAN.contains(&word.form.as_str()));
    words().count() >= 100 && 50 * german.count() < words().count()
}

/// The names of the ERG's rules end in `_c`.
fn is_erg(trees: &[treebank::Tree]) -> bool {
    let has_rule = |tree: &&treebank::Tree| tree.nodes.iter().any(|it| it.label.ends_with("_c"));
    2 * trees.iter().filter(has_rule).count() > trees.len()
}

fn is_penn(trees: &[treebank::Tree]) -> bool {
    // STTS has NN too.
    let words = || {
        trees
            .iter()
            .flat_map(|tree| &tree.nodes[..tree.word_count()])
            .filter(|it| it.label != "NN")
    };
    let is_penn =
        |word: &&treebank::TreeNode| PENN_TAGS.iter().any(|it| word.label.starts_with(it));
    2 * words().filter(is_penn).count() > words().count()
}

fn embedded_tables(trees: &[treebank::Tree]) -> Result<Tables, UnknownScheme> {
    if is_erg(trees) {
        return Ok(Tables::erg());
    } else if is_penn(trees) {
        return Ok(Tables::penn());
    }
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
