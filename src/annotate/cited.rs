//! An entry as running text has it: without its lists of forms, and with inverted words in front.
//! Forms and exports start from that.

use std::ops::Range;
use std::sync::{Arc, OnceLock};

use super::annotation::{Annotation, Parse};
use super::links::links;
use super::token::Token;
use crate::rules::UNSET;

/// The root attribute of an entry whose inflecting words stand after its head only in a dictionary.
const INVERTED: &str = "Inverted";
const CONJUNCT: &str = "conj";

impl Annotation {
    pub(crate) fn cited(&self) -> &Annotation {
        self.in_running_text.as_deref().unwrap_or(self)
    }
}

/// There is none where the entry is running text already.
pub(super) fn in_running_text(entry: &Annotation, lists: &[Range<usize>]) -> Option<Annotation> {
    let parse = entry.parse.as_ref()?;
    let fronted = inverted_tokens(entry, parse);
    if fronted.is_empty() && lists.is_empty() {
        return None;
    }
    let mut dropped = lists.to_vec();
    dropped.extend(former_place(entry, &fronted));
    let order: Vec<usize> = (fronted.iter().copied())
        .chain((0..entry.tokens.len()).filter(|&at| !is_within(&entry.tokens[at], &dropped)))
        .collect();
    let new_index = |old: usize| order.iter().position(|&at| at == old);
    let (text, mut tokens) = rewrite(entry, &order, fronted.len(), &dropped);
    for token in &mut tokens {
        token.phrase = text.clone();
        token.stands_for = token.stands_for.and_then(new_index);
        token.slot = token.slot.as_ref().map(|_| token.span());
    }
    let mut analysis = parse.analysis.clone();
    for token in &mut analysis.tokens {
        *token = new_index(*token).unwrap_or(tokens.len());
    }
    if analysis.tokens.contains(&tokens.len()) {
        tokens.push(hidden_comma(entry, &dropped, &text)?);
    }
    Some(Annotation {
        text,
        tokens,
        prefixed_lemma: entry.prefixed_lemma.clone(),
        spelt_features: OnceLock::new(),
        frame: entry.frame.clone(),
        notes: entry.notes.clone(),
        parse: Some(Parse {
            grammar: parse.grammar.clone(),
            analysis,
            replay: parse.replay.clone(),
            tree: OnceLock::new(),
        }),
        in_running_text: None,
        ..*entry
    })
}

/// The first phrase after the head that inflects with it, if a rule says that it belongs in front.
fn inverted_tokens(entry: &Annotation, parse: &Parse) -> Vec<usize> {
    let tokens = &entry.tokens;
    let head = tokens.iter().position(Token::is_head);
    let Some(head) = head.filter(|&head| tokens[head..].iter().any(Token::inflects)) else {
        return Vec::new();
    };
    let root = parse.replay.attributes(parse.replay.root);
    let field = parse.grammar.schema().field(INVERTED);
    if root
        .zip(field)
        .is_none_or(|(root, field)| field.get(root) == UNSET)
    {
        return Vec::new();
    }
    let links = links(entry);
    let belongs_in_front = |at: usize| {
        at > head
            && tokens[at].inflects()
            && links[at].governor == Some(head)
            && links[at].role != CONJUNCT
    };
    let is_moved = |&at: &usize| {
        std::iter::successors(Some(at), |&word| links[word].governor).any(belongs_in_front)
    };
    let moved: Vec<usize> = (head..tokens.len()).filter(is_moved).collect();
    match (moved.first(), moved.last()) {
        (Some(&first), Some(&last)) => (first..=last).collect(),
        _ => Vec::new(),
    }
}

/// The bytes of the words that go to the front, with their comma, brackets and case hint.
fn former_place(entry: &Annotation, fronted: &[usize]) -> Option<Range<usize>> {
    let (tokens, first, last) = (&entry.tokens, *fronted.first()?, *fronted.last()?);
    let before = tokens[..first].iter().rfind(|token| token.text() != ",")?;
    let end = tokens[last].span.end;
    let next = tokens.get(last + 1).map(|token| token.span.start);
    let gap = &entry.text[end..next.unwrap_or(entry.text.len())];
    let gap = gap.split(['[', '{', '+']).next()?;
    Some(before.span.end..end + gap.trim_end_matches([' ', '(']).len())
}

fn is_within(token: &Token, dropped: &[Range<usize>]) -> bool {
    dropped
        .iter()
        .any(|bytes| bytes.contains(&token.span.start))
}

/// The new text, and the tokens with their places in it. The first `fronted` of `order` have moved.
fn rewrite(
    entry: &Annotation,
    order: &[usize],
    fronted: usize,
    dropped: &[Range<usize>],
) -> (Arc<str>, Vec<Token>) {
    let mut tokens: Vec<Token> = order.iter().map(|&at| entry.tokens[at].clone()).collect();
    let (moved, stayed) = tokens.split_at_mut(fronted);
    let mut text = String::new();
    if let (Some(first), Some(last)) = (moved.first(), moved.last()) {
        let start = first.span.start;
        text = format!("{} ", &entry.text[start..last.span.end]);
        for token in moved {
            token.span = token.span.start - start..token.span.end - start;
        }
    }
    let kept = |bytes: Range<usize>| -> String {
        let signs = entry.text[bytes.clone()].char_indices();
        let is_kept = |at: usize| {
            !dropped
                .iter()
                .any(|range| range.contains(&(bytes.start + at)))
        };
        signs
            .filter_map(|(at, sign)| is_kept(at).then_some(sign))
            .collect()
    };
    let mut copied = 0;
    for token in stayed {
        text += &kept(copied..token.span.start);
        copied = token.span.end;
        let start = text.len();
        text += token.text();
        token.span = start..text.len();
    }
    text += &kept(copied..entry.text.len());
    (text.into(), tokens)
}

/// An empty token at the end, which stands in for the comma that the tree still has.
fn hidden_comma(entry: &Annotation, dropped: &[Range<usize>], text: &Arc<str>) -> Option<Token> {
    let is_comma = |token: &&Token| token.text() == "," && is_within(token, dropped);
    let mut comma = entry.tokens.iter().find(is_comma)?.clone();
    (comma.phrase, comma.span) = (text.clone(), text.len()..text.len());
    comma.is_parsed = false;
    Some(comma)
}
