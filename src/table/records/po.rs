//! gettext PO. A message is a row.

use super::record::{Record, language_tag};
use super::spool::Spool;
use crate::table::column_names::ColumnNames;
use crate::table::error::TableError;
use crate::table::limits::MAX_ROW_BYTES;
use crate::table::text::TextStream;

/// The language of `msgid`, by gettext's convention.
const USUAL_SOURCE: &str = "en";
const ESCAPES: [(u8, u8); 7] = [
    (b'n', b'\n'),
    (b't', b'\t'),
    (b'r', b'\r'),
    (b'a', 7),
    (b'b', 8),
    (b'v', 11),
    (b'f', 12),
];

#[derive(Default)]
struct PoMessage {
    line: u64,
    bytes: usize,
    /// Each keyword with its text.
    strings: Vec<(String, String)>,
    /// Each comment with its column.
    comments: Vec<(&'static str, String)>,
    states: Vec<&'static str>,
}

/// The names of the columns for `msgid` and `msgstr`.
struct PoLanguages {
    source: String,
    target: String,
}

pub(super) fn read(
    text: &mut TextStream,
    names: &ColumnNames,
    spool: &mut Spool,
) -> Result<(), TableError> {
    let mut languages = PoLanguages::of_header("", names);
    let mut message = PoMessage::default();
    while let Some((number, line)) = text.next_line()? {
        let line = line.trim();
        let (line, is_obsolete) = match line.strip_prefix("#~") {
            Some(rest) if !rest.starts_with('|') => (rest.trim_start(), true),
            _ => (line, false),
        };
        if line.is_empty() {
            continue;
        }
        if message.is_complete() && !line.starts_with('"') && !line.starts_with("msgstr") {
            std::mem::take(&mut message).finish(&mut languages, names, spool)?;
        }
        if is_obsolete && !message.states.contains(&"obsolete") {
            message.states.push("obsolete");
        }
        message
            .add(number, line)
            .map_err(|cause| TableError::malformed(number, cause))?;
        if message.bytes > MAX_ROW_BYTES {
            return Err(TableError::RowTooLarge { line: number });
        }
    }
    match (message.is_complete(), message.strings.is_empty()) {
        (true, _) => message.finish(&mut languages, names, spool),
        (false, true) => Ok(()),
        (false, false) => Err(TableError::malformed(
            message.line,
            "the last message has no msgstr",
        )),
    }
}

impl PoMessage {
    fn is_complete(&self) -> bool {
        self.strings
            .last()
            .is_some_and(|(keyword, _)| keyword.starts_with("msgstr"))
    }

    fn get(&self, wanted: &str) -> Option<&str> {
        let found = self.strings.iter().find(|(keyword, _)| keyword == wanted);
        found.map(|(_, text)| text.as_str())
    }

    fn add(&mut self, number: u64, line: &str) -> Result<(), &'static str> {
        self.bytes += line.len();
        if let Some(comment) = line.strip_prefix('#') {
            self.add_comment(comment);
            return Ok(());
        }
        let (keyword, quoted) = line.split_once('"').ok_or("expected a string in quotes")?;
        let text = unquote(quoted)
            .ok_or("the string is not closed, or has a quote without a backslash")?;
        let keyword = keyword.trim_end();
        let is_in_place = match keyword {
            "" => {
                let (_, string) = self.strings.last_mut().ok_or("the string has no keyword")?;
                *string += &text;
                return Ok(());
            }
            "msgctxt" => self.strings.is_empty(),
            "msgid" => self.get("msgid").is_none(),
            "msgid_plural" | "msgstr" => self.get("msgid").is_some() && self.get(keyword).is_none(),
            _ if keyword.starts_with("msgstr[") => self.get("msgid").is_some(),
            _ => false,
        };
        if !is_in_place {
            return Err("expected msgctxt, msgid, msgid_plural and msgstr in this order");
        }
        if self.strings.is_empty() {
            self.line = number;
        }
        self.strings.push((keyword.into(), text));
        Ok(())
    }

