//! `nennform extract`

use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};

use anyhow::{Context, ensure};

use super::messages::{self, UsageError};
use super::treebanks::{Summary, TreebankArgs};
use crate::extract::{Corpus, FOLDS, Formalism, Tables, check, extract};
use crate::table::{Output, display_name, read_text};
use crate::treebank::{Propbank, Proposition, Scheme, Tree, to_fields};

const EXAMPLES: &str = "\
Examples:
  nennform extract tiger.xml --formalism ltag -o grammar
  nennform extract tuebadz.export --formalism ccg -o grammar
  nennform extract redwoods/ --formalism ltig --cross-validate -o grammar
  nennform extract wsj/ --formalism spinal --propbank prop.txt -o grammar";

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

    /// Head and argument tables, in place of those for TIGER, TüBa-D/Z, Penn and the ERG
    #[arg(long, value_name = "YAML")]
    tables: Option<PathBuf>,

    /// With ltig: parse each tenth with the grammar of the rest, and score the parses
    #[arg(long)]
    cross_validate: bool,

    /// With --cross-validate: parse only the first N tenths
    #[arg(long, value_name = "N", requires = "cross_validate",
        value_parser = clap::value_parser!(u8).range(1..=FOLDS as i64))]
    folds: Option<u8>,

    /// With DELPH-IN derivations: take lexical entries as tags, not parts of speech
    #[arg(long)]
    lexical_anchors: bool,

    /// With Penn trees: PropBank's pointers into them, which tell arguments from modifiers
    #[arg(long, value_name = "FILE")]
    propbank: Option<PathBuf>,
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
    let corpus = read_corpus(args)?;
    let folder = &args.output;
    fs::create_dir_all(folder)
        .with_context(|| format!("cannot make the folder {}", folder.display()))?;

    let folds = args.folds.map_or(FOLDS, usize::from);
    let extraction = extract(
        &corpus,
        args.formalism,
        if args.cross_validate { folds } else { 0 },
    );
    extraction.warnings.iter().for_each(messages::warn);
    let path = |name: &str| folder.join(format!("{}-{name}", args.formalism.name()));
    for (name, text) in &extraction.files {
        write(Some(&path(name)), text)?;
    }
    let (failed, failures) = (extraction.failed, path("failures.txt"));
    ensure!(
        extraction.converted > 0 && !(args.treebanks.strict && failed > 0),
        "{failed} of {} trees have no derivation; {} says why",
        failed + extraction.converted,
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

fn read_corpus(args: &Args) -> anyhow::Result<Corpus> {
    let tables = args.tables.as_deref().map(read_tables).transpose()?;
    let propbank = args.propbank.as_deref().map(read_propbank).transpose()?;
    let (mut trees, mut propositions, mut summary) = (Vec::new(), Vec::new(), Summary::default());
    let with_phrases = |tree| match Scheme::of(&tree) {
        Scheme::Dependencies => to_fields(tree),
        _ => Ok(tree),
    };
    args.treebanks.for_each_file(|path, treebank| {
        let start = trees.len();
        args.treebanks
            .read_trees(path, treebank, &mut summary, with_phrases, |tree| {
                trees.push(tree);
                Ok(())
            })?;
        if let Some(propbank) = &propbank {
            propositions.extend(propositions_of(path, &trees[start..], propbank));
        }
        Ok(())
    })?;
    ensure!(summary.read > 0, "found no usable tree: {summary}");
    messages::say(&summary);
    if args.lexical_anchors {
        trees.iter_mut().try_for_each(tag_with_entries)?;
    }
    let corpus = Corpus::new(trees, tables)?;
    let Some(propbank) = propbank else {
        return Ok(corpus);
    };
    let (used, listed) = (
        propositions.iter().map(Vec::len).sum::<usize>(),
        propbank.len(),
    );
    ensure!(
        used > 0,
        "none of the {listed} propositions points into these trees; \
         the treebank's files must have the names that PropBank gives them"
    );
    messages::say(format_args!(
        "{used} of {listed} propositions point into these trees"
    ));
    let corpus = corpus.with_propositions(propositions);
    corpus.context("--propbank needs Penn trees, and tables with `analyses: english`")
}

/// The reader of derivations gives each word its lexical entry as its lemma.
fn tag_with_entries(tree: &mut Tree) -> anyhow::Result<()> {
    for node in &mut tree.nodes {
        if let Some(word) = &node.word {
            let entry = word.lemma.clone();
            node.label = entry.context("--lexical-anchors needs DELPH-IN derivations")?;
        }
    }
    Ok(())
}

fn propositions_of(path: &Path, trees: &[Tree], propbank: &Propbank) -> Vec<Vec<Proposition>> {
    let found = propbank.of_file(path, trees);
    if found.left_out > 0 {
        messages::warn(format_args!(
            "{}: {} propositions are left out, since pointers miss their nodes; \
             they may be for another release of this file",
            display_name(path),
            found.left_out
        ));
    }
    found.by_tree
}

fn read_propbank(path: &Path) -> anyhow::Result<Propbank> {
    Propbank::parse(&read_text(path)?).with_context(|| display_name(path))
}

fn read_tables(path: &Path) -> anyhow::Result<Tables> {
    Tables::parse(&read_text(path)?).with_context(|| display_name(path))
}

fn write(path: Option<&Path>, text: &str) -> anyhow::Result<()> {
    let mut output = Output::create(path)?;
    output.write_all(text.as_bytes())?;
    Ok(output.finish()?)
}
