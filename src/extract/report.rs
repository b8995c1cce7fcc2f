//! What an extraction yields: files and figures.

use std::fmt::Display;

#[derive(Default)]
pub(crate) struct Extraction {
    /// The end of each file's name, and its text.
    pub files: Vec<(&'static str, String)>,
    /// One `name: value` a line.
    pub statistics: String,
    /// How many trees have a derivation.
    pub converted: usize,
    /// How many sentences have none. A tree of mere markup is no sentence.
    pub failed: usize,
    /// Signs that the grammar is wrong although it replays.
    pub warnings: Vec<String>,
}

impl Extraction {
    pub(super) fn file(&mut self, name: &'static str, text: String) {
        self.files.push((name, text));
    }

    pub(super) fn figure(&mut self, name: impl Display, value: impl Display) {
        self.statistics += &format!("{name}: {value}\n");
    }
}

/// `3 of 4 (75.00%)`
pub(super) fn share(part: usize, whole: usize) -> String {
    match whole {
        0 => "0 of 0".into(),
        _ => format!("{part} of {whole} ({:.2}%)", 100.0 * mean(part, whole)),
    }
}

pub(super) fn mean(sum: usize, count: usize) -> f64 {
    sum as f64 / count.max(1) as f64
}
