//! A dictionary of either version.

use std::borrow::Cow;

use super::container::{Bytes, DAMAGED, version};
use super::format;
use super::paradigms::{self, StemTables};
use super::read::FormLists;
use crate::morphology::inventory::Inventory;
use crate::morphology::reading::Reading;

pub(crate) enum Dictionary {
    /// Version 1 lists each form, which makes look-up fastest.
    Forms(FormLists),
    /// Version 2 lists stems, which suits a language with millions of forms.
    Stems(StemTables),
}

/// An empty one.
impl Default for Dictionary {
    fn default() -> Dictionary {
        Dictionary::Forms(FormLists::default())
    }
}

impl Dictionary {
    /// Borrowed bytes are embedded in the binary and trusted. Any others are checked throughout.
    pub(crate) fn open(bytes: Bytes, inventory: &Inventory) -> Result<Dictionary, String> {
        let dictionary = match version(&bytes)? {
            format::VERSION => Dictionary::Forms(FormLists::open(&bytes, inventory)?),
            paradigms::VERSION => Dictionary::Stems(StemTables::open(&bytes, inventory)?),
            later => {
                return Err(format!(
                    "the dictionary has version {later}, which needs a later nennform"
                ));
            }
        };
        match bytes {
            Cow::Owned(_) if !dictionary.is_sound() => Err(DAMAGED.into()),
            _ => Ok(dictionary),
        }
    }

    /// Says that a form will be asked for, so that the processor can fetch its memory meanwhile.
    #[inline]
    pub(crate) fn prefetch(&self, form: &str) {
        if let Dictionary::Forms(lists) = self {
            lists.prefetch(form);
        }
    }

    pub(crate) fn has(&self, form: &str) -> bool {
        match self {
            Dictionary::Forms(lists) => lists.has(form),
            Dictionary::Stems(paradigms) => !paradigms.readings(form).is_empty(),
        }
    }

    /// The lemmas of a form, spelt exactly so.
    #[inline]
    pub(crate) fn readings(&self, form: &str) -> Vec<Reading> {
        match self {
            Dictionary::Forms(lists) => lists.readings(form),
            Dictionary::Stems(paradigms) => paradigms.readings(form),
        }
    }

    /// The forms of a lemma, the preferred ones first.
    pub(crate) fn forms(&self, lemma: &str) -> Vec<Reading> {
        match self {
            Dictionary::Forms(lists) => lists.forms(lemma),
            Dictionary::Stems(paradigms) => paradigms.forms(lemma),
        }
    }

    /// Every combination of tag and features that a word has.
    pub(crate) fn analyses(&self) -> &[Reading] {
        match self {
            Dictionary::Forms(lists) => lists.analyses(),
            Dictionary::Stems(paradigms) => paradigms.analyses(),
        }
    }

    fn is_sound(&self) -> bool {
        match self {
            Dictionary::Forms(lists) => lists.is_sound(),
            Dictionary::Stems(paradigms) => paradigms.is_sound(),
        }
    }
}
