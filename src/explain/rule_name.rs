//! Finds the rules that a user names.

use crate::annotate::CompiledGrammar;
use crate::rules::{Rule, did_you_mean};

/// The variants of the rules with an id, or of the rule that starts at `FILE:LINE`.
pub(crate) fn rules_named(grammar: &CompiledGrammar, name: &str) -> Result<Vec<u32>, String> {
    let bracketed = name
        .strip_prefix('<')
        .and_then(|rest| rest.strip_suffix('>'));
    let name = bracketed.unwrap_or(name);
    let is_named = |rule: &Rule| rule.id.as_deref() == Some(name) || starts_at(grammar, rule, name);
    let numbered = (0..).zip(&grammar.rules().rules);
    let named: Vec<_> = numbered
        .filter_map(|(index, rule)| is_named(rule).then_some(index))
        .collect();
    if !named.is_empty() {
        return Ok(named);
    }
    let written = grammar.files.iter().flat_map(|file| &file.syntax.rules);
    let ids: Vec<_> = written
        .filter_map(|rule| Some(rule.id.as_ref()?.text.as_str()))
        .collect();
    if ids.contains(&name) {
        return Err(format!("`@disable` has removed the rule `{name}`"));
    }
    let help = did_you_mean(name, ids)
        .unwrap_or("`--explain` shows ids, and FILE:LINE names a rule without one".into());
    Err(format!("no rule has the id `{name}`; {help}"))
}

fn starts_at(grammar: &CompiledGrammar, rule: &Rule, place: &str) -> bool {
    let source = &grammar.files[rule.file].source;
    place.rsplit_once(':').is_some_and(|(file, line)| {
        std::path::Path::new(&source.name).ends_with(file) && {
            let (start, _) = source.line_column(rule.span.start);
            line.parse() == Ok(start)
        }
    })
}
