//! Chooses the pack for a lexicon when `--pack` does not.

use crate::lang::Language;
use crate::morphology::Morphology;
use crate::table::{MIN_LEAD, MIN_SCORE, Table, language_score};

/// A column with this score in the default language needs no comparing with other packs.
const CLEAR_SCORE: f64 = 0.7;

/// The default language if one of the `columns` is in it. Otherwise the language of the first that
/// is in another pack's, by its name or else by its words.
pub(super) fn language_of(table: &Table, columns: &[usize]) -> anyhow::Result<Language> {
    let default = Language::default();
    let named: Vec<_> = columns
        .iter()
        .filter_map(|&column| table.names.language_of_entries(table.name(column)))
        .collect();
    if named.contains(&default.pack.names.language.as_str()) {
        return Ok(default);
    }
    let words = default.morphology()?;
    let scores: Vec<f64> = columns
        .iter()
        .map(|&column| score(table, column, &words))
        .collect();
    if scores.iter().any(|&score| score >= CLEAR_SCORE) {
        return Ok(default);
    }
    let mut found = named.iter().find_map(|tag| Language::for_tag(tag).ok());
    for (&column, own_score) in columns.iter().zip(scores) {
        if own_score < MIN_SCORE && found.is_some() {
            continue;
        }
        match better_language(table, column, own_score)? {
            None if own_score >= MIN_SCORE => return Ok(default),
            other => found = found.or(other),
        }
    }
    Ok(found.unwrap_or(default))
}

/// The pack that knows the column's words best, if it knows them clearly better than the default.
fn better_language(
    table: &Table,
    column: usize,
    own_score: f64,
) -> anyhow::Result<Option<Language>> {
    let (mut best, mut to_beat) = (None, CLEAR_SCORE.max(own_score * MIN_LEAD));
    for language in Language::all().skip(1) {
        let score = score(table, column, &language.morphology()?);
        if score > to_beat {
            (best, to_beat) = (Some(language), score);
        }
    }
    Ok(best)
}

fn score(table: &Table, column: usize, words: &Morphology) -> f64 {
    language_score(table, column, &|word| words.knows_word(word))
}
