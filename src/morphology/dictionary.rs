//! The compiled dictionary, read in place.
//!
//! After the magic bytes and the version come four sections, each behind its length (numbers are
//! little-endian, lengths and the version 32 bits wide):
//!
//! 1. analyses of 12 bytes: tag, eight value sets, marks (2 bytes), weight in negative tenths;
//! 2. lists: a count, then for each entry its analysis (2 bytes), its paradigm, the number of bytes
//!    to cut off the key, the number of bytes to add, and those bytes;
//! 3. an FST from each form to the list of its lemmas;
//! 4. an FST from each lemma to the list of its forms, the preferred ones first.

use fst::Map;

use super::Tag;
use super::endings::{decline, split_ending};
use super::entry::{Entry, Marks, from_bits};

pub(super) const MAGIC: &[u8] = b"nennform";
pub(super) const VERSION: u32 = 1;
pub(super) const ANALYSIS_SIZE: usize = 12;

pub(super) struct Dictionary<'a> {
    analyses: &'a [[u8; ANALYSIS_SIZE]],
    lists: &'a [u8],
    forms: Map<&'a [u8]>,
    lemmas: Map<&'a [u8]>,
}

impl<'a> Dictionary<'a> {
    /// `None` unless the bytes are a whole dictionary of this version.
    pub fn open(bytes: &'a [u8]) -> Option<Dictionary<'a>> {
        let mut rest = bytes
            .strip_prefix(MAGIC)?
            .strip_prefix(&VERSION.to_le_bytes())?;
        let mut section = || {
            let (length, body) = rest.split_first_chunk()?;
            let (section, after) = body.split_at_checked(u32::from_le_bytes(*length) as usize)?;
            rest = after;
            Some(section)
        };
        Some(Dictionary {
            analyses: section()?.as_chunks().0,
            lists: section()?,
            forms: Map::new(section()?).ok()?,
            lemmas: Map::new(section()?).ok()?,
        })
    }

    pub fn has(&self, form: &str) -> bool {
        self.forms.contains_key(form)
    }

    /// The lemmas of a form, spelt exactly so.
    pub fn analyse(&self, form: &str) -> Vec<Entry> {
        let mut entries = self.list(&self.forms, form).unwrap_or_default();
        let is_stem = |entry: &mut Entry| entry.marks.contains(Marks::STEM);
        let Some((stem, ending)) = split_ending(form) else {
            return entries;
        };
        let mut stems: Vec<Entry> = entries.extract_if(.., is_stem).collect();
        if ending != "e" {
            stems = self
                .list(&self.forms, &form[..=stem.len()])
                .unwrap_or_default();
            stems.retain_mut(is_stem);
        }
        for mut stem in stems {
            stem.marks.remove(Marks::STEM);
            entries.extend(decline(&stem, ending));
        }
        entries
    }

    /// The forms of a lemma, the preferred ones first.
    pub fn forms(&self, lemma: &str) -> Vec<Entry> {
        self.list(&self.lemmas, lemma).unwrap_or_default()
    }

    fn list(&self, index: &Map<&[u8]>, key: &str) -> Option<Vec<Entry>> {
        let (&count, mut rest) = self.lists.get(index.get(key)? as usize..)?.split_first()?;
        let mut entries = Vec::with_capacity(count.into());
        for _ in 0..count {
            let (&[low, high, paradigm, cut, added], body) = rest.split_first_chunk()?;
            let (tail, after) = body.split_at_checked(added.into())?;
            rest = after;
            let kept = key.get(..key.len().checked_sub(cut.into())?)?;
            let word = [kept, str::from_utf8(tail).ok()?].concat();
            let entry = self.entry(word, u16::from_le_bytes([low, high]))?;
            entries.push(Entry { paradigm, ..entry });
        }
        Some(entries)
    }

    fn entry(&self, word: String, analysis: u16) -> Option<Entry> {
        let [tag, features @ .., low, high, tenths] = *self.analyses.get(usize::from(analysis))?;
        let entry = Entry::new(word, *Tag::ALL.get(usize::from(tag))?)
            .with(from_bits(features))
            .marked(Marks::from_bits(u16::from_le_bytes([low, high]))?)
            .weighted(-f32::from(tenths) / 10.0);
        Some(entry)
    }
}
