//! LTAG-spinal after Shen, Champollion and Joshi.

mod convert;
mod pairs;
mod paths;

use super::corpus::{Converted, Corpus};
use super::marked::has_gapping;
use super::obstacle::Obstacle;
use super::report::{Extraction, share};
use super::tag::{Dependents, TagDerivation, TagOperation, decompose, write};

pub(super) fn extract(corpus: &Corpus, out: &mut Extraction) {
    let (tables, classes) = (&corpus.tables, &corpus.tables.classes);
    let converted = corpus.convert(out, |mut tree| {
        if has_gapping(&tree, classes) {
            return Err(Obstacle::Gapping);
        }
        convert::promote_full_verbs(&mut tree, classes);
        let pairs = pairs::of(&tree, tables);
        convert::convert(&mut tree, tables);
        let derivation = decompose(&tree, Dependents::Attached);
        let paths = paths::of(&pairs, &derivation, classes);
        Ok((derivation, paths))
    });
    let (mut sentences, mut paths) = (Vec::new(), Vec::new());
    for Converted { number, id, value } in converted {
        let (value, own_paths) = value;
        paths.extend(own_paths);
        sentences.push(Converted { number, id, value });
    }
    let uses = write::uses(&sentences);
    let templates = write::grammar(&sentences, &uses, out);
    write::derivations(&sentences, &templates, out);
    for (name, operation) in [
        ("adjunction", TagOperation::Adjoin),
        ("conjoining", TagOperation::Conjoin),
    ] {
        let count = sentences
            .iter()
            .filter(|it| has(&it.value, operation))
            .count();
        out.figure(
            format!("sentences with {name}"),
            share(count, sentences.len()),
        );
    }
    paths::report(&paths, out);
}

fn has(derivation: &TagDerivation, operation: TagOperation) -> bool {
    let mut links = derivation
        .steps
        .iter()
        .filter_map(|step| step.link.as_ref());
    links.any(|link| link.operation == operation)
}
