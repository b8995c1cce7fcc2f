//! Lines of the form `@name argument…`.

use super::reader::{AstReader, Result, name};
use crate::rules::ast::{Directive, Name, Span};

/// A text as an argument of a directive: in quotes if it would not be read back without.
pub(crate) fn as_argument(text: &str) -> String {
    if text.is_empty() || text.starts_with(['"', '#']) || text.contains(char::is_whitespace) {
        format!("\"{}\"", text.replace('\\', "\\\\").replace('"', "\\\""))
    } else {
        text.to_owned()
    }
}

impl AstReader<'_> {
    pub(super) fn directive(&self, line: Span) -> Result<Directive> {
        let name = self.bare_word(Span {
            start: line.start + 1,
            ..line
        });
        if name.text.is_empty() {
            return Err(self.error(line, "expected the name of a directive after `@`"));
        }
        let mut arguments = Vec::with_capacity(2);
        let mut done = name.span.end;
        loop {
            let text = self.source.text[done..line.end].trim_start();
            let rest = Span {
                start: line.end - text.len(),
                ..line
            };
            let argument = match text.chars().next() {
                None | Some('#') => return Ok(Directive { name, arguments }),
                Some('"') => self.quoted_word(rest)?,
                Some(_) => self.bare_word(rest),
            };
            done = argument.span.end;
            arguments.push(argument);
        }
    }

    fn bare_word(&self, rest: Span) -> Name {
        let text = &self.source.text[rest.start..rest.end];
        let ascii = text.bytes().take_while(u8::is_ascii_graphic).count();
        let length = text[ascii..]
            .find(char::is_whitespace)
            .map_or(text.len(), |more| ascii + more);
        let end = rest.start + length;
        name(&text[..length], Span { end, ..rest })
    }

    fn quoted_word(&self, rest: Span) -> Result<Name> {
        let text = &self.source.text[rest.start..rest.end];
        let mut word = String::new();
        let mut characters = text.char_indices().skip(1).peekable();
        while let Some((offset, character)) = characters.next() {
            let start = rest.start + offset;
            let end = start + 1;
            match (character, characters.peek()) {
                ('"', Some((_, next))) if !next.is_whitespace() => {
                    let message = "expected a space after the closing `\"`";
                    return Err(self.error(Span { start, end }, message));
                }
                ('"', _) => return Ok(name(&word, Span { end, ..rest })),
                ('\\', Some(&(_, escaped @ ('"' | '\\')))) => {
                    word.push(escaped);
                    characters.next();
                }
                ('\\', _) => {
                    return Err(self
                        .error(Span { start, end }, "unknown escape")
                        .with_help(r#"write `\\` for a backslash and `\"` for a quote"#));
                }
                _ => word.push(character),
            }
        }
        Err(self.error(rest, "this `\"` is not closed on its line"))
    }
}
