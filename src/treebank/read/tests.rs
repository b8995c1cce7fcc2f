use proptest::prelude::*;
use proptest::sample::{Index, select};
use quick_xml::escape::escape;

use super::block::count_lines;
use super::*;
use crate::treebank::Tree;
use crate::treebank::tests::{arbitrary_tree, export, seeded, sentences, sketch, tree, trees};
use crate::treebank::{TreeNode, TreeWord, to_fields};

const EXPORT: &str = "%% a comment\n#FORMAT 4\n#BOT ORIGIN\n0 x\n#EOT ORIGIN\n\
    #BOS 1 2 1070544990 0 %% HEADLINE\n\
    die\tdie\tART\tnsf\t-\t500\n\
    Tür\t\tTür NN nsf HD 500 %% R=expletive\n\
    .\t.\t$.\t--\t--\t0\n\
    #500\t--\tNX\t--\t--\t0\n#EOS 1\n";
const BRACKETS: &str = "(VROOT:--(NX:--(ART:- die)(NN:HD Tür))($.:-- .))\n";
const CONLLU: &str = "# sent_id = a\n\
    1-2\tim\t_\t_\t_\t_\t_\t_\t_\t_\n\
    1\tin\tin\tADP\tAPPR\t_\t5\tcase\t_\t_\n\
    2\tdem\tder\tDET\tART\tCase=Dat|Gender=Masc|Number=Sing\t5\tdet\t_\t_\n\
    3\tU\tU\tNOUN\tNN\t_\t5\tcompound\t_\tSpaceAfter=No\n\
    4\t-\t-\tPUNCT\t$(\t_\t3\tpunct\t_\tSpaceAfter=No\n\
    5\tBahnhof\tBahnhof\tNOUN\tNN\tCase=Dat\t0\troot\t_\t_\n\
    5.1\tist\t_\t_\t_\t_\t_\t_\t_\t_\n\n";

fn word_attributes(node: &TreeNode, form_key: &str) -> Option<String> {
    let TreeWord { form, lemma, morph } = node.word.as_ref()?;
    let [lemma, morph] = [lemma, morph].map(|value| escape(value.as_deref().unwrap_or("--")));
    let (form, pos) = (escape(form), &node.label);
    Some(format!(
        r#"{form_key}="{form}" lemma="{lemma}" morph="{morph}" pos="{pos}""#
    ))
}

fn tiger_xml(tree: &Tree) -> String {
    let mut text = "<s id=\"1\"><graph><terminals>\n".to_owned();
    for (id, (node, children)) in tree.nodes.iter().zip(tree.children()).enumerate() {
        let (name, attributes) = match word_attributes(node, "word") {
            Some(attributes) => ("t", attributes),
            None => ("nt", format!("cat='{}'", node.label)),
        };
        text += &format!("<{name} id='n{id}' {attributes}>");
        for child in children.into_iter().rev() {
            text += &format!(
                "<edge label='{}' idref='n{child}'/>",
                tree.nodes[child].edge
            );
        }
        for edge in &node.secondary {
            text += &format!("<secedge label='{}' idref='n{}'/>", edge.label, edge.parent);
        }
        text += &format!("</{name}>\n");
    }
    text + "</terminals></graph></s>\n"
}

/// Nests nothing, so only the `parent` attributes give the tree.
fn export_xml(tree: &Tree) -> String {
    let mut text = "<sentence xml:id=\"1\">\n".to_owned();
    for (id, node) in tree.nodes.iter().enumerate() {
        let (name, attributes) = match word_attributes(node, "form") {
            Some(attributes) => ("word", attributes),
            None => ("node", format!("cat='{}'", node.label)),
        };
        let parent = node
            .parent
            .map(|id| format!("parent='n{id}'"))
            .unwrap_or_default();
        text += &format!(
            "<{name} xml:id='n{id}' {attributes} func='{}' {parent}>",
            node.edge
        );
        for edge in &node.secondary {
            text += &format!("<secEdge cat='{}' parent='n{}'/>", edge.label, edge.parent);
        }
        text += &format!("</{name}>\n");
    }
    text + "</sentence>\n"
}

fn one_file_per_format() -> Vec<String> {
    let tree = tree(EXPORT);
    let files = [EXPORT, BRACKETS, CONLLU].map(str::to_owned);
    files
        .into_iter()
        .chain([tiger_xml(&tree), export_xml(&tree)])
        .collect()
}

