//! Bytes to text.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::treebank::fault::FileError;

/// Decodes by byte-order mark, else as UTF-8, else by XML declaration, else as Latin-1.
pub(super) fn decode(mut bytes: Vec<u8>) -> Result<String, FileError> {
    let (encoding, mark) = Encoding::for_bom(&bytes).unwrap_or(match bytes[..] {
        [0, 1..=255, ..] => (UTF_16BE, 0),
        [1..=255, 0, ..] => (UTF_16LE, 0),
        _ => (UTF_8, 0),
    });
    bytes.drain(..mark);
    let mut text = if encoding == UTF_8 {
        String::from_utf8(bytes).or_else(|error| decode_legacy(error.as_bytes()))?
    } else {
        decode_as(encoding, &bytes)
    };
    // Files that were joined with `cat` have marks in the middle.
    if text.contains("\n\u{feff}") {
        text = text.replace("\n\u{feff}", "\n");
    }
    if !text.contains('\n') {
        text = text.replace('\r', "\n");
    }
    Ok(text)
}

fn decode_legacy(bytes: &[u8]) -> Result<String, FileError> {
    if let Some(name) = declared_encoding(bytes) {
        let encoding =
            Encoding::for_label(name.as_bytes()).ok_or(FileError::UnknownEncoding(name))?;
        if encoding != UTF_8 && encoding.is_ascii_compatible() {
            return Ok(decode_as(encoding, bytes));
        }
    }
    let (mut valid, mut invalid) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        valid += chunk.valid().chars().filter(|c| !c.is_ascii()).count();
        invalid += chunk.invalid().len();
    }
    if valid <= invalid {
        return Ok(decode_as(WINDOWS_1252, bytes));
    }
    // A few Latin-1 bytes in a UTF-8 file must not garble the rest.
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        text.push_str(&decode_as(WINDOWS_1252, chunk.invalid()));
    }
    Ok(text)
}

fn decode_as(encoding: &'static Encoding, bytes: &[u8]) -> String {
    encoding.decode_without_bom_handling(bytes).0.into_owned()
}

fn declared_encoding(bytes: &[u8]) -> Option<String> {
    let rest = bytes.trim_ascii_start().strip_prefix(b"<?xml")?;
    let declaration = String::from_utf8_lossy(rest.split(|&byte| byte == b'>').next()?);
    let (_, value) = declaration.split_once("encoding")?;
    value.split(['"', '\'']).nth(1).map(str::to_owned)
}
