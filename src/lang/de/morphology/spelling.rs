//! The other ways in which German words get spelt.

use std::sync::LazyLock;

use crate::bytes::ByteSet;

/// What the reform of 1996 changed besides *ß*, old spelling first.
const REFORMED: [(&str, &str); 22] = [
    ("ph", "f"),
    ("Ph", "F"),
    ("tial", "zial"),
    ("tiell", "ziell"),
    ("rauh", "rau"),
    ("Rauh", "Rau"),
    ("numer", "nummer"),
    ("Numer", "Nummer"),
    ("plazier", "platzier"),
    ("Plazier", "Platzier"),
    ("tengel", "tängel"),
    ("chneuz", "chnäuz"),
    ("reuel", "räuel"),
    ("chwenglich", "chwänglich"),
    ("bleu", "bläu"),
    ("selbständ", "selbstständ"),
    ("Selbständ", "Selbstständ"),
    ("Roheit", "Rohheit"),
    ("Zierat", "Zierrat"),
    ("Tip", "Tipp"),
    ("tip", "tipp"),
    ("top", "topp"),
];

/// More doubtful places than this are left as typed, to bound the number of variants.
const MOST_PLACES: usize = 5;

/// Whether a word may have [`keyboard_variants`]. This is on the path of every look-up that fails.
#[inline]
fn may_have_substitutes(word: &str) -> bool {
    static VOWELS: ByteSet = ByteSet::of(b"aouAOU");
    let mut found = false;
    for &[first, second] in word.as_bytes().array_windows() {
        found |= VOWELS.has(first) & (second == b'e')
            | (first == b's') & (second == b's')
            | (second == 0x9f);
    }
    found
}

/// The spellings with *ß*, *ss* and umlauts that a word may stand for, without the word itself.
pub(super) fn keyboard_variants(word: &str) -> Vec<String> {
    if !may_have_substitutes(word) {
        return Vec::new();
    }
    let (mut variants, mut places) = (Vec::<String>::new(), 0);
    // Working from the end keeps the offsets of the earlier places valid.
    for (start, pair) in word.as_bytes().array_windows().enumerate().rev() {
        let Some(meant) = substitute(*pair) else {
            continue;
        };
        for source in 0..=variants.len() {
            let source = source
                .checked_sub(1)
                .map_or(word, |earlier| &variants[earlier]);
            if source.as_bytes()[start..].first_chunk() == Some(pair) {
                variants.push([&source[..start], meant, &source[start + 2..]].concat());
            }
        }
        places += 1;
        if places == MOST_PLACES {
            break;
        }
    }
    variants
}

/// What the dictionary has in the place of two bytes that may be typed for it.
#[inline]
fn substitute(typed: [u8; 2]) -> Option<&'static str> {
    Some(match &typed {
        b"ss" => "ß",
        b"\xc3\x9f" => "ss",
        b"ae" => "ä",
        b"oe" => "ö",
        b"ue" => "ü",
        b"Ae" => "Ä",
        b"Oe" => "Ö",
        b"Ue" => "Ü",
        _ => return None,
    })
}

/// What a word in the spelling of before 1996 may be today, *ß* aside.
pub(super) fn reformed_variants(word: &str) -> Vec<String> {
    // Searching for each of them would cost more than the look-up that has just failed.
    static OLD_PAIRS: LazyLock<[u64; REFORMED.len()]> =
        LazyLock::new(|| REFORMED.map(|(old, _)| pairs_in(old)));
    let (pairs, mut variants) = (pairs_in(word), Vec::new());
    for (needed, (old, new)) in OLD_PAIRS.iter().zip(&REFORMED) {
        if needed & !pairs == 0 && word.contains(old) {
            variants.push(word.replace(old, new));
        }
    }
    // *Schiffahrt* has regained its third consonant.
    for (index, letters) in word.as_bytes().array_windows::<3>().enumerate().skip(2) {
        if letters[0] == letters[1]
            && matches!(letters[0], b'f' | b'l' | b'm' | b'n' | b'p' | b'r' | b't')
            && word.len() > index + 4
        {
            variants.push([&word[..=index], &word[index..]].concat());
        }
    }
    variants
}

/// A bit for each pair of neighbouring bytes.
fn pairs_in(word: &str) -> u64 {
    let pairs = word.as_bytes().array_windows();
    pairs.fold(0, |bits, &[first, second]| {
        bits | 1 << ((u32::from(first) * 7 + u32::from(second)) % u64::BITS)
    })
}

/// Far cheaper than `str::contains` on texts this short.
pub(super) fn has_double_s(word: &str) -> bool {
    word.as_bytes().array_windows().any(|&pair| pair == *b"ss")
}
