//! Reads treebank files. Encoding and format are told from the content.

mod block;
mod brackets;
mod conllu;
mod decode;
mod derivation;
mod export;
mod export_xml;
mod named;
pub(crate) mod profile;
mod surface;
#[cfg(test)]
mod tests;
mod tiger_xml;
mod xml;

use super::fault::{Fault, FileError};
pub(super) use block::Sentence;

pub(crate) use conllu::FieldToken;
pub(super) use export::{ID_COMMENT, needs_escape};

/// The text of a treebank file.
pub(crate) struct Treebank {
    text: String,
    format: TreebankFormat,
}

#[derive(Clone, Copy)]
enum TreebankFormat {
    Export,
    TigerXml,
    ExportXml,
    Brackets,
    Conllu,
    Derivations,
}

impl Treebank {
    /// Takes the bytes of a file.
    pub(crate) fn new(bytes: Vec<u8>) -> Result<Treebank, FileError> {
        let text = decode::decode(bytes)?;
        let format = detect(&text)?;
        Ok(Treebank { text, format })
    }

    /// Whether it is a CoNLL-U Plus file that [`Self::field_tokens`] can read.
    pub(crate) fn has_field_column(&self) -> bool {
        matches!(self.format, TreebankFormat::Conllu) && conllu::has_field_column(&self.text)
    }

    /// The tokens of each sentence with their TOPF column, or the line of the first fault.
    pub(crate) fn field_tokens(&self) -> Result<Vec<Vec<FieldToken>>, (usize, Fault)> {
        conllu::field_tokens(&self.text)
    }

    /// Reads the sentences one at a time. A broken one does not affect the others.
    pub(crate) fn sentences(&self) -> Box<dyn Iterator<Item = Sentence> + '_> {
        let text = &self.text;
        match self.format {
            TreebankFormat::Export => Box::new(export::sentences(text)),
            TreebankFormat::TigerXml => Box::new(xml::sentences::<tiger_xml::TigerGraph>(text)),
            TreebankFormat::ExportXml => Box::new(xml::sentences::<export_xml::Body>(text)),
            TreebankFormat::Brackets => Box::new(brackets::sentences(text)),
            TreebankFormat::Conllu => Box::new(conllu::sentences(text)),
            TreebankFormat::Derivations => Box::new(derivation::sentences(text)),
        }
    }
}

fn detect(text: &str) -> Result<TreebankFormat, FileError> {
    if text.trim_start().starts_with('<') {
        return detect_xml(text);
    }
    if derivation::is_typical(text) {
        return Ok(TreebankFormat::Derivations);
    }
    // Looking past the first line keeps a damaged first sentence from costing the whole file.
    let is_content = |line: &&str| !line.is_empty() && !line.starts_with("%%");
    let format_of = |line: &str| {
        if ["#BOS", "#BOT", "#FORMAT"]
            .iter()
            .any(|key| line.starts_with(key))
        {
            Some(TreebankFormat::Export)
        } else if conllu::is_typical(line) {
            Some(TreebankFormat::Conllu)
        } else {
            brackets::is_typical(line).then_some(TreebankFormat::Brackets)
        }
    };
    let lines = text.lines().map(str::trim).filter(is_content);
    let format = lines.take(DETECTION_LINES).find_map(format_of);
    format.ok_or(FileError::UnknownFormat)
}

const DETECTION_LINES: usize = 100;

fn detect_xml(text: &str) -> Result<TreebankFormat, FileError> {
    let (format, start) = [
        (TreebankFormat::TigerXml, "<terminals"),
        (TreebankFormat::ExportXml, "<sentence"),
    ]
    .into_iter()
    .find_map(|(format, mark)| Some((format, text.find(mark)?)))
    .ok_or(FileError::UnknownFormat)?;
    if text[..start].contains("<!ENTITY") {
        return Err(FileError::DeclaresEntities);
    }
    Ok(format)
}
