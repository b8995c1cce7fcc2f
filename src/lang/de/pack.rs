//! The embedded German pack.

use std::sync::{Arc, LazyLock};

use crate::morphology::Inventory;
use crate::pack::{EmbeddedFiles, Pack, PackFiles, embed};

pub(super) const FILES: EmbeddedFiles = embed!("rules/de":
    "pack.yaml" "induced.tgbg" "start.tgbg" "nouns.tgbg" "adjectives.tgbg" "verbs.tgbg" "cases.tgbg"
    "adverbials.tgbg" "sentences.tgbg" "coordination.tgbg" "induction.yaml" "dictionary.bin"
    "terms.tgbg" "entries.tgbg"
    "closed-class.tsv" "affixes.tsv" "abbreviations.txt" "tagsets/nennform.yaml"
    "tagsets/apertium-deu.yaml" "tagsets/unitex.yaml"
);

pub(super) static PACK: LazyLock<Arc<Pack>> = LazyLock::new(|| {
    Arc::new(Pack::load(PackFiles::Embedded(FILES)).expect("the embedded pack loads"))
});

pub(super) fn inventory() -> &'static Inventory {
    &PACK.inventory
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::lang::de::features::NAMED;
    use crate::treebank::Stts;

    #[test]
    fn the_constants_mean_what_the_pack_says() {
        for &(constant, name) in NAMED {
            assert_eq!(inventory().features.parse(name), Ok(constant), "{name}");
        }
        let in_pack = inventory().tags.iter().map(|(_, tag)| tag.name);
        assert!(in_pack.eq(Stts::ALL.iter().map(|tag| tag.name())));
    }
}
