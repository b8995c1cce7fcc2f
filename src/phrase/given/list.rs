//! Cuts what may be a list of forms into its parts. Whether they are forms is decided elsewhere.

use std::ops::Range;

use super::ending::{DASHES, is_ending_sign};
use crate::bytes::ByteSet;
use crate::morphology::Upos;
use crate::phrase::given_words::GivenWords;
use crate::phrase::signs::{ARROW, is_letter, is_space};
use crate::phrase::token::GivenForm;

const BRACKETS: [(char, char); 3] = [('(', ')'), ('[', ']'), ('<', '>')];

pub(super) struct FormList<'a> {
    pub text: &'a str,
    pub start: usize,
    pub parts: Vec<ListPart<'a>>,
    /// Where its closing bracket ends, if it stands in brackets. Then all parts must be forms.
    pub closed_at: Option<usize>,
    /// A comma, a dash or a bracket sets it off from its word.
    pub is_set_off: bool,
}

/// What stands between two commas, without labels, comments and cases at its end.
#[derive(Clone, Copy)]
pub(super) struct ListPart<'a> {
    pub text: &'a str,
    /// Its first byte in the phrase.
    pub start: usize,
}

/// A list that was understood.
#[derive(Default)]
pub(super) struct Listed {
    /// The token whose forms these are.
    pub word: usize,
    pub span: Range<usize>,
    pub forms: Vec<GivenForm>,
    pub tags: Vec<String>,
    pub part_of_speech: Option<Upos>,
}

/// Whether a text has more than words. Most have not, and this costs far less than looking.
pub(super) fn may_occur(text: &str, words: &GivenWords) -> bool {
    static MAY_BE_SIGNS: ByteSet = ByteSet::of(b",([<-\"~=").and_rare_characters();
    let is_sign = |sign| matches!(sign, ',' | '(' | '[' | '<') || is_ending_sign(sign);
    let last_space = text.bytes().rposition(|byte| byte == b' ');
    MAY_BE_SIGNS.occurs_in(text)
        && text.contains(|sign: char| !sign.is_ascii_alphabetic() && is_sign(sign))
        || last_space.is_some_and(|space| words.tags.has(&text[space + 1..]))
}

/// The bytes outside brackets at which a word or a bracket has just ended.
pub(super) fn starts(text: &str) -> Vec<usize> {
    let (mut starts, mut depth, mut last) = (Vec::new(), 0_usize, ' ');
    for (at, sign) in text.char_indices() {
        if depth == 0
            && matches!(sign, ' ' | ',' | ';')
            && (is_letter(last) || matches!(last, ')' | ']' | '}' | '.'))
        {
            starts.push(at);
        }
        match sign {
            '(' | '[' | '{' => depth += 1,
            ')' | ']' | '}' => depth = depth.saturating_sub(1),
            ARROW => break,
            _ => {}
        }
        last = sign;
    }
    starts
}

impl ListPart<'_> {
    pub(super) fn end(&self) -> usize {
        self.start + self.text.len()
    }
}

impl<'a> FormList<'a> {
    pub(super) fn at(text: &'a str, start: usize, words: &GivenWords) -> Option<FormList<'a>> {
        let rest = text[start..].trim_start_matches(is_space);
        let mut list = FormList {
            text,
            start,
            parts: Vec::new(),
            closed_at: None,
            is_set_off: true,
        };
        let opening = BRACKETS.iter().find(|(open, _)| rest.starts_with(*open));
        if let Some(&(open, close)) = opening {
            let inside = text.len() - rest.len() + 1;
            let end = inside + closing(&text[inside..], open, close)?;
            list.closed_at = Some(end + 1);
            list.cut(inside..end);
        } else if let Some(after) = after_separator(&text[start..]) {
            list.cut(text.len() - after.len()..text.len());
        } else {
            let word = rest.split([' ', ',', '.']).next()?;
            if !rest.starts_with(is_ending_sign) && !words.tags.has(word) {
                return None;
            }
            list.is_set_off = false;
            list.cut(text.len() - rest.len()..text.len());
        }
        Some(list)
    }

    /// The bytes of the list, if its first `count` parts are forms and the last of them ends so.
    pub(super) fn span(&self, count: usize, end: usize) -> Option<Range<usize>> {
        let is_whole = count == self.parts.len() && self.parts.last()?.end() == end;
        match self.closed_at {
            Some(closed_at) => is_whole.then_some(self.start..closed_at),
            None => (count > 0).then_some(self.start..end),
        }
    }

    fn cut(&mut self, bytes: Range<usize>) {
        let mut rest = &self.text[bytes.clone()];
        loop {
            rest = rest.trim_start_matches(is_space);
            let (words, whole) = part_lengths(rest);
            self.parts.push(ListPart {
                text: &rest[..words],
                start: bytes.end - rest.len(),
            });
            match after_separator(&rest[whole..]) {
                Some(after) => rest = after,
                None => return,
            }
        }
    }
}

/// The text after a comma, a semicolon, or a dash with a space on both sides and a word after it.
fn after_separator(text: &str) -> Option<&str> {
    let sign = text.trim_start_matches(is_space);
    sign.strip_prefix([',', ';']).or_else(|| {
        let after = sign.strip_prefix(DASHES)?.strip_prefix(' ')?;
        (sign.len() < text.len() && after.starts_with(is_letter)).then_some(after)
    })
}

/// The length of the first part without and with the brackets at its end.
fn part_lengths(text: &str) -> (usize, usize) {
    let (mut words, mut at) = (0, 0);
    while let Some(sign) = text[at..].chars().next() {
        let after = at + sign.len_utf8();
        if sign.is_ascii_alphabetic() {
            (words, at) = (after, after);
            continue;
        }
        if matches!(sign, '+' | '{' | '<' | ARROW) || after_separator(&text[at..]).is_some() {
            break;
        }
        let bracket = BRACKETS.iter().find(|(open, _)| sign == *open);
        let end = match bracket {
            Some(&(open, close)) => match closing(&text[after..], open, close) {
                Some(length) => after + length + 1,
                None => break,
            },
            None => after,
        };
        let is_apart = bracket.is_some() && text[..at].ends_with(is_space);
        if !is_apart && !is_space(sign) {
            words = end;
        }
        at = end;
    }
    (words, at)
}

/// Where the bracket closes that is open at the start of `text`.
fn closing(text: &str, open: char, close: char) -> Option<usize> {
    let mut depth = 0;
    text.find(|sign| {
        depth += i32::from(sign == open) - i32::from(sign == close);
        depth < 0
    })
}