#[test]
fn export_3_has_no_lemmas() {
    let tree = tree("#BOS 9\n#1 XY -- HD 500 refint 500\n#500 NX -- -- 0\n#EOS 9");
    assert_eq!((tree.id.as_str(), sketch(&tree).as_str()), ("9", "[NX #1]"));
    assert_eq!(tree.nodes[0].word, Some(TreeWord::new("#1", None, None)));
    assert_eq!(tree.nodes[0].secondary[0].parent, 1);
}

#[test]
fn every_way_of_saving_gives_the_same_trees() {
    for file in one_file_per_format() {
        let utf16 =
            |bytes: fn(u16) -> [u8; 2], text: &str| text.encode_utf16().flat_map(bytes).collect();
        let marked = format!("\u{feff}{file}");
        let saved: [Vec<u8>; 6] = [
            file.replace('\n', "\r\n").into(),
            file.replace('\n', "\r").into(),
            file.chars().map(|c| c as u8).collect(),
            utf16(u16::to_le_bytes, &marked),
            utf16(u16::to_be_bytes, &file),
            marked.into(),
        ];
        for bytes in saved {
            assert_eq!(trees(bytes), trees(file.as_str()), "{file}");
        }
    }
}

#[test]
fn legacy_bytes_are_decoded_as_declared_and_garble_nothing_else() {
    let xml = b"<?xml version='1.0' encoding='ISO-8859-15'?>\
        <sentence><word form='\xa4&#228;' pos='NN'/></sentence>";
    assert_eq!(sketch(&trees(xml)[0]), "€ä");
    let mixed = ["(NX (NN größer) (NN T".as_bytes(), b"\xfcr))"].concat();
    assert_eq!(sketch(&trees(mixed)[0]), "[NX größer Tür]");
}

#[test]
fn penn_labels_part_into_category_and_function() {
    let tree = tree("( (S (NP-SBJ-1 (-NONE- *))\n    (R-SIMPX-MOD (-LRB- -LRB-) ($( \") (: :))) )");
    assert_eq!(sketch(&tree), "[S [NP:SBJ-1 *] [R-SIMPX:MOD ( \" :]]");
    let tags: Vec<_> = tree.nodes[..4].iter().map(|node| &node.label).collect();
    assert_eq!(tags, ["-NONE-", "-LRB-", "$(", ":"]);
}

#[test]
fn no_break_spaces_indent_brackets_and_stay_in_words() {
    let tree =
        tree("(\u{a0}(NP\u{a0}(CD 10\u{a0}000)\n\t\u{a0} (NN\u{a0}men) (SYM \u{a0})\u{a0}))");
    assert_eq!(sketch(&tree), "[NP 10\u{a0}000 men \u{a0}]");
}

#[test]
fn export_xml_names_are_spelt_as_in_export() {
    let tree = tree(
        "<sentence><node xml:id='n' cat='NX'><word form='die' pos='ART' func='-' parent='n'/>\
        <ne type='ORG'><word form='Bahn' pos='NN' func='HD' parent='n'/></ne></node></sentence>",
    );
    assert_eq!(sketch(&tree), "[NX=ORG die:-NE Bahn:HD]");
}

#[test]
fn conllu_words_are_joined_as_they_are_written() {
    let tree = to_fields(tree(CONLLU)).unwrap();
    assert_eq!(sketch(&tree), "[PX im [NX:HD U-Bahnhof]]");
    assert_eq!(tree.nodes[0].label, "APPRART");
    assert_eq!(
        tree.nodes[0].word,
        Some(TreeWord::new("im", Some("in"), Some("dsm")))
    );
}

#[test]
fn field_columns_are_read_without_trees() {
    let read = |text: &str| (Treebank::new(text.into()).unwrap()).field_tokens();
    let tokens =
        read("# global.columns = ID FORM XPOS TOPF\n1\tEr\tPPER\tB-VF\n\n1\t.\t$.\tO\n").unwrap();
    let token = &tokens[0][0];
    assert_eq!(
        (tokens.len(), &*token.form, &*token.tag, &*token.fields),
        (2, "Er", "PPER", "B-VF")
    );
    assert_eq!(read(CONLLU).unwrap_err().0, 2);
}

