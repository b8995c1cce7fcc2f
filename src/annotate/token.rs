//! A word of an annotated phrase.

use std::fmt;
use std::ops::Range;
use std::sync::Arc;

use serde::ser::{Serialize, SerializeStruct, Serializer};

use super::word::Word;
use crate::morphology::{Reading, TagInfo, Upos};
use crate::phrase::{GivenForm, Mark, Phrase, TokenKind};

/// A word or punctuation mark with the reading that the parse gave it.
#[derive(Clone)]
pub struct Token {
    pub(super) phrase: Arc<str>,
    pub(super) span: Range<usize>,
    pub(super) normalised: Option<String>,
    kind: TokenKind,
    pub(super) word: Option<Arc<Word>>,
    /// An index into the word's readings.
    pub(super) reading: usize,
    pub(super) mark: Option<Mark>,
    /// It is in the tree, unlike comments and further alternatives.
    pub(crate) is_parsed: bool,
    /// For the last word of an alternative after a slash, the token that it can replace.
    pub(crate) stands_for: Option<usize>,
    /// The bytes of the slot that the parse made it part of.
    pub(super) slot: Option<Range<usize>>,
    given: Option<Arc<[GivenForm]>>,
}

impl Token {
    /// The tokens of a phrase, each with the likeliest reading of its word, if it has one.
    pub(super) fn all(phrase: &Phrase, words: Vec<Arc<Word>>) -> Vec<Token> {
        let (text, mut words) = (Arc::<str>::from(phrase.text.as_str()), words.into_iter());
        let mut tokens = Vec::with_capacity(phrase.tokens.len());
        for token in &phrase.tokens {
            let word = words.next();
            let best = word.as_ref().and_then(|word| word.terminals.first());
            tokens.push(Token {
                phrase: text.clone(),
                span: token.span.clone(),
                normalised: token.normalised.clone(),
                kind: token.kind,
                reading: best.map_or(0, |best| best.reading),
                word,
                mark: None,
                is_parsed: false,
                stands_for: None,
                slot: None,
                given: token.given.clone(),
            });
        }
        tokens
    }

    /// The word as it was typed.
    pub fn text(&self) -> &str {
        &self.phrase[self.span.clone()]
    }

    /// Its bytes in [`Annotation::text`](super::Annotation::text).
    pub fn span(&self) -> Range<usize> {
        self.span.clone()
    }

    /// Its part of speech in the pack's tag set, which for German is STTS; empty if the phrase was not parsed.
    pub fn tag(&self) -> &str {
        self.tag_info().map_or("", |tag| tag.name)
    }

    /// Its lemma.
    pub fn lemma(&self) -> &str {
        self.reading().map_or(self.text(), Reading::lemma)
    }

    /// The features that its reading allows, as Universal Dependencies spells them.
    pub fn features(&self) -> String {
        let found = self.word.as_ref().zip(self.reading());
        found
            .map(|(word, reading)| word.inventory().features.spell_ud(reading.features))
            .unwrap_or_default()
    }

    /// Whether it is the head of the phrase.
    pub fn is_head(&self) -> bool {
        self.mark == Some(Mark::Head)
    }

    /// Whether it changes with the head.
    pub fn inflects(&self) -> bool {
        self.mark == Some(Mark::Inflects)
    }

    /// The form under which it was looked up, without such notation as a bracketed first part.
    pub(crate) fn form(&self) -> &str {
        self.normalised.as_deref().unwrap_or_else(|| self.text())
    }

    /// The forms that the entry lists for it.
    pub(crate) fn given_forms(&self) -> &[GivenForm] {
        self.given.as_deref().unwrap_or_default()
    }

    pub(crate) fn reading(&self) -> Option<&Reading> {
        self.word.as_ref()?.readings.get(self.reading)
    }

    pub(crate) fn is_ellipsis(&self) -> bool {
        self.kind == TokenKind::Ellipsis
    }

    pub(crate) fn tag_info(&self) -> Option<&TagInfo> {
        Some(&self.word.as_ref()?.inventory().tags[self.reading()?.tag])
    }

    pub(crate) fn upos(&self) -> Upos {
        self.tag_info().map_or(Upos::X, |tag| tag.upos)
    }

    /// Whether it stands for something to be filled in, alone or with its neighbours.
    pub(crate) fn is_slot(&self) -> bool {
        let is_listed_so =
            |(word, reading): (&Arc<Word>, &Reading)| reading.has(word.inventory().slots);
        self.slot.is_some()
            || self.is_ellipsis()
            || self
                .word
                .as_ref()
                .zip(self.reading())
                .is_some_and(is_listed_so)
    }

    /// The words of the slot that it is part of.
    pub(crate) fn slot_text(&self) -> &str {
        &self.phrase[self.slot.clone().unwrap_or(self.span())]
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
