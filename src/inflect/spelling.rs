//! Carries the way a word was typed over to its new form.

use unicode_normalization::UnicodeNormalization;

use crate::morphology::{Reading, capitalise, decapitalise, is_all_caps, is_capitalised};

const UMLAUTS: [(char, &str); 6] = [
    ('ä', "ae"),
    ('ö', "oe"),
    ('ü', "ue"),
    ('Ä', "Ae"),
    ('Ö', "Oe"),
    ('Ü', "Ue"),
];

/// How a word's typed text differs from the form under which it was looked up.
pub(super) struct Spelling<'a> {
    /// An optional first part with its brackets: `(Haus)` in `(Haus)tür`.
    pub optional: &'a str,
    typed: String,
    /// The word as the dictionary would spell it.
    pub plain: String,
    /// It is in capitals, though no acronym.
    pub is_shouted: bool,
    /// It has *ss* for *ß*, as in Switzerland.
    lacks_sharp_s: bool,
    /// It has *ae*, *oe* or *ue* for an umlaut.
    lacks_umlauts: bool,
}

impl<'a> Spelling<'a> {
    /// `None` if the text holds alternative endings, as `Lehrer(in)` and `ein/e` do.
    pub(super) fn of(text: &'a str, form: &str, reading: &Reading) -> Option<Spelling<'a>> {
        let cut = text.find(')').filter(|_| text.starts_with('('));
        let (optional, rest) = text.split_at(cut.map_or(0, |at| at + 1));
        let is_notation = |sign: char| "()/*:_".contains(sign) && !form.contains(sign);
        if rest.contains(is_notation) {
            return None;
        }
        let is_shouted = is_all_caps(form) && !is_all_caps(&reading.lemma);
        let plain = match (is_shouted, is_capitalised(&reading.lemma)) {
            (true, true) => capitalise(&form.to_lowercase()),
            (true, false) => form.to_lowercase(),
            (false, true) => capitalise(form),
            (false, false) => form.to_owned(),
        };
        let replaces = |&(letter, typed): &(char, &str)| {
            reading.lemma.contains(letter) && !plain.contains(letter) && plain.contains(typed)
        };
        Some(Spelling {
            lacks_sharp_s: replaces(&('ß', "ss")),
            lacks_umlauts: UMLAUTS.iter().any(replaces),
            optional,
            typed: rest.nfc().collect(),
            plain,
            is_shouted,
        })
    }

    /// A new form with the typed capitals, hyphens and apostrophes, but not the optional part.
    pub(super) fn apply(&self, new: &str) -> String {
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
            capitalise(&word)
        } else {
            decapitalise(&word)
        }
    }

    fn with_typed_letters(&self, new: &str) -> String {
        let mut new = new.to_owned();
        if self.lacks_sharp_s {
            new = new.replace('ß', "ss");
        }
        if self.lacks_umlauts {
            for (umlaut, typed) in UMLAUTS {
                new = new.replace(umlaut, typed);
            }
        }
        // *Paß* stays, though its plural is *Pässe*.
        if self.plain.replace('ß', "ss") == new {
            new.clone_from(&self.plain);
        }
        new
    }
}
