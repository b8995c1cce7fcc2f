//! What parts and quotes the cells of delimited text.

use std::str::FromStr;

use memchr::{memchr2, memchr3};

/// Word processors turn some of a list's hyphens into dashes.
const DASHES: [&str; 3] = [" - ", " – ", " — "];

/// What parts the cells.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Delimiter {
    /// A plain list.
    None,
    Byte(u8),
    /// A run of at least so many spaces.
    Spaces(usize),
    /// Any dash between spaces.
    Dash,
    Text(String),
}

#[derive(Clone, Debug, PartialEq)]
pub(super) struct CellSyntax {
    pub(super) delimiter: Delimiter,
    pub(super) quote: Option<char>,
}

impl FromStr for Delimiter {
    type Err = &'static str;

    fn from_str(name: &str) -> Result<Self, Self::Err> {
        let text = match name.to_lowercase().as_str() {
            "none" => return Ok(Self::None),
            "tab" => "\t".into(),
            "space" => " ".into(),
            "comma" => ",".into(),
            "semicolon" => ";".into(),
            "colon" => ":".into(),
            "pipe" => "|".into(),
            _ => name.replace("\\t", "\t"),
        };
        if text.is_empty()
            || text.contains(['"', '\n', '\r'])
            || text.chars().all(char::is_alphanumeric)
        {
            return Err("give one or more signs, `tab`, `space` or `none`");
        }
        Ok(match text.as_bytes() {
            &[byte] => Self::Byte(byte),
            bytes if bytes.iter().all(|byte| *byte == b' ') => Self::Spaces(bytes.len()),
            _ if DASHES.contains(&text.as_str()) => Self::Dash,
            _ => Self::Text(text),
        })
    }
}

impl Delimiter {
    /// The delimiter, if it is one that spreadsheets take.
    pub(super) fn for_csv(&self) -> Option<u8> {
        match *self {
            Self::Byte(byte) if byte == b'\t' || byte.is_ascii_punctuation() => Some(byte),
            _ => None,
        }
    }

    /// Its length, if `text` starts with it.
    pub(super) fn length_at(&self, text: &[u8]) -> Option<usize> {
        let length_of = |sign: &str| text.starts_with(sign.as_bytes()).then_some(sign.len());
        match self {
            Self::None => None,
            Self::Byte(byte) => (text.first() == Some(byte)).then_some(1),
            Self::Spaces(least) => Some(text.iter().take_while(|byte| **byte == b' ').count())
                .filter(|run| run >= least),
            Self::Dash => DASHES.into_iter().find_map(length_of),
            Self::Text(sign) => length_of(sign),
        }
    }

    /// Whether `text` is too short to tell if it starts with the delimiter.
    pub(super) fn may_follow(&self, text: &str) -> bool {
        match self {
            Self::None | Self::Byte(_) => text.is_empty(),
            Self::Spaces(least) => text.len() < *least && text.bytes().all(|byte| byte == b' '),
            Self::Dash => DASHES.iter().any(|dash| dash.starts_with(text)),
            Self::Text(sign) => sign.starts_with(text),
        }
    }

    pub(super) fn first_byte(&self) -> Option<u8> {
        match self {
            Self::None => None,
            Self::Byte(byte) => Some(*byte),
            Self::Spaces(_) | Self::Dash => Some(b' '),
            Self::Text(sign) => sign.bytes().next(),
        }
    }

    /// The distance to the next delimiter or line end.
    pub(super) fn distance(&self, text: &str) -> usize {
        let text = text.as_bytes();
        let Some(first) = self.first_byte() else {
            return memchr2(b'\n', b'\r', text).unwrap_or(text.len());
        };
        let mut from = 0;
        while let Some(at) = memchr3(first, b'\n', b'\r', &text[from..]).map(|found| from + found) {
            if text[at] != first || self.length_at(&text[at..]).is_some() {
                return at;
            }
            from = at + 1;
        }
        text.len()
    }

    /// With the quotes of RFC 4180.
    pub(super) fn quoted(self) -> CellSyntax {
        CellSyntax {
            delimiter: self,
            quote: Some('"'),
        }
    }

    pub(super) fn unquoted(self) -> CellSyntax {
        CellSyntax {
            delimiter: self,
            quote: None,
        }
    }
}
