//! Labels, words and the descriptions of sites as numbers.

use foldhash::HashMap;

pub(super) type LtigSymbol = u32;

/// The symbols that are no label or word. The parentheses keep them apart from those.
pub(super) const RESERVED: [&str; 5] = ["", "(START)", "(STOP)", "(UNKNOWN)", "start"];
/// Fills the unused places of a context.
pub(super) const BLANK: LtigSymbol = 0;
/// The previous sister of the first one, and the head word above the sentence.
pub(super) const START: LtigSymbol = 1;
/// No adjunction, or no further sister.
pub(super) const STOP: LtigSymbol = 2;
pub(super) const UNKNOWN: LtigSymbol = 3;
/// The site at which a derivation begins.
pub(super) const TOP: LtigSymbol = 4;

#[derive(Default)]
pub(super) struct LtigSymbols {
    names: Vec<String>,
    numbers: HashMap<String, LtigSymbol>,
}

impl LtigSymbols {
    pub(super) fn intern(&mut self, name: &str) -> LtigSymbol {
        *self.numbers.entry(name.to_owned()).or_insert_with(|| {
            self.names.push(name.to_owned());
            self.names.len() as LtigSymbol - 1
        })
    }

    pub(super) fn find(&self, name: &str) -> Option<LtigSymbol> {
        self.numbers.get(name).copied()
    }

    pub(super) fn name(&self, symbol: LtigSymbol) -> &str {
        &self.names[symbol as usize]
    }
}
