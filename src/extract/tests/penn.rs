//! Sentences in Penn brackets.

pub(super) const VERBS: &str = "( (S (NP-SBJ (NNP Kim)) (VP (VBZ develops) (CC and) (VBZ markets) \
    (NP (NN software))) (. .)) )";
pub(super) const OBJECT_RELATIVE: &str = "( (NP (NP (DT the) (NN book)) (SBAR (WHNP-1 (WDT that)) \
    (S (NP-SBJ (NNP Kim)) (VP (VBD read) (NP (-NONE- *T*-1)))))) )";
pub(super) const RAISING: &str = "( (S (NP-SBJ-1 (DT The) (NN market)) (VP (MD could) \
    (VP (VB continue) (S (NP-SBJ (-NONE- *-1)) (VP (TO to) (VP (VB soften)))))) (. .)) )";
pub(super) const PASSIVE: &str = "( (S (NP-SBJ-1 (DT The) (NN book)) (VP (VBD was) (VP (VBN read) \
    (NP (-NONE- *-1)))) (. .)) )";
pub(super) const POSSESSOR: &str = "( (S (NP-SBJ (NP (NNP Kim) (POS 's)) (NN dog)) \
    (ADVP (RB often)) (VP (VBZ sleeps)) (. .)) )";
pub(super) const NOUNS: &str = "( (S (NP-SBJ (NNS cats) (CC and) (NNS dogs)) (VP (VBP sleep))) )";

pub(super) const PLANS: &str = "( (S (NP-SBJ-1 (PRP It)) (VP (VBZ plans) (S (NP-SBJ (-NONE- *-1)) \
    (VP (TO to) (VP (VB seek) (NP (NN approval))))))) )";
pub(super) const QUESTION: &str = "( (SBARQ (WHNP-1 (WP What)) (SQ (VBD did) (NP-SBJ (PRP she)) \
    (VP (VB put) (NP (-NONE- *T*-1)) (PP-PUT (IN on) (NP (PRP it))))) (. ?)) )";
pub(super) const RIGHT_NODE: &str = "( (S (NP-SBJ (PRP We)) (VP (VP (VBP wash) \
    (NP (-NONE- *RNR*-1))) (CC and) (VP (MD will) (VP (VB dry) (NP (-NONE- *RNR*-1)))) \
    (NP-1 (NNS cups)))) )";
