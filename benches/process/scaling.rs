//! More rows, more threads, and a single row.

use std::fs;

use anyhow::ensure;

use crate::Bench;
use crate::measure::{megabytes, nennform, race};

const MANY_THREADS: u8 = 8;
const STARTS: usize = 101;

impl Bench {
    /// No row is cached, so a repeated row costs a full parse.
    pub fn streaming(&self) -> anyhow::Result<()> {
        let text = fs::read_to_string(&self.args.workload)?;
        let (header, rows) = text.split_at(text.find('\n').map_or(0, |end| end + 1));
        let tenfold = self.path("tenfold.csv");
        fs::write(&tenfold, header.to_owned() + &rows.repeat(10))?;
        let mut runs = [
            self.annotate(&self.args.workload, "1"),
            self.annotate(&tenfold, "1"),
            self.annotate(&tenfold, "2"),
        ];
        let times = race(&mut runs, self.args.rounds)?;
        let (once, serial, parallel) = (&times[0], &times[1], &times[2]);
        ensure!(
            fs::read(self.path("out1.csv"))? == fs::read(self.path("out2.csv"))?,
            "the outputs differ"
        );
        let alone = megabytes(&mut runs[1])?;
        println!(
            "ten times the rows, one thread: {:.2} s, {:.1} times the time, {alone:.0} MB",
            serial.median(),
            serial.over(once),
        );
        println!(
            "the same, two threads: {:.2} s, {:.2} times as fast, {:.0} MB, same bytes",
            parallel.median(),
            serial.over(parallel),
            megabytes(&mut runs[2])?
        );
        let many = megabytes(&mut self.annotate(&tenfold, &MANY_THREADS.to_string()))?;
        let each = (many - alone) / f64::from(MANY_THREADS - 1);
        println!(
            "the same, {MANY_THREADS} threads: {many:.0} MB, {each:.1} MB for each further one"
        );
        Ok(())
    }

    pub fn start_up(&self) -> anyhow::Result<()> {
        fs::write(self.path("one.csv"), "de\nrunder Tisch\n")?;
        let mut runs = vec![nennform(&[&"annotate", &self.path("one.csv")])];
        runs.extend(self.as_baseline(&runs[0]));
        for (name, times) in ["nennform", "baseline"]
            .iter()
            .zip(race(&mut runs, STARTS)?)
        {
            let milliseconds = times.median() * 1000.0;
            println!("start-up to the first answer, {name}: {milliseconds:.1} ms");
        }
        Ok(())
    }
}
