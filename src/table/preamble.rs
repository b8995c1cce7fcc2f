//! What the lines at the top of delimited text declare: Excel's `sep=`, Anki's `#separator:`,
//! and the comments of dict.cc and Ding.

use super::delimiter::DING;
use super::error::{TableError, Warning};
use super::markup::{expand_entities, html_to_text};
use super::rows::{Row, Rows};
use super::syntax::Delimiter;
use super::text::{TextStream, filled_lines};

/// Anki's names for columns that hold no field of a note.
pub(super) const ANKI_DETAILS: [&str; 4] = ["guid", "notetype", "deck", "tags"];
const MAX_DECLARED_COLUMNS: usize = 1000;
const DICT_CC: &str = " vocabulary database\tcompiled by dict.cc";
/// The German-English dictionary names no languages, only its home.
const DING_HOME: &str = "dict.tu-chemnitz.de";

/// The program whose conventions a file follows.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Maker {
    #[default]
    Any,
    Anki {
        has_html: bool,
    },
    DictCc,
    Ding,
}

#[derive(Default)]
pub(super) struct Preamble {
    pub(super) maker: Maker,
    pub(super) delimiter: Option<Delimiter>,
    /// The names of the columns, if the preamble takes the place of a header. Some may be empty.
    pub(super) names: Vec<String>,
    /// The columns that hold no entries.
    pub(super) details: Vec<usize>,
}

impl Preamble {
    /// Takes the directives off `text`. Comments stay, and come out as a title.
    pub(super) fn take(text: &mut TextStream) -> Result<Self, TableError> {
        let mut preamble = Self::default();
        loop {
            let line = text.rest().split(['\n', '\r']).next().unwrap_or_default();
            if let Some(delimiter) = excel_delimiter(line).filter(|_| text.line() == 1) {
                preamble.delimiter = Some(delimiter);
            } else if preamble.read_anki(line).is_none() {
                break;
            }
            text.next_line()?;
        }
        preamble.read_dict_cc(text.rest());
        preamble.read_ding(text.rest());
        Ok(preamble)
    }

    fn read_anki(&mut self, line: &str) -> Option<()> {
        let (key, value) = line.strip_prefix('#')?.split_once(':')?;
        // A spreadsheet pads every line to the width of the table.
        let word = value.trim_end_matches(['\t', ',', ';']).trim();
        let mut has_html = self.maker == Maker::Anki { has_html: true };
        match key.to_lowercase().as_str() {
            "separator" => self.delimiter = Some(word.parse().or_else(|_| value.parse()).ok()?),
            "html" => has_html = word.eq_ignore_ascii_case("true"),
            "columns" => {
                let used = ['\t', ';', ',', '|']
                    .into_iter()
                    .find(|sign| value.contains(*sign));
                let declared = self
                    .delimiter
                    .as_ref()
                    .and_then(Delimiter::first_byte)
                    .map(char::from);
                for (column, name) in value.split(declared.or(used).unwrap_or('\t')).enumerate() {
                    self.name_column(column, name.trim())?;
                }
            }
            "tags" | "notetype" | "deck" | "if matches" => {}
            key => {
                let name = key.strip_suffix(" column")?;
                let column = word.parse::<usize>().ok()?.checked_sub(1)?;
                self.name_column(column, name)?;
            }
        }
        self.maker = Maker::Anki { has_html };
        Some(())
    }

    fn name_column(&mut self, column: usize, name: &str) -> Option<()> {
        if column >= MAX_DECLARED_COLUMNS {
            return None;
        }
        self.names
            .resize(self.names.len().max(column + 1), String::new());
        self.names[column] = name.into();
        Some(())
    }

