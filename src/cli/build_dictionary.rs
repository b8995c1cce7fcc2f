//! `build-dictionary`: compiles a pack's dictionary. It is for maintainers, so help hides it.

use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};

use anyhow::Context;

use super::messages;
use crate::lang::Language;
use crate::lang::de::{Sources, build_dictionary};
use crate::lang::pl::compile_polimorf;
use crate::morphology::{WordTable, compile_table};
use crate::pack::Pack;
use crate::table::Output;

const LANGUAGETOOL: &str = "lingotweaker_data_de/data/de";

/// Compiles a pack's dictionary.bin.
#[derive(clap::Args)]
#[command(
    after_help = "Examples (the scripts in scripts/ fetch the sources and run them):
  nennform build-dictionary packages/ -o rules/de/dictionary.bin
  nennform build-dictionary words.tsv --pack my-pack -o my-pack/dictionary.bin"
)]
pub(super) struct Args {
    /// A word table; for German and Polish, the folder into which its source packages were unpacked
    source: PathBuf,
    /// The pack whose tags and features the dictionary has
    #[arg(long, value_name = "NAME|FOLDER", default_value = "de")]
    pack: PathBuf,
    /// Where to write the dictionary
    #[arg(short, long, value_name = "OUT")]
    output: PathBuf,
}

pub(super) fn run(args: &Args) -> anyhow::Result<()> {
    let pack = Language::open(&args.pack)?.pack;
    let dictionary = match pack.code.as_deref() {
        Some("de") => german(&args.source, &pack)?,
        Some("pl") => polish(&args.source, &pack)?,
        _ => from_word_table(&args.source, &pack)?,
    };
    let mut output = Output::create(Some(&args.output))?;
    output.write_all(&dictionary)?;
    output.finish()?;
    messages::say(format_args!("{} bytes written", dictionary.len()));
    Ok(())
}

fn german(packages: &Path, pack: &Pack) -> anyhow::Result<Vec<u8>> {
    let languagetool = packages.join(LANGUAGETOOL);
    let automaton = languagetool.join("dictionaries/german.dict");
    let frequencies = packages.join("wordfreq/data/large_de.msgpack");
    let sources = Sources {
        frequencies: &fs::read(&frequencies).with_context(|| cannot_read(&frequencies))?,
        automaton: &fs::read(&automaton).with_context(|| cannot_read(&automaton))?,
        added: &read_text(&languagetool.join("words/added.txt"))?,
        removed: &read_text(&languagetool.join("words/removed.txt"))?,
        nouns: &read_text(&packages.join("german_nouns/nouns.csv"))?,
    };
    Ok(build_dictionary(&sources, &pack.words()?)?)
}

fn polish(package: &Path, pack: &Pack) -> anyhow::Result<Vec<u8>> {
    let path = package.join("lingotweaker_data_pl/data/pl/dictionaries/polish.dict");
    let automaton = fs::read(&path).with_context(|| cannot_read(&path))?;
    Ok(compile_polimorf(&automaton, &pack.words()?)?)
}

fn from_word_table(path: &Path, pack: &Pack) -> anyhow::Result<Vec<u8>> {
    let (mut table, name) = (WordTable::default(), path.display().to_string());
    table.add(&name, &read_text(path)?, &pack.inventory)?;
    Ok(compile_table(&table, &pack.inventory.features)?)
}

fn read_text(path: &Path) -> anyhow::Result<String> {
    fs::read_to_string(path).with_context(|| cannot_read(path))
}

fn cannot_read(path: &Path) -> String {
    format!("cannot read {}", path.display())
}
