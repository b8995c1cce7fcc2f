//! Joins each pack with the code that serves it.

mod cfsa;
mod code;
pub(crate) mod de;
mod en;
pub(crate) mod pl;
#[cfg(test)]
mod test_tables;

use std::path::Path;
use std::sync::Arc;

use crate::morphology::Morphology;
use crate::pack::{LanguageNames, Pack, PackError, PackFiles};
use crate::table::ColumnNames;
use crate::treebank::{Fault, Tree};
use code::{EmbeddedLanguage, LanguageCode, UNIVERSAL};

/// The first is the default.
static EMBEDDED: [&EmbeddedLanguage; 3] = [&de::GERMAN, &en::ENGLISH, &pl::POLISH];

#[derive(Clone)]
pub(crate) struct Language {
    pub pack: Arc<Pack>,
    pub code: LanguageCode,
}

impl Default for Language {
    fn default() -> Language {
        Language::of(EMBEDDED[0])
    }
}

impl Language {
    /// The embedded pack with this tag, or else the folder with this path.
    pub(crate) fn open(name: &Path) -> Result<Language, PackError> {
        if let Some(embedded) = name.to_str().and_then(embedded) {
            return Ok(Language::of(embedded));
        }
        if !name.is_dir() {
            let cause = format!(
                "a pack is a folder with a pack.yaml, or one of: {}",
                embedded_tags()
            );
            return Err(PackError {
                file: name.display().to_string(),
                line: None,
                cause,
            });
        }
        let pack = Pack::load(PackFiles::Folder(name.into()))?;
        let code = code_for(&pack).map_err(|cause| pack.fault("code", cause))?;
        Ok(Language {
            pack: Arc::new(pack),
            code,
        })
    }

    /// The embedded pack for a language tag such as `en` or `en-GB`.
    pub(crate) fn for_tag(tag: &str) -> Result<Language, String> {
        let language = tag.split('-').next().unwrap_or(tag).to_lowercase();
        let missing = || {
            format!(
                "there is no pack for {language}, only for: {}",
                embedded_tags()
            )
        };
        embedded(&language).map(Language::of).ok_or_else(missing)
    }

    /// The embedded packs, the default first. Each is read only when it is reached.
    pub(crate) fn all() -> impl Iterator<Item = Language> {
        EMBEDDED.into_iter().map(Language::of)
    }

    fn of(embedded: &EmbeddedLanguage) -> Language {
        Language {
            pack: Arc::clone(embedded.pack),
            code: embedded.code,
        }
    }

    pub(crate) fn morphology(&self) -> Result<Morphology, PackError> {
        Ok(Morphology {
            words: self.pack.words()?,
            formation: self.code.formation,
        })
    }

    /// The names that columns may have in a lexicon of this language.
    pub(crate) fn column_names(&self) -> ColumnNames {
        let packs = EMBEDDED
            .iter()
            .map(|embedded| LanguageNames::of(embedded.files));
        ColumnNames::new(self.pack.names.clone(), packs)
    }

    pub(crate) fn to_phrases(&self, tree: Tree) -> Result<Tree, Fault> {
        (self.code.to_phrases)(tree, &self.pack.inventory)
    }
}

fn embedded(tag: &str) -> Option<&'static EmbeddedLanguage> {
    EMBEDDED.into_iter().find(|embedded| embedded.tag == tag)
}

fn embedded_tags() -> String {
    EMBEDDED.map(|embedded| embedded.tag).join(", ")
}

/// Code knows tags and features by their places, so a pack that uses it must keep them.
fn code_for(pack: &Pack) -> Result<LanguageCode, String> {
    let Some(tag) = &pack.code else {
        return Ok(UNIVERSAL);
    };
    let original =
        embedded(tag).ok_or_else(|| format!("there is code only for: {}", embedded_tags()))?;
    match pack
        .inventory
        .first_departure_from(&original.pack.inventory)
    {
        Some(name) => Err(format!(
            "the code for {tag} needs {name} as and where its own pack declares it"
        )),
        None => Ok(original.code),
    }
}
