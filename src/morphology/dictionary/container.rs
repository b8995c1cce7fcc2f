//! What the versions of a dictionary file share.
//!
//! After the magic bytes and the version come the sections, each behind its length. Numbers are
//! little-endian, lengths and the version 32 bits wide.

use std::borrow::Cow;

pub(super) type Bytes = Cow<'static, [u8]>;

const MAGIC: &[u8] = b"nennform";
pub(super) const DAMAGED: &str = "the dictionary is damaged or cut short";
pub(super) const FOREIGN: &str = "the dictionary has tags or features that the pack lacks";

pub(super) fn join(version: u32, sections: &[Vec<u8>]) -> Vec<u8> {
    let mut bytes = [MAGIC, &version.to_le_bytes()].concat();
    for section in sections {
        bytes.extend((section.len() as u32).to_le_bytes());
        bytes.extend(section);
    }
    bytes
}

pub(super) fn version(bytes: &[u8]) -> Result<u32, &'static str> {
    let versioned = bytes
        .strip_prefix(MAGIC)
        .ok_or("this is not a nennform dictionary")?;
    Ok(u32::from_le_bytes(*versioned.first_chunk().ok_or(DAMAGED)?))
}

/// Those of an embedded file stay where they are. The ones after the `required` may be missing.
pub(super) fn sections<const N: usize>(
    bytes: &Bytes,
    required: usize,
) -> Result<[Bytes; N], &'static str> {
    let sections = match bytes {
        Cow::Borrowed(bytes) => split(bytes, required).map(|parts| parts.map(Cow::Borrowed)),
        Cow::Owned(bytes) => {
            split(bytes, required).map(|parts| parts.map(|part| part.to_vec().into()))
        }
    };
    sections.ok_or(DAMAGED)
}

fn split<const N: usize>(bytes: &[u8], required: usize) -> Option<[&[u8]; N]> {
    let mut rest = bytes.get(MAGIC.len() + size_of::<u32>()..)?;
    let mut sections = [&rest[..0]; N];
    for (number, section) in sections.iter_mut().enumerate() {
        if number >= required && rest.is_empty() {
            break;
        }
        let (length, body) = rest.split_first_chunk()?;
        (*section, rest) = body.split_at_checked(u32::from_le_bytes(*length) as usize)?;
    }
    Some(sections)
}

/// The length in bytes of the letters that two words begin with.
pub(super) fn shared_prefix(one: &str, other: &str) -> usize {
    let shared = one.chars().zip(other.chars()).take_while(|(a, b)| a == b);
    shared.map(|(letter, _)| letter.len_utf8()).sum()
}
