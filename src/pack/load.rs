//! Loads a pack.

use std::collections::BTreeMap;
use std::sync::{Arc, OnceLock};

use super::dependencies::Dependencies;
use super::error::{At, Misfit, PackError};
use super::files::{PackFiles, PackText};
use super::forms::FormSpecs;
use super::inventory::inventory;
use super::manifest::{FileNames, LanguageNames, MANIFEST, Manifest, VERSION};
use crate::morphology::WordList;
use crate::morphology::{
    Dictionary, FeatureSet, Features, Inventory, WordStore, WordTable, WordsError,
};
use crate::order::Order;
use crate::phrase::Notation;

const UNIVERSAL_START: &str = include_str!("../../rules/universal/start.tgbg");
const UNIVERSAL_TRANSLATION: &str = include_str!("../../rules/universal/translation.tgbg");
const UNIVERSAL_PROFILE: &str = include_str!("../../rules/universal/induction.yaml");
const COUNTED: &[&str] = &["agreement", "counted"];

/// What `pack.yaml` declares. The other files are read when they are asked for.
#[derive(Debug)]
pub(crate) struct Pack {
    pub names: LanguageNames,
    /// The language whose code serves it, if it needs any.
    pub code: Option<String>,
    pub inventory: Arc<Inventory>,
    pub agreement: Agreement,
    pub notation: Notation,
    pub forms: FormSpecs,
    pub dependencies: Dependencies,
    tagsets: BTreeMap<String, String>,
    lists: Arc<BTreeMap<String, WordList>>,
    files: PackFiles,
    file_names: FileNames,
    manifest: PackText,
    words: OnceLock<WordStore>,
}

/// The features that words share.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Agreement {
    /// A noun and its determiners and adjectives.
    pub attributes: Features,
    /// A subject and its verb.
    pub subject: Features,
    /// The marker of the numeral forms that govern their noun, and the values that they give it.
    pub governing_numeral: Features,
    pub counted_noun: Features,
}

impl Pack {
    pub(crate) fn load(files: PackFiles) -> Result<Pack, PackError> {
        let text = files.text(MANIFEST)?;
        let mut pack = Pack::resolve(text.yaml()?, files, text.clone())
            .map_err(|misfit| text.locate(misfit))?;
        for file in pack.file_names.abbreviations.iter() {
            let list = pack.file(file)?;
            let lines = list.text.lines().filter(|line| !line.starts_with('#'));
            let words = lines.filter_map(|line| line.trim().strip_suffix('.'));
            pack.notation.abbreviations.extend(words.map(String::from));
        }
        Ok(pack)
    }

    fn resolve(
        mut written: Manifest,
        files: PackFiles,
        manifest: PackText,
    ) -> Result<Pack, Misfit> {
        if let Some(version) = written.version.filter(|&version| version != VERSION) {
            return Err(format!(
                "a pack of version {version} needs a later nennform"
            ))
            .at(&["version"]);
        }
        let names = names(&written).at(&["language"])?;
        let inventory = inventory(
            &written.features,
            &written.markers,
            &written.tags,
            &written.endings,
        )?;
        let layout = &inventory.features;
        for (value, names) in &written.notation.case_names {
            let case = layout
                .require("Case")
                .and_then(|feature| feature.value(value));
            written
                .notation
                .cases
                .push((names.clone(), case.at(&["notation", "case_names", value])?));
        }
        let counted = &written.agreement.counted;
        Ok(Pack {
            names,
            code: written.code,
            agreement: Agreement {
                attributes: masks(&written.agreement.attributes, layout)?,
                subject: masks(&written.agreement.subject, layout)?,
                governing_numeral: layout.parse(&counted.numeral).at(COUNTED)?,
                counted_noun: layout.parse(&counted.noun).at(COUNTED)?,
            },
            notation: written.notation,
            forms: written.forms.resolve(layout)?,
            dependencies: written.dependencies.resolve(&inventory.tags)?,
            tagsets: written.tagsets,
            lists: Arc::new(written.lists),
            inventory: Arc::new(inventory),
            files,
            file_names: written.files,
            manifest,
            words: OnceLock::new(),
        })
    }

    /// A fault in the manifest, at a top-level key.
    pub(crate) fn fault(&self, key: &str, cause: String) -> PackError {
        self.manifest.locate(Misfit {
            path: vec![key.into()],
            cause,
        })
    }

