//! CCG after Hockenmaier's German CCGbank, and in [`english`] after the English one.

mod adjuncts;
pub(super) mod auto;
pub(super) mod category;
mod clauses;
mod clusters;
mod coordinate;
mod dependents;
mod derive;
mod english;
mod natural;
mod nltk;
mod nouns;
mod sharing;
mod slots;
mod tree;

use foldhash::HashMap;

use super::corpus::Corpus;
use super::fit::MISFIT;
use super::lexicon::{self, Use, by_frequency};
use super::marked::{ChildRole, MarkedTree, Tables, has_gapping};
use super::obstacle::Obstacle;
use super::report::{Extraction, share};
use tree::CcgTree;

pub(super) fn extract(corpus: &Corpus, out: &mut Extraction) {
    let sentences = corpus.convert(out, |tree| match corpus.is_english() {
        true => english::derive(tree, &corpus.tables),
        false => prepare(tree, &corpus.tables)?.derive(),
    });
    let mut type_changes = Vec::new();
    let (mut text, mut uses, mut rules) = (String::new(), Vec::new(), Vec::new());
    for sentence in sentences {
        let (number, id, derivation) = (sentence.number, sentence.id, sentence.value);
        text += &format!(
            "ID={number}.{id} PARSER=GOLD NUMPARSE=1\n{}\n",
            derivation.text
        );
        uses.push(derivation.leaves);
        rules.extend(derivation.rules);
        type_changes.extend(derivation.type_changes);
    }
    out.file("derivations.auto", text);
    if corpus.is_english() {
        out.file("nltk.txt", nltk::lexicon(&uses));
    }
    lexicon::write(&uses, out);
    report_foreign_atoms(&uses, &corpus.tables, out);
    let type_changes = by_frequency(type_changes.into_iter());
    let lines = type_changes
        .iter()
        .map(|(rule, count)| format!("{count} {rule}\n"));
    out.file("type-changes.txt", lines.collect());
    out.figure("type-changing rules", type_changes.len());
    for (rule, count) in by_frequency(rules.into_iter()) {
        out.figure(
            format!("sentences with {}", rule.name()),
            share(count, uses.len()),
        );
    }
}

/// A treebank's label stands in where neither the analyses nor the tables know a category.
fn report_foreign_atoms(uses: &[Vec<Use>], tables: &Tables, out: &mut Extraction) {
    let is_foreign = |atom: &&str| {
        let is_mark =
            !atom.starts_with(char::is_alphabetic) || ["conj", "pct", "LRB", "RRB"].contains(atom);
        !is_mark && !category::ATOMS.contains(atom) && !tables.atoms.contains_key(*atom)
    };
    let parts = uses
        .iter()
        .flatten()
        .flat_map(|it| it.template.split(['(', ')', '/', '\\']));
    let atoms = parts.filter_map(|part| part.split('[').next());
    let foreign = by_frequency(atoms.filter(is_foreign));
    out.figure("treebank labels used as categories", foreign.len());
    if !foreign.is_empty() {
        let shown: Vec<&str> = foreign.iter().take(10).map(|(atom, _)| *atom).collect();
        let shown = shown.join(" ");
        out.warnings
            .push(format!("{MISFIT}: `atoms` gives no category for {shown}"));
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
        clauses: HashMap::default(),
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
