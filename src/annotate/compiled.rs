//! A pack's words and rules, compiled for parsing and for reading annotations off.

use std::fmt;
use std::sync::Arc;

use super::class::Class;
use super::conventions::{ConventionDirectives, Conventions};
use super::lexical::{LexicalDirectives, LexicalModel};
use super::pairing_rules::PairingRules;
use crate::chart::{Roots, RuleIndex};
use crate::morphology::{FeatureSet, Features, Morphology, Position, Reading, TagSet};
use crate::pack::Pack;
use crate::phrase::{self, EntryReader, Phrase};
use crate::rules::ast::{self, Directive, Name};
use crate::rules::{Diagnostic, ParsedFile, Rule, RuleSet, Schema, UNSET, did_you_mean};

/// Every directive that a rule file may hold.
const DIRECTIVES: &[&str] = &[
    "adposition",
    "beam",
    "case",
    "disable",
    "example",
    "fields",
    "fragments",
    "frame",
    "hint",
    "inflects",
    "inflects-anywhere",
    "lemma",
    "mismatch",
    "relax",
    "reweight",
    "reweight-guess",
    "reweight-tag",
    "reweight-word",
    "same-form",
    "start",
    "tag",
    "translation",
    "word",
];

/// Immutable, and shared by all annotators and their annotations.
pub(crate) struct CompiledGrammar {
    pub pack: Arc<Pack>,
    pub morphology: Morphology,
    pub files: Vec<ParsedFile>,
    pub rule_index: RuleIndex,
    pub lexical: LexicalModel,
    pub conventions: Conventions,
    pub(super) pairing: PairingRules,
}

impl CompiledGrammar {
    pub(crate) fn compile(
        pack: Arc<Pack>,
        morphology: Morphology,
        files: Vec<ParsedFile>,
    ) -> Result<CompiledGrammar, Diagnostic> {
        let mut lexical = LexicalDirectives::default();
        let mut conventions = ConventionDirectives::default();
        let mut pairing = PairingRules::default();
        for file in &files {
            for directive in &file.syntax.directives {
                check_directive_name(file, &directive.name)?;
                check_relaxed_tags(file, directive, &pack.inventory.tags)?;
                lexical.read(file, directive, &pack.inventory.tags)?;
                pairing.read(file, directive)?;
                conventions.read(file, directive, &pack.inventory.features)?;
            }
        }
        let mut declared = pack.inventory.features.declarations();
        declared.extend(conventions.declarations());
        declared.extend(lexical.declarations());
        let mut rules = RuleSet::compile(&files, &declared)?;

        let conventions = conventions.resolve(&mut rules, &pack.inventory.features);
        let lexical = LexicalModel::new(lexical, pack.clone(), &mut rules);
        let roots = Roots {
            start: conventions.start,
            attributes: vec![conventions.class, conventions.wanted],
        };
        let rule_index = RuleIndex::new(rules, &roots);
        Ok(CompiledGrammar {
            pack,
            morphology,
            files,
            rule_index,
            lexical,
            conventions,
            pairing,
        })
    }

    pub(crate) fn rules(&self) -> &RuleSet {
        &self.rule_index.rules
    }

    /// A rule as it stands in its file.
    pub(crate) fn written(&self, rule: &Rule) -> &ast::Rule {
        let rules = &self.files[rule.file].syntax.rules;
        &rules[rules.partition_point(|written| written.span.start < rule.span.start)]
    }

    pub(crate) fn schema(&self) -> &Schema {
        &self.rules().schema
    }

    pub(crate) fn tags(&self) -> &TagSet {
        &self.pack.inventory.tags
    }

    pub(crate) fn layout(&self) -> &FeatureSet {
        &self.pack.inventory.features
    }

    /// The class that a root's attributes name.
    pub(crate) fn class_of(&self, attributes: &[u64]) -> Class {
        let value = self.conventions.class.get(attributes);
        let mut classes = self.conventions.classes.iter();
        classes
            .find(|(own, _)| own & value != UNSET)
            .map_or(Class::Other, |&(_, class)| class)
    }

    pub(crate) fn features_of(&self, attributes: &[u64]) -> Features {
        self.lexical.encoder.decode(attributes)
    }

    /// Cuts one phrase into tokens, with all its notation understood.
    pub(crate) fn read_entry(&self, text: &str) -> Phrase {
        self.read_entry_with(text, &|word| self.morphology.look_up(word, Position::First))
    }

    pub(super) fn read_entry_with(
        &self,
        text: &str,
        look_up: &dyn Fn(&str) -> Vec<Reading>,
    ) -> Phrase {
        let reader = EntryReader {
            notation: &self.pack.notation,
            morphology: &self.morphology,
            look_up,
        };
        phrase::read_entry(text, reader)
    }
}

fn check_directive_name(file: &ParsedFile, name: &Name) -> Result<(), Diagnostic> {
    if DIRECTIVES.contains(&name.text.as_str()) {
        return Ok(());
    }
    let help = did_you_mean(&name.text, DIRECTIVES.iter().copied());
    let help = help.unwrap_or_else(|| format!("there are: {}", DIRECTIVES.join(", ")));
    Err(file
        .error(name, format!("there is no directive `@{}`", name.text))
        .with_help(help))
}

fn check_relaxed_tags(
    file: &ParsedFile,
    directive: &Directive,
    tags: &TagSet,
) -> Result<(), Diagnostic> {
    for pair in directive
        .arguments
        .iter()
        .filter(|_| directive.name.text == "relax")
    {
        for tag in pair.text.split('=').filter(|_| pair.text.contains('=')) {
            tags.require(tag).map_err(|cause| file.error(pair, cause))?;
        }
    }
    Ok(())
}

impl fmt::Debug for CompiledGrammar {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let files: Vec<_> = self.files.iter().map(|file| &file.source.name).collect();
        formatter
            .debug_struct("Grammar")
            .field("files", &files)
            .finish_non_exhaustive()
    }
}
