//! Sets of places in a phrase.

use std::ops::{BitAnd, BitOr, BitOrAssign, Range};

/// Tokens, words, or the gaps between them, each numbered below [`Places::LIMIT`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Places(u128);

/// Looking a bit up is faster than shifting it through two machine words.
static SINGLE: [u128; Places::LIMIT] = {
    let (mut bits, mut place) = ([1; Places::LIMIT], 0);
    while place < Places::LIMIT {
        bits[place] <<= place;
        place += 1;
    }
    bits
};

impl Places {
    pub(crate) const LIMIT: usize = u128::BITS as usize;

    #[inline]
    pub(crate) fn only(place: usize) -> Places {
        Places(SINGLE[place])
    }

    #[inline]
    pub(crate) fn within(range: Range<usize>) -> Places {
        let below = |end: usize| !u128::MAX.unbounded_shl(end as u32);
        Places(below(range.end) & !below(range.start))
    }

    /// Adds a place if it is `wanted`, without a branch.
    #[inline]
    pub(crate) fn add_if(&mut self, place: usize, wanted: bool) {
        self.0 |= if wanted { SINGLE[place] } else { 0 };
    }

    #[inline]
    pub(crate) fn remove(&mut self, other: Places) {
        self.0 &= !other.0;
    }

    pub(crate) fn to_vec(self) -> Vec<usize> {
        let mut places = Vec::with_capacity(Places::LIMIT - self.0.leading_zeros() as usize);
        for place in self.iter() {
            places.push(place);
        }
        places
    }

    #[inline]
    pub(crate) fn contains(self, place: usize) -> bool {
        self.0 & SINGLE[place] != 0
    }

    #[inline]
    pub(crate) fn first(self) -> Option<usize> {
        (self.0 != 0).then(|| self.0.trailing_zeros() as usize)
    }

    /// In rising order.
    #[inline]
    pub(crate) fn iter(mut self) -> impl Iterator<Item = usize> {
        std::iter::from_fn(move || {
            let place = self.first()?;
            self.0 &= self.0 - 1;
            Some(place)
        })
    }
}

impl BitAnd for Places {
    type Output = Places;

    #[inline]
    fn bitand(self, other: Places) -> Places {
        Places(self.0 & other.0)
    }
}

impl BitOr for Places {
    type Output = Places;

    #[inline]
    fn bitor(self, other: Places) -> Places {
        Places(self.0 | other.0)
    }
}

impl BitOrAssign for Places {
    #[inline]
    fn bitor_assign(&mut self, other: Places) {
        self.0 |= other.0;
    }
}
