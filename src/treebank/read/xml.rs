//! What the XML formats share.
//!
//! Each sentence is parsed on its own, so that an ill-formed one does not end the file. Only
//! the five predefined entities and character references are expanded.

use std::borrow::Cow;

use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, XmlVersion};

use super::block::{Block, Located, Sentence, count_lines};
use crate::treebank::fault::Fault;
use crate::treebank::tree::TreeNode;

/// Builds one sentence from its elements.
pub(super) trait XmlDialect: Default {
    /// The name of the sentence element.
    const SENTENCE: &'static str;

    fn open(&mut self, element: &Element) -> Result<(), Fault>;
    fn close(&mut self, name: &str);
    fn finish(self, dropped: &mut Vec<Fault>) -> Result<Vec<TreeNode>, Fault>;
}

/// A start tag.
pub(super) struct Element<'a> {
    pub name: &'a str,
    attributes: Vec<(&'a str, Cow<'a, str>)>,
}

impl<'a> Element<'a> {
    fn new(tag: &'a BytesStart) -> Result<Element<'a>, quick_xml::Error> {
        let mut attributes = Vec::new();
        for attribute in tag.attributes().with_checks(false) {
            let attribute = attribute?;
            let value = attribute.normalized_value(XmlVersion::Implicit1_0)?;
            attributes.push((attribute.key.into_inner(), value));
        }
        let name = tag.name().into_inner();
        Ok(Element { name, attributes })
    }

    pub(super) fn get(&self, key: &str) -> Option<&str> {
        let found = self.attributes.iter().find(|(name, _)| *name == key);
        found.map(|(_, value)| value.as_ref())
    }

    pub(super) fn require(&self, key: &str) -> Result<&str, Fault> {
        let missing = || Fault::malformed(format!("<{}> has no attribute {key}", self.name));
        self.get(key).ok_or_else(missing)
    }

    pub(super) fn id(&self) -> Option<&str> {
        self.get("xml:id").or_else(|| self.get("id"))
    }
}

pub(super) fn sentences<D: XmlDialect>(text: &str) -> impl Iterator<Item = Sentence> {
    let (head, mut rest) = text.split_at(next_start(text, 0, D::SENTENCE));
    let mut first_line = 1 + count_lines(head.as_bytes());
    (1usize..).map_while(move |number| {
        if rest.is_empty() {
            return None;
        }
        let text;
        (text, rest) = rest.split_at(next_start(rest, 1, D::SENTENCE));
        let block = Block { text, first_line };
        first_line += count_lines(text.as_bytes());
        let mut id = number.to_string();
        let mut dropped = Vec::new();
        let nodes = nodes::<D>(block, &mut id, &mut dropped);
        Some(Sentence::new(id, block.first_line, nodes).without(dropped))
    })
}

/// The offset of the next start tag of this name outside comments, or else the text's length.
fn next_start(text: &str, mut offset: usize, name: &str) -> usize {
    while let Some(found) = text[offset..].find('<') {
        let start = offset + found;
        let rest = &text[start + 1..];
        let ends_name = |c: char| c.is_ascii_whitespace() || c == '>';
        if rest
            .strip_prefix(name)
            .is_some_and(|rest| rest.starts_with(ends_name))
        {
            return start;
        }
        offset = start + 1;
        if rest.starts_with("!--") {
            offset += rest.find("-->").unwrap_or(rest.len());
        }
    }
    text.len()
}

/// Reads up to the next sentence: overlapping markup can make an element close early.
fn nodes<D: XmlDialect>(
    block: Block,
    id: &mut String,
    dropped: &mut Vec<Fault>,
) -> Result<Vec<TreeNode>, Located> {
    let mut reader = Reader::from_str(block.text);
    reader.config_mut().check_end_names = false;
    reader.config_mut().allow_unmatched_ends = true;
    reader.config_mut().expand_empty_elements = true;
    let mut dialect = D::default();
    let mut ends = 0;
    loop {
        let offset = reader.buffer_position() as usize;
        let here = |fault| (block.line_at(offset), fault);
        let ill_formed = |error| here(Fault::malformed(format!("ill-formed XML: {error}")));
        match reader.read_event().map_err(ill_formed)? {
            Event::Start(tag) => {
                let element = Element::new(&tag).map_err(ill_formed)?;
                if let Some(name) = element.id().filter(|_| element.name == D::SENTENCE) {
                    *id = name.split_whitespace().collect::<Vec<_>>().join(" ");
                }
                dialect.open(&element).map_err(here)?;
            }
            Event::End(tag) if tag.name().into_inner() == D::SENTENCE => ends += 1,
            Event::End(tag) => dialect.close(tag.name().into_inner()),
            Event::Eof => break,
            _ => {}
        }
    }
    let nodes = match ends {
        1 => dialect.finish(dropped),
        _ => Err(Fault::malformed(format!(
            "<{}> is closed {ends} times",
            D::SENTENCE
        ))),
    };
    nodes.map_err(|fault| (block.first_line, fault))
}
