//! Reads the FSTs of a dictionary, which the `fst` crate writes.
//!
//! That crate decodes each node whole, which takes four times as long as finding the one arc, and it
//! panics on damaged data. Here such data only finds nothing, or a wrong number.

use fst::Map;

use super::container::{Bytes, DAMAGED};

/// The inputs that a node of one arc can name by their place in here, counted from 1.
const COMMON_INPUTS: &[u8; 64] =
    b"\0te/oasripcnw.hlm-du012g=:bf3y5&_4v9678k%?xCDASFIBEjPTzRNM+LOqHG";
/// A node of more arcs has a table of them by their input.
const FEW_ARCS: usize = 32;
/// The address of the node that is final and has no arcs.
const END: usize = 0;

/// Maps words to numbers. The default is an empty one.
#[derive(Default)]
pub(super) struct Index {
    bytes: Bytes,
    root: Option<usize>,
}

/// The place in an index after some bytes of a word.
#[derive(Clone, Copy)]
pub(super) struct Cursor<'a> {
    bytes: &'a [u8],
    /// That of the node's last byte. Nodes are read from the back.
    address: usize,
    /// The outputs so far.
    sum: usize,
}

/// A node of any number of arcs. Its parts lie in this order.
struct Fork {
    /// The final output, if it is final.
    start: usize,
    outputs: Column,
    targets: Column,
    inputs: Column,
    arcs: usize,
}

/// Numbers of one width, one for each arc, with the first arc's last.
#[derive(Clone, Copy)]
struct Column {
    start: usize,
    width: usize,
}

impl Index {
    pub(super) fn open(bytes: Bytes) -> Result<Index, &'static str> {
        let fst = Map::new(&bytes[..]).map_err(|_| DAMAGED)?.into_fst();
        // The root's address stands before the checksum.
        let root = number(&bytes, fst.size().wrapping_sub(12), 7);
        Ok(Index { bytes, root })
    }

    pub(super) fn has_its_checksum(&self) -> bool {
        Map::new(&self.bytes[..]).is_ok_and(|map| map.as_fst().verify().is_ok())
    }

    pub(super) fn start(&self) -> Option<Cursor<'_>> {
        Some(Cursor {
            bytes: &self.bytes,
            address: self.root?,
            sum: 0,
        })
    }

    pub(super) fn get(&self, word: &str) -> Option<usize> {
        word.bytes().try_fold(self.start()?, Cursor::after)?.value()
    }
}

impl Cursor<'_> {
    /// The number of the word that ends here, if one does.
    #[inline]
    pub(super) fn value(self) -> Option<usize> {
        if self.address == END {
            return Some(self.sum);
        }
        let kind = *self.bytes.get(self.address)?;
        let fork = (kind >> 6 == 1).then(|| self.fork(kind))??;
        let output = number(self.bytes, fork.start, fork.outputs.width)?;
        Some(self.sum.wrapping_add(output))
    }

    #[inline(always)]
    pub(super) fn after(self, input: u8) -> Option<Self> {
        let kind = *self
            .bytes
            .get(self.address)
            .filter(|_| self.address != END)?;
        if kind < 0x80 {
            let fork = self.fork(kind)?;
            let place = self.place_of(input, &fork)?;
            return self.follow(fork.start, fork.outputs, fork.targets, place);
        }
        let (own, start) = match kind & 63 {
            0 => (self.bytes[self.address - 1], self.address - 1),
            common => (COMMON_INPUTS[usize::from(common)], self.address),
        };
        let before = start.checked_sub(1).filter(|_| own == input)?;
        if kind >= 0xc0 {
            return Some(Cursor {
                address: before,
                ..self
            });
        }
        let [outputs, targets] = columns(self.bytes[before], before, 1);
        self.follow(outputs.start, outputs, targets, 0)
    }

    #[inline(always)]
    fn fork(self, kind: u8) -> Option<Fork> {
        let (arcs, count_at) = match (kind & 63, self.bytes[self.address - 1]) {
            (0, 1) => (256, self.address - 1),
            (0, arcs) => (usize::from(arcs), self.address - 1),
            (arcs, _) => (usize::from(arcs), self.address),
        };
        let table = if arcs > FEW_ARCS { 256 } else { 0 };
        let start = count_at.wrapping_sub(1 + table + arcs);
        let [outputs, targets] = columns(*self.bytes.get(count_at.wrapping_sub(1))?, start, arcs);
        let final_width = usize::from(kind >> 6) * outputs.width;
        Some(Fork {
            start: outputs.start.wrapping_sub(final_width),
            outputs,
            targets,
            inputs: Column { start, width: 1 },
            arcs,
        })
    }

    /// The place of an input's arc in each column.
    #[inline(always)]
    fn place_of(self, input: u8, &Fork { inputs, arcs, .. }: &Fork) -> Option<usize> {
        if arcs > FEW_ARCS {
            let arc = self
                .bytes
                .get(inputs.start.wrapping_add(arcs + usize::from(input)))?;
            return arcs.checked_sub(1 + usize::from(*arc));
        }
        // Eight at a time: the lowest byte that is 0 is the lowest to lose its top bit.
        const ONES: u64 = u64::MAX / 255;
        for first in (0..arcs).step_by(8) {
            let differences =
                eight(self.bytes, inputs.start.wrapping_add(first))? ^ (ONES * u64::from(input));
            let zeros = differences.wrapping_sub(ONES) & !differences & (ONES << 7);
            if zeros != 0 {
                return Some(first + zeros.trailing_zeros() as usize / 8).filter(|&at| at < arcs);
            }
        }
        None
    }

    /// A target is counted back from the node's `start`.
    #[inline(always)]
    fn follow(self, start: usize, outputs: Column, targets: Column, place: usize) -> Option<Self> {
        let cell =
            |Column { start, width }| number(self.bytes, start.wrapping_add(place * width), width);
        let address = match cell(targets)? {
            0 => END,
            distance => start.wrapping_sub(distance),
        };
        Some(Cursor {
            address,
            sum: self.sum.wrapping_add(cell(outputs)?),
            ..self
        })
    }
}

