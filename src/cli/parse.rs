//! `nennform parse`

use std::io::Write;

use super::grammar::GrammarArgs;
use super::messages::UsageError;
use crate::explain::{self, Questions};
use crate::phrase;
use crate::table::Output;

const EXAMPLES: &str = "\
Examples:
  nennform parse \"jdm. reinen Wein einschenken\"
  nennform parse \"endlich getraut\" --best 3
  nennform parse \"kalte Krieg\" --explain
  nennform parse \"reinen Wein* einschenken\" --explain    # why is Wein not the head?
  nennform parse \"endlich getraut\" --why start-np";

/// Draw the tree of a phrase, and explain it
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Args {
    /// The phrases, each in quotes
    #[arg(required = true, value_name = "PHRASE")]
    phrases: Vec<String>,

    /// Show the K best parses
    #[arg(long, value_name = "K", default_value_t = 1, value_parser = clap::value_parser!(u16).range(1..=100))]
    best: u16,

    /// Show the readings, the derivation, the runner-up and the nearest miss
    #[arg(long)]
    explain: bool,

    /// Say where this rule stops, or what beats it; FILE:LINE names one without an id (repeatable)
    #[arg(long, value_name = "RULE-ID")]
    why: Vec<String>,

    #[command(flatten)]
    grammar: GrammarArgs,
}

pub(super) fn run(args: &Args) -> anyhow::Result<()> {
    let (grammar, _) = args.grammar.load()?;
    let why = args
        .why
        .iter()
        .map(|name| explain::rules_named(&grammar.0, name).map_err(UsageError));
    let questions = Questions {
        best: args.best.into(),
        explain: args.explain,
        why: why.collect::<Result<_, _>>()?,
    };
    let mut annotator = grammar.annotator();
    let mut output = Output::create(None)?;
    for (index, phrase) in args
        .phrases
        .iter()
        .flat_map(|cell| phrase::split_cell(cell))
        .enumerate()
    {
        let report = explain::report(&mut annotator, phrase, &questions);
        write!(output, "{}{report}", if index == 0 { "" } else { "\n" })?;
    }
    Ok(output.finish()?)
}
