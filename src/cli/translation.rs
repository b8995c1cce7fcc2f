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
        let table = &lexicon.table;
        let column = table
            .column("--translation", choice)
            .map_err(|error| UsageError(error.to_string()))?;
        if column == lexicon.phrase_column {
            return Err(UsageError(format!(
                "--translation: that is the {} column",
                table.names.own.name
            ))
            .into());
        }
        let named = || LanguageTag::of_column(table.name(column), &table.names);
        let tag = self.language.clone().or_else(named).ok_or_else(|| {
            UsageError(format!(
                "the name of column {} does not tell its language; give --language, such as en",
                column + 1
            ))
        })?;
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
