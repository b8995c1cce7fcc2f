//! Elementary trees and how they combine.

use std::fmt;

/// What kind of node an elementary tree has here.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum NodeKind {
    Inner,
    /// A part of speech above an anchor.
    Anchor,
    Substitution,
    Foot,
    Trace,
    /// Where the conjuncts of a spinal coordination go.
    Coordination,
}

/// A node of an elementary tree.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct TemplateNode {
    pub label: String,
    pub mark: NodeKind,
    pub children: Vec<TemplateNode>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum TemplateKind {
    Initial,
    Auxiliary,
    /// Its root stands for the node that it sister-adjoins to.
    Modifier,
}

/// An elementary tree without its words. It is displayed as `KIND TREE`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct TreeTemplate {
    pub kind: TemplateKind,
    pub root: TemplateNode,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum TagOperation {
    Substitute,
    Adjoin,
    Sister,
    Attach,
    Conjoin,
}

/// Where an elementary tree goes. It is displayed as `OPERATION HOST:ADDRESS[@GAP]`.
#[derive(Clone, Debug)]
pub(crate) struct Attachment {
    pub operation: TagOperation,
    /// An index into [`TagDerivation::steps`].
    pub host: usize,
    /// The child to take at each level of the host.
    pub address: Vec<usize>,
    /// For a new child, how many of the node's own children precede it.
    pub gap: Option<usize>,
}

/// One elementary tree in a derivation.
#[derive(Clone, Debug)]
pub(crate) struct TagStep {
    pub template: TreeTemplate,
    /// The positions of its words, ascending.
    pub anchors: Vec<usize>,
    pub link: Option<Attachment>,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct TagDerivation {
    pub words: Vec<String>,
    /// In the order of their first anchors.
    pub steps: Vec<TagStep>,
    /// The converted tree that was cut up, in brackets.
    pub tree: String,
    /// For each trace, whether its filler is substituted into the tree that holds it.
    pub traces: Vec<bool>,
}

impl TemplateNode {
    pub(crate) fn leaf(label: String, mark: NodeKind) -> TemplateNode {
        TemplateNode {
            label,
            mark,
            children: Vec::new(),
        }
    }

    /// The address of the leftmost node with this mark.
    pub(crate) fn find(&self, mark: NodeKind) -> Option<Vec<usize>> {
        if self.mark == mark {
            return Some(Vec::new());
        }
        self.children.iter().enumerate().find_map(|(at, child)| {
            let mut address = child.find(mark)?;
            address.insert(0, at);
            Some(address)
        })
    }

    pub(crate) fn at(&self, address: &[usize]) -> &TemplateNode {
        address.iter().fold(self, |node, &at| &node.children[at])
    }

    /// In brackets, with `◇` for each anchor beyond the words given.
    pub(crate) fn spell(&self, words: &mut std::slice::Iter<String>) -> String {
        let label = escape(&self.label);
        match self.mark {
            NodeKind::Substitution => format!("{label}↓"),
            NodeKind::Foot => format!("{label}*"),
            NodeKind::Trace => format!("({label} ε)"),
            NodeKind::Coordination => format!("({label} &)"),
            NodeKind::Anchor => format!(
                "({label} {})",
                words.next().map_or("◇".into(), |it| escape(it))
            ),
            NodeKind::Inner => {
                let children = self
                    .children
                    .iter()
                    .map(|it| format!(" {}", it.spell(words)));
                format!("({label}{})", children.collect::<String>())
            }
        }
    }
}

impl TemplateKind {
    pub(crate) const ALL: [TemplateKind; 3] = [
        TemplateKind::Initial,
        TemplateKind::Auxiliary,
        TemplateKind::Modifier,
    ];

    pub(crate) fn name(self) -> &'static str {
        ["initial", "auxiliary", "modifier"][self as usize]
    }
}

impl TagOperation {
    pub(crate) fn name(self) -> &'static str {
        ["substitute", "adjoin", "sister", "attach", "conjoin"][self as usize]
    }
}

impl fmt::Display for TreeTemplate {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(
            f,
            "{} {}",
            self.kind.name(),
            self.root.spell(&mut [].iter())
        )
    }
}

impl fmt::Display for Attachment {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let (operation, host) = (self.operation.name(), self.host + 1);
        write!(f, "{operation} {host}:{}", site(&self.address, self.gap))
    }
}

/// A step, its host, that one's host and so on up to the root.
pub(crate) fn with_hosts(steps: &[TagStep], mut step: usize) -> Vec<usize> {
    let mut chain = vec![step];
    while let Some(link) = &steps[step].link {
        step = link.host;
        chain.push(step);
    }
    chain
}

/// A Gorn address, in which the root is 0 and children count from 1, with the gap if any.
pub(crate) fn site(address: &[usize], gap: Option<usize>) -> String {
    let levels: Vec<String> = address.iter().map(|at| (at + 1).to_string()).collect();
    let address = if levels.is_empty() {
        "0".into()
    } else {
        levels.join(".")
    };
    match gap {
        Some(gap) => format!("{address}@{gap}"),
        None => address,
    }
}

/// Puts a backslash before each character that has a meaning in a tree.
pub(crate) fn escape(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for character in text.chars() {
        if "\\()↓*◇ε&^_".contains(character) {
            escaped.push('\\');
        }
        escaped.push(character);
    }
    escaped
}
