//! A phrase under revision: its words, and whatever was typed between them.

use std::mem;
use std::ops::Range;

use crate::annotate::Annotation;

const QUOTES: &str = "\"'„“”‚‘’»«›‹";

/// Words keep their token's index through every change; a removed one is empty.
#[derive(Clone)]
pub(crate) struct Draft {
    words: Vec<String>,
    /// What stands before each word, and after the last.
    gaps: Vec<String>,
}

fn opens(sign: char) -> bool {
    sign == '(' || QUOTES.contains(sign)
}

fn closes(sign: char) -> bool {
    sign == ')' || QUOTES.contains(sign)
}

impl Draft {
    pub(crate) fn as_typed(phrase: &Annotation) -> Draft {
        let (text, mut copied) = (phrase.text(), 0);
        let (mut words, mut gaps) = (Vec::new(), Vec::new());
        for token in phrase.tokens() {
            gaps.push(text[copied..token.span().start].to_owned());
            words.push(token.text().to_owned());
            copied = token.span().end;
        }
        gaps.push(text[copied..].to_owned());
        Draft { words, gaps }
    }

    pub(crate) fn without_notation(phrase: &Annotation) -> Draft {
        let (mut draft, mut is_first) = (Draft::as_typed(phrase), true);
        for (at, token) in phrase.tokens().iter().enumerate() {
            let is_attached = draft.gaps[at].is_empty() || token.form() == ",";
            let is_spaced = token.is_parsed && !is_first && !is_attached;
            draft.gaps[at] = if is_spaced { " " } else { "" }.into();
            draft.words[at] = if token.is_parsed { token.form() } else { "" }.into();
            is_first &= !token.is_parsed;
        }
        draft.gaps[phrase.tokens().len()].clear();
        draft
    }

    pub(crate) fn text(&self) -> String {
        self.split_after(usize::MAX).0
    }

    pub(crate) fn split_after(&self, word: usize) -> (String, String) {
        let mut parts = [String::new(), String::new()];
        for (at, gap) in self.gaps.iter().enumerate() {
            let next = self.words.get(at).map_or("", String::as_str);
            parts[usize::from(at > word)].extend([gap, next]);
        }
        parts.into()
    }

    pub(crate) fn word(&self, at: usize) -> &str {
        &self.words[at]
    }

    pub(crate) fn replace(&mut self, at: usize, word: String) {
        self.words[at] = word;
    }

    /// Joins the words that were put before those of this draft with their peers in another.
    pub(crate) fn merge_gaps(&mut self, other: &Draft, join: impl Fn(&str, &str) -> String) {
        for (gap, peer) in self.gaps.iter_mut().zip(&other.gaps) {
            if gap != peer && gap.split(' ').count() == peer.split(' ').count() {
                let pairs = gap.split(' ').zip(peer.split(' '));
                let words: Vec<_> = pairs.map(|(own, peer)| join(own, peer)).collect();
                *gap = words.join(" ");
            }
        }
    }

    pub(crate) fn follows_slash(&self, at: usize) -> bool {
        self.gaps[at]
            .trim_end_matches(opens)
            .trim_end()
            .ends_with('/')
    }

    /// Puts spaces around the slash before a word, as alternatives of several words have them.
    pub(crate) fn widen_slash(&mut self, at: usize) {
        if self.gaps[at] == "/" {
            self.gaps[at] = " / ".into();
        }
    }

    /// Puts `text` before the words from `first` to `last`: outside brackets and quotes that
    /// hold only some of them, and inside those that hold all.
    pub(crate) fn prepend(&mut self, text: &str, first: usize, last: usize) {
        let is_closed = (first + 1..=last).any(|at| self.gaps[at].starts_with(closes));
        let place = if is_closed {
            self.opening(first)
        } else {
            self.gaps[first].len()
        };
        self.gaps[first].insert_str(place, &format!("{text} "));
    }

    /// Removes a word with the space before it.
    pub(crate) fn remove_last(&mut self, at: usize) {
        self.words[at].clear();
        self.gaps[at] = self.gaps[at].trim_end().into();
    }

    /// Removes a word with the space or slash after it, and with brackets that hold nothing else.
    pub(crate) fn remove_first(&mut self, at: usize) {
        self.words[at].clear();
        if self.gaps[at].ends_with('(') && self.gaps[at + 1].starts_with(')') {
            self.gaps[at].pop();
            self.gaps[at + 1].remove(0);
        }
        if self.gaps[at].ends_with('/') {
            self.gaps[at].pop();
        } else {
            self.gaps[at + 1] = self.gaps[at + 1].trim_start_matches([' ', '/']).into();
        }
    }

    /// Like `remove_first`, but the next word stays an alternative if this one began one.
    pub(crate) fn remove_keeping_slash(&mut self, at: usize) {
        let is_alternative = self.gaps[at].ends_with('/') && !self.gaps[at + 1].contains('/');
        self.remove_first(at);
        if is_alternative {
            self.gaps[at].push('/');
            self.gaps[at + 1] = self.gaps[at + 1].trim_start().into();
        }
    }

    /// The text from a word, with the brackets that open at it, up to the word `range.end`.
    pub(crate) fn copy(&self, range: Range<usize>) -> String {
        if range.is_empty() {
            return String::new();
        }
        let mut text = self.gaps[range.start][self.opening(range.start)..].to_owned();
        for at in range {
            text.extend([self.words[at].as_str(), &self.gaps[at + 1]]);
        }
        text
    }

    /// Takes out the words from `first` to `last`, with the brackets and quotes that touch them.
    pub(crate) fn cut(&mut self, first: usize, last: usize) -> String {
        let opening = self.opening(first);
        let mut text = self.gaps[first].split_off(opening);
        for at in first..last {
            text.extend([&mut self.words[at], &mut self.gaps[at + 1]].map(mem::take));
        }
        text += &self.words[last];
        self.remove_last(last);
        self.remove_last(first);
        if text.contains(opens) {
            let after = &mut self.gaps[last + 1];
            let closing = after.len() - after.trim_start_matches(closes).len();
            text.extend(after.drain(..closing));
        }
        text
    }

    /// Where the signs that open at a word start in the gap before it.
    fn opening(&self, at: usize) -> usize {
        self.gaps[at].trim_end_matches(opens).len()
    }
}
