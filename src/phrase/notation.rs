//! The words that dictionary notation is made of in one language.

use std::collections::BTreeMap;

use foldhash::HashSet;
use serde::Deserialize;

use super::given_words::GivenWords;

use crate::morphology::{Features, WordList, is_capitalised};

/// The `notation` of a pack.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Notation {
    /// In their usual spelling, with the full stop.
    slots: WordList,
    /// Words that are typed in full where others type a slot.
    slot_words: WordList,
    /// For each value of `Case`, its names in a hint.
    pub case_names: BTreeMap<String, WordList>,
    /// Words of their own after an apostrophe.
    pub(super) clitics: WordList,
    /// Words that keep their clitic.
    pub(super) unsplit: WordList,
    /// Endings that a colon joins to their word.
    pub(super) colon_endings: WordList,
    /// A name that ends so has a bare apostrophe as its genitive.
    genitive_apostrophe_after: WordList,
    slashes: SlashWords,
    /// A case that is named without a slot stands for the first of these that can have it.
    pub(super) case_slots: WordList,
    pub(super) inclusive: InclusiveWords,
    /// Without these, no entry is taken to list its forms.
    pub(super) given_forms: Option<GivenWords>,
    /// What people type for letters that their keyboard lacks, in groups that they lack together.
    pub substitutes: Vec<BTreeMap<char, String>>,
    /// The pack resolves `case_names` into these.
    #[serde(skip)]
    pub cases: Vec<(WordList, Features)>,
    /// Without their full stop. They come from a file of their own.
    #[serde(skip)]
    pub abbreviations: HashSet<String>,
}

/// The words around a slash that parts no alternatives.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct SlashWords {
    units: WordList,
    per_units: WordList,
    conjunctions: WordList,
    /// Endings that are no words.
    endings: WordList,
    /// Endings that are words too, and the stems after which they are endings.
    word_like_endings: WordList,
    word_like_endings_after: WordList,
    /// Endings of nouns for people, and the ends of the nouns that never take them.
    person_endings: WordList,
    person_endings_not_after: WordList,
    /// Person endings that are prepositions before a capital or one of the articles.
    prepositions: WordList,
    articles: WordList,
}

/// The `inclusive` words of a pack's notation.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct InclusiveWords {
    /// Whole words that a sign may join, each pair written with a colon.
    pub pairs: WordList,
}

/// What a slash between two words, without spaces, makes of them.
pub(super) enum Slashed {
    Alternatives,
    /// One token, looked up as what stands before the slash: an ending follows, or *and/or*.
    FirstForm,
    /// `km/h`
    OneWord,
}

impl Notation {
    /// The usual spelling of a slot, given without its full stop.
    #[inline]
    pub(super) fn slot(&self, word: &str) -> Option<&str> {
        if !self.slots.may_have(word, word.len() + 1) {
            return None;
        }
        let is_it = |slot: &&str| {
            slot.len() == word.len() + 1
                && (slot.strip_suffix('.')).is_some_and(|bare| bare.eq_ignore_ascii_case(word))
        };
        self.slots.iter().map(String::as_str).find(is_it)
    }

    /// Whether a slot is spelt out as an ordinary word.
    pub(crate) fn is_slot_word(&self, word: &str) -> bool {
        self.slot_words.has_in_any_case(word)
    }

    /// Whether `word`, given without its full stop, is a listed abbreviation.
    pub(super) fn is_abbreviation(&self, word: &str) -> bool {
        self.abbreviations.contains(word) || self.abbreviations.contains(&word.to_lowercase())
    }

    /// Tells the genitive of a name from an elision.
    pub(crate) fn takes_genitive_apostrophe(&self, word: &str) -> bool {
        is_capitalised(word) && self.genitive_apostrophe_after.has_end_of(word)
    }

    /// Whether a form is a slot, abbreviated or spelt out.
    pub(crate) fn is_slot(&self, form: &str) -> bool {
        self.slots.has(form) || self.is_slot_word(form)
    }

    /// A name of one letter is left to [`Notation::case_letter`], as it can be much else.
    pub(super) fn case_named(&self, name: &str) -> Option<Features> {
        let mut cases = self.cases.iter().filter(|_| name.len() > 1);
        let found = cases.find(|(names, _)| names.has_in_any_case(name));
        found.map(|&(_, case)| case)
    }

    pub(super) fn case_letter(&self, letter: &str) -> Option<Features> {
        let mut cases = self.cases.iter().filter(|_| letter.len() == 1);
        let found = cases.find(|(names, _)| names.has(letter));
        found.map(|&(_, case)| case)
    }

    pub(super) fn is_person_ending(&self, ending: &str) -> bool {
        self.slashes.person_endings.has_in_any_case(ending)
    }

    pub(super) fn is_slashed_ending(&self, ending: &str) -> bool {
        self.slashes.endings.has(ending) || self.slashes.word_like_endings.has(ending)
    }

    /// Whether `hint` gives a case for `word`. After a noun, `[gen.]` may be a subject label.
    pub(super) fn names_case_of(&self, word: &str, hint: &str) -> bool {
        hint.contains('+')
            || self.is_slot(word)
            || (word.starts_with(char::is_lowercase) && hint.contains(char::is_uppercase))
    }

    /// Decides on `first/second`. `next` is the word after them, and `after_ending` says that
    /// another ending stands between the two.
    pub(super) fn slashed(
        &self,
        first: &str,
        second: &str,
        next: Option<&str>,
        after_ending: bool,
    ) -> Slashed {
        let SlashWords {
            units,
            per_units,
            conjunctions,
            ..
        } = &self.slashes;
        if units.has_in_any_case(first) && per_units.has_in_any_case(second) {
            Slashed::OneWord
        } else if self.slashes.is_ending(first, second, next, after_ending)
            || (conjunctions.has_in_any_case(first) && conjunctions.has_in_any_case(second))
        {
            Slashed::FirstForm
        } else {
            Slashed::Alternatives
        }
    }

    /// A word in small letters, with substitutes for the letters that have them.
    pub(crate) fn fold(&self, word: &str) -> String {
        let mut folded = word.to_lowercase();
        for (letter, typed) in self.substitutes.iter().flatten() {
            if (letter.is_ascii() || !folded.is_ascii()) && folded.contains(*letter) {
                folded = folded.replace(*letter, typed);
            }
        }
        folded
    }
}

impl SlashWords {
    fn is_ending(&self, stem: &str, part: &str, next: Option<&str>, after_ending: bool) -> bool {
        let ending = part.trim_start_matches('-');
        let announced = after_ending || ending != part;
        // Sizes such as `S/M` have no endings.
        let is_word = stem.chars().nth(1).is_some();
        let same_case =
            ending.starts_with(char::is_lowercase) || stem.ends_with(char::is_uppercase);
        if !is_word || !same_case {
            false
        } else if self.word_like_endings.has_in_any_case(ending) {
            announced || self.word_like_endings_after.has_in_any_case(stem)
        } else if self.person_endings.has_in_any_case(ending) {
            announced || (self.may_name_a_person(stem) && !self.is_preposition(ending, next))
        } else {
            self.endings.has_in_any_case(ending)
        }
    }

    fn may_name_a_person(&self, stem: &str) -> bool {
        is_capitalised(stem)
            && stem.chars().nth(3).is_some()
            && !self.person_endings_not_after.has_end_of(stem)
    }

    fn is_preposition(&self, ending: &str, next: Option<&str>) -> bool {
        self.prepositions.has(ending)
            && next.is_some_and(|next| is_capitalised(next) || self.articles.has_in_any_case(next))
    }
}