/// The outputs and the targets that lie before `end`. One byte has the widths of both.
#[inline(always)]
fn columns(widths: u8, end: usize, arcs: usize) -> [Column; 2] {
    let before = |end: usize, width: u8| {
        let width = usize::from(width);
        let start = end.wrapping_sub(arcs * width);
        Column { start, width }
    };
    let targets = before(end, widths >> 4);
    [before(targets.start, widths & 15), targets]
}

/// No dictionary has a number of eight bytes.
#[inline(always)]
fn number(bytes: &[u8], start: usize, width: usize) -> Option<usize> {
    Some((eight(bytes, start)? & ((1 << (width % 8 * 8)) - 1)) as usize)
}

/// An FST ends in more than eight bytes that are no node.
#[inline(always)]
fn eight(bytes: &[u8], start: usize) -> Option<u64> {
    Some(u64::from_le_bytes(
        *bytes.get(start..start.wrapping_add(8))?.first_chunk()?,
    ))
}

#[cfg(test)]
mod tests {
    use proptest::collection::{btree_map, vec};
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    fn index_of<'a>(entries: impl IntoIterator<Item = (&'a Vec<u8>, u64)>) -> Index {
        let bytes = Map::from_iter(entries).unwrap().into_fst().into_inner();
        Index::open(bytes.into()).unwrap()
    }

    fn get(index: &Index, key: &[u8]) -> Option<usize> {
        let mut bytes = key.iter().copied();
        bytes.try_fold(index.start()?, Cursor::after)?.value()
    }

    #[test]
    fn each_byte_is_found_alone_and_among_any_number_of_others() {
        for count in 0..=256 {
            let keys = (0..=u8::MAX).take(count);
            let keys: Vec<_> = keys.map(|byte| vec![byte, byte, byte]).collect();
            let index = index_of(keys.iter().zip(300..));
            for byte in 0..=u8::MAX {
                let value = Some(usize::from(byte)).filter(|&place| place < count);
                assert_eq!(get(&index, &[byte; 3]), value.map(|place| place + 300));
                assert_eq!(get(&index, &[byte; 2]).or(get(&index, &[byte; 4])), None);
            }
        }
    }

    proptest! {
        #![proptest_config(ProptestConfig { cases: 64, rng_seed: RngSeed::Fixed(1), ..Default::default() })]

        #[test]
        fn it_finds_what_was_written_and_survives_damage(
            entries in btree_map(vec(b'a'..b'e', 0..6), prop_oneof![0..3_u64, 0..1_u64 << 31], 0..80),
            others in vec(vec(b'a'..b'f', 0..6), 40),
            damage in vec(any::<(usize, u8)>(), 6),
        ) {
            let mut index = index_of(entries.iter().map(|(key, &value)| (key, value)));
            for key in entries.keys().chain(&others) {
                prop_assert_eq!(get(&index, key), entries.get(key).map(|&value| value as usize));
            }
            prop_assert!(index.has_its_checksum());
            for (place, bits) in damage {
                let bytes = index.bytes.to_mut();
                let place = place % bytes.len();
                bytes[place] ^= bits | 1;
                entries.keys().for_each(|key| _ = get(&index, key));
            }
            prop_assert!(!index.has_its_checksum());
        }
    }
}
