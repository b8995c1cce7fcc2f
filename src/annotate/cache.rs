//! What an annotator has worked out lately.

use std::hash::{BuildHasher, Hash};
use std::sync::Arc;

use foldhash::quality::FixedState;
use prefetch_index::prefetch_index;

const WAYS: usize = 6;
/// What an item earns each time that it is found, up to a limit. It loses 1 whenever its set is full.
const REWARD: u8 = 6;
const MOST_CREDIT: u8 = 60;
const HASHER: FixedState = FixedState::with_seed(1);

#[derive(Clone, Copy)]
pub(super) struct KeyHash(u64);

impl KeyHash {
    #[inline]
    pub(super) fn of(key: impl Hash) -> KeyHash {
        KeyHash(HASHER.hash_one(key))
    }

    #[inline]
    fn set(self, sets: usize) -> usize {
        self.0 as u32 as usize % sets
    }

    #[inline]
    fn mark(self) -> u8 {
        (self.0 >> 56) as u8
    }
}

/// Keeps memory flat: an item may stand in one small set, and takes the place of its least used one.
pub(super) struct Cache<Item, const SETS: usize> {
    sets: Vec<Set<Item>>,
}

/// One line of the processor's cache.
#[repr(align(64))]
struct Set<Item> {
    /// Some bits of each key's hash, so that a search seldom reads another item.
    marks: [u8; WAYS],
    credits: [u8; WAYS],
    items: [Option<Arc<Item>>; WAYS],
}

impl<Item, const SETS: usize> Default for Cache<Item, SETS> {
    fn default() -> Self {
        let empty = |_| Set {
            marks: [0; WAYS],
            credits: [0; WAYS],
            items: Default::default(),
        };
        Cache {
            sets: (0..SETS).map(empty).collect(),
        }
    }
}

impl<Item, const SETS: usize> Cache<Item, SETS> {
    #[inline]
    pub(super) fn prefetch_set(&self, hash: KeyHash) {
        prefetch_index(&self.sets, hash.set(SETS));
    }

    /// Fetches the key's item, or else the one that it will replace. Says whether it may be there.
    #[inline]
    pub(super) fn prefetch_item(&self, hash: KeyHash) -> bool {
        let set = &self.sets[hash.set(SETS)];
        let way = set.marks.iter().position(|&mark| mark == hash.mark());
        if let Some(item) = &set.items[way.unwrap_or_else(|| set.least_used())] {
            prefetch_index(std::slice::from_ref(&**item), 0);
        }
        way.is_some()
    }

    /// The item that `has_key`, which is made if it is not there.
    #[inline]
    pub(super) fn get(
        &mut self,
        hash: KeyHash,
        has_key: impl Fn(&Item) -> bool,
        make: impl FnOnce() -> Item,
    ) -> Arc<Item> {
        let (set, mark) = (&mut self.sets[hash.set(SETS)], hash.mark());
        for way in 0..WAYS {
            if set.marks[way] == mark
                && let Some(item) = &set.items[way]
                && has_key(item)
            {
                set.credits[way] = MOST_CREDIT.min(set.credits[way] + REWARD);
                return item.clone();
            }
        }
        let item = Arc::new(make());
        set.insert(mark, item.clone());
        item
    }
}

impl<Item> Set<Item> {
    #[inline]
    fn least_used(&self) -> usize {
        (0..WAYS).min_by_key(|&way| self.credits[way]).unwrap_or(0)
    }

    #[inline]
    fn insert(&mut self, mark: u8, item: Arc<Item>) {
        let way = self.least_used();
        if self.items[way].is_some() {
            for credit in &mut self.credits {
                *credit = credit.saturating_sub(1);
            }
        }
        (self.marks[way], self.credits[way]) = (mark, REWARD / 2);
        self.items[way] = Some(item);
    }
}
