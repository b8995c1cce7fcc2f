//! Derivations in CCGbank's AUTO format.

use std::collections::BTreeSet;
use std::fmt::Display;

use super::category::{Category, Direction};
use crate::extract::lexicon::Use;

/// The rules beyond application that the statistics mention.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum CcgRule {
    Topicalisation,
    Raising,
    GapComposition,
    Inheritance,
    Coordination,
    UnlikeConjunct,
    Cluster,
    TypeChange,
}

impl CcgRule {
    pub(super) fn name(self) -> &'static str {
        match self {
            CcgRule::Topicalisation => "a topicalised argument",
            CcgRule::Raising => "type-raising",
            CcgRule::GapComposition => "a gap passed on by composition",
            CcgRule::Inheritance => "a gap inherited by a lexical category",
            CcgRule::Coordination => "coordination",
            CcgRule::UnlikeConjunct => "a conjunct turned into a modifier",
            CcgRule::Cluster => "argument clusters",
            CcgRule::TypeChange => "a phrase changed into a modifier",
        }
    }
}

#[derive(Default)]
pub(super) struct CcgDerivation {
    pub text: String,
    pub leaves: Vec<Use>,
    pub rules: BTreeSet<CcgRule>,
    /// `FROM TO` for each use of a type-changing rule.
    pub type_changes: Vec<String>,
}

impl CcgDerivation {
    pub(super) fn leaf(category: &Category, tag: &str, word: &str) -> CcgDerivation {
        let (tag, word) = (escape(tag), escape(word));
        CcgDerivation {
            text: format!("(<L {category} {tag} {tag} {word} {category}>)"),
            leaves: vec![Use {
                template: category.to_string(),
                words: vec![word],
            }],
            ..CcgDerivation::default()
        }
    }

    pub(super) fn unary(mut self, result: &Category) -> CcgDerivation {
        self.text = format!("(<T {result} 0 1> {} )", self.text);
        self
    }

    /// Adds a dependent on the side that the slash points to.
    pub(super) fn join(
        mut self,
        side: Direction,
        dependent: CcgDerivation,
        result: impl Display,
    ) -> CcgDerivation {
        self.text = match side {
            Direction::Forward => format!("(<T {result} 0 2> {} {} )", self.text, dependent.text),
            Direction::Backward => format!("(<T {result} 1 2> {} {} )", dependent.text, self.text),
        };
        self.leaves.extend(dependent.leaves);
        self.rules.extend(dependent.rules);
        self.type_changes.extend(dependent.type_changes);
        self
    }

    pub(super) fn using(mut self, rule: CcgRule) -> CcgDerivation {
        self.rules.insert(rule);
        self
    }
}

pub(crate) fn escape(text: &str) -> String {
    let names = [
        ("(", "-LRB-"),
        (")", "-RRB-"),
        ("<", "-LAB-"),
        (">", "-RAB-"),
    ];
    names.iter().fold(text.to_owned(), |text, (bracket, name)| {
        text.replace(bracket, name)
    })
}
