//! Times whole processes.

use std::ffi::OsStr;
use std::fs;
use std::process::{Command, Stdio};
use std::thread;
use std::time::{Duration, Instant};

use anyhow::{Context, ensure};

const MEMORY_POLL: Duration = Duration::from_millis(20);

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

/// The median wall time of each command in seconds. The commands take turns, so that a machine
/// whose speed drifts treats them alike.
pub fn medians(commands: &mut [Command], rounds: usize) -> anyhow::Result<Vec<f64>> {
    let mut times = vec![Vec::new(); commands.len()];
    for _ in 0..rounds {
        for (command, times) in commands.iter_mut().zip(&mut times) {
            let start = Instant::now();
            output(command)?;
            times.push(start.elapsed().as_secs_f64());
        }
    }
    let median = |mut times: Vec<f64>| {
        times.sort_by(f64::total_cmp);
        times[rounds / 2]
    };
    Ok(times.into_iter().map(median).collect())
}

/// The peak resident memory of one more run in megabytes, where the system has `/proc`.
pub fn megabytes(command: &mut Command) -> anyhow::Result<String> {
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
    Ok(peak.map_or("? MB".into(), |kilobytes| {
        format!("{} MB", kilobytes / 1024)
    }))
}
