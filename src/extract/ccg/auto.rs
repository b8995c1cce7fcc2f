//! Derivations in CCGbank's AUTO format.

use std::collections::BTreeSet;
use std::fmt::Display;

use super::category::{Category, Slash};
use crate::extract::lexicon::Use;

/// The rules beyond application that the statistics mention.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Rule {
    Topicalisation,
    Raising,
    GapComposition,
    Inheritance,
    Coordination,
    Cluster,
    TypeChange,
}

impl Rule {
    pub(super) fn name(self) -> &'static str {
        match self {
            Rule::Topicalisation => "a topicalised argument",
            Rule::Raising => "type-raising",
            Rule::GapComposition => "a gap passed on by composition",
            Rule::Inheritance => "a gap inherited by a lexical category",
            Rule::Coordination => "coordination",
            Rule::Cluster => "argument clusters",
            Rule::TypeChange => "a phrase changed into a modifier",
        }
    }
}

#[derive(Default)]
pub(super) struct Derivation {
    pub text: String,
    pub leaves: Vec<Use>,
    pub rules: BTreeSet<Rule>,
}

impl Derivation {
    pub(super) fn leaf(category: &Category, tag: &str, word: &str) -> Derivation {
        let (tag, word) = (escape(tag), escape(word));
        Derivation {
            text: format!("(<L {category} {tag} {tag} {word} {category}>)"),
            leaves: vec![Use {
                template: category.to_string(),
                words: vec![word],
            }],
            rules: BTreeSet::new(),
        }
    }

    pub(super) fn unary(mut self, result: &Category) -> Derivation {
        self.text = format!("(<T {result} 0 1> {} )", self.text);
        self
    }

    /// Adds a dependent on the side that the slash points to.
    pub(super) fn join(
        mut self,
        side: Slash,
        dependent: Derivation,
        result: impl Display,
    ) -> Derivation {
        self.text = match side {
            Slash::Forward => format!("(<T {result} 0 2> {} {} )", self.text, dependent.text),
            Slash::Backward => format!("(<T {result} 1 2> {} {} )", dependent.text, self.text),
        };
        self.leaves.extend(dependent.leaves);
        self.rules.extend(dependent.rules);
        self
    }

    pub(super) fn using(mut self, rule: Rule) -> Derivation {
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
