//! One row with its gold answers and ours.

use std::fmt;

use serde::{Deserialize, Serialize};
use unicode_normalization::UnicodeNormalization;

use super::classes::Classes;
use crate::annotate::{Annotation, Class, Status, Token};
use crate::eval::layout::one_line;
use crate::eval::share::rounded;

/// The things that a row can have right or wrong.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(super) enum Aspect {
    Class,
    Head,
    Inflecting,
}

/// What one row should come out as. Whatever is missing is not scored.
#[derive(Debug, Serialize)]
pub(super) struct Gold {
    pub class: Option<Classes>,
    pub head: Option<String>,
    pub inflecting: Option<String>,
}

#[derive(Debug, Serialize)]
pub(crate) struct ScoredRow {
    line: u64,
    pub(super) phrase: String,
    pub(super) gold: Gold,
    pub(super) class: Option<Class>,
    head: String,
    inflecting: String,
    marked: String,
    pub(super) confidence: f64,
    pub(super) status: Status,
    pub(super) wrong: Vec<Aspect>,
}

impl ScoredRow {
    pub(super) fn new(line: u64, phrase: String, gold: Gold, found: &Annotation) -> ScoredRow {
        let mut row = ScoredRow {
            line,
            phrase,
            gold,
            class: found.class(),
            head: comparable(found.head().map(Token::text)),
            inflecting: comparable(found.inflecting().map(Token::text)),
            marked: found.marked(),
            confidence: rounded(found.confidence().into()),
            status: found.status(),
            wrong: Vec::new(),
        };
        row.wrong = [Aspect::Class, Aspect::Head, Aspect::Inflecting]
            .into_iter()
            .filter(|&aspect| row.is_right(aspect) == Some(false))
            .collect();
        row
    }

    /// Gives nothing where the row has no gold answer. An unparsed phrase has nothing right.
    pub(super) fn is_right(&self, aspect: Aspect) -> Option<bool> {
        let agrees = match aspect {
            Aspect::Class => self.gold.class.as_ref()?.accepts(self.class),
            Aspect::Head => *self.gold.head.as_ref()? == self.head,
            Aspect::Inflecting => *self.gold.inflecting.as_ref()? == self.inflecting,
        };
        Some(agrees && self.class.is_some())
    }
}

/// `line 7: NP  kalter Krieg*  (ok, 0.98)  expected inflecting kalter`
impl fmt::Display for ScoredRow {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let class = self.class.map_or("no class", Class::as_str);
        let (line, marked) = (self.line, one_line(&self.marked));
        let (status, confidence) = (self.status, self.confidence);
        write!(
            f,
            "line {line}: {class}  {marked}  ({status}, {confidence:.2})"
        )?;
        let words = |name: &str, words: &Option<String>| match words.as_deref() {
            None | Some("") => format!("no {name} word"),
            Some(words) => format!("{name} {}", one_line(words)),
        };
        let expected = self.wrong.iter().filter_map(|aspect| match aspect {
            Aspect::Class => self.gold.class.as_ref().map(ToString::to_string),
            Aspect::Head => Some(words("head", &self.gold.head)),
            Aspect::Inflecting => Some(words("inflecting", &self.gold.inflecting)),
        });
        match &expected.collect::<Vec<_>>()[..] {
            [] => Ok(()),
            expected => write!(f, "  expected {}", expected.join(", ")),
        }
    }
}

/// Words parted by single spaces, in one Unicode normal form.
pub(super) fn comparable<'a>(texts: impl IntoIterator<Item = &'a str>) -> String {
    let words: Vec<_> = texts.into_iter().flat_map(str::split_whitespace).collect();
    words.join(" ").nfc().collect()
}
