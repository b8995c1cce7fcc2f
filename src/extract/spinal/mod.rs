//! LTAG-spinal after Shen, Champollion and Joshi.

mod convert;
mod english;
mod pairs;
mod paths;
mod spans;

use super::corpus::{Converted, Corpus};
use super::marked::{MarkedTree, Tables, has_gapping};
use super::obstacle::Obstacle;
use super::report::{Extraction, share};
use super::tag::{Dependents, TagDerivation, TagOperation, decompose, write};
use pairs::ArgumentPair;
use spans::SpanFinder;

pub(super) fn extract(corpus: &Corpus, out: &mut Extraction) {
    let (tables, classes) = (&corpus.tables, &corpus.tables.classes);
    let converted = corpus.convert(out, |mut tree| {
        if has_gapping(&tree, classes) {
            return Err(Obstacle::Gapping);
        }
        let pairs = if corpus.is_english() {
            prepare_english(&mut tree, tables)
        } else {
            prepare_german(&mut tree, tables)
        };
        convert::convert(&mut tree, tables);
        let derivation = decompose(&tree, Dependents::Attached);
        let paths = match corpus.propositions {
            Some(_) => SpanFinder::new(&derivation.steps, classes).paths(&tree.propositions),
            None => paths::of(&pairs, &derivation.steps, classes),
        };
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
    paths::report(&paths, corpus.propositions.is_some(), out);
}

/// Makes the full verbs heads, and returns the pairs that the labels give.
fn prepare_german(tree: &mut MarkedTree, tables: &Tables) -> Vec<ArgumentPair> {
    convert::promote_full_verbs(tree, &tables.classes);
    let mut raising = tree.bottom_up();
    raising.retain(|&id| convert::raised_complement(tree, id, tables).is_some());
    pairs::of(tree, &raising, &tables.classes)
}

/// The same, and adjoins the raising verbs while the empty elements still show which they are.
fn prepare_english(tree: &mut MarkedTree, tables: &Tables) -> Vec<ArgumentPair> {
    english::promote_full_verbs(tree, &tables.classes);
    let raising = english::raising_verbs(tree, tables);
    let phrases: Vec<_> = raising.iter().map(|verb| verb.phrase).collect();
    let pairs = pairs::of(tree, &phrases, &tables.classes);
    english::strip_empty_elements(tree);
    english::hand_down_shared(tree, &tables.classes);
    for verb in raising {
        english::adjoin(tree, verb);
    }
    pairs
}

fn has(derivation: &TagDerivation, operation: TagOperation) -> bool {
    let mut links = derivation
        .steps
        .iter()
        .filter_map(|step| step.link.as_ref());
    links.any(|link| link.operation == operation)
}
