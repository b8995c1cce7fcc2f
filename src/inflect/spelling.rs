//! Carries the way a word was typed over to its new form.

use std::collections::BTreeMap;

use smallvec::SmallVec;
use unicode_normalization::UnicodeNormalization;

use crate::morphology::{Reading, capitalise, decapitalise, is_all_caps, is_capitalised};
use crate::phrase::Notation;

type Substitutes = BTreeMap<char, String>;

/// How a word's typed text differs from the form under which it was looked up.
pub(crate) struct Spelling<'a> {
    /// An optional first part with its brackets: `(Haus)` in `(Haus)tür`.
    pub optional: &'a str,
    typed: String,
    /// The word as the dictionary would spell it.
    pub plain: String,
    /// It is in capitals, though no acronym.
    pub is_shouted: bool,
    /// The groups of letters that have substitutes, each with whether the word was typed with them.
    substitutes: SmallVec<[(&'a Substitutes, bool); 2]>,
}

impl<'a> Spelling<'a> {
    /// `None` if the text holds alternative endings, as `Lehrer(in)` and `ein/e` do.
    pub(super) fn of(
        text: &'a str,
        form: &str,
        reading: &Reading,
        notation: &'a Notation,
    ) -> Option<Spelling<'a>> {
        let cut = text.find(')').filter(|_| text.starts_with('('));
        let (optional, rest) = text.split_at(cut.map_or(0, |at| at + 1));
        let is_notation = |sign: char| "()/*:_".contains(sign) && !form.contains(sign);
        if rest.contains(is_notation) {
            return None;
        }
        let is_shouted = is_all_caps(form) && !is_all_caps(reading.lemma());
        let plain: String = match (is_shouted, is_capitalised(reading.lemma())) {
            (true, true) => capitalise(&form.to_lowercase()).into(),
            (true, false) => form.to_lowercase(),
            (false, true) => capitalise(form).into(),
            (false, false) => form.to_owned(),
        };
        let replaces = |(&letter, typed): (&char, &String)| {
            reading.lemma().contains(letter) && !plain.contains(letter) && plain.contains(typed)
        };
        Some(Spelling {
            substitutes: notation
                .substitutes
                .iter()
                .map(|group| (group, group.iter().any(replaces)))
                .collect(),
            optional,
            typed: rest.nfc().collect(),
            plain,
            is_shouted,
        })
    }

    /// A new form with the typed capitals, hyphens and apostrophes, but not the optional part.
    pub(crate) fn apply(&self, new: &str) -> String {
        let new = &self.with_typed_letters(new);
        if self.is_shouted {
            return new.to_uppercase();
        }
        // The look-up passes over the hyphen of a last part, as in *Ein- und -ausfuhr*.
        if let Some(rest) = self
            .typed
            .strip_prefix('-')
            .filter(|_| !new.starts_with('-'))
        {
            let typed = rest.into();
            return format!(
                "-{}",
                Spelling {
                    typed,
                    plain: String::new(),
                    substitutes: self.substitutes.clone(),
                    ..*self
                }
                .apply(new)
            );
        }
        let mut typed = self.typed.chars();
        let as_typed = |letter: char| match typed.next() {
            Some(sign) if matches!(letter, '-' | '\'') && !sign.is_alphanumeric() => sign,
            _ => letter,
        };
        let word: String = new.chars().map(as_typed).collect();
        if is_capitalised(&self.typed) {
            capitalise(&word).into()
        } else {
            decapitalise(&word).into()
        }
    }

    fn with_typed_letters(&self, new: &str) -> String {
        let mut new = new.to_owned();
        for (group, _) in self.substitutes.iter().filter(|(_, is_used)| *is_used) {
            new = substituted(&new, group);
        }
        // A word that is typed with a letter keeps it where the dictionary has its substitute.
        let has_letter =
            |group: &Substitutes| !self.plain.is_ascii() && substituted(&self.plain, group) == new;
        if self.substitutes.iter().any(|(group, _)| has_letter(group)) {
            new.clone_from(&self.plain);
        }
        new
    }
}

fn substituted(word: &str, group: &Substitutes) -> String {
    let mut typed = String::with_capacity(word.len());
    for letter in word.chars() {
        match group.get(&letter) {
            Some(substitute) => typed.push_str(substitute),
            None => typed.push(letter),
        }
    }
    typed
}