    /// A file that the manifest names. If it cannot be read, that line is at fault.
    fn file(&self, name: &str) -> Result<PackText, PackError> {
        self.files
            .text(name)
            .map_err(|error| self.at_mention(name, error))
    }

    fn at_mention(&self, name: &str, error: PackError) -> PackError {
        if error.line.is_some() {
            return error;
        }
        let key = if self.tagsets.values().any(|file| file == name) {
            "tagsets"
        } else {
            "files"
        };
        let cause = format!("{name}: {}", error.cause);
        self.manifest.locate(Misfit {
            path: vec![key.into(), name.into()],
            cause,
        })
    }

    pub(crate) fn induced_rules(&self) -> Result<Option<PackText>, PackError> {
        self.file_names
            .induced
            .as_deref()
            .map(|name| self.file(name))
            .transpose()
    }

    pub(crate) fn start_rules(&self) -> Result<PackText, PackError> {
        let own = self.file_names.start.as_deref().map(|name| self.file(name));
        own.unwrap_or_else(|| Ok(PackText::universal("start.tgbg", UNIVERSAL_START)))
    }

    /// What all packs share.
    pub(crate) fn translation_rules() -> PackText {
        PackText::universal("translation.tgbg", UNIVERSAL_TRANSLATION)
    }

    pub(crate) fn hand_rules(&self) -> Result<Vec<PackText>, PackError> {
        self.file_names
            .rules
            .iter()
            .map(|name| self.file(name))
            .collect()
    }

    pub(crate) fn induction_profile(&self) -> Result<PackText, PackError> {
        let own = self
            .file_names
            .profile
            .as_deref()
            .map(|name| self.file(name));
        own.unwrap_or_else(|| Ok(PackText::universal("induction.yaml", UNIVERSAL_PROFILE)))
    }

    /// The names of its files of export codes. The one called `nennform` comes first.
    pub(crate) fn tagset_names(&self) -> Vec<&str> {
        let mut names: Vec<&str> = self.tagsets.keys().map(String::as_str).collect();
        names.order_by_key(|name| *name != "nennform");
        names
    }

    pub(crate) fn tagset(&self, name: &str) -> Result<Option<PackText>, PackError> {
        self.tagsets
            .get(name)
            .map(|file| self.file(file))
            .transpose()
    }

    /// The dictionary and the word tables, which are read once.
    pub(crate) fn words(&self) -> Result<WordStore, PackError> {
        if let Some(words) = self.words.get() {
            return Ok(words.clone());
        }
        let words = self.read_words()?;
        Ok(self.words.get_or_init(|| words).clone())
    }

    fn read_words(&self) -> Result<WordStore, PackError> {
        let dictionary = match &self.file_names.dictionary {
            Some(name) => {
                let bytes = self
                    .files
                    .bytes(name)
                    .map_err(|error| self.at_mention(name, error))?;
                Dictionary::open(bytes, &self.inventory)
                    .map_err(|cause| self.files.fault(name, cause))?
            }
            None => Dictionary::default(),
        };
        Ok(WordStore {
            inventory: self.inventory.clone(),
            dictionary: Arc::new(dictionary),
            tables: Arc::new(self.table(&self.file_names.words)?),
            affixes: Arc::new(self.table(&self.file_names.affixes)?),
            user: WordTable::default(),
            lists: self.lists.clone(),
        })
    }

    fn table(&self, names: &WordList) -> Result<WordTable, PackError> {
        let mut table = WordTable::default();
        for name in names.iter() {
            let file = self.file(name)?;
            let added = table.add(&file.name, &file.text, &self.inventory);
            added.map_err(|WordsError { file, line, cause }| PackError {
                file,
                line: Some(line),
                cause,
            })?;
        }
        Ok(table)
    }
}

fn names(written: &Manifest) -> Result<LanguageNames, String> {
    let language = &written.language;
    if !(2..=3).contains(&language.len())
        || !language.bytes().all(|letter| letter.is_ascii_lowercase())
    {
        return Err("`language` must be a tag of two or three small letters, such as nl".into());
    }
    let name = if written.name.is_empty() {
        language
    } else {
        &written.name
    };
    let columns = format!("{language} {name} {}", written.columns.join(" "));
    Ok(LanguageNames {
        language: language.clone(),
        name: name.clone(),
        columns: columns.to_lowercase().into(),
    })
}

fn masks(names: &WordList, layout: &FeatureSet) -> Result<Features, Misfit> {
    names
        .iter()
        .map(|name| Ok(layout.require(name).at(&["agreement", name])?.mask))
        .collect()
}
