//! Helpers for this module's tests, and the properties that hold for all formats.

use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::{Config, RngSeed};

use super::assemble::assemble;
use super::read::Sentence;
use super::tree::SecondaryEdge;
use super::*;

pub(super) const SAMPLE: &str = include_str!("../../lexicon-samples/treebank.export");

pub(super) fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(500),
        failure_persistence: None,
        ..Config::default()
    }
}

pub(super) fn sentences(file: impl Into<Vec<u8>>) -> Vec<Sentence> {
    Treebank::new(file.into()).unwrap().sentences().collect()
}

pub(super) fn trees(file: impl Into<Vec<u8>>) -> Vec<Tree> {
    sentences(file)
        .into_iter()
        .map(|sentence| sentence.tree.unwrap())
        .collect()
}

pub(super) fn tree(file: &str) -> Tree {
    let [tree] = trees(file).try_into().unwrap();
    tree
}

/// A short spelling without tags and non-head edges: `[NX:ON der Hund:HD]`.
pub(super) fn sketch(tree: &Tree) -> String {
    fn draw(tree: &Tree, children: &[Vec<TreeNodeId>], id: TreeNodeId) -> String {
        let node = &tree.nodes[id];
        let edge = match node.edge.as_str() {
            "-" | "--" => String::new(),
            edge => format!(":{edge}"),
        };
        let below: Vec<_> = children[id]
            .iter()
            .map(|&id| draw(tree, children, id))
            .collect();
        match (&node.word, &children[id][..]) {
            (Some(word), _) => format!("{}{edge}", word.form),
            // The head edge of an only child goes without saying.
            (None, &[only]) if only < tree.word_count() => {
                format!(
                    "[{}{edge} {}]",
                    node.label,
                    below[0].trim_end_matches(":HD")
                )
            }
            (None, _) => format!("[{}{edge} {}]", node.label, below.join(" ")),
        }
    }
    let children = tree.children();
    let roots: Vec<_> = tree
        .roots()
        .into_iter()
        .map(|id| draw(tree, &children, id))
        .collect();
    roots.join(" ")
}

pub(super) fn export(trees: &[Tree]) -> String {
    let mut writer = ExportWriter::default();
    trees.iter().map(|tree| writer.sentence(tree)).collect()
}

/// Trees with crossing and secondary edges, and with words that the formats must escape.
pub(super) fn arbitrary_tree() -> impl Strategy<Value = Tree> {
    let forms = [
        "Tür", "#500", "#EOS", "%%", "\\%%", "\\", "(", ":-)", ":", "a b", "<&\">", "--",
    ];
    let word = (
        select(forms.to_vec()),
        select(vec!["NN", "$(", "$."]),
        any::<bool>(),
    );
    let words = prop::collection::vec(word, 1..8);
    let inner = prop::collection::vec(select(vec!["NX=PER", "R-SIMPX", "MF"]), 0..6);
    let edge = (
        any::<Index>(),
        select(vec!["HD", "-", "V-MOD", "-NE"]),
        any::<Option<Index>>(),
    );
    (words, inner, prop::collection::vec(edge, 14)).prop_map(|(words, inner, edges)| {
        let terminal = |&(form, tag, is_annotated): &(&str, &str, bool)| {
            let word = TreeWord::new(
                form,
                is_annotated.then_some(form),
                is_annotated.then_some("ns*"),
            );
            TreeNode::terminal(tag, "", word)
        };
        let mut nodes: Vec<TreeNode> = words.iter().map(terminal).collect();
        nodes.extend(inner.iter().map(|label| TreeNode::inner(label, "")));
        let end = nodes.len();
        for (id, (node, (parent, edge, secondary))) in nodes.iter_mut().zip(edges).enumerate() {
            let first = words.len().max(id + 1);
            let pick =
                |index: Index| Some(first + index.index(end + 1 - first)).filter(|&id| id < end);
            let [parent, secondary] = [Some(parent), secondary].map(|index| index.and_then(pick));
            node.parent = parent;
            node.edge = edge.to_owned();
            let label = "refint".to_owned();
            node.secondary
                .extend(secondary.map(|parent| SecondaryEdge { label, parent }));
        }
        assemble("1".to_owned(), nodes).unwrap()
    })
}

fn bare(mut tree: Tree) -> Tree {
    for node in &mut tree.nodes {
        node.secondary.clear();
        if let Some(word) = &mut node.word {
            *word = TreeWord::new(&word.form, None, None);
        }
    }
    tree
}

#[test]
fn children_roots_and_yields_follow_the_words() {
    let tree = tree(
        "#BOS 1\na X -- - 500\nb X -- - 501\n, $, -- -- 0\nc X -- - 500\n\
        #501 B -- - 502\n#500 A -- - 502\n#502 S -- -- 0\n#EOS 1",
    );
    let labels = |ids: &[TreeNodeId]| {
        ids.iter()
            .map(|&id| &*tree.nodes[id].label)
            .collect::<String>()
    };
    assert_eq!(labels(&tree.roots()), "S$,");
    assert_eq!(labels(&tree.children()[6]), "AB");
    assert_eq!(brackets(&tree), Err(Fault::CrossingBranches));
}

#[test]
fn the_sample_survives_both_formats() {
    let sample = trees(SAMPLE);
    assert_eq!(sample.len(), 40);
    assert_eq!(trees(export(&sample)), sample);
    let lines: String = sample.iter().map(|tree| brackets(tree).unwrap()).collect();
    assert_eq!(
        trees(lines),
        sample.into_iter().map(bare).collect::<Vec<_>>()
    );
}

#[test]
fn ids_that_are_no_ascending_numbers_survive_export() {
    let with_id = |id: &str| Tree {
        id: id.to_owned(),
        ..tree("(NX (NN Haus))")
    };
    let written = ["7", "dev s1", "7", "010"].map(with_id);
    let text = export(&written);
    let numbers: Vec<_> = text
        .lines()
        .filter_map(|line| line.strip_prefix("#EOS "))
        .collect();
    assert_eq!(numbers, ["7", "8", "9", "10"]);
    assert_eq!(trees(text), written);
}

#[test]
fn schemes_are_told_by_their_labels() {
    let scheme = |file| Scheme::of(&tree(file));
    assert_eq!(scheme("(NX=PER (NE Anna))"), Scheme::Tueba);
    assert_eq!(scheme("(NP (ART-NK das) (NN-NK Haus))"), Scheme::Tiger);
    assert_eq!(
        scheme("(S (NP (DT the) (NN dog)) (VP (VBZ barks)))"),
        Scheme::Other
    );
    assert_eq!(
        scheme("1\tHaus\t_\tNOUN\t_\t_\t0\troot\t_\t_"),
        Scheme::Dependencies
    );
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn export_gives_back_any_tree(written in arbitrary_tree()) {
        prop_assert_eq!(tree(&export(std::slice::from_ref(&written))), written);
    }

    #[test]
    fn brackets_give_back_any_tree_that_nests(written in arbitrary_tree()) {
        if let Ok(line) = brackets(&written) {
            prop_assert_eq!(tree(&line), bare(written));
        }
    }
}
