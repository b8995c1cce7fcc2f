//! The command line: one thin file for each command.

use std::process::ExitCode;

use clap::{Parser, Subcommand};

/// Annotates German lexicon entries with phrase class, head and inflecting words.
#[derive(Parser)]
#[command(name = "nennform", version)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {}

/// Runs the command that the process arguments name.
pub fn main() -> ExitCode {
    match run(Cli::parse()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
    }
}

fn run(cli: Cli) -> anyhow::Result<()> {
    match cli.command {}
}
