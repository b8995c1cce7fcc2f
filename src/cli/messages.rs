//! What commands say on standard error.

use std::fmt::Display;
use std::io::{self, Write};
use std::sync::atomic::{AtomicBool, Ordering};

static QUIET: AtomicBool = AtomicBool::new(false);

/// A bad call that shows only once a command runs. It ends the process with exit code 2.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub(super) struct UsageError(pub(super) String);

pub(super) fn set_quiet(quiet: bool) {
    QUIET.store(quiet, Ordering::Relaxed);
}

pub(super) fn is_quiet() -> bool {
    QUIET.load(Ordering::Relaxed)
}

/// Prints a notice or a summary, unless `--quiet` was given.
pub(super) fn say(message: impl Display) {
    if !is_quiet() {
        print(message);
    }
}

/// Prints a warning, even with `--quiet`.
pub(super) fn warn(message: impl Display) {
    print(format_args!("warning: {message}"));
}

/// Unlike `eprintln!`, does not panic when standard error is closed.
pub(super) fn print(message: impl Display) {
    let _ = writeln!(io::stderr(), "{message}");
}
