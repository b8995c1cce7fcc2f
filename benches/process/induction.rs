//! The time that inducing takes, and what its cut-off does to accuracy and speed.

use std::fs;
use std::path::Path;
use std::process::Command;

use anyhow::Context;

use crate::Bench;
use crate::measure::{megabytes, nennform, output, race, seconds};

/// The size of TüBa-D/Z.
const TREES: usize = 105_000;
const CUTOFFS: [&str; 6] = ["0", "0.0005", "0.0015", "0.005", "0.015", "0.05"];

impl Bench {
    fn induce(&self, copies: usize) -> Command {
        let mut run = nennform(&[&"induce"]);
        run.args((0..copies).flat_map(|_| &self.args.treebank));
        run
    }

    pub fn induction(&self) -> anyhow::Result<()> {
        let trees = output(nennform(&[&"convert", &"--to", &"export"]).args(&self.args.treebank))?
            .matches("\n#EOS")
            .count();
        let copies = TREES.div_ceil(trees);
        println!(
            "induce from {} trees: {:.1} s, {:.0} MB",
            trees * copies,
            seconds(&mut self.induce(copies))?,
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

    pub fn cutoffs(&self) -> anyhow::Result<()> {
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
        for (row, time) in rows.iter().zip(race(&mut runs, self.args.rounds)?) {
            println!("{row} {:.0} |", self.rate(time.median()));
        }
        Ok(())
    }
}
