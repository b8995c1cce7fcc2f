//! Whole-process benchmarks: throughput, threads, streaming, start-up, induction, cut-offs and
//! peers. docs/speed.md says how to run them.

mod measure;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, ensure};
use clap::Parser;

use measure::{command, megabytes, nennform, output, seconds};

const RUNS: usize = 11;
const FEW_RUNS: usize = 3;
/// The size of TüBa-D/Z.
const TREES: usize = 105_000;
const CUTOFFS: [&str; 6] = ["0", "0.0005", "0.0015", "0.005", "0.015", "0.05"];

#[derive(Parser)]
struct Args {
    /// A CSV file with a column `de`
    #[arg(long, default_value = "lexicon-samples/de-pl.csv")]
    workload: PathBuf,
    /// A script that is run as `python3 SCRIPT IN.csv OUT.csv`
    #[arg(long)]
    peer: Option<PathBuf>,
    /// The BitPar binary
    #[arg(long)]
    bitpar: Option<PathBuf>,
    /// Treebanks, to time induction and to compare cut-offs
    #[arg(long)]
    treebank: Vec<PathBuf>,
    /// A gold file, to compare cut-offs
    #[arg(long, default_value = "lexicon-samples/de-pl.csv")]
    gold: PathBuf,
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
    let mut reader = csv::Reader::from_path(&args.workload)?;
    let column = reader
        .headers()?
        .iter()
        .position(|name| name == "de")
        .unwrap_or(0);
    let phrases = reader
        .records()
        .map(|row| Ok(row?[column].to_owned()))
        .collect::<anyhow::Result<_>>()?;
    let bench = Bench {
        args,
        folder: tempfile::tempdir()?,
        phrases,
    };
    let own = bench.throughput()?;
    bench.peers(own)?;
    bench.streaming(own)?;
    bench.start_up()?;
    if !bench.args.treebank.is_empty() {
        bench.induction()?;
        bench.cutoffs()?;
    }
    Ok(())
}

impl Bench {
    fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    fn annotate(&self, input: &Path, threads: &str) -> Command {
        nennform(&[
            &"annotate",
            &input,
            &"--threads",
            &threads,
            &"-o",
            &self.path(&format!("out{threads}.csv")),
        ])
    }

    fn rate(&self, seconds: f64) -> String {
        format!(
            "{seconds:.3} s, {:.0} phrases/s",
            self.phrases.len() as f64 / seconds
        )
    }

    fn throughput(&self) -> anyhow::Result<f64> {
        let mut run = self.annotate(&self.args.workload, "1");
        let own = seconds(&mut run, RUNS)?;
        println!(
            "{} phrases, one thread: {}, {}",
            self.phrases.len(),
            self.rate(own),
            megabytes(&mut run)?
        );
        fs::write(self.path("exact.tgbg"), "@beam off\n")?;
        run.arg("--rules").arg(self.path("exact.tgbg"));
        println!(
            "the same with @beam off: {}",
            self.rate(seconds(&mut run, RUNS)?)
        );
        Ok(own)
    }

    fn peers(&self, own: f64) -> anyhow::Result<()> {
        let report = |name, time: f64| {
            println!(
                "{name}: {}; we are {:.1} times as fast",
                self.rate(time),
                time / own
            )
        };
        if let Some(script) = &self.args.peer {
            report(
                "peer",
                seconds(
                    &mut command(
                        "python3",
                        &[script, &self.args.workload, &self.path("peer.csv")],
                    ),
                    1,
                )?,
            );
        }
        if let Some(bitpar) = &self.args.bitpar {
            fs::write(self.path("phrases.txt"), self.phrases.join("\n"))?;
            output(&mut nennform(&[
                &"backbone",
                &self.path("phrases.txt"),
                &"-o",
                &self.folder.path(),
            ]))?;
            let mut run = command(bitpar, &[&"-v", &"-W", &"-q", &"-s", &"phrase"]);
            run.args(
                ["grammar.txt", "lexicon.txt", "input.txt", "parses.txt"]
                    .map(|name| self.path(name)),
            );
            report("BitPar", seconds(&mut run, FEW_RUNS)?);
            let parses = fs::read_to_string(self.path("parses.txt"))?;
            println!(
                "BitPar parsed {} phrases",
                parses
                    .lines()
                    .filter(|line| line.starts_with("(phrase"))
                    .count()
            );
        }
        Ok(())
    }

