//! Reads treebank files. Encoding and format are told from the content.

mod brackets;
mod conllu;
mod decode;
mod export;
mod export_xml;
mod named;
mod surface;
#[cfg(test)]
mod tests;
mod tiger_xml;
mod xml;

use super::fault::{Fault, FileError};
use super::tree::Tree;

pub(crate) use conllu::{FieldToken, field_tokens};
pub(super) use export::{ID_COMMENT, needs_escape};

/// The text of a treebank file.
pub(crate) struct Treebank {
    text: String,
    format: Format,
}

/// One sentence of a file: its tree in the file's own scheme, or why it has none.
#[derive(Debug)]
pub(crate) struct Sentence {
    pub id: String,
    /// The line of the fault if that is known, otherwise the sentence's first line.
    pub line: usize,
    pub tree: Result<Tree, Fault>,
}

#[derive(Clone, Copy)]
enum Format {
    Export,
    TigerXml,
    ExportXml,
    Brackets,
    Conllu,
}

impl Treebank {
    /// Takes the bytes of a file.
    pub(crate) fn new(bytes: Vec<u8>) -> Result<Treebank, FileError> {
        let text = decode::decode(bytes)?;
        let format = detect(&text)?;
        Ok(Treebank { text, format })
    }

    /// Whether it is a CoNLL-U Plus file that [`field_tokens`] can read.
    pub(crate) fn has_field_column(&self) -> bool {
        matches!(self.format, Format::Conllu) && conllu::has_field_column(&self.text)
    }

    /// Reads the sentences one at a time. A broken one does not affect the others.
    pub(crate) fn sentences(&self) -> Box<dyn Iterator<Item = Sentence> + '_> {
        let text = &self.text;
        match self.format {
            Format::Export => Box::new(export::sentences(text)),
            Format::TigerXml => Box::new(xml::sentences::<tiger_xml::Graph>(text)),
            Format::ExportXml => Box::new(xml::sentences::<export_xml::Body>(text)),
            Format::Brackets => Box::new(brackets::sentences(text)),
            Format::Conllu => Box::new(conllu::sentences(text)),
        }
    }
}

fn detect(text: &str) -> Result<Format, FileError> {
    if text.trim_start().starts_with('<') {
        return detect_xml(text);
    }
    // Looking past the first line keeps a damaged first sentence from costing the whole file.
    let is_content = |line: &&str| !line.is_empty() && !line.starts_with("%%");
    let format_of = |line: &str| {
        if ["#BOS", "#BOT", "#FORMAT"]
            .iter()
            .any(|key| line.starts_with(key))
        {
            Some(Format::Export)
        } else if conllu::is_typical(line) {
            Some(Format::Conllu)
        } else {
            brackets::is_typical(line).then_some(Format::Brackets)
        }
    };
    let lines = text.lines().map(str::trim).filter(is_content);
    let format = lines.take(DETECTION_LINES).find_map(format_of);
    format.ok_or(FileError::UnknownFormat)
}

const DETECTION_LINES: usize = 100;

fn detect_xml(text: &str) -> Result<Format, FileError> {
    let (format, start) = [
        (Format::TigerXml, "<terminals"),
        (Format::ExportXml, "<sentence"),
    ]
    .into_iter()
    .find_map(|(format, mark)| Some((format, text.find(mark)?)))
    .ok_or(FileError::UnknownFormat)?;
    if text[..start].contains("<!ENTITY") {
        return Err(FileError::DeclaresEntities);
    }
    Ok(format)
}

/// A stretch of a file that holds one sentence.
#[derive(Clone, Copy)]
struct Block<'a> {
    text: &'a str,
    first_line: usize,
}

impl<'a> Block<'a> {
    fn lines(self) -> impl Iterator<Item = (usize, &'a str)> {
        (self.first_line..).zip(self.text.lines())
    }

    fn line_at(self, offset: usize) -> usize {
        self.first_line + count_lines(&self.text.as_bytes()[..offset.min(self.text.len())])
    }
}

fn count_lines(bytes: &[u8]) -> usize {
    bytes.iter().filter(|&&byte| byte == b'\n').count()
}

/// Cuts the text before each line for which `starts(previous_line, line)` holds.
fn blocks(text: &str, starts: fn(&str, &str) -> bool) -> impl Iterator<Item = Block<'_>> {
    let mut lines = text.split_inclusive('\n').peekable();
    let (mut offset, mut next_line) = (0, 1);
    std::iter::from_fn(move || {
        let (start, first_line) = (offset, next_line);
        let mut current = Some(lines.next()?);
        while let Some(line) = current {
            offset += line.len();
            next_line += 1;
            current = lines.next_if(|next| !starts(line, next));
        }
        let text = &text[start..offset];
        Some(Block { text, first_line })
    })
}

/// A fault with its line.
type Located = (usize, Fault);

impl Sentence {
    /// Checks what a reader found, and places a fault without a line on the first one.
    fn new(id: String, line: usize, nodes: Result<Vec<super::Node>, Located>) -> Sentence {
        let (line, tree) = match nodes {
            Ok(nodes) => (line, super::assemble::assemble(id.clone(), nodes)),
            Err((line, fault)) => (line, Err(fault)),
        };
        Sentence { id, line, tree }
    }
}
