//! `nennform eval`

use std::fmt::Display;
use std::io::Write;
use std::path::{Path, PathBuf};

use anyhow::{Context, anyhow, ensure};
use serde::Serialize;

use super::grammar::GrammarArgs;
use super::induce::load_profile;
use super::lexicon::{LexiconArgs, OpenLexicon};
use super::messages::{UsageError, say, warn};
use super::translation::TranslationArgs;
use super::treebanks::{Summary, TreebankArgs};
use crate::eval::{
    Baseline, GoldColumns, GoldSentence, LabelMapping, LexiconScores, Measures, Threshold,
    TreebankScores, is_held_out,
};
use crate::lang::Language;
use crate::lexicon::{Lexicon, RowAnnotator};
use crate::table::{Output, display_name, read_text};

const USAGE: &str = "\
nennform eval [OPTIONS] <LEXICON>
       nennform eval [OPTIONS] --treebank <TREEBANK>...";

const EXAMPLES: &str = "\
Examples:
  nennform eval gold.csv --min 97 --min head=99
  nennform eval gold.csv --json > before.json
  nennform eval gold.csv --rules mine.tgbg --baseline before.json
  nennform eval de-en.tsv --gold-column pos --label-map \"noun=NP,verb=VP,adj=AP,adv=PP|ADVP,phrase=S\"
  nennform induce treebank.export --hold-out 10 -o nine-tenths.tgbg
  nennform eval --treebank treebank.export --hold-out 10 --induced nine-tenths.tgbg";

/// Score the grammar against a lexicon with gold answers, or against a treebank
///
/// The answers stand in the columns gold_class, gold_head, gold_inflecting, gold_lemma, gold_frame,
/// gold_status and gold_form, which goes with a column spec. An empty cell is not scored, `|` parts
/// accepted answers, and `-` means that there is none.
#[derive(clap::Args)]
#[command(override_usage = USAGE, after_help = EXAMPLES)]
pub(super) struct Args {
    /// Write the report as JSON
    #[arg(long)]
    json: bool,

    /// Exit with 1 if a figure is lower: 97, NP=98.5, head=99, frame=, form=, rows=, fields=, ...
    #[arg(long, value_name = "[NAME=]PERCENT", value_delimiter = ',')]
    min: Vec<Threshold>,

    /// List the rows that were fixed and broken since this --json report
    #[arg(long, value_name = "EARLIER.json")]
    baseline: Option<PathBuf>,

    #[command(flatten)]
    gold: GoldArgs,

    #[command(flatten)]
    translation: TranslationArgs,

    #[command(flatten)]
    lexicon: Option<LexiconArgs>,

    #[command(flatten)]
    treebank: TreebankOptions,

    #[command(flatten)]
    grammar: GrammarArgs,
}

#[derive(clap::Args)]
#[command(next_help_heading = "Treebank")]
#[group(requires = "treebank", conflicts_with_all = ["path", "LexiconArgs", "baseline", "gold_column", "label_map", "translation"])]
struct TreebankOptions {
    /// Score brackets and topological fields against these files or folders
    #[arg(long, value_name = "TREEBANK", num_args = 1..)]
    treebank: Vec<PathBuf>,

    /// Score only sentences of up to N words
    #[arg(long, value_name = "N", default_value_t = 20, value_parser = clap::value_parser!(u16).range(1..))]
    max_words: u16,

    /// Score only every Nth tree: those that `induce --hold-out N` leaves out
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(2..))]
    hold_out: Option<u32>,

    /// The profile that the grammar was induced with, if not the pack's
    #[arg(long, value_name = "YAML")]
    profile: Option<PathBuf>,
}

/// Where a lexicon has its gold classes.
#[derive(clap::Args)]
pub(super) struct GoldArgs {
    /// The column with the gold classes [default: gold_class]
    #[arg(long, value_name = "NAME|N")]
    gold_column: Option<String>,

    /// The classes that its labels stand for; `LABEL=` leaves a label unscored
    #[arg(long, value_name = "LABEL=CLASS,...", value_delimiter = ',')]
    label_map: Vec<LabelMapping>,
}

impl GoldArgs {
    pub(super) fn find<'a>(
        &'a self,
        name: &str,
        lexicon: &'a Lexicon,
        language: &Language,
    ) -> anyhow::Result<GoldColumns<'a>> {
        let choice = self.gold_column.as_deref();
        let class_column = choice
            .map(|choice| lexicon.table.column("--gold-column", choice))
            .transpose()
            .map_err(|error| UsageError(format!("{name}: {error}")))?;
        let gold = GoldColumns::find(
            lexicon,
            class_column,
            &self.label_map,
            language.code.inflect,
        )
        .context(name.to_owned())?;
        if gold.gives_the_answer_away() {
            warn("--pos-column tells the parser the gold class, so the class figures mean little");
        }
        Ok(gold)
    }
}

