//! Shows parses to people: trees, derivations, runners-up and near misses.

mod derivation;
mod draw;

use crate::annotate::{Annotation, Annotator};
use crate::chart::TooMuchWork;
use derivation::Explainer;
use draw::draw_tree;

const GIVEN_UP: &str = "not searched, since the phrase has too many analyses.\n";

/// The `best` best parses of a phrase, and with `explain` the reasons for the first.
pub(crate) fn report(
    annotator: &mut Annotator,
    phrase: &str,
    best: usize,
    explain: bool,
) -> String {
    let annotation = annotator.annotate(phrase);
    let mut sections = vec![summary(&annotation, true)];
    let explainer = Explainer::of(&annotation).filter(|_| explain);
    if let Some(explainer) = &explainer {
        sections.extend([explainer.readings(), explainer.derivation()]);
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
    if let Some(explainer) = &explainer {
        sections.push(match annotator.nearest_miss(phrase, &annotation) {
            Ok(found) => explainer.nearest_miss(found),
            Err(TooMuchWork) => format!("Nearest miss: {GIVEN_UP}"),
        });
    }
    sections.join("\n")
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
