//! NEGRA export, versions 3 and 4.

use super::block::{Block, Located, Sentence, blocks};
use super::named::NamedNodes;
use crate::treebank::fault::Fault;
use crate::treebank::tree::{TreeNode, TreeWord};

/// Introduces, on a `#BOS` line, a sentence id that cannot serve as the sentence number.
pub(in crate::treebank) const ID_COMMENT: &str = "%% sent_id=";

/// Whether a value would be taken for a comment, a keyword or a node without a `\` before it.
pub(in crate::treebank) fn needs_escape(value: &str) -> bool {
    let value = value.trim_start_matches('\\');
    value.starts_with("%%") || matches!(value, "#BOS" | "#EOS") || node_name(value).is_some()
}

pub(super) fn sentences(text: &str) -> impl Iterator<Item = Sentence> {
    blocks(text, |previous, line| {
        after("#BOS", line).is_some() || after("#EOS", previous).is_some()
    })
    .filter_map(sentence)
}

/// The rest of a line that starts with the keyword.
fn after<'a>(keyword: &str, line: &'a str) -> Option<&'a str> {
    let rest = line.trim_ascii_start().strip_prefix(keyword)?;
    (!rest.starts_with(|c: char| !c.is_ascii_whitespace())).then_some(rest)
}

fn sentence(block: Block) -> Option<Sentence> {
    let Some(header) = after("#BOS", block.text.lines().next()?) else {
        return stray_end(block);
    };
    let id = match header.split_once(ID_COMMENT) {
        Some((_, id)) => id.trim(),
        None => header.split_ascii_whitespace().next().unwrap_or_default(),
    };
    let mut dropped = Vec::new();
    let nodes = nodes(block, &mut dropped);
    Some(Sentence::new(id.to_owned(), block.first_line, nodes).without(dropped))
}

/// Tables and comments stand between sentences, but an `#EOS` there means a lost sentence.
fn stray_end(block: Block) -> Option<Sentence> {
    let (line, id) = block
        .lines()
        .find_map(|(number, line)| Some((number, after("#EOS", line)?)))?;
    let fault = Fault::malformed("#EOS has no #BOS");
    Some(Sentence::new(
        id.trim().to_owned(),
        line,
        Err((line, fault)),
    ))
}

fn nodes(block: Block, dropped: &mut Vec<Fault>) -> Result<Vec<TreeNode>, Located> {
    let (rows, last) = block.text.trim_end().rsplit_once('\n').unwrap_or_default();
    if after("#EOS", last).is_none() {
        return Err((block.first_line, Fault::malformed("#BOS has no #EOS")));
    }
    let mut nodes = NamedNodes::default();
    let mut columns = Vec::new();
    let mut has_lemmas = None;
    for (number, line) in (block.first_line..).zip(rows.lines()).skip(1) {
        columns.clear();
        let values = line.split_ascii_whitespace();
        columns.extend(values.take_while(|value| !value.starts_with("%%")));
        if !columns.is_empty() {
            // `#FORMAT` is often missing, but only version 4 has an even number of columns.
            let has_lemmas = *has_lemmas.get_or_insert(columns.len().is_multiple_of(2));
            add_node(&mut nodes, &columns, has_lemmas).map_err(|fault| (number, fault))?;
        }
    }
    nodes
        .resolve(dropped)
        .map_err(|fault| (block.first_line, fault))
}

fn add_node(nodes: &mut NamedNodes, columns: &[&str], has_lemmas: bool) -> Result<(), Fault> {
    let rest = columns.get(1 + usize::from(has_lemmas)..);
    let (label, morph, edge, parent, secondary) = match rest {
        Some([label, morph, edge, parent, secondary @ ..]) if secondary.len().is_multiple_of(2) => {
            (label, morph, edge, parent, secondary)
        }
        _ => {
            let count = columns.len();
            let message = format!("{count} columns do not fit the sentence's export format");
            return Err(Fault::malformed(message));
        }
    };
    let name = node_name(columns[0]);
    let mut node = TreeNode::inner(unescape(label), unescape(edge));
    if name.is_none() {
        let lemma = has_lemmas.then(|| unescape(columns[1]));
        node.word = Some(TreeWord::new(
            unescape(columns[0]),
            lemma,
            Some(unescape(morph)),
        ));
    }
    let id = nodes.push(name, node)?;
    if *parent != "0" {
        nodes.set_parent(id, parent);
    }
    for pair in secondary.chunks_exact(2) {
        nodes.add_secondary(id, unescape(pair[0]), pair[1]);
    }
    Ok(())
}

/// `500` for `#500`. A lower number, as in `#1`, is a word.
fn node_name(value: &str) -> Option<&str> {
    let digits = value.strip_prefix('#')?;
    let is_node = digits.parse().is_ok_and(|number: u32| number >= 500);
    is_node.then_some(digits)
}

fn unescape(value: &str) -> &str {
    match value.strip_prefix('\\') {
        Some(rest) if needs_escape(rest) => rest,
        _ => value,
    }
}
