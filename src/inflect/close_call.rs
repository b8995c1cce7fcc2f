//! Lets the form that is asked for decide between two classes that score nearly alike.

use crate::annotate::{Annotation, Annotator, Class, Marking, Status};
use crate::pack::FormSpec;

/// How much lower the wanted class may score, in nats.
const CLOSE: f64 = 2.0;

/// The phrase in the class that has the form, with a note that says so.
pub(super) fn in_class_of(
    annotator: &mut Annotator,
    phrase: &Annotation,
    spec: &FormSpec,
) -> Option<(Annotation, &'static str)> {
    let forms = &annotator.grammar.pack.forms;
    if forms.allows(phrase.class()?.as_str(), spec) {
        return None;
    }
    let classes = [
        (Class::Np, "taken as a noun phrase"),
        (Class::Vp, "taken as a verb phrase"),
    ];
    let (class, note) = classes
        .into_iter()
        .find(|(class, _)| forms.allows(class.as_str(), spec))?;
    let rival = annotator.annotate_as(phrase.text(), Some(class.as_str()), Marking::Partial);
    let is_close = score(&rival)? >= score(phrase)? - CLOSE;
    let is_sound = rival.class() == Some(class) && rival.status() == Status::Ok;
    (is_close && is_sound).then_some((rival, note))
}

fn score(phrase: &Annotation) -> Option<f64> {
    Some(phrase.parse.as_ref()?.analysis.score.nats())
}
