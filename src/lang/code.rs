//! The three places where a language may bring code of its own.

use std::sync::{Arc, LazyLock};

use crate::inflect::{Inflect, by_agreement};
use crate::morphology::{Inventory, PlainWords, WordFormation};
use crate::pack::{EmbeddedFiles, Pack};
use crate::treebank::{Fault, Tree, to_phrases};

#[derive(Clone, Copy)]
pub(crate) struct LanguageCode {
    pub formation: &'static dyn WordFormation,
    pub inflect: Inflect,
    /// Gives a treebank's tree the phrases that the pack's profile expects, the pack's tags, and
    /// features as Universal Dependencies spells them.
    pub to_phrases: fn(Tree, &Inventory) -> Result<Tree, Fault>,
}

/// What serves a pack that names no code.
pub(super) const UNIVERSAL: LanguageCode = LanguageCode {
    formation: &PlainWords,
    inflect: by_agreement,
    to_phrases,
};

/// A pack in the binary. It is not read until it is used.
pub(super) struct EmbeddedLanguage {
    pub tag: &'static str,
    pub files: EmbeddedFiles,
    pub pack: &'static LazyLock<Arc<Pack>>,
    pub code: LanguageCode,
}
