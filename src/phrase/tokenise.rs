//! Turns the pieces of a text into tokens, brackets, slashes and tags.

use std::ops::Range;

use super::notation::{Notation, Slashed};
use super::pieces::{self, Piece, PieceKind};
use super::spelling;
use super::token::{Phrase, Slash, TokenKind, TypedToken};
use crate::morphology::Features;

/// Reads a text that has no hidden characters.
pub(super) fn read(text: &str, notation: &Notation) -> Phrase {
    let pieces = pieces::cut(text, notation);
    let mut tokeniser = Tokeniser {
        text,
        notation,
        rest: &pieces,
        phrase: Phrase::default(),
        depth: 0,
        bracket_start: 0,
        in_single_quotes: false,
    };
    while let Some((piece, rest)) = tokeniser.rest.split_first() {
        tokeniser.rest = rest;
        tokeniser.read(piece);
    }
    tokeniser.finish()
}

struct Tokeniser<'a> {
    text: &'a str,
    notation: &'a Notation,
    rest: &'a [Piece],
    phrase: Phrase,
    /// How many round brackets are open, and the first token in the outermost.
    depth: usize,
    bracket_start: usize,
    in_single_quotes: bool,
}

/// A word token in the making.
struct OpenWord {
    end: usize,
    form: String,
}

impl<'a> Tokeniser<'a> {
    fn read(&mut self, piece: &Piece) {
        let typed = self.typed(piece);
        match piece.kind {
            PieceKind::Word => self.word(piece),
            PieceKind::Initials | PieceKind::Clitic | PieceKind::Symbol => {
                self.push(piece, TokenKind::Word, spelling::of_word(typed));
            }
            PieceKind::Stop | PieceKind::Punctuation => {
                self.push(piece, TokenKind::Punctuation, spelling::of_sign(typed));
            }
            PieceKind::Ellipsis => self.push(piece, TokenKind::Ellipsis, "…".to_owned()),
            PieceKind::CaseHint(cases) => self.case_hint(typed, cases),
            PieceKind::Tags => self.tags(&typed[1..typed.len() - 1]),
            PieceKind::Slash => self.slash(piece),
            PieceKind::Open => self.open_bracket(),
            PieceKind::Close => self.close_bracket(),
            PieceKind::SingleQuote => {
                self.in_single_quotes =
                    self.text[piece.span.end..].starts_with(char::is_alphanumeric);
            }
            PieceKind::Skipped => {}
        }
    }

    fn typed(&self, piece: &Piece) -> &'a str {
        &self.text[piece.span.clone()]
    }

    fn push(&mut self, piece: &Piece, kind: TokenKind, form: String) {
        self.push_span(piece.span.clone(), kind, form);
    }

    fn push_span(&mut self, span: Range<usize>, kind: TokenKind, form: String) {
        let normalised = (form != self.text[span.clone()]).then_some(form);
        self.phrase
            .tokens
            .push(TypedToken::new(span, kind, normalised));
    }

    fn word(&mut self, piece: &Piece) {
        let mut word = OpenWord {
            end: piece.span.end,
            form: spelling::of_word(self.typed(piece)),
        };
        self.take_clitic(&mut word);
        self.take_slashed_parts(&mut word);
        if let Some(slot) = self.notation.slot(&word.form) {
            word.form = slot.to_owned();
            self.take(&mut word, PieceKind::Stop);
        } else if self.keeps_stop(&word) && self.take(&mut word, PieceKind::Stop) {
            word.form.push('.');
        } else if !self.in_single_quotes
            && self.take(&mut word, PieceKind::SingleQuote)
            && self.notation.takes_genitive_apostrophe(&word.form)
        {
            word.form.push('\'');
        }
        self.push_span(piece.span.start..word.end, TokenKind::Word, word.form);
    }

    /// Adds the next piece to the span of `word`, if it touches it and is of that kind.
    fn take(&mut self, word: &mut OpenWord, kind: PieceKind) -> bool {
        match self.rest {
            [next, rest @ ..] if next.kind == kind && next.span.start == word.end => {
                word.end = next.span.end;
                self.rest = rest;
                true
            }
            _ => false,
        }
    }

    /// Takes in the clitic of a word that is listed with it.
    fn take_clitic(&mut self, word: &mut OpenWord) {
        if let Some(next) = self
            .rest
            .first()
            .filter(|next| next.kind == PieceKind::Clitic)
        {
            let whole = word.form.clone() + &spelling::of_word(self.typed(next));
            if self.notation.unsplit.has_in_any_case(&whole) && self.take(word, PieceKind::Clitic) {
                word.form = whole;
            }
        }
    }

    fn keeps_stop(&self, word: &OpenWord) -> bool {
        self.rest.first().is_some_and(|next| {
            next.kind == PieceKind::Stop
                && (next.words_follow || self.notation.is_abbreviation(&word.form))
        })
    }

    /// Takes in the slashes that part no alternatives: `km/h`, and endings.
    fn take_slashed_parts(&mut self, word: &mut OpenWord) {
        let mut after_ending = false;
        while let [slash, second, rest @ ..] = self.rest
            && (slash.kind, second.kind) == (PieceKind::Slash, PieceKind::Word)
            && slash.span == (word.end..second.span.start)
        {
            let part = spelling::of_word(self.typed(second));
            let next = rest.first().filter(|next| next.kind == PieceKind::Word);
            let next = next.map(|next| self.typed(next));
            match self.notation.slashed(&word.form, &part, next, after_ending) {
                Slashed::Alternatives => return,
                Slashed::FirstForm => after_ending = true,
                Slashed::OneWord => word.form.extend(["/", &part]),
            }
            word.end = second.span.end;
            self.rest = rest;
        }
    }

    fn case_hint(&mut self, typed: &str, cases: Features) {
        if let Some(token) = self.phrase.tokens.last_mut()
            && token.kind == TokenKind::Word
            && self.notation.names_case_of(token.form(self.text), typed)
        {
            token.case = Some(cases);
        }
    }

    fn tags(&mut self, list: &str) {
        let tags = list.split([',', '/', ';']).map(str::trim);
        let tags = tags.filter(|tag| !tag.is_empty()).map(str::to_owned);
        self.phrase.tags.extend(tags);
    }

    fn slash(&mut self, piece: &Piece) {
        let next = self.phrase.tokens.len();
        if next > self.phrase.slashes.last().map_or(0, |slash| slash.next) {
            let spaced = piece.has_space_beside(self.text);
            self.phrase.slashes.push(Slash { next, spaced });
        }
    }

    fn open_bracket(&mut self) {
        if self.depth == 0 {
            self.bracket_start = self.phrase.tokens.len();
        }
        self.depth += 1;
    }

    fn close_bracket(&mut self) {
        let inside = self.bracket_start..self.phrase.tokens.len();
        if self.depth == 1 && !inside.is_empty() {
            self.phrase.brackets.push(inside);
        }
        self.depth = self.depth.saturating_sub(1);
    }

    fn finish(mut self) -> Phrase {
        // A bracket that was never closed runs to the end.
        self.depth = self.depth.min(1);
        self.close_bracket();
        let end = self.phrase.tokens.len();
        self.phrase.slashes.pop_if(|slash| slash.next == end);
        self.phrase.text = self.text.to_owned();
        self.phrase
    }
}
