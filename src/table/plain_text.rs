//! A cell's text without what word processors and line wrapping put into it.

use std::borrow::Cow;

/// Drops soft hyphens and zero-width characters, makes every run of white space (no-break spaces
/// and line breaks too) one space, and trims the ends.
pub(crate) fn plain_text(cell: &str) -> Cow<'_, str> {
    let cell = cell.trim();
    let is_odd = |c: char| is_invisible(c) || (c.is_whitespace() && c != ' ');
    if !cell.contains(is_odd) && !cell.contains("  ") {
        return cell.into();
    }
    let visible = cell.replace(is_invisible, "");
    visible
        .split_whitespace()
        .collect::<Vec<_>>()
        .join(" ")
        .into()
}

fn is_invisible(c: char) -> bool {
    matches!(
        c,
        '\u{ad}' | '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{2060}' | '\u{feff}'
    )
}
