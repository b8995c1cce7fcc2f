//! A word of an annotated phrase.

use std::fmt;
use std::ops::Range;
use std::sync::Arc;

use serde::ser::{Serialize, SerializeStruct, Serializer};

use super::word::Word;
use crate::morphology::Reading;
use crate::phrase::{Mark, Phrase, TokenKind};
use crate::words::spell_reading;

/// A word or punctuation mark with the reading that the parse gave it.
#[derive(Clone)]
pub struct Token {
    pub(super) phrase: Arc<str>,
    span: Range<usize>,
    normalised: Option<String>,
    kind: TokenKind,
    pub(super) word: Option<Arc<Word>>,
    /// An index into the word's readings.
    pub(super) reading: usize,
    pub(super) mark: Option<Mark>,
    /// It is in the tree, unlike comments and further alternatives.
    pub(crate) is_parsed: bool,
    /// For the last word of an alternative after a slash, the token that it can replace.
    pub(crate) stands_for: Option<usize>,
}

impl Token {
    /// The tokens of a phrase, each with the likeliest reading of its word, if it has one.
    pub(super) fn all(phrase: &Phrase, words: Vec<Arc<Word>>) -> Vec<Token> {
        let (text, mut words) = (Arc::<str>::from(phrase.text.as_str()), words.into_iter());
        let token = |token: &crate::phrase::Token| {
            let word = words.next();
            Token {
                phrase: text.clone(),
                span: token.span.clone(),
                normalised: token.normalised.clone(),
                kind: token.kind,
                reading: word
                    .as_ref()
                    .and_then(|word| word.variants.first())
                    .map_or(0, |best| best.reading),
                word,
                mark: None,
                is_parsed: false,
                stands_for: None,
            }
        };
        phrase.tokens.iter().map(token).collect()
    }

    /// The word as it was typed.
    pub fn text(&self) -> &str {
        &self.phrase[self.span.clone()]
    }

    /// Its bytes in [`Annotation::text`](super::Annotation::text).
    pub fn span(&self) -> Range<usize> {
        self.span.clone()
    }

    /// Its part of speech in the Stuttgart-Tübingen tag set; empty if the phrase was not parsed.
    pub fn tag(&self) -> &str {
        self.reading().map_or("", |reading| reading.tag.name())
    }

    /// Its lemma.
    pub fn lemma(&self) -> &str {
        self.reading().map_or(self.text(), |reading| &reading.lemma)
    }

    /// The features that its reading allows, as Universal Dependencies spells them.
    pub fn features(&self) -> String {
        self.reading().map(spell_reading).unwrap_or_default()
    }

    /// Whether it is the head of the phrase.
    pub fn is_head(&self) -> bool {
        self.mark == Some(Mark::Head)
    }

    /// Whether it changes with the head.
    pub fn inflects(&self) -> bool {
        self.mark == Some(Mark::Inflects)
    }

    /// The form under which it was looked up: `Tür` for `(Haus)tür`.
    pub(crate) fn form(&self) -> &str {
        self.normalised.as_deref().unwrap_or_else(|| self.text())
    }

    pub(crate) fn reading(&self) -> Option<&Reading> {
        self.word.as_ref()?.readings.get(self.reading)
    }

    pub(crate) fn is_ellipsis(&self) -> bool {
        self.kind == TokenKind::Ellipsis
    }

    /// Whether it stands for something to be filled in, as *jdm.* does.
    pub(crate) fn is_slot(&self) -> bool {
        self.is_ellipsis()
            || self
                .reading()
                .is_some_and(|reading| reading.attributes.iter().any(|(name, _)| *name == "Slot"))
    }
}

impl fmt::Debug for Token {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}/{}", self.text(), self.tag())
    }
}

/// Offsets count characters, as most programs that read JSON do.
impl Serialize for Token {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let start = self.phrase[..self.span.start].chars().count();
        let mut fields = serializer.serialize_struct("Token", 8)?;
        fields.serialize_field("text", self.text())?;
        fields.serialize_field("start", &start)?;
        fields.serialize_field("end", &(start + self.text().chars().count()))?;
        fields.serialize_field("tag", self.tag())?;
        fields.serialize_field("lemma", self.lemma())?;
        fields.serialize_field("features", &self.features())?;
        fields.serialize_field("head", &self.is_head())?;
        fields.serialize_field("inflects", &self.inflects())?;
        fields.end()
    }
}
