//! Errors and warnings that point into a rule file.

use std::fmt;
use std::ops::Range;

use annotate_snippets::{AnnotationKind, Level, Renderer, Snippet};

use super::ast::Span;

const LINE_BREAKS: [char; 2] = ['\n', '\r'];

/// The text of a rule file, and the name that messages call it by.
#[derive(Clone, Debug)]
pub(crate) struct Source {
    pub name: String,
    pub text: String,
}

impl Source {
    /// The line and the column, in characters, of a byte offset. Both count from 1.
    pub(crate) fn line_column(&self, offset: usize) -> (usize, usize) {
        let line = self.line_at(offset);
        let before = &self.text[..line.start];
        let breaks = before.matches(LINE_BREAKS).count() - before.matches("\r\n").count();
        let column = self.text[line.start..self.clamp(offset, &line)].chars();
        (breaks + 1, column.count() + 1)
    }

    /// The bytes of the line that holds `offset`, without line break and byte order mark.
    pub(super) fn line_at(&self, offset: usize) -> Range<usize> {
        let mut offset = self.clamp(offset, &(0..self.text.len()));
        if self.text[..offset].ends_with('\r') && self.text[offset..].starts_with('\n') {
            offset -= 1;
        }
        let (before, after) = self.text.split_at(offset);
        let first = self.text.len() - self.text.trim_start_matches('\u{feff}').len();
        let start = before.rfind(LINE_BREAKS).map_or(first, |at| at + 1);
        start..offset + after.find(LINE_BREAKS).unwrap_or(after.len())
    }

    /// The nearest offset within `range` that does not cut a character.
    fn clamp(&self, offset: usize, range: &Range<usize>) -> usize {
        (range.start..=offset.min(range.end))
            .rfind(|&at| self.text.is_char_boundary(at))
            .unwrap_or(range.start)
    }
}

/// A message about a place in a rule file. It prints with the source line and a caret.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Diagnostic {
    is_error: bool,
    message: String,
    help: Option<String>,
    excerpt: Box<Excerpt>,
}

/// The line on which the span of a diagnostic starts.
#[derive(Clone, Debug, PartialEq, Eq)]
struct Excerpt {
    file: String,
    line_number: usize,
    line: String,
    underlined: Range<usize>,
}

impl Diagnostic {
    /// A fault that stops the rules from loading.
    pub(crate) fn error(source: &Source, span: Span, message: impl Into<String>) -> Self {
        let line = source.line_at(span.start);
        let start = source.clamp(span.start, &line);
        let end = source.clamp(span.end, &(start..line.end));
        let excerpt = Excerpt {
            file: source.name.clone(),
            line_number: source.line_column(start).0,
            underlined: start - line.start..end - line.start,
            line: source.text[line].to_owned(),
        };
        Self {
            is_error: true,
            message: message.into(),
            help: None,
            excerpt: Box::new(excerpt),
        }
    }

    /// Something that loads but is probably not what the author meant.
    pub(crate) fn warning(source: &Source, span: Span, message: impl Into<String>) -> Self {
        Self {
            is_error: false,
            ..Self::error(source, span, message)
        }
    }

    /// Adds a line that says how to put it right.
    pub(crate) fn with_help(mut self, text: impl Into<String>) -> Self {
        self.help = Some(text.into());
        self
    }

    /// The file and the line.
    pub(crate) fn place(&self) -> (&str, usize) {
        (&self.excerpt.file, self.excerpt.line_number)
    }

    pub(crate) fn is_error(&self) -> bool {
        self.is_error
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let level = if self.is_error() {
            Level::ERROR
        } else {
            Level::WARNING
        };
        let snippet = Snippet::source(&self.excerpt.line)
            .path(&self.excerpt.file)
            .line_start(self.excerpt.line_number)
            .annotation(AnnotationKind::Primary.span(self.excerpt.underlined.clone()));
        let report = level
            .primary_title(&self.message)
            .element(snippet)
            .elements(self.help.iter().map(|help| Level::HELP.message(help)));
        formatter.write_str(&Renderer::plain().render(&[report]))
    }
}

impl std::error::Error for Diagnostic {}
