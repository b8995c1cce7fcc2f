//! Tokens that are more than letters: marks, numbers, abbreviations and words with hyphens.

use super::endings::{decline, split_ending};
use super::entry::{Entry, Marks};
use super::spelling::{capitalise, decapitalise, is_capitalised};
use super::{Case, Morphology, Origin, Position, Tag, guess, numerals};

const HYPHENS: [char; 3] = ['-', '‐', '‑'];
const NUMBER_WORD: &str = "drei";
const APOSTROPHES: [char; 3] = ['\'', '’', '´'];

impl Morphology {
    /// `None` for an ordinary word, whose readings depend on its capitalisation.
    pub(super) fn by_shape(&self, word: &str, position: Position) -> Option<Vec<Entry>> {
        if !word.is_empty() && word.chars().all(char::is_alphabetic) {
            return self.letter_or_roman(word, position);
        }
        let listed = self.listed_in_any_case(&word.replace(APOSTROPHES, "'"), position);
        if !listed.is_empty() {
            return Some(listed);
        }
        let entries = if !word.contains(char::is_alphanumeric) {
            vec![Entry::new(word, Tag::Punct)]
        } else if word.ends_with(HYPHENS) && word.contains(char::is_alphabetic) {
            vec![Entry::new(word, Tag::Trunc)]
        } else if !word.contains(char::is_alphabetic) {
            vec![numerals::figure(word)]
        } else if word.starts_with(HYPHENS) {
            self.continuation(word.trim_start_matches(HYPHENS))
        } else if let Some((front, last)) = word.rsplit_once(HYPHENS) {
            self.hyphenated(word, front, last, position)
        } else if let Some(letters) = word.strip_suffix('.') {
            abbreviation(word, letters)
        } else if let Some((front, last)) = word.rsplit_once(APOSTROPHES) {
            self.with_apostrophe(word, front, last, position)
        } else if word.starts_with(char::is_numeric) {
            self.after_digits(word)
        } else {
            guess::acronym(word)
        };
        Some(entries)
    }

    fn listed_in_any_case(&self, word: &str, position: Position) -> Vec<Entry> {
        let mut entries = self.listed_as_typed(word);
        if entries.is_empty() && is_capitalised(word) {
            entries = self.listed_as_typed(&decapitalise(word));
        }
        if entries.is_empty() && position == Position::AllCaps {
            let lower = word.to_lowercase();
            entries = self.listed_as_typed(&capitalise(&lower));
            entries.extend(self.listed_as_typed(&lower));
        }
        entries
    }

    fn letter_or_roman(&self, word: &str, position: Position) -> Option<Vec<Entry>> {
        let is_letter = word.chars().nth(1).is_none();
        // *DM* and *MIX* are no numbers in practice.
        let is_roman = numerals::is_roman(word) && (is_letter || !word.contains(['C', 'D', 'M']));
        if !is_letter && !is_roman {
            return None;
        }
        let mut entries = self.listed_in_any_case(word, position);
        if is_roman {
            entries.push(numerals::cardinal(word).weighted(if is_letter { -1.0 } else { 0.0 }));
        }
        if is_letter {
            entries.push(Entry::new(word, Tag::Nn).opened().weighted(-1.0));
            entries.push(Entry::new(word, Tag::Xy).weighted(-1.0));
        }
        Some(entries)
    }

    /// The *-ausgang* of *Eingang und -ausgang*, which is in lower case even as a noun.
    fn continuation(&self, rest: &str) -> Vec<Entry> {
        let position = if is_capitalised(rest) {
            Position::First
        } else {
            Position::AllCaps
        };
        self.entries(&capitalise(rest), position)
    }

