//! Argument cluster coordination: conjuncts without a verb, which stands before or after them all.
//! A cluster is the one kind of phrase that has no head.

use super::auto::{CcgDerivation, CcgRule};
use super::category::{Category, Direction};
use super::dependents::Partial;
use super::slots::{ArgumentSlot, with_slots};
use super::tree::CcgTree;
use crate::extract::marked::{ChildRole, MarkedId, MarkedNode, MarkedTree};
use crate::extract::obstacle::Obstacle;

/// Moves the shared verb out of each such coordination, with all that is shared beside it.
pub(super) fn lift_verbs(tree: &mut MarkedTree) {
    for id in tree.bottom_up() {
        if tree[id].is_verbal() && tree.is_coordination(id) {
            lift_verb(tree, id);
        }
    }
}

fn lift_verb(tree: &mut MarkedTree, id: MarkedId) -> Option<()> {
    let conjuncts = tree.conjuncts(id);
    let (first, last) = (*conjuncts.first()?, *conjuncts.last()?);
    let is_shared = |&child: &MarkedId| {
        let sharers = conjuncts
            .iter()
            .filter(|it| tree[child].shared.contains(it));
        sharers.count() + 1 == conjuncts.len()
    };
    let before = tree[first]
        .children
        .iter()
        .rposition(is_shared)
        .map_or(0, |at| at + 1);
    let after = tree[last]
        .children
        .iter()
        .position(is_shared)
        .unwrap_or(tree[last].children.len());
    let lifted = [
        &tree[first].children[..before],
        &tree[last].children[after..],
    ]
    .concat();
    let can_leave = |child: &MarkedId| is_shared(child) || tree[*child].role == ChildRole::Modifier;
    let verbs: Vec<MarkedId> = lifted
        .iter()
        .copied()
        .filter(|&it| tree[it].role == ChildRole::Head)
        .collect();
    let leaves_some = before < tree[first].children.len() && after > 0;
    if verbs.len() != 1 || !leaves_some || !lifted.iter().all(can_leave) {
        return None;
    }
    let owner = tree[verbs[0]].parent?;
    tree[first].children.drain(..before);
    tree[last].children.truncate(after);
    for conjunct in conjuncts {
        depose_head(tree, conjunct, owner);
    }
    let clusters = MarkedNode::new(&tree[id].label, ChildRole::Modifier);
    let clusters = tree.group(id, 0..tree[id].children.len(), clusters);
    tree.set_children(
        id,
        [&lifted[..before], &[clusters], &lifted[before..]].concat(),
    );
    for child in lifted {
        tree[child].shared.clear();
    }
    Some(())
}

/// The child that stood in for the missing verb gets the role that its like has beside the verb.
fn depose_head(tree: &mut MarkedTree, cluster: MarkedId, owner: MarkedId) {
    if let Some(head) = tree.child_with(cluster, ChildRole::Head) {
        let is_like =
            |it: &MarkedNode| it.role == ChildRole::Argument && it.function == tree[head].function;
        tree[head].role = tree
            .find_child(owner, is_like)
            .map_or(ChildRole::Modifier, |_| ChildRole::Argument);
    }
}

impl CcgTree<'_> {
    pub(super) fn is_cluster(&self, id: MarkedId) -> bool {
        self.tree[id].word.is_none() && self.tree.head_index(id).is_none()
    }

    /// For a coordination of clusters on this side of the verb, the slots that each of them fills.
    pub(super) fn cluster_slots(
        &self,
        id: MarkedId,
        slash: Direction,
    ) -> Option<Vec<ArgumentSlot>> {
        let cluster = self
            .tree
            .child_with(id, ChildRole::Head)
            .filter(|&it| self.is_cluster(it))?;
        let arguments = self
            .away_from_verb(cluster, slash)
            .into_iter()
            .filter(|&it| self.is_argument(it));
        let slot = |filler| ArgumentSlot {
            filler,
            slash,
            category: self.natural(filler),
        };
        Some(arguments.map(slot).collect())
    }

    /// The coordination is a functor from the verb to the verb without those slots.
    pub(super) fn take_clusters(
        &self,
        mut verb: Partial,
        id: MarkedId,
        side: Direction,
        mut filled: Vec<ArgumentSlot>,
    ) -> Result<Partial, Obstacle> {
        filled.reverse();
        let start = (0..=verb.slots.len()).rfind(|&at| verb.slots[at..].starts_with(&filled));
        let start = start.ok_or(Obstacle::Gapping)?;
        verb.slots.drain(start..start + filled.len());
        let result = with_slots(&verb.base, &verb.slots[..start]);
        let category = result.taking(side.opposite(), &with_slots(&result, &filled));
        Ok(verb.join(side, self.whole(id, &category)?.using(CcgRule::Cluster)))
    }

    /// Raises each argument over what is left of the verb, and composes them all.
    pub(super) fn cluster(&self, id: MarkedId, category: &Category) -> Result<Partial, Obstacle> {
        let Category::Functor(result, slash, verb) = category else {
            return Err(Obstacle::Gapping);
        };
        let (side, mut rest, mut cluster) = (slash.opposite(), &**verb, None::<CcgDerivation>);
        for child in self.away_from_verb(id, side) {
            let part = match (rest, self.punctuation(child).filter(|_| cluster.is_some())) {
                (_, Some(mark)) => self.whole(child, &mark)?,
                _ if !self.is_argument(child) => {
                    self.modifier(child, &rest.taking(*slash, rest))?
                }
                (Category::Functor(inner, own, wanted), _)
                    if (*own, &**wanted) == (side, &self.natural(child)) =>
                {
                    let raised = inner.taking(*slash, rest);
                    rest = inner;
                    self.whole(child, wanted)?
                        .unary(&raised)
                        .using(CcgRule::Raising)
                }
                _ => return Err(Obstacle::Gapping),
            };
            cluster = Some(match cluster {
                Some(cluster) => cluster.join(side, part, rest.taking(*slash, verb)),
                None => part,
            });
        }
        let cluster = cluster
            .filter(|_| *rest == **result)
            .ok_or(Obstacle::Gapping)?;
        Ok(Partial::new(cluster, category))
    }

    fn away_from_verb(&self, cluster: MarkedId, side: Direction) -> Vec<MarkedId> {
        let mut children = self.tree[cluster].children.clone();
        if side == Direction::Backward {
            children.reverse();
        }
        children
    }
}
