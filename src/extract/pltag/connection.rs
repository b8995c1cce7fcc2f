//! Connection paths: which elementary trees each word needs to join the words before it.

use super::prediction::{combine, predict};
use crate::extract::tag::derivation::with_hosts;
use crate::extract::tag::{TagDerivation, TagStep};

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

pub(super) fn increments(derivation: &TagDerivation) -> Vec<Increment> {
    let steps = &derivation.steps;
    let mut increments: Vec<Increment> = derivation
        .words
        .iter()
        .map(|_| Increment::default())
        .collect();
    let mut paths = Vec::new();
    // The word at which each step enters the prefix tree.
    let mut entries: Vec<Option<usize>> = vec![None; steps.len()];
    for (step, TagStep { anchors, .. }) in steps.iter().enumerate() {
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
    for (step, TagStep { link, .. }) in steps.iter().enumerate() {
        let Some(link) = link else { continue };
        let position = entries[step].max(entries[link.host]).unwrap_or(0);
        increments[position].linked.push(step);
        if position < steps[link.host].anchors[0] {
            early_depths[link.host] = early_depths[link.host].max(link.address.len());
        }
    }
    for (position, path) in paths {
        if !path.is_empty() {
            increments[position].predict(steps, &path, &early_depths);
        }
    }
    increments
}

impl Increment {
    /// Makes the prediction trees of the steps on a connection path.
    fn predict(&mut self, steps: &[TagStep], path: &[usize], early_depths: &[usize]) {
        let mut trees = Vec::new();
        for &step in path {
            let tree = predict(&steps[step].template, early_depths[step]);
            self.predicted.push((step, tree.to_string()));
            trees.push((step, tree));
        }
        self.combined = Some(combine(steps, &trees));
    }
}

/// The way through the derivation tree from the first word's step to another, both included.
fn path(steps: &[TagStep], to: usize) -> Vec<usize> {
    let (mut up, mut down) = (with_hosts(steps, 0), with_hosts(steps, to));
    let mut turn = None;
    while !up.is_empty() && up.last() == down.last() {
        turn = up.pop();
        down.pop();
    }
    up.extend(turn);
    up.extend(down.into_iter().rev());
    up
}
