//! `pack.yaml` as it is written.

use std::collections::BTreeMap;

use serde::Deserialize;

use super::dependencies::WrittenDependencies;
use super::files::EmbeddedFiles;
use super::forms::WrittenForms;
use super::inventory::{WrittenFeature, WrittenTag};
use crate::morphology::WordList;
use crate::phrase::Notation;

pub(super) const MANIFEST: &str = "pack.yaml";
pub(super) const VERSION: u32 = 1;

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct Manifest {
    pub version: Option<u32>,
    pub language: String,
    pub name: String,
    pub columns: WordList,
    pub code: Option<String>,
    pub files: FileNames,
    pub features: Vec<WrittenFeature>,
    pub markers: Vec<WrittenFeature>,
    pub agreement: WrittenAgreement,
    pub tags: Vec<WrittenTag>,
    pub endings: BTreeMap<String, Vec<String>>,
    pub notation: Notation,
    pub forms: WrittenForms,
    pub tagsets: BTreeMap<String, String>,
    pub dependencies: WrittenDependencies,
    pub lists: BTreeMap<String, WordList>,
}

#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct FileNames {
    pub induced: Option<String>,
    pub start: Option<String>,
    pub rules: WordList,
    pub profile: Option<String>,
    pub dictionary: Option<String>,
    pub words: WordList,
    pub affixes: WordList,
    pub abbreviations: WordList,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct WrittenAgreement {
    pub attributes: WordList,
    pub subject: WordList,
    pub counted: WrittenCounting,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct WrittenCounting {
    pub numeral: String,
    pub noun: String,
}

/// What a pack's language is called.
#[derive(Clone, Debug, Deserialize)]
pub(crate) struct LanguageNames {
    /// A tag such as `de`.
    pub language: String,
    /// In English, for messages.
    pub name: String,
    /// The words by which a header may name it, in small letters.
    pub columns: WordList,
}

impl LanguageNames {
    /// Reads just the first paragraph of the manifest, so that an unused pack costs next to nothing.
    pub(crate) fn of(pack: EmbeddedFiles) -> LanguageNames {
        let manifest = pack.files.iter().find(|(name, _)| *name == MANIFEST);
        let (_, bytes) = manifest.expect("an embedded pack has a manifest");
        let end = memchr::memmem::find(bytes, b"\ncolumns:").expect("it names its columns first");
        let end = end + 1 + memchr::memchr(b'\n', &bytes[end + 1..]).expect("more follows");
        serde_yaml::from_slice(&bytes[..end]).expect("it begins with its names")
    }
}
