//! Loading a grammar: the embedded German pack with the user's rules and words.

use std::fmt;
use std::sync::Arc;

use rayon::prelude::*;

use super::annotation::Annotation;
use super::annotator::Annotator;
use super::class::Class;
use super::conventions::{ConventionDirectives, Conventions};
use super::error::Error;
use super::pack;
use crate::chart::{Machine, Roots};
use crate::morphology::{Morphology, Origin, Position};
use crate::rules::{Diagnostic, ParsedFile, RuleSet, Schema, did_you_mean};
use crate::words::{WordDirectives, WordModel, declared_attributes};

/// Every directive that a rule file may hold.
const DIRECTIVES: &[&str] = &[
    "adposition",
    "beam",
    "disable",
    "example",
    "fields",
    "fragments",
    "frame",
    "hint",
    "inflects",
    "inflects-anywhere",
    "lemma",
    "relax",
    "reweight",
    "start",
    "tag",
    "word",
];

/// A compiled grammar with its dictionary. It is immutable, cheap to clone and can be shared
/// between threads.
#[derive(Clone)]
pub struct Grammar(pub(crate) Arc<Model>);

pub(crate) struct Model {
    pub files: Vec<ParsedFile>,
    pub machine: Machine,
    pub morphology: Morphology,
    pub words: WordModel,
    pub conventions: Conventions,
}

/// Chooses the rules and words of a [`Grammar`]. The names of texts are only used in messages.
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct GrammarBuilder {
    induced: Option<(String, String)>,
    without_hand_rules: bool,
    rules: Vec<(String, String)>,
    words: Vec<(String, String)>,
}

impl Grammar {
    /// The embedded German grammar.
    pub fn german() -> Grammar {
        Grammar::builder()
            .build()
            .expect("the embedded rules compile")
    }

    /// Starts from the embedded German grammar, to change it.
    pub fn builder() -> GrammarBuilder {
        GrammarBuilder::default()
    }

    /// A worker for one thread. It gets faster with use, so keep it.
    pub fn annotator(&self) -> Annotator {
        Annotator::new(self.clone())
    }

    /// Annotates many phrases on all cores, and keeps their order.
    pub fn annotate_all<Text: AsRef<str> + Sync>(&self, phrases: &[Text]) -> Vec<Annotation> {
        // Few and long runs, because each starts with a cold annotator.
        let run = phrases.len().div_ceil(rayon::current_num_threads()).max(64);
        let annotate =
            |annotator: &mut Annotator, phrase: &Text| annotator.annotate(phrase.as_ref());
        phrases
            .par_iter()
            .with_min_len(run / 2)
            .map_init(|| self.annotator(), annotate)
            .collect()
    }

    /// Whether the dictionary has the word, or the last part of it as a compound.
    pub(crate) fn knows_word(&self, word: &str) -> bool {
        self.0
            .morphology
            .lookup(word, Position::First)
            .iter()
            .any(|reading| reading.origin != Origin::Guessed)
    }
}

impl fmt::Debug for Grammar {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let files: Vec<_> = self.0.files.iter().map(|file| &file.source.name).collect();
        formatter
            .debug_struct("Grammar")
            .field("files", &files)
            .finish_non_exhaustive()
    }
}

impl GrammarBuilder {
    /// Adds a rule file.
    pub fn rules(mut self, name: impl Into<String>, text: impl Into<String>) -> Self {
        self.rules.push((name.into(), text.into()));
        self
    }

    /// Replaces the embedded induced rules.
    pub fn induced(mut self, name: impl Into<String>, text: impl Into<String>) -> Self {
        self.induced = Some((name.into(), text.into()));
        self
    }

    /// Leaves out the embedded hand-written rules, apart from the start rules.
    pub fn without_hand_rules(mut self) -> Self {
        self.without_hand_rules = true;
        self
    }

    /// Adds a list of word forms.
    pub fn words(mut self, name: impl Into<String>, text: impl Into<String>) -> Self {
        self.words.push((name.into(), text.into()));
        self
    }

    /// Compiles the grammar.
    pub fn build(self) -> Result<Grammar, Error> {
        let morphology = self.morphology()?;
        Ok(Grammar(Arc::new(Model::compile(
            self.parse_files()?,
            morphology,
        )?)))
    }

    pub(crate) fn morphology(&self) -> Result<Morphology, Error> {
        let mut morphology = Morphology::embedded();
        for (name, text) in &self.words {
            morphology
                .add_words(name, text)
                .map_err(|error| Error(error.to_string()))?;
        }
        Ok(morphology)
    }

    /// The rule files in the order in which they apply; the user's own come last.
    pub(crate) fn parse_files(&self) -> Result<Vec<ParsedFile>, Diagnostic> {
        let parse = |(name, text): (&str, &str)| ParsedFile::parse(name, text);
        let induced = parse(
            self.induced
                .as_ref()
                .map_or(pack::INDUCED, |(name, text)| (name, text)),
        )?;
        let mut files = Vec::new();
        // A grammar from elsewhere says nothing about words, so it gets our lexical model.
        if !induced
            .syntax
            .directives
            .iter()
            .any(|directive| directive.name.text == "tag")
        {
            let mut lexical = parse(pack::INDUCED)?;
            lexical.syntax.rules.clear();
            files.push(lexical);
        }
        files.push(induced);
        let hand_written = if self.without_hand_rules {
            &[]
        } else {
            pack::HAND_WRITTEN
        };
        let own = self
            .rules
            .iter()
            .map(|(name, text)| (name.as_str(), text.as_str()));
        for file in [pack::START].iter().chain(hand_written).copied().chain(own) {
            files.push(parse(file)?);
        }
        Ok(files)
    }
}

impl Model {
    pub(crate) fn compile(
        files: Vec<ParsedFile>,
        morphology: Morphology,
    ) -> Result<Model, Diagnostic> {
        let (mut words, mut conventions) =
            (WordDirectives::default(), ConventionDirectives::default());
        for file in &files {
            for directive in &file.syntax.directives {
                let name = &directive.name;
                if !DIRECTIVES.contains(&name.text.as_str()) {
                    let help = did_you_mean(&name.text, DIRECTIVES.iter().copied());
                    let help =
                        help.unwrap_or_else(|| format!("there are: {}", DIRECTIVES.join(", ")));
                    return Err(file
                        .error(name, format!("there is no directive `@{}`", name.text))
                        .with_help(help));
                }
                words.read(file, directive)?;
                conventions.read(file, directive)?;
            }
        }
        let mut declared = declared_attributes();
        declared.extend(
            conventions
                .declarations()
                .into_iter()
                .chain(words.declarations()),
        );
        let mut rules = RuleSet::compile(&files, &declared)?;
        let (conventions, words) = (
            conventions.resolve(&mut rules),
            WordModel::new(words, &mut rules),
        );
        let roots = Roots {
            start: conventions.start,
            attributes: vec![conventions.class, conventions.wanted],
        };
        let machine = Machine::new(rules, &words.terminals(), &roots);
        Ok(Model {
            files,
            machine,
            morphology,
            words,
            conventions,
        })
    }

    pub(crate) fn schema(&self) -> &Schema {
        &self.machine.rules.schema
    }

    /// The class that a root's attributes name.
    pub(crate) fn class_of(&self, attributes: &[u64]) -> Class {
        let field = self.conventions.class;
        self.schema()
            .names(field, field.get(attributes))
            .find_map(Class::parse)
            .unwrap_or(Class::Other)
    }
}
