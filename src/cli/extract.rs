//! `nennform extract`

use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};

use anyhow::{Context, ensure};

use super::messages::{self, UsageError};
use super::treebanks::TreebankArgs;
use crate::extract::{Corpus, Formalism, Tables, check, extract};
use crate::table::{Output, display_name, read_text};
use crate::treebank::{Scheme, to_fields};

const EXAMPLES: &str = "\
Examples:
  nennform extract tiger.xml --formalism ltag -o grammar
  nennform extract tuebadz.export --formalism ccg -o grammar
  nennform extract tiger/ --formalism ltig --cross-validate -o grammar
  nennform extract wsj/ --formalism spinal --tables rules/en/extraction/penn.yaml -o grammar";

/// Derive a TAG or CCG lexicon and its derivations from treebanks
///
/// Every derivation is read back and replayed. The statistics go to standard output.
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Args {
    #[command(flatten)]
    treebanks: TreebankArgs,

    /// The kind of grammar
    #[arg(long, value_name = "NAME")]
    formalism: Formalism,

    /// The folder for the files, whose names begin with the formalism's
    #[arg(short, long, value_name = "DIR")]
    output: PathBuf,

    /// Head and argument tables, in place of those for TIGER and TüBa-D/Z
    #[arg(long, value_name = "YAML")]
    tables: Option<PathBuf>,

    /// With ltig: parse each tenth with the grammar of the rest, and score the parses
    #[arg(long)]
    cross_validate: bool,
}

pub(super) fn run(args: &Args) -> anyhow::Result<()> {
    if args.cross_validate && args.formalism != Formalism::Ltig {
        return Err(UsageError("--cross-validate needs --formalism ltig".into()).into());
    }
    if args.output == Path::new("-") {
        return Err(
            UsageError("-o must name a folder, since there are several files".into()).into(),
        );
    }
    let tables = args.tables.as_deref().map(read_tables).transpose()?;
    let mut trees = Vec::new();
    let with_phrases = |tree| match Scheme::of(&tree) {
        Scheme::Dependencies => to_fields(tree),
        _ => Ok(tree),
    };
    let summary = args.treebanks.for_each(with_phrases, |tree| {
        trees.push(tree);
        Ok(())
    })?;
    messages::say(&summary);
    let corpus = Corpus::new(trees, tables)?;
    let folder = &args.output;
    fs::create_dir_all(folder)
        .with_context(|| format!("cannot make the folder {}", folder.display()))?;

    let extraction = extract(&corpus, args.formalism, args.cross_validate);
    let path = |name: &str| folder.join(format!("{}-{name}", args.formalism.name()));
    for (name, text) in &extraction.files {
        write(Some(&path(name)), text)?;
    }
    let (failed, failures) = (summary.read - extraction.converted, path("failures.txt"));
    ensure!(
        extraction.converted > 0 && !(args.treebanks.strict && failed > 0),
        "{failed} of {} trees have no derivation; {} says why",
        summary.read,
        failures.display()
    );
    let replayed = check(folder, args.formalism.name()).context("the check failed")?;
    ensure!(
        replayed == extraction.converted,
        "the check failed: it found {replayed} of {} derivations",
        extraction.converted
    );
    write(
        None,
        &format!(
            "{}derivations replayed: {replayed}\n",
            extraction.statistics
        ),
    )
}

fn read_tables(path: &Path) -> anyhow::Result<Tables> {
    Tables::parse(&read_text(path)?).with_context(|| display_name(path))
}

fn write(path: Option<&Path>, text: &str) -> anyhow::Result<()> {
    let mut output = Output::create(path)?;
    output.write_all(text.as_bytes())?;
    Ok(output.finish()?)
}
