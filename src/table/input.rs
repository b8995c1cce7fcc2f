//! Opening a file or standard input.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use super::decode::Decoder;

/// The largest text that [`read_text`] holds in memory.
const MAX_TEXT_BYTES: u64 = 256 << 20;

/// How messages call `path`.
pub(crate) fn display_name(path: &Path) -> String {
    if path == Path::new("-") {
        "standard input".into()
    } else {
        path.display().to_string()
    }
}

/// Reads a whole text file, or standard input for `-`, in whichever encoding it was saved.
/// The result has no byte-order mark and its lines end in `\n`. Errors name the file.
pub(crate) fn read_text(path: &Path) -> io::Result<String> {
    open(path)
        .and_then(|(bytes, _)| decode_whole(bytes))
        .map_err(|error| {
            io::Error::new(
                error.kind(),
                format!("cannot read {}: {error}", display_name(path)),
            )
        })
}

/// The bytes of `path`, and their number if that is known.
pub(super) fn open(path: &Path) -> io::Result<(Box<dyn Read + Send>, Option<u64>)> {
    if path == Path::new("-") {
        return Ok((Box::new(io::stdin()), None));
    }
    let file = File::open(path)?;
    let metadata = file.metadata()?;
    Ok((Box::new(file), metadata.is_file().then_some(metadata.len())))
}

fn decode_whole(bytes: impl Read) -> io::Result<String> {
    let mut decoder = Decoder::new(bytes, None);
    let mut text = String::new();
    loop {
        match decoder.read(&mut text) {
            Ok(false) => return Ok(text.replace("\r\n", "\n").replace('\r', "\n")),
            Ok(true) if text.len() as u64 <= MAX_TEXT_BYTES => {}
            Ok(true) => {
                let limit = MAX_TEXT_BYTES >> 20;
                return Err(io::Error::other(format!("it is larger than {limit} MB")));
            }
            Err(super::decode::DecodeError::Io(error)) => return Err(error),
            Err(error) => {
                let line = 1 + line_breaks(text.as_bytes());
                let message = format!("line {line}: {error}; save the file as UTF-8");
                return Err(io::Error::new(io::ErrorKind::InvalidData, message));
            }
        }
    }
}

/// Counts LF, CRLF and CR.
pub(super) fn line_breaks(text: &[u8]) -> u64 {
    let ends_line = |at: &usize| text[*at] == b'\n' || text.get(at + 1) != Some(&b'\n');
    memchr::memchr2_iter(b'\n', b'\r', text)
        .filter(ends_line)
        .count() as u64
}
