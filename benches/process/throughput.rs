//! One thread against other programs, and in other languages.

use std::fs;
use std::path::Path;
use std::process::Command;

use crate::measure::{command, megabytes, nennform, output, race};
use crate::{Bench, column};

impl Bench {
    pub fn rivals(&self) -> anyhow::Result<()> {
        let workload = &self.args.workload;
        let own = || self.annotate(workload, "1");
        let mut exact = own();
        fs::write(self.path("exact.tgbg"), "@beam off\n")?;
        exact.arg("--rules").arg(self.path("exact.tgbg"));
        let mut rivals = vec![("nennform", own())];
        rivals.extend(self.as_baseline(&own()).map(|run| ("baseline", run)));
        if let Some(bitpar) = &self.args.bitpar {
            rivals.push(("BitPar", self.bitpar(bitpar)?));
        }
        rivals.push(("nennform with @beam off", exact));
        if let Some(peer) = &self.args.peer {
            rivals.push(("peer", self.peer(peer, workload)));
        }
        let (names, mut commands): (Vec<_>, Vec<_>) = rivals.into_iter().unzip();
        let times = race(&mut commands, self.args.rounds)?;
        let (count, memory) = (self.phrases.len(), megabytes(&mut own())?);
        println!("{count} phrases, one thread, {memory:.0} MB");
        for (name, time) in names.iter().zip(&times) {
            let (seconds, ratio) = (time.median(), time.over(&times[0]));
            let rate = self.rate(seconds);
            println!("  {name}: {seconds:.2} s, {rate:.0} phrases/s, {ratio:.2} times our time");
        }
        if let Ok(parses) = fs::read_to_string(self.path("parses.txt")) {
            let parsed = parses.lines().filter(|line| line.starts_with("(phrase"));
            println!("  BitPar parsed {} phrases", parsed.count());
        }
        Ok(())
    }

    fn peer(&self, script: &Path, input: &Path) -> Command {
        command("python3", &[&script, &input, &self.path("peer.csv")])
    }

    fn bitpar(&self, binary: &Path) -> anyhow::Result<Command> {
        let (phrases, folder) = (self.path("phrases.txt"), self.folder.path());
        fs::write(&phrases, self.phrases.join("\n"))?;
        output(&mut nennform(&[&"backbone", &phrases, &"-o", &folder]))?;
        let mut run = command(binary, &[&"-v", &"-W", &"-q", &"-s", &"phrase"]);
        let files = ["grammar.txt", "lexicon.txt", "input.txt", "parses.txt"];
        run.args(files.map(|name| self.path(name)));
        Ok(run)
    }

    /// Words a second in German and in each `--language`, with its peer.
    pub fn languages(&self) -> anyhow::Result<()> {
        let mut names = vec![("de".to_owned(), words(&self.phrases))];
        let mut commands = vec![self.annotate(&self.args.workload, "1")];
        for call in &self.args.language {
            let parts: Vec<&str> = call.split(',').collect();
            let [tag, file, peer @ ..] = &parts[..] else {
                anyhow::bail!("--language {call} names no file");
            };
            let count = words(&column(file.as_ref(), tag)?);
            let mut own = self.annotate(file.as_ref(), "1");
            own.args(["--column", tag, "--pack", tag]);
            names.push((tag.to_string(), count));
            commands.push(own);
            if let [script, arguments @ ..] = peer {
                let mut run = self.peer(script.as_ref(), file.as_ref());
                run.args(arguments);
                names.push((format!("{tag}, peer"), count));
                commands.push(run);
            }
        }
        for ((name, count), times) in names.iter().zip(race(&mut commands, self.args.rounds)?) {
            let rate = *count as f64 / times.median();
            println!("{name}: {count} words, {rate:.0} words/s");
        }
        Ok(())
    }
}

fn words(phrases: &[String]) -> usize {
    phrases
        .iter()
        .flat_map(|phrase| phrase.split_whitespace())
        .count()
}
