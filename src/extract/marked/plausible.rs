//! A second opinion on heads, which owes nothing to the tables: in the Penn and the STTS tag set,
//! a verb heads a verb phrase, a noun a noun phrase and a preposition its phrase.

use super::tree::MarkedNode;

/// The labels of phrases, and how the labels of their usual heads begin.
const USUAL_HEADS: [(&[&str], &[&str]); 3] = [
    (&["S", "SQ", "SINV", "VP"], &["V", "CVP", "MD", "TO"]),
    (
        &["NP", "NML"],
        &["NN", "NE", "NP", "NML", "PN", "MPN", "CNP", "POS", "$"],
    ),
    (&["PP"], &["IN", "TO", "APP", "PP", "CAC"]),
];

/// Whether the phrase has a usual head, and another child was chosen.
pub(super) fn is_doubtful(parent: &MarkedNode, children: &[&MarkedNode], head: usize) -> bool {
    let usual = USUAL_HEADS
        .iter()
        .find(|(labels, _)| labels.contains(&parent.label.as_str()));
    let Some((_, starts)) = usual else {
        return false;
    };
    let is_usual = |node: &&MarkedNode| starts.iter().any(|start| node.label.starts_with(start));
    // A treebank that marks its heads knows better.
    let is_marked = children[head].function == "HD";
    !is_marked && !is_usual(&children[head]) && children.iter().any(is_usual)
}
