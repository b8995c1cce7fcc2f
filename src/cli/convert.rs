//! `nennform convert`

use std::io::Write;
use std::path::PathBuf;

use super::messages;
use super::treebanks::TreebankArgs;
use crate::table::Output;
use crate::treebank::{ExportWriter, brackets, to_fields_as_annotated};

const EXAMPLES: &str = "\
Examples:
  nennform convert de_gsd-ud-dev.conllu -o gsd.export
  nennform convert tiger/ --to brackets
  nennform convert tuebadz.xml --strict -o tuebadz.export";

/// Turn German treebanks into TüBa-D/Z-style trees with topological fields
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Args {
    #[command(flatten)]
    treebanks: TreebankArgs,

    /// Write to this file instead of standard output
    #[arg(short, long, value_name = "OUT")]
    output: Option<PathBuf>,

    /// The format to write
    #[arg(long, value_name = "FORMAT", default_value = "export")]
    to: TreeFormat,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum TreeFormat {
    /// NEGRA export 4
    Export,
    /// One tree a line, without lemmas, morphology and secondary edges
    Brackets,
}

pub(super) fn run(args: &Args) -> anyhow::Result<()> {
    let mut output = Output::create(args.output.as_deref())?;
    let mut export = ExportWriter::default();
    let spell = |tree| {
        let tree = to_fields_as_annotated(tree)?;
        match args.to {
            TreeFormat::Export => {
                for label in ExportWriter::unwritable_edges(&tree) {
                    messages::warn(format_args!(
                        "sentence {}: the secondary edge {label:?} points to a word, which the export \
                         format cannot express; it is dropped",
                        tree.id.escape_debug()
                    ));
                }
                Ok(export.sentence(&tree))
            }
            TreeFormat::Brackets => brackets(&tree),
        }
    };
    let write = |text: String| Ok(output.write_all(text.as_bytes())?);
    let summary = args.treebanks.for_each(spell, write)?;
    output.finish()?;
    messages::say(summary);
    Ok(())
}
