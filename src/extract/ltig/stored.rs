//! Reads an extracted LTIG back: its templates, and the derivations that its model counts.

use anyhow::{Context, Result, bail, ensure};
use foldhash::HashMap;

use crate::extract::tag::{
    Attachment, NodeKind, TagDerivation, TagOperation, TagStep, TemplateKind, TemplateNode,
    TreeTemplate,
};

/// No spine is longer than a treebank's tree may be deep.
const MAX_DEPTH: usize = 400;

/// The lines of `templates.txt` by their ids.
pub(super) fn templates(text: &str) -> Result<HashMap<&str, TreeTemplate>> {
    let mut templates = HashMap::default();
    for (number, line) in (1..).zip(text.lines()) {
        let [id, _, kind, tree] = line.splitn(4, ' ').collect::<Vec<_>>()[..] else {
            bail!("line {number}: expected an id, a count, a kind and a tree");
        };
        let template = template(kind, tree);
        let fault = || format!("line {number}: this is no LTIG template");
        templates.insert(id, template.with_context(fault)?);
    }
    Ok(templates)
}

fn template(kind: &str, mut text: &str) -> Option<TreeTemplate> {
    let kind = TemplateKind::ALL.into_iter().find(|it| it.name() == kind)?;
    let root = node(&mut text, 0)?;
    let is_sound = text.is_empty()
        && count(&root, NodeKind::Anchor) == 1
        && count(&root, NodeKind::Foot) == usize::from(kind == TemplateKind::Auxiliary)
        && (kind != TemplateKind::Modifier || root.children.len() == 1);
    is_sound.then_some(TreeTemplate { kind, root })
}

fn count(node: &TemplateNode, mark: NodeKind) -> usize {
    let below: usize = node.children.iter().map(|it| count(it, mark)).sum();
    below + usize::from(node.mark == mark)
}

/// Takes a node from the start of the text.
fn node(text: &mut &str, depth: usize) -> Option<TemplateNode> {
    let is_leaf = !take(text, "(");
    let mut shape = TemplateNode::leaf(name(text), NodeKind::Inner);
    if is_leaf {
        shape.mark = if take(text, "↓") {
            NodeKind::Substitution
        } else {
            take(text, "*").then_some(NodeKind::Foot)?
        };
        return Some(shape);
    }
    if take(text, " ◇") {
        shape.mark = NodeKind::Anchor;
    } else if take(text, " ε") {
        shape.mark = NodeKind::Trace;
    }
    while shape.mark == NodeKind::Inner && depth < MAX_DEPTH && take(text, " ") {
        shape.children.push(node(text, depth + 1)?);
    }
    take(text, ")").then_some(shape)
}

fn take(text: &mut &str, start: &str) -> bool {
    let rest = text.strip_prefix(start);
    *text = rest.unwrap_or(text);
    rest.is_some()
}

/// Takes a label or a word, and undoes its backslashes.
fn name(text: &mut &str) -> String {
    let (mut name, mut characters) = (String::new(), text.chars());
    loop {
        match characters.next() {
            None | Some(' ' | ')' | '↓' | '*') => return name,
            Some('\\') => name.extend(characters.next()),
            Some(character) => name.push(character),
        }
        *text = characters.as_str();
    }
}

/// The derivations of `derivations.txt`, without their converted trees.
pub(super) fn derivations(
    text: &str,
    templates: &HashMap<&str, TreeTemplate>,
) -> Result<Vec<TagDerivation>> {
    let mut derivations: Vec<TagDerivation> = Vec::new();
    for (number, line) in (1..).zip(text.lines()) {
        if line.starts_with('#') {
            derivations.push(TagDerivation::default());
            continue;
        }
        let derivation = derivations.last_mut();
        let added = derivation.and_then(|it| add_step(it, line, templates));
        added.with_context(|| format!("line {number}: this is no step of an LTIG derivation"))?;
    }
    ensure!(!derivations.is_empty(), "there are no derivations");
    Ok(derivations)
}

/// `STEP OPERATION SITE TEMPLATE POSITION=WORD`
fn add_step(
    derivation: &mut TagDerivation,
    line: &str,
    templates: &HashMap<&str, TreeTemplate>,
) -> Option<()> {
    let [step, operation, site, template, anchor] = line.split(' ').collect::<Vec<_>>()[..] else {
        return None;
    };
    let position = derivation.steps.len();
    let (_, mut word) = anchor.split_once('=')?;
    let link = match operation {
        "start" => None,
        _ => Some(link(operation, site)?),
    };
    derivation.words.push(name(&mut word));
    derivation.steps.push(TagStep {
        template: templates.get(template)?.clone(),
        anchors: vec![position],
        link,
    });
    (step.parse() == Ok(position + 1)).then_some(())
}

fn link(operation: &str, site: &str) -> Option<Attachment> {
    let operations = [
        TagOperation::Substitute,
        TagOperation::Adjoin,
        TagOperation::Sister,
    ];
    let (host, place) = site.split_once(':')?;
    let (address, gap) = match place.split_once('@') {
        Some((address, gap)) => (address, Some(gap.parse().ok()?)),
        None => (place, None),
    };
    let levels = address.split('.').filter(|_| address != "0");
    Some(Attachment {
        operation: operations.into_iter().find(|it| it.name() == operation)?,
        host: index(host)?,
        address: levels.map(index).collect::<Option<_>>()?,
        gap,
    })
}

/// The files count from 1.
fn index(number: &str) -> Option<usize> {
    number.parse::<usize>().ok()?.checked_sub(1)
}
