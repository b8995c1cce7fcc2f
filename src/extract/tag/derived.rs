//! Carries out the operations of a derivation, for parses and for combined prediction trees.

use super::derivation::{NodeKind, TagOperation, TagStep, TemplateNode, escape};

/// A node of a derived tree. Its upper and lower half can come from different steps.
pub(crate) struct Derived {
    pub label: String,
    pub mark: NodeKind,
    pub upper: Option<usize>,
    pub lower: Option<usize>,
    /// For a part of speech, the position of its word.
    pub word: Option<usize>,
    pub children: Vec<Derived>,
}

/// The tree that `steps[top]` and those below it build. Each step has one anchor at most, and
/// sisters in one gap stand in the order of their steps.
pub(crate) fn derive(steps: &[TagStep], top: usize) -> Derived {
    Deriver { steps }.node(top, &steps[top].template.root, &[], &mut None)
}

/// The tree of a whole derivation.
pub(crate) fn derive_whole(steps: &[TagStep]) -> Derived {
    let top = steps.iter().position(|step| step.link.is_none());
    derive(steps, top.unwrap_or(0))
}

impl Derived {
    /// In brackets, as in `trees.txt`.
    pub(crate) fn with_words(&self, words: &[String]) -> String {
        let children = self.children.iter().map(|child| child.with_words(words));
        let word = self.word.map(|at| escape(&words[at]));
        let trace = (self.mark == NodeKind::Trace).then(|| "ε".to_owned());
        let inside: Vec<String> = children.chain(word).chain(trace).collect();
        format!("({} {})", escape(&self.label), inside.join(" "))
    }
}

struct Deriver<'a> {
    steps: &'a [TagStep],
}

impl Deriver<'_> {
    fn guests(
        &self,
        host: usize,
        address: &[usize],
        operation: TagOperation,
        gap: Option<usize>,
    ) -> Vec<usize> {
        let is_here = |&at: &usize| {
            let link = self.steps[at].link.as_ref();
            link.is_some_and(|it| {
                (it.host, &it.address[..], it.operation, it.gap) == (host, address, operation, gap)
            })
        };
        (0..self.steps.len()).filter(is_here).collect()
    }

    fn whole(&self, step: usize, mut foot: Option<Derived>) -> Derived {
        self.node(step, &self.steps[step].template.root, &[], &mut foot)
    }

    fn node(
        &self,
        step: usize,
        shape: &TemplateNode,
        address: &[usize],
        foot: &mut Option<Derived>,
    ) -> Derived {
        let upper = Some(step).filter(|_| !address.is_empty());
        let guest = |operation| self.guests(step, address, operation, None).pop();
        let filler = match shape.mark {
            NodeKind::Foot => foot.take(),
            NodeKind::Substitution => {
                guest(TagOperation::Substitute).map(|it| self.whole(it, None))
            }
            _ => None,
        };
        let node = filler.unwrap_or_else(|| Derived {
            label: shape.label.clone(),
            mark: shape.mark,
            upper: None,
            lower: Some(step)
                .filter(|_| !matches!(shape.mark, NodeKind::Foot | NodeKind::Substitution)),
            word: self.steps[step]
                .anchors
                .first()
                .copied()
                .filter(|_| shape.mark == NodeKind::Anchor),
            children: self.children(step, shape, address, foot),
        });
        let node = match guest(TagOperation::Adjoin) {
            Some(auxiliary) => self.whole(auxiliary, Some(node)),
            None => node,
        };
        Derived { upper, ..node }
    }

    fn children(
        &self,
        step: usize,
        shape: &TemplateNode,
        address: &[usize],
        foot: &mut Option<Derived>,
    ) -> Vec<Derived> {
        let mut children = Vec::new();
        for gap in 0..=shape.children.len() {
            for sister in self.guests(step, address, TagOperation::Sister, Some(gap)) {
                children.extend(self.whole(sister, None).children);
            }
            if let Some(child) = shape.children.get(gap) {
                children.push(self.node(step, child, &[address, &[gap]].concat(), foot));
            }
        }
        children
    }
}
