//! The other ways in which German words get spelt.

/// What may be typed, and what the dictionary has in its place.
const SUBSTITUTES: [(&str, &str); 5] = [
    ("ss", "ß"),
    ("ß", "ss"),
    ("ae", "ä"),
    ("oe", "ö"),
    ("ue", "ü"),
];
const CAPITAL_SUBSTITUTES: [(&str, &str); 3] = [("Ae", "Ä"), ("Oe", "Ö"), ("Ue", "Ü")];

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

/// The spellings with *ß*, *ss* and umlauts that a word may stand for, without the word itself.
pub(super) fn keyboard_variants(word: &str) -> Vec<String> {
    // Most words have no such place, and this is on the path of every look-up that fails.
    let is_doubtful = |pair: &[u8]| {
        matches!(
            pair,
            [b'a' | b'o' | b'u' | b'A' | b'O' | b'U', b'e'] | b"ss"
        ) || pair == "ß".as_bytes()
    };
    if !word.as_bytes().windows(2).any(is_doubtful) {
        return Vec::new();
    }
    let places = word.char_indices().filter_map(|(start, letter)| {
        let substitutes: &[_] = match letter {
            's' | 'ß' | 'a' | 'o' | 'u' => &SUBSTITUTES,
            'A' | 'O' | 'U' => &CAPITAL_SUBSTITUTES,
            _ => return None,
        };
        let &(typed, meant) = substitutes
            .iter()
            .find(|(typed, _)| word[start..].starts_with(typed))?;
        Some((start, typed, meant))
    });
    let mut variants: Vec<String> = Vec::new();
    // Working from the end keeps the offsets of the earlier places valid.
    for (start, typed, meant) in places.rev().take(MOST_PLACES) {
        let substitute = |variant: &str| {
            let rest = variant[start..].strip_prefix(typed)?;
            Some([&variant[..start], meant, rest].concat())
        };
        let sources = std::iter::once(word).chain(variants.iter().map(String::as_str));
        let added: Vec<String> = sources.filter_map(substitute).collect();
        variants.extend(added);
    }
    variants
}

/// What a word in the spelling of before 1996 may be today, *ß* aside.
pub(super) fn reformed_variants(word: &str) -> Vec<String> {
    let pairs = word.as_bytes().windows(2);
    let pairs = pairs.fold(0, |bits, pair| bits | pair_bit(pair));
    let mut variants = Vec::new();
    for (old, new) in REFORMED {
        // Searching for each of them would cost more than the look-up that has just failed.
        let may_have = old
            .as_bytes()
            .windows(2)
            .all(|pair| pairs & pair_bit(pair) != 0);
        if may_have && word.contains(old) {
            variants.push(word.replace(old, new));
        }
    }
    // *Schiffahrt* has regained its third consonant.
    for (index, letters) in word.as_bytes().windows(3).enumerate().skip(2) {
        if letters[0] == letters[1] && b"flmnprt".contains(&letters[0]) && word.len() > index + 4 {
            variants.push([&word[..=index], &word[index..]].concat());
        }
    }
    variants
}

fn pair_bit(pair: &[u8]) -> u64 {
    1 << ((u32::from(pair[0]) * 7 + u32::from(pair[1])) % u64::BITS)
}

/// Far cheaper than `str::contains` on texts this short.
pub(super) fn has_double_s(word: &str) -> bool {
    word.as_bytes()
        .windows(2)
        .any(|pair| matches!(pair, [b's', b's']))
}
