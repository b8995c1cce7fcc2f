//! The layout of a dictionary file, version 2.
//!
//! A form is a prefix, a stem and an ending. The stem is what a lemma shares with all its forms, so
//! it may be empty. The same tables serve look-up and generation. There are six sections:
//!
//! 1. analyses of 11 bytes: the index of a tag; the pack's features as they lie in their word
//!    (8 bytes); the weight in negative tenths; the paradigm;
//! 2. the prefixes, parted by spaces, of which the first is empty;
//! 3. endings: a byte for the length, then the text;
//! 4. tables: the number of rows (2 bytes), the offset of the lemma's ending (3), and rows sorted by
//!    prefix and ending: the index of a prefix (1), the offset of an ending (3), an analysis (2);
//! 5. lists: a count (2 bytes), and the offset of each table (4);
//! 6. an FST from each stem to the list of its tables.

use crate::morphology::features::Features;
use crate::morphology::inventory::Inventory;
use crate::morphology::reading::Reading;
use crate::morphology::tags::Tag;

pub(in crate::morphology::dictionary) const VERSION: u32 = 2;

pub(super) type WideAnalysis = [u8; 11];
pub(super) type PackedRow = [u8; 6];
pub(super) type EndingOffset = [u8; 3];

pub(super) fn pack(reading: &Reading) -> WideAnalysis {
    let mut packed = [reading.tag.0; 11];
    packed[1..9].copy_from_slice(&reading.features.bits().to_le_bytes());
    packed[9] = (reading.weight * -10.0).round() as u8;
    packed[10] = reading.paradigm;
    packed
}

/// `None` if the pack lacks the tag or one of the values.
pub(super) fn unpack(packed: &WideAnalysis, inventory: &Inventory) -> Option<Reading> {
    let [tag, bits @ .., tenths, paradigm] = *packed;
    let features = Features::from_bits_retain(u64::from_le_bytes(bits));
    let is_known = usize::from(tag) < inventory.tags.len()
        && inventory.features.masks_of(features).contains(features);
    is_known.then(|| Reading {
        features,
        paradigm,
        ..Reading::new("", Tag(tag)).weighted(-f32::from(tenths) / 10.0)
    })
}

/// One form of a table.
pub(super) struct TableRow {
    pub prefix: u8,
    pub ending: EndingOffset,
    pub analysis: u16,
}

impl TableRow {
    pub(super) fn unpack(packed: &PackedRow) -> TableRow {
        let [prefix, ending @ .., low, high] = *packed;
        TableRow {
            prefix,
            ending,
            analysis: u16::from_le_bytes([low, high]),
        }
    }

    pub(super) fn append_to(&self, bytes: &mut Vec<u8>) {
        bytes.push(self.prefix);
        bytes.extend(self.ending);
        bytes.extend(self.analysis.to_le_bytes());
    }
}

/// The endings of all words that inflect alike.
pub(super) struct EndingTable<'a> {
    pub lemma_ending: EndingOffset,
    pub rows: &'a [PackedRow],
}

impl<'a> EndingTable<'a> {
    /// Takes a table off the front of `bytes`.
    pub(super) fn take(bytes: &mut &'a [u8]) -> Option<EndingTable<'a>> {
        let (&[low, high, lemma_ending @ ..], body) = bytes.split_first_chunk::<5>()?;
        *bytes = body;
        let rows = take_items(bytes, u16::from_le_bytes([low, high]))?;
        Some(EndingTable { lemma_ending, rows })
    }
}

/// Takes the offsets of a stem's tables off the front of `bytes`.
pub(super) fn take_list<'a>(bytes: &mut &'a [u8]) -> Option<&'a [[u8; 4]]> {
    let (&count, body) = bytes.split_first_chunk()?;
    *bytes = body;
    take_items(bytes, u16::from_le_bytes(count))
}

fn take_items<'a, const N: usize>(bytes: &mut &'a [u8], count: u16) -> Option<&'a [[u8; N]]> {
    let (items, rest) = bytes.split_at_checked(usize::from(count) * N)?;
    *bytes = rest;
    Some(items.as_chunks().0)
}
