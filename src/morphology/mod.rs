//! German word forms: look-up, guessing, generation and dictionary building.

mod features;
mod reading;
mod tag;

pub(crate) use features::{
    Case, Declension, Degree, Features, Gender, Mood, Number, Person, Tense,
};
pub(crate) use reading::{Origin, Position, Reading};
pub(crate) use tag::Tag;
