//! Cuts a text into a flat row of pieces. Stars, tildes and invisible characters are gone by then.

use std::ops::Range;

use super::cell::is_cross_reference;
use super::notation::Notation;
use super::scan;
use super::signs::{APOSTROPHES, DOUBLE_QUOTES, enclosed, is_space, is_symbol, some};
use crate::morphology::Features;

/// A word, sign or note.
pub(super) struct Piece {
    pub kind: PieceKind,
    pub span: Range<usize>,
    /// The phrase goes on: what follows is more than a comment in brackets or a second version.
    pub words_follow: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum PieceKind {
    Word,
    Initials,
    Clitic,
    Symbol,
    /// A full stop that touches a word.
    Stop,
    Punctuation,
    Ellipsis,
    CaseHint(Features),
    /// `{m}`
    Tags,
    /// A label, a variant, a short form, a cross-reference or a double quote.
    Skipped,
    Open,
    Close,
    Slash,
    SingleQuote,
}

impl Piece {
    pub(super) fn has_space_beside(&self, text: &str) -> bool {
        text[..self.span.start].ends_with(char::is_whitespace)
            || text[self.span.end..].starts_with(char::is_whitespace)
    }
}

pub(super) fn cut(text: &str, notation: &Notation) -> Vec<Piece> {
    let mut cutter = Cutter {
        text,
        rest: text,
        pieces: Vec::new(),
    };
    cutter.take(PieceKind::Skipped, scan::short_form);
    while let Some(sign) = cutter.rest.chars().next() {
        if let Some(rest) = some(cutter.rest, is_space) {
            cutter.rest = rest;
            cutter.take(PieceKind::Skipped, scan::short_form);
        } else if is_cross_reference(&text[..text.len() - cutter.rest.len()], sign) {
            cutter.take(PieceKind::Skipped, |_| Some(""));
        } else if !cutter.take_word(notation) && !cutter.take_note(notation) {
            cutter.take_sign(sign);
        }
    }
    note_where_words_follow(&mut cutter.pieces, text);
    cutter.pieces
}

struct Cutter<'a> {
    text: &'a str,
    rest: &'a str,
    pieces: Vec<Piece>,
}

impl<'a> Cutter<'a> {
    /// Makes a piece of what `step` passes over, and says whether it applied.
    fn take(&mut self, kind: PieceKind, step: impl Fn(&'a str) -> Option<&'a str>) -> bool {
        let Some(rest) = step(self.rest) else {
            return false;
        };
        let span = self.text.len() - self.rest.len()..self.text.len() - rest.len();
        self.pieces.push(Piece {
            kind,
            span,
            words_follow: false,
        });
        self.rest = rest;
        true
    }

    fn take_hint(&mut self, hint: Option<scan::CaseHint<'a>>) -> bool {
        hint.is_some_and(|(cases, rest)| self.take(PieceKind::CaseHint(cases), |_| Some(rest)))
    }

    fn take_word(&mut self, notation: &Notation) -> bool {
        if self.take(PieceKind::Initials, |text| notation.initials(text)) {
            return true;
        }
        let is_word = self.take(PieceKind::Word, |text| notation.word(text));
        if is_word && self.take(PieceKind::Stop, scan::stop) {
            self.take_hint(notation.cases(self.rest));
        }
        is_word
    }

    fn take_note(&mut self, notation: &Notation) -> bool {
        self.take_hint(notation.case_hint(self.rest))
            || self.take(PieceKind::Skipped, scan::label)
            || self.take(PieceKind::Skipped, scan::variant)
            || self.take(PieceKind::Tags, |text| enclosed(text, '{', '}'))
            || self.take(PieceKind::Clitic, |text| notation.clitic(text))
            || self.take(PieceKind::Ellipsis, scan::ellipsis)
    }

    fn take_sign(&mut self, sign: char) {
        let rest = &self.rest[sign.len_utf8()..];
        let kind = match sign {
            '(' => PieceKind::Open,
            ')' => PieceKind::Close,
            '/' => PieceKind::Slash,
            '[' | ']' | '{' | '}' => return self.rest = rest,
            _ if APOSTROPHES.contains(&sign) || matches!(sign, '‚' | '‛') => {
                PieceKind::SingleQuote
            }
            _ if DOUBLE_QUOTES.contains(&sign) => PieceKind::Skipped,
            _ if is_symbol(sign) => PieceKind::Symbol,
            _ => PieceKind::Punctuation,
        };
        self.take(kind, |_| Some(rest));
    }
}

fn note_where_words_follow(pieces: &mut [Piece], text: &str) {
    let (mut outside_brackets, mut in_this_bracket) = (false, false);
    let mut depth = 0_usize;
    for piece in pieces.iter_mut().rev() {
        piece.words_follow = outside_brackets || in_this_bracket;
        match piece.kind {
            PieceKind::Word | PieceKind::Initials | PieceKind::Symbol if depth == 0 => {
                outside_brackets = true
            }
            PieceKind::Word | PieceKind::Initials | PieceKind::Symbol => in_this_bracket = true,
            PieceKind::Slash if depth == 0 && piece.has_space_beside(text) => {
                outside_brackets = false
            }
            PieceKind::Close => depth += 1,
            PieceKind::Open => {
                depth = depth.saturating_sub(1);
                in_this_bracket &= depth > 0;
            }
            _ => {}
        }
    }
}
