//! What reading the notation needs to know about German.

use std::sync::LazyLock;

use ahash::AHashSet;

const SLOTS: [&str; 9] = [
    "etw.", "jd.", "jdm.", "jdn.", "jds.", "jmd.", "jmdm.", "jmdn.", "jmds.",
];

/// Words that are typed in full where others type a slot.
const SLOT_WORDS: &str = "sich etwas jemand jemandem jemanden jemandes sache";

/// Endings that are no words, so that `/e` can only be an ending.
const ENDINGS: &str = "e em en m n nen r s";
/// Endings that are pronouns too, and the determiners that they are written after.
const PRONOUN_ENDINGS: &str = "er es";
const DETERMINER_STEMS: &str = "ein kein mein dein sein unser dies jed jen manch solch welch";
const FEMININE_ENDINGS: &str = "in innen";
const ARTICLES: &str = "das dem den der die ein eine einem einen einer";

const UNITS: &str = "b bit byte cm g gb gbit j kb kbit kcal kg kj km kw kwh l m m² m³ mb mbit \
                     mg ml mm mmol mol n t u w µg μg";
const PER_UNITS: &str = "a cm cm² cm³ d dl g h ha kg km km² l m m2 m3 m² m³ min ml mm² mol qm s \
                         s² sec sek std";

static ABBREVIATIONS: LazyLock<AHashSet<&str>> = LazyLock::new(|| {
    include_str!("../../rules/de/abbreviations.txt")
        .lines()
        .filter(|line| !line.starts_with('#'))
        .filter_map(|line| line.trim().strip_suffix('.'))
        .collect()
});

fn is_among(word: &str, list: &str) -> bool {
    list.split(' ')
        .any(|entry| entry.eq_ignore_ascii_case(word))
}

/// The usual spelling of a slot, given without its full stop.
pub(super) fn slot(word: &str) -> Option<&'static str> {
    SLOTS
        .into_iter()
        .find(|slot| slot[..slot.len() - 1].eq_ignore_ascii_case(word))
}

/// Whether `word`, given without its full stop, is a listed abbreviation.
pub(super) fn is_abbreviation(word: &str) -> bool {
    ABBREVIATIONS.contains(word) || ABBREVIATIONS.contains(word.to_lowercase().as_str())
}

/// Tells the genitive `Hans'` from the elision `hab'`.
pub(super) fn takes_genitive_apostrophe(word: &str) -> bool {
    word.starts_with(char::is_uppercase)
        && (word.ends_with(['s', 'ß', 'x', 'z', 'S', 'X', 'Z']) || word.ends_with("ce"))
}

/// Whether `hint` gives a case for `word`. After a noun, `[gen.]` is a subject label and `(Gen)` a
/// comment.
pub(super) fn names_case_of(word: &str, hint: &str) -> bool {
    hint.contains('+')
        || SLOTS.contains(&word)
        || is_among(word, SLOT_WORDS)
        || (word.starts_with(char::is_lowercase) && hint.contains(char::is_uppercase))
}

/// What a slash between two words, without spaces, makes of them.
pub(super) enum Slashed {
    /// `jdn./etw.`
    Alternatives,
    /// `ein/e`, `und/oder`: one token, looked up as what stands before the slash.
    FirstForm,
    /// `km/h`
    OneWord,
}

/// Decides on `first/second`. `next` is the word after them, and `after_ending` says that an ending
/// stands between the two, as in `gut/e/er`.
pub(super) fn slashed(
    first: &str,
    second: &str,
    next: Option<&str>,
    after_ending: bool,
) -> Slashed {
    if is_among(first, UNITS) && is_among(second, PER_UNITS) {
        Slashed::OneWord
    } else if is_ending(first, second, next, after_ending)
        || (is_among(first, "und oder") && is_among(second, "und oder"))
    {
        Slashed::FirstForm
    } else {
        Slashed::Alternatives
    }
}

fn is_ending(stem: &str, part: &str, next: Option<&str>, after_ending: bool) -> bool {
    let ending = part.trim_start_matches('-');
    let announced = after_ending || ending != part;
    // `Größe S/M` and `Typ A/E` have no endings.
    let is_word = stem.chars().nth(1).is_some();
    let same_case = ending.starts_with(char::is_lowercase) || stem.ends_with(char::is_uppercase);
    if !is_word || !same_case {
        false
    } else if is_among(ending, PRONOUN_ENDINGS) {
        announced || is_among(stem, DETERMINER_STEMS)
    } else if is_among(ending, FEMININE_ENDINGS) {
        announced || (may_name_a_person(stem) && !is_preposition(ending, next))
    } else {
        is_among(ending, ENDINGS)
    }
}

/// A noun that `-in` can be added to as it stands, unlike `Auf`, `Außen` or `Lage`.
fn may_name_a_person(stem: &str) -> bool {
    stem.starts_with(char::is_uppercase)
        && stem.chars().nth(3).is_some()
        && !stem.ends_with('e')
        && !stem.ends_with("en")
}

/// `im Wasser/in der Luft`
fn is_preposition(ending: &str, next: Option<&str>) -> bool {
    ending == "in"
        && next.is_some_and(|next| next.starts_with(char::is_uppercase) || is_among(next, ARTICLES))
}
