//! The flat row of pieces that `grammars/notation.pest` finds in a text.

use std::ops::Range;

use pest::Parser;
use pest::iterators::Pair;

use crate::morphology::Case;
use grammar::NotationParser;
pub(super) use grammar::Rule as Kind;

mod grammar {
    #[derive(pest_derive::Parser)]
    #[grammar = "../grammars/notation.pest"]
    pub(super) struct NotationParser;
}

/// A word, sign or note.
pub(super) struct Piece {
    pub kind: Kind,
    pub span: Range<usize>,
    /// The cases that a hint names.
    pub case: Case,
    /// The phrase goes on: what follows is more than a comment in brackets or a second version.
    pub words_follow: bool,
}

impl Piece {
    pub(super) fn has_space_beside(&self, text: &str) -> bool {
        text[..self.span.start].ends_with(char::is_whitespace)
            || text[self.span.end..].starts_with(char::is_whitespace)
    }
}

pub(super) fn cut(text: &str) -> Vec<Piece> {
    let pairs = NotationParser::parse(Kind::phrase, text).expect("every text matches the grammar");
    let mut pieces: Vec<Piece> = pairs.map(piece).collect();
    note_where_words_follow(&mut pieces, text);
    pieces
}

fn piece(pair: Pair<Kind>) -> Piece {
    Piece {
        kind: pair.as_rule(),
        span: pair.as_span().start()..pair.as_span().end(),
        case: pair.into_inner().map(case).collect(),
        words_follow: false,
    }
}

fn case(name: Pair<Kind>) -> Case {
    match name.as_rule() {
        Kind::nominative => Case::NOM,
        Kind::genitive => Case::GEN,
        Kind::dative => Case::DAT,
        _ => Case::ACC,
    }
}

fn note_where_words_follow(pieces: &mut [Piece], text: &str) {
    let (mut outside_brackets, mut in_this_bracket) = (false, false);
    let mut depth = 0_usize;
    for piece in pieces.iter_mut().rev() {
        piece.words_follow = outside_brackets || in_this_bracket;
        match piece.kind {
            Kind::word | Kind::initials | Kind::symbol if depth == 0 => outside_brackets = true,
            Kind::word | Kind::initials | Kind::symbol => in_this_bracket = true,
            Kind::slash if depth == 0 && piece.has_space_beside(text) => outside_brackets = false,
            Kind::close => depth += 1,
            Kind::open => {
                depth = depth.saturating_sub(1);
                in_this_bracket &= depth > 0;
            }
            _ => {}
        }
    }
}
