//! Lists the strings of a Morfologik automaton in the CFSA2 format.

const MAGIC: &[u8] = b"\\fsa\xc6";
const TARGET_IS_NEXT: u8 = 0x80;
const LAST_ARC: u8 = 0x40;
const FINAL_ARC: u8 = 0x20;
const LABEL_INDEX: u8 = 0x1f;
/// No row is longer, so a longer path means a cycle.
const LONGEST: usize = 2048;

struct Automaton<'a> {
    labels: &'a [u8],
    arcs: &'a [u8],
}

struct Transition {
    flags: u8,
    label: u8,
    /// `None` when the target is the node after this arc's own.
    target: Option<usize>,
    end: usize,
}

/// Calls `visit` with each string. `None` if the automaton is damaged.
pub(super) fn for_each(bytes: &[u8], visit: &mut impl FnMut(&[u8])) -> Option<()> {
    let (&[_, _, label_count], rest) = bytes.strip_prefix(MAGIC)?.split_first_chunk()?;
    let (labels, arcs) = rest.split_at_checked(label_count.into())?;
    let automaton = Automaton { labels, arcs };
    let root = automaton.target(automaton.arc(0)?)?;
    automaton.walk(root, &mut Vec::new(), visit)
}

impl Automaton<'_> {
    fn walk(&self, node: usize, path: &mut Vec<u8>, visit: &mut impl FnMut(&[u8])) -> Option<()> {
        if path.len() > LONGEST {
            return None;
        }
        let mut position = node;
        loop {
            let arc = self.arc(position)?;
            let flags = arc.flags;
            position = arc.end;
            path.push(arc.label);
            if flags & FINAL_ARC != 0 {
                visit(path);
            }
            match self.target(arc)? {
                0 => {}
                target => self.walk(target, path, visit)?,
            }
            path.pop();
            if flags & LAST_ARC != 0 {
                return Some(());
            }
        }
    }

    fn arc(&self, start: usize) -> Option<Transition> {
        let mut end = start;
        let mut next = || {
            end += 1;
            self.arcs.get(end - 1).copied()
        };
        let flags = next()?;
        let label = match flags & LABEL_INDEX {
            0 => next()?,
            index => *self.labels.get(usize::from(index))?,
        };
        let target = match flags & TARGET_IS_NEXT {
            0 => Some(variable_integer(next)?),
            _ => None,
        };
        Some(Transition {
            flags,
            label,
            target,
            end,
        })
    }

    fn target(&self, mut arc: Transition) -> Option<usize> {
        if arc.target.is_some() {
            return arc.target;
        }
        while arc.flags & LAST_ARC == 0 {
            arc = self.arc(arc.end)?;
        }
        Some(arc.end)
    }
}

fn variable_integer(mut next: impl FnMut() -> Option<u8>) -> Option<usize> {
    let mut value = 0;
    for shift in [0, 7, 14, 21] {
        let byte = next()?;
        value |= usize::from(byte & 0x7f) << shift;
        if byte & 0x80 == 0 {
            return Some(value);
        }
    }
    None
}

/// A CFSA2 automaton of one string: a chain of nodes with one arc each.
#[cfg(test)]
pub(super) fn automaton(row: &str) -> Vec<u8> {
    let mut bytes = b"\\fsa\xc6\0\0\0\xc0^".to_vec();
    let (last, others) = row.as_bytes().split_last().unwrap();
    bytes.extend(others.iter().flat_map(|&label| [0xc0, label]));
    bytes.extend([0x60, *last, 0]);
    bytes
}
