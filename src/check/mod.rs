//! Finds the mistakes in rule files, as `docs/rules.md` describes.

mod attributes;
mod conditions;
mod contradictions;
mod directives;
mod duplicates;
mod examples;
mod findings;
mod flow;
mod literals;
mod load;
mod subject;
mod symbols;
#[cfg(test)]
mod tests;

use std::sync::Arc;

use crate::annotate::Grammar;
use crate::morphology::Morphology;
use crate::pack::Pack;
use crate::rules::{Diagnostic, ParsedFile, Source};
use attributes::Vocabulary;
use findings::Findings;
use flow::Flow;
use load::Loader;
use subject::Subject;

pub(crate) use findings::Report;

/// Checks `files` as part of the grammar that a pack and `base` make, and reports on them alone.
pub(crate) fn check(
    pack: &Arc<Pack>,
    morphology: &Morphology,
    base: Result<Vec<ParsedFile>, Diagnostic>,
    files: &[Source],
) -> Report {
    let (compiled, named) = match (Loader { pack, morphology }).load(base, files) {
        Ok(loaded) => loaded,
        Err(errors) => return Report::of_errors(&errors),
    };
    let grammar = Grammar(compiled.into());
    let subject = Subject::new(&grammar.0, &named);
    let mut findings = Findings::default();
    let vocabulary = Vocabulary::new(&subject);
    symbols::check(&subject, &mut findings);
    conditions::check(
        &subject,
        &vocabulary,
        &Flow::new(subject.grammar),
        &mut findings,
    );
    literals::check(&subject, &mut findings);
    duplicates::check(&subject, &mut findings);
    directives::check(&subject, &vocabulary, &mut findings);
    let examples = examples::check(&subject, &mut grammar.annotator(), &mut findings);
    findings.into_report(&subject.grammar.files, examples)
}
