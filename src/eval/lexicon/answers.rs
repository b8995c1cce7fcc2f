//! What a row should come out as, and what it did.

use serde::{Deserialize, Serialize};
use unicode_normalization::UnicodeNormalization;

use crate::annotate::{Annotation, Complement, Token};

/// The things that a row can have right or wrong.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(super) enum Aspect {
    Class,
    Head,
    Inflecting,
    Lemma,
    Frame,
    Status,
    Form,
}

impl Aspect {
    /// Those that are compared as text, which is all but the class.
    pub(super) const TEXTS: [Aspect; 6] = [
        Aspect::Head,
        Aspect::Inflecting,
        Aspect::Lemma,
        Aspect::Frame,
        Aspect::Status,
        Aspect::Form,
    ];

    /// In thresholds, and after `gold_` in a header.
    pub(super) fn name(self) -> &'static str {
        match self {
            Aspect::Class => "class",
            Aspect::Head => "head",
            Aspect::Inflecting => "inflecting",
            Aspect::Lemma => "lemma",
            Aspect::Frame => "frame",
            Aspect::Status => "status",
            Aspect::Form => "form",
        }
    }

    /// The answer that an annotation holds. A form has to be made from it.
    pub(super) fn read(self, phrase: &Annotation) -> String {
        match self {
            Aspect::Class => comparable(phrase.class().map(|class| class.as_str())),
            Aspect::Head => comparable(phrase.head().map(Token::text)),
            Aspect::Inflecting => comparable(phrase.inflecting().map(Token::text)),
            Aspect::Lemma => comparable(phrase.lemma()),
            Aspect::Frame => {
                let labels: Vec<_> = phrase.frame().iter().map(Complement::label).collect();
                comparable([&*labels.join(" + ")])
            }
            Aspect::Status => phrase.status().as_str().to_owned(),
            Aspect::Form => String::new(),
        }
    }
}

/// Whether a gold cell names this answer: as a whole, or as one of those that `|` parts.
pub(super) fn accepts(gold: &str, found: &str) -> bool {
    gold == found || gold.split('|').any(|answer| answer.trim() == found)
}

/// Words parted by single spaces, in one Unicode normal form.
pub(super) fn comparable<'a>(texts: impl IntoIterator<Item = &'a str>) -> String {
    let words: Vec<_> = texts.into_iter().flat_map(str::split_whitespace).collect();
    words.join(" ").nfc().collect()
}

/// A tag such as `{v}` speaks to the parser, and is no part of a form.
pub(super) fn without_tags(form: &str) -> String {
    let (mut kept, mut rest) = (Vec::new(), form);
    while let Some((before, tag)) = rest.split_once('{') {
        let Some((_, after)) = tag.split_once('}') else {
            break;
        };
        kept.push(before.trim_end());
        rest = after;
    }
    comparable([&*(kept.concat() + rest)])
}
