//! From a phrase to its annotation: the library's front door.

mod analysis;
mod annotation;
mod annotator;
mod cache;
mod clash;
mod class;
mod conventions;
mod error;
mod frame;
mod grammar;
mod marks;
mod node;
mod pack;
mod reader;
mod rivals;
mod selection;
#[cfg(test)]
mod tests;
mod token;
mod word;

pub use annotation::Annotation;
pub use annotator::Annotator;
pub use class::{Class, Status};
pub(crate) use conventions::{CLASS, WANTED};
pub use error::Error;
pub use frame::Complement;
pub use grammar::{Grammar, GrammarBuilder};
pub use node::Node;
pub(crate) use reader::Marking;
pub use token::Token;
pub(crate) use {analysis::Analysis, grammar::Model, rivals::NearMiss};
