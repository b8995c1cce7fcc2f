//! The columns that annotating appends.

use crate::annotate::{Annotation, Complement, Status, Token};

/// The column that follows those of a translation.
pub(super) const PAIRING: &str = "pairing";

/// The last column, if it was asked for.
pub(super) const SUGGESTION: &str = "suggestion";

/// Stands between the values of the phrases that share a cell.
pub(super) const PHRASE_SEPARATOR: &str = "; ";

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Column {
    Class,
    Head,
    Inflecting,
    Marked,
    Lemma,
    Features,
    Frame,
    Confidence,
    Status,
    Note,
}

impl Column {
    pub(crate) const ALL: [Self; 10] = [
        Self::Class,
        Self::Head,
        Self::Inflecting,
        Self::Marked,
        Self::Lemma,
        Self::Features,
        Self::Frame,
        Self::Confidence,
        Self::Status,
        Self::Note,
    ];

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Class => "class",
            Self::Head => "head",
            Self::Inflecting => "inflecting",
            Self::Marked => "marked",
            Self::Lemma => "lemma",
            Self::Features => "features",
            Self::Frame => "frame",
            Self::Confidence => "confidence",
            Self::Status => "status",
            Self::Note => "note",
        }
    }

    pub(crate) fn append(self, phrase: &Annotation, cell: &mut String) {
        match self {
            Self::Class => cell.push_str(phrase.class().map_or("", |class| class.as_str())),
            Self::Head => cell.push_str(phrase.head().map_or("", Token::text)),
            Self::Inflecting => join(cell, phrase.inflecting(), " ", |token, cell| {
                cell.push_str(token.text())
            }),
            Self::Marked => phrase.append_marked(cell),
            Self::Lemma => cell.push_str(phrase.lemma().unwrap_or_default()),
            Self::Features => phrase.append_features(cell),
            Self::Frame => join(cell, phrase.frame(), " + ", Complement::append_to),
            Self::Confidence if phrase.status() == Status::Empty => {}
            Self::Confidence => push_hundredths(cell, phrase.confidence()),
            Self::Status => cell.push_str(phrase.status().as_str()),
            Self::Note => join(cell, phrase.notes(), ", ", |note, cell| cell.push_str(note)),
        }
    }
}

/// One row's new cells. The strings are used again for the next row.
#[derive(Default)]
pub(crate) struct Cells {
    strings: Vec<String>,
    used: usize,
}

impl Cells {
    pub(super) fn clear(&mut self) {
        self.used = 0;
    }

    pub(super) fn filled(&self) -> &[String] {
        &self.strings[..self.used]
    }

    /// One more cell, empty.
    pub(super) fn push(&mut self) -> &mut String {
        self.used += 1;
        if self.strings.len() < self.used {
            self.strings.push(String::new());
        }
        let cell = &mut self.strings[self.used - 1];
        cell.clear();
        cell
    }

    /// A cell for each [`Column`] of an entry with these phrases.
    pub(super) fn push_side(&mut self, phrases: &[Annotation]) {
        for column in Column::ALL {
            let cell = self.push();
            if let [phrase] = phrases {
                column.append(phrase, cell);
                continue;
            }
            for phrase in phrases {
                column.append(phrase, cell);
                cell.push_str(PHRASE_SEPARATOR);
            }
            let has_values = cell.len() > phrases.len() * PHRASE_SEPARATOR.len();
            cell.truncate(if has_values {
                cell.len() - PHRASE_SEPARATOR.len()
            } else {
                0
            });
        }
    }
}

/// A share from 0 to 1 as `{:.2}` writes it, in a tenth of the time.
fn push_hundredths(cell: &mut String, share: f32) {
    let hundredths = (f64::from(share) * 100.0).round_ties_even() as u8;
    cell.push(char::from(b'0' + hundredths / 100));
    cell.push('.');
    cell.push(char::from(b'0' + hundredths / 10 % 10));
    cell.push(char::from(b'0' + hundredths % 10));
}

#[inline]
fn join<Value>(
    cell: &mut String,
    values: impl IntoIterator<Item = Value>,
    separator: &str,
    append: impl Fn(Value, &mut String),
) {
    for (index, value) in values.into_iter().enumerate() {
        if index > 0 {
            cell.push_str(separator);
        }
        append(value, cell);
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_confidence_is_rounded_as_the_formatter_would() {
        for share in (0..=8000_u16).map(|step| f32::from(step) / 8000.0) {
            let mut cell = String::new();
            super::push_hundredths(&mut cell, share);
            assert_eq!(cell, format!("{share:.2}"));
        }
    }
}
