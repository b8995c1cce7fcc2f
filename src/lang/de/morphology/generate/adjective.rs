//! Attributive forms of adjectives and participles.

use crate::lang::de::features::{GermanFeatures, declension, degree, marker};
use crate::lang::de::morphology::endings::{ending_for, split_ending};
use crate::lang::de::morphology::reading::GermanReading;
use crate::lang::de::morphology::words::GermanWords;
use crate::lang::de::morphology::words::cuts;
use crate::lang::de::stts;
use crate::morphology::{Features, Form, Generated, NoForm, Origin, Reading};

/// A shorter last part (*-rot*, *-alt*) declines regularly anyway, and may be one by chance.
const SHORTEST_LAST_PART: usize = 4;

/// Gives a declined adjective another ending, keeping its stem as it was typed.
pub(super) fn redecline(word: &str, wanted: Features) -> Generated {
    match split_ending(word) {
        Some((stem, _)) => with_ending(stem, wanted, Origin::Listed),
        None => Err(NoForm::Unknown(word.into())),
    }
}

pub(super) fn with_ending(stem: &str, wanted: Features, origin: Origin) -> Generated {
    let declension = if wanted.declension().is_empty() {
        declension::STRONG
    } else {
        wanted.declension()
    };
    let ending = ending_for(wanted.replacing(declension::ALL, declension));
    let ending = ending.ok_or_else(|| NoForm::Defective(stem.into()))?;
    Ok(Form::new([stem, ending].concat(), origin))
}

impl GermanWords<'_> {
    /// The attributive form of a predicative one, in the same degree.
    pub(super) fn attributive_form(
        &self,
        word: &str,
        reading: &Reading,
        wanted: Features,
    ) -> Generated {
        match reading.features.degree() {
            degree::COMPARATIVE => with_ending(word, wanted, reading.origin),
            degree::SUPERLATIVE => redecline(word, wanted),
            _ => self.adjective_form(
                &reading.word,
                wanted.replacing(degree::ALL, degree::POSITIVE),
            ),
        }
    }

    /// The attributive form of a lemma in the wanted degree, the positive if none is named.
    pub(in crate::lang::de) fn adjective_form(&self, lemma: &str, wanted: Features) -> Generated {
        let degree = if wanted.degree().is_empty() {
            degree::POSITIVE
        } else {
            wanted.degree()
        };
        let compounds = cuts(lemma).filter(|(_, last)| last.len() >= SHORTEST_LAST_PART);
        for (first, last) in [("", lemma)].into_iter().chain(compounds) {
            let mut forms = self.forms(last);
            forms.retain(Reading::is_adjective);
            let origin = if first.is_empty() {
                Origin::Listed
            } else {
                Origin::Compound
            };
            let stems = forms
                .iter()
                .filter(|form| form.tag == stts::ADJA && form.features.degree() == degree);
            match stems.min_by_key(|form| oddness(form, last)) {
                Some(form) if form.has(marker::INVARIANT) => {
                    return Ok(Form::new([first, &form.word].concat(), origin));
                }
                Some(form) => {
                    let stem =
                        split_ending(&form.word).map_or(form.word.as_str(), |(stem, _)| stem);
                    return with_ending(&[first, stem].concat(), wanted, origin);
                }
                None if first.is_empty()
                    && degree == degree::POSITIVE
                    && self.is_predicative_only(lemma) =>
                {
                    return Err(NoForm::NotAttributive(lemma.into()));
                }
                None if !forms.is_empty() => break,
                None => {}
            }
        }
        if lemma.ends_with(['a', 'i', 'o', 'y'])
            && !lemma.ends_with("ei")
            && degree == degree::POSITIVE
        {
            return Ok(Form::new(lemma, Origin::Guessed));
        }
        with_ending(&regular_stem(lemma, degree), wanted, Origin::Guessed)
    }

    /// A user may list an adjective by its bare form alone, but our own tables list every stem.
    fn is_predicative_only(&self, lemma: &str) -> bool {
        let is_adjective = |entry: &Reading| entry.tag == stts::ADJD;
        self.user.readings(lemma).is_empty() && self.listed(lemma).iter().any(is_adjective)
    }
}

/// Orders the listed variants of a stem: the regular one first, and one that never changes before it.
fn oddness(form: &Reading, lemma: &str) -> (bool, bool) {
    let regular = regular_stem(lemma, form.features.degree());
    let is_regular = split_ending(&form.word).is_some_and(|(stem, _)| stem == regular);
    (!form.has(marker::INVARIANT), !is_regular)
}

/// *leise*, *dunkel* and *teuer* lose an *e* before an ending that begins with one.
fn regular_stem(lemma: &str, degree: Features) -> String {
    if degree == degree::SUPERLATIVE {
        let needs_e = lemma.ends_with(['d', 't', 's', 'ß', 'x', 'z']) && !lemma.ends_with("end");
        return [lemma, if needs_e { "est" } else { "st" }].concat();
    }
    let is_unstressed = |root: &&str| !root.ends_with(['i', 'e', 'l']);
    let stem = if let Some(root) = lemma.strip_suffix("el").filter(is_unstressed) {
        format!("{root}l")
    } else if let Some(root) = lemma.strip_suffix("uer") {
        format!("{root}ur")
    } else {
        lemma.strip_suffix('e').unwrap_or(lemma).to_owned()
    };
    if degree == degree::COMPARATIVE {
        stem + "er"
    } else {
        stem
    }
}
