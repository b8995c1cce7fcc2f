use super::*;
use crate::lang::Language;
use crate::treebank::{Treebank, brackets};

/// Converts words given as `form/UPOS/head/relation`, for the pack of the tests.
fn converted(words: &str) -> String {
    let mut text = String::new();
    for (number, word) in (1..).zip(words.split(' ')) {
        let [form, upos, head, relation] = word.split('/').collect::<Vec<_>>()[..] else {
            panic!("{word}")
        };
        text += &format!("{number}\t{form}\t_\t{upos}\t_\t_\t{head}\t{relation}\t_\t_\n");
    }
    let treebank = Treebank::new(text.into_bytes()).unwrap();
    let tree = treebank.sentences().next().unwrap().tree.unwrap();
    let dutch = Language::open("tests/fixtures/packs/nl".as_ref()).unwrap();
    brackets(&to_phrases(tree, &dutch.pack.inventory).unwrap())
        .unwrap()
        .trim()
        .into()
}

#[test]
fn an_adposition_heads_its_phrase() {
    assert_eq!(
        converted("in/ADP/3/case de/DET/3/det tuin/NOUN/0/root"),
        "(VROOT:--(PP:--(ADP:HD in)(NP:obj(DET:det de)(NOUN:HD tuin))))"
    );
}

#[test]
fn a_copula_heads_its_clause() {
    assert_eq!(
        converted("dat/SCONJ/4/mark hij/PRON/4/nsubj erg/ADV/4/advmod oud/ADJ/0/root is/AUX/4/cop"),
        "(VROOT:--(SUB:--(SCONJ:mark dat)(S:HD(NP:nsubj(PRON:HD hij))(VP:HD(AP:pred(ADVP:advmod(ADV:HD erg))(ADJ:HD oud))(AUX:HD is)))))"
    );
}

#[test]
fn a_conjunction_stands_between_its_conjuncts() {
    assert_eq!(
        converted("kat/NOUN/0/root en/CCONJ/3/cc hond/NOUN/1/conj"),
        "(VROOT:--(NP:--(NOUN:HD kat)(CCONJ:cc en)(NP:KONJ(NOUN:HD hond))))"
    );
}

#[test]
fn a_crossing_arc_is_lifted() {
    assert_eq!(
        converted("kaarten/NOUN/2/obj kopen/VERB/0/root van/ADP/4/case steden/NOUN/1/nmod"),
        "(VROOT:--(VP:--(NP:obj(NOUN:HD kaarten))(VERB:HD kopen)(PP:nmod(ADP:HD van)(NP:obj(NOUN:HD steden)))))"
    );
}