    /// No row is cached, so a repeated row costs a full parse.
    fn streaming(&self, own: f64) -> anyhow::Result<()> {
        let text = fs::read_to_string(&self.args.workload)?;
        let (header, rows) = text.split_at(text.find('\n').map_or(0, |end| end + 1));
        let tenfold = self.path("tenfold.csv");
        fs::write(&tenfold, header.to_owned() + &rows.repeat(10))?;
        let (mut one, mut two) = (self.annotate(&tenfold, "1"), self.annotate(&tenfold, "2"));
        let (serial, parallel) = (seconds(&mut one, FEW_RUNS)?, seconds(&mut two, FEW_RUNS)?);
        ensure!(
            fs::read(self.path("out1.csv"))? == fs::read(self.path("out2.csv"))?,
            "the outputs differ"
        );
        println!(
            "ten times the rows, one thread: {serial:.2} s, {:.1} times the time, {}",
            serial / own,
            megabytes(&mut one)?
        );
        println!(
            "the same, two threads: {parallel:.2} s, {:.2} times as fast, {}, same bytes",
            serial / parallel,
            megabytes(&mut two)?
        );
        Ok(())
    }

    fn start_up(&self) -> anyhow::Result<()> {
        fs::write(self.path("one.csv"), "de\nrunder Tisch\n")?;
        let time = seconds(&mut nennform(&[&"annotate", &self.path("one.csv")]), 21)?;
        println!("start-up to the first answer: {:.0} ms", time * 1000.0);
        Ok(())
    }

    fn induce(&self, copies: usize) -> Command {
        let mut run = nennform(&[&"induce", &"-o", &self.path("induced.tgbg")]);
        run.args((0..copies).flat_map(|_| &self.args.treebank));
        run
    }

    fn induction(&self) -> anyhow::Result<()> {
        let trees = output(nennform(&[&"convert", &"--to", &"export"]).args(&self.args.treebank))?
            .matches("\n#EOS")
            .count();
        let copies = TREES.div_ceil(trees);
        let mut run = self.induce(copies);
        println!(
            "induce from {} trees: {:.1} s, {}",
            trees * copies,
            seconds(&mut run, 1)?,
            megabytes(&mut run)?
        );
        Ok(())
    }

    fn cutoffs(&self) -> anyhow::Result<()> {
        println!("| cut-off | rules | classes right, induced only | with hand rules | phrases/s |");
        let induced = self.path("induced.tgbg");
        let accuracy = |flags: &[&str]| -> anyhow::Result<f64> {
            let report = output(
                nennform(&[&"eval", &self.args.gold, &"--json", &"--induced", &induced])
                    .args(flags),
            )?;
            let report: serde_json::Value = serde_json::from_str(&report)?;
            report["overall"]["percent"]
                .as_f64()
                .context("the gold file has no classes")
        };
        for cutoff in CUTOFFS {
            output(self.induce(1).args(["--cutoff", cutoff]))?;
            let rules = fs::read_to_string(&induced)?.matches("setscore").count();
            let time = seconds(
                self.annotate(&self.args.workload, "1")
                    .arg("--induced")
                    .arg(&induced),
                FEW_RUNS,
            )?;
            let (alone, both) = (accuracy(&["--no-hand-rules"])?, accuracy(&[])?);
            println!(
                "| {cutoff} | {rules} | {alone:.1}% | {both:.1}% | {:.0} |",
                self.phrases.len() as f64 / time
            );
        }
        Ok(())
    }
}
