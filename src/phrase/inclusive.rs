//! Words that spell two genders at once, by a sign or a capital inside them.

use super::notation::Notation;
use super::spelling;
use super::token::{Phrase, TokenKind};
use crate::morphology::is_capitalised;

const SIGNS: [char; 6] = ['*', ':', '_', '·', '/', '('];

/// A word cut at its gender sign.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct TwoGenders<'a> {
    pub first: &'a str,
    /// With the hyphen that may follow it. It is empty where the ending has a capital instead.
    pub sign: &'a str,
    /// An ending or a whole word.
    pub second: &'a str,
    /// The second part is the ending of a noun for people.
    pub names_a_person: bool,
}

impl TwoGenders<'_> {
    /// A slash or a bracket does, while the other signs make one word for both.
    pub(crate) fn abbreviates_two_words(&self) -> bool {
        self.sign.starts_with(['/', '('])
    }
}

impl Notation {
    pub(crate) fn two_genders<'a>(&self, typed: &'a str) -> Option<TwoGenders<'a>> {
        let start = typed.rfind(SIGNS).or_else(|| inner_capital(typed))?;
        let (first, rest) = typed.split_at(start);
        let second = rest.trim_start_matches(SIGNS).trim_start_matches('-');
        let sign = &rest[..rest.len() - second.len()];
        let second = second.trim_end_matches(')');
        let names_a_person = self.is_person_ending(second);
        let is_known = match sign {
            "" => names_a_person && is_capitalised(first),
            _ => names_a_person || self.is_slashed_ending(second) || self.is_pair(first, second),
        };
        (is_known && !first.is_empty() && !first.contains(SIGNS)).then_some(TwoGenders {
            first,
            sign,
            second,
            names_a_person,
        })
    }

    /// Whether two words are the same one in two genders.
    pub(crate) fn is_pair(&self, first: &str, second: &str) -> bool {
        let pairs = &self.inclusive.pairs;
        pairs.has_in_any_case(&format!("{first}:{second}"))
            || pairs.has_in_any_case(&format!("{second}:{first}"))
    }

    /// The word that `second` stands for. An ending may give only the last letter of another.
    fn second_word(&self, first: &str, second: &str) -> String {
        if self.is_pair(first, second) {
            return second.to_owned();
        }
        let mut starts = first.char_indices().rev().map(|(at, _)| at);
        if let (Some(last), Some(before)) = (starts.next(), starts.next())
            && self.is_slashed_ending(&first[before..])
            && self.is_slashed_ending(&[&first[before..last], second].concat())
        {
            return [&first[..last], second].concat();
        }
        [first, second].concat()
    }
}

/// The last capital of a word, if it follows a small letter.
fn inner_capital(word: &str) -> Option<usize> {
    word.rfind(char::is_uppercase)
        .filter(|&at| word[..at].ends_with(char::is_lowercase))
}

/// Gives each word with two endings both its forms, so that the parse can take the one that agrees.
pub(super) fn spell_out(phrase: &mut Phrase, notation: &Notation) {
    for token in &mut phrase.tokens {
        let typed = &phrase.text[token.span.clone()];
        // A unit such as `m/s` has kept its slash.
        let is_word = token.kind == TokenKind::Word && !token.form(&phrase.text).contains('/');
        let Some(word) = notation.two_genders(typed).filter(|_| is_word) else {
            continue;
        };
        let first = spelling::of_word(word.first);
        if !word.names_a_person {
            token.twin = Some(notation.second_word(&first, word.second));
            token.normalised = Some(first);
        } else if word.sign.is_empty() {
            token.normalised = Some(first + &word.second.to_lowercase());
        }
    }
}
