//! Connection paths: which elementary trees each word needs to join the words before it.

use super::prediction::{combine, predict};
use crate::extract::tag::{Derivation, Step};

/// What happens at one word. Nothing does at the later anchors of a multi-anchored tree.
#[derive(Default)]
pub(super) struct Increment {
    /// The steps whose words are still to come, with their prediction trees.
    pub predicted: Vec<(usize, String)>,
    /// Those prediction trees as one tree.
    pub combined: Option<String>,
    /// The step that the word anchors.
    pub canonical: Option<usize>,
    /// Whether that step was predicted earlier.
    pub verifies: bool,
    /// The steps whose operation is carried out now.
    pub linked: Vec<usize>,
}

pub(super) fn increments(derivation: &Derivation) -> Vec<Increment> {
    let steps = &derivation.steps;
    let mut increments: Vec<Increment> = derivation
        .words
        .iter()
        .map(|_| Increment::default())
        .collect();
    let mut paths = Vec::new();
    // The word at which each step enters the prefix tree.
    let mut entries: Vec<Option<usize>> = vec![None; steps.len()];
    for (step, Step { anchors, .. }) in steps.iter().enumerate() {
        let increment = &mut increments[anchors[0]];
        increment.canonical = Some(step);
        increment.verifies = entries[step].is_some();
        let mut path = path(steps, step);
        path.retain(|&on_path| entries[on_path].is_none());
        for &on_path in &path {
            entries[on_path] = Some(anchors[0]);
        }
        path.retain(|&on_path| on_path != step);
        paths.push((anchors[0], path));
    }
    // For each step, the depth of the lowest site that is in use before its own word is read.
    let mut early_depths = vec![0; steps.len()];
    for (step, link) in steps
        .iter()
        .enumerate()
        .filter_map(|(at, it)| Some((at, it.link.as_ref()?)))
    {
        let position = entries[step].max(entries[link.host]).unwrap_or(0);
        increments[position].linked.push(step);
        if position < steps[link.host].anchors[0] {
            early_depths[link.host] = early_depths[link.host].max(link.address.len());
        }
    }
    for (position, path) in paths.into_iter().filter(|(_, path)| !path.is_empty()) {
        let predicted = |&step: &usize| (step, predict(&steps[step].template, early_depths[step]));
        let trees: Vec<_> = path.iter().map(predicted).collect();
        increments[position].predicted = trees
            .iter()
            .map(|(step, it)| (*step, it.to_string()))
            .collect();
        increments[position].combined = Some(combine(steps, &trees));
    }
    increments
}

/// The way through the derivation tree from the first word's step to another, both included.
fn path(steps: &[Step], to: usize) -> Vec<usize> {
    let upwards = |from| -> Vec<usize> {
        let host = |&step: &usize| steps[step].link.as_ref().map(|link| link.host);
        std::iter::successors(Some(from), host).collect()
    };
    let (mut up, mut down) = (upwards(0), upwards(to));
    let mut turn = None;
    while !up.is_empty() && up.last() == down.last() {
        turn = up.pop();
        down.pop();
    }
    up.extend(turn);
    up.extend(down.into_iter().rev());
    up
}
