//! From parsed rule files to a rule set.

use std::ops::RangeInclusive;

use super::ast::{Directive, Name, RuleFile};
use super::attributes::{MAX_VALUES, Schema};
use super::diagnostic::{Diagnostic, Source};
use super::domains::{Domains, TooManyValues};
use super::lower::Lowering;
use super::names::Symbols;
use super::overrides::{Override, bonus_for};
use super::rule::Rule;
use super::syntax;

/// The most rules that a grammar may have once options and choices are multiplied out.
const MAX_RULES: usize = 200_000;

/// A rule file with its syntax tree.
#[derive(Clone, Debug)]
pub(crate) struct ParsedFile {
    pub source: Source,
    pub syntax: RuleFile,
}

impl ParsedFile {
    pub(crate) fn parse(name: &str, text: &str) -> Result<ParsedFile, Diagnostic> {
        let source = Source {
            name: name.into(),
            text: text.into(),
        };
        Ok(ParsedFile {
            syntax: syntax::parse(&source)?,
            source,
        })
    }

    pub(crate) fn error(&self, at: &Name, message: String) -> Diagnostic {
        Diagnostic::error(&self.source, at.span, message)
    }

    /// The error for a directive with the wrong arguments.
    pub(crate) fn usage(&self, directive: &Directive, arguments: &str) -> Diagnostic {
        self.error(
            &directive.name,
            format!("expected `@{} {arguments}`", directive.name.text),
        )
    }

    /// Reads a directive's argument as a number.
    pub(crate) fn number(
        &self,
        argument: &Name,
        range: RangeInclusive<f64>,
    ) -> Result<f64, Diagnostic> {
        argument
            .text
            .parse()
            .ok()
            .filter(|number| range.contains(number))
            .ok_or_else(|| {
                self.error(
                    argument,
                    format!(
                        "expected a number from {} to {}",
                        range.start(),
                        range.end()
                    ),
                )
            })
    }
}

/// An attribute that comes from outside the rules, with its values.
pub(crate) type Declaration<'a> = (&'a str, Vec<&'a str>);

/// All rules of a grammar, multiplied out and compiled.
#[derive(Debug)]
pub(crate) struct RuleSet {
    pub rules: Vec<Rule>,
    pub symbols: Symbols,
    pub schema: Schema,
}

impl RuleSet {
    /// `declared` lists the attributes that words bring with them or that the caller will read.
    /// None may have more than [`MAX_VALUES`] values.
    pub(crate) fn compile(
        files: &[ParsedFile],
        declared: &[Declaration],
    ) -> Result<RuleSet, Diagnostic> {
        let mut overrides = Vec::new();
        for file in files {
            overrides.extend(Override::all_in(file)?);
        }
        let schema = schema(files, declared)?;
        let (mut rules, mut symbols) = (Vec::new(), Symbols::default());
        for (file, ParsedFile { source, syntax }) in files.iter().enumerate() {
            for rule in &syntax.rules {
                let Some(bonus) = bonus_for(&overrides, rule.id.as_ref()) else {
                    continue;
                };
                if rules.len() + rule.variants.len() > MAX_RULES {
                    let message = format!("the grammar multiplies out to over {MAX_RULES} rules");
                    return Err(Diagnostic::error(source, rule.span, message));
                }
                for variant in &rule.variants {
                    let lowering = Lowering {
                        source,
                        schema: &schema,
                        rule,
                        variant,
                        recipes: Vec::new(),
                    };
                    let (program, recipes) = lowering.run()?;
                    let left = symbols.intern(&rule.left.text);
                    let right = variant
                        .symbols
                        .iter()
                        .map(|&i| symbols.intern(&rule.symbols[i].name.text));
                    rules.push(Rule {
                        left,
                        right: right.collect(),
                        head: variant.head,
                        program,
                        recipes,
                        bonus,
                        id: rule.id.as_ref().map(|id| id.text.clone()),
                        file,
                        span: rule.span,
                    });
                }
            }
        }
        Ok(RuleSet {
            rules,
            symbols,
            schema,
        })
    }
}

fn schema(files: &[ParsedFile], declared: &[Declaration]) -> Result<Schema, Diagnostic> {
    let mut domains = Domains::default();
    for (name, values) in declared {
        domains.declare(name, values.iter().copied());
    }
    for file in files {
        for expression in file
            .syntax
            .rules
            .iter()
            .filter_map(|rule| rule.expression.as_ref())
        {
            domains
                .scan(expression)
                .map_err(|TooManyValues(name, span)| {
                    let message = format!("`{name}` has more than {MAX_VALUES} values");
                    Diagnostic::error(&file.source, span, message)
                        .with_help("attributes that meet in an equation share their values")
                })?;
        }
    }
    Ok(domains.into_schema())
}
