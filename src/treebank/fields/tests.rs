use proptest::prelude::*;
use proptest::sample::{Index, select};

use super::*;
use crate::treebank::stts::Stts;
use crate::treebank::tests::{SAMPLE, export, seeded, sketch, tree, trees};
use crate::treebank::tree::{TreeNode, TreeWord};

/// Reads words spelt `form/XPOS/head/relation`.
fn from_ud(words: &str) -> String {
    let row = |(word, id): (&str, usize)| {
        let [form, xpos, head, relation] = word.split('/').collect::<Vec<_>>().try_into().unwrap();
        format!("{id}\t{form}\t_\t_\t{xpos}\t_\t{head}\t{relation}\t_\t_\n")
    };
    let rows: String = words.split_whitespace().zip(1..).map(row).collect();
    converted(&rows)
}

fn converted(file: &str) -> String {
    sketch(&to_fields(tree(file)).unwrap())
}

#[test]
fn a_noun_phrase_is_flat_up_to_the_noun() {
    assert_eq!(
        from_ud(
            "mit/APPR/5/case den/ART/5/det zwei/CARD/5/nummod alten/ADJA/5/amod \
            Hunden/NN/0/root des/ART/7/det Bauern/NN/5/nmod"
        ),
        "[PX mit [NX:HD [NX:HD den [ADJX zwei] [ADJX alten] Hunden:HD] [NX des Bauern:HD]]]"
    );
}

#[test]
fn coordination_stands_above_or_below_the_preposition() {
    assert_eq!(
        from_ud("mit/APPR/2/case Salz/NN/0/root und/KON/4/cc Öl/NN/2/conj"),
        "[PX mit [NX:HD [NX:KONJ Salz] und [NX:KONJ Öl]]]"
    );
    assert_eq!(
        from_ud("mit/APPR/2/case Salz/NN/0/root und/KON/5/cc ohne/APPR/5/case Öl/NN/2/conj"),
        "[PX [PX:KONJ mit [NX:HD Salz]] und [PX:KONJ ohne [NX:HD Öl]]]"
    );
}

#[test]
fn a_title_stands_in_apposition_to_a_headless_name() {
    assert_eq!(
        from_ud("Frau/NN/0/root Anna/NE/1/flat Lindner/NE/1/flat"),
        "[NX [NX:APP Frau] [NX:APP Anna Lindner]]"
    );
}

#[test]
fn copula_and_auxiliary_form_the_brackets() {
    assert_eq!(
        from_ud(
            "Er/PPER/4/nsubj ist/VAFIN/4/aux sehr/ADV/4/advmod müde/ADJD/0/root \
            gewesen/VAPP/4/cop ./$./4/punct"
        ),
        "[SIMPX [VF [NX:ON Er]] [LK [VXFIN:HD ist]] [MF [ADJX:PRED [ADVX sehr] müde:HD]] \
            [VC [VXINF:OV gewesen]]] ."
    );
}

#[test]
fn a_clause_after_a_copula_is_its_predicate() {
    assert_eq!(
        from_ud("Ziel/NN/5/nsubj ist/VAFIN/5/cop ,/$,/5/punct zu/PTKZU/5/mark siegen/VVINF/0/root"),
        "[SIMPX [VF [NX:ON Ziel]] [LK [VXFIN:HD ist]] \
            [NF [SIMPX:PRED [VC [VXINF:HD zu:HD siegen]]]]] ,"
    );
}

#[test]
fn an_ordinal_modifies_its_month() {
    assert_eq!(
        from_ud("am/APPRART/2/case 21./CARD/0/root April/NN/2/nmod"),
        "[PX am [NX:HD [ADJX 21.] April:HD]]"
    );
}

#[test]
fn an_extraposed_relative_clause_moves_to_the_final_field() {
    assert_eq!(
        from_ud(
            "Er/PPER/4/nsubj hat/VAFIN/4/aux Brot/NN/4/obj gekauft/VVPP/0/root \
            das/PRELS/6/nsubj schmeckt/VVFIN/3/acl"
        ),
        "[SIMPX [VF [NX:ON Er]] [LK [VXFIN:HD hat]] [MF [NX:OA Brot]] [VC [VXINF:OV gekauft]] \
            [NF [R-SIMPX:OA-MOD [C [NX:ON das]] [VC [VXFIN:HD schmeckt]]]]]"
    );
}

