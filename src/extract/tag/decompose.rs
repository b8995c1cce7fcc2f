//! Cuts a converted tree into elementary trees, following the roles of its nodes.

use ahash::AHashMap;

use super::derivation::{Derivation, Kind, Link, Mark, Operation, Shape, Step, Template, escape};
use super::feet::foot_of;
use crate::extract::marked::{NodeId, Role, Tree};

/// How arguments and modifiers join their head.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Dependents {
    /// Arguments are substituted, and modifiers sister-adjoined.
    Substituted,
    /// Both are attached, which leaves bare spines.
    Attached,
}

pub(crate) fn decompose(tree: &Tree, dependents: Dependents) -> Derivation {
    let mut cutter = Cutter {
        tree,
        dependents,
        steps: Vec::new(),
        owners: AHashMap::new(),
    };
    cutter.cut(tree.root, Kind::Initial, None);
    let traces = tree
        .bottom_up()
        .into_iter()
        .filter(|&id| tree[id].role == Role::Trace);
    let is_local =
        |id| tree[id].origin.and_then(|it| cutter.owners.get(&it)) == cutter.owners.get(&id);
    Derivation {
        words: tree.words.clone(),
        traces: traces.map(is_local).collect(),
        steps: in_word_order(cutter.steps),
        tree: brackets(tree, tree.root),
    }
}

struct Cutter<'a> {
    tree: &'a Tree,
    dependents: Dependents,
    steps: Vec<Step>,
    /// The step that has the trace or the substitution node for a node.
    owners: AHashMap<NodeId, usize>,
}

impl Cutter<'_> {
    fn cut(&mut self, id: NodeId, kind: Kind, link: Option<Link>) -> usize {
        let (step, tree) = (self.steps.len(), self.tree);
        let root = Shape::leaf(String::new(), Mark::Inner);
        self.steps.push(Step {
            template: Template { kind, root },
            anchors: Vec::new(),
            link,
        });
        self.steps[step].template.root = match (kind, tree[id].parent) {
            (Kind::Auxiliary, _) => self.expand(id, step, &[]),
            (Kind::Modifier, Some(parent)) => Shape {
                children: vec![self.grow(id, step, &[0])],
                ..Shape::leaf(tree[parent].category(), Mark::Inner)
            },
            _ => self.grow(id, step, &[]),
        };
        step
    }

    /// Continues `step` at a node, below any auxiliary trees that are stacked there.
    fn grow(&mut self, mut id: NodeId, step: usize, address: &[usize]) -> Shape {
        let mut stacked = Vec::new();
        while let Some(foot) = foot_of(self.tree, id) {
            stacked.push(std::mem::replace(&mut id, foot));
        }
        let (mut host, mut site) = (step, address);
        for root in stacked.into_iter().rev() {
            let link = link(Operation::Adjoin, host, site, None);
            (host, site) = (self.cut(root, Kind::Auxiliary, link), &[]);
        }
        self.expand(id, step, address)
    }

    fn expand(&mut self, id: NodeId, step: usize, address: &[usize]) -> Shape {
        let tree = self.tree;
        let mut shape = Shape::leaf(tree[id].category(), Mark::Inner);
        if let Some(position) = tree[id].word {
            self.steps[step].anchors.push(position);
            shape.mark = Mark::Anchor;
        } else if tree.is_coordination(id) {
            shape.mark = Mark::Coordination;
        }
        for &child in &tree[id].children {
            let gap = shape.children.len();
            let below = [address, &[gap]].concat();
            let leaf = |mark| Shape::leaf(tree[child].category(), mark);
            let beside = |operation| link(operation, step, address, Some(gap));
            self.owners.insert(child, step);
            match (tree[child].role, self.dependents) {
                (Role::Head | Role::Conjunct, _) if shape.mark == Mark::Coordination => {
                    self.cut(child, Kind::Initial, beside(Operation::Conjoin));
                }
                (Role::Foot(_), _) => shape.children.push(leaf(Mark::Foot)),
                (Role::Trace, _) => shape.children.push(leaf(Mark::Trace)),
                (Role::Head, _) | (Role::Anchor, Dependents::Substituted) => {
                    shape.children.push(self.grow(child, step, &below));
                }
                (_, Dependents::Attached) => {
                    self.cut(child, Kind::Initial, beside(Operation::Attach));
                }
                (Role::Argument, _) => {
                    let link = link(Operation::Substitute, step, &below, None);
                    self.cut(child, Kind::Initial, link);
                    shape.children.push(leaf(Mark::Substitution));
                }
                _ => {
                    self.cut(child, Kind::Modifier, beside(Operation::Sister));
                }
            }
        }
        shape
    }
}

fn link(operation: Operation, host: usize, address: &[usize], gap: Option<usize>) -> Option<Link> {
    Some(Link {
        operation,
        host,
        address: address.to_vec(),
        gap,
    })
}

/// Coordinations, which have no anchor, come last.
fn in_word_order(steps: Vec<Step>) -> Vec<Step> {
    let mut numbered: Vec<(usize, Step)> = steps.into_iter().enumerate().collect();
    numbered.sort_by_key(|(_, step)| step.anchors.first().copied().unwrap_or(usize::MAX));
    let mut places = vec![0; numbered.len()];
    for (place, (old, _)) in numbered.iter().enumerate() {
        places[*old] = place;
    }
    let renumber = |(_, mut step): (usize, Step)| {
        if let Some(link) = &mut step.link {
            link.host = places[link.host];
        }
        step
    };
    numbered.into_iter().map(renumber).collect()
}

/// A trace is written with the position of its filler's head word.
fn brackets(tree: &Tree, id: NodeId) -> String {
    let node = &tree[id];
    let filler = node.origin.filter(|_| node.role == Role::Trace);
    let inside = match (node.word, filler.and_then(|it| tree.head_leaf(it).word)) {
        (Some(position), _) => escape(&tree.words[position]),
        (None, Some(position)) => format!("ε{}", position + 1),
        (None, None) => {
            let children = node.children.iter().map(|&child| brackets(tree, child));
            children.collect::<Vec<_>>().join(" ")
        }
    };
    format!("({} {inside})", escape(&node.category()))
}
