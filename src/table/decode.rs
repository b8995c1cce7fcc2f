//! Bytes to text, as a stream. The encoding is settled only when a byte depends on it, so a file
//! whose first umlaut comes after a million rows is read like any other.

use std::io::{self, Read};

use encoding_rs::{DecoderResult, Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::code_page;

/// How many bytes are decoded at a time, and so how many a guess can draw on.
const WINDOW_BYTES: usize = 256 * 1024;

/// Why bytes are not text.
#[derive(Debug, thiserror::Error)]
pub(crate) enum DecodeError {
    #[error(transparent)]
    Io(#[from] io::Error),
    #[error("the bytes here are not {0}, as the text before them is")]
    Malformed(&'static str),
    #[error("the text is not Unicode, and its code page is unclear")]
    UnknownCodePage,
    #[error("this is binary data or UTF-32, not text in a supported encoding")]
    Binary,
}

enum DecoderState {
    Start,
    /// Only ASCII so far.
    Ascii,
    /// Not UTF-8, but so far only letters on which the Latin code pages agree.
    Latin,
    Settled(encoding_rs::Decoder),
}

/// Decodes a stream window by window.
pub(super) struct Decoder<R> {
    source: R,
    window: Vec<u8>,
    at_end: bool,
    requested: Option<&'static Encoding>,
    /// What the file says of itself, which counts if it is not UTF-8.
    declared: Option<&'static Encoding>,
    state: DecoderState,
    has_bom: bool,
    bytes_in: u64,
    bytes_out: u64,
}

impl<R: Read> Decoder<R> {
    /// A byte-order mark overrules `requested`, which overrules any guess.
    pub(super) fn new(source: R, requested: Option<&'static Encoding>) -> Self {
        let state = DecoderState::Start;
        Self {
            source,
            window: Vec::new(),
            at_end: false,
            requested,
            declared: None,
            state,
            has_bom: false,
            bytes_in: 0,
            bytes_out: 0,
        }
    }

    pub(super) fn has_bom(&self) -> bool {
        self.has_bom
    }

    /// The code page that had to be guessed, if any.
    pub(super) fn guessed_encoding(&self) -> Option<&'static str> {
        let DecoderState::Settled(decoder) = &self.state else {
            return None;
        };
        let encoding = decoder.encoding();
        (self.requested.or(self.declared).is_none() && encoding.is_single_byte())
            .then(|| encoding.name())
    }

    /// Roughly where in the stream the last `unused` bytes of text began.
    pub(super) fn position_before(&self, unused: usize) -> u64 {
        let used_share = 1.0 - unused as f64 / self.bytes_out.max(1) as f64;
        (used_share * self.bytes_in as f64) as u64
    }

    /// Appends more text, and says whether still more may follow.
    /// After an error, `text` ends where the fault is.
    pub(super) fn read(&mut self, text: &mut String) -> Result<bool, DecodeError> {
        if self.at_end && self.window.is_empty() {
            return Ok(false);
        }
        self.fill_window()?;
        if matches!(self.state, DecoderState::Start) {
            self.state = self.opening_state()?;
        }
        let length = text.len();
        let mut used = self.settle(text)?;
        if let DecoderState::Settled(decoder) = &mut self.state {
            decode(decoder, &self.window[used..], self.at_end, text)?;
            used = self.window.len();
        }
        self.window.drain(..used);
        self.bytes_in += used as u64;
        self.bytes_out += (text.len() - length) as u64;
        Ok(!(self.at_end && self.window.is_empty()))
    }

    fn fill_window(&mut self) -> io::Result<()> {
        if !self.at_end {
            let wanted = WINDOW_BYTES - self.window.len();
            let got = self
                .source
                .by_ref()
                .take(wanted as u64)
                .read_to_end(&mut self.window)?;
            self.at_end = got < wanted;
        }
        Ok(())
    }

    fn opening_state(&mut self) -> Result<DecoderState, DecodeError> {
        if self.window.starts_with(b"\xFF\xFE\0\0") {
            return Err(DecodeError::Binary);
        }
        if let Some((encoding, length)) = Encoding::for_bom(&self.window) {
            self.has_bom = true;
            self.window.drain(..length);
            return Ok(settled(encoding));
        }
        self.declared = declared_encoding(&self.window);
        match self.requested {
            Some(encoding) => Ok(settled(encoding)),
            None => Ok(unmarked_utf16(&self.window)?.map_or(DecoderState::Ascii, settled)),
        }
    }

    /// Passes on the bytes that need no decision and returns their number. Decides once the
    /// window starts with a byte that needs it, which gives the guess the most evidence.
    fn settle(&mut self, text: &mut String) -> Result<usize, DecodeError> {
        let neutral = match self.state {
            DecoderState::Ascii => Encoding::ascii_valid_up_to(&self.window),
            DecoderState::Latin => code_page::shared_prefix(&self.window),
            _ => return Ok(0),
        };
        // The start of a word is evidence too, so the last line waits for the decision.
        let passed = match neutral == self.window.len() {
            true => neutral,
            false => memchr::memrchr2(b'\n', b'\r', &self.window[..neutral]).map_or(0, |at| at + 1),
        };
        text.push_str(
            &WINDOWS_1252
                .decode_without_bom_handling(&self.window[..passed])
                .0,
        );
        if passed == 0 && !self.window.is_empty() {
            self.state = match self.state {
                DecoderState::Ascii if is_mostly_utf8(&self.window) => settled(UTF_8),
                _ if let Some(declared) = self.declared => settled(declared),
                DecoderState::Ascii
                    if code_page::shared_prefix(&self.window) == self.window.len() =>
                {
                    DecoderState::Latin
                }
                _ => settled(code_page::guess(&self.window).ok_or(DecodeError::UnknownCodePage)?),
            };
        }
        Ok(passed)
    }
}

fn settled(encoding: &'static Encoding) -> DecoderState {
    DecoderState::Settled(encoding.new_decoder_without_bom_handling())
}

fn decode(
    decoder: &mut encoding_rs::Decoder,
    bytes: &[u8],
    is_last: bool,
    text: &mut String,
) -> Result<(), DecodeError> {
    text.reserve(
        decoder
            .max_utf8_buffer_length_without_replacement(bytes.len())
            .unwrap_or(0),
    );
    match decoder
        .decode_to_string_without_replacement(bytes, text, is_last)
        .0
    {
        DecoderResult::InputEmpty => Ok(()),
        _ => Err(DecodeError::Malformed(decoder.encoding().name())),
    }
}

/// The legacy encoding that an XML declaration or the header of a PO file names.
fn declared_encoding(bytes: &[u8]) -> Option<&'static Encoding> {
    let start = String::from_utf8_lossy(&bytes[..bytes.len().min(16 << 10)]);
    let (_, value) = match start.trim_start().strip_prefix("<?xml") {
        Some(rest) => rest.split('>').next()?.split_once("encoding")?,
        None => start.split_once("\"Content-Type: text/plain; charset")?,
    };
    let label = value
        .trim_start_matches([' ', '=', '"', '\''])
        .split(['"', '\'', '\\'])
        .next()?;
    Encoding::for_label(label.as_bytes())
        .filter(|found| *found != UTF_8 && found.is_ascii_compatible())
}

/// Latin text in UTF-16 has a zero in every other byte. Other text has next to none.
fn unmarked_utf16(bytes: &[u8]) -> Result<Option<&'static Encoding>, DecodeError> {
    let start = &bytes[..bytes.len().min(4096)];
    let zeros_from = |first| {
        start
            .iter()
            .skip(first)
            .step_by(2)
            .filter(|b| **b == 0)
            .count()
    };
    let (even, odd) = (zeros_from(0), zeros_from(1));
    let many = start.len() / 10;
    if odd > many && even * 10 < odd {
        Ok(Some(UTF_16LE))
    } else if even > many && odd * 10 < even {
        Ok(Some(UTF_16BE))
    } else if even + odd > 2 {
        Err(DecodeError::Binary)
    } else {
        Ok(None)
    }
}

/// UTF-8 with a few damaged bytes must be reported, not read as a code page.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    if Encoding::utf8_valid_up_to(bytes) == bytes.len() {
        return true;
    }
    let (mut valid, mut damaged) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        valid += chunk.valid().chars().filter(|c| !c.is_ascii()).count();
        damaged += usize::from(!chunk.invalid().is_empty());
    }
    valid >= damaged
}
