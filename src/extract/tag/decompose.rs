//! Cuts a converted tree into elementary trees, following the roles of its nodes.

use foldhash::HashMap;

use super::derivation::{
    Attachment, NodeKind, TagDerivation, TagOperation, TagStep, TemplateKind, TemplateNode,
    TreeTemplate, escape,
};
use super::feet::foot_of;
use crate::extract::marked::{ChildRole, MarkedId, MarkedTree};
use crate::order::Order;

/// How arguments and modifiers join their head.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Dependents {
    /// Arguments are substituted, and modifiers sister-adjoined.
    Substituted,
    /// The same, but auxiliary trees at one node are stacked in the order of their words.
    Incremental,
    /// Both are attached, which leaves bare spines.
    Attached,
}

pub(crate) fn decompose(tree: &MarkedTree, dependents: Dependents) -> TagDerivation {
    let mut cutter = TreeCutter {
        tree,
        dependents,
        steps: Vec::new(),
        owners: HashMap::default(),
    };
    cutter.cut(tree.root, TemplateKind::Initial, None);
    let traces = tree
        .bottom_up()
        .into_iter()
        .filter(|&id| tree[id].role == ChildRole::Trace && tree[id].origin.is_some());
    let is_local =
        |id| tree[id].origin.and_then(|it| cutter.owners.get(&it)) == cutter.owners.get(&id);
    TagDerivation {
        words: tree.words.clone(),
        traces: traces.map(is_local).collect(),
        steps: in_word_order(cutter.steps),
        tree: brackets(tree, tree.root),
    }
}

struct TreeCutter<'a> {
    tree: &'a MarkedTree,
    dependents: Dependents,
    steps: Vec<TagStep>,
    /// The step that has the trace or the substitution node for a node.
    owners: HashMap<MarkedId, usize>,
}

impl TreeCutter<'_> {
    fn cut(&mut self, id: MarkedId, kind: TemplateKind, link: Option<Attachment>) -> usize {
        let (step, tree) = (self.steps.len(), self.tree);
        let root = TemplateNode::leaf(String::new(), NodeKind::Inner);
        self.steps.push(TagStep {
            template: TreeTemplate { kind, root },
            anchors: Vec::new(),
            link,
        });
        self.steps[step].template.root = match (kind, tree[id].parent) {
            (TemplateKind::Auxiliary, _) => self.expand(id, step, &[]),
            (TemplateKind::Modifier, Some(parent)) => TemplateNode {
                children: vec![self.grow(id, step, &[0])],
                ..TemplateNode::leaf(tree[parent].category(), NodeKind::Inner)
            },
            _ => self.grow(id, step, &[]),
        };
        step
    }

    /// Continues `step` at a node, below any auxiliary trees that are stacked there.
    fn grow(&mut self, mut id: MarkedId, step: usize, address: &[usize]) -> TemplateNode {
        let mut stacked = Vec::new();
        while let Some(foot) = foot_of(self.tree, id) {
            stacked.push(std::mem::replace(&mut id, foot));
        }
        let mut next = link(TagOperation::Adjoin, step, address, None);
        // Each tree on the left goes to the foot of the one before, so none has to be predicted.
        let mut early = HashMap::default();
        for &root in &stacked {
            if let Some(foot) = self.foot_on_the_right(root) {
                let own = self.cut(root, TemplateKind::Auxiliary, next);
                next = link(TagOperation::Adjoin, own, &[foot], None);
                early.insert(root, own);
            }
        }
        for root in stacked.into_iter().rev() {
            let own = match early.get(&root) {
                Some(&own) => own,
                None => self.cut(root, TemplateKind::Auxiliary, next),
            };
            next = link(TagOperation::Adjoin, own, &[], None);
        }
        self.expand(id, step, address)
    }

    /// For an incremental derivation, the place of a foot that follows its tree's anchor.
    fn foot_on_the_right(&self, root: MarkedId) -> Option<usize> {
        let foot = self
            .tree
            .find_child(root, |child| child.role == ChildRole::Foot(0))?;
        let is_left_tree = self.tree.head_index(root)? < foot;
        (is_left_tree && self.dependents == Dependents::Incremental).then_some(foot)
    }

    fn expand(&mut self, id: MarkedId, step: usize, address: &[usize]) -> TemplateNode {
        let tree = self.tree;
        let mut shape = TemplateNode::leaf(tree[id].category(), NodeKind::Inner);
        if let Some(position) = tree[id].word {
            self.steps[step].anchors.push(position);
            shape.mark = NodeKind::Anchor;
        } else if tree.is_coordination(id) {
            shape.mark = NodeKind::Coordination;
        }
        for &child in &tree[id].children {
            let gap = shape.children.len();
            let below = [address, &[gap]].concat();
            let leaf = |mark| TemplateNode::leaf(tree[child].category(), mark);
            let beside = |operation| link(operation, step, address, Some(gap));
            self.owners.insert(child, step);
            match (tree[child].role, self.dependents) {
                (ChildRole::Head | ChildRole::Conjunct, _)
                    if shape.mark == NodeKind::Coordination =>
                {
                    self.cut(child, TemplateKind::Initial, beside(TagOperation::Conjoin));
                }
                (ChildRole::Foot(_), _) => shape.children.push(leaf(NodeKind::Foot)),
                (ChildRole::Trace, _) => shape.children.push(leaf(NodeKind::Trace)),
                (ChildRole::Head, _)
                | (ChildRole::Anchor, Dependents::Substituted | Dependents::Incremental) => {
                    shape.children.push(self.grow(child, step, &below));
                }
                (_, Dependents::Attached) => {
                    self.cut(child, TemplateKind::Initial, beside(TagOperation::Attach));
                }
                (ChildRole::Argument, _) => {
                    let link = link(TagOperation::Substitute, step, &below, None);
                    self.cut(child, TemplateKind::Initial, link);
                    shape.children.push(leaf(NodeKind::Substitution));
                }
                _ => {
                    self.cut(child, TemplateKind::Modifier, beside(TagOperation::Sister));
                }
            }
        }
        shape
    }
}

