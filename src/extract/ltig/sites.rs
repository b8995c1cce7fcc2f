//! The places of a supertag where other trees can go, in the order in which a parser visits them:
//! up the spine, and at each node outwards from the head, first right and then left.

use super::symbols::{LtigSymbol, LtigSymbols};
use crate::extract::tag::derivation::{escape, site};
use crate::extract::tag::{NodeKind, TagOperation, TemplateKind, TemplateNode, TreeTemplate};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Flank {
    Left,
    Right,
}

/// What a finished tree offers and a site asks for: operation, side if adjoined, and root label.
pub(super) type Fit = (TagOperation, Option<Flank>, LtigSymbol);

pub(super) struct SupertagSite {
    pub operation: TagOperation,
    pub address: Vec<usize>,
    pub gap: Option<usize>,
    /// What it takes from the left, and from the right.
    pub wants: [Option<Fit>; 2],
    /// Ever coarser descriptions: this very site, its node with the neighbours, its node alone.
    pub contexts: [LtigSymbol; 3],
}

pub(super) fn offer(template: &TreeTemplate, symbols: &mut LtigSymbols) -> Fit {
    let label = symbols.intern(&template.root.label);
    match template.kind {
        TemplateKind::Initial => (TagOperation::Substitute, None, label),
        TemplateKind::Modifier => (TagOperation::Sister, None, label),
        TemplateKind::Auxiliary => (TagOperation::Adjoin, side_of(template), label),
    }
}

/// On which side of its foot an auxiliary tree has its words.
fn side_of(template: &TreeTemplate) -> Option<Flank> {
    let foot = template.root.find(NodeKind::Foot)?;
    let is_left = template.root.find(NodeKind::Anchor)? < foot;
    Some(if is_left { Flank::Left } else { Flank::Right })
}

pub(super) fn sites(
    template: &TreeTemplate,
    id: &str,
    symbols: &mut LtigSymbols,
) -> Vec<SupertagSite> {
    let spine = template.root.find(NodeKind::Anchor).unwrap_or_default();
    let mut lister = Lister {
        id,
        symbols,
        sites: Vec::new(),
    };
    let top = usize::from(template.kind == TemplateKind::Modifier);
    for depth in (top..=spine.len()).rev() {
        let (address, node) = (&spine[..depth], template.root.at(&spine[..depth]));
        // Above the foot, nothing may be added on the foot's side.
        let only_side = side_of(template).filter(|_| node.find(NodeKind::Foot).is_some());
        if let Some(&head) = spine.get(depth) {
            for side in [Flank::Right, Flank::Left] {
                lister.outwards(
                    node,
                    address,
                    head,
                    side,
                    only_side.is_none_or(|it| it == side),
                );
            }
        }
        if only_side.is_none() || depth == 0 {
            lister.adjunction(node, address, only_side);
        }
    }
    lister.sites
}

struct Lister<'a> {
    id: &'a str,
    symbols: &'a mut LtigSymbols,
    sites: Vec<SupertagSite>,
}

impl Lister<'_> {
    fn outwards(
        &mut self,
        node: &TemplateNode,
        address: &[usize],
        head: usize,
        side: Flank,
        is_open: bool,
    ) {
        let (siblings, outermost): (Vec<usize>, usize) = match side {
            Flank::Left => ((0..head).rev().collect(), 0),
            Flank::Right => (
                (head + 1..node.children.len()).collect(),
                node.children.len(),
            ),
        };
        for at in siblings {
            self.sister(node, address, at + usize::from(side == Flank::Left), side);
            let child = &node.children[at];
            if child.mark == NodeKind::Substitution {
                let around = [node.label.as_str(), &node.children[head].label];
                let place = ([address, &[at]].concat(), None);
                self.add(TagOperation::Substitute, child, place, Some(side), &around);
            }
        }
        if is_open {
            self.sister(node, address, outermost, side);
        }
    }

    fn sister(&mut self, node: &TemplateNode, address: &[usize], gap: usize, side: Flank) {
        let label = |at: Option<usize>| {
            at.and_then(|at| node.children.get(at))
                .map_or("-", |it| &it.label)
        };
        let around = [label(gap.checked_sub(1)), label(Some(gap))];
        self.add(
            TagOperation::Sister,
            node,
            (address.to_vec(), Some(gap)),
            Some(side),
            &around,
        );
    }

    fn adjunction(&mut self, node: &TemplateNode, address: &[usize], side: Option<Flank>) {
        let around: Vec<&str> = node.children.iter().map(|it| it.label.as_str()).collect();
        self.add(
            TagOperation::Adjoin,
            node,
            (address.to_vec(), None),
            side,
            &around,
        );
    }

    fn add(
        &mut self,
        operation: TagOperation,
        node: &TemplateNode,
        (address, gap): (Vec<usize>, Option<usize>),
        side: Option<Flank>,
        around: &[&str],
    ) {
        let label = self.symbols.intern(&node.label);
        let wants = [Flank::Left, Flank::Right].map(|from| {
            let fit = (
                operation,
                Some(from).filter(|_| operation == TagOperation::Adjoin),
                label,
            );
            Some(fit).filter(|_| side.is_none_or(|side| side == from))
        });
        let side = side.map_or("both", |side| ["left", "right"][side as usize]);
        let plain = format!("{} {} {side}", operation.name(), escape(&node.label));
        let around: Vec<String> = around.iter().map(|label| escape(label)).collect();
        let contexts = [
            format!("{} {} {}", operation.name(), self.id, site(&address, gap)),
            format!("{plain} ({})", around.join(" ")),
            plain,
        ];
        self.sites.push(SupertagSite {
            operation,
            address,
            gap,
            wants,
            contexts: contexts.map(|text| self.symbols.intern(&text)),
        });
    }
}
