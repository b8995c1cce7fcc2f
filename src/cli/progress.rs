//! What the user sees while a lexicon is read: a bar on a terminal, and warnings.

use std::time::{Duration, Instant};

use indicatif::{HumanCount, ProgressBar, ProgressStyle};

use super::messages::{is_quiet, say, warn};
use crate::table::Batch;

/// A shorter run shows no bar.
const DELAY: Duration = Duration::from_millis(500);
const STEPS: u64 = 1000;
const MAX_WARNINGS: usize = 20;

pub(super) struct Progress {
    file: String,
    started: Instant,
    bar: Option<ProgressBar>,
    rows: u64,
    warnings: usize,
}

impl Progress {
    pub(super) fn new(file: String) -> Self {
        Self {
            file,
            started: Instant::now(),
            bar: None,
            rows: 0,
            warnings: 0,
        }
    }

    pub(super) fn advance(&mut self, batch: &Batch) {
        self.rows += batch.rows.len() as u64;
        if let Some(encoding) = batch.guessed_encoding {
            let file = &self.file;
            self.above_bar(|| {
                say(format_args!(
                    "reading {file} as {encoding} (--encoding names another)"
                ))
            });
        }
        for warning in &batch.warnings {
            self.warnings += 1;
            if self.warnings <= MAX_WARNINGS {
                self.above_bar(|| warn(format_args!("{}: {warning}", self.file)));
            }
        }
        if !is_quiet() && self.started.elapsed() >= DELAY {
            let position = batch.progress.map(|share| (share * STEPS as f64) as u64);
            let bar = self.bar.get_or_insert_with(|| new_bar(position));
            bar.set_position(position.unwrap_or(0));
            bar.set_message(format!("{} rows", HumanCount(self.rows)));
        }
    }

    fn above_bar(&self, print: impl FnOnce()) {
        match &self.bar {
            Some(bar) => bar.suspend(print),
            None => print(),
        }
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        if let Some(bar) = &self.bar {
            bar.finish_and_clear();
        }
        if self.warnings > MAX_WARNINGS {
            warn(format_args!(
                "{}: and {} more",
                self.file,
                self.warnings - MAX_WARNINGS
            ));
        }
    }
}

/// The bar draws itself only if standard error is a terminal.
fn new_bar(position: Option<u64>) -> ProgressBar {
    let template = if position.is_some() {
        "{wide_bar} {percent:>3}%  {msg}, {eta} left"
    } else {
        "{spinner} {msg}"
    };
    let style = ProgressStyle::with_template(template).expect("the templates are valid");
    let bar = ProgressBar::new(STEPS)
        .with_style(style)
        .with_position(position.unwrap_or(0));
    // The rows before the bar appeared would count as done in no time.
    bar.reset_eta();
    bar
}
