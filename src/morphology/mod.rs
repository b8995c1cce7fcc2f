//! Word forms in any language: readings, look-up, guessing by suffix, and forms by lemma and
//! features. A pack gives the tags, the features and the words.

mod capitals;
mod compile;
mod dictionary;
mod encoder;
mod features;
mod forms;
mod inventory;
mod lookup;
mod merge;
mod reading;
mod store;
mod tags;
mod word_columns;
mod word_list;
mod word_table;

pub(crate) use capitals::{Position, capitalise, decapitalise, is_all_caps, is_capitalised};
pub(crate) use compile::compile_table;
pub(crate) use dictionary::{Dictionary, DictionaryWriter, ParadigmWriter, WordLists, WriteError};
pub(crate) use encoder::FeatureEncoder;
pub(crate) use features::{Feature, FeatureSet, FeatureValue, Features};
pub(crate) use forms::{Form, Generated, NoForm};
pub(crate) use inventory::{Ending, Inventory};
pub(crate) use lookup::{Morphology, PlainWords, WordFormation};
pub(crate) use merge::{merge, shift};
pub(crate) use reading::{Origin, Reading, tag_weights};
pub(crate) use store::WordStore;
pub(crate) use tags::{Tag, TagInfo, TagSet, Upos};
pub(crate) use word_list::WordList;
pub(crate) use word_table::{WordTable, WordsError};
