//! Shows parses to people: trees, derivations, runners-up, near misses and what became of a rule.

mod derivation;
mod draw;
mod rule_name;
mod survey;
mod why;
mod wording;

use crate::annotate::{Annotation, Annotator, Class, CompiledGrammar};
use crate::chart::TooMuchWork;
use why::Inquiry;
use wording::Wording;

pub(crate) use rule_name::rules_named;

use draw::draw_tree;

const GIVEN_UP: &str = "not searched, since the phrase has too many analyses.\n";

/// What to show of a phrase.
pub(crate) struct Questions {
    /// How many parses.
    pub best: usize,
    /// The reasons for the first.
    pub explain: bool,
    /// What became of these rules, each given by its variants.
    pub why: Vec<Vec<u32>>,
}

pub(crate) fn report(annotator: &mut Annotator, phrase: &str, questions: &Questions) -> String {
    let Questions {
        best,
        explain,
        ref why,
    } = *questions;
    let (annotation, grammar) = (annotator.annotate(phrase), annotator.grammar.clone());
    let mut sections = vec![summary(&annotation, true)];
    let explained = Wording::of(&grammar, &annotation)
        .zip(annotation.parse.as_ref())
        .filter(|_| explain);
    if let Some((wording, parse)) = &explained {
        sections.extend([
            derivation::readings(wording),
            derivation::derivation(wording, &parse.replay),
        ]);
    }
    let wanted = best.saturating_sub(1).max(explain.into());
    let runners_up = annotator
        .runners_up(&annotation, wanted)
        .unwrap_or_else(|TooMuchWork| {
            sections.push(format!("Further parses: {GIVEN_UP}"));
            Vec::new()
        });
    for (rank, rival) in (2..).zip(runners_up) {
        let title = if rank == 2 && explain {
            "Runner-up".into()
        } else {
            format!("Parse {rank}")
        };
        sections.push(format!("{title}: {}", summary(&rival, false)));
    }
    if let Some((wording, _)) = &explained {
        sections.push(match annotator.nearest_miss(phrase, &annotation) {
            Ok(found) => derivation::nearest_miss(wording, found),
            Err(TooMuchWork) => format!("Nearest miss: {GIVEN_UP}"),
        });
    }
    if !why.is_empty() {
        sections.extend(accounts(&grammar, &annotation, why));
    }
    sections.join("\n")
}

fn accounts(grammar: &CompiledGrammar, annotation: &Annotation, rules: &[Vec<u32>]) -> Vec<String> {
    let Some(wording) = Wording::of(grammar, annotation) else {
        return vec!["Why: no rule was tried, since the phrase was not parsed.\n".into()];
    };
    match Inquiry::new(&wording, None) {
        Ok(inquiry) => rules.iter().map(|rule| inquiry.account(rule)).collect(),
        Err(TooMuchWork) => vec![format!("Why: {GIVEN_UP}")],
    }
}

/// For a phrase that should have a class, what became of the one among the rules that fits it
/// best, and of equals the last.
pub(crate) fn account_for_example(
    grammar: &CompiledGrammar,
    annotation: &Annotation,
    class: Class,
    rules: &[Vec<u32>],
) -> Option<String> {
    let wording = Wording::of(grammar, annotation)?;
    let inquiry = Inquiry::new(&wording, Some(class)).ok()?;
    let nearest = rules.iter().max_by_key(|rule| inquiry.relevance(rule))?;
    Some(inquiry.account(nearest))
}

fn summary(annotation: &Annotation, is_best: bool) -> String {
    let mut facts: Vec<_> = annotation.class().iter().map(ToString::to_string).collect();
    facts.push(annotation.status().to_string());
    facts.extend(
        annotation
            .parse
            .iter()
            .map(|parse| format!("score {}", parse.analysis.score)),
    );
    facts.extend(is_best.then(|| format!("confidence {:.2}", annotation.confidence())));
    let frame: Vec<_> = annotation.frame().iter().map(ToString::to_string).collect();
    let details = [
        ("features", annotation.features().to_owned()),
        ("frame", frame.join(" + ")),
        ("note", annotation.notes().join(", ")),
    ];

    let mut text = format!("{}\n  {}\n", annotation.marked(), facts.join(", "));
    for (name, value) in details.iter().filter(|(_, value)| !value.is_empty()) {
        text += &format!("  {name}: {value}\n");
    }
    text.extend(
        annotation
            .tree()
            .map(|tree| draw_tree(tree, annotation.tokens())),
    );
    text
}
