//! `nennform parse-ltig`

use std::io::Write;
use std::path::PathBuf;

use anyhow::ensure;

use super::messages;
use crate::extract::TaggedParser;
use crate::table::{Output, display_name, read_text};

const EXAMPLES: &str = "\
Examples:
  nennform extract redwoods/ --formalism ltig -o grammar
  nennform parse-ltig grammar tagged.txt -o trees.txt
  echo 'we/PRP can/MD meet/VB' | nennform parse-ltig grammar";

/// Parse tagged sentences with an LTIG that `extract` wrote
///
/// Each line of the input gives a line of output: a tree in brackets, or `()` if there is none.
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Args {
    /// The folder with the grammar
    #[arg(value_name = "DIR")]
    grammar: PathBuf,

    /// One sentence a line, as word/TAG with the treebank's tags; `-` is standard input
    #[arg(value_name = "FILE", default_value = "-")]
    sentences: PathBuf,

    /// Write the trees to this file instead of standard output
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

pub(super) fn run(args: &Args) -> anyhow::Result<()> {
    let parser = TaggedParser::load(&args.grammar)?;
    let text = read_text(&args.sentences)?;
    let lines: Vec<&str> = text.lines().map(str::trim).collect();
    let (mut trees, mut parsed, mut failed) = (String::new(), 0, 0);
    for (at, parse) in parser.parse(&lines).into_iter().enumerate() {
        match parse {
            _ if lines[at].is_empty() => {}
            Ok(tree) => {
                trees += &tree;
                parsed += 1;
            }
            Err(cause) => {
                let (file, number) = (display_name(&args.sentences), at + 1);
                messages::warn(format_args!("{file}:{number}: {cause}"));
                trees += "()";
                failed += 1;
            }
        }
        trees.push('\n');
    }
    ensure!(parsed > 0 || failed == 0, "no sentence has a parse");
    let mut output = Output::create(args.output.as_deref())?;
    output.write_all(trees.as_bytes())?;
    output.finish()?;
    messages::say(format_args!(
        "{parsed} of {} sentences parsed",
        parsed + failed
    ));
    Ok(())
}
