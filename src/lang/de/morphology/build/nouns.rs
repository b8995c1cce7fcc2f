//! Adds LanguageTool's nouns and names to Wiktionary's.

use super::languagetool::{ByLemma, MorphyRow};
use crate::lang::de::features::{GermanFeatures, case, gender, marker, number};
use crate::lang::de::morphology::reading::GermanReading;
use crate::lang::de::stts;
use crate::morphology::WordLists;
use crate::morphology::{Reading, capitalise, is_capitalised};
use crate::order::Order;

/// LanguageTool lists the common nouns; one that only Wiktionary has is rarer.
const UNCOMMON: f32 = -0.7;
const DATIVE_E: f32 = -2.0;
/// *des heutigen Berlin*
const UNMARKED_GENITIVE: f32 = -2.0;

pub(super) fn add(lexicon: &mut WordLists, nouns: &ByLemma) {
    for (lemma, forms) in lexicon.iter_mut() {
        if !nouns.contains_key(lemma) {
            forms.iter_mut().for_each(|form| form.weight += UNCOMMON);
        }
    }
    for (lemma, rows) in nouns {
        let forms = lexicon.entry(lemma.clone()).or_default();
        // LanguageTool has a few nouns such as *Beamte* as weak ones, which hides their declension.
        let is_adjectival = |form: &Reading| form.has(marker::FROM_ADJECTIVE);
        let mut common = forms.iter().filter(|form| form.tag == stts::NN).peekable();
        if common.peek().is_some() && common.all(is_adjectival) {
            continue;
        }
        let first_paradigm = forms
            .iter()
            .map(|form| form.paradigm + 1)
            .max()
            .unwrap_or(0);
        let mut added: Vec<Reading> = rows.iter().filter_map(entry).collect();
        // Short forms first puts *Wein* before the dative *Weine*.
        added.order_by_key(|form| (form.word != *lemma, form.features.number(), form.word.len()));
        for form in added {
            let genders = form.features.gender().bits() >> gender::ALL.offset();
            let paradigm = first_paradigm + genders as u8;
            forms.push(Reading { paradigm, ..form });
        }
    }
    for (lemma, forms) in lexicon.iter_mut() {
        forms
            .iter_mut()
            .for_each(|form| form.weight += marginality(lemma, form));
        // The table of *Amt* begins with the dative *Amte*.
        forms.order_by_key(|form| marginality(lemma, form) < 0.0);
    }
}

/// Wiktionary lists some nominalised infinitives as plain nouns. Those without a plural are not.
pub(super) fn mark_infinitives(lexicon: &mut WordLists, verbs: &ByLemma) {
    let is_neuter =
        |form: &&mut Reading| form.tag == stts::NN && form.features.gender() == gender::NEUT;
    for lemma in verbs.keys() {
        let forms = lexicon
            .get_mut(capitalise(lemma).as_str())
            .into_iter()
            .flatten();
        let neuters: Vec<&mut Reading> = forms.filter(is_neuter).collect();
        if neuters
            .iter()
            .all(|form| form.features.number() == number::SG)
        {
            neuters
                .into_iter()
                .for_each(|form| form.features |= marker::FROM_INFINITIVE);
        }
    }
}

fn entry(row: &MorphyRow) -> Option<Reading> {
    let features = row.values(&[
        ("NOM", case::NOM),
        ("GEN", case::GEN),
        ("DAT", case::DAT),
        ("AKK", case::ACC),
    ]) | row.values(&[("SIN", number::SG), ("PLU", number::PL)])
        | row.values(&[
            ("MAS", gender::MASC),
            ("FEM", gender::FEM),
            ("NEU", gender::NEUT),
        ]);
    let is_sound = !features.case().is_empty() && !features.number().is_empty();
    let tag = if row.has("EIG") { stts::NE } else { stts::NN };
    (is_sound && is_capitalised(&row.form))
        .then(|| Reading::new(&row.form, tag).with(features).opened())
}

fn marginality(lemma: &str, form: &Reading) -> f32 {
    let (case, gender) = (form.features.case(), form.features.gender());
    if form.features.number() != number::SG {
        return 0.0;
    }
    let has_added_e = form
        .word
        .strip_prefix(lemma)
        .is_some_and(|end| matches!(end, "e" | "se"));
    let lacks_s = form.word == lemma && !lemma.ends_with(['s', 'ß', 'x', 'z']);
    match case {
        case::DAT if has_added_e => DATIVE_E,
        case::GEN if form.tag == stts::NE && gender != gender::FEM && lacks_s => UNMARKED_GENITIVE,
        _ => 0.0,
    }
}
