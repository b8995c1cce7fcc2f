//! Small steps for copying the XML of a workbook with changes.

use std::io::{self, BufRead, Write};
use std::ops::RangeBounds;

use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, Writer};

/// Of the columns that we add.
pub(super) const COLUMN_WIDTH: usize = 22;
const MAX_CELL_CHARACTERS: usize = 32_767;

/// Copies XML, but lets `edit` write each event, or something in its place.
pub(super) fn rewrite<W: Write>(
    source: impl BufRead,
    output: W,
    mut edit: impl FnMut(Event, &mut Writer<W>) -> io::Result<()>,
) -> io::Result<()> {
    let (mut reader, mut writer) = (Reader::from_reader(source), Writer::new(output));
    let mut buffer = Vec::new();
    loop {
        buffer.clear();
        match reader
            .read_event_into(&mut buffer)
            .map_err(io::Error::other)?
        {
            Event::Eof => return writer.get_mut().flush(),
            event => edit(event, &mut writer)?,
        }
    }
}

/// The tag, if the event opens an element of this name.
pub(super) fn opening<'a, 'e>(
    event: &'a mut Event<'e>,
    name: &str,
) -> Option<&'a mut BytesStart<'e>> {
    match event {
        Event::Start(tag) | Event::Empty(tag) if tag.local_name().into_inner() == name => Some(tag),
        _ => None,
    }
}

pub(super) fn closes(event: &Event, name: &str) -> bool {
    matches!(event, Event::End(tag) if tag.local_name().into_inner() == name)
}

/// `x:` for `<x:row>`, which new elements need too.
pub(super) fn prefix_of(tag: &BytesStart) -> String {
    tag.name()
        .into_inner()
        .trim_end_matches(tag.local_name().into_inner())
        .into()
}

/// The value as it is written.
pub(super) fn attribute(tag: &BytesStart, key: &str) -> Option<String> {
    Some(tag.try_get_attribute(key).ok()??.value.into())
}

pub(super) fn number(tag: &BytesStart, key: &str) -> Option<usize> {
    attribute(tag, key)?.parse().ok()
}

/// Sets or, with `None`, removes an attribute.
pub(super) fn set_attribute(tag: &mut BytesStart, key: &str, mut value: Option<&str>) {
    let old = BytesStart::to_owned(tag);
    tag.clear_attributes();
    for attribute in old.attributes().flatten() {
        if attribute.key.into_inner() != key {
            tag.push_attribute(attribute);
        } else if let Some(value) = value.take() {
            tag.push_attribute((key, value));
        }
    }
    if let Some(value) = value {
        tag.push_attribute((key, value));
    }
}

/// `A` for 0 and `AA` for 26.
pub(super) fn column_letters(column: usize) -> String {
    let last = char::from(b'A' + (column % 26) as u8);
    match column / 26 {
        0 => last.into(),
        higher => format!("{}{last}", column_letters(higher - 1)),
    }
}

/// The column of `B7`, from 0.
pub(super) fn column_of(reference: &str) -> Option<usize> {
    let letters = reference
        .trim_start_matches('$')
        .bytes()
        .take_while(u8::is_ascii_alphabetic)
        .take(3);
    letters
        .fold(0, |number, letter| {
            26 * number + usize::from(letter.to_ascii_uppercase() - b'A') + 1
        })
        .checked_sub(1)
}

/// Moves the right edge of the tag's range `ref` to the column `to`, if it is in `from`.
pub(super) fn widen(tag: &mut BytesStart, from: impl RangeBounds<usize>, to: usize) -> bool {
    let range = attribute(tag, "ref").unwrap_or_default();
    let (start, end) = range.split_once(':').unwrap_or((&range, &range));
    let fits = column_of(end).is_some_and(|column| from.contains(&column));
    if fits {
        let row = end.trim_start_matches(|c: char| !c.is_ascii_digit());
        set_attribute(
            tag,
            "ref",
            Some(&format!("{start}:{}{row}", column_letters(to))),
        );
    }
    fits
}

/// Text as Excel stores it, with `_x0001_` for what XML cannot hold.
pub(super) fn stored_text(text: &str) -> String {
    let mut stored = String::new();
    for (at, character) in text.char_indices() {
        let looks_stored = matches!(text.as_bytes()[at..], [b'_', b'x', _, _, _, _, b'_', ..]);
        let is_forbidden = (character < ' ' && !matches!(character, '\t' | '\n'))
            || matches!(character, '\u{fffe}' | '\u{ffff}');
        if looks_stored || is_forbidden {
            stored += &format!("_x{:04X}_", u32::from(character));
        } else {
            stored.push(character);
        }
    }
    quick_xml::escape::escape(stored).into()
}

pub(super) fn check_length(cell: &str, line: u64) -> io::Result<()> {
    if cell.len() <= MAX_CELL_CHARACTERS || cell.chars().count() <= MAX_CELL_CHARACTERS {
        return Ok(());
    }
    Err(io::Error::other(format!(
        "line {line}: .xlsx holds at most 32,767 characters in a cell; write CSV instead"
    )))
}
