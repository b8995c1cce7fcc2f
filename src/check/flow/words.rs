//! What the symbols of words can carry.

use super::possible::{Carried, widen};
use crate::annotate::CompiledGrammar;
use crate::morphology::Position;
use crate::rules::ANY;
use crate::rules::Setting;

/// For each symbol what its words can carry, or nothing if no word has it.
pub(super) fn carried_by_words(grammar: &CompiledGrammar) -> Vec<Option<Carried>> {
    let (schema, symbols) = (grammar.schema(), &grammar.rules().symbols);
    let (mut carried, mut any_word) = (vec![None; symbols.len()], None);
    for reading in grammar.morphology.words.possible_readings() {
        for terminal in grammar.lexical.terminals("", Position::Inner, &[reading]) {
            let word = Some(Carried::exactly(schema, &terminal.attributes));
            widen(&mut any_word, word.clone());
            widen(&mut carried[terminal.symbol.index()], word);
        }
    }
    let markers = grammar.lexical.encoder.settings(grammar.layout().markers());
    let markers = markers.map(|(field, values)| [(field, values), (field, ANY)]);
    let directives = grammar
        .files
        .iter()
        .flat_map(|file| &file.syntax.directives);
    // Markers and the attributes of lemmas are bound to no tag, so any word may have them.
    let extras: Vec<_> = directives
        .filter(|directive| directive.name.text == "lemma")
        .flat_map(|directive| &directive.arguments)
        .filter_map(|argument| Setting::parse(&argument.text)?.resolve(schema))
        .chain(markers.flatten())
        .chain([(grammar.conventions.wanted, ANY)])
        .collect();
    for symbol in grammar.lexical.symbols() {
        let word = &mut carried[symbol.index()];
        if symbols.name(symbol).starts_with('\'') {
            word.clone_from(&any_word);
        }
        let Some(word) = word else {
            continue;
        };
        extras
            .iter()
            .for_each(|&(field, value)| word.allow(field, value));
        let relaxed = grammar.conventions.relax.get(&symbol);
        for &field in relaxed.iter().flat_map(|(_, fields)| fields) {
            if word.get(field).may_be_set() {
                word.allow(field, ANY);
            }
        }
    }
    carried
}
