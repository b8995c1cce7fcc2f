//! The way from a predicate to its argument in the derivation tree.

use super::pairs::ArgumentPair;
use crate::extract::lexicon::by_frequency;
use crate::extract::marked::{ChildRole, MarkedNode, NodeClasses};
use crate::extract::report::{Extraction, share};
use crate::extract::tag::derivation::with_hosts;
use crate::extract::tag::{NodeKind, TagStep};

const PATTERNS_SHOWN: usize = 8;
const FAR: usize = 4;

#[derive(PartialEq)]
pub(super) enum PairPath {
    Found {
        /// Such as `P ← Px → A`, with arrows from parent to child.
        pattern: String,
        distance: usize,
    },
    /// The argument is not in one piece.
    IllFormed,
    /// It is in one piece, but no simple rule tells what belongs to it.
    Complex,
}

pub(super) fn of(
    pairs: &[ArgumentPair],
    steps: &[TagStep],
    classes: &NodeClasses,
) -> Vec<PairPath> {
    // Each word anchors one step, and steps are in the order of the words.
    let of_pair = |pair: &ArgumentPair| match pair.is_well_formed {
        true => path(pair.predicate, pair.argument, steps, classes),
        false => PairPath::IllFormed,
    };
    pairs.iter().map(of_pair).collect()
}

pub(super) fn path(
    predicate: usize,
    argument: usize,
    steps: &[TagStep],
    classes: &NodeClasses,
) -> PairPath {
    let (up, down) = (with_hosts(steps, predicate), with_hosts(steps, argument));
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
    // A verb that modifies a noun has no phrase of its own.
    let is_bare = steps[predicate].template.root.mark == NodeKind::Anchor;
    let start = if is_bare && up.get(1) == Some(&argument) {
        "V"
    } else {
        "P"
    };
    let (mut pattern, mut distance) = (start.to_owned(), 0);
    for (arrow, step) in rising.chain(falling) {
        let name = match anchor(&steps[step]) {
            _ if step == argument => "A",
            None => "Coord",
            Some(word) if !classes.verbs.matches(&word) => "Ax",
            Some(_) if pattern.contains('x') => "Py",
            Some(_) => "Px",
        };
        pattern += &format!(" {arrow} {name}");
        // A conjunct counts as directly connected to the parent of its coordination.
        distance += usize::from(step == turn || name != "Coord");
    }
    PairPath::Found { pattern, distance }
}

/// The tag of a step's word, as a node that the tables' classes can test.
pub(super) fn anchor(step: &TagStep) -> Option<MarkedNode> {
    let root = &step.template.root;
    let tag = &root.at(&root.find(NodeKind::Anchor)?).label;
    Some(MarkedNode::new(tag, ChildRole::Head))
}

pub(super) fn report(paths: &[PairPath], has_propbank: bool, out: &mut Extraction) {
    let source = match has_propbank {
        true => "PropBank",
        false => "the labels that built the derivations, so their paths are no test of these",
    };
    out.figure("source of the pairs", source);
    out.figure("predicate-argument pairs", paths.len());
    let (mut patterns, mut distances) = (Vec::new(), [0; FAR + 1]);
    for path in paths {
        if let PairPath::Found { pattern, distance } = path {
            patterns.push(pattern);
            distances[FAR.min(*distance)] += 1;
        }
    }
    for (distance, &count) in distances.iter().enumerate().skip(1) {
        let more = if distance == FAR { " or more" } else { "" };
        out.figure(
            format!("pairs at distance {distance}{more}"),
            share(count, paths.len()),
        );
    }
    let part = |kind: PairPath| share(paths.iter().filter(|it| **it == kind).count(), paths.len());
    out.figure("ill-formed arguments", part(PairPath::IllFormed));
    if has_propbank {
        out.figure("complex arguments", part(PairPath::Complex));
    }
    for (pattern, count) in by_frequency(patterns.into_iter())
        .into_iter()
        .take(PATTERNS_SHOWN)
    {
        out.figure(format!("path {pattern}"), share(count, paths.len()));
    }
}
