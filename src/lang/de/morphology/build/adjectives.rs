//! Turns LanguageTool's adjectives and participles into predicative forms and attributive stems.

use super::frequencies::Frequencies;
use super::languagetool::{ByLemma, MorphyRow};
use crate::lang::de::features::{GermanFeatures, degree, marker};
use crate::lang::de::morphology::reading::GermanReading;
use crate::lang::de::stts;
use crate::morphology::WordLists;
use crate::morphology::{Features, Reading, is_capitalised};

/// Most comparatives look like a positive in *-er*, which is the likelier reading.
const COMPARATIVE: f32 = -1.0;
const COMPARED_PARTICIPLE: f32 = -3.0;

/// Needs the verbs in the lexicon, whose participles it adds as adjectives.
pub(super) fn add(lexicon: &mut WordLists, adjectives: &ByLemma) {
    for (lemma, rows) in adjectives {
        let marks = rows
            .iter()
            .map(participle_mark)
            .find(|marks| !marks.is_empty());
        let forms = lexicon.entry(lemma.clone()).or_default();
        // A verb knows best what its participle is, and whether it has a separable prefix.
        let from_verb = forms
            .iter()
            .find(|form| form.tag == stts::ADJD)
            .map(|form| form.features.markers());
        let marks = from_verb.or(marks).unwrap_or_default();
        // *Wiener* is only ever attributive, whatever the rows say.
        let is_sound = |form: &Reading| !is_capitalised(&form.word) || form.tag == stts::ADJA;
        forms.extend(rows.iter().map(|row| entry(row, marks)).filter(is_sound));
    }
}

/// Adds the adjectives in *-isch* that the frequency list has with several endings. Unlisted, they
/// pass for compounds of *Tisch*, *Fisch* or *Nische*.
pub(super) fn add_attested(lexicon: &mut WordLists, frequencies: &Frequencies) {
    for stem in frequencies
        .words()
        .filter_map(|word| word.strip_suffix("er"))
    {
        if !stem.ends_with("isch")
            || !stem.chars().all(char::is_lowercase)
            || lexicon.contains_key(stem)
        {
            continue;
        }
        // *Perlenfischer* and *Scheibenwischer* have no form in *-em*.
        let may_be_noun = ["fisch", "misch", "wisch"]
            .iter()
            .any(|end| stem.ends_with(end));
        let endings = ["e", "en", if may_be_noun { "em" } else { "er" }];
        if endings
            .iter()
            .all(|ending| frequencies.has(&[stem, ending].concat()))
        {
            add_regular(lexicon, stem, Features::empty());
        }
    }
}

/// Adds the forms of a regular adjective, such as a participle.
pub(super) fn add_regular(lexicon: &mut WordLists, participle: &str, marks: Features) {
    let forms = lexicon.entry(participle.to_owned()).or_default();
    if !marks.contains(marker::GERUNDIVE) {
        forms.push(Reading::new(participle, stts::ADJD).opened().marked(marks));
    }
    forms.push(
        Reading::new(format!("{participle}e"), stts::ADJA)
            .opened()
            .marked(marks | marker::STEM),
    );
}

fn participle_mark(row: &MorphyRow) -> Features {
    row.values(&[
        ("PA1", marker::PRESENT_PARTICIPLE),
        ("PA2", marker::PAST_PARTICIPLE),
    ])
}

fn entry(row: &MorphyRow, marks: Features) -> Reading {
    let mut entry = match (row.has("PRD"), row.form.ends_with('e')) {
        (true, _) => Reading::new(&row.form, stts::ADJD),
        (false, true) => Reading::new(&row.form, stts::ADJA).marked(marker::STEM),
        (false, false) => Reading::new(&row.form, stts::ADJA).marked(marker::INVARIANT),
    };
    entry.features |= row.values(&[("KOM", degree::COMPARATIVE), ("SUP", degree::SUPERLATIVE)]);
    let weight = match entry.features.degree() {
        degree if degree.is_empty() => 0.0,
        _ if !participle_mark(row).is_empty() => COMPARED_PARTICIPLE,
        degree::COMPARATIVE if entry.tag == stts::ADJD => COMPARATIVE,
        _ => 0.0,
    };
    entry.opened().marked(marks).weighted(weight)
}
