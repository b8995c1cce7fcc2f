//! Why a phrase was parsed as it was.

use super::wording::Wording;
use crate::annotate::{NearMiss, Status};
use crate::chart::{DerivationStep, Replay};

/// Each word's readings, with an arrow at the one that was used.
pub(super) fn readings(wording: &Wording) -> String {
    let mut text = String::from("Readings\n");
    for (position, word) in wording.analysis.words.iter().enumerate() {
        text += &format!("  {}\n", wording.word(position));
        let used = wording.analysis.choice_at(position);
        let terminals = word.terminals.iter().enumerate();
        for (index, terminal) in
            terminals.filter(|&(index, _)| index < word.terminals.strict || Some(index) == used)
        {
            text += &format!(
                "  {} {:>6}  {} {}{}\n",
                if Some(index) == used { "→" } else { " " },
                terminal.score,
                wording.terminal(position, index),
                wording.grammar.schema().describe(&terminal.attributes),
                if index < word.terminals.strict {
                    ""
                } else {
                    " (relaxed)"
                },
            );
        }
    }
    text
}

/// The rules from the top down, each with its score, words and place.
pub(super) fn derivation(wording: &Wording, replay: &Replay) -> String {
    let Some(derivation) = &wording.analysis.derivation else {
        return String::new();
    };
    let constituents = derivation.constituents(wording.grammar.rules());
    let mut stack: Vec<Vec<(String, String)>> = Vec::new();
    for (number, constituent) in constituents.iter().enumerate() {
        let DerivationStep::Rule(index) = derivation.steps[number] else {
            stack.push(Vec::new());
            continue;
        };
        let rule = wording.rule(index);
        let below = stack
            .split_off(stack.len() - rule.right.len())
            .into_iter()
            .flatten();
        let own = (
            format!("{:>6}  ", replay.score(number)),
            wording.step(rule, &constituent.span),
        );
        stack.push(
            [own]
                .into_iter()
                .chain(below.map(|(score, line)| (score + "  ", line)))
                .collect(),
        );
    }
    let lines = stack
        .into_iter()
        .flatten()
        .map(|(score, line)| format!("  {score}{line}\n"));
    ["Derivation\n".to_owned()]
        .into_iter()
        .chain(lines)
        .collect()
}

pub(super) fn nearest_miss(wording: &Wording, found: Option<NearMiss>) -> String {
    let Some(NearMiss { class, score, miss }) = found else {
        let reason = match wording.annotation.status() {
            Status::Partial => "No rules join these words, whatever their attributes",
            _ => "No better parse fails on a single equation",
        };
        return format!(
            "Nearest miss: none. {reason}.\n`--why RULE-ID` says where a rule stops.\n"
        );
    };
    format!(
        "Nearest miss: {class}, score {score}\n{}",
        wording.miss(&miss)
    )
}
