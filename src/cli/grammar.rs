//! The options of every command that uses a grammar.

use std::path::PathBuf;

use crate::table::{display_name, read_text};
use crate::{Grammar, GrammarBuilder};

#[derive(clap::Args)]
#[command(next_help_heading = "Grammar")]
pub(super) struct GrammarArgs {
    /// Add a rule file to the embedded rules (repeatable)
    #[arg(long, value_name = "FILE")]
    rules: Vec<PathBuf>,

    /// Use these induced rules in place of the embedded ones
    #[arg(long, value_name = "FILE")]
    induced: Option<PathBuf>,

    /// Leave out the embedded hand-written rules, apart from the start rules
    #[arg(long)]
    no_hand_rules: bool,

    /// Add a list of word forms to the dictionary (repeatable)
    #[arg(long, value_name = "FILE")]
    words: Vec<PathBuf>,
}

impl GrammarArgs {
    pub(super) fn load(&self) -> anyhow::Result<Grammar> {
        Ok(self.builder()?.build()?)
    }

    pub(super) fn builder(&self) -> anyhow::Result<GrammarBuilder> {
        let mut builder = Grammar::builder();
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
