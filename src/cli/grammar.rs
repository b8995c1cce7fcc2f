//! The options of every command that uses a grammar.

use std::path::PathBuf;

use crate::lang::Language;
use crate::table::{display_name, read_text};
use crate::{Grammar, GrammarBuilder};

#[derive(clap::Args)]
pub(super) struct PackArgs {
    /// The language: de, en, pl, or a folder with a pack.yaml [default: that of the column, or de]
    #[arg(long, value_name = "NAME|FOLDER")]
    pack: Option<PathBuf>,
}

impl PackArgs {
    pub(super) fn builder(&self) -> GrammarBuilder {
        self.pack
            .iter()
            .fold(Grammar::builder(), GrammarBuilder::pack)
    }
}

#[derive(clap::Args)]
#[command(next_help_heading = "Grammar")]
pub(super) struct GrammarArgs {
    #[command(flatten)]
    pack: PackArgs,

    /// Add a rule file to the pack's rules (repeatable)
    #[arg(long, value_name = "FILE")]
    rules: Vec<PathBuf>,

    /// Use these induced rules in place of the pack's ones
    #[arg(long, value_name = "FILE")]
    induced: Option<PathBuf>,

    /// Leave out the pack's hand-written rules, apart from the start rules
    #[arg(long)]
    no_hand_rules: bool,

    /// Add a list of word forms to the dictionary (repeatable)
    #[arg(long, value_name = "FILE")]
    words: Vec<PathBuf>,
}

impl GrammarArgs {
    pub(super) fn names_a_pack(&self) -> bool {
        self.pack.pack.is_some()
    }

    pub(super) fn load(&self) -> anyhow::Result<(Grammar, Language)> {
        let builder = self.builder()?;
        let language = builder.language()?;
        Ok((builder.build_for(&language)?, language))
    }

    pub(super) fn builder(&self) -> anyhow::Result<GrammarBuilder> {
        let mut builder = self.pack.builder();
        if self.no_hand_rules {
            builder = builder.without_hand_rules();
        }
        if let Some(path) = &self.induced {
            builder = builder.induced(display_name(path), read_text(path)?);
        }
        for path in &self.rules {
            builder = builder.rules(display_name(path), read_text(path)?);
        }
        for path in &self.words {
            builder = builder.words(display_name(path), read_text(path)?);
        }
        Ok(builder)
    }
}
