//! A cell's text without what word processors, web pages, terminals and line wrapping put into it.

use super::markup::expand_entities;
use std::borrow::Cow;

const ESCAPE: char = '\u{1b}';

/// Drops soft hyphens and zero-width characters, makes every run of white space (no-break spaces
/// and line breaks too) one space, and trims the ends. Entities such as `&amp;` are expanded,
/// because their `;` would part phrases, and a terminal's colour codes are dropped.
pub(crate) fn plain_text(cell: &str) -> Cow<'_, str> {
    let cell = cell.trim();
    let is_odd =
        |c: char| matches!(c, '&' | ESCAPE) || is_invisible(c) || (c.is_whitespace() && c != ' ');
    // Printable ASCII and the letters of Latin-1, which begin with this byte, need no decoding.
    let is_plain = |byte| matches!(byte, b' '..=b'%' | b'\''..=b'~' | 0x80..=0xbf | 0xc3);
    if (cell.bytes().all(is_plain) || !cell.contains(is_odd)) && !cell.contains("  ") {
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
