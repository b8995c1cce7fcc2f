//! `nennform induce`

use std::io::Write;
use std::path::{Path, PathBuf};

use anyhow::Context;

use super::grammar::PackArgs;
use super::messages;
use super::treebanks::TreebankArgs;
use crate::eval::is_held_out;
use crate::induce::{DEFAULT_CUTOFF, Profile, induce};
use crate::lang::Language;
use crate::table::{Output, display_name, read_text};

const EXAMPLES: &str = "\
Examples:
  nennform induce lexicon-samples/treebank.export -o small.tgbg
  nennform induce tuebadz-11.0.export -o tueba.tgbg --cutoff 0.001
  nennform annotate lexicon.csv --induced tueba.tgbg";

/// Derive a weighted grammar from treebanks
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Args {
    #[command(flatten)]
    treebanks: TreebankArgs,

    /// Write the rules to this file instead of standard output
    #[arg(short, long, value_name = "RULES")]
    output: Option<PathBuf>,

    /// Drop rules that are less probable than this
    #[arg(long, value_name = "P", default_value_t = DEFAULT_CUTOFF, value_parser = probability)]
    cutoff: f64,

    /// Use this tag map, head rules and templates in place of the pack's
    #[arg(long, value_name = "YAML")]
    profile: Option<PathBuf>,

    /// Leave out every Nth tree, for `eval --treebank --hold-out N` to score
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(2..))]
    hold_out: Option<u32>,

    #[command(flatten)]
    pack: PackArgs,
}

fn probability(text: &str) -> Result<f64, &'static str> {
    text.parse()
        .ok()
        .filter(|number| (0.0..=1.0).contains(number))
        .ok_or("expected a number from 0 to 1")
}

pub(super) fn load_profile(path: Option<&Path>, language: &Language) -> anyhow::Result<Profile> {
    let (name, text) = match path {
        Some(path) => (display_name(path), read_text(path)?),
        None => language
            .pack
            .induction_profile()
            .map(|own| (own.name, own.text.into()))?,
    };
    Ok(Profile::parse(&name, &text, &language.pack)?)
}

pub(super) fn run(args: &Args) -> anyhow::Result<()> {
    let builder = args.pack.builder().without_hand_rules();
    let language = builder.language()?;
    let profile = load_profile(args.profile.as_deref(), &language)?;
    let mut output = Output::create(args.output.as_deref())?;
    let (mut trees, summary) = args.treebanks.phrase_trees(&language)?;
    if let Some(nth) = args.hold_out {
        let mut held_out = (0..).map(|index| is_held_out(index, nth));
        trees.retain(|_| held_out.next() == Some(false));
        messages::say(format_args!(
            "{} trees held out",
            summary.read - trees.len()
        ));
    }
    let induced = induce(&trees, &profile, &language.morphology()?, args.cutoff);
    anyhow::ensure!(
        induced.rules_kept > 0,
        "no rule could be induced: {summary}"
    );
    let check = builder
        .induced("induced rules", &induced.text)
        .build_for(&language);
    check.context("the profile leads to rules that do not load")?;
    output.write_all(induced.text.as_bytes())?;
    output.finish()?;
    messages::say(format_args!(
        "{} of {} rules kept",
        induced.rules_kept, induced.rules_seen
    ));
    messages::say(summary);
    Ok(())
}
