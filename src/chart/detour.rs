//! Finds the best derivation that uses a given rule: the best one overall, but for a detour from
//! the root down to that rule.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::derivation::Derivation;
use super::forest::{EdgeId, Forest, Hyperedge, OpenEdges};
use crate::rules::Score;

/// The best derivation of one of the `roots` that uses one of the `rules`.
pub(super) fn best_using(forest: &Forest, roots: &[EdgeId], rules: &[u32]) -> Option<Derivation> {
    let incoming = forest.incoming();
    // For each edge the best whole derivation that has it, and the step above it in there.
    let mut reached = vec![Score::MIN; incoming.len()];
    let mut above: Vec<Option<Hyperedge>> = vec![None; incoming.len()];
    let mut queue = BinaryHeap::new();
    for &root in roots {
        reached[root.index()] = forest.edge(root).score;
        queue.push((reached[root.index()], Reverse(root)));
    }
    let mut best: Option<(Score, Hyperedge)> = None;
    let (mut steps, mut children) = (Vec::new(), OpenEdges::new());
    while let Some((score, Reverse(edge))) = queue.pop() {
        if score < reached[edge.index()] {
            continue;
        }
        for hyperedge in &incoming[edge.index()] {
            let through = score - forest.loss(hyperedge);
            if through > score {
                continue;
            }
            let is_wanted = hyperedge
                .origin
                .rule()
                .is_some_and(|rule| rules.contains(&rule));
            if is_wanted && best.is_none_or(|(known, _)| through > known) {
                best = Some((through, *hyperedge));
            }
            hyperedge.origin.open(&mut steps, &mut children);
            steps.clear();
            for child in children.drain(..) {
                if through > reached[child.index()] {
                    (reached[child.index()], above[child.index()]) = (through, Some(*hyperedge));
                    queue.push((through, Reverse(child)));
                }
            }
        }
    }
    let (score, last) = best?;
    let detour = std::iter::successors(Some(last), |step| above[step.target.index()]);
    Some(follow(forest, detour.collect(), score))
}

/// Takes the steps of a detour, which lists them from the bottom up, and else the best ones.
fn follow(forest: &Forest, mut detour: Vec<Hyperedge>, score: Score) -> Derivation {
    let mut open = OpenEdges::from_iter(detour.last().map(|top| top.target));
    let mut steps = Vec::new();
    while let Some(edge) = open.pop() {
        let turn = detour.pop_if(|step| step.target == edge);
        let origin = turn.map_or(forest.origin(edge), |step| step.origin);
        origin.open(&mut steps, &mut open);
    }
    steps.reverse();
    Derivation { steps, score }
}