    fn add_comment(&mut self, comment: &str) {
        let (column, text) = match comment.split_at_checked(1) {
            Some((",", flags)) => {
                let is_fuzzy = flags.split(',').any(|flag| flag.trim() == "fuzzy");
                return self.states.extend(is_fuzzy.then_some("fuzzy"));
            }
            // The text that a fuzzy translation was made for.
            Some(("|" | "~", _)) => return,
            Some((".", text)) => ("comment", text),
            Some((":", text)) => ("reference", text),
            _ => ("note", comment),
        };
        match self.comments.last_mut() {
            Some((last, earlier)) if *last == column => earlier.extend([" ", text.trim()]),
            _ => self.comments.push((column, text.trim().into())),
        }
    }

    fn finish(
        self,
        languages: &mut PoLanguages,
        names: &ColumnNames,
        spool: &mut Spool,
    ) -> Result<(), TableError> {
        let source = self.get("msgid").unwrap_or_default();
        let mut translations = self
            .strings
            .iter()
            .filter(|(keyword, _)| keyword.starts_with("msgstr"))
            .map(|(_, text)| text.as_str());
        let translation = translations.next().unwrap_or_default();
        if source.is_empty() && self.get("msgctxt").is_none() {
            *languages = PoLanguages::of_header(translation, names);
            return Ok(());
        }
        let mut record = Record::default();
        record.id(self.get("msgctxt").unwrap_or_default());
        record.terms(&languages.source, source);
        record.terms(&languages.target, translation);
        record.detail(
            &format!("{}_plural", languages.source),
            self.get("msgid_plural").unwrap_or_default(),
        );
        for plural in translations {
            record.detail(&format!("{}_plural", languages.target), plural);
        }
        record.detail(
            &format!("{}_status", languages.target),
            &self.states.join(", "),
        );
        for (column, text) in &self.comments {
            record.detail(column, text.trim());
        }
        spool.push(self.line, record)
    }
}

impl PoLanguages {
    fn of_header(header: &str, names: &ColumnNames) -> Self {
        let target = header_language(header, "Language", names);
        let usual = || target.is_some().then(|| USUAL_SOURCE.to_owned());
        let source = header_language(header, "X-Source-Language", names).or_else(usual);
        Self {
            source: source
                .filter(|source| Some(source) != target.as_ref())
                .unwrap_or("source".into()),
            target: target.unwrap_or("target".into()),
        }
    }
}

/// The tag for `de_AT.UTF-8`, `sr@latin` or `German`.
fn header_language(header: &str, wanted: &str, names: &ColumnNames) -> Option<String> {
    let mut fields = header.lines().filter_map(|line| line.split_once(':'));
    let (_, value) = fields.find(|(key, _)| key.trim().eq_ignore_ascii_case(wanted))?;
    let name = value
        .trim()
        .split(['.', '@'])
        .next()
        .filter(|name| !name.is_empty())?;
    Some(language_tag(names.tag_of(name).unwrap_or(name)))
}

/// The text of a C string, given what follows its opening quote.
fn unquote(quoted: &str) -> Option<String> {
    let mut bytes = Vec::new();
    let mut rest = quoted.as_bytes();
    loop {
        let (byte, length) = match rest {
            [b'"'] => return Some(String::from_utf8_lossy(&bytes).into()),
            [] | [b'"', ..] => return None,
            [b'\\', b'0'..=b'7', ..] => numbered_byte(rest, 1, 8)?,
            [b'\\', b'x', ..] => numbered_byte(rest, 2, 16)?,
            [b'\\', letter, ..] => {
                let known = ESCAPES.iter().find(|(known, _)| known == letter);
                (known.map_or(*letter, |(_, byte)| *byte), 2)
            }
            [byte, ..] => (*byte, 1),
        };
        bytes.push(byte);
        rest = &rest[length..];
    }
}

/// The value and length of `\303` or `\xc3`, whose digits begin at `start`.
fn numbered_byte(escape: &[u8], start: usize, radix: u32) -> Option<(u8, usize)> {
    let digits = escape[start..]
        .iter()
        .take(4 - start)
        .take_while(|digit| char::from(**digit).is_digit(radix));
    let length = start + digits.count();
    let value = u8::from_str_radix(str::from_utf8(&escape[start..length]).ok()?, radix);
    Some((value.ok()?, length))
}
