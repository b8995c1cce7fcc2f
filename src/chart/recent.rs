//! What the latest joins made of their states.

use prefetch_index::prefetch_index;

use super::joins::Join;

/// The table takes 1 MB. With a quarter of that, rules would run twice as often.
const PLACES: usize = 1 << 16;
/// A run that meets no more states than this is too short for the table to pay.
const FEW_STATES: usize = 200;
/// A key has room for two of so many states, and for the joins of the largest grammar.
const STATES_IN_A_KEY: usize = 1 << 18;

/// A join, with the states of those children that it reads.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct JoinKey(u64);

/// Each result stands at the place of its key, where a later one may replace it.
pub(super) struct RecentJoins<Made>(Vec<(JoinKey, Made)>);

impl JoinKey {
    const NONE: JoinKey = JoinKey(u64::MAX);

    #[inline(always)]
    pub(super) fn new(join: &Join, number: u32, [left, right]: [usize; 2]) -> JoinKey {
        let left = left as u64 * u64::from(join.reads[0]);
        let right = right as u64 * u64::from(join.reads[1]);
        let states = STATES_IN_A_KEY as u64;
        JoinKey((u64::from(number) * states + left) * states + right)
    }

    #[inline(always)]
    fn place(self) -> usize {
        (self.0.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> (u64::BITS - PLACES.ilog2())) as usize
    }
}

impl<Made> Default for RecentJoins<Made> {
    fn default() -> Self {
        RecentJoins(Vec::new())
    }
}

impl<Made: Copy + Default> RecentJoins<Made> {
    /// Must hear of each new state. Nothing is remembered while they are too few, or too many.
    pub(super) fn count_states(&mut self, states: usize) {
        match states {
            FEW_STATES => self.0 = vec![(JoinKey::NONE, Made::default()); PLACES],
            STATES_IN_A_KEY => self.0.clear(),
            _ => {}
        }
    }

    #[inline(always)]
    pub(super) fn prefetch(&self, key: JoinKey) {
        prefetch_index(&self.0, key.place());
    }

    #[inline(always)]
    pub(super) fn get(&self, key: JoinKey) -> Option<Made> {
        let &(own, result) = self.0.get(key.place())?;
        (own == key).then_some(result)
    }

    #[inline]
    pub(super) fn insert(&mut self, key: JoinKey, result: Made) {
        if let Some(place) = self.0.get_mut(key.place()) {
            *place = (key, result);
        }
    }
}
