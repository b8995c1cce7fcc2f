//! `-o` replaces a file in one step or not at all.
#![cfg(unix)]

use std::fs::{self, Permissions};
use std::io::{BufRead, BufReader, Write};
use std::os::unix::fs::{PermissionsExt, symlink};
use std::process::{Command, Stdio};
use std::time::Duration;

use crate::support::Sandbox;

const BINARY: &str = env!("CARGO_BIN_EXE_nennform");

/// Three megabytes that are quick to annotate, and more than is read before writing starts.
fn long_lexicon() -> String {
    format!("de,pl\n{}", format!(",{}\n", "x".repeat(1000)).repeat(3000))
}

fn files(sandbox: &Sandbox) -> usize {
    fs::read_dir(sandbox.path("")).unwrap().count()
}

fn command(sandbox: &Sandbox, program: &str, args: &[&str]) -> Command {
    let mut command = Command::new(program);
    command
        .current_dir(sandbox.path(""))
        .args(args)
        .stdout(Stdio::piped())
        .stderr(Stdio::piped());
    command
}

#[test]
fn the_output_may_be_the_input_and_keeps_its_link_and_permissions() {
    let sandbox = Sandbox::new();
    sandbox.write("real.csv", long_lexicon() + "Haus,dom\n");
    fs::set_permissions(sandbox.path("real.csv"), Permissions::from_mode(0o640)).unwrap();
    symlink("real.csv", sandbox.path("link.csv")).unwrap();
    sandbox
        .run(&["annotate", "link.csv", "-o", "link.csv"])
        .ok();
    assert!(
        sandbox
            .read("real.csv")
            .lines()
            .nth(3001)
            .unwrap()
            .starts_with("Haus,dom,NP,")
    );
    assert!(sandbox.path("link.csv").is_symlink());
    assert_eq!(
        sandbox
            .path("real.csv")
            .metadata()
            .unwrap()
            .permissions()
            .mode()
            & 0o777,
        0o640
    );
    assert_eq!(files(&sandbox), 2);
}

#[test]
fn a_late_fault_in_the_input_leaves_the_old_file() {
    let sandbox = Sandbox::new();
    sandbox.write("out.csv", "old");
    let input = long_lexicon() + &"x".repeat(2 << 20);
    let run = sandbox
        .write("in.csv", input)
        .run(&["annotate", "in.csv", "-o", "out.csv"]);
    run.exits(1).says("in.csv: line 3002: a cell is larger");
    assert_eq!(
        (sandbox.read("out.csv").as_str(), files(&sandbox)),
        ("old", 2)
    );
}

#[test]
fn a_full_disk_leaves_the_old_file() {
    let sandbox = Sandbox::new();
    sandbox
        .write("in.csv", long_lexicon())
        .write("out.csv", "old");
    // A limit on the size of files makes a write fail as a full disk does.
    let script = "trap '' XFSZ; ulimit -f 100; exec \"$0\" annotate in.csv -o out.csv";
    let output = command(&sandbox, "sh", &["-c", script, BINARY])
        .output()
        .unwrap();
    assert_eq!(output.status.code(), Some(1));
    assert!(String::from_utf8_lossy(&output.stderr).contains("cannot write out.csv"));
    assert_eq!(
        (sandbox.read("out.csv").as_str(), files(&sandbox)),
        ("old", 2)
    );
}

#[test]
fn a_workbook_without_room_for_its_rows_is_an_error_and_no_panic() {
    let sandbox = Sandbox::new();
    sandbox
        .write("in.csv", long_lexicon())
        .write("out.xlsx", "old");
    for setting in ["trap '' XFSZ; ulimit -f 100", "export TMPDIR=absent"] {
        let script = format!("{setting}; exec \"$0\" annotate in.csv -o out.xlsx");
        let output = command(&sandbox, "sh", &["-c", &script, BINARY])
            .output()
            .unwrap();
        let stderr = String::from_utf8_lossy(&output.stderr);
        assert_eq!(output.status.code(), Some(1), "{stderr}");
        assert!(
            stderr.contains("set TMPDIR") && !stderr.contains("panicked"),
            "{stderr}"
        );
        assert_eq!(
            (sandbox.read("out.xlsx").as_str(), files(&sandbox)),
            ("old", 2)
        );
    }
}

#[test]
fn an_interrupt_leaves_the_old_file() {
    let sandbox = Sandbox::new();
    sandbox.write("out.csv", "old");
    let mut annotate = command(&sandbox, BINARY, &["annotate", "-", "-o", "out.csv"]);
    let mut child = annotate.stdin(Stdio::piped()).spawn().unwrap();
    let mut stdin = child.stdin.take().unwrap();
    stdin.write_all(long_lexicon().as_bytes()).unwrap();
    while files(&sandbox) < 2 && child.try_wait().unwrap().is_none() {
        std::thread::sleep(Duration::from_millis(10));
    }
    let interrupt = format!("kill -INT {}", child.id());
    assert!(
        command(&sandbox, "sh", &["-c", &interrupt])
            .status()
            .unwrap()
            .success()
    );
    assert_eq!(child.wait().unwrap().code(), Some(130));
    assert_eq!(
        (sandbox.read("out.csv").as_str(), files(&sandbox)),
        ("old", 1)
    );
}

#[test]
fn a_closed_pipe_ends_quietly() {
    let sandbox = Sandbox::new();
    sandbox.write("in.csv", long_lexicon());
    for format in ["csv", "jsonl", "html"] {
        let args = ["annotate", "in.csv", "--column", "de", "--format", format];
        let mut child = command(&sandbox, BINARY, &args).spawn().unwrap();
        BufReader::new(child.stdout.take().unwrap())
            .read_line(&mut String::new())
            .unwrap();
        let output = child.wait_with_output().unwrap();
        assert_eq!((output.status.code(), output.stderr), (Some(0), Vec::new()));
    }
}

#[test]
fn a_descriptor_is_written_in_place() {
    let run = Sandbox::new()
        .pipe(&["annotate", "-", "-o", "/dev/stdout"], "de\nHaus\n")
        .ok();
    assert!(run.stdout.contains("\nHaus,NP,Haus,"));
}

#[test]
fn a_missing_folder_is_named() {
    let run = Sandbox::new().pipe(&["annotate", "-", "-o", "none/out.csv"], "de\nHaus\n");
    run.exits(1).says("cannot write none/out.csv");
}
