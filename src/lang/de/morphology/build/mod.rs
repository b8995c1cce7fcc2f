//! Compiles the dictionary from LanguageTool's word list and German Wiktionary's noun tables.
//! Word frequencies choose where these offer several forms or lemmas.

mod adjectives;
mod frequencies;
mod homographs;
mod languagetool;
mod nouns;
mod prefixes;
mod sources;
mod verbs;
mod wiktionary;

pub(crate) use sources::Sources;

use crate::lang::de::features::{GermanFeatures, mood, number, person, tense};
use crate::lang::de::morphology::reading::GermanReading;
use crate::lang::de::stts;
use crate::morphology::DictionaryWriter;
use crate::morphology::{Reading, WordLists, WordStore};
use frequencies::Frequencies;
use sources::BuildError;
use std::collections::BTreeSet;

/// The bytes of the dictionary. They depend on nothing but the sources.
pub(crate) fn build_dictionary(
    sources: &Sources,
    words: &WordStore,
) -> Result<Vec<u8>, BuildError> {
    let rows = languagetool::read(sources)?;
    let frequencies = Frequencies::read(sources.frequencies).ok_or(BuildError::Frequencies)?;
    let mut lexicon = wiktionary::read(sources.nouns)?;
    homographs::put_commoner_first(&mut lexicon, &frequencies);
    let current: BTreeSet<String> = lexicon
        .keys()
        .filter(|lemma| lemma.contains('ß'))
        .cloned()
        .collect();
    nouns::add(&mut lexicon, &rows.nouns);
    verbs::add(&mut lexicon, &rows.verbs, words, &frequencies);
    adjectives::add(&mut lexicon, &rows.adjectives);
    adjectives::add_attested(&mut lexicon, &frequencies);
    for (word, tag) in rows.uninflected {
        let entry = Reading::new(word.clone(), tag);
        lexicon.entry(word).or_default().push(entry);
    }
    nouns::mark_infinitives(&mut lexicon, &rows.verbs);
    homographs::weigh_against_plurals(&mut lexicon, &frequencies);
    drop_old_spellings(&mut lexicon, &current);
    let generated = lexicon
        .iter()
        .map(|(lemma, forms)| (lemma.clone(), generated_forms(lemma, forms)));
    Ok(DictionaryWriter::write(
        &lexicon,
        generated.collect(),
        &words.inventory.features,
    )?)
}

/// Look-up finds *Kuß* and *läßt* through *Kuss* and *lässt*, and generation must not offer them.
fn drop_old_spellings(lexicon: &mut WordLists, still_current: &BTreeSet<String>) {
    let reformed = |word: &str| word.contains('ß').then(|| word.replace('ß', "ss"));
    let outdated: Vec<String> = lexicon
        .iter()
        .filter(|(lemma, forms)| {
            let current = reformed(lemma).and_then(|lemma| lexicon.get(&lemma));
            !still_current.contains(*lemma)
                && current.is_some_and(|current| same_word(forms, current))
        })
        .map(|(lemma, _)| lemma.clone())
        .collect();
    for lemma in outdated {
        let forms = lexicon.remove(&lemma).unwrap_or_default();
        let current = lexicon.entry(lemma.replace('ß', "ss")).or_default();
        current.extend(forms.into_iter().map(|form| Reading {
            word: form.word.replace('ß', "ss").into(),
            ..form
        }));
    }
    for (_, forms) in lexicon
        .iter_mut()
        .filter(|(lemma, _)| !still_current.contains(*lemma))
    {
        let all = forms.clone();
        forms.retain(|old| {
            let Some(word) = reformed(&old.word) else {
                return true;
            };
            !all.iter().any(|new| new.word == word && new.tag == old.tag)
        });
    }
}

/// Whether a lemma with *ß* is the old spelling of the one with *ss*. The reform left alone an *ß*
/// that a final vowel ending follows (*Maße*, *Füße*).
fn same_word(old: &[Reading], current: &[Reading]) -> bool {
    let shares_a_tag = |a: &Reading| a.tag != stts::NE && current.iter().any(|b| a.tag == b.tag);
    let keeps_it = |form: &Reading| form.word.ends_with("ße");
    old.iter().any(shares_a_tag) && !old.iter().any(keeps_it)
}

/// Generation needs no weights, and only the first variant of a form. Plurals and adjective stems
/// keep all variants, since the entry itself may choose among them.
fn generated_forms(lemma: &str, forms: &[Reading]) -> Vec<Reading> {
    let mut kept: Vec<Reading> = Vec::new();
    for mut form in forms.iter().flat_map(|form| generated_moods(lemma, form)) {
        // The sources have *hineingepaßt* alone, so it was not dropped as an old spelling.
        if form.is_verb() && has_old_sharp_s(lemma, &form.word) {
            form.word = form.word.replace('ß', "ss").into();
        }
        let keeps_variants =
            form.is_adjective() || (form.is_noun() && form.features.number() == number::PL);
        let is_variant = kept.iter().any(|earlier| {
            (earlier.tag, earlier.features, earlier.paradigm)
                == (form.tag, form.features, form.paradigm)
        });
        if keeps_variants || !is_variant {
            kept.push(form);
        }
    }
    kept
}

/// Whether a form has *ß* where its infinitive has *ss* after the same letters.
fn has_old_sharp_s(infinitive: &str, form: &str) -> bool {
    let Some(root) = infinitive.strip_suffix("ssen") else {
        return false;
    };
    let start = root
        .char_indices()
        .nth_back(1)
        .map_or(0, |(start, _)| start);
    form.contains(&format!("{}ß", &root[start..]))
}

/// A form once for each mood in which it is needed. Imperatives and subjunctives are made by
/// rule, but for the first person singular of the past subjunctive.
fn generated_moods(lemma: &str, form: &Reading) -> Vec<Reading> {
    if matches!(form.tag, stts::VVIMP | stts::VAIMP | stts::ADV | stts::ITJ) {
        return Vec::new();
    }
    let mut moods = Vec::new();
    if form.features.mood() != mood::SUBJUNCTIVE {
        moods.push(form.features.difference(mood::SUBJUNCTIVE));
    }
    // The sources take *sandte* and *dachte* for subjunctives too.
    let keeps_stem = form.word.starts_with(lemma.trim_end_matches(['e', 'n']));
    if form
        .features
        .contains(mood::SUBJUNCTIVE | tense::PAST | person::FIRST | number::SG)
        && (keeps_stem || !form.has(mood::INDICATIVE))
    {
        moods.push(form.features.difference(mood::INDICATIVE));
    }
    moods
        .into_iter()
        .map(|features| Reading {
            features,
            weight: 0.0,
            ..form.clone()
        })
        .collect()
}
