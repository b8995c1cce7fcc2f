//! XML as a stream of start tags, of which the caller reads those that it wants as small trees.
//!
//! As in treebanks, only the five predefined entities and character references are expanded.

use std::io::{self, BufRead, Read};

use quick_xml::escape::resolve_xml_entity;
use quick_xml::events::{BytesRef, BytesStart, Event};
use quick_xml::{Reader, XmlVersion};

use super::error::TableError;
use super::limits::{MAX_ROW_BYTES, MAX_XML_DEPTH};
use super::text::read_buffered;

/// An element. Its names have no namespace prefix.
pub(super) struct XmlElement {
    pub(super) name: String,
    pub(super) line: u64,
    attributes: Vec<(String, String)>,
    pub(super) content: Vec<XmlContent>,
}

pub(super) enum XmlContent {
    Text(String),
    Child(XmlElement),
}

pub(super) struct XmlStream<R> {
    reader: Reader<Metered<R>>,
    buffer: Vec<u8>,
    depth: usize,
}

enum XmlStep {
    Open(XmlElement),
    Text(String),
    Close,
    End,
}

impl XmlElement {
    pub(super) fn get(&self, key: &str) -> Option<&str> {
        let found = self.attributes.iter().find(|(name, _)| name == key);
        found.map(|(_, value)| value.as_str())
    }

    pub(super) fn children(&self) -> impl Iterator<Item = &XmlElement> {
        self.content.iter().filter_map(|content| match content {
            XmlContent::Child(child) => Some(child),
            XmlContent::Text(_) => None,
        })
    }

    pub(super) fn children_named(&self, name: &str) -> impl Iterator<Item = &XmlElement> {
        self.children().filter(move |child| child.name == name)
    }

    /// All text inside. An element for which `stand_in` has a text gives that instead of its own.
    pub(super) fn text(&self, stand_in: fn(&XmlElement) -> Option<String>) -> String {
        let mut whole = String::new();
        for content in &self.content {
            match content {
                XmlContent::Text(text) => whole += text,
                XmlContent::Child(child) => {
                    whole += &stand_in(child).unwrap_or_else(|| child.text(stand_in))
                }
            }
        }
        whole
    }
}

impl<R: BufRead> XmlStream<R> {
    /// Takes UTF-8.
    pub(super) fn new(source: R) -> Self {
        let mut reader = Reader::from_reader(Metered {
            source,
            line: 1,
            taken: 0,
        });
        reader.config_mut().expand_empty_elements = true;
        Self {
            reader,
            buffer: Vec::new(),
            depth: 0,
        }
    }

    /// The next start tag at any depth, as an element without content.
    pub(super) fn next_tag(&mut self) -> Result<Option<XmlElement>, TableError> {
        loop {
            self.reader.get_mut().taken = 0;
            match self.step()? {
                XmlStep::Open(element) => return Ok(Some(element)),
                XmlStep::End => return Ok(None),
                XmlStep::Text(_) | XmlStep::Close => {}
            }
        }
    }

    /// Reads the content of the element that [`Self::next_tag`] has just given.
    pub(super) fn fill(&mut self, mut element: XmlElement) -> Result<XmlElement, TableError> {
        loop {
            let content = match self.step()? {
                XmlStep::Open(child) => XmlContent::Child(self.fill(child)?),
                XmlStep::Text(text) => XmlContent::Text(text),
                XmlStep::Close | XmlStep::End => return Ok(element),
            };
            element.content.push(content);
        }
    }

    fn step(&mut self) -> Result<XmlStep, TableError> {
        let line = self.reader.get_ref().line;
        let fault = |cause: &str| TableError::malformed(line, cause);
        let ill_formed = |error| match error {
            quick_xml::Error::Io(error) if error.kind() == io::ErrorKind::FileTooLarge => {
                TableError::RowTooLarge { line }
            }
            quick_xml::Error::Io(error) => io::Error::new(error.kind(), error).into(),
            error => fault(&format!("ill-formed XML: {error}")),
        };
        self.buffer.clear();
        Ok(
            match self
                .reader
                .read_event_into(&mut self.buffer)
                .map_err(ill_formed)?
            {
                Event::Start(_) if self.depth == MAX_XML_DEPTH => {
                    return Err(fault(&format!(
                        "the XML is more than {MAX_XML_DEPTH} levels deep"
                    )));
                }
                Event::Start(tag) => {
                    self.depth += 1;
                    XmlStep::Open(element(&tag, line).map_err(ill_formed)?)
                }
                Event::End(_) => {
                    self.depth -= 1;
                    XmlStep::Close
                }
                Event::Text(text) => XmlStep::Text(text.xml10_content().into()),
                Event::CData(text) => XmlStep::Text(text.xml10_content().into()),
                Event::GeneralRef(name) => match expand(&name) {
                    Some(text) => XmlStep::Text(text),
                    None => return Err(fault(&format!("XML does not define &{:.20};", &*name))),
                },
                Event::DocType(text) if text.contains("<!ENTITY") => {
                    return Err(fault(
                        "the file declares XML entities, which are not expanded; write their text in place",
                    ));
                }
                Event::Eof if self.depth > 0 => {
                    return Err(fault("the XML breaks off; the file is incomplete"));
                }
                Event::Eof => XmlStep::End,
                _ => XmlStep::Text(String::new()),
            },
        )
    }
}

fn element(tag: &BytesStart, line: u64) -> Result<XmlElement, quick_xml::Error> {
    let mut attributes = Vec::new();
    for attribute in tag.attributes().with_checks(false) {
        let attribute = attribute?;
        let value = attribute.normalized_value(XmlVersion::Implicit1_0)?;
        attributes.push((attribute.key.local_name().into_inner().into(), value.into()));
    }
    Ok(XmlElement {
        name: tag.local_name().into_inner().into(),
        line,
        attributes,
        content: Vec::new(),
    })
}

/// What `&name;` stands for in XML.
pub(super) fn expand(name: &BytesRef) -> Option<String> {
    match name.resolve_char_ref().ok()? {
        Some(character) => Some(character.into()),
        None => resolve_xml_entity(name).map(String::from),
    }
}

/// Counts lines, and keeps one tag or tree from filling the memory.
struct Metered<R> {
    source: R,
    line: u64,
    taken: usize,
}

impl<R: BufRead> BufRead for Metered<R> {
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        if self.taken > MAX_ROW_BYTES {
            return Err(io::ErrorKind::FileTooLarge.into());
        }
        self.source.fill_buf()
    }

    fn consume(&mut self, bytes: usize) {
        if bytes > 0
            && let Ok(buffer) = self.source.fill_buf()
        {
            self.line += memchr::memchr_iter(b'\n', &buffer[..bytes]).count() as u64;
        }
        self.taken += bytes;
        self.source.consume(bytes);
    }
}

impl<R: BufRead> Read for Metered<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        read_buffered(self, buffer)
    }
}
