//! `@disable` and `@reweight`: changing a rule of another file through its id.

use super::ast::{Directive, Name};
use super::diagnostic::Diagnostic;
use super::parsed_file::ParsedFile;
use super::score::Score;

/// A change to the rules whose id matches a pattern.
pub(crate) struct Override<'a> {
    pub pattern: &'a Name,
    /// What is added to the score; without it the rule is removed.
    bonus: Option<Score>,
}

impl<'a> Override<'a> {
    /// The overrides that a file asks for.
    pub(crate) fn all_in(file: &'a ParsedFile) -> Result<Vec<Override<'a>>, Diagnostic> {
        let mut overrides = Vec::new();
        for directive in &file.syntax.directives {
            let Directive { name, arguments } = directive;
            match (name.text.as_str(), &arguments[..]) {
                ("disable", []) => return Err(file.usage(directive, "ID…")),
                ("disable", patterns) => {
                    overrides.extend(patterns.iter().map(|pattern| Override {
                        pattern,
                        bonus: None,
                    }));
                }
                ("reweight", [pattern, bonus]) => {
                    let bonus = Some(Score::new(file.number(bonus, -1000.0..=1000.0)?));
                    overrides.push(Override { pattern, bonus });
                }
                ("reweight", _) => return Err(file.usage(directive, "ID NUMBER")),
                _ => {}
            }
        }
        Ok(overrides)
    }

    /// A `*` at the end of the pattern stands for any rest.
    #[inline]
    pub(crate) fn matches(&self, id: &str) -> bool {
        match self.pattern.text.as_bytes() {
            [prefix @ .., b'*'] => id.as_bytes().starts_with(prefix),
            whole => id.as_bytes() == whole,
        }
    }
}

/// What the overrides add to a rule's score, or nothing if one disables it.
pub(super) fn bonus_for(overrides: &[Override], id: Option<&Name>) -> Option<Score> {
    let (id, mut bonus) = (id.map(|id| id.text.as_str()), Score::ZERO);
    for change in overrides {
        if id.is_some_and(|id| change.matches(id)) {
            bonus = bonus + change.bonus?;
        }
    }
    Some(bonus)
}
