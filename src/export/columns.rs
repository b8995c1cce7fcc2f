//! The user's own columns: terms in further languages, and what is said about the terms.

use super::language::{ColumnName, LanguageTag};
use super::row::SourceCell;
use super::vocabulary::{CellMeaning, DEPRECATED, SUPERSEDED, TermField, VOCABULARY};
use crate::lexicon::Lexicon;
use crate::table::{Row, Table, normalised};

#[derive(Clone, Default)]
pub(crate) struct TermColumns {
    /// The columns of terms with their languages, the phrase column first.
    pub languages: Vec<LanguageColumn>,
    pub fields: Vec<FieldColumn>,
}

#[derive(Clone)]
pub(crate) struct LanguageColumn {
    pub column: usize,
    pub tag: LanguageTag,
}

#[derive(Clone)]
pub(crate) struct FieldColumn {
    pub column: usize,
    pub name: String,
    pub field: TermField,
    /// The column of terms that it speaks of. Without one it speaks of the whole row.
    pub terms: Option<usize>,
}

impl TermColumns {
    /// Goes by the header. `chosen` is the user's column of translations, if its language is known.
    pub(crate) fn of(lexicon: &Lexicon, chosen: Option<(usize, LanguageTag)>) -> TermColumns {
        let (table, own) = (&lexicon.table, lexicon.phrase_column);
        let mut columns = TermColumns::default();
        let named = LanguageTag::of_column(table.name(own), &table.names);
        let of_pack = &table.names.own.language;
        let tag = named
            .filter(|tag| tag.primary() == of_pack)
            .or(of_pack.parse().ok());
        let known = tag.map(|tag| (own, tag)).into_iter().chain(chosen);
        columns
            .languages
            .extend(known.map(|(column, tag)| LanguageColumn { column, tag }));
        let mut others = lexicon.user_columns();
        others.retain(|&column| columns.languages.iter().all(|known| known.column != column));
        for &column in &others {
            columns
                .languages
                .extend(language_of_terms(table, column).map(|tag| LanguageColumn { column, tag }));
        }
        for column in others {
            columns.add_field(table, column, lexicon.pos_column == Some(column));
        }
        columns
    }

    fn add_field(&mut self, table: &Table, column: usize, is_part_of_speech: bool) {
        let name = ColumnName::read(table.name(column), &table.names);
        let words: Vec<&str> = name.words.iter().map(String::as_str).collect();
        let chosen = is_part_of_speech.then_some(TermField::PartOfSpeech);
        let Some(field) = chosen.or(VOCABULARY.field(&words)) else {
            return;
        };
        let terms = match &name.language {
            Some(tag) => self.column_in(tag),
            None if is_repeated(table, column) => self.language_before(column),
            None if matches!(field, TermField::Gender | TermField::Context) => {
                Some(self.languages[0].column)
            }
            None => None,
        };
        if terms.is_some() || name.language.is_none() {
            let name = table.name(column).trim().into();
            self.fields.push(FieldColumn {
                column,
                name,
                field,
                terms,
            });
        }
    }

    fn column_in(&self, tag: &LanguageTag) -> Option<usize> {
        let exact = self.languages.iter().find(|known| known.tag == *tag);
        let mut related = self
            .languages
            .iter()
            .filter(|known| known.tag.primary() == tag.primary());
        exact.or(related.next()).map(|known| known.column)
    }

    fn language_before(&self, column: usize) -> Option<usize> {
        let columns = self.languages.iter().map(|known| known.column);
        columns.filter(|&other| other < column).max()
    }

    /// The columns that speak of one of a cell's terms, each with what it says.
    pub(super) fn of_term<'a>(
        &'a self,
        row: Row<'a>,
        cell: &SourceCell,
        index: usize,
    ) -> impl Iterator<Item = (&'a FieldColumn, &'a str)> + use<'a> {
        let (column, count) = (cell.column, cell.terms.len());
        // What is said of these terms alone overrules what is said of the row.
        let own = self
            .fields
            .iter()
            .filter(move |field| field.terms == Some(column));
        let shared = self.fields.iter().filter(|field| field.terms.is_none());
        own.chain(shared)
            .map(move |field| (field, nth_value(row.cell(field.column), index, count)))
    }

    /// Whether a term must not be used in a translation.
    pub(super) fn is_forbidden(&self, row: Row, cell: &SourceCell, index: usize) -> bool {
        for (column, text) in self
            .of_term(row, cell, index)
            .filter(|(column, _)| column.is_status())
        {
            if let CellMeaning::Value(status) = VOCABULARY.pick(column.field, text) {
                return [DEPRECATED, SUPERSEDED].contains(&status);
            }
        }
        false
    }
}

impl FieldColumn {
    pub(crate) fn is_status(&self) -> bool {
        matches!(self.field, TermField::Status | TermField::Forbidden)
    }
}

/// The language of a column that holds terms, unlike `en_note` or `English source URL`.
fn language_of_terms(table: &Table, column: usize) -> Option<LanguageTag> {
    let name = ColumnName::read(table.name(column), &table.names);
    name.language.filter(|_| {
        name.words.iter().all(|word| {
            VOCABULARY.translations.has(word)
                || table.names.names_entries(word)
                || word.parse::<u8>().is_ok()
        })
    })
}

/// In `de, status, en, status`, each status belongs to the language before it.
fn is_repeated(table: &Table, column: usize) -> bool {
    let name = normalised(table.name(column));
    (0..table.width()).any(|other| other != column && normalised(table.name(other)) == name)
}

/// The value for one of `count` terms; the whole cell unless it holds one for each.
fn nth_value(cell: &str, index: usize, count: usize) -> &str {
    let mut values = cell.split(';');
    if values.clone().count() == count {
        values.nth(index).unwrap_or(cell).trim()
    } else {
        cell.trim()
    }
}
