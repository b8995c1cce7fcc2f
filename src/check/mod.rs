//! Finds the mistakes in rule files, as `docs/rules.md` describes.

mod attributes;
mod conditions;
mod directives;
mod duplicates;
mod examples;
mod findings;
mod flow;
mod load;
mod symbols;
#[cfg(test)]
mod tests;

use ahash::AHashMap;

use crate::annotate::{Grammar, GrammarBuilder, Model};
use crate::rules::{ParsedFile, Rule, Source, ast};
use attributes::Vocabulary;
use findings::Findings;
pub(crate) use findings::Report;
use flow::Flow;

/// Checks `files` as part of the grammar that `builder` describes, and reports on them alone.
/// The error is for a fault in the word lists.
pub(crate) fn check(builder: &GrammarBuilder, files: &[Source]) -> Result<Report, crate::Error> {
    let (model, named) = match load::load(builder, builder.morphology()?, files) {
        Ok(loaded) => loaded,
        Err(errors) => return Ok(Report::of_errors(&errors)),
    };
    let grammar = Grammar(model.into());
    let subject = Subject::new(&grammar.0, &named);
    let mut findings = Findings::default();
    let vocabulary = Vocabulary::new(&subject);
    symbols::check(&subject, &mut findings);
    conditions::check(
        &subject,
        &vocabulary,
        &Flow::new(subject.model),
        &mut findings,
    );
    duplicates::check(&subject, &mut findings);
    directives::check(&subject, &vocabulary, &mut findings);
    let examples = examples::check(&subject, &mut grammar.annotator(), &mut findings);
    Ok(findings.into_report(&subject.model.files, examples))
}

/// A loaded grammar, and the files in it that are being checked.
struct Subject<'a> {
    model: &'a Model,
    named: &'a [usize],
    /// The rules of all files that are not disabled, in order.
    rules: Vec<WrittenRule<'a>>,
}

/// A rule as it stands in its file, with the plain rules that it multiplies out to.
struct WrittenRule<'a> {
    file: usize,
    syntax: &'a ast::Rule,
    variants: &'a [Rule],
}

impl<'a> Subject<'a> {
    fn new(model: &'a Model, named: &'a [usize]) -> Subject<'a> {
        let place = |rule: &Rule| (rule.file, rule.span);
        let compiled = model
            .machine
            .rules
            .rules
            .chunk_by(|a, b| place(a) == place(b));
        let compiled: AHashMap<_, _> = compiled.map(|rules| (place(&rules[0]), rules)).collect();
        let mut rules = Vec::new();
        for (file, parsed) in model.files.iter().enumerate() {
            rules.extend(parsed.syntax.rules.iter().filter_map(|syntax| {
                let variants = compiled.get(&(file, syntax.span))?;
                Some(WrittenRule {
                    file,
                    syntax,
                    variants,
                })
            }));
        }
        Subject {
            model,
            named,
            rules,
        }
    }

    fn named_files(&self) -> impl Iterator<Item = (usize, &'a ParsedFile)> {
        self.named
            .iter()
            .map(|&file| (file, &self.model.files[file]))
    }

    fn named_rules(&self) -> impl Iterator<Item = &WrittenRule<'a>> {
        self.rules
            .iter()
            .filter(|rule| self.named.contains(&rule.file))
    }
}

impl<'a> WrittenRule<'a> {
    /// Every part of the rule's expression, outer ones first.
    fn expressions(&self) -> impl Iterator<Item = &'a ast::Expression> + use<'a> {
        let mut pending = Vec::from_iter(&self.syntax.expression);
        std::iter::from_fn(move || {
            let expression = pending.pop()?;
            pending.extend(expression.parts().into_iter().rev());
            Some(expression)
        })
    }
}
