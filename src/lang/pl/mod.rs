//! What Polish needs beyond its pack: new words from listed parts, and the dictionary's source.

mod build;
#[cfg(test)]
mod tests;
mod words;

use std::sync::{Arc, LazyLock};

use super::code::{EmbeddedLanguage, LanguageCode, UNIVERSAL};
use crate::pack::{EmbeddedFiles, Pack, PackFiles, embed};
pub(crate) use build::compile_polimorf;

const FILES: EmbeddedFiles = embed!("rules/pl":
    "pack.yaml" "induced.tgbg" "start.tgbg" "nouns.tgbg" "modifiers.tgbg" "verbs.tgbg"
    "sentences.tgbg" "induction.yaml" "dictionary.bin" "closed-class.tsv" "affixes.tsv"
    "abbreviations.txt" "tagsets/apertium-pol.yaml" "tagsets/unitex.yaml"
);

static PACK: LazyLock<Arc<Pack>> = LazyLock::new(|| {
    Arc::new(Pack::load(PackFiles::Embedded(FILES)).expect("the embedded pack loads"))
});

pub(super) static POLISH: EmbeddedLanguage = EmbeddedLanguage {
    tag: "pl",
    files: FILES,
    pack: &PACK,
    code: LanguageCode {
        formation: &words::PolishFormation,
        ..UNIVERSAL
    },
};
