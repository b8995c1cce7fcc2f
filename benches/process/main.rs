//! Whole-process benchmarks: throughput, threads, streaming, start-up, induction, cut-offs and
//! peers. docs/speed.md says how to run them.

mod measure;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, ensure};
use clap::Parser;

use measure::{command, medians, megabytes, nennform, output};

const ROUNDS: usize = 5;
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
    bench.peers()?;
    bench.streaming()?;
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

    fn rate(&self, seconds: f64) -> f64 {
        self.phrases.len() as f64 / seconds
    }

    fn peers(&self) -> anyhow::Result<()> {
        let own = || self.annotate(&self.args.workload, "1");
        let mut exact = own();
        fs::write(self.path("exact.tgbg"), "@beam off\n")?;
        exact.arg("--rules").arg(self.path("exact.tgbg"));
        let mut rivals = vec![("nennform", own()), ("nennform with @beam off", exact)];
        if let Some(script) = &self.args.peer {
            rivals.push((
                "peer",
                command(
                    "python3",
                    &[script, &self.args.workload, &self.path("peer.csv")],
                ),
            ));
        }
        if let Some(bitpar) = &self.args.bitpar {
            rivals.push(("BitPar", self.bitpar(bitpar)?));
        }
        let (names, mut commands): (Vec<_>, Vec<_>) = rivals.into_iter().unzip();
        let times = medians(&mut commands, ROUNDS)?;
        println!(
            "{} phrases, one thread, {}",
            self.phrases.len(),
            megabytes(&mut own())?
        );
        for (name, time) in names.iter().zip(&times) {
            println!(
                "  {name}: {time:.2} s, {:.0} phrases/s, {:.1} times our time",
                self.rate(*time),
                time / times[0]
            );
        }
        if let Ok(parses) = fs::read_to_string(self.path("parses.txt")) {
            println!(
                "  BitPar parsed {} phrases",
                parses
                    .lines()
                    .filter(|line| line.starts_with("(phrase"))
                    .count()
            );
        }
        Ok(())
    }

    fn bitpar(&self, binary: &Path) -> anyhow::Result<Command> {
        fs::write(self.path("phrases.txt"), self.phrases.join("\n"))?;
        output(&mut nennform(&[
            &"backbone",
            &self.path("phrases.txt"),
            &"-o",
            &self.folder.path(),
        ]))?;
        let mut run = command(binary, &[&"-v", &"-W", &"-q", &"-s", &"phrase"]);
        run.args(
            ["grammar.txt", "lexicon.txt", "input.txt", "parses.txt"].map(|name| self.path(name)),
        );
        Ok(run)
    }

    /// No row is cached, so a repeated row costs a full parse.
    fn streaming(&self) -> anyhow::Result<()> {
        let text = fs::read_to_string(&self.args.workload)?;
        let (header, rows) = text.split_at(text.find('\n').map_or(0, |end| end + 1));
        let tenfold = self.path("tenfold.csv");
        fs::write(&tenfold, header.to_owned() + &rows.repeat(10))?;
        let mut runs = [
            self.annotate(&self.args.workload, "1"),
            self.annotate(&tenfold, "1"),
            self.annotate(&tenfold, "2"),
        ];
        let times = medians(&mut runs, ROUNDS)?;
        let (once, serial, parallel) = (times[0], times[1], times[2]);
        ensure!(
            fs::read(self.path("out1.csv"))? == fs::read(self.path("out2.csv"))?,
            "the outputs differ"
        );
        println!(
            "ten times the rows, one thread: {serial:.2} s, {:.1} times the time, {}",
            serial / once,
            megabytes(&mut runs[1])?
        );
        println!(
            "the same, two threads: {parallel:.2} s, {:.2} times as fast, {}, same bytes",
            serial / parallel,
            megabytes(&mut runs[2])?
        );
        Ok(())
    }

    fn start_up(&self) -> anyhow::Result<()> {
        fs::write(self.path("one.csv"), "de\nrunder Tisch\n")?;
        let time = medians(&mut [nennform(&[&"annotate", &self.path("one.csv")])], 21)?[0];
        println!("start-up to the first answer: {:.0} ms", time * 1000.0);
        Ok(())
    }

    fn induce(&self, copies: usize) -> Command {
        let mut run = nennform(&[&"induce"]);
        run.args((0..copies).flat_map(|_| &self.args.treebank));
        run
    }

    fn induction(&self) -> anyhow::Result<()> {
        let trees = output(nennform(&[&"convert", &"--to", &"export"]).args(&self.args.treebank))?
            .matches("\n#EOS")
            .count();
        let copies = TREES.div_ceil(trees);
        println!(
            "induce from {} trees: {:.1} s, {}",
            trees * copies,
            medians(&mut [self.induce(copies)], 1)?[0],
            megabytes(&mut self.induce(copies))?
        );
        Ok(())
    }

    fn accuracy(&self, induced: &Path, flags: &[&str]) -> anyhow::Result<f64> {
        let report = output(
            nennform(&[&"eval", &self.args.gold, &"--json", &"--induced", &induced]).args(flags),
        )?;
        let report: serde_json::Value = serde_json::from_str(&report)?;
        report["overall"]["percent"]
            .as_f64()
            .context("the gold file has no classes")
    }

    fn cutoffs(&self) -> anyhow::Result<()> {
        let (mut rows, mut runs) = (Vec::new(), Vec::new());
        for cutoff in CUTOFFS {
            let (induced, text) = (
                self.path(&format!("{cutoff}.tgbg")),
                output(self.induce(1).args(["--cutoff", cutoff]))?,
            );
            fs::write(&induced, &text)?;
            let (alone, both) = (
                self.accuracy(&induced, &["--no-hand-rules"])?,
                self.accuracy(&induced, &[])?,
            );
            rows.push(format!(
                "| {cutoff} | {} | {alone:.1}% | {both:.1}% |",
                text.matches("setscore").count()
            ));
            let mut run = self.annotate(&self.args.workload, "1");
            run.arg("--induced").arg(induced);
            runs.push(run);
        }
        println!("| cut-off | rules | classes right, induced only | with hand rules | phrases/s |");
        for (row, time) in rows.iter().zip(medians(&mut runs, ROUNDS)?) {
            println!("{row} {:.0} |", self.rate(time));
        }
        Ok(())
    }
}
