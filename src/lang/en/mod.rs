//! What English needs beyond its pack: words that change their class, and words that forms drop.

mod inflect;
mod sound;
#[cfg(test)]
mod tests;
mod words;

use std::sync::{Arc, LazyLock};

use super::code::{EmbeddedLanguage, LanguageCode, UNIVERSAL};
use crate::pack::{EmbeddedFiles, Pack, PackFiles, embed};

const FILES: EmbeddedFiles = embed!("rules/en":
    "pack.yaml" "induced.tgbg" "start.tgbg" "nouns.tgbg" "verbs.tgbg" "modifiers.tgbg"
    "sentences.tgbg" "induction.yaml" "dictionary.bin" "closed-class.tsv" "affixes.tsv"
    "abbreviations.txt"
    "tagsets/apertium-eng.yaml" "tagsets/unitex.yaml"
);

static PACK: LazyLock<Arc<Pack>> = LazyLock::new(|| {
    Arc::new(Pack::load(PackFiles::Embedded(FILES)).expect("the embedded pack loads"))
});

pub(super) static ENGLISH: EmbeddedLanguage = EmbeddedLanguage {
    tag: "en",
    files: FILES,
    pack: &PACK,
    code: LanguageCode {
        formation: &words::EnglishFormation,
        inflect: inflect::inflect,
        ..UNIVERSAL
    },
};
