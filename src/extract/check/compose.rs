//! The operations of the TAG variants.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use anyhow::{Context, Result, bail, ensure};

use super::tree::{Content, Node};

/// An elementary tree.
#[derive(Clone)]
pub(super) struct Piece {
    pub kind: String,
    pub tree: Node,
}

#[derive(Clone)]
pub(super) struct Link {
    pub guest: usize,
    pub operation: String,
    pub host: usize,
    address: Vec<usize>,
    gap: Option<usize>,
}

#[derive(Default)]
pub(super) struct Workspace {
    pub pieces: BTreeMap<usize, Piece>,
    pub links: Vec<Link>,
    pub forbids_wrapping: bool,
}

impl Piece {
    /// From `KIND TREE`.
    pub(super) fn parse(text: &str) -> Result<Piece> {
        let (kind, tree) = text.split_once(' ').context("expected a kind and a tree")?;
        let tree = Node::parse(tree)?;
        let mut feet = tree.frontier();
        feet.retain(|leaf| leaf.content == Content::Foot);
        let is_sound = match (kind, &feet[..]) {
            ("initial", []) => true,
            ("modifier", []) => tree.children.len() == 1,
            ("auxiliary", [foot]) => foot.label == tree.label,
            _ => false,
        };
        ensure!(is_sound, "{tree} is no {kind} tree");
        Ok(Piece {
            kind: kind.to_owned(),
            tree,
        })
    }
}

impl Link {
    /// The site is `HOST:ADDRESS[@GAP]`.
    pub(super) fn parse(guest: usize, operation: &str, site: &str) -> Result<Link> {
        let (host, place) = site
            .split_once(':')
            .context("a site needs a host and an address")?;
        let (address, gap) = place
            .split_once('@')
            .map_or((place, None), |(it, gap)| (it, Some(gap)));
        let levels = address.split('.').filter(|_| address != "0");
        Ok(Link {
            guest,
            operation: operation.to_owned(),
            host: host.parse()?,
            address: levels.map(str::parse).collect::<Result<_, _>>()?,
            gap: gap.map(str::parse).transpose()?,
        })
    }
}

impl Workspace {
    pub(super) fn add(&mut self, number: usize, piece: Piece) -> Result<()> {
        ensure!(
            self.pieces.insert(number, piece).is_none(),
            "there are two trees {number}"
        );
        Ok(())
    }

    /// The one tree that all pieces form, with the kind of the top piece.
    pub(super) fn compose(&self) -> Result<Piece> {
        let mut loose = self.pieces.clone();
        let mut by_host = BTreeMap::<usize, Vec<&Link>>::new();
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
        loose: &mut BTreeMap<usize, Piece>,
        by_host: &mut BTreeMap<usize, Vec<&Link>>,
    ) -> Result<Piece> {
        let mut piece = loose.remove(&number).context("a tree is missing")?;
        let mut guests = Vec::new();
        for link in by_host.remove(&number).unwrap_or_default() {
            guests.push((link, self.build(link.guest, loose, by_host)?));
        }
        // From the bottom up and from right to left, no operation moves the site of a later one.
        guests.sort_by_cached_key(|(link, guest)| {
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

    fn apply(&self, host: &mut Piece, link: &Link, guest: Piece) -> Result<()> {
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
        let (operation, Piece { kind, tree }) = (link.operation.as_str(), guest);
        ensure!(
            operation == "attach" || site.label == tree.label,
            "{} is not {}",
            tree.label,
            site.label
        );
        match (operation, kind.as_str(), &site.content, link.gap) {
            ("substitute", "initial", Content::Substitution, None) => {
                *site = Node {
                    upper: site.upper,
                    ..tree
                };
            }
            (
                "adjoin",
                "auxiliary",
                Content::Children | Content::Conjuncts | Content::Word(..),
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

    fn adjoin(&self, site: &mut Node, mut auxiliary: Node) -> Result<()> {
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
        *frontier[at] = Node {
            upper: frontier[at].upper,
            ..below
        };
        Ok(())
    }
}

fn insert(site: &mut Node, gap: usize, nodes: Vec<Node>) -> Result<()> {
    ensure!(gap <= site.children.len(), "there is no such gap");
    site.children.splice(gap..gap, nodes);
    Ok(())
}
