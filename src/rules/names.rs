//! Interned names.

use std::sync::{LazyLock, Mutex, PoisonError};

use foldhash::{HashMap, HashSet};

/// A production symbol.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Symbol(pub u32);

impl Symbol {
    pub(crate) fn index(self) -> usize {
        self.0 as usize
    }
}

/// The symbols of one grammar, numbered in order of appearance.
#[derive(Debug, Default)]
pub(crate) struct Symbols {
    names: Vec<&'static str>,
    ids: HashMap<&'static str, Symbol>,
}

impl Symbols {
    pub(crate) fn intern(&mut self, name: &str) -> Symbol {
        self.get(name).unwrap_or_else(|| {
            let (name, symbol) = (label(name), Symbol(self.names.len() as u32));
            self.names.push(name);
            self.ids.insert(name, symbol);
            symbol
        })
    }

    pub(crate) fn get(&self, name: &str) -> Option<Symbol> {
        self.ids.get(name).copied()
    }

    pub(crate) fn name(&self, symbol: Symbol) -> &'static str {
        self.names[symbol.index()]
    }

    pub(crate) fn len(&self) -> usize {
        self.names.len()
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = (Symbol, &'static str)> {
        (0..).map(Symbol).zip(self.names.iter().copied())
    }
}

/// Keeps one copy of a name for the life of the process, so that trees can hold it without
/// borrowing the grammar or sharing a reference count between threads.
pub(crate) fn label(name: &str) -> &'static str {
    static LABELS: LazyLock<Mutex<HashSet<&'static str>>> = LazyLock::new(Mutex::default);
    let mut labels = LABELS.lock().unwrap_or_else(PoisonError::into_inner);
    labels.get(name).copied().unwrap_or_else(|| {
        let kept: &'static str = Box::leak(name.into());
        labels.insert(kept);
        kept
    })
}

/// A few categories or roles. Trees hold interned names, so a test compares only addresses.
#[derive(Clone, Debug, Default)]
pub(crate) struct Labels {
    names: Vec<&'static str>,
    /// A bit for each address, which spares most searches.
    filter: u64,
}

#[inline]
fn bit_of(interned: &'static str) -> u64 {
    1 << ((interned.as_ptr().addr() as u64).wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 58)
}

impl Labels {
    pub(crate) fn len(&self) -> usize {
        self.names.len()
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.names.is_empty()
    }

    #[inline]
    pub(crate) fn contains(&self, interned: &'static str) -> bool {
        self.filter & bit_of(interned) != 0
            && (self.names.iter()).any(|&known| known.as_ptr() == interned.as_ptr())
    }
}

impl<'a> FromIterator<&'a str> for Labels {
    fn from_iter<I: IntoIterator<Item = &'a str>>(names: I) -> Labels {
        let names: Vec<_> = names.into_iter().map(label).collect();
        let filter = names.iter().fold(0, |filter, name| filter | bit_of(name));
        Labels { names, filter }
    }
}
