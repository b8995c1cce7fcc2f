//! Whole-process benchmarks. docs/speed.md says how to run them.

mod builds;
mod induction;
mod measure;
mod scaling;
mod throughput;

use std::path::{Path, PathBuf};
use std::process::Command;

use clap::Parser;

use measure::nennform;

#[derive(Parser)]
struct Args {
    /// A CSV file with a column `de`
    #[arg(long, default_value = "lexicon-samples/de-pl.csv")]
    workload: PathBuf,
    /// How often the programs take turns
    #[arg(long, default_value_t = 5, value_parser = clap::builder::RangedU64ValueParser::<usize>::new().range(1..))]
    rounds: usize,
    /// Another nennform binary, such as that of a release
    #[arg(long)]
    baseline: Option<PathBuf>,
    /// A script that is run as `python3 SCRIPT IN.csv OUT.csv`
    #[arg(long)]
    peer: Option<PathBuf>,
    /// The BitPar binary
    #[arg(long)]
    bitpar: Option<PathBuf>,
    /// A further pack, a CSV file with a column of that name, and perhaps a peer with its arguments
    #[arg(long, value_name = "TAG,FILE[,SCRIPT…]")]
    language: Vec<String>,
    /// Treebanks, to time induction and to compare cut-offs
    #[arg(long)]
    treebank: Vec<PathBuf>,
    /// A gold file, to compare cut-offs
    #[arg(long, default_value = "lexicon-samples/de-pl.csv")]
    gold: PathBuf,
    /// A checkout of nennform, to time its first build and its first test run instead of all else
    #[arg(long)]
    checkout: Vec<PathBuf>,
    /// Passed by `cargo bench`
    #[arg(long, hide = true)]
    bench: bool,
}

struct Bench {
    args: Args,
    folder: tempfile::TempDir,
    phrases: Vec<String>,
}

fn main() -> anyhow::Result<()> {
    let args = Args::parse();
    if !args.checkout.is_empty() {
        return args
            .checkout
            .iter()
            .try_for_each(|folder| builds::first_builds(folder));
    }
    let bench = Bench {
        phrases: column(&args.workload, "de")?,
        folder: tempfile::tempdir()?,
        args,
    };
    bench.rivals()?;
    bench.languages()?;
    bench.streaming()?;
    bench.start_up()?;
    if !bench.args.treebank.is_empty() {
        bench.induction()?;
        bench.cutoffs()?;
    }
    Ok(())
}

/// The cells of the column with this name, or else of the first.
fn column(file: &Path, name: &str) -> anyhow::Result<Vec<String>> {
    let mut reader = csv::Reader::from_path(file)?;
    let column = reader
        .headers()?
        .iter()
        .position(|own| own == name)
        .unwrap_or(0);
    reader
        .records()
        .map(|row| Ok(row?[column].to_owned()))
        .collect()
}

impl Bench {
    fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    fn annotate(&self, input: &Path, threads: &str) -> Command {
        let output = self.path(&format!("out{threads}.csv"));
        nennform(&[&"annotate", &input, &"--threads", &threads, &"-o", &output])
    }

    /// The same call of the other binary, if there is one.
    fn as_baseline(&self, own: &Command) -> Option<Command> {
        let mut run = Command::new(self.args.baseline.as_ref()?);
        run.args(own.get_args());
        Some(run)
    }

    fn rate(&self, seconds: f64) -> f64 {
        self.phrases.len() as f64 / seconds
    }
}
