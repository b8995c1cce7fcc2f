//! The shape of prediction trees.

use crate::extract::tag::derivation::escape;
use crate::extract::tag::derived::{Derived, derive};
use crate::extract::tag::{Attachment, NodeKind, TagStep, TemplateNode, TreeTemplate};

/// A canonical tree without what lies right of the spine, the foot aside, and without the unary
/// nodes at the bottom of the spine. The spine keeps `depth` levels at least.
pub(super) fn predict(template: &TreeTemplate, depth: usize) -> TreeTemplate {
    let spine = template.root.find(NodeKind::Anchor).unwrap_or_default();
    TreeTemplate {
        kind: template.kind,
        root: along_spine(&template.root, &spine, depth),
    }
}

fn along_spine(shape: &TemplateNode, spine: &[usize], depth: usize) -> TemplateNode {
    let mut kept = TemplateNode::leaf(shape.label.clone(), NodeKind::Inner);
    let is_needed =
        depth > 0 || spine.iter().any(|&at| at > 0) || shape.find(NodeKind::Foot).is_some();
    if let Some((&at, below)) = spine.split_first().filter(|_| is_needed) {
        kept.children = shape.children[..at].to_vec();
        let next = along_spine(&shape.children[at], below, depth.saturating_sub(1));
        kept.children.push(next);
        kept.children
            .extend(shape.children[at + 1..].iter().find_map(down_to_foot));
    }
    kept
}

fn down_to_foot(shape: &TemplateNode) -> Option<TemplateNode> {
    let mut kept = TemplateNode::leaf(shape.label.clone(), shape.mark);
    if shape.mark != NodeKind::Foot {
        kept.children
            .push(shape.children.iter().find_map(down_to_foot)?);
    }
    Some(kept)
}

/// The prediction trees of one connection path as `KIND TREE`, their markers counted along it.
pub(super) fn combine(steps: &[TagStep], trees: &[(usize, TreeTemplate)]) -> String {
    let renumber = |(step, template): &(usize, TreeTemplate)| TagStep {
        template: template.clone(),
        anchors: Vec::new(),
        link: steps[*step].link.clone().and_then(|link| {
            let host = trees.iter().position(|(step, _)| *step == link.host)?;
            Some(Attachment { host, ..link })
        }),
    };
    let parts: Vec<TagStep> = trees.iter().map(renumber).collect();
    let top = parts
        .iter()
        .position(|part| part.link.is_none())
        .unwrap_or(0);
    format!(
        "{} {}",
        parts[top].template.kind.name(),
        spell(&derive(&parts, top))
    )
}

fn spell(node: &Derived) -> String {
    let marker = |sign, step: Option<usize>| {
        step.map(|it| format!("{sign}{}", it + 1))
            .unwrap_or_default()
    };
    let label = escape(&node.label) + &marker('^', node.upper) + &marker('_', node.lower);
    match node.mark {
        NodeKind::Substitution => format!("{label}↓"),
        NodeKind::Foot => format!("{label}*"),
        NodeKind::Trace => format!("({label} ε)"),
        _ => {
            let children = node
                .children
                .iter()
                .map(|child| format!(" {}", spell(child)));
            format!("({label}{})", children.collect::<String>())
        }
    }
}
