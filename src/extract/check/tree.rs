//! Trees in brackets. Labels and words stay as they are written, backslashes included.

use std::fmt;

use anyhow::{Context, Result, bail, ensure};

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Content {
    Children,
    /// A word with its position, from 1; in a converted tree the position is 0.
    Word(usize, String),
    Anchor,
    Trace,
    Conjuncts,
    Substitution,
    Foot,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) struct WrittenNode {
    pub label: String,
    pub content: Content,
    pub children: Vec<WrittenNode>,
    /// The prediction markers of its two halves.
    pub upper: Option<usize>,
    pub lower: Option<usize>,
}

impl WrittenNode {
    fn new(label: &str, content: Content) -> WrittenNode {
        WrittenNode {
            label: label.to_owned(),
            content,
            children: Vec::new(),
            upper: None,
            lower: None,
        }
    }

    pub(super) fn parse(text: &str) -> Result<WrittenNode> {
        let mut open = vec![WrittenNode::new("", Content::Children)];
        let mut tokens = tokens(text).into_iter();
        while let Some(token) = tokens.next() {
            if token == "(" {
                open.push(WrittenNode::new(
                    tokens.next().context("a label is missing")?,
                    Content::Children,
                ));
                continue;
            }
            let closed = if token == ")" { open.pop() } else { None };
            let parent = open.last_mut().context("a `)` closes nothing")?;
            ensure!(
                parent.content == Content::Children,
                "{token} follows a word"
            );
            match closed.or_else(|| open_leaf(token)) {
                Some(child) => parent.children.push(child),
                None if parent.children.is_empty() => parent.content = content(token),
                None => bail!("the word {token} has no node of its own"),
            }
        }
        ensure!(
            open.len() == 1 && open[0].children.len() == 1,
            "expected one tree"
        );
        Ok(open.remove(0).children.remove(0))
    }

    /// The nodes without children, from left to right.
    pub(super) fn frontier(&self) -> Vec<&WrittenNode> {
        let (mut leaves, mut waiting) = (Vec::new(), vec![self]);
        while let Some(node) = waiting.pop() {
            waiting.extend(node.children.iter().rev());
            if node.children.is_empty() {
                leaves.push(node);
            }
        }
        leaves
    }

    pub(super) fn frontier_mut(&mut self) -> Vec<&mut WrittenNode> {
        let (mut leaves, mut waiting) = (Vec::new(), vec![self]);
        while let Some(node) = waiting.pop() {
            if node.children.is_empty() {
                leaves.push(node);
            } else {
                waiting.extend(node.children.iter_mut().rev());
            }
        }
        leaves
    }

    pub(super) fn count(&self, content: &Content) -> usize {
        self.frontier()
            .iter()
            .filter(|leaf| leaf.content == *content)
            .count()
    }

    pub(super) fn position(&self) -> Option<usize> {
        match self.content {
            Content::Word(position, _) => Some(position),
            _ => None,
        }
    }

    pub(super) fn first_position(&self) -> Option<usize> {
        self.position()
            .or_else(|| self.children.iter().find_map(WrittenNode::first_position))
    }
}

fn tokens(text: &str) -> Vec<&str> {
    let (mut tokens, mut start, mut is_escaped) = (Vec::new(), 0, false);
    for (at, character) in text.char_indices() {
        if !is_escaped && matches!(character, '(' | ')' | ' ') {
            tokens.extend([&text[start..at], &text[at..=at]]);
            start = at + 1;
        }
        is_escaped = !is_escaped && character == '\\';
    }
    tokens.push(&text[start..]);
    tokens.retain(|token| !matches!(*token, "" | " "));
    tokens
}

fn open_leaf(token: &str) -> Option<WrittenNode> {
    let marks = [('↓', Content::Substitution), ('*', Content::Foot)];
    marks.into_iter().find_map(|(mark, content)| {
        let label = token.strip_suffix(mark)?;
        let backslashes = label.len() - label.trim_end_matches('\\').len();
        backslashes
            .is_multiple_of(2)
            .then(|| WrittenNode::new(label, content))
    })
}

fn content(token: &str) -> Content {
    match token {
        "◇" => Content::Anchor,
        "&" => Content::Conjuncts,
        _ if token.starts_with('ε') => Content::Trace,
        _ => Content::Word(0, token.to_owned()),
    }
}

impl fmt::Display for WrittenNode {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let mut label = self.label.clone();
        label.extend(self.upper.map(|marker| format!("^{marker}")));
        label.extend(self.lower.map(|marker| format!("_{marker}")));
        match &self.content {
            Content::Substitution => write!(f, "{label}↓"),
            Content::Foot => write!(f, "{label}*"),
            Content::Anchor => write!(f, "({label} ◇)"),
            Content::Trace => write!(f, "({label} ε)"),
            Content::Word(_, word) => write!(f, "({label} {word})"),
            Content::Children | Content::Conjuncts => {
                write!(f, "({label}")?;
                self.children
                    .iter()
                    .try_for_each(|child| write!(f, " {child}"))?;
                f.write_str(")")
            }
        }
    }
}
