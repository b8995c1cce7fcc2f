//! Stars, tildes and invisible characters.
//!
//! They are taken out before the text is cut into tokens, so they can never change the tokens.
//! Afterwards those that turn out to follow a word become its mark, and the rest go back in.

use super::token::{Mark, Phrase, TokenKind, TypedToken};

fn mark_of(character: char) -> Option<Mark> {
    match character {
        '*' => Some(Mark::Head),
        '~' => Some(Mark::Inflects),
        _ => None,
    }
}

/// Soft hyphens, zero-width characters and direction marks.
pub(super) fn is_invisible(character: char) -> bool {
    matches!(
        character,
        '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{2069}' | '\u{feff}'
    )
}

fn is_hidden(character: char) -> bool {
    mark_of(character).is_some() || is_invisible(character)
}

/// Lets `read` see `typed` without its hidden characters.
pub(super) fn read_around(typed: &str, read: impl Fn(&str) -> Phrase) -> Phrase {
    if !typed.contains(is_hidden) {
        return read(typed);
    }
    let visible = typed.replace(is_hidden, "");
    let mut phrase = read(&visible);
    let mut restorer = Restorer {
        rest: typed,
        visible_done: 0,
        text: String::with_capacity(typed.len()),
    };
    for token in &mut phrase.tokens {
        restorer.restore(token, &visible);
    }
    phrase.text = restorer.text + restorer.rest;
    phrase
}

/// Copies the typed text, less its marks, and moves the tokens to their places in the copy.
struct Restorer<'a> {
    rest: &'a str,
    /// How many bytes of the visible text lie before `rest`.
    visible_done: usize,
    text: String,
}

impl<'a> Restorer<'a> {
    fn restore(&mut self, token: &mut TypedToken, visible: &str) {
        let form = token.form(visible).to_owned();
        self.copy_up_to(token.span.start);
        let before = self.take_hidden();
        self.text.push_str(before);
        let start = self.text.len();
        self.copy_up_to(token.span.end);
        token.span = start..self.text.len();
        token.normalised = (form != self.text[start..]).then_some(form);
        if token.kind == TokenKind::Word {
            for character in self.take_hidden().chars() {
                match mark_of(character) {
                    Some(mark) if token.mark != Some(Mark::Head) => token.mark = Some(mark),
                    Some(_) => {}
                    None => self.text.push(character),
                }
            }
        }
    }

    fn copy_up_to(&mut self, visible_offset: usize) {
        let mut characters = self.rest.chars();
        while self.visible_done < visible_offset
            && let Some(character) = characters.next()
        {
            self.text.push(character);
            if !is_hidden(character) {
                self.visible_done += character.len_utf8();
            }
        }
        self.rest = characters.as_str();
    }

    fn take_hidden(&mut self) -> &'a str {
        let length = self.rest.len() - self.rest.trim_start_matches(is_hidden).len();
        let (hidden, rest) = self.rest.split_at(length);
        self.rest = rest;
        hidden
    }
}
