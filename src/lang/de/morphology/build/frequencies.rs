//! Reads how common words are from a list of wordfreq.
//!
//! The file is a MessagePack array: a header, then an array of words for each step down in
//! frequency, a hundredth of a power of ten. Its words are in small letters, with *ss* for *ß*.

use foldhash::HashMap;

const HEADER: &[u8] = b"\x82\xa6format\xa2cB\xa7version\x01";

pub(super) struct Frequencies<'a>(HashMap<&'a str, f32>);

impl<'a> Frequencies<'a> {
    /// `None` if the list is damaged.
    pub(super) fn read(mut bytes: &'a [u8]) -> Option<Frequencies<'a>> {
        let steps = array_length(&mut bytes)?.checked_sub(1)?;
        bytes = bytes.strip_prefix(HEADER)?;
        let mut words = HashMap::default();
        for step in 0..steps {
            for _ in 0..array_length(&mut bytes)? {
                words.insert(text(&mut bytes)?, 9.0 - f32::from(step) / 100.0);
            }
        }
        Some(Frequencies(words))
    }

    /// The power of ten of a word's count in a thousand million, or 0 if it is not on the list.
    pub(super) fn of(&self, word: &str) -> f32 {
        let folded = word.to_lowercase().replace('ß', "ss");
        self.0.get(&*folded).copied().unwrap_or(0.0)
    }

    pub(super) fn has(&self, word: &str) -> bool {
        self.of(word) > 0.0
    }

    /// In no particular order.
    pub(super) fn words(&self) -> impl Iterator<Item = &'a str> {
        self.0.keys().copied()
    }
}

fn array_length(bytes: &mut &[u8]) -> Option<u16> {
    match *bytes.split_off_first()? {
        short @ 0x90..=0x9f => Some(u16::from(short & 0x0f)),
        0xdc => Some(u16::from_be_bytes(bytes.split_off(..2)?.try_into().ok()?)),
        _ => None,
    }
}

fn text<'a>(bytes: &mut &'a [u8]) -> Option<&'a str> {
    let length = match *bytes.split_off_first()? {
        short @ 0xa0..=0xbf => short & 0x1f,
        0xd9 => *bytes.split_off_first()?,
        _ => return None,
    };
    str::from_utf8(bytes.split_off(..usize::from(length))?).ok()
}
