//! The rule language: from rule text to a syntax tree to compiled rules.

pub(crate) mod ast;
pub(crate) mod diagnostic;
pub(crate) mod syntax;