#[test]
fn zu_heads_its_infinitive() {
    assert_eq!(
        from_ud(
            "Er/PPER/2/nsubj steht/VVFIN/0/root auf/PTKVZ/2/compound:prt um/KOUI/7/mark \
            Tee/NN/7/obj zu/PTKZU/7/mark kochen/VVINF/2/advcl"
        ),
        "[SIMPX [VF [NX:ON Er]] [LK [VXFIN:HD steht]] [VC auf:VPT] \
            [NF [SIMPX:MOD [C um] [MF [NX:OA Tee]] [VC [VXINF:HD zu:HD kochen]]]]]"
    );
}

#[test]
fn conjuncts_that_share_a_subject_are_fields() {
    assert_eq!(
        from_ud(
            "Er/PPER/2/nsubj kocht/VVFIN/0/root Tee/NN/2/obj und/KON/5/cc \
            isst/VVFIN/2/conj Brot/NN/5/obj"
        ),
        "[SIMPX [VF [NX:ON Er]] [FKOORD [FKONJ:KONJ [LK [VXFIN:HD kocht]] [MF [NX:OA Tee]]] und \
            [FKONJ:KONJ [LK [VXFIN:HD isst]] [MF [NX:OA Brot]]]]]"
    );
}

#[test]
fn bare_verbs_are_conjoined_inside_the_verb_complex() {
    assert_eq!(
        converted(
            "(S (KOUS-CP weil) (PPER-SB es) (CVP-OC (VVPP-CJ gehegt) (KON-CD und) \
            (VVPP-CJ gepflegt)) (VAFIN-HD wird))"
        ),
        "[SIMPX [C weil] [MF [NX:ON es]] \
            [VC [VXINF:OV [VXINF:KONJ gehegt] und [VXINF:KONJ gepflegt]] [VXFIN:HD wird]]]"
    );
}

#[test]
fn a_crossing_tiger_tree_becomes_continuous() {
    let tree = to_fields(tree(
        "#BOS 1\nAuf APPR -- AC 500\nden ART Acc.Sg.Masc NK 500\n\
        Bus NN Acc.Sg.Masc NK 500\nmuss VMFIN 3.Sg.Pres.Ind HD 502\ner PPER 3.Nom.Sg.Masc SB 502\n\
        warten VVINF -- HD 501\n#500 PP -- OP 501\n#501 VP -- OC 502\n#502 S -- -- 0\n#EOS 1",
    ))
    .unwrap();
    assert_eq!(
        sketch(&tree),
        "[SIMPX [VF [PX:OPP Auf [NX:HD den Bus:HD]]] [LK [VXFIN:HD muss]] [MF [NX:ON er]] \
            [VC [VXINF:OV warten]]]"
    );
    let codes = tree
        .nodes
        .iter()
        .filter_map(|node| node.word.as_ref()?.morph.as_deref());
    assert_eq!(codes.collect::<Vec<_>>(), ["asm", "asm", "3sis", "nsm3"]);
}

#[test]
fn stts_tags_are_derived_from_upos_and_features() {
    let rows = "1\tIch\tich\tPRON\tPRP\tCase=Nom|Number=Sing|Person=1\t2\tnsubj\t_\t_\n\
        2\tbitte\tbitten\tVERB\tVBC\tMood=Ind\t0\troot\t_\t_\n\
        3\tdarum\tdarum\tADV\tRB\t_\t2\tadvmod\t_\t_\n\
        4\talle\talle\tDET\tNN\tPronType=Tot\t5\tobj\t_\t_\n\
        5\teinzuladen\teinladen\tVERB\tVB\t_\t2\txcomp\t_\t_\n";
    let tree = to_fields(tree(rows)).unwrap();
    let tags: Vec<_> = tree.nodes[..5].iter().map(|node| &node.label).collect();
    assert_eq!(tags, ["PPER", "VVFIN", "PROP", "PIS", "VVIZU"]);
}

#[test]
fn names_of_old_and_new_releases_are_normalised_alike() {
    let old = "(PX (APPR:- an) (EN-ADD:HD (NX:- (ART:- der) (NE:HD Elbe))))";
    let new = "(PX (APPR:- an) (NX=LOC:HD (ART:-NE der) (NE:HD Elbe)))";
    for file in [old, new] {
        assert_eq!(converted(file), "[PX an [NX:HD der Elbe:HD]]");
        assert_eq!(to_fields_as_annotated(tree(file)), Ok(tree(file)));
    }
}

#[test]
fn heads_are_supplied_where_a_file_has_no_edges() {
    assert_eq!(
        converted(
            "(R (C (PX (APPR mit) (NX (PRELS dem)))) (MF (NX (NX (NE Jan)) (KON und) \
            (NX (NE Ute)))) (VC (VXINF (VVPP gespielt)) (VXFIN (VAFIN haben))) (PUNKT .))"
        ),
        "[R-SIMPX [C [PX mit [NX:HD dem]]] [MF [NX [NX:KONJ Jan] und [NX:KONJ Ute]]] \
            [VC [VXINF:OV gespielt] [VXFIN:HD haben]]] ."
    );
}

