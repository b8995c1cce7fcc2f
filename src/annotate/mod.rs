//! From a phrase to its annotation: the library's front door.

mod analysis;
mod annotation;
mod annotator;
mod cache;
mod cases;
mod cited;
mod clash;
mod class;
mod compiled;
mod conventions;
mod error;
mod frame;
mod governors;
mod grammar;
mod inflecting;
mod lexical;
mod links;
mod node;

mod pairing;
mod pairing_rules;
mod read_off;
mod reviewed;
mod rivals;
mod selection;
mod slots;
mod suggestion;
#[cfg(test)]
mod tests;
mod token;
mod vocabulary;
mod word;

pub use annotation::Annotation;
pub use annotator::Annotator;
pub(crate) use annotator::split_entry;
pub use class::{Class, Status};
pub(crate) use conventions::{CLASS, WANTED};
pub use error::{Error, ErrorKind};
pub use frame::Complement;
pub use grammar::Grammar;
pub use node::Node;
pub(crate) use pairing::{PairedSide, Pairing, pair};
pub(crate) use read_off::{CORRECTED, Marking};
pub(crate) use reviewed::{CONFIRMED, CORRECTED_CLASS, Review};
pub use token::Token;
pub(crate) use {
    analysis::Analysis,
    compiled::CompiledGrammar,
    links::{Link, links},
    rivals::NearMiss,
};
