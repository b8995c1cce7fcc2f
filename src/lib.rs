//! Annotates German lexicon entries with class, head and inflecting words.
#![deny(missing_docs)]
#![allow(dead_code, unused_imports)]

mod annotate;
mod chart;
mod check;
#[doc(hidden)]
pub mod cli;
mod eval;
mod explain;
mod export;
mod extract;
mod induce;
mod inflect;
mod lexicon;
mod morphology;
mod phrase;
mod review;
mod rules;
mod table;
mod treebank;
mod words;

pub use annotate::{
    Annotation, Annotator, Class, Complement, Error, Grammar, GrammarBuilder, Node, Status, Token,
};
