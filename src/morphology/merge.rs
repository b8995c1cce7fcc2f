//! Operations on lists of entries, chiefly packing them into few products of value sets.

use super::entry::{Entry, from_bits, to_bits};

/// Drops entries that a likelier one covers, and joins those that differ in one feature only.
pub(super) fn merge(entries: &mut Vec<Entry>) {
    let mut next = 1;
    while next < entries.len() {
        let (earlier, later) = entries.split_at_mut(next);
        match earlier.iter_mut().position(|kept| absorb(kept, &later[0])) {
            Some(grown) => {
                entries.remove(next);
                next = grown.max(1);
            }
            None => next += 1,
        }
    }
}

fn absorb(kept: &mut Entry, other: &Entry) -> bool {
    let alike = kept.tag == other.tag
        && kept.marks == other.marks
        && kept.paradigm == other.paradigm
        && kept.word == other.word;
    if !alike {
        return false;
    }
    let (ours, theirs) = (to_bits(kept.features), to_bits(other.features));
    let union: [u8; 8] = std::array::from_fn(|index| ours[index] | theirs[index]);
    if union == ours && kept.weight >= other.weight {
        return true;
    }
    if union == theirs && other.weight >= kept.weight {
        *kept = other.clone();
        return true;
    }
    let differences = ours.iter().zip(theirs).filter(|(a, b)| **a != *b).count();
    let joinable = differences == 1 && kept.weight == other.weight && kept.origin == other.origin;
    if joinable {
        kept.features = from_bits(union);
    }
    joinable
}

/// Adds to the weight of each entry.
pub(super) fn shift<'a>(entries: impl IntoIterator<Item = &'a mut Entry>, weight: f32) {
    entries.into_iter().for_each(|entry| entry.weight += weight);
}