#[test]
fn a_broken_sentence_is_placed_and_costs_no_other() {
    let [export, brackets, conllu, tiger, exml] = one_file_per_format().try_into().unwrap();
    let cases = [
        (&export, "\tnsf\t-\t500", "\tnsf\t-\t599", 6, "node \"599\""),
        (&export, "$.\t--\t--\t0", "$.", 9, "3 columns"),
        (&export, "NX\t--\t--\t0", "NX\t--\t--\t500", 6, "cycle"),
        (&export, "#EOS 1\n", "", 6, "no #EOS"),
        (&export, "#BOS", "BOS", 11, "no #BOS"),
        (&brackets, "Tür))", "Tür)", 1, "never closed"),
        (&brackets, "Tür))", "Tür)))", 1, "closes no bracket"),
        (&brackets, " Tür", "", 1, "holds no word"),
        (&conllu, "\t0\troot", "\t3\troot", 1, "cycle"),
        (&conllu, "\t0\troot", "\tx\troot", 7, "HEAD is \"x\""),
        (&conllu, "1-2", "1-9", 1, "wrong range"),
        (&tiger, "word=\"Tür\"", "word=\"&uuml;\"", 3, "uuml"),
        (&tiger, "idref='n0'", "idref='n1'", 1, "two parents"),
        (&tiger, "</s>", "", 1, "closed 0 times"),
        (&exml, "form=\"Tür\"", "form=\"Tür", 3, "ill-formed"),
        (&exml, "xml:id='n1'", "xml:id='n0'", 3, "two nodes"),
    ];
    for (file, from, to, line, message) in cases {
        let [broken, whole] = sentences(file.replace(from, to) + file).try_into().unwrap();
        let fault = broken.tree.unwrap_err().to_string();
        assert!(
            fault.contains(message) && broken.line == line,
            "{message}: {}: {fault}",
            broken.line
        );
        assert_eq!(whole.tree.unwrap().nodes, tree(file).nodes);
    }
}

#[test]
fn limits_refuse_a_tree_or_a_file() {
    let fault = |file: String| sentences(file).remove(0).tree.unwrap_err();
    let nested = |depth| format!("{}(NN a){}", "(NX ".repeat(depth), ")".repeat(depth));
    assert_eq!(tree(&nested(199)).nodes.len(), 200);
    assert_eq!(fault(nested(100_000)), Fault::TooDeep);
    assert_eq!(
        fault(format!("(NX {})", "(NN a)".repeat(2_001))),
        Fault::TooLarge
    );
    let chain = (1..300).map(|id| format!("{id}\ta\t_\tX\t_\t_\t{}\tdep\t_\t_\n", id - 1));
    assert_eq!(fault(chain.collect()), Fault::TooDeep);
    let refusal = |file: &str| Treebank::new(file.into()).err();
    let entities = "<!DOCTYPE a [<!ENTITY b 'c'>]><sentence></sentence>";
    assert_eq!(refusal(entities), Some(FileError::DeclaresEntities));
    assert_eq!(
        refusal("Licence\n(c) someone\n"),
        Some(FileError::UnknownFormat)
    );
}

/// Replaces a few bytes by a piece of some format's syntax.
fn damage() -> impl Strategy<Value = (Index, usize, &'static str)> {
    let pieces = [
        "", "\n", "\t", " ", "(", ")", "<", ">", "\"", "&", "-", "0", "1", "5", "#", "ä", "<!--",
    ];
    (any::<Index>(), 0..4usize, select(pieces.to_vec()))
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn both_xml_formats_give_back_any_tree(written in arbitrary_tree()) {
        prop_assert_eq!(&tree(&tiger_xml(&written)), &written);
        prop_assert_eq!(&tree(&export_xml(&written)), &written);
    }

    #[test]
    fn damaged_files_give_faults_or_sound_trees(damages in prop::collection::vec(damage(), 1..4)) {
        for file in one_file_per_format() {
            let mut bytes = file.repeat(2).into_bytes();
            for (place, length, piece) in &damages {
                let start = place.index(bytes.len() - length);
                bytes.splice(start..start + length, piece.bytes());
            }
            let lines = 1 + count_lines(&bytes);
            let Ok(treebank) = Treebank::new(bytes) else { continue };
            for sentence in treebank.sentences() {
                prop_assert!((1..=lines).contains(&sentence.line));
                if let Ok(fields) = sentence.tree.and_then(to_fields) {
                    prop_assert_eq!(tree(&export(std::slice::from_ref(&fields))), fields);
                }
            }
        }
    }
}
