//! Follows docs/tutorial.md: saves its files, runs its commands and compares their output.

use crate::support::Sandbox;

/// Splits a command line at spaces outside double quotes.
fn words(command: &str) -> Vec<&str> {
    let pieces = command.split('"').enumerate();
    pieces
        .flat_map(|(index, piece)| {
            if index % 2 == 1 {
                vec![piece]
            } else {
                piece.split_whitespace().collect()
            }
        })
        .collect()
}

/// Whether a line has the pieces between the ellipses, in order.
fn fits(line: &str, pattern: &str) -> bool {
    let mut pieces = pattern.split('…').map(str::trim);
    pieces
        .try_fold(line, |rest, piece| {
            rest.split_once(piece).map(|(_, after)| after)
        })
        .is_some()
}

fn run(sandbox: &Sandbox, transcript: &str) {
    let mut lines = transcript.lines();
    let (command, redirection) = match lines.next().unwrap().split_once(" > ") {
        Some((command, file)) => (command, Some(file)),
        None => (transcript.lines().next().unwrap(), None),
    };
    let run = sandbox
        .run(&words(command))
        .exits(i32::from(transcript.contains("the check failed")));
    if let Some(file) = redirection {
        sandbox.write(file, &run.stdout);
    }
    let mut output = run.stdout.lines().chain(run.stderr.lines());
    for expected in lines.filter(|line| *line != "…") {
        assert!(
            output.any(|line| fits(line, expected)),
            "no {expected:?} in {run:#?}"
        );
    }
}

#[test]
fn the_tutorial_works_as_written() {
    let (sandbox, mut commands) = (Sandbox::new(), 0);
    let parts: Vec<_> = include_str!("../../docs/tutorial.md")
        .split("```")
        .collect();
    for pair in parts.chunks_exact(2) {
        let (language, block) = pair[1].split_once('\n').unwrap();
        if language == "console" {
            for transcript in block.split("$ nennform ").skip(1) {
                run(&sandbox, transcript);
                commands += 1;
            }
        } else {
            sandbox.write(pair[0].rsplit('`').nth(1).unwrap(), block);
        }
    }
    assert_eq!(commands, 11);
}
