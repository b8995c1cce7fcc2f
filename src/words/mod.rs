//! The bridge between the dictionary and a grammar: which symbol, attributes and weight each
//! reading of a word has.

mod directives;
mod features;
mod model;
mod setting;

pub(crate) use directives::WordDirectives;
pub(crate) use features::{Encoder, MARKERS, declared_attributes, feature_name, spell_reading};
pub(crate) use model::{Variant, WordModel, tag_weights};
pub(crate) use setting::Setting;
