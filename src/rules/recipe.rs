//! Compiled tree operations.

use super::ast::Side;

/// How a rule assembles a tree from its children's trees.
#[derive(Clone, Debug)]
pub(crate) struct Recipe {
    pub root: Root,
    /// In the order in which they go in.
    pub parts: Vec<Part>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Root {
    Create(&'static str),
    Child(usize),
    /// The children of a child's root.
    Contents(usize),
}

#[derive(Clone, Debug)]
pub(crate) struct Part {
    pub path: Vec<Step>,
    pub recipe: Recipe,
    pub role: Option<&'static str>,
    pub side: Side,
    /// It holds the starred child, or is a created node's only child.
    pub is_head: bool,
}

/// One step down to the node that receives an insert.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Step {
    pub category: &'static str,
    pub role: Option<&'static str>,
    pub create: bool,
}

impl Recipe {
    /// Left parts go in first and from the last on, so that they end up in the written order.
    pub(super) fn new(root: Root, mut parts: Vec<Part>) -> Recipe {
        for place in 0..parts.len() {
            if parts[place].side == Side::Left {
                parts[..=place].rotate_right(1);
            }
        }
        Recipe { root, parts }
    }

    /// What a rule without a recipe does: it attaches the other children to the head's tree.
    pub(super) fn attaching_to(root: usize, children: usize) -> Recipe {
        let part = |child| Part {
            path: Vec::new(),
            recipe: Recipe {
                root: Root::Child(child),
                parts: Vec::new(),
            },
            role: None,
            side: if child < root {
                Side::Left
            } else {
                Side::Right
            },
            is_head: false,
        };
        let parts = (0..children)
            .filter(|&child| child != root)
            .map(part)
            .collect();
        Recipe::new(Root::Child(root), parts)
    }

    pub(super) fn uses(&self, child: usize) -> bool {
        matches!(self.root, Root::Child(used) | Root::Contents(used) if used == child)
            || self.parts.iter().any(|part| part.recipe.uses(child))
    }
}
