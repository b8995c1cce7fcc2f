//! Opens a dictionary, and looks up forms and lemmas.

use std::borrow::Cow;

use fst::Map;

use super::format::{ListEntry, MAGIC, VERSION, unpack};
use crate::morphology::inventory::Inventory;
use crate::morphology::reading::Reading;

type Bytes = Cow<'static, [u8]>;

const DAMAGED: &str = "the dictionary is damaged or cut short";

/// The default is an empty one.
pub(crate) struct Dictionary {
    /// Readings without their word.
    analyses: Vec<Reading>,
    lists: Bytes,
    forms: Map<Bytes>,
    lemmas: Map<Bytes>,
}

impl Default for Dictionary {
    fn default() -> Dictionary {
        let empty =
            || Map::new(Map::default().into_fst().into_inner().into()).expect("it is an FST");
        Dictionary {
            analyses: Vec::new(),
            lists: Bytes::default(),
            forms: empty(),
            lemmas: empty(),
        }
    }
}

impl Dictionary {
    /// Borrowed bytes are embedded in the binary and trusted. Any others are checked throughout.
    pub(crate) fn open(bytes: Bytes, inventory: &Inventory) -> Result<Dictionary, String> {
        let [analyses, lists, forms, lemmas] = match &bytes {
            Cow::Borrowed(bytes) => sections(bytes)?.map(Cow::Borrowed),
            Cow::Owned(bytes) => sections(bytes)?.map(|section| Cow::Owned(section.to_vec())),
        };
        let analyses = analyses
            .as_chunks()
            .0
            .iter()
            .map(|packed| unpack(packed, inventory));
        let analyses = analyses.collect::<Option<_>>();
        let dictionary = Dictionary {
            analyses: analyses.ok_or("the dictionary has tags or features that the pack lacks")?,
            lists,
            forms: Map::new(forms).map_err(|_| DAMAGED)?,
            lemmas: Map::new(lemmas).map_err(|_| DAMAGED)?,
        };
        match bytes {
            Cow::Owned(_) if !dictionary.is_sound() => Err(DAMAGED.into()),
            _ => Ok(dictionary),
        }
    }

    pub(crate) fn has(&self, form: &str) -> bool {
        self.forms.contains_key(form)
    }

    /// The lemmas of a form, spelt exactly so.
    pub(crate) fn readings(&self, form: &str) -> Vec<Reading> {
        self.list(&self.forms, form).unwrap_or_default()
    }

    /// The forms of a lemma, the preferred ones first.
    pub(crate) fn forms(&self, lemma: &str) -> Vec<Reading> {
        self.list(&self.lemmas, lemma).unwrap_or_default()
    }

    /// Every combination of tag and features that a word has.
    pub(crate) fn analyses(&self) -> &[Reading] {
        &self.analyses
    }

    fn list(&self, index: &Map<Bytes>, key: &str) -> Option<Vec<Reading>> {
        let (&count, mut rest) = self.lists.get(index.get(key)? as usize..)?.split_first()?;
        let mut readings = Vec::with_capacity(count.into());
        for _ in 0..count {
            let entry = ListEntry::take(&mut rest)?;
            let kept = key.get(..key.len().checked_sub(entry.cut)?)?;
            readings.push(Reading {
                word: [kept, entry.added].concat(),
                paradigm: entry.paradigm,
                ..*self.analyses.get(entry.analysis)?
            });
        }
        Some(readings)
    }

    fn is_sound(&self) -> bool {
        let mut rest = &self.lists[..];
        while let Some((&count, entries)) = rest.split_first() {
            rest = entries;
            for _ in 0..count {
                if ListEntry::take(&mut rest)
                    .is_none_or(|entry| entry.analysis >= self.analyses.len())
                {
                    return false;
                }
            }
        }
        is_sound_index(&self.forms, self.lists.len())
            && is_sound_index(&self.lemmas, self.lists.len())
    }
}

fn sections(bytes: &[u8]) -> Result<[&[u8]; 4], String> {
    let versioned = bytes
        .strip_prefix(MAGIC)
        .ok_or("this is not a nennform dictionary")?;
    let (version, mut rest) = versioned.split_first_chunk().ok_or(DAMAGED)?;
    let version = u32::from_le_bytes(*version);
    if version != VERSION {
        return Err(format!(
            "the dictionary has version {version}, which needs a later nennform"
        ));
    }
    let mut sections = [&rest[..0]; 4];
    for section in &mut sections {
        let (length, body) = rest.split_first_chunk().ok_or(DAMAGED)?;
        let length = u32::from_le_bytes(*length) as usize;
        (*section, rest) = body.split_at_checked(length).ok_or(DAMAGED)?;
    }
    Ok(sections)
}

/// Whether an FST has its checksum, and every node can be read and has outputs below `limit`.
pub(super) fn is_sound_index(index: &Map<Bytes>, limit: usize) -> bool {
    let fst = index.as_fst();
    let visit_all = || {
        let mut is_seen = vec![false; fst.size()];
        let mut pending = vec![fst.root().addr()];
        while let Some(address) = pending.pop() {
            let node = fst.node(address);
            for transition in node.transitions() {
                if transition.addr >= address || transition.out.value() > limit as u64 {
                    return false;
                }
                if !std::mem::replace(&mut is_seen[transition.addr], true) {
                    pending.push(transition.addr);
                }
            }
            if node.final_output().value() > limit as u64 {
                return false;
            }
        }
        true
    };
    // The library panics on a node that a matching checksum was made up for.
    fst.verify().is_ok() && std::panic::catch_unwind(visit_all).unwrap_or(false)
}
