use std::borrow::Cow;

use super::*;
use crate::lang::cfsa::automaton;
use crate::morphology::{Dictionary, WordStore};

const DICTIONARY: &[u8] = include_bytes!("../../../../../rules/de/dictionary.bin");

const NOUNS: &str = "\
lemma,pos,genus,nominativ singular,nominativ plural,dativ singular*
Fuß,Substantiv,m,Fuß,Füße,Fuße
";
const ADDED: &str = "\
# A comment
aufnimmt\taufnehmen\tVER:3:SIN:PRÄ:NON:NEB
aufgenommen\taufnehmen\tVER:PA2:NON
Aufnimmt\taufnehmen\tVER:3:SIN:PRÄ:NON:NEB
hohe\thoch\tADJ:NOM:SIN:FEM:GRU:SOL
nie\tnie\tADV:TMP
";

fn build(automaton: &[u8]) -> Result<Vec<u8>, String> {
    let sources = Sources {
        automaton,
        added: ADDED,
        removed: "nie\tnie\tADV:TMP",
        nouns: NOUNS,
        frequencies:
            b"\x92\x82\xa6format\xa2cB\xa7version\x01\x93\xa9baskische\xaabaskischen\xaabaskischer",
    };
    build_dictionary(&sources, &GERMAN.words).map_err(|error| error.to_string())
}

#[test]
fn what_is_built_reads_back() {
    let bytes = build(&automaton("Tages_C_SUB:GEN:SIN:MAS")).unwrap();
    let dictionary = Dictionary::open(bytes.into(), inventory()).unwrap();
    let store = WordStore {
        dictionary: dictionary.into(),
        tables: Default::default(),
        ..GERMAN.words.clone()
    };
    let first = |form| GermanWords(&store).listed(form).first().map(describe);
    assert_eq!(first("Tages").unwrap(), "NN Tag");
    assert_eq!(first("Füße").unwrap(), "NN Fuß");
    assert_eq!(first("baskischem").unwrap(), "ADJA baskisch");
    assert_eq!(first("hohem").unwrap(), "ADJA hoch");
    assert_eq!(
        first("aufzunehmen").unwrap(),
        "VVIZU aufnehmen Prefixed=yes"
    );
    assert_eq!((first("Aufnimmt"), first("nie")), (None, None));
    let forms: Vec<String> = store
        .forms("Fuß")
        .into_iter()
        .map(|form| form.word.into())
        .collect();
    assert_eq!(forms, ["Fuß", "Füße", "Fuße"]);
}

#[test]
fn the_same_sources_give_the_same_bytes() {
    let automaton = automaton("Tages_C_SUB:GEN:SIN:MAS");
    assert_eq!(build(&automaton).unwrap(), build(&automaton).unwrap());
}

#[test]
fn a_cut_off_automaton_is_refused() {
    let whole = automaton("Tages_C_SUB:GEN:SIN:MAS");
    assert_eq!(
        build(&whole[..20]).unwrap_err(),
        "german.dict is not a whole CFSA2 automaton"
    );
}

#[test]
fn a_cut_off_dictionary_or_another_version_is_refused() {
    let refusal = |bytes| Dictionary::open(bytes, inventory()).err().unwrap();
    assert!(refusal(Cow::Borrowed(&DICTIONARY[..DICTIONARY.len() - 1])).contains("cut short"));
    let mut later = DICTIONARY.to_vec();
    later[b"nennform".len()] = 9;
    assert!(refusal(later.into()).contains("version 9"));
}

#[test]
fn the_embedded_dictionary_stays_small() {
    assert!(DICTIONARY.len() <= 4_800_000);
}
