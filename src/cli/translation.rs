//! The flags that name the other side of a lexicon.

use super::messages::{UsageError, say};
use crate::Grammar;
use crate::export::LanguageTag;
use crate::lang::Language;
use crate::lexicon::{Lexicon, earlier_translation};

#[derive(clap::Args)]
pub(super) struct TranslationArgs {
    /// Also annotate this column with its language's pack, and let each side settle the other's doubts
    #[arg(long, value_name = "NAME|N")]
    translation: Option<String>,

    /// The language of that column, such as en or pl [default: by the column's name]
    #[arg(long, value_name = "TAG", requires = "translation")]
    language: Option<LanguageTag>,
}

impl TranslationArgs {
    /// Gives the lexicon the other side that the flags name.
    pub(super) fn add_to(&self, lexicon: &mut Lexicon) -> anyhow::Result<()> {
        let Some(choice) = &self.translation else {
            return Ok(());
        };
        let column = translation_column(lexicon, choice)?;
        let tag = tag_of_column(lexicon, column, self.language.as_ref())
            .ok_or_else(|| unknown_language(column))?;
        let language = Language::for_tag(&tag.to_string())
            .map_err(|cause| UsageError(format!("--translation: {cause}")))?;
        lexicon.add_translation(column, Grammar::builder().build_for(&language)?);
        Ok(())
    }

    /// The same, but with no flags, the side that an earlier run annotated.
    pub(super) fn add_or_resume(&self, lexicon: &mut Lexicon) -> anyhow::Result<()> {
        if self.translation.is_none()
            && let Some((column, tag)) = earlier_translation(lexicon)
            && let Ok(language) = Language::for_tag(&tag)
        {
            say(format_args!(
                "taking column {} as the translations, as an earlier run did",
                column + 1
            ));
            lexicon.add_translation(column, Grammar::builder().build_for(&language)?);
        }
        self.add_to(lexicon)
    }
}

/// The column that `--translation` names.
pub(super) fn translation_column(lexicon: &Lexicon, choice: &str) -> Result<usize, UsageError> {
    let table = &lexicon.table;
    let column = table
        .column("--translation", choice)
        .map_err(|error| UsageError(error.to_string()))?;
    if column == lexicon.phrase_column {
        return Err(UsageError(format!(
            "--translation: that is the {} column",
            table.names.own.name
        )));
    }
    Ok(column)
}

/// The language that `--language` has `given`, or else that of the column's name.
pub(super) fn tag_of_column(
    lexicon: &Lexicon,
    column: usize,
    given: Option<&LanguageTag>,
) -> Option<LanguageTag> {
    let named = || LanguageTag::of_column(lexicon.table.name(column), &lexicon.table.names);
    given.cloned().or_else(named)
}

pub(super) fn unknown_language(column: usize) -> UsageError {
    UsageError(format!(
        "the name of column {} does not tell its language; give --language, such as en",
        column + 1
    ))
}