#[test]
fn the_sample_passes_through() {
    for tree in trees(SAMPLE) {
        assert_eq!(to_fields_as_annotated(tree.clone()), Ok(tree));
    }
}

#[test]
fn the_deepest_and_widest_trees_end_in_a_fault() {
    let row = |id, head| format!("{id}\ta\t_\tVERB\tVVFIN\t_\t{head}\tccomp\t_\t_\n");
    let deep: String = (1..=200).map(|id| row(id, id - 1)).collect();
    assert_eq!(to_fields(tree(&deep)), Err(Fault::TooDeep));
    let wide = format!("(NP {})", "(NN-NK a)".repeat(2_000));
    assert_eq!(to_fields(tree(&wide)), Err(Fault::TooDeep));
}

const FORMS: &[&str] = &[
    "x", "x", "x", "als", "zu", "es", "am", "besten", "dann", "aber",
];
const RELATIONS: &str = "nsubj obj obl advmod ccomp xcomp expl aux cop compound:prt mark case det \
    acl:relcl appos flat compound conj conj cc parataxis amod";
const FUNCTIONS: &str = "HD HD NK NK SB OA OC MO PD CJ CD CP CM PM SVP RC APP PNC PH RE PAR EP";

/// Words with any tag, edge and head, however senseless.
fn random_words(edges: &'static str) -> impl Strategy<Value = Vec<(TreeNode, Index)>> {
    let common = select(vec![Stts::Nn, Stts::Vvfin, Stts::Vvinf]);
    let tag = prop_oneof![select(Stts::ALL), common];
    let edge = select(edges.split_whitespace().collect::<Vec<_>>());
    let word = (select(FORMS), tag, edge).prop_map(|(form, tag, edge)| {
        TreeNode::terminal(tag.name(), edge, TreeWord::new(form, None, None))
    });
    prop::collection::vec((word, any::<Index>()), 1..12)
}

/// A field tree has every word in its place, attached unless it is punctuation.
fn assert_sound(nodes: Vec<TreeNode>) {
    let source = assemble("1".to_owned(), nodes).unwrap();
    let fields = match to_fields(source.clone()) {
        Ok(fields) => fields,
        Err(fault) => {
            return assert!(matches!(
                fault,
                Fault::ScatteredVerbs | Fault::CrossingBranches
            ));
        }
    };
    assert_eq!(fields.word_count(), source.word_count());
    for (node, original) in fields.nodes[..fields.word_count()]
        .iter()
        .zip(&source.nodes)
    {
        assert_eq!(node.word, original.word);
        assert_eq!(
            node.parent.is_none(),
            node.is_punctuation(),
            "{}",
            sketch(&fields)
        );
    }
    assert_eq!(tree(&export(std::slice::from_ref(&fields))), fields);
}

proptest! {
    #![proptest_config(seeded(1_000))]

    #[test]
    fn any_dependency_tree_converts_soundly(
        words in random_words(RELATIONS),
        order in Just((0..12).collect::<Vec<usize>>()).prop_shuffle(),
    ) {
        let (mut nodes, heads): (Vec<TreeNode>, Vec<Index>) = words.into_iter().unzip();
        let order: Vec<usize> = order.into_iter().filter(|&id| id < nodes.len()).collect();
        for (rank, &id) in order.iter().enumerate() {
            nodes[id].label.insert_str(0, "_/");
            nodes[id].parent = (rank > 0).then(|| *heads[id].get(&order[..rank]));
        }
        assert_sound(nodes);
    }

    #[test]
    fn any_tiger_tree_converts_soundly(
        words in random_words(FUNCTIONS),
        inner in random_words(FUNCTIONS),
        categories in prop::collection::vec(select(vec!["S", "VP", "NP", "PP", "AP", "PN", "CS"]), 12),
    ) {
        let first_inner = words.len();
        let inner = inner.into_iter().zip(categories);
        let inner = inner.map(|((node, parent), label)| (TreeNode::inner(label, &node.edge), parent));
        let (mut nodes, parents): (Vec<TreeNode>, Vec<Index>) = words.into_iter().chain(inner).unzip();
        let end = nodes.len();
        for id in 0..end - 1 {
            let first = first_inner.max(id + 1);
            nodes[id].parent = Some(first + parents[id].index(end - first));
        }
        assert_sound(nodes);
    }
}
