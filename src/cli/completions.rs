//! `nennform completions`

use std::io::Write;

use clap::CommandFactory;
use clap_complete::Shell;

use crate::table::Output;

const EXAMPLES: &str = "\
Examples:
  nennform completions bash > ~/.local/share/bash-completion/completions/nennform
  nennform completions fish > ~/.config/fish/completions/nennform.fish";

/// Print a script that completes commands and flags in a shell
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Args {
    /// The shell to write the script for
    shell: Shell,
}

pub(super) fn run(args: &Args) -> anyhow::Result<()> {
    // The generator panics when it cannot write, so it gets a buffer.
    let mut script = Vec::new();
    clap_complete::generate(
        args.shell,
        &mut super::Cli::command(),
        "nennform",
        &mut script,
    );
    let mut output = Output::create(None)?;
    output.write_all(&script)?;
    Ok(output.finish()?)
}
