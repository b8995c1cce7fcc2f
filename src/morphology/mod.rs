//! German word forms: look-up, guessing, generation and dictionary building.

mod features;
mod reading;
mod tag;

pub(crate) use features::{
    Case, Declension, Degree, Features, Gender, Mood, Number, Person, Tense,
};
pub(crate) use reading::{Origin, Position, Reading};
pub(crate) use tag::Tag;

/// The German dictionary, with any words that the user has added.
pub(crate) struct Morphology;

impl Morphology {
    pub(crate) fn embedded() -> Morphology {
        Morphology
    }

    /// Adds the word forms of a `--words` file.
    pub(crate) fn add_words(&mut self, _file_name: &str, _text: &str) -> Result<(), std::fmt::Error> {
        Err(std::fmt::Error)
    }

    /// The readings of a token; never empty.
    pub(crate) fn lookup(&self, word: &str, _position: Position) -> Vec<Reading> {
        vec![Reading {
            tag: Tag::Xy,
            lemma: word.to_owned(),
            features: Features::default(),
            attributes: Vec::new(),
            weight: 0.0,
            origin: Origin::Guessed,
        }]
    }
}
