//! Several phrases in one cell.

use smallvec::{SmallVec, smallvec};

use super::entities;
use super::hidden::is_invisible;
use super::signs::{ARROW, HYPHENS};

/// Cuts a cell at each `;` outside brackets and quotes, and trims the parts. Empty parts are
/// dropped, but a cell with nothing else gives one.
pub(crate) fn split_cell(cell: &str) -> SmallVec<[&str; 2]> {
    if memchr::memchr(b';', cell.as_bytes()).is_none() {
        return smallvec![cell.trim()];
    }
    let mut parts = SmallVec::new();
    let mut start = 0;
    for end in free_semicolons(cell).into_iter().chain([cell.len()]) {
        let part = cell[start..end].trim();
        if part.contains(|character: char| !character.is_whitespace() && !is_invisible(character)) {
            parts.push(part);
        }
        start = end + 1;
    }
    if parts.is_empty() {
        parts.push("");
    }
    parts
}

/// The kinds of sign that come in pairs.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Pair {
    Round,
    Square,
    Curly,
    Angle,
    Guillemets,
    DoubleQuotes,
    SingleQuotes,
}

/// Only a pair that is closed protects a semicolon, so a stray sign swallows no phrase.
fn free_semicolons(cell: &str) -> Vec<usize> {
    let mut semicolons = Vec::new();
    // For each kind of pair, where its open signs stand.
    let mut open: [Vec<usize>; Pair::SingleQuotes as usize + 1] = Default::default();
    // Where the last character reference ends.
    let mut escaped = 0;
    for (at, character) in cell.char_indices() {
        let (before, after) = (&cell[..at], &cell[at + character.len_utf8()..]);
        if at < escaped {
            continue;
        } else if character == '&' {
            escaped = entities::reference(after).map_or(0, |(_, rest)| cell.len() - rest.len());
        } else if is_cross_reference(before, character) {
            break;
        } else if character == ';' {
            semicolons.extend(Some(at).filter(|_| !begins_with_endings(after)));
        } else if let Some((pair, opens, closes)) = paired_sign(before, character, after) {
            let starts = &mut open[pair as usize];
            if let Some(start) = starts.pop_if(|_| closes) {
                semicolons.truncate(semicolons.partition_point(|&inside| inside < start));
            } else if opens {
                starts.push(at);
            }
        }
    }
    semicolons
}

/// The kind of a sign, and whether it can open and close a pair where it stands.
fn paired_sign(before: &str, sign: char, after: &str) -> Option<(Pair, bool, bool)> {
    let touches_next = after.starts_with(|next: char| !next.is_whitespace());
    let touches_last = before.ends_with(|last: char| !last.is_whitespace());
    let word_before = before.ends_with(char::is_alphanumeric);
    let word_after = after.starts_with(char::is_alphanumeric);
    Some(match sign {
        '(' | ')' => (Pair::Round, sign == '(', sign == ')'),
        '[' | ']' => (Pair::Square, sign == '[', sign == ']'),
        '{' | '}' => (Pair::Curly, sign == '{', sign == '}'),
        '<' => (Pair::Angle, touches_next, false),
        '>' => (Pair::Angle, false, touches_last),
        '«' | '»' | '‹' | '›' => (Pair::Guillemets, true, true),
        '„' => (Pair::DoubleQuotes, true, false),
        '"' | '“' | '”' | '‟' => (Pair::DoubleQuotes, !word_before, !word_after),
        '‚' => (Pair::SingleQuotes, true, false),
        // An apostrophe in a word or a formula guard (`'-los`) opens nothing.
        '\'' | '‘' | '’' => {
            let opens = !word_before && word_after;
            (Pair::SingleQuotes, opens, touches_last && !word_after)
        }
        _ => return None,
    })
}

/// An arrow after a word points to other entries, up to the end of the cell.
pub(super) fn is_cross_reference(before: &str, sign: char) -> bool {
    sign == ARROW && !before.trim_end().is_empty()
}

/// `; -s, -e` and `; -[e]s` go on with the phrase before them.
fn begins_with_endings(text: &str) -> bool {
    text.trim_start().strip_prefix(HYPHENS).is_some_and(|rest| {
        rest.starts_with(['[', '(']) || rest.chars().take(3).any(|sign| sign == ',')
    })
}
