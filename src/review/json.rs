//! Annotations as the compact JSON that the page reads.

use std::io::{self, Write};

use serde::Serialize;
use serde_json::ser::{Formatter, Serializer};

use crate::annotate::{Annotation, Class, Node};

/// Start, end, mark, tag, lemma and features.
type TokenJson<'a> = (usize, usize, &'static str, &'a str, &'a str, String);

/// Text, tokens, tree, notes, class, and 1 for a translation.
#[derive(Serialize)]
pub(super) struct AnalysisJson<'a>(
    &'a str,
    Vec<TokenJson<'a>>,
    Option<NodeJson<'a>>,
    &'a [String],
    Option<Class>,
    u8,
);

/// Label, role and what is below.
#[derive(Serialize)]
struct NodeJson<'a>(&'a str, Option<&'a str>, Below<'a>);

#[derive(Serialize)]
#[serde(untagged)]
enum Below<'a> {
    Token(usize),
    Children(Vec<NodeJson<'a>>),
}

pub(super) fn analysis(phrase: &Annotation, side: u8) -> AnalysisJson<'_> {
    let text = phrase.text();
    // JavaScript counts in UTF-16.
    let offset = |byte: usize| text[..byte].encode_utf16().count();
    let tokens = phrase.tokens().iter().map(|token| {
        let mark = match (token.is_head(), token.inflects()) {
            (true, _) => "*",
            (false, true) => "~",
            (false, false) => "",
        };
        let span = token.span();
        (
            offset(span.start),
            offset(span.end),
            mark,
            token.tag(),
            token.lemma(),
            token.features(),
        )
    });
    AnalysisJson(
        text,
        tokens.collect(),
        phrase.tree().map(node),
        phrase.notes(),
        phrase.class(),
        side,
    )
}

fn node(tree: &Node) -> NodeJson<'_> {
    let children = || Below::Children(tree.children().iter().map(node).collect());
    NodeJson(
        tree.label(),
        tree.role(),
        tree.token().map_or_else(children, Below::Token),
    )
}

/// Appends `value` as JSON that is safe inside a `<script>` element.
pub(super) fn append(out: &mut Vec<u8>, value: &impl Serialize) -> io::Result<()> {
    Ok(value.serialize(&mut Serializer::with_formatter(out, NoMarkup))?)
}

/// Without `<`, no text can close the element or open a comment in it.
struct NoMarkup;

impl Formatter for NoMarkup {
    fn write_string_fragment<W: ?Sized + Write>(
        &mut self,
        out: &mut W,
        text: &str,
    ) -> io::Result<()> {
        for (index, part) in text.split('<').enumerate() {
            if index > 0 {
                out.write_all(br"\u003c")?;
            }
            out.write_all(part.as_bytes())?;
        }
        Ok(())
    }
}
