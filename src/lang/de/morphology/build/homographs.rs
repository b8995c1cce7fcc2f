//! Chooses by frequency among nouns that share a lemma, and among lemmas that share a form.

use std::collections::BTreeMap;

use super::frequencies::Frequencies;
use crate::lang::de::features::{GermanFeatures, case, marker, number};
use crate::lang::de::morphology::nominalise::neuter_noun;
use crate::lang::de::morphology::reading::GermanReading;
use crate::lang::de::morphology::words::cuts;
use crate::lang::de::stts;
use crate::morphology::{Reading, WordLists, capitalise, decapitalise};
use crate::order::Order;

/// In powers of ten.
const CLEARLY_COMMONER: f32 = 0.7;
/// The weight of a noun whose lemma is far more often the plural of another.
const MOSTLY_A_PLURAL: f32 = -2.5;
/// That other has at least so many compounds, and so many times as many. The noun has no more.
const MANY_COMPOUNDS: usize = 5;
/// *Listen* is the plural of *Liste* before it is that of *List*.
const RARER_SINGULAR: f32 = -0.3;
/// The weight of an infinitive beside a plural, if the verb is as common as the noun.
const AS_COMMON: f32 = -1.5;
/// The bounds of that weight. At the upper one, it just wins against the plural.
const RARE_INFINITIVE: f32 = -4.0;
const COMMON_INFINITIVE: f32 = -0.8;

fn is_plural(form: &Reading) -> bool {
    form.tag == stts::NN && form.features.contains(case::NOM | number::PL)
}

/// Makes the homograph with the commoner plural the main one: *Banken* before *Bänke*.
pub(super) fn put_commoner_first(lexicon: &mut WordLists, frequencies: &Frequencies) {
    for (lemma, forms) in lexicon {
        let Some(commoner) = commoner_paradigm(lemma, forms, frequencies) else {
            continue;
        };
        for form in forms
            .iter_mut()
            .filter(|form| [0, commoner].contains(&form.paradigm))
        {
            form.paradigm = commoner - form.paradigm;
        }
        forms.order_by_key(|form| form.paradigm != 0);
    }
}

fn commoner_paradigm(lemma: &str, forms: &[Reading], frequencies: &Frequencies) -> Option<u8> {
    let mut plurals = forms.iter().filter(|form| is_plural(form));
    let main = plurals.next().filter(|form| form.paradigm == 0)?;
    let rival = plurals.find(|form| form.paradigm != 0 && form.features == main.features)?;
    // The count of a plural that is also a form of the singular says nothing.
    let is_shared = forms
        .iter()
        .any(|form| form.word == rival.word && form.features.number() == number::SG);
    let is_commoner = frequencies.of(&rival.word) > frequencies.of(&main.word) + CLEARLY_COMMONER;
    (is_commoner && !is_shared && main.word != lemma).then_some(rival.paradigm)
}

/// Weighs the nouns and infinitives that are spelt like the plural of another noun.
pub(super) fn weigh_against_plurals(lexicon: &mut WordLists, frequencies: &Frequencies) {
    let compounds = compound_counts(lexicon);
    let count = |noun: &str| compounds.get(noun).copied().unwrap_or(0);
    let singulars = commonest_singulars(lexicon, frequencies);
    for (lemma, forms) in lexicon.iter_mut() {
        for form in forms
            .iter_mut()
            .filter(|form| form.tag == stts::NN && form.has(number::PL) && form.word != *lemma)
        {
            let commonest = singulars.get(form.word.as_str());
            if commonest.is_some_and(|other| frequencies.of(other) > frequencies.of(lemma)) {
                form.weight += RARER_SINGULAR;
            }
        }
    }
    for (plural, singular) in singulars {
        let of_verb = verb_frequency(lexicon, &decapitalise(&plural), frequencies);
        let is_mostly_plural = frequencies.of(&singular) > frequencies.of(&plural)
            && count(&plural) <= MANY_COMPOUNDS
            && count(&singular) >= MANY_COMPOUNDS * count(&plural).max(1);
        let forms = lexicon.entry(plural.clone()).or_default();
        let is_own_noun = |form: &Reading| form.tag == stts::NN && !form.has(marker::ALL);
        let has_singular = forms
            .iter()
            .any(|form| is_own_noun(form) && form.has(number::SG));
        for form in forms
            .iter_mut()
            .filter(|form| is_mostly_plural && has_singular && is_own_noun(form))
        {
            form.weight += MOSTLY_A_PLURAL;
        }
        if let Some(of_verb) = of_verb {
            let odds = (of_verb - frequencies.of(&singular)) * std::f32::consts::LN_10;
            weigh_infinitive(
                forms,
                &plural,
                (AS_COMMON + odds).clamp(RARE_INFINITIVE, COMMON_INFINITIVE),
            );
        }
    }
}

/// Lists the nominalised infinitive if it needs more weight than look-up gives it.
fn weigh_infinitive(forms: &mut Vec<Reading>, infinitive: &str, weight: f32) {
    let is_infinitive = |form: &Reading| form.has(marker::FROM_INFINITIVE);
    if weight > RARE_INFINITIVE && !forms.iter().any(is_infinitive) {
        let noun = Reading::new(infinitive, stts::NN).marked(marker::FROM_INFINITIVE);
        forms.push(neuter_noun(noun, case::ALL.difference(case::GEN)));
    }
    for form in forms.iter_mut().filter(|form| is_infinitive(form)) {
        form.weight = weight;
    }
}

/// That of its past participle, which no noun shares.
fn verb_frequency(lexicon: &WordLists, infinitive: &str, frequencies: &Frequencies) -> Option<f32> {
    let participle = lexicon
        .get(infinitive)?
        .iter()
        .find(|form| form.is_past_participle())?;
    Some(frequencies.of(&participle.word))
}

/// For each plural that differs from its lemma, that lemma.
fn commonest_singulars(lexicon: &WordLists, frequencies: &Frequencies) -> BTreeMap<String, String> {
    let mut singulars: BTreeMap<String, String> = BTreeMap::new();
    for (lemma, forms) in lexicon {
        for plural in forms
            .iter()
            .filter(|form| is_plural(form) && form.word != *lemma)
        {
            let singular = singulars
                .entry(plural.word.to_string())
                .or_insert_with(|| lemma.clone());
            if frequencies.of(lemma) > frequencies.of(singular) {
                singular.clone_from(lemma);
            }
        }
    }
    singulars
}

/// How many listed nouns end in each noun. Unlike a frequency, this counts no form of another word.
fn compound_counts(lexicon: &WordLists) -> BTreeMap<String, usize> {
    let mut counts = BTreeMap::new();
    for (lemma, forms) in lexicon {
        if !forms
            .iter()
            .any(|form| form.tag == stts::NN && form.has(number::SG))
        {
            continue;
        }
        for (_, last) in cuts(lemma).filter(|(first, _)| first.len() > 2) {
            let last = capitalise(last).into_string();
            if lexicon.contains_key(&last) {
                *counts.entry(last).or_default() += 1;
            }
        }
    }
    counts
}
