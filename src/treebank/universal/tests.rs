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
    converted_for("tests/fixtures/packs/nl", text)
}

fn converted_for(pack: &str, text: String) -> String {
    let treebank = Treebank::new(text.into_bytes()).unwrap();
    let tree = treebank.sentences().next().unwrap().tree.unwrap();
    let language = Language::open(pack.as_ref()).unwrap();
    brackets(&to_phrases(tree, &language.pack.inventory).unwrap())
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

#[test]
fn a_copula_takes_the_adverbials_of_a_noun() {
    assert_eq!(
        converted("is/AUX/3/cop nu/ADV/3/advmod baas/NOUN/0/root hier/ADV/3/advmod"),
        "(VROOT:--(VP:--(AUX:HD is)(ADVP:medial(ADV:HD nu))(NP:pred(NOUN:HD baas))(ADVP:advmod(ADV:HD hier))))"
    );
}

#[test]
fn sentences_are_joined_to_sentences() {
    assert_eq!(
        converted(
            "ik/PRON/2/nsubj ga/VERB/0/root en/CCONJ/5/cc zij/PRON/5/nsubj blijft/VERB/2/conj"
        ),
        "(VROOT:--(S:--(NP:nsubj(PRON:HD ik))(VP:HD(VERB:HD ga))(CCONJ:cc en)(S:KONJ(NP:nsubj(PRON:HD zij))(VP:HD(VERB:HD blijft)))))"
    );
}

#[test]
fn english_words_are_cut_as_the_tokeniser_cuts_them() {
    let rows = "1-2 Ann's _ _ _ _ _ _ _ _,1 Ann _ PROPN NNP _ 3 nmod:poss _ _,2 's _ PART POS _ 1 case _ _,\
        3 dogs _ NOUN NNS _ 6 nsubj _ _,4-5 don't _ _ _ _ _ _ _ _,4 do _ AUX VBP _ 6 aux _ _,\
        5 n't _ PART RB _ 6 advmod _ _,6 like _ VERB VB _ 0 root _ _,7 to _ PART TO _ 8 mark _ _,\
        8 swim _ VERB VB _ 6 xcomp _ _,";
    assert_eq!(
        converted_for("en", rows.replace(' ', "\t").replace(',', "\n")),
        "(VROOT:--(S:--(NP:nsubj(NP:poss(NNP:HD Ann)(POS:case 's))(NNS:HD dogs))(VP:HD(VBP-AUX:HD don't)(VP:verb(VB:HD like)(VP:xcomp(TO:mark to)(VP:HD(VB:HD swim)))))))"
    );
}
