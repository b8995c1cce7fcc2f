//! Which neighbours a symbol can have in a whole parse. The parser builds no edge that the words
//! beside it rule out, which loses no parse.

use crate::rules::Symbol;

/// A set of symbols. Large grammars have several symbols on one bit, which only filters less.
pub(super) type Mask = u128;

/// Stands for the beginning or end of the input.
pub(super) const BOUNDARY: Mask = 1;

/// A parent with its one or two children.
pub(super) type BareRule = (Symbol, Symbol, Option<Symbol>);

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Context {
    /// The terminals that can stand directly before it.
    pub before: Mask,
    /// The terminals that can stand directly after it.
    pub after: Mask,
    /// The terminals that its right sisters can begin with.
    pub sister_begins: Mask,
    /// The terminals that its left sisters can end with.
    pub sister_ends: Mask,
    /// Its right sisters, by their `as_sister` bits.
    pub sisters: Mask,
    pub as_sister: Mask,
    pub as_terminal: Mask,
}

pub(super) fn contexts(
    backbone: &[BareRule],
    symbols: usize,
    terminals: &[Symbol],
    start: Symbol,
) -> Vec<Context> {
    let mut contexts = vec![Context::default(); symbols];
    for (number, terminal) in (0..).zip(terminals) {
        contexts[terminal.index()].as_terminal = 2 << (number % (Mask::BITS - 1));
    }
    let leftmost = || backbone.iter().map(|&(parent, left, _)| (parent, left));
    let rightmost = || {
        backbone
            .iter()
            .map(|&(parent, left, right)| (parent, right.unwrap_or(left)))
    };
    let own: Vec<Mask> = contexts.iter().map(|context| context.as_terminal).collect();
    let first = spread(
        own.clone(),
        leftmost().map(|(parent, child)| (child, parent)),
    );
    let last = spread(own, rightmost().map(|(parent, child)| (child, parent)));

    let (mut before, mut after) = (vec![0; symbols], vec![0; symbols]);
    (before[start.index()], after[start.index()]) = (BOUNDARY, BOUNDARY);
    let mut sisters = 0;
    for &(_, left, right) in backbone {
        let (left, Some(right)) = (left.index(), right.map(Symbol::index)) else {
            continue;
        };
        if contexts[right].as_sister == 0 {
            contexts[right].as_sister = 1 << (sisters % Mask::BITS);
            sisters += 1;
        }
        contexts[left].sisters |= contexts[right].as_sister;
        contexts[left].sister_begins |= first[right];
        contexts[right].sister_ends |= last[left];
        before[right] |= last[left];
        after[left] |= first[right];
    }
    let (before, after) = (spread(before, leftmost()), spread(after, rightmost()));
    for (symbol, context) in contexts.iter_mut().enumerate() {
        (context.before, context.after) = (before[symbol], after[symbol]);
    }
    contexts
}

/// Lets masks flow along links, from the first symbol of each to the second, until nothing changes.
fn spread(mut masks: Vec<Mask>, links: impl Iterator<Item = (Symbol, Symbol)>) -> Vec<Mask> {
    let mut targets = vec![Vec::new(); masks.len()];
    links.for_each(|(from, to)| targets[from.index()].push(to.index()));
    let mut pending: Vec<usize> = (0..masks.len()).collect();
    while let Some(from) = pending.pop() {
        for &to in &targets[from] {
            if masks[from] & !masks[to] != 0 {
                masks[to] |= masks[from];
                pending.push(to);
            }
        }
    }
    masks
}