    /// The first line is `# DE-EN vocabulary database`.
    fn read_dict_cc(&mut self, text: &str) -> Option<()> {
        let (pair, _) = filled_lines(text)
            .next()?
            .strip_prefix("# ")?
            .split_once(DICT_CC)?;
        let pair = pair.to_lowercase();
        let (left, right) = pair.split_once('-')?;
        // A table that was written from such a file keeps the comments, but has a header.
        if after_comments(text).starts_with(&format!("{left}\t{right}\t")) {
            return None;
        }
        *self = Self {
            maker: Maker::DictCc,
            delimiter: Some(Delimiter::Byte(b'\t')),
            names: [left, right, "pos", "subject"].map(String::from).into(),
            details: vec![2, 3],
        };
        Some(())
    }

    fn read_ding(&mut self, text: &str) {
        let mut comments = filled_lines(&text[..text.len() - after_comments(text).len()]);
        if comments.any(|line| line.contains(DING) && line.contains(DING_HOME)) {
            self.maker = Maker::Ding;
            self.delimiter = Some(Delimiter::Text(DING.into()));
            self.names = vec!["de".into(), "en".into()];
        }
    }
}

impl Maker {
    /// What to call a file that holds more than its rows show.
    pub(super) fn file_name(self) -> Option<&'static str> {
        match self {
            Self::Any => None,
            Self::Anki { .. } => Some("an Anki export"),
            Self::DictCc => Some("a dict.cc export"),
            Self::Ding => Some("a Ding dictionary"),
        }
    }

    /// The rows without the program's own notation.
    pub(super) fn plain_rows(self, rows: Rows, warnings: &mut Vec<Warning>) -> Rows {
        if matches!(self, Self::Any | Self::Anki { has_html: false }) {
            return rows;
        }
        let mut plain = Rows::default();
        for row in rows.iter() {
            if self == Self::Ding {
                push_ding_parts(row, &mut plain, warnings);
                continue;
            }
            let text_of = if self == Self::DictCc {
                expand_entities
            } else {
                html_to_text
            };
            row.cells().for_each(|cell| plain.push_cell(&text_of(cell)));
            plain.end_row(row.line());
        }
        plain
    }
}

/// `Haus | Häuser :: house | houses` is two rows.
fn push_ding_parts(row: Row, rows: &mut Rows, warnings: &mut Vec<Warning>) {
    let sides: Vec<Vec<&str>> = row.cells().map(|side| side.split('|').collect()).collect();
    let parts = sides.first().map_or(0, Vec::len);
    let is_paired = sides.iter().all(|side| side.len() == parts);
    if is_paired && !is_comment(row.cell(0)) {
        for part in 0..parts {
            rows.push(sides.iter().map(|side| side[part].trim()), row.line());
        }
    } else {
        warnings.extend((!is_paired).then_some(Warning::UnpairedParts(row.line())));
        rows.push(row.cells().map(str::trim), row.line());
    }
}

pub(super) fn is_ding(delimiter: &Delimiter) -> bool {
    matches!(delimiter, Delimiter::Text(sign) if sign.trim() == DING)
}

/// The delimiter of a `sep=;` line.
fn excel_delimiter(line: &str) -> Option<Delimiter> {
    let (key, value) = line.trim_start_matches('"').split_once('=')?;
    let sign = Delimiter::Byte(value.bytes().next()?)
        .for_csv()
        .filter(|sign| *sign != b'"')?;
    let is_padding = |byte: u8| byte == sign || b"\" ,".contains(&byte);
    (key.eq_ignore_ascii_case("sep") && value.bytes().all(is_padding))
        .then_some(Delimiter::Byte(sign))
}

/// `#Hashtag` is an entry.
fn is_comment(line: &str) -> bool {
    line.starts_with("# ") || line.starts_with("##")
}

/// The text below the comments at its top, and the blank lines among them.
pub(super) fn after_comments(text: &str) -> &str {
    let mut rest = text;
    for line in text.split_inclusive(['\n', '\r']) {
        let is_filler = rest.len() < text.len() && matches!(line.trim(), "" | "#");
        if !is_comment(line) && !is_filler {
            break;
        }
        rest = &rest[line.len()..];
    }
    rest
}
