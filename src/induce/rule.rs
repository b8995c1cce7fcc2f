//! Finds the roles and attribute expression for one piece of a tree.

use super::built::Built;
use super::profile::Profile;
use super::tally::{Child, Production};
use super::templates::{ChildSide, Template};
use crate::rules::Attributes;

/// A parent and the children that one rule joins.
pub(super) struct Instance<'a, 'c> {
    pub left: &'a str,
    pub children: Vec<&'c Built<'a>>,
    pub head: Option<usize>,
}

/// The rule for an instance, and the attribute vectors that its parent can have.
pub(super) fn generate<'a>(
    profile: &'a Profile,
    instance: &Instance<'a, '_>,
) -> (Production<'a>, Vec<Attributes>) {
    let Instance {
        left,
        children,
        head,
    } = instance;
    let nothing = [profile.templates.schema().empty()];
    let mut readings = head
        .map_or(&nothing[..], |head| &children[head].readings)
        .to_vec();
    let unmarked = children.iter().map(|child| Child {
        symbol: child.symbol,
        role: None,
    });
    let mut production = Production {
        left,
        children: unmarked.collect(),
        head: *head,
        templates: Vec::new(),
    };
    let mut groups_used = Vec::new();
    for (number, template) in profile
        .spec
        .templates
        .iter()
        .enumerate()
        .filter(|(_, t)| instance.suits(t))
    {
        for target in instance.targets(template) {
            let group = template.group.as_ref().map(|group| (group, target));
            let has_role = target.is_some_and(|child| production.children[child].role.is_some());
            if group.is_some_and(|group| groups_used.contains(&group))
                || template.if_roleless && has_role
            {
                continue;
            }
            let theirs = target.map_or(&nothing[..], |child| &children[child].readings);
            // A clash in a gold tree is a slip of its annotators or a gap in the dictionary. The
            // rule keeps the equation, or the grammar would learn that agreement is optional.
            match profile.templates.run(number, &readings, theirs) {
                narrowed if !narrowed.is_empty() => readings = narrowed,
                _ if template.if_true => continue,
                _ => {}
            }
            groups_used.extend(group);
            if !template.equations.is_empty() {
                production.templates.push((number, target));
            }
            if let Some(child) = target.map(|child| &mut production.children[child]) {
                child.role = child.role.or(template.role.as_deref());
            }
        }
    }
    (production, readings)
}

impl Instance<'_, '_> {
    fn suits(&self, template: &Template) -> bool {
        let head = self.head.map(|head| self.children[head]);
        template.parent.matches(self.left, "")
            && template
                .head
                .as_ref()
                .is_none_or(|wanted| head.is_some_and(|head| head.is(wanted)))
            && !self.children.iter().any(|child| child.is(&template.lacks))
    }

    /// The children that a template applies to; one `None` if it is about the whole rule.
    fn targets(&self, template: &Template) -> Vec<Option<usize>> {
        let Some(wanted) = &template.child else {
            return vec![None];
        };
        let head = self.head.unwrap_or(self.children.len());
        let on_side = |index: usize| {
            template
                .side
                .is_none_or(|side| (side == ChildSide::Left) == (index < head))
        };
        let matching = (0..self.children.len())
            .filter(|&index| index != head && on_side(index) && self.children[index].is(wanted));
        if template.nearest {
            matching
                .min_by_key(|index| index.abs_diff(head))
                .map(Some)
                .into_iter()
                .collect()
        } else {
            matching.map(Some).collect()
        }
    }
}
