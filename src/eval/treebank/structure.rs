//! What is compared of two trees: their brackets and the field of each word.

use std::collections::BTreeMap;

use crate::annotate::Node;
use crate::induce::{Profile, Shape};
use crate::treebank::field_labels::{FieldName, NO_FIELD, field, field_of_loose_word};

/// A category with the words below it, which need not be adjacent.
pub(super) type CategorySpan = (String, Vec<usize>);

/// Words are numbered from 0 without punctuation.
#[derive(Debug, Default)]
pub(super) struct Structure {
    pub brackets: Vec<CategorySpan>,
    pub fields: BTreeMap<usize, FieldName>,
}

/// A gold tree or one of ours.
pub(super) trait ScoredNode: Sized {
    fn label(&self) -> &str;
    fn position(&self) -> Option<usize>;
    fn parts(&self) -> &[Self];
}

impl ScoredNode for Node {
    fn label(&self) -> &str {
        self.label()
    }

    fn position(&self) -> Option<usize> {
        self.token()
    }

    fn parts(&self) -> &[Node] {
        self.children()
    }
}

impl ScoredNode for Shape<'_> {
    fn label(&self) -> &str {
        self.label
    }

    fn position(&self) -> Option<usize> {
        self.children.is_empty().then_some(self.first)
    }

    fn parts(&self) -> &[Self] {
        &self.children
    }
}

/// Reads the structure off trees.
pub(super) struct StructureReader<'a> {
    /// For each position in the tree, the number of its word; punctuation has none.
    pub words: &'a [Option<usize>],
    /// Turns a treebank's labels into our categories.
    pub profile: Option<&'a Profile>,
}

impl StructureReader<'_> {
    pub(super) fn read(&self, roots: &[impl ScoredNode]) -> Structure {
        let mut structure = Structure::default();
        for root in roots {
            self.visit(root, "", NO_FIELD, &mut structure);
        }
        structure
    }

    /// Gives the words below `node`.
    fn visit(
        &self,
        node: &impl ScoredNode,
        parent: &str,
        outer: FieldName,
        structure: &mut Structure,
    ) -> Vec<usize> {
        let label = node.label();
        let category = self.profile.and_then(|profile| profile.category(label));
        let category = category.unwrap_or(label);
        let own = match node.position() {
            Some(_) => field_of_loose_word(label, parent),
            None => field(category),
        };
        let innermost = own.unwrap_or(outer);
        let mut words = Vec::from_iter(node.position().and_then(|at| self.words[at]));
        let own_word = words.iter().map(|&word| (word, innermost));
        structure.fields.extend(own_word);
        for part in node.parts() {
            words.extend(self.visit(part, category, innermost, structure));
        }
        if node.position().is_none() && !words.is_empty() {
            words.sort_unstable();
            let bracket = (category.to_owned(), words.clone());
            structure.brackets.push(bracket);
        }
        words
    }
}
