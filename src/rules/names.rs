//! Interned names.

use std::sync::{LazyLock, Mutex, PoisonError};

use ahash::{AHashMap, AHashSet};

/// A production symbol.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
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
    ids: AHashMap<&'static str, Symbol>,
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
    static LABELS: LazyLock<Mutex<AHashSet<&'static str>>> = LazyLock::new(Mutex::default);
    let mut labels = LABELS.lock().unwrap_or_else(PoisonError::into_inner);
    labels.get(name).copied().unwrap_or_else(|| {
        let kept: &'static str = Box::leak(name.into());
        labels.insert(kept);
        kept
    })
}

/// A few categories or roles. Trees hold interned names, so a test compares only addresses.
#[derive(Clone, Debug, Default)]
pub(crate) struct Labels(Vec<&'static str>);

impl Labels {
    pub(crate) fn len(&self) -> usize {
        self.0.len()
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    #[inline]
    pub(crate) fn contains(&self, interned: &'static str) -> bool {
        self.0.iter().any(|&known| std::ptr::eq(known, interned))
    }
}

impl<'a> FromIterator<&'a str> for Labels {
    fn from_iter<I: IntoIterator<Item = &'a str>>(names: I) -> Labels {
        Labels(names.into_iter().map(label).collect())
    }
}
