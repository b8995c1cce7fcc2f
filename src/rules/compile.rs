//! From parsed rule files to a rule set.

use super::attributes::{MAX_VALUES, Schema};
use super::code::Code;
use super::diagnostic::Diagnostic;
use super::domains::{Domains, TooManyValues};
use super::lower::Lowering;
use super::names::Symbols;
use super::overrides::{Override, bonus_for};
use super::parsed_file::ParsedFile;
use super::rule::Rule;

/// The most rules that a grammar may have once options and choices are multiplied out.
const MAX_RULES: usize = 200_000;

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
        let written = files.iter().flat_map(|file| &file.syntax.rules);
        let count: usize = written.map(|rule| rule.variants.len()).sum();
        let mut rules = Vec::with_capacity(count.min(MAX_RULES));
        let mut symbols = Symbols::default();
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
                        recipes: Vec::with_capacity(1),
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
                        code: Code::of(&program, schema.words()),
                        program,
                        recipes,
                        bonus,
                        id: rule.id.as_ref().map(|id| id.text.to_string()),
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
