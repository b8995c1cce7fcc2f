//! Adds LanguageTool's nouns and names to Wiktionary's.

use super::Lexicon;
use super::languagetool::{ByLemma, Row};
use crate::morphology::entry::{Entry, Marks};
use crate::morphology::spelling::{capitalise, is_capitalised};
use crate::morphology::{Case, Features, Gender, Number, Tag};

/// LanguageTool lists the common nouns; one that only Wiktionary has is rarer.
const UNCOMMON: f32 = -0.7;
const DATIVE_E: f32 = -2.0;
/// *des heutigen Berlin*
const UNMARKED_GENITIVE: f32 = -2.0;

pub(super) fn add(lexicon: &mut Lexicon, nouns: &ByLemma) {
    for (lemma, forms) in lexicon.iter_mut() {
        if !nouns.contains_key(lemma) {
            forms.iter_mut().for_each(|form| form.weight += UNCOMMON);
        }
    }
    for (lemma, rows) in nouns {
        let forms = lexicon.entry(lemma.clone()).or_default();
        // LanguageTool has a few nouns such as *Beamte* as weak ones, which hides their declension.
        let is_adjectival = |form: &Entry| form.marks.contains(Marks::FROM_ADJECTIVE);
        let mut common = forms.iter().filter(|form| form.tag == Tag::Nn).peekable();
        if common.peek().is_some() && common.all(is_adjectival) {
            continue;
        }
        let first_paradigm = forms
            .iter()
            .map(|form| form.paradigm + 1)
            .max()
            .unwrap_or(0);
        let mut added: Vec<Entry> = rows.iter().filter_map(entry).collect();
        // Short forms first puts *Wein* before the dative *Weine*.
        added.sort_by_key(|form| (form.word != *lemma, form.features.number, form.word.len()));
        for form in added {
            let paradigm = first_paradigm + form.features.gender.bits();
            forms.push(Entry { paradigm, ..form });
        }
    }
    for (lemma, forms) in lexicon.iter_mut() {
        forms
            .iter_mut()
            .for_each(|form| form.weight += marginality(lemma, form));
    }
}

/// Wiktionary lists some nominalised infinitives as plain nouns. Those without a plural are not.
pub(super) fn mark_infinitives(lexicon: &mut Lexicon, verbs: &ByLemma) {
    let is_neuter = |form: &&mut Entry| form.tag == Tag::Nn && form.features.gender == Gender::NEUT;
    for lemma in verbs.keys() {
        let forms = lexicon.get_mut(&capitalise(lemma)).into_iter().flatten();
        let neuters: Vec<&mut Entry> = forms.filter(is_neuter).collect();
        if neuters
            .iter()
            .all(|form| form.features.number == Number::SG)
        {
            neuters
                .into_iter()
                .for_each(|form| form.marks |= Marks::FROM_INFINITIVE);
        }
    }
}

fn entry(row: &Row) -> Option<Entry> {
    let features = Features {
        case: row.values(&[
            ("NOM", Case::NOM),
            ("GEN", Case::GEN),
            ("DAT", Case::DAT),
            ("AKK", Case::ACC),
        ]),
        number: row.values(&[("SIN", Number::SG), ("PLU", Number::PL)]),
        gender: row.values(&[
            ("MAS", Gender::MASC),
            ("FEM", Gender::FEM),
            ("NEU", Gender::NEUT),
        ]),
        ..Features::default()
    };
    let is_sound = !features.case.is_empty() && !features.number.is_empty();
    let tag = if row.has("EIG") { Tag::Ne } else { Tag::Nn };
    (is_sound && is_capitalised(&row.form))
        .then(|| Entry::new(&row.form, tag).with(features).opened())
}

fn marginality(lemma: &str, form: &Entry) -> f32 {
    let Features {
        case,
        number,
        gender,
        ..
    } = form.features;
    if number != Number::SG {
        return 0.0;
    }
    let has_added_e = form
        .word
        .strip_prefix(lemma)
        .is_some_and(|end| matches!(end, "e" | "se"));
    let lacks_s = form.word == lemma && !lemma.ends_with(['s', 'ß', 'x', 'z']);
    match case {
        Case::DAT if has_added_e => DATIVE_E,
        Case::GEN if form.tag == Tag::Ne && gender != Gender::FEM && lacks_s => UNMARKED_GENITIVE,
        _ => 0.0,
    }
}
