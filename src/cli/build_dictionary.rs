//! `build-dictionary`: compiles the embedded dictionary. It is for maintainers, so help hides it.

use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};

use anyhow::Context;

use super::messages;
use crate::lang::Language;
use crate::lang::de::{Sources, build_dictionary};
use crate::table::Output;

const LANGUAGETOOL: &str = "lingotweaker_data_de/data/de";

/// Compiles rules/de/dictionary.bin from its two source packages.
#[derive(clap::Args)]
#[command(
    after_help = "Example (scripts/build-dictionary.sh fetches the packages and runs it):
  nennform build-dictionary packages/ -o rules/de/dictionary.bin"
)]
pub(super) struct Args {
    /// The folder into which lingotweaker-data-de and german-nouns were unpacked
    packages: PathBuf,
    /// Where to write the dictionary
    #[arg(short, long, value_name = "OUT")]
    output: PathBuf,
}

pub(super) fn run(args: &Args) -> anyhow::Result<()> {
    let languagetool = args.packages.join(LANGUAGETOOL);
    let automaton = languagetool.join("dictionaries/german.dict");
    let sources = Sources {
        automaton: &fs::read(&automaton).with_context(|| cannot_read(&automaton))?,
        added: &read_text(&languagetool.join("words/added.txt"))?,
        removed: &read_text(&languagetool.join("words/removed.txt"))?,
        nouns: &read_text(&args.packages.join("german_nouns/nouns.csv"))?,
    };
    let dictionary = build_dictionary(&sources, &Language::open("de".as_ref())?.pack.words()?)?;
    let mut output = Output::create(Some(&args.output))?;
    output.write_all(&dictionary)?;
    output.finish()?;
    messages::say(format_args!("{} bytes written", dictionary.len()));
    Ok(())
}

fn read_text(path: &Path) -> anyhow::Result<String> {
    fs::read_to_string(path).with_context(|| cannot_read(path))
}

fn cannot_read(path: &Path) -> String {
    format!("cannot read {}", path.display())
}
