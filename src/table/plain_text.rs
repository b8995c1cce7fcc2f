//! A cell's text without what word processors, web pages, terminals and line wrapping put into it.

use std::borrow::Cow;

use super::markup::expand_entities;
use crate::bytes::ByteSet;

const ESCAPE: char = '\u{1b}';

/// Drops soft hyphens and zero-width characters, makes every run of white space (no-break spaces
/// and line breaks too) one space, and trims the ends. Entities such as `&amp;` are expanded,
/// because their `;` would part phrases, and a terminal's colour codes are dropped.
pub(crate) fn plain_text(cell: &str) -> Cow<'_, str> {
    let cell = cell.trim();
    let is_odd =
        |c: char| matches!(c, '&' | ESCAPE) || is_invisible(c) || (c.is_whitespace() && c != ' ');
    static MAY_BE_ODD: ByteSet = ByteSet::of(b"&\x1b\t\n\x0b\x0c\r").and_rare_characters();
    let has_two_spaces = cell
        .as_bytes()
        .array_windows()
        .fold(false, |found, &pair| found | (pair == *b"  "));
    if !(has_two_spaces || MAY_BE_ODD.occurs_in(cell) && cell.contains(is_odd)) {
        return cell.into();
    }
    let visible = expand_entities(&without_colours(cell)).replace(is_invisible, "");
    visible
        .split_whitespace()
        .collect::<Vec<_>>()
        .join(" ")
        .into()
}

fn without_colours(cell: &str) -> String {
    let mut pieces = cell.split(ESCAPE);
    let mut text = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let after_numbers = piece
            .strip_prefix('[')
            .map(|code| code.trim_start_matches(|c: char| c.is_ascii_digit() || c == ';'));
        match after_numbers.and_then(|rest| rest.strip_prefix('m')) {
            Some(rest) => text += rest,
            None => text.extend([ESCAPE].into_iter().chain(piece.chars())),
        }
    }
    text
}

fn is_invisible(c: char) -> bool {
    matches!(
        c,
        '\u{ad}' | '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{2060}' | '\u{feff}'
    )
}
