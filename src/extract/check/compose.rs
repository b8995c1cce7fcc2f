//! The operations of the TAG variants.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use anyhow::{Context, Result, bail, ensure};

use super::tree::{Content, WrittenNode};
use crate::order::Order;

/// An elementary tree.
#[derive(Clone)]
pub(super) struct ElementaryTree {
    pub kind: String,
    pub tree: WrittenNode,
}

#[derive(Clone)]
pub(super) struct WrittenLink {
    pub guest: usize,
    pub operation: String,
    pub host: usize,
    address: Vec<usize>,
    gap: Option<usize>,
}

#[derive(Default)]
pub(super) struct Workspace {
    pub pieces: BTreeMap<usize, ElementaryTree>,
    pub links: Vec<WrittenLink>,
    pub forbids_wrapping: bool,
}

impl ElementaryTree {
    /// From `KIND TREE`.
    pub(super) fn parse(text: &str) -> Result<ElementaryTree> {
        let (kind, tree) = text.split_once(' ').context("expected a kind and a tree")?;
        let tree = WrittenNode::parse(tree)?;
        let mut feet = tree.frontier();
        feet.retain(|leaf| leaf.content == Content::Foot);
        let is_sound = match (kind, &feet[..]) {
            ("initial", []) => true,
            ("modifier", []) => tree.children.len() == 1,
            ("auxiliary", [foot]) => foot.label == tree.label,
            _ => false,
        };
        ensure!(is_sound, "{tree} is no {kind} tree");
        Ok(ElementaryTree {
            kind: kind.to_owned(),
            tree,
        })
    }
}

impl WrittenLink {
    /// The site is `HOST:ADDRESS[@GAP]`.
    pub(super) fn parse(guest: usize, operation: &str, site: &str) -> Result<WrittenLink> {
        let (host, place) = site
            .split_once(':')
            .context("a site needs a host and an address")?;
        let (address, gap) = place
            .split_once('@')
            .map_or((place, None), |(it, gap)| (it, Some(gap)));
        let levels = address.split('.').filter(|_| address != "0");
        Ok(WrittenLink {
            guest,
            operation: operation.to_owned(),
            host: host.parse()?,
            address: levels.map(str::parse).collect::<Result<_, _>>()?,
            gap: gap.map(str::parse).transpose()?,
        })
    }
}

impl Workspace {
    pub(super) fn add(&mut self, number: usize, piece: ElementaryTree) -> Result<()> {
        ensure!(
            self.pieces.insert(number, piece).is_none(),
            "there are two trees {number}"
        );
        Ok(())
    }

    /// The one tree that all pieces form, with the kind of the top piece.
    pub(super) fn compose(&self) -> Result<ElementaryTree> {
        let mut loose = self.pieces.clone();
        let mut by_host = BTreeMap::<usize, Vec<&WrittenLink>>::new();
        let mut tops: Vec<usize> = loose.keys().copied().collect();
        for link in &self.links {
            by_host.entry(link.host).or_default().push(link);
            let at = tops.binary_search(&link.guest).ok();
            tops.remove(
                at.with_context(|| format!("tree {} is missing or used twice", link.guest))?,
            );
        }
        let whole = tops
            .first()
            .map(|&top| self.build(top, &mut loose, &mut by_host))
            .transpose()?;
        whole
            .filter(|_| loose.is_empty())
            .context("the trees are not connected")
    }

    fn build(
        &self,
        number: usize,
        loose: &mut BTreeMap<usize, ElementaryTree>,
        by_host: &mut BTreeMap<usize, Vec<&WrittenLink>>,
    ) -> Result<ElementaryTree> {
        let mut piece = loose.remove(&number).context("a tree is missing")?;
        let mut guests = Vec::new();
        for link in by_host.remove(&number).unwrap_or_default() {
            guests.push((link, self.build(link.guest, loose, by_host)?));
        }
        // From the bottom up and from right to left, no operation moves the site of a later one.
        guests.order_by_key(|(link, guest)| {
            Reverse((
                link.address.len(),
                link.address.clone(),
                link.gap,
                guest.tree.first_position(),
            ))
        });
        for pair in guests.windows(2) {
            let (one, other) = (pair[0].0, pair[1].0);
            let is_repeated = one.address == other.address && one.gap.or(other.gap).is_none();
            ensure!(
                !is_repeated,
                "trees {} and {} have the same site",
                one.guest,
                other.guest
            );
        }
        for (link, guest) in guests {
            let context = || {
                format!(
                    "tree {} cannot {} into tree {number}",
                    link.guest, link.operation
                )
            };
            self.apply(&mut piece, link, guest).with_context(context)?;
        }
        Ok(piece)
    }

    fn apply(
        &self,
        host: &mut ElementaryTree,
        link: &WrittenLink,
        guest: ElementaryTree,
    ) -> Result<()> {
        ensure!(
            host.kind != "modifier" || !link.address.is_empty(),
            "a modifier's root is no site"
        );
        let mut site = &mut host.tree;
        for &child in &link.address {
            site = site
                .children
                .get_mut(child.wrapping_sub(1))
                .context("there is no such node")?;
        }
        let (operation, ElementaryTree { kind, tree }) = (link.operation.as_str(), guest);
        ensure!(
            operation == "attach" || site.label == tree.label,
            "{} is not {}",
            tree.label,
            site.label
        );
        match (operation, kind.as_str(), &site.content, link.gap) {
            ("substitute", "initial", Content::Substitution, None) => {
                *site = WrittenNode {
                    upper: site.upper,
                    ..tree
                };
            }
            (
                "adjoin",
                "auxiliary",
                Content::Children | Content::Conjuncts | Content::Word(..) | Content::Foot,
                None,
            ) => {
                self.adjoin(site, tree)?;
            }
            ("sister", "modifier", Content::Children, Some(gap)) => {
                insert(site, gap, tree.children)?
            }
            ("attach", "initial", Content::Children | Content::Conjuncts, Some(gap))
            | ("conjoin", "initial", Content::Conjuncts, Some(gap)) => {
                insert(site, gap, vec![tree])?
            }
            _ => bail!("the operation does not fit this site and this {kind} tree"),
        }
        Ok(())
    }

    fn adjoin(&self, site: &mut WrittenNode, mut auxiliary: WrittenNode) -> Result<()> {
        auxiliary.upper = site.upper;
        let below = std::mem::replace(site, auxiliary);
        let mut frontier = site.frontier_mut();
        let at = frontier
            .iter()
            .position(|leaf| leaf.content == Content::Foot)
            .context("there is no foot")?;
        let wraps = at != 0 && at + 1 != frontier.len();
        ensure!(
            !(wraps && self.forbids_wrapping),
            "it has words on both sides of its foot"
        );
        *frontier[at] = WrittenNode {
            upper: frontier[at].upper,
            ..below
        };
        Ok(())
    }
}

fn insert(site: &mut WrittenNode, gap: usize, nodes: Vec<WrittenNode>) -> Result<()> {
    ensure!(gap <= site.children.len(), "there is no such gap");
    site.children.splice(gap..gap, nodes);
    Ok(())
}
