//! Tables of expected results, for the tests of any language.

use crate::annotate::Grammar;
use crate::inflect::{Headword, Inflect, Inflected};

pub(super) fn cells(line: &str) -> [&str; 3] {
    let cells: Vec<&str> = line.trim().split(" | ").collect();
    cells.try_into().expect("a line has three cells")
}

/// Checks lines of `entry | spec | result`. A result is the form with its notes in angle
/// brackets, or `!` and the reason why there is none.
#[track_caller]
pub(super) fn assert_forms_in(grammar: &Grammar, inflect: Inflect, table: &str) {
    let mut annotator = grammar.annotator();
    for [entry, spec, expected] in table.trim().lines().map(cells) {
        let spec = grammar.0.pack.forms.parse(spec).unwrap();
        let phrase = annotator.annotate(entry);
        let headword = Headword::new(&mut annotator, phrase, Some(spec));
        let result = match headword.forms(&grammar.0, inflect).form(spec) {
            Ok(Inflected { text, notes }) if notes.is_empty() => text,
            Ok(Inflected { text, notes }) => format!("{text} <{}>", notes.join(", ")),
            Err(reason) => format!("! {reason}"),
        };
        assert_eq!(result, expected, "{entry}");
    }
}
