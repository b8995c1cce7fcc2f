//! The rule language: from rule text to a syntax tree to compiled rules.

pub(crate) mod ast;
mod attributes;
mod code;
mod compile;
pub(crate) mod diagnostic;
mod domains;
mod lower;
mod names;
mod overrides;
mod parsed_file;
mod program;
pub(crate) mod recipe;
mod rule;
mod score;
mod setting;
mod suggest;
pub(crate) mod syntax;

pub(crate) use attributes::{ANY, Attributes, Field, Schema, UNSET, Value, copy_into};
pub(crate) use compile::{Declaration, RuleSet};
pub(crate) use diagnostic::{Diagnostic, Source};
pub(crate) use domains::Operands;
pub(crate) use names::{Labels, Symbol, Symbols, label};
pub(crate) use overrides::Override;
pub(crate) use parsed_file::ParsedFile;
pub(crate) use program::{Failure, Op, Site, compare};
pub(crate) use rule::{PrefixTest, Rule};
pub(crate) use score::Score;
pub(crate) use setting::Setting;
pub(crate) use suggest::did_you_mean;
pub(crate) use syntax::{MAX_RULE_LENGTH, as_argument};