pub(super) fn run(args: &Args) -> anyhow::Result<()> {
    match &args.lexicon {
        Some(lexicon) => score_lexicon(args, lexicon),
        None => score_treebank(args),
    }
}

fn score_lexicon(args: &Args, source: &LexiconArgs) -> anyhow::Result<()> {
    let baseline = args.baseline.as_deref().map(read_baseline).transpose()?;
    let name = display_name(&source.path);
    let OpenLexicon {
        grammar,
        language,
        mut lexicon,
        rows,
    } = source.open(&args.grammar)?;
    args.translation.add_to(&mut lexicon)?;
    let gold = args.gold.find(&name, &lexicon, &language)?;
    let mut results = Vec::new();
    rows.process(
        || RowAnnotator::new(&lexicon, &grammar),
        |annotator, rows| {
            let scored = rows.iter().map(|row| gold.score(annotator, row));
            scored.collect::<Result<Vec<_>, _>>().context(name.clone())
        },
        |batch| {
            results.extend(batch);
            Ok(())
        },
    )?;
    let read = results.len();
    let scored: Vec<_> = results.into_iter().flatten().collect();
    ensure!(!scored.is_empty(), "{name}: no row has a gold answer");
    report(
        args,
        &LexiconScores::new(&scored, read - scored.len(), baseline),
    )
}

fn read_baseline(path: &Path) -> anyhow::Result<Baseline> {
    Baseline::parse(&read_text(path)?).map_err(|cause| anyhow!("{}: {cause}", display_name(path)))
}

fn score_treebank(args: &Args) -> anyhow::Result<()> {
    let ((grammar, language), max_words) = (args.grammar.load()?, args.treebank.max_words);
    let sentences = args.treebank.sentences(&language)?;
    let scores = TreebankScores::new(&grammar, &sentences, max_words.into());
    ensure!(
        scores.sentences() > 0,
        "there is no sentence of up to {max_words} words to score"
    );
    report(args, &scores)
}

impl TreebankOptions {
    fn sentences(&self, language: &Language) -> anyhow::Result<Vec<GoldSentence>> {
        let profile = load_profile(self.profile.as_deref(), language)?;
        let files = TreebankArgs {
            paths: self.treebank.clone(),
            strict: false,
        };
        // Trees are counted apart from files of fields, which `induce` cannot use.
        let (mut trees, mut fields) = (Vec::new(), Vec::new());
        let mut summary = Summary::default();
        files.for_each_file(|path, treebank| {
            if !treebank.has_field_column() {
                return files.read_trees(
                    path,
                    treebank,
                    &mut summary,
                    |tree| language.to_phrases(tree),
                    |tree| {
                        trees.push(GoldSentence::from_tree(&tree, &profile));
                        Ok(())
                    },
                );
            }
            let sentences = treebank
                .field_tokens()
                .map_err(|(line, fault)| anyhow!("{}:{line}: {fault}", display_name(path)))?;
            summary.read += sentences.len();
            let sentence = |tokens: Vec<_>| GoldSentence::from_fields(&tokens, &profile);
            fields.extend(sentences.into_iter().map(sentence));
            Ok(())
        })?;
        say(summary);
        let is_scored = |index| self.hold_out.is_none_or(|nth| is_held_out(index, nth));
        let numbered = [trees, fields]
            .into_iter()
            .flat_map(|all| all.into_iter().enumerate());
        let scored = numbered.filter_map(|(index, sentence)| is_scored(index).then_some(sentence));
        Ok(scored.collect())
    }
}

fn report(args: &Args, scores: &(impl Display + Serialize + Measures)) -> anyhow::Result<()> {
    let written = write_report(scores, args.json);
    // A reader that stops early, such as `head`, must not hide a missed threshold.
    let misses: Vec<_> = args.min.iter().filter_map(|min| min.miss(scores)).collect();
    ensure!(misses.is_empty(), misses.join("; "));
    written
}

fn write_report(scores: &(impl Display + Serialize), as_json: bool) -> anyhow::Result<()> {
    let text = if as_json {
        serde_json::to_string_pretty(scores)? + "\n"
    } else {
        scores.to_string()
    };
    let mut output = Output::create(None)?;
    output.write_all(text.as_bytes())?;
    Ok(output.finish()?)
}
