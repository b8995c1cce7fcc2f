//! German word forms: look-up, guessing, generation and dictionary building.

mod build;
mod conjugation;
mod dictionary;
mod endings;
mod entry;
mod features;
mod generate;
mod guess;
mod listed;
mod lookup;
mod merge;
mod numerals;
mod possible;
mod reading;
mod shape;
mod spelling;
mod tag;
#[cfg(test)]
mod tests;
mod word_table;

pub(crate) use build::{Sources, build_dictionary};
pub(crate) use features::{
    Case, Declension, Degree, Features, Gender, Mood, Number, Person, Tense,
};
pub(crate) use generate::{Form, Generated, NoForm, VerbCell};
pub(crate) use reading::{Origin, Position, Reading};
pub(crate) use spelling::{capitalise, decapitalise, is_all_caps, is_capitalised};
pub(crate) use tag::Tag;
pub(crate) use word_table::WordsError;

use dictionary::Dictionary;
use word_table::WordTable;

static DICTIONARY: &[u8] = include_bytes!("../../rules/de/dictionary.bin");
const CLOSED_CLASS: &str = include_str!("../../rules/de/closed-class.tsv");
const AFFIXES: &str = include_str!("../../rules/de/affixes.tsv");

/// The German dictionary, with any words that the user has added.
pub(crate) struct Morphology {
    dictionary: Dictionary<'static>,
    closed_class: WordTable,
    affixes: WordTable,
    user: WordTable,
}

impl Morphology {
    pub(crate) fn embedded() -> Morphology {
        let table = |name, text| {
            let mut table = WordTable::default();
            table
                .add(name, text)
                .expect("the embedded tables are well-formed");
            table
        };
        Morphology {
            dictionary: Dictionary::open(DICTIONARY).expect("the embedded dictionary is whole"),
            closed_class: table("closed-class.tsv", CLOSED_CLASS),
            affixes: table("affixes.tsv", AFFIXES),
            user: WordTable::default(),
        }
    }

    /// Adds the word forms of a `--words` file; after an error, none of them.
    pub(crate) fn add_words(&mut self, file_name: &str, text: &str) -> Result<(), WordsError> {
        self.user.add(file_name, text)
    }
}
