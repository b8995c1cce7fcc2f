//! Workbooks: one sheet of an .xlsx, .xls or .ods file is read as text, and an .xlsx file can be
//! written back with more columns, or made anew.

mod amend;
mod choice;
mod excel;
mod fresh;
mod grid;
mod ods;
mod package;
mod sheet;
mod sheet_xml;
mod xml_edit;

use std::io::Read;
use std::sync::Arc;

use super::error::TableError;
use super::file_kind::COMPOUND_FILE;
use super::options::ReadOptions;
pub(super) use amend::Amendment;
pub(super) use fresh::FreshWorkbook;
pub(crate) use package::XlsxPackage;
use package::{Archive, Contents};
pub(super) use sheet::Sheet;

const MAX_FILE_BYTES: u64 = 256 << 20;
/// The name, in UTF-16, of the text in a .doc file, which starts as an .xls file does.
const WORD_STREAM: &[u8] = b"W\0o\0r\0d\0D\0o\0c\0u\0m\0e\0n\0t\0";

/// Opens the sheet that `options` names, or else the only one with a lexicon.
pub(super) fn open(source: impl Read, options: &ReadOptions) -> Result<Sheet, TableError> {
    let mut bytes = Vec::new();
    if source.take(MAX_FILE_BYTES + 1).read_to_end(&mut bytes)? as u64 > MAX_FILE_BYTES {
        return Err(TableError::workbook(format!(
            "larger than {} MB",
            MAX_FILE_BYTES >> 20
        )));
    }
    let bytes: Arc<[u8]> = bytes.into();
    if bytes.starts_with(COMPOUND_FILE) {
        let is_word = || memchr::memmem::find(&bytes, WORD_STREAM).is_some();
        return match excel::sheets(&bytes, options) {
            Err(_) if is_word() => Err(TableError::not_a_lexicon("a Word document")),
            sheets => choice::choose(sheets?, options),
        };
    }
    let mut archive = Archive::open(&bytes)?;
    match archive.contents() {
        Contents::OpenDocument => choice::choose(ods::sheets(&mut archive, options)?, options),
        Contents::Other(what) => Err(TableError::not_a_lexicon(what)),
        Contents::Excel => {
            let mut sheet = choice::choose(excel::sheets(&bytes, options)?, options)?;
            sheet.package = XlsxPackage::new(archive, &sheet.name);
            Ok(sheet)
        }
    }
}
