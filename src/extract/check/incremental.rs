//! A PLTAG derivation must be one tree after every word, and verify all that it predicts.

use std::collections::BTreeSet;

use anyhow::{Context, Result, bail, ensure};

use super::compose::{ElementaryTree, Workspace};
use super::files::FileReader;
use super::listing::Listing;
use super::tag::{TagLexicon, TagVariant, each_derivation};
use super::tree::{Content, WrittenNode};

struct PltagLexicon {
    canonical: TagLexicon,
    predictions: Listing,
    combined: Listing,
}

#[derive(Default)]
struct Prefix {
    workspace: Workspace,
    words: usize,
    unverified: BTreeSet<usize>,
    /// What has been predicted since the last word.
    fresh: Vec<usize>,
}

pub(super) fn check(source: FileReader) -> Result<usize> {
    let mut grammar = PltagLexicon {
        canonical: TagLexicon::read(source, TagVariant::Full)?,
        predictions: Listing::read(source, "predictions.txt")?,
        combined: Listing::read(source, "combined.txt")?,
    };
    let count = each_derivation(source, |lines| {
        let mut prefix = Prefix::default();
        for line in lines {
            prefix
                .step(line, &mut grammar)
                .with_context(|| line.join(" "))?;
        }
        prefix.finish()
    })?;
    grammar.canonical.finish()?;
    grammar.predictions.finish()?;
    grammar.combined.finish()?;
    Ok(count)
}

impl Prefix {
    fn step(&mut self, line: &[&str], grammar: &mut PltagLexicon) -> Result<()> {
        match *line {
            ["predict", number, id] => {
                let (number, piece) = (
                    number.parse()?,
                    ElementaryTree::parse(&grammar.predictions.take(id)?)?,
                );
                self.unverified.insert(number);
                self.fresh.push(number);
                self.workspace.add(number, piece)
            }
            [action @ ("add" | "verify"), number, id, ref anchors @ ..] => {
                let (number, piece) = (number.parse()?, grammar.canonical.piece(id, anchors)?);
                ensure!(
                    piece.tree.first_position() == Some(self.words + 1),
                    "it is not this word's turn"
                );
                if action == "verify" {
                    let predicted = self
                        .unverified
                        .take(&number)
                        .and_then(|it| self.workspace.pieces.remove(&it));
                    let predicted = predicted.context("there is no such prediction")?;
                    let matches =
                        predicted.kind == piece.kind && verifies(&piece.tree, &predicted.tree);
                    ensure!(matches, "{} does not verify {}", piece.tree, predicted.tree);
                }
                self.workspace.add(number, piece)
            }
            ["link", guest, operation, site] => {
                let link = grammar.canonical.link(guest, operation, site)?;
                self.workspace.links.push(link);
                Ok(())
            }
            ["read", position, id] => {
                let listed = (id != "-").then(|| grammar.combined.take(id)).transpose()?;
                self.read(position.parse()?)?;
                ensure!(
                    listed == self.combine_fresh()?,
                    "the predictions do not combine to {id}"
                );
                Ok(())
            }
            _ => bail!("there is no such step"),
        }
    }

    /// The prefix tree must begin with the words so far, with nothing open between them.
    fn read(&mut self, position: usize) -> Result<()> {
        self.words += 1;
        ensure!(position == self.words, "word {} is next", self.words);
        let tree = self.workspace.compose()?.tree;
        let leaves = tree
            .frontier()
            .into_iter()
            .filter(|leaf| leaf.content != Content::Trace);
        let is_prefix = leaves
            .take(position)
            .map(WrittenNode::position)
            .eq((1..=position).map(Some));
        ensure!(is_prefix, "{tree} does not begin with the words so far");
        Ok(())
    }

    fn combine_fresh(&mut self) -> Result<Option<String>> {
        let (fresh, mut part) = (std::mem::take(&mut self.fresh), Workspace::default());
        if fresh.is_empty() {
            return Ok(None);
        }
        for (marker, number) in (1..).zip(&fresh) {
            let mut piece = self.workspace.pieces[number].clone();
            mark(&mut piece.tree, marker);
            piece.tree.upper = None;
            part.add(*number, piece)?;
        }
        part.links.clone_from(&self.workspace.links);
        part.links
            .retain(|link| fresh.contains(&link.guest) && fresh.contains(&link.host));
        let ElementaryTree { kind, tree } = part.compose()?;
        Ok(Some(format!("{kind} {tree}")))
    }

    fn finish(self) -> Result<ElementaryTree> {
        if let Some(number) = self.unverified.first() {
            bail!("the markers of tree {number} are never verified");
        }
        let whole = self.workspace.compose()?;
        let words = whole
            .tree
            .frontier()
            .into_iter()
            .filter_map(WrittenNode::position)
            .count();
        ensure!(
            words == self.words,
            "{} of {words} words are read",
            self.words
        );
        Ok(whole)
    }
}

fn mark(node: &mut WrittenNode, marker: usize) {
    node.upper = Some(marker);
    node.lower =
        Some(marker).filter(|_| !matches!(node.content, Content::Foot | Content::Substitution));
    node.children
        .iter_mut()
        .for_each(|child| mark(child, marker));
}

/// The canonical tree must have all predicted nodes, and more only at the bottom of its spine and
/// to the right of it.
fn verifies(canonical: &WrittenNode, predicted: &WrittenNode) -> bool {
    if canonical.label != predicted.label || predicted.content != Content::Children {
        return false;
    }
    if predicted.children.is_empty() {
        return canonical.frontier()[0].position().is_some();
    }
    let Some(spine) = canonical
        .children
        .iter()
        .position(|it| it.first_position().is_some())
    else {
        return false;
    };
    let (own, other) = (&canonical.children, &predicted.children);
    other.len() > spine
        && own[..spine] == other[..spine]
        && verifies(&own[spine], &other[spine])
        && contains_in_order(&own[spine + 1..], &other[spine + 1..])
}

fn contains_in_order(canonical: &[WrittenNode], predicted: &[WrittenNode]) -> bool {
    let mut rest = canonical.iter();
    predicted.iter().all(|wanted| {
        rest.any(|node| {
            (&node.label, &node.content) == (&wanted.label, &wanted.content)
                && contains_in_order(&node.children, &wanted.children)
        })
    })
}
