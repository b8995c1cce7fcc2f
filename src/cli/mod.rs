//! The command line: one thin file for each command.

mod annotate;
mod backbone;
mod build_dictionary;
mod check;
mod completions;
mod convert;
mod destination;
mod eval;
mod export;
mod extract;
mod grammar;
mod induce;
mod inflect;
mod language;
mod lexicon;
mod messages;
mod parse;
mod parse_ltig;
mod progress;
mod translation;
mod treebanks;
mod tune;

use std::io;
use std::process::{self, ExitCode};

use clap::{Parser, Subcommand};

use messages::UsageError;

const BAD_CALL: u8 = 2;
const INTERRUPTED: i32 = 130;

const EXAMPLES: &str = "\
Examples:
  nennform annotate lexicon.csv -o annotated.csv
  nennform annotate lexicon.xlsx -o review.html
  nennform parse \"ein mit einem Rahmen umgebener Text\"

Exit codes: 0 success, 1 bad data or a failed check, 2 a bad call.";

/// Annotates German, English and Polish lexicon entries with phrase class, head and inflecting words.
#[derive(Parser)]
#[command(name = "nennform", version, after_help = EXAMPLES)]
struct Cli {
    #[command(subcommand)]
    command: Command,

    /// Print no progress, notices or summary; only warnings and errors
    #[arg(short, long, global = true, display_order = 900)]
    quiet: bool,
}

#[derive(Subcommand)]
enum Command {
    Annotate(annotate::Args),
    Parse(parse::Args),
    Eval(eval::Args),
    Check(check::Args),
    Tune(tune::Args),
    Convert(convert::Args),
    Induce(induce::Args),
    Inflect(inflect::Args),
    Export(export::Args),
    Extract(extract::Args),
    ParseLtig(parse_ltig::Args),
    Completions(completions::Args),
    #[command(hide = true)]
    Backbone(backbone::Args),
    #[command(hide = true)]
    BuildDictionary(build_dictionary::Args),
}

fn run(command: Command) -> anyhow::Result<()> {
    match command {
        Command::Annotate(args) => annotate::run(&args),
        Command::Parse(args) => parse::run(&args),
        Command::Eval(args) => eval::run(&args),
        Command::Check(args) => check::run(&args),
        Command::Tune(args) => tune::run(args),
        Command::Convert(args) => convert::run(&args),
        Command::Induce(args) => induce::run(&args),
        Command::Inflect(args) => inflect::run(&args),
        Command::Export(args) => export::run(&args),
        Command::Extract(args) => extract::run(&args),
        Command::ParseLtig(args) => parse_ltig::run(&args),
        Command::Completions(args) => completions::run(&args),
        Command::Backbone(args) => backbone::run(&args),
        Command::BuildDictionary(args) => build_dictionary::run(&args),
    }
}

/// Runs the command that the process arguments name.
pub fn main() -> ExitCode {
    let cli = Cli::parse();
    messages::set_quiet(cli.quiet);
    clean_up_on_interrupt();
    match run(cli.command) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) if is_closed_pipe(&error) => ExitCode::SUCCESS,
        Err(error) => {
            messages::print(format_args!("error: {error:#}"));
            if error.is::<UsageError>() {
                ExitCode::from(BAD_CALL)
            } else {
                ExitCode::FAILURE
            }
        }
    }
}

fn clean_up_on_interrupt() {
    // Without the handler an interrupt leaves a stray draft, but still no damaged file.
    let _ = ctrlc::set_handler(|| {
        let _no_more_files = crate::table::discard_unfinished();
        process::exit(INTERRUPTED);
    });
}

/// Whether the reader of our output, such as `head`, has seen enough.
fn is_closed_pipe(error: &anyhow::Error) -> bool {
    error.chain().any(|cause| {
        let kind = match cause.downcast_ref::<serde_json::Error>() {
            Some(error) => error.io_error_kind(),
            None => cause.downcast_ref::<io::Error>().map(io::Error::kind),
        };
        kind == Some(io::ErrorKind::BrokenPipe)
    })
}
