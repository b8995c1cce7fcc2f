use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::ParadigmWriter;
use crate::lang::Language;
use crate::morphology::{Dictionary, Features, Inventory, Reading, Tag};

type Lexemes = Vec<(String, Vec<String>)>;

fn inventory() -> Inventory {
    Inventory::clone(&Language::default().pack.inventory)
}

/// Each form has a value of its own, so that the readings can be told apart.
fn nth(index: usize, word: &str) -> Reading {
    let value = Features::from_bits_retain(1 << index);
    Reading::new(word, Tag(1)).marked(value).weighted(-0.5)
}

fn written(lexemes: &Lexemes) -> Vec<u8> {
    let mut writer = ParadigmWriter::new(&["b".into(), "łb".into()]);
    for (lemma, forms) in lexemes {
        let forms = forms.iter().enumerate();
        let forms: Vec<_> = forms.map(|(index, form)| nth(index, form)).collect();
        writer.add(lemma, &forms).unwrap();
    }
    writer.finish().unwrap()
}

fn sorted(mut readings: Vec<Reading>) -> Vec<Reading> {
    readings.sort_by_key(|reading| (reading.word.clone(), reading.features));
    readings
}

fn sample() -> Vec<u8> {
    let forms = ["ała", "bałę", "ba"].map(String::from).to_vec();
    written(&vec![("ał".into(), forms)])
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 64, rng_seed: RngSeed::Fixed(1), ..ProptestConfig::default() })]

    // ł and ń begin with the same byte.
    #[test]
    fn a_word_has_just_the_readings_and_forms_that_were_written(
        lexemes in prop::collection::vec(("[błń]{1,3}", prop::collection::vec("[błń]{1,4}", 1..5)), 1..12),
        other in "[błń]{0,4}",
    ) {
        let dictionary = Dictionary::open(written(&lexemes).into(), &inventory()).unwrap();
        let words = lexemes.iter().flat_map(|(lemma, forms)| forms.iter().chain([lemma]));
        for word in words.chain([&other]) {
            let (mut readings, mut forms) = (Vec::new(), Vec::new());
            for (lemma, own) in &lexemes {
                for (index, form) in own.iter().enumerate() {
                    readings.extend((form == word).then(|| nth(index, lemma)));
                    forms.extend((lemma == word).then(|| nth(index, form)));
                }
            }
            prop_assert_eq!(dictionary.has(word), !readings.is_empty());
            prop_assert_eq!(sorted(dictionary.readings(word)), sorted(readings));
            prop_assert_eq!(sorted(dictionary.forms(word)), sorted(forms));
        }
    }
}

#[test]
fn a_file_that_is_cut_short_is_refused() {
    let (whole, inventory) = (sample(), inventory());
    for length in 0..whole.len() {
        assert!(Dictionary::open(whole[..length].to_vec().into(), &inventory).is_err());
    }
}

#[test]
fn a_changed_byte_is_refused_or_does_no_harm() {
    let (whole, inventory, mut refused) = (sample(), inventory(), 0);
    for (at, change) in (0..whole.len()).flat_map(|at| [(at, 0x01), (at, 0x80)]) {
        let mut bytes = whole.clone();
        bytes[at] ^= change;
        let Ok(dictionary) = Dictionary::open(bytes.into(), &inventory) else {
            refused += 1;
            continue;
        };
        for reading in [dictionary.readings("bałę"), dictionary.forms("ał")].concat() {
            assert!(reading.tag.index() < inventory.tags.len());
        }
    }
    assert!(refused > whole.len());
}

#[test]
fn shared_tables_cannot_multiply_the_readings_without_end() {
    let many = vec![("a".to_owned(), vec!["a".to_owned(); 20]); 1000];
    let dictionary = Dictionary::open(written(&many).into(), &inventory()).unwrap();
    assert_eq!(dictionary.readings("a").len(), 255);
    assert_eq!(dictionary.forms("a").len(), 10_000);
}
