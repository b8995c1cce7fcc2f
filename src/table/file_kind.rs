//! Tells by its content what a file is, so that nothing is taken for a list that is not one.

use serde::de::IgnoredAny;

use super::error::TableError;
use super::text::filled_lines;

/// How many bytes [`is_workbook`] and [`refuse_binary`] look at.
pub(super) const SIGNATURE_BYTES: u64 = 16;
pub(super) const COMPOUND_FILE: &[u8] = b"\xD0\xCF\x11\xE0";
const ZIP: &[u8] = b"PK\x03\x04";

const SIGNATURES: [(&[u8], &str); 14] = [
    (b"%PDF-", "a PDF document"),
    (b"{\\rtf", "an RTF document"),
    (b"\x1F\x8B", "a gzip archive"),
    (b"BZh91AY", "a bzip2 archive"),
    (b"\xFD7zXZ", "an xz archive"),
    (b"\x28\xB5\x2F\xFD", "a zstd archive"),
    (b"7z\xBC\xAF", "a 7z archive"),
    (b"Rar!\x1A", "a RAR archive"),
    (b"\x89PNG", "a PNG image"),
    (b"\xFF\xD8\xFF", "a JPEG image"),
    (b"SQLite format 3\0", "an SQLite database"),
    (b"\0\x01\0\0Standard ", "an Access or MultiTerm database"),
    (b"\xDE\x12\x04\x95", "a compiled gettext catalogue"),
    (b"\x7FELF", "a program"),
];

/// Text in which entries are not rows.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum StructuredText {
    Xml,
    Po,
    JsonLines,
}

/// Whether a file that starts like this may be a workbook, whatever it is called.
pub(super) fn is_workbook(start: &[u8]) -> bool {
    start.starts_with(ZIP) || start.starts_with(COMPOUND_FILE)
}

pub(super) fn refuse_binary(start: &[u8]) -> Result<(), TableError> {
    match SIGNATURES.iter().find(|(mark, _)| start.starts_with(mark)) {
        Some((_, name)) => Err(TableError::not_a_lexicon(name)),
        None => Ok(()),
    }
}

/// `None` for delimited text and plain lists. `text` is the start of the file.
pub(super) fn structure_of(text: &str) -> Result<Option<StructuredText>, TableError> {
    let (whole, text) = (text, after_remarks(text));
    if is_binary(text) {
        Err(TableError::not_a_lexicon("binary data"))
    } else if is_html(text) {
        Err(TableError::not_a_lexicon("an HTML page"))
    } else if is_xml(text) {
        Ok(Some(StructuredText::Xml))
    } else if is_po(whole) {
        Ok(Some(StructuredText::Po))
    } else {
        json_structure(text)
    }
}

/// A comment, or the fence of a code block that a file was copied from.
pub(super) fn is_remark(line: &str) -> bool {
    ["# ", "//", "```"]
        .iter()
        .any(|mark| line.trim_start().starts_with(mark))
}

fn after_remarks(text: &str) -> &str {
    let mut rest = text.trim_start();
    while is_remark(rest) {
        rest = rest
            .trim_start_matches(|c| c != '\n' && c != '\r')
            .trim_start();
    }
    rest
}

fn is_binary(text: &str) -> bool {
    let start = text.chars().take(4096);
    let controls = start
        .clone()
        .filter(|c| c.is_ascii_control() && !c.is_whitespace())
        .count();
    controls > 3 && 20 * controls > start.count()
}

fn is_html(text: &str) -> bool {
    let start = text.chars().take(20).collect::<String>().to_lowercase();
    let marks = [
        "<!doctype html",
        "<html",
        "<head>",
        "<body",
        "<meta ",
        "<table>",
        "<table ",
    ];
    marks.iter().any(|mark| start.starts_with(mark))
}

/// A list may start with `<Photo>` or `<b>Haus</b>`, but does not go on as XML does.
fn is_xml(text: &str) -> bool {
    let Some(tag) = text.strip_prefix('<') else {
        return false;
    };
    if ["?xml", "!DOCTYPE", "!--"]
        .iter()
        .any(|mark| tag.starts_with(mark))
    {
        return true;
    }
    let name = tag
        .split(|c: char| c.is_whitespace() || c == '>' || c == '/')
        .next()
        .unwrap_or_default();
    let has_cells = filled_lines(text)
        .next()
        .is_some_and(|line| line.trim_end().contains('\t'));
    if has_cells || !name.starts_with(char::is_alphabetic) {
        return false;
    }
    let (attributes, after) = tag[name.len()..].split_once('>').unwrap_or_default();
    let end_tag = format!("</{name}>");
    match after.split_once(&end_tag) {
        Some((_, rest)) => {
            rest.trim().is_empty()
                || (rest.trim_start().starts_with('<') && after.trim_start().starts_with('<'))
        }
        None => {
            attributes.contains('=')
                || (after.trim_start().starts_with('<') && after.contains("</"))
        }
    }
}

fn is_po(text: &str) -> bool {
    let first = filled_lines(text)
        .map(|line| line.trim_start_matches("#~").trim_start())
        .find(|line| !line.starts_with('#'));
    let keyword = first.and_then(|line| line.split_once('"'));
    keyword.is_some_and(|(keyword, _)| matches!(keyword.trim_end(), "msgid" | "msgctxt"))
}

/// `{m} Hund` and `[1] Haus` are entries.
fn json_structure(text: &str) -> Result<Option<StructuredText>, TableError> {
    let inside = text.strip_prefix(['{', '[']).map_or("", str::trim_start);
    if !inside.starts_with(['"', '{', '[']) && !matches!(text.trim_end(), "{}" | "[]") {
        return Ok(None);
    }
    let first_line = filled_lines(text).next().unwrap_or_default();
    let is_json = |text| {
        serde_json::from_str::<IgnoredAny>(text).map_or_else(|error| error.is_eof(), |_| true)
    };
    if text.starts_with('{') && first_line.trim_end().ends_with('}') {
        Ok(Some(StructuredText::JsonLines))
    } else if is_json(first_line) || text.starts_with('{') {
        Err(json_document())
    } else {
        Ok(None)
    }
}

pub(super) fn json_document() -> TableError {
    TableError::not_a_lexicon(
        "a JSON document without one object for each entry on a line of its own",
    )
}
