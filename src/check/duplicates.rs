//! Rules that repeat earlier ones.

use foldhash::HashMap;

use super::findings::{FindingKind, Findings};
use super::subject::Subject;
use crate::rules::{ANY, Op, Rule, Score};

pub(super) fn check(subject: &Subject, findings: &mut Findings) {
    let mut best: HashMap<String, &Rule> = HashMap::default();
    for rule in &subject.rules {
        let keys: Vec<_> = rule.variants.iter().map(key).collect();
        // Repeating a rule of another file with a higher score is a way to strengthen it.
        let original = |(key, variant): (&String, &Rule)| {
            let earlier = *best.get(key)?;
            (earlier.file == rule.file || score(earlier) >= score(variant)).then_some(earlier)
        };
        let originals: Option<Vec<_>> = keys.iter().zip(rule.variants).map(original).collect();
        if let Some(originals) = originals.filter(|_| subject.named.contains(&rule.file)) {
            let message = "this rule repeats an earlier one".to_owned();
            findings.add(
                FindingKind::Duplicate,
                (rule.file, rule.syntax.span),
                message,
                || {
                    let source = &subject.grammar.files[originals[0].file].source;
                    let (name, (line, _)) =
                        (&source.name, source.line_column(originals[0].span.start));
                    Some(format!(
                        "that is at {name}:{line}; only the higher score counts"
                    ))
                },
            );
        }
        for (key, variant) in keys.into_iter().zip(rule.variants) {
            let known = best.entry(key).or_insert(variant);
            if score(variant) > score(known) {
                *known = variant;
            }
        }
    }
}

/// All that a plain rule does, apart from its unconditional score.
fn key(rule: &Rule) -> String {
    let mut steps = Vec::new();
    for part in rule.conjuncts() {
        if !matches!(part, Op::SetScore(_) | Op::Constant(ANY)) {
            part.walk(&mut |op| steps.push(step(op)));
        }
    }
    format!(
        "{:?}",
        (rule.left, &rule.right, rule.head, &rule.recipes, steps)
    )
}

/// An operation without its operands and its place in the file.
fn step(op: &Op) -> String {
    match op {
        Op::And(parts) => format!("and {}", parts.len()),
        Op::Or(parts) => format!("or {}", parts.len()),
        Op::Try(_) => "try".into(),
        Op::If(_) => "if".into(),
        Op::Assign(site, _) => format!("assign {:?}", site.field),
        Op::Unify(site, _) => format!("unify {:?}", site.field),
        Op::Compare(_, comparison, _) => format!("{comparison:?}"),
        plain => format!("{plain:?}"),
    }
}

fn score(rule: &Rule) -> Score {
    let set = rule.conjuncts().iter().rev().find_map(|part| match part {
        Op::SetScore(score) => Some(*score),
        _ => None,
    });
    set.unwrap_or_default() + rule.bonus
}
