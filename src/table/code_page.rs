//! Tells the code page of text that is not Unicode and is at least partly German.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, MACINTOSH, WINDOWS_1250, WINDOWS_1252};

/// ä ö ü ß Ä Ö Ü, in the Windows and ISO code pages for Latin letters.
const UMLAUTS: &[u8] = b"\xE4\xF6\xFC\xDF\xC4\xD6\xDC";
/// The same letters in Mac OS Roman.
const MAC_UMLAUTS: &[u8] = b"\x8A\x9A\x9F\xA7\x80\x85\x86";
/// The same letters in the DOS code pages.
const DOS_UMLAUTS: &[u8] = b"\x84\x94\x81\xE1\x8E\x99\x9A";
/// The Polish letters in Windows-1250. The first three, ą ł ż, are ¹ ³ ¿ in Windows-1252.
const POLISH: &[u8] = b"\xB9\xB3\xBF\xE6\xEA\xF1\xF3\x9C\x9F\xA5\xA3\xAF\xC6\xCA\xD1\xD3\x8C\x8F";
/// é, quotes, dashes, …, €, §, °, the no-break space and the soft hyphen, which Windows-1252 and
/// Windows-1250 share.
const SHARED_SIGNS: &[u8] = b"\xE9\x82\x84\x91\x92\x93\x94\x96\x97\x85\x80\xA7\xB0\xA0\xAD";

/// The detector is slow, and sure long before this.
const MAX_EVIDENCE_BYTES: usize = 64 * 1024;

/// The length of the start of `bytes` that reads the same in Windows-1252 and Windows-1250.
pub(super) fn shared_prefix(bytes: &[u8]) -> usize {
    let is_shared = |b: &u8| b.is_ascii() || UMLAUTS.contains(b) || SHARED_SIGNS.contains(b);
    bytes
        .iter()
        .position(|b| !is_shared(b))
        .unwrap_or(bytes.len())
}

/// The code page of `bytes`, or `None` where a guess would be unsafe.
pub(super) fn guess(bytes: &[u8]) -> Option<&'static Encoding> {
    if inside_words(bytes, UMLAUTS).next().is_none() {
        if has_several(inside_words(bytes, MAC_UMLAUTS)) && is_typical(bytes, MAC_UMLAUTS) {
            return Some(MACINTOSH);
        }
        if inside_words(bytes, &DOS_UMLAUTS[..3]).next().is_some() {
            return None;
        }
    }
    if is_polish(bytes) {
        return Some(WINDOWS_1250);
    }
    let detected = detect(bytes);
    if detected.decode_without_bom_handling(UMLAUTS).0 == "äöüßÄÖÜ" {
        Some(detected)
    } else {
        // A few letters can mislead the detector, but another script comes in runs.
        let has_run = bytes
            .windows(3)
            .any(|run| run.iter().all(|b| !b.is_ascii()));
        (!has_run).then_some(WINDOWS_1252)
    }
}

/// Settles Polish even in a file that is too small for the detector.
fn is_polish(bytes: &[u8]) -> bool {
    const E_ACUTE: u8 = 0xE9;
    /// ń and ó, which are ñ and ó in Windows-1252.
    const ALSO_SPANISH: &[u8] = b"\xF1\xF3";
    let letters = bytes.iter().copied().filter(|b| shared_prefix(&[*b]) == 0);
    let is_varied = has_several(letters.clone())
        && letters.clone().any(|b| !ALSO_SPANISH.contains(&b))
        && !bytes.contains(&E_ACUTE);
    letters.clone().all(|b| POLISH.contains(&b))
        && (is_varied || inside_words(bytes, &POLISH[..3]).next().is_some())
}

fn detect(bytes: &[u8]) -> &'static Encoding {
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    let mut fed = 0;
    // German words fit every candidate, and would only vote for the commonest one.
    let words = bytes.split(|b| b.is_ascii() && !b.is_ascii_alphabetic());
    for word in words.filter(|word| shared_prefix(word) < word.len()) {
        detector.feed(word, false);
        detector.feed(b" ", false);
        fed += word.len();
        if fed > MAX_EVIDENCE_BYTES {
            break;
        }
    }
    detector.guess(None, Utf8Detection::Deny)
}

/// Those of `letters` that stand between two ASCII letters.
fn inside_words(bytes: &[u8], letters: &[u8]) -> impl Iterator<Item = u8> {
    bytes
        .windows(3)
        .filter(|w| letters.contains(&w[1]))
        .filter(|w| w[0].is_ascii_alphabetic() && w[2].is_ascii_alphabetic())
        .map(|w| w[1])
}

fn has_several(mut letters: impl Iterator<Item = u8>) -> bool {
    letters
        .next()
        .is_some_and(|first| letters.any(|letter| letter != first))
}

/// Whether `letters` make up a good part of the bytes outside ASCII.
fn is_typical(bytes: &[u8], letters: &[u8]) -> bool {
    let high = bytes.iter().filter(|b| !b.is_ascii());
    3 * high.clone().filter(|b| letters.contains(b)).count() >= high.count()
}
