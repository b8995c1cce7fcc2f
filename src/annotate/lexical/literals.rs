//! The words that rules name.

use foldhash::HashMap;

use crate::morphology::{Origin, Position, Reading};
use crate::pack::Pack;
use crate::rules::{Symbol, Symbols};

/// The symbols `'form'` and `'@lemma'`, without their marks.
#[derive(Debug, Default)]
pub(super) struct Literals {
    forms: HashMap<String, Symbol>,
    lemmas: HashMap<String, Symbol>,
    /// The forms again, for words in capitals or with substitutes for letters.
    folded: HashMap<String, Symbol>,
}

impl Literals {
    pub(super) fn among(symbols: &Symbols, pack: &Pack) -> Literals {
        let mut literals = Literals::default();
        for (symbol, name) in symbols.iter() {
            let Some(text) = name
                .strip_prefix('\'')
                .and_then(|name| name.strip_suffix('\''))
            else {
                continue;
            };
            let text = text.replace('~', "'");
            if let Some(lemma) = text.strip_prefix('@').filter(|lemma| !lemma.is_empty()) {
                literals.lemmas.insert(lemma.to_owned(), symbol);
            } else {
                literals.folded.insert(pack.notation.fold(&text), symbol);
                literals.forms.insert(text, symbol);
            }
        }
        literals
    }

    pub(super) fn symbols(&self) -> impl Iterator<Item = Symbol> {
        self.forms.values().chain(self.lemmas.values()).copied()
    }

    /// The literal that a word is, given as typed and perhaps in small letters.
    pub(super) fn of_form(
        &self,
        pack: &Pack,
        spellings: &[&str],
        position: Position,
        readings: &[Reading],
    ) -> Option<Symbol> {
        let exact = spellings.iter().find_map(|&form| self.forms.get(form));
        let is_respelt = position == Position::AllCaps
            || readings
                .iter()
                .any(|reading| reading.origin == Origin::Respelt);
        match exact {
            None if is_respelt => self.folded.get(&pack.notation.fold(spellings[0])).copied(),
            _ => exact.copied(),
        }
    }

    pub(super) fn of_lemma(&self, lemma: &str) -> Option<Symbol> {
        self.lemmas.get(lemma).copied()
    }
}
