//! CCG after Hockenmaier's German CCGbank.

pub(super) mod auto;
pub(super) mod category;
mod clauses;
mod clusters;
mod coordinate;
mod dependents;
mod derive;
mod natural;
mod nouns;
mod sharing;
mod slots;
mod tree;

use ahash::AHashMap;

use super::corpus::Corpus;
use super::lexicon::{self, by_frequency};
use super::marked::{ChildRole, MarkedTree, Tables, has_gapping};
use super::obstacle::Obstacle;
use super::report::{Extraction, share};
use tree::CcgTree;

pub(super) fn extract(corpus: &Corpus, out: &mut Extraction) {
    let sentences = corpus.convert(out, |tree| prepare(tree, &corpus.tables)?.derive());
    let (mut text, mut uses, mut rules) = (String::new(), Vec::new(), Vec::new());
    for sentence in sentences {
        let (number, id, derivation) = (sentence.number, sentence.id, sentence.value);
        text += &format!(
            "ID={number}.{id} PARSER=GOLD NUMPARSE=1\n{}\n",
            derivation.text
        );
        uses.push(derivation.leaves);
        rules.extend(derivation.rules);
    }
    out.file("derivations.auto", text);
    lexicon::write(&uses, out);
    for (rule, count) in by_frequency(rules.into_iter()) {
        out.figure(
            format!("sentences with {}", rule.name()),
            share(count, uses.len()),
        );
    }
}

/// Lifts what conjuncts share, and adds the levels of clauses and nouns.
fn prepare(mut tree: MarkedTree, tables: &Tables) -> Result<CcgTree<'_>, Obstacle> {
    clusters::lift_verbs(&mut tree);
    if has_gapping(&tree, &tables.classes) {
        return Err(Obstacle::Gapping);
    }
    for id in tree.bottom_up() {
        let is_reflexive = tables.classes.reflexives.matches(tree.head_leaf(id));
        let is_object = tree[id].parent.is_some_and(|it| tree[it].is_verbal());
        if tree[id].role == ChildRole::Argument && is_reflexive && is_object {
            tree[id].role = ChildRole::Modifier;
        }
        // Only an argument leaves a gap behind.
        if tree[id].role != ChildRole::Argument {
            tree[id].origin = None;
            tree[id].shared.clear();
        }
    }
    sharing::lift(&mut tree, &tables.classes)?;
    let mut analysis = CcgTree {
        tree,
        tables,
        clauses: AHashMap::new(),
        moved: Vec::new(),
    };
    for id in analysis.tree.bottom_up().into_iter().rev() {
        analysis.classify_clause(id);
        analysis.insert_noun(id);
    }
    analysis.moved = analysis.tree.bottom_up();
    analysis.moved.retain(|&id| {
        let node = &analysis.tree[id];
        node.origin.is_some() || !node.shared.is_empty()
    });
    Ok(analysis)
}
