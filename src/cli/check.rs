//! `nennform check`

use std::path::PathBuf;

use anyhow::ensure;

use super::grammar::GrammarArgs;
use super::messages;
use crate::check::check;
use crate::rules::Source;
use crate::table::{display_name, read_text};

const EXAMPLES: &str = "\
Examples:
  nennform check mine.tgbg
  nennform check rules/de/*.tgbg
  nennform check tueba.tgbg --induced tueba.tgbg";

/// Find the mistakes in rule files, and run their examples
///
/// The files are checked as part of the pack's grammar; a copy of one of its files takes its
/// place. What stops them from loading and examples that fail are errors. Warnings alone exit with 0.
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Args {
    /// The rule files to report on; - for standard input
    #[arg(required = true, value_name = "RULES")]
    files: Vec<PathBuf>,

    #[command(flatten)]
    grammar: GrammarArgs,
}

pub(super) fn run(args: &Args) -> anyhow::Result<()> {
    let mut files = Vec::new();
    for path in &args.files {
        let (name, text) = (display_name(path), read_text(path)?);
        files.push(Source { name, text });
    }
    let builder = args.grammar.builder()?;
    let language = builder.language()?;
    let (pack, morphology) = (&language.pack, builder.morphology(&language)?);
    let report = check(pack, &morphology, builder.rule_files(pack)?, &files);
    for message in &report.messages {
        messages::print(format_args!("{message}\n"));
    }
    ensure!(report.errors == 0, "the check failed: {report}");
    messages::say(report);
    Ok(())
}
