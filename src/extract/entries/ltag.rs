//! A phrase as one elementary tree, anchored by all its fixed words.

use std::io::{self, Write};

use super::phrase;
use crate::annotate::{Annotation, Class};
use crate::export::{ExportedRow, Exporter, Format, Unexpressed};
use crate::extract::marked::{CLAUSE, ChildRole, MarkedId, MarkedTree};
use crate::extract::tag::{NodeKind, TemplateKind, TemplateNode};

pub(crate) struct LtagEntries;

impl Format for LtagEntries {
    type Setup = ();
    type Record = String;

    const DROPS_ALTERNATIVES: bool = true;

    fn record(phrase: &Annotation, _: Exporter, (): &()) -> Result<String, Unexpressed> {
        let (tree, class) = phrase::tree(phrase)?;
        let mut words = Vec::new();
        let root = shape(&tree, tree.root, &mut words).spell(&mut words.iter());
        Ok(match class {
            Class::Advp => format!("{} ({CLAUSE} {root})\n", TemplateKind::Modifier.name()),
            _ => format!("{} {root}\n", TemplateKind::Initial.name()),
        })
    }

    fn write(&mut self, entry: ExportedRow<String>, out: &mut dyn Write) -> io::Result<()> {
        out.write_all(entry.records.concat().as_bytes())
    }
}

fn shape(tree: &MarkedTree, id: MarkedId, words: &mut Vec<String>) -> TemplateNode {
    let node = &tree[id];
    words.extend(node.word.map(|at| tree.words[at].clone()));
    TemplateNode {
        label: node.category(),
        mark: match (node.role, node.word) {
            (ChildRole::Argument, _) => NodeKind::Substitution,
            (_, Some(_)) => NodeKind::Anchor,
            (_, None) => NodeKind::Inner,
        },
        children: node
            .children
            .iter()
            .map(|&child| shape(tree, child, words))
            .collect(),
    }
}
