//! The span that is being filled: which pairs of edges to try in it, and which of its edges to keep.

use super::beam::{Gate, Merit};
use super::context::Neighbours;
use super::forest::{BuiltEdge, Child, EdgeOrigin, Forest};
use super::rule_index::RuleIndex;
use super::states::States;

/// More trials than these are tried at once, which bounds the list.
const MANY_TRIALS: usize = 256;

#[derive(Clone, Copy)]
pub(super) struct OpenSpan<'a> {
    pub rule_index: &'a RuleIndex,
    pub neighbours: Neighbours<'a>,
    pub gate: Gate,
}

/// A join of two edges that the beam allows, whatever their attributes make of it. These are listed
/// before they are tried, so that the processor fetches what it remembers of them side by side.
pub(super) struct Trial {
    left: Child,
    right: Child,
    join: u32,
    /// At best.
    merit: Merit,
}

impl OpenSpan<'_> {
    /// Lists the trials of some left children with up to 64 right ones.
    #[inline(never)]
    pub(super) fn list_trials(
        &mut self,
        states: &mut States,
        forest: &mut Forest,
        lefts: &[Child],
        rights: &[Child],
        trials: &mut Vec<Trial>,
    ) {
        let (joins, neighbours) = (&self.rule_index.joins, self.neighbours);
        for left in lefts {
            let (row, gate) = (joins.row(left.symbol), self.gate.after(left.score));
            // Which pairs are promising is hard to predict, so that is noted without a branch.
            let mut promising = 0_u64;
            for right in rights.iter().rev() {
                let promise = right.score.units() + row.gain(right.symbol).units();
                promising = 2 * promising + u64::from(gate.reaches(promise));
            }
            while promising != 0 {
                let right = &rights[promising.trailing_zeros() as usize];
                promising &= promising - 1;
                for number in row.joins(right.symbol) {
                    let join = &joins.all[number as usize];
                    let merit = right.score.units() + join.gain.units();
                    if !gate.reaches(merit) {
                        break;
                    }
                    let merit = merit + neighbours.anywhere(join.symbol);
                    if gate.reaches(merit) {
                        states.prefetch_join(join, number, [left.state, right.state]);
                        trials.push(Trial {
                            left: *left,
                            right: *right,
                            join: number,
                            merit: left.score.units() + merit,
                        });
                    }
                }
                if trials.len() > MANY_TRIALS {
                    self.try_all(states, forest, trials);
                }
            }
        }
    }

    /// Offers what the trials make, and empties their list.
    #[inline(never)]
    pub(super) fn try_all(
        &mut self,
        states: &mut States,
        forest: &mut Forest,
        trials: &mut Vec<Trial>,
    ) {
        let (rule_index, mut gate) = (self.rule_index, self.gate);
        for Trial {
            left,
            right,
            join: number,
            merit,
        } in &*trials
        {
            let join = &rule_index.joins.all[*number as usize];
            if gate.reaches(*merit)
                && let Some(product) =
                    states.join(rule_index, join, *number, [left.state, right.state])
                && gate.admits(merit + product.score.units() - join.score.units())
            {
                let origin = EdgeOrigin::Binary {
                    rule: join.rule,
                    left: left.id,
                    right: right.id,
                };
                states.prefetch(product.state);
                forest.offer(product, left.score + right.score, origin);
            }
        }
        self.gate = gate;
        trials.clear();
    }

    /// Copies the edges that may be left children, and right children, and gives their numbers.
    #[inline(never)]
    pub(super) fn sort_out(
        &self,
        edges: &[BuiltEdge],
        lefts: &mut [Child],
        rights: &mut [Child],
    ) -> [usize; 2] {
        let (priors, mut counts) = (&self.rule_index.contexts.priors[..], [0; 2]);
        let (lefts, rights) = (&mut lefts[..edges.len()], &mut rights[..edges.len()]);
        for &BuiltEdge { as_child, .. } in edges {
            let merit = as_child.score.units() + priors[as_child.symbol.index()].units();
            let fits = self.neighbours.as_child(as_child.symbol);
            // Each is written even if it does not count, since a branch would be hard to predict.
            (lefts[counts[0]], rights[counts[1]]) = (as_child, as_child);
            counts[0] += usize::from(self.gate.reaches(merit + fits[0]));
            counts[1] += usize::from(self.gate.reaches(merit + fits[1]));
        }
        counts
    }
}
