//! Joins the words that Universal Dependencies splits: *im*, *U-Bahn*, *Ein-*.

use std::ops::Range;

use crate::treebank::assemble::assemble;
use crate::treebank::fault::Fault;
use crate::treebank::tree::{Tree, TreeNode, TreeWord};

/// How a sentence's words were written.
#[derive(Default)]
pub(super) struct Typography {
    /// Multiword tokens, in order.
    pub contractions: Vec<(Range<usize>, String)>,
    pub space_after: Vec<bool>,
}

/// Makes one node of each written token. It takes the edge of its highest part.
pub(super) fn join(tree: Tree, spelling: &Typography) -> Result<Tree, Fault> {
    let mut nodes = Vec::new();
    let mut new_ids = Vec::new();
    // The tokeniser, too, takes what begins with an apostrophe for a word of its own.
    let has_clitic = |words: &Range<usize>| {
        let last = words.clone().last().and_then(|last| tree.nodes.get(last));
        last.is_some_and(|last| form(last).starts_with(['\'', '’']))
    };
    let contractions = spelling.contractions.iter();
    let mut contractions = contractions
        .filter(|(words, _)| !has_clitic(words))
        .peekable();
    while new_ids.len() < tree.nodes.len() {
        let start = new_ids.len();
        let multiword = contractions.next_if(|(words, _)| words.start == start);
        let (end, mut node) = match multiword {
            Some((words, form)) => (words.end, contraction(tree.nodes.get(words.clone()), form)?),
            None => {
                let limit = contractions
                    .peek()
                    .map_or(usize::MAX, |(words, _)| words.start);
                let end = compound_end(&tree, spelling, start).min(limit.max(start + 1));
                (end, compound(&tree.nodes[start..end]))
            }
        };
        let highest = (start..end).min_by_key(|&id| {
            let is_hyphen = form(&tree.nodes[id]) == "-";
            // Among equals it is the part that gave the tag.
            let rank = if multiword.is_some() { id } else { end - id };
            (tree.path_to_root(id).count(), is_hyphen, rank)
        });
        let highest = &tree.nodes[highest.unwrap_or(start)];
        node.parent = highest.parent;
        if !node.label.starts_with("ADP+") {
            node.edge.clone_from(&highest.edge);
        }
        new_ids.resize(end, nodes.len());
        nodes.push(node);
    }
    for node in &mut nodes {
        node.parent = node.parent.map(|parent| new_ids[parent]);
    }
    assemble(tree.id, nodes)
}

/// The first part stands for all. With an article, it becomes `ADP+DET` and takes its features.
fn contraction(parts: Option<&[TreeNode]>, form: &str) -> Result<TreeNode, Fault> {
    let Some([first, .., last]) = parts else {
        let message = format!("the token {form:?} has the wrong range of words");
        return Err(Fault::malformed(message));
    };
    let mut node = first.clone();
    let word = node.word.get_or_insert_default();
    form.clone_into(&mut word.form);
    if first.label.starts_with("ADP/") && last.label.starts_with("DET/") {
        node.label = "ADP+DET/APPRART".to_owned();
        word.morph = last.word.as_ref().and_then(|word| word.morph.clone());
    }
    Ok(node)
}

/// The end of the hyphenated word that begins at `start`.
fn compound_end(tree: &Tree, spelling: &Typography, start: usize) -> usize {
    let is_word = |node: &TreeNode| !node.label.starts_with("PUNCT/");
    let mut last = start;
    while let [part, hyphen, next, ..] = &tree.nodes[last..] {
        // Some treebanks lost the spacing, so the annotation counts as evidence too.
        let is_bound = !spelling.space_after[last]
            || part.edge == "compound"
            || part.label.ends_with("/TRUNC");
        if !(is_word(part) && form(hyphen) == "-" && is_bound) {
            break;
        }
        if !is_word(next) || next.label.starts_with("CCONJ/") {
            return last + 2;
        }
        last += 2;
    }
    last + 1
}

/// The last part decides tag and features, and the lemma keeps the other parts as written.
fn compound(parts: &[TreeNode]) -> TreeNode {
    let mut node = parts[parts.len() - 1].clone();
    if parts.len() == 1 {
        return node;
    }
    let stem: String = parts[..parts.len() - 1].iter().map(form).collect();
    if form(&node) == "-" {
        return TreeNode::terminal(
            "X/TRUNC",
            "",
            TreeWord::new(&format!("{stem}-"), None, None),
        );
    }
    let word = node.word.get_or_insert_default();
    word.form.insert_str(0, &stem);
    if let Some(lemma) = &mut word.lemma {
        lemma.insert_str(0, &stem);
    }
    node
}

fn form(node: &TreeNode) -> &str {
    node.word.as_ref().map_or("", |word| &word.form)
}
