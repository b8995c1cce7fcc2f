//! Turns the failed writes of rust_xlsxwriter, on which it panics, into errors.

use std::cell::Cell;
use std::io::{self, Write};
use std::panic::{self, AssertUnwindSafe};
use std::sync::Once;

thread_local! {
    static IS_GUARDED: Cell<bool> = const { Cell::new(false) };
}

/// Runs a step that uses the temporary file in which a sheet's rows wait.
pub(super) fn guarded<T>(step: impl FnOnce() -> io::Result<T>) -> io::Result<T> {
    static SILENCE: Once = Once::new();
    SILENCE.call_once(|| {
        let report = panic::take_hook();
        panic::set_hook(Box::new(move |info| {
            if !IS_GUARDED.get() {
                report(info);
            }
        }));
    });
    IS_GUARDED.set(true);
    let result = panic::catch_unwind(AssertUnwindSafe(step));
    IS_GUARDED.set(false);
    result.unwrap_or_else(|payload| {
        let cause = payload.downcast_ref::<String>().map_or("", String::as_str);
        Err(unusable_folder(cause))
    })
}

pub(super) fn unusable_folder(cause: &str) -> io::Error {
    io::Error::other(format!(
        "cannot keep the rows in {}; make room there or set TMPDIR ({cause})",
        std::env::temp_dir().display()
    ))
}

/// A writer that never fails, but keeps its first error for the end.
pub(super) struct Patient<W> {
    writer: W,
    pub(super) result: io::Result<()>,
}

impl<W> Patient<W> {
    pub(super) fn new(writer: W) -> Self {
        let result = Ok(());
        Self { writer, result }
    }
}

impl<W: Write> Write for Patient<W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if self.result.is_ok() {
            self.result = self.writer.write_all(bytes);
        }
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
