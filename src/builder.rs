//! Loads a grammar: a pack, with the user's rules and words.

use std::path::PathBuf;
use std::sync::Arc;

use crate::annotate::{CompiledGrammar, Error, Grammar};
use crate::lang::Language;
use crate::morphology::Morphology;
use crate::pack::{Pack, PackText};
use crate::rules::{Diagnostic, ParsedFile};

/// Chooses the pack, rules and words of a [`Grammar`]. The names of texts are only used in messages.
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct GrammarBuilder {
    pack: Option<PathBuf>,
    induced: Option<PackText>,
    without_hand_rules: bool,
    rules: Vec<PackText>,
    words: Vec<PackText>,
}

impl Grammar {
    /// The embedded German grammar.
    pub fn german() -> Grammar {
        Grammar::builder()
            .pack("de")
            .build()
            .expect("the embedded rules compile")
    }

    /// Starts from the embedded German grammar, to change it or to choose another.
    pub fn builder() -> GrammarBuilder {
        GrammarBuilder::default()
    }
}

impl GrammarBuilder {
    /// Chooses the language: the tag of an embedded pack, such as `de`, or a folder with a `pack.yaml`.
    pub fn pack(mut self, tag_or_folder: impl Into<PathBuf>) -> Self {
        self.pack = Some(tag_or_folder.into());
        self
    }

    /// Adds a rule file.
    pub fn rules(mut self, name: impl Into<String>, text: impl Into<String>) -> Self {
        self.rules.push(named_text(name, text));
        self
    }

    /// Replaces the pack's induced rules.
    pub fn induced(mut self, name: impl Into<String>, text: impl Into<String>) -> Self {
        self.induced = Some(named_text(name, text));
        self
    }

    /// Leaves out the pack's hand-written rules, apart from the start rules.
    pub fn without_hand_rules(mut self) -> Self {
        self.without_hand_rules = true;
        self
    }

    /// Adds a list of word forms.
    pub fn words(mut self, name: impl Into<String>, text: impl Into<String>) -> Self {
        self.words.push(named_text(name, text));
        self
    }

    /// Compiles the grammar.
    pub fn build(self) -> Result<Grammar, Error> {
        self.build_for(&self.language()?)
    }

    pub(crate) fn language(&self) -> Result<Language, Error> {
        Ok(self
            .pack
            .as_deref()
            .map(Language::open)
            .transpose()?
            .unwrap_or_default())
    }

    pub(crate) fn build_for(&self, language: &Language) -> Result<Grammar, Error> {
        let (morphology, files) = (
            self.morphology(language)?,
            self.rule_files(&language.pack)??,
        );
        let compiled = CompiledGrammar::compile(language.pack.clone(), morphology, files)?;
        Ok(Grammar(Arc::new(compiled)))
    }

    pub(crate) fn morphology(&self, language: &Language) -> Result<Morphology, Error> {
        let mut morphology = language.morphology()?;
        for list in &self.words {
            morphology
                .words
                .user
                .add(&list.name, &list.text, &language.pack.inventory)?;
        }
        Ok(morphology)
    }

    /// The rule files in the order in which they apply; the user's own come last. The outer error
    /// is a file that cannot be read, the inner one a mistake in it.
    pub(crate) fn rule_files(
        &self,
        pack: &Pack,
    ) -> Result<Result<Vec<ParsedFile>, Diagnostic>, Error> {
        let mut files = Vec::new();
        match self.induced.as_ref().map(parse) {
            Some(Ok(induced)) if induced.has_tags() => files.push(Ok(induced)),
            // A grammar from elsewhere says nothing about words, so it gets the pack's lexical model.
            Some(induced) => {
                files.extend(
                    pack.induced_rules()?
                        .map(|own| parse(&own).map(directives_alone)),
                );
                files.push(induced);
            }
            None => files.extend(pack.induced_rules()?.as_ref().map(parse)),
        }
        files.extend(
            [Pack::translation_rules(), pack.start_rules()?]
                .iter()
                .map(parse),
        );
        if !self.without_hand_rules {
            files.extend(pack.hand_rules()?.iter().map(parse));
        }
        Ok(files
            .into_iter()
            .chain(self.rules.iter().map(parse))
            .collect())
    }
}

fn named_text(name: impl Into<String>, text: impl Into<String>) -> PackText {
    PackText {
        name: name.into(),
        text: text.into().into(),
    }
}

fn parse(file: &PackText) -> Result<ParsedFile, Diagnostic> {
    ParsedFile::parse(&file.name, &file.text)
}

fn directives_alone(mut file: ParsedFile) -> ParsedFile {
    file.syntax.rules.clear();
    file
}
