//! Tokens and dictionary notation.

mod token;

pub(crate) use token::{Mark, Phrase, Token, TokenKind};
