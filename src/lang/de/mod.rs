//! What German needs beyond its pack: compounds, separable verbs, word order and fields.

mod features;
mod inflect;
mod morphology;
mod pack;
mod stts;

use super::code::{EmbeddedLanguage, LanguageCode};
use crate::morphology::{Position, Reading, WordFormation, WordStore};
use crate::treebank::{to_fields, with_ud_features};
use morphology::GermanWords;
pub(crate) use morphology::{Sources, build_dictionary};

pub(super) static GERMAN: EmbeddedLanguage = EmbeddedLanguage {
    tag: "de",
    files: pack::FILES,
    pack: &pack::PACK,
    code: LanguageCode {
        formation: &GermanFormation,
        inflect: inflect::inflect,
        to_phrases: |tree, _| to_fields(tree).map(with_ud_features),
    },
};

struct GermanFormation;

impl WordFormation for GermanFormation {
    fn readings(&self, words: &WordStore, form: &str, position: Position) -> Vec<Reading> {
        GermanWords(words).readings(form, position)
    }
}
