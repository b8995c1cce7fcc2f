//! The text of the HTML that vocabulary programs keep in their cells.

use quick_xml::events::BytesRef;
use unicode_normalization::char::compose;

use super::xml::expand;

const MAX_ENTITY_BYTES: usize = 10;
const BREAKING_TAGS: [&str; 6] = ["br", "div", "p", "li", "tr", "hr"];
const SIGNS: [(&str, char); 11] = [
    ("nbsp", '\u{a0}'),
    ("shy", '\u{ad}'),
    ("szlig", 'ß'),
    ("ndash", '–'),
    ("mdash", '—'),
    ("hellip", '…'),
    ("rsquo", '’'),
    ("lsquo", '‘'),
    ("bdquo", '„'),
    ("ldquo", '“'),
    ("rdquo", '”'),
];
/// `&auml;` is `a` with the accent `uml`.
const ACCENTS: [(&str, char); 8] = [
    ("grave", '\u{300}'),
    ("acute", '\u{301}'),
    ("circ", '\u{302}'),
    ("tilde", '\u{303}'),
    ("uml", '\u{308}'),
    ("ring", '\u{30a}'),
    ("cedil", '\u{327}'),
    ("ogon", '\u{328}'),
];

/// Drops the tags, starts a new line for each block, and expands the entities.
pub(super) fn html_to_text(html: &str) -> String {
    let mut pieces = html.split('<');
    let mut text = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let starts_tag =
            piece.starts_with(|c: char| c.is_ascii_alphabetic() || c == '/' || c == '!');
        let Some((tag, after)) = piece.split_once('>').filter(|_| starts_tag) else {
            text.extend(["<", piece]);
            continue;
        };
        let name = tag
            .split([' ', '/'])
            .find(|part| !part.is_empty())
            .unwrap_or_default();
        if BREAKING_TAGS.contains(&name.to_lowercase().as_str()) && !text.ends_with('\n') {
            text.push('\n');
        }
        text += after;
    }
    expand_entities(text.trim_matches('\n'))
}

/// An `&` that starts no known entity stays.
pub(super) fn expand_entities(html: &str) -> String {
    let mut pieces = html.split('&');
    let mut text = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let named = piece
            .split_once(';')
            .filter(|(name, _)| name.len() <= MAX_ENTITY_BYTES);
        match named.and_then(|(name, after)| Some((entity(name)?, after))) {
            Some((sign, after)) => text.extend([&sign, after]),
            None => text.extend(["&", piece]),
        }
    }
    text
}

fn entity(name: &str) -> Option<String> {
    if let Some((_, sign)) = SIGNS.iter().find(|(known, _)| *known == name) {
        return Some(sign.to_string());
    }
    let mut letters = name.chars();
    let letter = letters.next()?;
    match ACCENTS.iter().find(|(known, _)| *known == letters.as_str()) {
        Some((_, accent)) => compose(letter, *accent).map(String::from),
        None => expand(&BytesRef::new(name)),
    }
}
