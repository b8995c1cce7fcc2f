//! A TAG derivation must rebuild its converted tree.

use anyhow::{Context, Result, bail, ensure};

use super::compose::{ElementaryTree, Workspace, WrittenLink};
use super::files::FileReader;
use super::listing::Listing;
use super::tree::{Content, WrittenNode};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum TagVariant {
    Full,
    Insertion,
    Spinal,
}

/// The templates and their words.
pub(super) struct TagLexicon {
    variant: TagVariant,
    templates: Listing,
    entries: Listing,
}

pub(super) fn check(source: FileReader, variant: TagVariant) -> Result<usize> {
    let mut lexicon = TagLexicon::read(source, variant)?;
    let count = each_derivation(source, |lines| {
        let mut workspace = Workspace {
            forbids_wrapping: variant == TagVariant::Insertion,
            ..Workspace::default()
        };
        for line in lines {
            let [number, operation, site, template, ref anchors @ ..] = line[..] else {
                bail!("the line {:?} is too short", line.join(" "));
            };
            workspace.add(number.parse()?, lexicon.piece(template, anchors)?)?;
            if operation != "start" {
                workspace.links.push(lexicon.link(number, operation, site)?);
            }
        }
        workspace.compose()
    })?;
    lexicon.finish()?;
    Ok(count)
}

/// Gives `replay` the fields of each derivation's lines, and compares what it builds.
pub(super) fn each_derivation(
    source: FileReader,
    mut replay: impl FnMut(&[Vec<&str>]) -> Result<ElementaryTree>,
) -> Result<usize> {
    let (derivations, trees) = (source("derivations.txt")?, source("trees.txt")?);
    let lines: Vec<Vec<&str>> = derivations
        .lines()
        .map(|it| it.split(' ').collect())
        .collect();
    let (mut trees, mut count) = (trees.lines(), 0);
    for block in lines.chunk_by(|_, next| next[0] != "#") {
        let ["#", number, ..] = block[0][..] else {
            bail!("derivations.txt: a derivation has no heading");
        };
        let tree = trees
            .next()
            .and_then(|it| it.strip_prefix(number)?.strip_prefix(' '));
        let tree = tree.with_context(|| format!("trees.txt: tree {number} is missing"))?;
        let compared = replay(&block[1..]).and_then(|built| compare(&built, tree));
        compared.with_context(|| format!("derivation {number}"))?;
        count += 1;
    }
    ensure!(
        trees.next().is_none(),
        "trees.txt has a tree without a derivation"
    );
    Ok(count)
}

fn compare(built: &ElementaryTree, converted: &str) -> Result<()> {
    ensure!(
        built.kind == "initial",
        "it does not start with an initial tree"
    );
    let leaves = built
        .tree
        .frontier()
        .into_iter()
        .filter(|leaf| leaf.content != Content::Trace);
    for (position, leaf) in (1..).zip(leaves) {
        ensure!(
            leaf.position() == Some(position),
            "{leaf} stands where word {position} should"
        );
    }
    let built = built.tree.to_string();
    ensure!(
        built == WrittenNode::parse(converted)?.to_string(),
        "it builds another tree: {built}"
    );
    Ok(())
}

impl TagLexicon {
    pub(super) fn read(source: FileReader, variant: TagVariant) -> Result<TagLexicon> {
        let (templates, entries) = (
            Listing::read(source, "templates.txt")?,
            Listing::read(source, "lexicon.txt")?,
        );
        for (id, text) in templates.texts() {
            let is_allowed = variant.allows(
                &ElementaryTree::parse(text)
                    .with_context(|| format!("template {id}"))?
                    .tree,
            );
            ensure!(is_allowed, "template {id} is outside the formalism");
        }
        Ok(TagLexicon {
            variant,
            templates,
            entries,
        })
    }

    /// A template with the words `POSITION=WORD` in place of its anchors.
    pub(super) fn piece(&mut self, template: &str, anchors: &[&str]) -> Result<ElementaryTree> {
        let mut piece = ElementaryTree::parse(&self.templates.take(template)?)?;
        let mut places = piece.tree.frontier_mut();
        places.retain(|leaf| leaf.content == Content::Anchor);
        ensure!(
            places.len() == anchors.len(),
            "{template} has {} anchors",
            places.len()
        );
        let mut words = Vec::new();
        for (place, anchor) in places.into_iter().zip(anchors) {
            let (position, word) = anchor
                .split_once('=')
                .context("an anchor needs a position")?;
            place.content = Content::Word(position.parse()?, word.to_owned());
            words.push(word);
        }
        if !words.is_empty() {
            self.entries.book(template, &words.join(" "))?;
        }
        Ok(piece)
    }

    pub(super) fn link(&self, guest: &str, operation: &str, site: &str) -> Result<WrittenLink> {
        let operations = match self.variant {
            TagVariant::Spinal => ["attach", "adjoin", "conjoin"],
            _ => ["substitute", "adjoin", "sister"],
        };
        ensure!(
            operations.contains(&operation),
            "the formalism cannot {operation}"
        );
        WrittenLink::parse(guest.parse()?, operation, site)
    }

    pub(super) fn finish(self) -> Result<()> {
        self.templates.finish().and(self.entries.finish())
    }
}

impl TagVariant {
    fn allows(self, template: &WrittenNode) -> bool {
        let (anchors, conjuncts) = (
            template.count(&Content::Anchor),
            template.count(&Content::Conjuncts),
        );
        let others = template.frontier().len() - template.count(&Content::Foot) - anchors;
        match self {
            TagVariant::Full => anchors > 0 && conjuncts == 0,
            TagVariant::Insertion => {
                anchors == 1
                    && others
                        == template.count(&Content::Substitution) + template.count(&Content::Trace)
            }
            TagVariant::Spinal => anchors + conjuncts == 1 && others == conjuncts,
        }
    }
}