fn link(
    operation: TagOperation,
    host: usize,
    address: &[usize],
    gap: Option<usize>,
) -> Option<Attachment> {
    Some(Attachment {
        operation,
        host,
        address: address.to_vec(),
        gap,
    })
}

/// Coordinations, which have no anchor, come last.
fn in_word_order(steps: Vec<TagStep>) -> Vec<TagStep> {
    let mut numbered: Vec<(usize, TagStep)> = steps.into_iter().enumerate().collect();
    numbered.order_by_key(|(_, step)| step.anchors.first().copied().unwrap_or(usize::MAX));
    let mut places = vec![0; numbered.len()];
    for (place, (old, _)) in numbered.iter().enumerate() {
        places[*old] = place;
    }
    let renumber = |(_, mut step): (usize, TagStep)| {
        if let Some(link) = &mut step.link {
            link.host = places[link.host];
        }
        step
    };
    numbered.into_iter().map(renumber).collect()
}

/// A trace is written with the position of its filler's head word.
fn brackets(tree: &MarkedTree, id: MarkedId) -> String {
    let node = &tree[id];
    let filler = node.origin.filter(|_| node.role == ChildRole::Trace);
    let inside = match (node.word, filler.and_then(|it| initial_anchor(tree, it))) {
        (Some(position), _) => escape(&tree.words[position]),
        (None, Some(position)) => format!("ε{}", position + 1),
        (None, None) if node.role == ChildRole::Trace => "ε".to_owned(),
        (None, None) => {
            let children = node.children.iter().map(|&child| brackets(tree, child));
            children.collect::<Vec<_>>().join(" ")
        }
    };
    format!("({} {inside})", escape(&node.category()))
}

/// The word of the initial tree that starts at a node, below whatever adjoins to it.
fn initial_anchor(tree: &MarkedTree, id: MarkedId) -> Option<usize> {
    let below = |&id: &MarkedId| foot_of(tree, id).or_else(|| tree.child_with(id, ChildRole::Head));
    tree[std::iter::successors(Some(id), below).last()?].word
}
