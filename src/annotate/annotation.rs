//! The result for one phrase.

use std::fmt;
use std::sync::{Arc, OnceLock};

use serde::ser::{Serialize, SerializeStruct, Serializer};

use super::analysis::Analysis;
use super::class::{Class, Status};
use super::compiled::CompiledGrammar;
use super::frame::Complement;
use super::node::Node;
use super::token::Token;
use crate::chart::Replay;
use crate::morphology::Features;
use crate::phrase::Phrase;

/// What kind of phrase an entry is, which word is its head and which words inflect.
pub struct Annotation {
    pub(super) text: Arc<str>,
    pub(super) class: Option<Class>,
    pub(super) status: Status,
    pub(super) confidence: f32,
    pub(super) tokens: Vec<Token>,
    /// The head's lemma, where the phrase has separated its prefix.
    pub(super) prefixed_lemma: Option<String>,
    pub(super) features: Features,
    pub(super) spelt_features: OnceLock<String>,
    pub(super) frame: Vec<Complement>,
    pub(super) notes: Vec<String>,
    pub(crate) parse: Option<Parse>,
    /// The same phrase as running text has it, if the entry lists forms or is inverted.
    pub(super) in_running_text: Option<Box<Annotation>>,
}

/// The derivation behind an annotation.
pub(crate) struct Parse {
    pub grammar: Arc<CompiledGrammar>,
    pub analysis: Analysis,
    pub replay: Replay,
    /// Built on demand, since most callers want only the columns.
    pub tree: OnceLock<Box<Node>>,
}

impl Annotation {
    pub(super) fn unparsed(phrase: Phrase, status: Status, note: Option<String>) -> Annotation {
        Annotation {
            tokens: Token::all(&phrase, Vec::new()),
            text: phrase.text.into(),
            class: None,
            status,
            confidence: 0.0,
            prefixed_lemma: None,
            features: Features::empty(),
            spelt_features: OnceLock::new(),
            frame: Vec::new(),
            notes: note.into_iter().collect(),
            parse: None,
            in_running_text: None,
        }
    }

    /// The phrase as it was given, without `*` and `~` marks.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// The kind of phrase; there is none if it is empty or too long.
    pub fn class(&self) -> Option<Class> {
        self.class
    }

    /// How the annotation came about.
    pub fn status(&self) -> Status {
        self.status
    }

    /// From 0 to 1: how far the best analysis is ahead of those that give another class.
    pub fn confidence(&self) -> f32 {
        self.confidence
    }

    /// The words and punctuation, also those in brackets and alternatives.
    pub fn tokens(&self) -> &[Token] {
        &self.tokens
    }

    /// The head word.
    pub fn head(&self) -> Option<&Token> {
        self.tokens.iter().find(|token| token.is_head())
    }

    /// The other words that change with the head, in order.
    pub fn inflecting(&self) -> impl Iterator<Item = &Token> {
        self.tokens.iter().filter(|token| token.inflects())
    }

    /// The phrase with `*` after the head and `~` after each inflecting word.
    pub fn marked(&self) -> String {
        let mut marked = String::with_capacity(self.text.len() + 4);
        self.append_marked(&mut marked);
        marked
    }

    pub(crate) fn append_marked(&self, text: &mut String) {
        let mut copied = 0;
        for token in self.tokens.iter().filter(|token| token.mark.is_some()) {
            text.push_str(&self.text[copied..token.span.end]);
            text.push(if token.is_head() { '*' } else { '~' });
            copied = token.span.end;
        }
        text.push_str(&self.text[copied..]);
    }

    /// The head's lemma, with its separated prefix if it has one.
    pub fn lemma(&self) -> Option<&str> {
        self.prefixed_lemma
            .as_deref()
            .or_else(|| self.head().map(Token::lemma))
    }

    /// The phrase's features as Universal Dependencies spells them: `Case=Nom|Number=Sing`.
    pub fn features(&self) -> &str {
        self.spelt_features.get_or_init(|| {
            let mut text = String::new();
            self.append_features(&mut text);
            text
        })
    }

    pub(crate) fn append_features(&self, text: &mut String) {
        if let Some(parse) = &self.parse {
            parse.grammar.layout().append_ud(self.features, text);
        }
    }

    /// What the head governs.
    pub fn frame(&self) -> &[Complement] {
        &self.frame
    }

    /// What a reviewer should know, such as guessed words and agreement that failed.
    pub fn notes(&self) -> &[String] {
        &self.notes
    }

    /// The syntax tree; for a partial parse, that of the main fragment.
    pub fn tree(&self) -> Option<&Node> {
        let parse = self.parse.as_ref()?;
        Some(
            parse.tree.get_or_init(|| {
                Node::of(&parse.grammar, &parse.analysis.tokens, &parse.replay).into()
            }),
        )
    }
}

impl fmt::Debug for Annotation {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = formatter.debug_struct("Annotation");
        fields
            .field("marked", &self.marked())
            .field("class", &self.class)
            .field("status", &self.status)
            .finish_non_exhaustive()
    }
}

impl Serialize for Annotation {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut fields = serializer.serialize_struct("Annotation", 13)?;
        fields.serialize_field("text", self.text())?;
        fields.serialize_field("class", &self.class)?;
        fields.serialize_field("head", &self.head().map(Token::text))?;
        fields.serialize_field(
            "inflecting",
            &self.inflecting().map(Token::text).collect::<Vec<_>>(),
        )?;
        fields.serialize_field("marked", &self.marked())?;
        fields.serialize_field("lemma", &self.lemma())?;
        fields.serialize_field("features", self.features())?;
        fields.serialize_field("frame", &self.frame)?;
        fields.serialize_field(
            "confidence",
            &((f64::from(self.confidence) * 1e4).round() / 1e4),
        )?;
        fields.serialize_field("status", &self.status)?;
        fields.serialize_field("notes", &self.notes)?;
        fields.serialize_field("tokens", &self.tokens)?;
        fields.serialize_field("tree", &self.tree())?;
        fields.end()
    }
}
