//! The layout of a dictionary file, version 1.
//!
//! It has four sections:
//!
//! 1. analyses of 12 bytes: the index of a tag; a byte for the values of each of the pack's first
//!    eight features; two bytes for its first markers; the weight in negative tenths;
//! 2. lists: a count, then for each entry its analysis (2 bytes), its paradigm, the number of bytes
//!    to cut off the key, the number of bytes to add, and those bytes;
//! 3. an FST from each form to the list of its lemmas;
//! 4. an FST from each lemma to the list of its forms, the preferred ones first.
//!
//! A fifth may follow: a [filter](super::filter) of the forms, which only saves time.

use crate::morphology::features::{FeatureSet, Features};
use crate::morphology::inventory::Inventory;
use crate::morphology::reading::Reading;
use crate::morphology::tags::Tag;

pub(super) const VERSION: u32 = 1;
pub(super) const ANALYSIS_SIZE: usize = 12;

pub(super) type PackedAnalysis = [u8; ANALYSIS_SIZE];

/// The features that the eight bytes and the two bytes of an analysis stand for.
fn masks(layout: &FeatureSet) -> [Features; 9] {
    let mut masks = [layout.markers(); 9];
    for (index, mask) in masks[..8].iter_mut().enumerate() {
        *mask = layout
            .inflectional()
            .get(index)
            .copied()
            .unwrap_or_default();
    }
    masks
}

/// `None` if the reading has values that the format has no room for.
pub(super) fn pack(reading: &Reading, layout: &FeatureSet) -> Option<PackedAnalysis> {
    let [features @ .., markers] = masks(layout);
    let values = |mask: Features| {
        (reading.features & mask)
            .bits()
            .unbounded_shr(mask.offset())
    };
    let mut packed = vec![reading.tag.0];
    for mask in features {
        packed.push(values(mask).try_into().ok()?);
    }
    packed.extend(u16::try_from(values(markers)).ok()?.to_le_bytes());
    packed.push((reading.weight * -10.0).round() as u8);
    let is_whole = Features::from_iter(masks(layout)).contains(reading.features);
    packed.try_into().ok().filter(|_| is_whole)
}

/// `None` if the pack lacks the tag or one of the values.
pub(super) fn unpack(packed: &PackedAnalysis, inventory: &Inventory) -> Option<Reading> {
    let [tag, features @ .., low, high, tenths] = *packed;
    let values = features
        .map(u16::from)
        .into_iter()
        .chain([u16::from_le_bytes([low, high])]);
    let mut reading = Reading::new("", Tag(tag)).weighted(-f32::from(tenths) / 10.0);
    for (values, mask) in values.zip(masks(&inventory.features)) {
        if u64::from(values) > mask.bits().unbounded_shr(mask.offset()) {
            return None;
        }
        reading.features |=
            Features::from_bits_retain(u64::from(values).unbounded_shl(mask.offset()));
    }
    (usize::from(tag) < inventory.tags.len()).then_some(reading)
}

/// One entry of a list.
pub(super) struct ListEntry<'a> {
    pub analysis: usize,
    pub paradigm: u8,
    pub cut: usize,
    pub added: &'a str,
}

impl<'a> ListEntry<'a> {
    /// Takes an entry off the front of `bytes`.
    pub(super) fn take(bytes: &mut &'a [u8]) -> Option<ListEntry<'a>> {
        let (&[low, high, paradigm, cut, length], body) = bytes.split_first_chunk()?;
        let (added, rest) = body.split_at_checked(length.into())?;
        *bytes = rest;
        Some(ListEntry {
            analysis: u16::from_le_bytes([low, high]).into(),
            paradigm,
            cut: cut.into(),
            added: if length == 0 {
                ""
            } else {
                str::from_utf8(added).ok()?
            },
        })
    }

    /// `None` if a number is too large for the format.
    pub(super) fn append_to(&self, bytes: &mut Vec<u8>) -> Option<()> {
        bytes.extend(u16::try_from(self.analysis).ok()?.to_le_bytes());
        bytes.extend([
            self.paradigm,
            self.cut.try_into().ok()?,
            self.added.len().try_into().ok()?,
        ]);
        bytes.extend(self.added.bytes());
        Some(())
    }
}
