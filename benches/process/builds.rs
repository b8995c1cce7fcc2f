//! How long a newcomer waits for the README's two commands.

use std::path::Path;

use crate::measure::{command, output, seconds};

const MAIN_JOB: &str = "run --release -- annotate lexicon-samples/de-pl.csv";

/// Each from an empty target folder, with the crates already fetched.
pub fn first_builds(checkout: &Path) -> anyhow::Result<()> {
    output(command("cargo", &[&"fetch"]).current_dir(checkout))?;
    for arguments in [MAIN_JOB, "test"] {
        let (target, mut cargo) = (tempfile::tempdir()?, command("cargo", &[]));
        cargo.args(arguments.split(' ')).current_dir(checkout);
        let time = seconds(cargo.env("CARGO_TARGET_DIR", target.path()))?;
        println!("{}: cargo {arguments}: {time:.0} s", checkout.display());
    }
    Ok(())
}
