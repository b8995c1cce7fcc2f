//! Times whole processes.

use std::ffi::OsStr;
use std::fs;
use std::process::{Command, Stdio};
use std::thread;
use std::time::{Duration, Instant};

use anyhow::{Context, ensure};

const MEMORY_POLL: Duration = Duration::from_millis(5);

pub fn command(program: impl AsRef<OsStr>, arguments: &[&dyn AsRef<OsStr>]) -> Command {
    let mut command = Command::new(program);
    command.args(arguments.iter().map(AsRef::as_ref));
    command
}

pub fn nennform(arguments: &[&dyn AsRef<OsStr>]) -> Command {
    let mut command = command(env!("CARGO_BIN_EXE_nennform"), arguments);
    command.arg("--quiet");
    command
}

/// Runs a command and gives its standard output.
pub fn output(command: &mut Command) -> anyhow::Result<String> {
    let output = command
        .output()
        .with_context(|| format!("cannot run {command:?}"))?;
    ensure!(
        output.status.success(),
        "{command:?} failed: {}",
        String::from_utf8_lossy(&output.stderr)
    );
    Ok(String::from_utf8_lossy(&output.stdout).into_owned())
}

/// The wall times of one command in seconds, round by round.
pub struct Times(Vec<f64>);

impl Times {
    pub fn median(&self) -> f64 {
        median(self.0.clone())
    }

    /// The median of the rounds' ratios, which a machine whose speed drifts disturbs least.
    pub fn over(&self, other: &Times) -> f64 {
        median(
            self.0
                .iter()
                .zip(&other.0)
                .map(|(own, other)| own / other)
                .collect(),
        )
    }
}

fn median(mut values: Vec<f64>) -> f64 {
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}

/// Times commands that take turns.
pub fn race(commands: &mut [Command], rounds: usize) -> anyhow::Result<Vec<Times>> {
    let mut times: Vec<_> = commands.iter().map(|_| Times(Vec::new())).collect();
    for _ in 0..rounds {
        for (command, Times(times)) in commands.iter_mut().zip(&mut times) {
            times.push(seconds(command)?);
        }
    }
    Ok(times)
}

pub fn seconds(command: &mut Command) -> anyhow::Result<f64> {
    let start = Instant::now();
    output(command)?;
    Ok(start.elapsed().as_secs_f64())
}

/// The peak resident memory of one more run in megabytes. It is NaN without `/proc`.
pub fn megabytes(command: &mut Command) -> anyhow::Result<f64> {
    let mut child = command
        .stdout(Stdio::null())
        .stderr(Stdio::null())
        .spawn()?;
    let mut peak = None;
    while child.try_wait()?.is_none() {
        let status = fs::read_to_string(format!("/proc/{}/status", child.id())).unwrap_or_default();
        let kilobytes = status.lines().find_map(|line| {
            line.strip_prefix("VmHWM:")?
                .trim_end_matches("kB")
                .trim()
                .parse::<u64>()
                .ok()
        });
        peak = peak.max(kilobytes);
        thread::sleep(MEMORY_POLL);
    }
    Ok(peak.map_or(f64::NAN, |kilobytes| kilobytes as f64 / 1024.0))
}
