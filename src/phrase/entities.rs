//! The character references of HTML, which word lists from flash cards and web pages are full of.

use std::borrow::Cow;

/// The names of U+00A0 to U+00FF, in order.
const LATIN_1: &str = "nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg \
    macr deg plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 \
    iquest Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave \
    Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc \
    Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc \
    euml igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave \
    uacute ucirc uuml yacute thorn yuml";
const OTHER_NAMES: &str = "amp lt gt quot apos ndash mdash hellip lsquo rsquo sbquo ldquo rdquo \
    bdquo lsaquo rsaquo euro trade bull rarr permil ensp emsp thinsp zwnj zwj";
const OTHER_SIGNS: &str = "&<>\"'–—…‘’‚“”„‹›€™•→‰\u{2002}\u{2003}\u{2009}\u{200c}\u{200d}";
const LONGEST_NAME: usize = 8;

/// Replaces each reference that is known, also one that was escaped twice (`&amp;nbsp;`).
pub(super) fn decode(text: &str) -> Cow<'_, str> {
    if memchr::memchr(b'&', text.as_bytes()).is_none() {
        return text.into();
    }
    let (mut decoded, mut rest) = (String::with_capacity(text.len()), text);
    while let Some((before, after)) = rest.split_once('&') {
        let (sign, after) = reference(after).unwrap_or(('&', after));
        decoded.push_str(before);
        decoded.push(if sign.is_whitespace() { ' ' } else { sign });
        rest = after;
    }
    (decoded + rest).into()
}

/// The character that the text after an `&` stands for, and the text after its `;`.
pub(super) fn reference(text: &str) -> Option<(char, &str)> {
    let (mut sign, mut rest) = one_reference(text)?;
    while sign == '&'
        && let Some(inner) = one_reference(rest)
    {
        (sign, rest) = inner;
    }
    Some((sign, rest))
}

fn one_reference(text: &str) -> Option<(char, &str)> {
    let mut start = text.bytes().take(LONGEST_NAME + 1);
    let length = start.position(|byte| byte == b';')?;
    let name = &text[..length];
    let sign = match name.strip_prefix('#') {
        Some(number) => numbered(number)?,
        None => named(name)?,
    };
    Some((sign, &text[length + 1..]))
}

fn numbered(number: &str) -> Option<char> {
    let code = match number.strip_prefix(['x', 'X']) {
        Some(digits) => u32::from_str_radix(digits, 16),
        None => number.parse(),
    };
    char::from_u32(code.ok()?).filter(|sign| sign.is_whitespace() || !sign.is_control())
}

fn named(name: &str) -> Option<char> {
    let latin = LATIN_1.split(' ').zip('\u{a0}'..='\u{ff}');
    let mut all = OTHER_NAMES.split(' ').zip(OTHER_SIGNS.chars()).chain(latin);
    all.find(|(known, _)| *known == name).map(|(_, sign)| sign)
}
