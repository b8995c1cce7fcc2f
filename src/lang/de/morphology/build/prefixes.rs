//! Finds a verb's separable prefix, and whether it may also stay attached.

use std::collections::BTreeSet;

use super::frequencies::Frequencies;
use super::languagetool::{ByLemma, MorphyRow};
use crate::lang::de::morphology::conjugation::{
    INSEPARABLE_PREFIXES, TWO_WAY_PREFIXES, prefix_before_zu, without_augment,
};

/// A use that the rows lack is added unless it is so many powers of ten rarer than the other.
const TOO_RARE: f32 = 1.3;

#[derive(Default)]
pub(super) struct Separation<'a> {
    pub prefix: Option<&'a str>,
    /// It has forms whose prefix stays attached; *umfahren* has both kinds.
    pub is_inseparable: bool,
    /// Which of the two is commoner, if the frequencies tell.
    pub mostly_separates: Option<bool>,
    /// Those of the uses that only the frequency list has.
    pub further_participles: Vec<String>,
}

impl<'a> Separation<'a> {
    pub(super) fn of(lemma: &'a str, verbs: &ByLemma, frequencies: &Frequencies) -> Self {
        let mut separation = Separation::by_rows(lemma, verbs);
        for prefix in TWO_WAY_PREFIXES {
            let base = lemma
                .strip_prefix(prefix)
                .filter(|base| verbs.contains_key(*base));
            if let Some(base) = base.filter(|_| separation.prefix.is_none_or(|own| own == prefix)) {
                separation.weigh_uses(prefix, base, &verbs[base], frequencies);
            }
        }
        let encloses = |participle: &str| prefix_before_ge(lemma, participle).is_some();
        separation.further_participles.retain(|further| {
            !forms_with(&verbs[lemma], "PA2").any(|own| encloses(own) == encloses(further))
        });
        separation
    }

    fn by_rows(lemma: &'a str, verbs: &ByLemma) -> Self {
        let rows = &verbs[lemma];
        let prefix = forms_with(rows, "EIZ")
            .find_map(|form| prefix_before_zu(lemma, form))
            .or_else(|| forms_with(rows, "PA2").find_map(|form| prefix_before_ge(lemma, form)))
            .or_else(|| {
                forms_with(rows, "NEB")
                    .next()
                    .and_then(|_| prefix_before_verb(lemma, verbs))
            })
            .filter(|prefix| !matches!(*prefix, "miss" | "miß"));
        let is_inseparable = prefix.is_none_or(|prefix| {
            let has_main_clause_forms = rows.iter().any(|row| row.has("PRT") && !row.has("NEB"));
            let has_plain_participle =
                forms_with(rows, "PA2").any(|form| prefix_before_ge(lemma, form).is_none());
            TWO_WAY_PREFIXES.contains(&prefix) && has_main_clause_forms && has_plain_participle
        });
        Separation {
            prefix,
            is_inseparable,
            ..Separation::default()
        }
    }

    /// Compares *umgegangen* with *umgangen*.
    fn weigh_uses(
        &mut self,
        prefix: &'a str,
        base: &str,
        of_base: &BTreeSet<MorphyRow>,
        frequencies: &Frequencies,
    ) {
        let participles = forms_with(of_base, "PA2");
        let Some(participle) =
            participles.max_by(|a, b| frequencies.of(a).total_cmp(&frequencies.of(b)))
        else {
            return;
        };
        let bare = without_augment(base, participle);
        if bare == participle {
            // Before an unstressed syllable the prefix has the stress: *nummeriert durch*.
            if matches!(prefix, "durch" | "um") {
                (self.prefix, self.is_inseparable) = (Some(prefix), false);
            }
            return;
        }
        let (enclosing, attached) = ([prefix, participle].concat(), [prefix, bare].concat());
        // Without an adjective's ending, *umstellt* may be the separable verb at the end of a clause.
        let endings: &[&str] = if bare.ends_with('t') {
            &["er", "es"]
        } else {
            &["e", "en"]
        };
        let is_ambiguous = bare == base || of_base.iter().any(|row| row.form == bare);
        let is_attested = self.is_inseparable
            || !is_ambiguous
            || endings
                .iter()
                .any(|ending| frequencies.has(&[&attached, *ending].concat()));
        let when_attached = if is_attested {
            frequencies.of(&attached)
        } else {
            0.0
        };
        let when_separate = frequencies.of(&enclosing);
        if when_separate != when_attached {
            self.mostly_separates = Some(when_separate > when_attached);
        }
        if when_separate > (when_attached - TOO_RARE).max(0.0) {
            self.prefix = Some(prefix);
            self.further_participles.push(enclosing);
        }
        if when_attached > (when_separate - TOO_RARE).max(0.0) {
            self.is_inseparable = true;
            self.further_participles.push(attached);
        }
    }
}

pub(super) fn forms_with<'r>(
    rows: &'r BTreeSet<MorphyRow>,
    field: &str,
) -> impl Iterator<Item = &'r str> {
    rows.iter()
        .filter(move |row| row.has(field))
        .map(|row| row.form.as_str())
}

/// The part before a *ge* that the participle has and the infinitive lacks.
pub(super) fn prefix_before_ge<'a>(lemma: &'a str, participle: &str) -> Option<&'a str> {
    let positions = participle.match_indices("ge").map(|(index, _)| index);
    // *ge-geben* has no prefix.
    positions
        .filter(|&index| index >= 2 && &participle[..index] != "ge")
        .find_map(|index| {
            let rest = lemma.strip_prefix(&participle[..index])?;
            let stem = &participle[index + 2..];
            let is_infix = rest.len() >= 3
                && stem.len() >= 3
                && stem.chars().next() == rest.chars().next()
                && (!rest.starts_with("ge") || stem.starts_with("ge") || stem.starts_with("ga"));
            is_infix.then(|| &lemma[..index])
        })
}

/// The part before the longest other verb that the lemma ends in.
fn prefix_before_verb<'a>(lemma: &'a str, verbs: &ByLemma) -> Option<&'a str> {
    let mut splits = lemma
        .char_indices()
        .skip(2)
        .map(|(index, _)| lemma.split_at(index));
    let (prefix, _) = splits.find(|(_, rest)| verbs.contains_key(*rest))?;
    (!INSEPARABLE_PREFIXES.contains(&prefix)).then_some(prefix)
}
