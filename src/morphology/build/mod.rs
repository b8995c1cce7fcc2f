//! Compiles the dictionary from LanguageTool's word list and German Wiktionary's noun tables.

mod adjectives;
mod cfsa;
mod languagetool;
mod nouns;
mod verbs;
mod wiktionary;
mod write;

use std::collections::{BTreeMap, BTreeSet};

use super::Tag;
use super::entry::Entry;

/// The contents of the source files.
pub(crate) struct Sources<'a> {
    /// LanguageTool's `german.dict`.
    pub automaton: &'a [u8],
    /// LanguageTool's `added.txt`.
    pub added: &'a str,
    /// LanguageTool's `removed.txt`.
    pub removed: &'a str,
    /// Wiktionary's `nouns.csv`.
    pub nouns: &'a str,
}

#[derive(Debug, thiserror::Error)]
pub(crate) enum BuildError {
    #[error("german.dict is not a whole CFSA2 automaton")]
    Automaton,
    #[error("nouns.csv: {0}")]
    Csv(#[from] csv::Error),
    #[error("nouns.csv has no column `{0}`")]
    Column(&'static str),
    #[error("the entries of `{0}` do not fit the dictionary format")]
    TooLarge(String),
    #[error(transparent)]
    Fst(#[from] fst::Error),
}

/// The forms of each lemma, the preferred ones first.
type Lexicon = BTreeMap<String, Vec<Entry>>;

/// The bytes of the dictionary. They depend on nothing but the sources.
pub(crate) fn build_dictionary(sources: &Sources) -> Result<Vec<u8>, BuildError> {
    let rows = languagetool::read(sources)?;
    let mut lexicon = wiktionary::read(sources.nouns)?;
    let current: BTreeSet<String> = lexicon
        .keys()
        .filter(|lemma| lemma.contains('ß'))
        .cloned()
        .collect();
    nouns::add(&mut lexicon, &rows.nouns);
    verbs::add(&mut lexicon, &rows.verbs);
    adjectives::add(&mut lexicon, &rows.adjectives);
    for (word, tag) in rows.uninflected {
        let entry = Entry::new(word.clone(), tag);
        lexicon.entry(word).or_default().push(entry);
    }
    nouns::mark_infinitives(&mut lexicon, &rows.verbs);
    drop_old_spellings(&mut lexicon, &current);
    write::write(&lexicon)
}

/// Look-up finds *Kuß* and *läßt* through *Kuss* and *lässt*, and generation must not offer them.
fn drop_old_spellings(lexicon: &mut Lexicon, still_current: &BTreeSet<String>) {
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
        current.extend(forms.into_iter().map(|form| Entry {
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
fn same_word(old: &[Entry], current: &[Entry]) -> bool {
    let shares_a_tag = |a: &Entry| a.tag != Tag::Ne && current.iter().any(|b| a.tag == b.tag);
    let keeps_it = |form: &Entry| form.word.ends_with("ße");
    old.iter().any(shares_a_tag) && !old.iter().any(keeps_it)
}
