//! What the symbols of words can carry.

use super::possible::{Carried, widen};
use crate::annotate::Model;
use crate::morphology::Position;
use crate::rules::ANY;
use crate::words::{MARKERS, Setting};

/// For each symbol what its words can carry, or nothing if no word has it.
pub(super) fn carried_by_words(model: &Model) -> Vec<Option<Carried>> {
    let (schema, symbols) = (model.schema(), &model.machine.rules.symbols);
    let (mut carried, mut any_word) = (vec![None; symbols.len()], None);
    for mut reading in model.morphology.possible_readings() {
        // What `@lemma` gives is added below, and must not hide the tag's defaults.
        reading.lemma.clear();
        for variant in model
            .words
            .variants(schema, "", Position::Inner, &[reading])
        {
            let word = Some(Carried::exactly(schema, &variant.attributes));
            widen(&mut any_word, word.clone());
            widen(&mut carried[variant.symbol.index()], word);
        }
    }
    let markers = MARKERS.iter().filter_map(|(attribute, values)| {
        let field = schema.field(attribute)?;
        Some([
            (field, schema.value(field, values.iter().copied())),
            (field, ANY),
        ])
    });
    let directives = model.files.iter().flat_map(|file| &file.syntax.directives);
    // Markers and the attributes of lemmas are bound to no tag, so any word may have them.
    let extras: Vec<_> = directives
        .filter(|directive| directive.name.text == "lemma")
        .flat_map(|directive| &directive.arguments)
        .filter_map(|argument| Setting::parse(&argument.text)?.resolve(schema))
        .chain(markers.flatten())
        .chain([(model.conventions.wanted, ANY)])
        .collect();
    for symbol in model.words.terminals() {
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
        let relaxed = model.conventions.relax.get(&symbol);
        for &field in relaxed.iter().flat_map(|(_, fields)| fields) {
            if word.get(field).may_be_set() {
                word.allow(field, ANY);
            }
        }
    }
    carried
}
