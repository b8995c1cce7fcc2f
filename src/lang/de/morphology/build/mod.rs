//! Compiles the dictionary from LanguageTool's word list and German Wiktionary's noun tables.

mod adjectives;
mod languagetool;
mod nouns;
mod sources;
mod verbs;
mod wiktionary;

pub(crate) use sources::Sources;

use crate::lang::de::features::{GermanFeatures, mood, number};
use crate::lang::de::morphology::reading::GermanReading;
use crate::lang::de::stts;
use crate::morphology::DictionaryWriter;
use crate::morphology::{Reading, WordLists, WordStore};
use sources::BuildError;
use std::collections::BTreeSet;

/// The bytes of the dictionary. They depend on nothing but the sources.
pub(crate) fn build_dictionary(
    sources: &Sources,
    words: &WordStore,
) -> Result<Vec<u8>, BuildError> {
    let rows = languagetool::read(sources)?;
    let mut lexicon = wiktionary::read(sources.nouns)?;
    let current: BTreeSet<String> = lexicon
        .keys()
        .filter(|lemma| lemma.contains('ß'))
        .cloned()
        .collect();
    nouns::add(&mut lexicon, &rows.nouns);
    verbs::add(&mut lexicon, &rows.verbs, words.list("usually_strong"));
    adjectives::add(&mut lexicon, &rows.adjectives);
    for (word, tag) in rows.uninflected {
        let entry = Reading::new(word.clone(), tag);
        lexicon.entry(word).or_default().push(entry);
    }
    nouns::mark_infinitives(&mut lexicon, &rows.verbs);
    drop_old_spellings(&mut lexicon, &current);
    let generated = lexicon
        .iter()
        .map(|(lemma, forms)| (lemma.clone(), generated_forms(forms)));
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
            word: form.word.replace('ß', "ss"),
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

/// Generation needs no weights, imperatives or subjunctives, and only the first variant of a form.
/// Plurals and adjective stems keep all variants, since the entry itself may choose among them.
fn generated_forms(forms: &[Reading]) -> Vec<Reading> {
    let mut kept: Vec<Reading> = Vec::new();
    for form in forms {
        let is_unused = matches!(form.tag, stts::VVIMP | stts::VAIMP | stts::ADV | stts::ITJ)
            || form.features.mood() == mood::SUBJUNCTIVE;
        let mut form = Reading {
            weight: 0.0,
            ..form.clone()
        };
        form.features.remove(mood::SUBJUNCTIVE);
        let cell = |entry: &Reading| (entry.tag, entry.features, entry.paradigm);
        let keeps_variants =
            form.is_adjective() || (form.is_noun() && form.features.number() == number::PL);
        if !is_unused && (keeps_variants || kept.iter().all(|earlier| cell(earlier) != cell(&form)))
        {
            kept.push(form);
        }
    }
    kept
}
