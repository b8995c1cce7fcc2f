//! What holds for every command.

use crate::support::nennform;

#[test]
fn a_bad_call_exits_with_2() {
    nennform(&["no-such-command"])
        .exits(2)
        .says("no-such-command");
}

#[test]
fn completions_name_the_commands() {
    for shell in ["bash", "zsh", "fish", "powershell"] {
        assert!(
            nennform(&["completions", shell])
                .ok()
                .stdout
                .contains("completions"),
            "{shell}"
        );
    }
}

#[test]
fn every_help_has_examples() {
    let overview = nennform(&["--help"]).ok().stdout;
    assert!(overview.contains("Examples:"));
    let listed = overview
        .lines()
        .skip_while(|line| *line != "Commands:")
        .skip(1);
    let commands: Vec<&str> = listed
        .take_while(|line| !line.is_empty())
        .filter_map(|line| line.strip_prefix("  ")?.split(' ').next())
        .filter(|name| !["", "help"].contains(name))
        .collect();
    assert!(commands.contains(&"completions"));
    for command in commands {
        let help = nennform(&[command, "--help"]).ok().stdout;
        assert!(
            help.contains(&format!("  nennform {command} ")),
            "no example in:\n{help}"
        );
    }
}
