//! Compiles the dictionary from PoliMorf, as Morfologik stores it.

mod codes;
mod weights;

use std::collections::BTreeMap;

use foldhash::HashMap;

use crate::lang::cfsa;
use crate::morphology::{ParadigmWriter, Reading, WordStore, WriteError, is_capitalised};
use codes::{Coded, read_codes};
use weights::{SourceWord, Weigher};

#[derive(Debug, thiserror::Error)]
pub(crate) enum PolimorfError {
    #[error("polish.dict is not a whole CFSA2 automaton of PoliMorf's rows")]
    Automaton,
    #[error("the pack does not fit PoliMorf: {0}")]
    Pack(String),
    #[error(transparent)]
    Write(#[from] WriteError),
}

/// A form, and the index of its codes. A few thousand codes serve millions of rows.
struct SourceForm {
    word: Box<str>,
    codes: usize,
}

#[derive(Default)]
struct SourceRows {
    by_lemma: HashMap<String, Vec<SourceForm>>,
    codes: Vec<String>,
    code_numbers: HashMap<String, usize>,
}

/// The bytes of the dictionary. They depend on nothing but the automaton and the pack's manifest.
pub(crate) fn compile_polimorf(
    automaton: &[u8],
    words: &WordStore,
) -> Result<Vec<u8>, PolimorfError> {
    let (mut rows, mut is_sound) = (SourceRows::default(), true);
    cfsa::for_each(automaton, &mut |row| is_sound &= rows.add(row).is_some())
        .filter(|()| is_sound)
        .ok_or(PolimorfError::Automaton)?;
    let codes = rows.codes.iter();
    let codes = codes.map(|codes| read_codes(codes, &words.inventory));
    let codes: Vec<_> = codes
        .collect::<Result<_, _>>()
        .map_err(PolimorfError::Pack)?;
    let weigher = Weigher::new(words).map_err(PolimorfError::Pack)?;
    let mut writer = ParadigmWriter::new(words.list("inflectional_prefixes"));
    for (lemma, forms) in BTreeMap::from_iter(rows.by_lemma) {
        let mut lexemes = lexemes(&lemma, &forms, &codes, words).map_err(PolimorfError::Pack)?;
        weigher.weigh(&mut lexemes);
        for lexeme in lexemes {
            writer.add(&lexeme.lemma, &lexeme.forms)?;
        }
    }
    Ok(writer.finish()?)
}

impl SourceRows {
    /// Reads `form;XYending;codes`. The letters X and Y count, from A, the bytes that the lemma lacks
    /// at the front and the end of the form.
    fn add(&mut self, row: &[u8]) -> Option<()> {
        let (form, rest) = row.split_at(memchr::memchr(b';', row)?);
        let (&[_, front, end], rest) = rest.split_first_chunk()?;
        let (ending, codes) = rest.split_at(memchr::memchr(b';', rest)?);
        let [front, end] = [front, end].map(|letter| usize::from(letter.wrapping_sub(b'A')));
        let kept = form.get(front..form.len().saturating_sub(end));
        let lemma = String::from_utf8([kept.unwrap_or_default(), ending].concat()).ok()?;
        let form = SourceForm {
            word: str::from_utf8(form).ok()?.into(),
            codes: self.code_number(str::from_utf8(&codes[1..]).ok()?),
        };
        self.by_lemma.entry(lemma).or_default().push(form);
        Some(())
    }

    fn code_number(&mut self, codes: &str) -> usize {
        if let Some(&number) = self.code_numbers.get(codes) {
            return number;
        }
        self.code_numbers.insert(codes.into(), self.codes.len());
        self.codes.push(codes.into());
        self.codes.len() - 1
    }
}

/// Parts the forms of a lemma into the words that share it.
fn lexemes(
    lemma: &str,
    forms: &[SourceForm],
    codes: &[Vec<Coded>],
    words: &WordStore,
) -> Result<Vec<SourceWord>, String> {
    let mut by_kind: BTreeMap<&str, Vec<Reading>> = BTreeMap::new();
    let mut lexemes = Vec::new();
    for form in forms.iter().filter(|form| !form.word.contains(' ')) {
        for Coded { kind, reading } in &codes[form.codes] {
            let Some(tag) = tag_for(lemma, words.inventory.tags[reading.tag].name, words) else {
                continue;
            };
            let reading = Reading {
                word: [&*form.word, if kind == "pun" { "." } else { "" }]
                    .concat()
                    .into(),
                tag: words.inventory.tags.require(tag)?,
                ..*reading
            };
            if tag == "ABBR" {
                // What it stands for would be no citation form of it.
                lexemes.push(SourceWord::new(&reading.word.clone(), kind, vec![reading]));
            } else {
                by_kind.entry(kind).or_default().push(reading);
            }
        }
    }
    let nominative = words.inventory.features.parse("Case=Nom")?;
    for (kind, forms) in by_kind {
        // A verbal noun is cited as a noun, and not under its verb.
        let own = forms.iter().find(|form| form.has(nominative));
        let own = own.filter(|_| kind.starts_with("ger"));
        let lemma = own.map_or(lemma, |form| &form.word).to_owned();
        lexemes.push(SourceWord::new(&lemma, kind, forms));
    }
    Ok(lexemes)
}

/// PoliMorf knows no names, determiners or auxiliaries. `None` leaves the word out.
fn tag_for<'a>(lemma: &str, tag: &'a str, words: &WordStore) -> Option<&'a str> {
    Some(match tag {
        "NOUN" if is_capitalised(lemma) => "PROPN",
        "NOUN" if words.is_among("no_nouns", lemma) => return None,
        "ADJ" if words.is_among("no_adjectives", lemma) => return None,
        "ADJ" if words.is_among("determiners", lemma) => "DET",
        "ADJ" if words.is_among("question_determiners", lemma) => "WHDET",
        "VFIN" if words.is_among("auxiliaries", lemma) => "AFIN",
        "VINF" if words.is_among("auxiliaries", lemma) => "AINF",
        _ => tag,
    })
}