    fn hyphenated(&self, word: &str, front: &str, last: &str, position: Position) -> Vec<Entry> {
        let inner = if position == Position::AllCaps {
            position
        } else {
            Position::Inner
        };
        let mut entries = self.entries(last, inner);
        let is_noun = is_capitalised(last) && position != Position::AllCaps;
        let is_loan = is_capitalised(front)
            && !is_noun
            && entries.iter().all(|entry| entry.origin == Origin::Guessed);
        entries.retain(|entry| match entry.tag {
            Tag::Nn | Tag::Ne | Tag::Adja => true,
            Tag::Adjd | Tag::Adv => !is_noun,
            _ => !is_noun && entry.is_verb() && !is_capitalised(front),
        });
        let is_doubtful = is_loan || entries.iter().all(|entry| entry.weight < -4.0);
        let first = &word[..word.len() - last.len()];
        let mut entries: Vec<Entry> = entries
            .into_iter()
            .map(|entry| entry.behind(first).found(Origin::Compound, 0.0))
            .collect();
        // *Make-up*, *Omega-3*, *up-to-date*
        if is_doubtful && word.contains(char::is_uppercase) {
            entries.extend(guess::acronym(word));
        } else if is_doubtful {
            entries.extend([
                Entry::guess(word, Tag::Adjd, -1.0),
                Entry::guess(word, Tag::Fm, -1.0),
            ]);
        }
        entries
    }

    fn with_apostrophe(
        &self,
        word: &str,
        front: &str,
        last: &str,
        position: Position,
    ) -> Vec<Entry> {
        let last = last.to_lowercase();
        if let Some(("sch", ending)) = split_ending(&last) {
            let lemma = &word[..word.len() - ending.len()];
            return decline(&Entry::new(lemma, Tag::Adja).opened(), ending).collect();
        }
        let mut entries = Vec::new();
        if last.is_empty() && !front.is_empty() {
            // *hab'*, *ruhig'*
            entries = self.listed_in_any_case(&format!("{front}e"), position);
        } else if !front.is_empty() {
            // *ew'ger*, *geh'n*, *auf's*
            let spellings = ["e", "i", ""].map(|elided| format!("{front}{elided}{last}"));
            entries.extend(
                spellings
                    .iter()
                    .flat_map(|spelling| self.listed_in_any_case(spelling, position)),
            );
        }
        if is_capitalised(front) && matches!(last.as_str(), "" | "s") {
            let mut name = Entry::guess(front, Tag::Ne, 0.0);
            name.features.case = Case::GEN;
            entries.push(name);
        }
        if entries.is_empty() {
            entries = vec![Entry::guess(word, Tag::Fm, -1.0)];
            entries.extend(guess::acronym(word));
        }
        entries
    }

    /// *1990er*, *3fach*, *2te*, *5mm*
    fn after_digits(&self, word: &str) -> Vec<Entry> {
        let rest = word.trim_start_matches(|letter: char| !letter.is_alphabetic());
        let digits = &word[..word.len() - rest.len()];
        let rest = rest.to_lowercase();
        if matches!(rest.as_str(), "er" | "ern") {
            let adjective = Entry::new(word, Tag::Adja)
                .opened()
                .marked(Marks::INVARIANT);
            return vec![adjective, Entry::new(word, Tag::Nn).opened().weighted(-1.0)];
        }
        if let Some((stem @ ("t" | "st"), ending)) = split_ending(&rest) {
            return decline(
                &Entry::new(format!("{digits}{stem}e"), Tag::Adja).opened(),
                ending,
            )
            .collect();
        }
        // Whatever may follow one number word may follow any.
        let mut entries = self.lower_case(&format!("{NUMBER_WORD}{rest}"));
        entries
            .retain(|entry| (entry.is_adjective() || entry.tag == Tag::Adv) && entry.weight > -1.0);
        entries
            .iter_mut()
            .for_each(|entry| entry.word = entry.word.replacen(NUMBER_WORD, digits, 1));
        if entries.is_empty() {
            entries = guess::acronym(word);
            entries.push(numerals::cardinal(word).weighted(-1.0));
        }
        entries
    }
}

fn abbreviation(word: &str, letters: &str) -> Vec<Entry> {
    let adjective = |weight| Entry::guess(word, Tag::Adja, weight).marked(Marks::INVARIANT);
    if letters.len() > 1 && numerals::is_roman(letters) {
        return vec![numerals::figure(word)];
    }
    let entries = if is_capitalised(word) {
        [
            Entry::guess(word, Tag::Nn, 0.0),
            Entry::guess(word, Tag::Ne, -0.5),
            adjective(-1.5),
        ]
    } else {
        [
            adjective(0.0),
            Entry::guess(word, Tag::Adv, 0.0),
            Entry::guess(word, Tag::Adjd, -1.0),
        ]
    };
    entries
        .map(|entry| entry.marked(Marks::ABBREVIATION))
        .into()
}
