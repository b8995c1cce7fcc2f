//! The way from a predicate to its argument in the derivation tree.

use super::pairs::ArgumentPair;
use crate::extract::lexicon::by_frequency;
use crate::extract::marked::{ChildRole, MarkedNode, NodeClasses};
use crate::extract::report::{Extraction, share};
use crate::extract::tag::derivation::with_hosts;
use crate::extract::tag::{NodeKind, TagDerivation, TagStep};

const PATTERNS_SHOWN: usize = 8;
const FAR: usize = 4;

pub(super) struct Path {
    /// Such as `P ← Px → A`, with arrows from parent to child.
    pattern: String,
    distance: usize,
}

/// An argument that is not in one piece has no path.
pub(super) fn of(
    pairs: &[ArgumentPair],
    derivation: &TagDerivation,
    classes: &NodeClasses,
) -> Vec<Option<Path>> {
    let path = |pair: &ArgumentPair| {
        pair.is_well_formed
            .then(|| path(pair, &derivation.steps, classes))
    };
    pairs.iter().map(path).collect()
}

fn path(pair: &ArgumentPair, steps: &[TagStep], classes: &NodeClasses) -> Path {
    // Each word anchors one step, and steps are in the order of the words.
    let up = with_hosts(steps, pair.predicate);
    let down = with_hosts(steps, pair.argument);
    let common = up
        .iter()
        .rev()
        .zip(down.iter().rev())
        .take_while(|(a, b)| a == b)
        .count();
    let turn = up[up.len() - common];
    let rising = up[1..=up.len() - common].iter().map(|&step| ('←', step));
    let falling = down[..down.len() - common]
        .iter()
        .rev()
        .map(|&step| ('→', step));
    let (mut pattern, mut distance) = ("P".to_owned(), 0);
    for (arrow, step) in rising.chain(falling) {
        let name = if step == pair.argument {
            "A"
        } else {
            name(&steps[step], classes)
        };
        pattern += &format!(" {arrow} {name}");
        // A conjunct counts as directly connected to the parent of its coordination.
        distance += usize::from(step == turn || !steps[step].anchors.is_empty());
    }
    Path { pattern, distance }
}

fn name(step: &TagStep, classes: &NodeClasses) -> &'static str {
    let root = &step.template.root;
    match root.find(NodeKind::Anchor) {
        None => "Coord",
        Some(anchor)
            if classes
                .verbs
                .matches(&MarkedNode::new(&root.at(&anchor).label, ChildRole::Head)) =>
        {
            "Px"
        }
        Some(_) => "Ax",
    }
}

pub(super) fn report(paths: &[Option<Path>], out: &mut Extraction) {
    let found = || paths.iter().flatten();
    out.figure("predicate-argument pairs", paths.len());
    for distance in 1..=FAR {
        let count = found()
            .filter(|path| path.distance.min(FAR) == distance)
            .count();
        let more = if distance == FAR { " or more" } else { "" };
        out.figure(
            format!("pairs at distance {distance}{more}"),
            share(count, paths.len()),
        );
    }
    out.figure(
        "ill-formed arguments",
        share(paths.len() - found().count(), paths.len()),
    );
    let patterns = by_frequency(found().map(|path| &path.pattern));
    for (pattern, count) in patterns.into_iter().take(PATTERNS_SHOWN) {
        out.figure(format!("path {pattern}"), share(count, paths.len()));
    }
}
