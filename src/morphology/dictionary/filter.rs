//! A Bloom filter of a dictionary's forms. Splitting compounds asks mostly for words that are not
//! there, and this says so after reading one number.
//!
//! It is a row of 64-bit numbers. A form sets four bits in one of them, as [`place`] says. The
//! last number is the checksum of the others.

use fst::{Map, Streamer};
use prefetch_index::prefetch_index;

use super::container::Bytes;

const FORMS_PER_NUMBER: usize = 8;
const MULTIPLIER: u64 = 0x9e37_79b9_7f4a_7c15;

/// An empty one lets every form through.
#[derive(Default)]
pub(super) struct FormFilter(pub Bytes);

impl FormFilter {
    pub(super) fn of<Index: AsRef<[u8]>>(forms: &Map<Index>) -> FormFilter {
        let (mut numbers, mut keys) = (empty(forms.len()), forms.keys());
        while let Some(form) = keys.next() {
            add(&mut numbers, form);
        }
        FormFilter::with(numbers)
    }

    pub(super) fn of_texts(texts: &[&[u8]]) -> FormFilter {
        // These are few, so they get more room, and fewer others pass.
        let mut numbers = empty(4 * texts.len());
        for text in texts {
            add(&mut numbers, text);
        }
        FormFilter::with(numbers)
    }

    fn with(numbers: Vec<u64>) -> FormFilter {
        let mut bytes = Vec::from_iter(numbers.into_iter().map(u64::to_le_bytes)).into_flattened();
        bytes.extend(hash(&bytes).to_le_bytes());
        FormFilter(bytes.into())
    }

    pub(super) fn is_sound(&self) -> bool {
        match self.0.split_last_chunk() {
            Some((numbers, &checksum)) => hash(numbers) == u64::from_le_bytes(checksum),
            None => self.0.is_empty(),
        }
    }

    pub(super) fn prefetch(&self, form: &str) {
        let numbers = self.numbers();
        prefetch_index(numbers, place(form.as_bytes(), numbers.len()).0);
    }

    #[inline]
    fn numbers(&self) -> &[[u8; 8]] {
        self.0[..self.0.len().saturating_sub(size_of::<u64>())]
            .as_chunks()
            .0
    }

    pub(super) fn may_have(&self, form: &str) -> bool {
        let numbers = self.numbers();
        let (index, bits) = place(form.as_bytes(), numbers.len());
        let number = numbers.get(index);
        number.is_none_or(|&number| u64::from_le_bytes(number) & bits == bits)
    }
}

fn empty(forms: usize) -> Vec<u64> {
    vec![0; forms.div_ceil(FORMS_PER_NUMBER)]
}

fn add(numbers: &mut [u64], form: &[u8]) {
    let (index, bits) = place(form, numbers.len());
    numbers[index] |= bits;
}

/// The number that stands for a form, and its bits in it.
#[inline(always)]
fn place(form: &[u8], numbers: usize) -> (usize, u64) {
    let hash = hash(form);
    let bits = [0, 6, 12, 18]
        .iter()
        .fold(0, |bits, shift| bits | 1 << (hash >> shift & 63));
    ((((hash >> 32) * numbers as u64) >> 32) as usize, bits)
}

/// Part of the file format, so it is the same on every machine and in every release.
#[inline(always)]
fn hash(bytes: &[u8]) -> u64 {
    let (chunks, rest) = bytes.as_chunks();
    // The bytes that are left over, as a big-endian number after a 1.
    let one = 1 << (8 * rest.len());
    let last = match bytes.last_chunk() {
        Some(&eight) => one | u64::from_be_bytes(eight) & (one - 1),
        None => rest
            .iter()
            .fold(1, |last, &byte| last << 8 | u64::from(byte)),
    };
    let mut hash = MULTIPLIER;
    for &chunk in chunks {
        hash = mix(hash ^ u64::from_le_bytes(chunk));
    }
    mix(mix(hash ^ last))
}

fn mix(number: u64) -> u64 {
    let product = u128::from(number) * u128::from(MULTIPLIER);
    product as u64 ^ (product >> 64) as u64
}

#[cfg(test)]
mod tests {
    use super::super::container::{join, sections};
    use super::*;
    use crate::Grammar;
    use crate::morphology::Dictionary;

    const EMBEDDED: [&[u8]; 2] = [
        include_bytes!("../../../rules/de/dictionary.bin"),
        include_bytes!("../../../rules/en/dictionary.bin"),
    ];

    #[test]
    fn an_embedded_filter_is_that_of_its_forms_and_stops_most_others() {
        for bytes in EMBEDDED {
            let [_, _, forms, _, stored] = sections(&bytes.into(), 5).unwrap();
            let filter = FormFilter::of(&Map::new(forms).unwrap());
            assert!(filter.0 == stored);
            let passing = (0..1000).filter(|number| filter.may_have(&format!("qx{number}")));
            assert!(passing.count() < 60);
        }
    }

    #[test]
    fn a_dictionary_opens_without_a_filter_but_not_with_a_damaged_one() {
        let english = Grammar::builder().pack("en").build().unwrap();
        let open =
            |parts: &[Vec<u8>]| Dictionary::open(join(1, parts).into(), &english.0.pack.inventory);
        let mut parts = sections::<5>(&EMBEDDED[1].into(), 5)
            .unwrap()
            .map(Vec::from);

        let mice = open(&parts[..4]).unwrap().readings("mice");
        assert_eq!(mice[0].lemma(), "mouse");
        assert_eq!(mice, english.0.morphology.words.dictionary.readings("mice"));

        parts[4][1000] ^= 1;
        assert!(open(&parts).is_err_and(|cause| cause.contains("damaged")));
    }
}
