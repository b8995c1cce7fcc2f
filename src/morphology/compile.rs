//! From a word table to a dictionary, which opens at once however many words it has.

use super::dictionary::{DictionaryWriter, WordLists, WriteError};
use super::features::FeatureSet;
use super::reading::Reading;
use super::word_table::WordTable;

pub(crate) fn compile_table(table: &WordTable, layout: &FeatureSet) -> Result<Vec<u8>, WriteError> {
    let (mut analysed, mut generated) = (WordLists::new(), WordLists::new());
    for lemma in table.lemmas() {
        analysed.insert(lemma.into(), table.forms(lemma).to_vec());
        generated.insert(lemma.into(), in_order_of_rows(table.forms(lemma)));
    }
    DictionaryWriter::write(&analysed, generated, layout)
}

/// A weight compares the readings of one form, so it says nothing about which form to make. The
/// first row with some tag and features wins, and later ones are its rivals.
fn in_order_of_rows(forms: &[Reading]) -> Vec<Reading> {
    let mut ranked: Vec<Reading> = Vec::new();
    for form in forms {
        let is_rival = ranked
            .iter()
            .any(|earlier| (earlier.tag, earlier.features) == (form.tag, form.features));
        ranked.push(Reading {
            weight: 0.0,
            paradigm: is_rival.into(),
            ..form.clone()
        });
    }
    ranked
}
