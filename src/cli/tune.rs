//! `nennform tune`

use std::io::Write;
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};

use anyhow::{Context, ensure};

use super::destination::is_same_file;
use super::eval::GoldArgs;
use super::grammar::GrammarArgs;
use super::lexicon::{LexiconArgs, OpenLexicon};
use super::messages::{self, UsageError};
use crate::annotate::Grammar;
use crate::eval::GoldError;
use crate::table::{Output, display_name};
use crate::tune::{Lesson, LessonReader, tune};

const EXAMPLES: &str = "\
Examples:
  nennform tune reviewed.csv -o tuned.tgbg
  nennform tune nouns.csv verbs.xlsx --rules mine.tgbg -o tuned.tgbg
  nennform annotate lexicon.csv --rules mine.tgbg --rules tuned.tgbg";

/// Learn rule and word weights from gold columns or a reviewer's corrections
///
/// A file has gold columns as for `eval`, or is an annotated one with corrected or confirmed rows.
/// The result is rule text, to be loaded with --rules on top of the grammar that was tuned.
#[derive(clap::Args)]
#[command(override_usage = "nennform tune [OPTIONS] <GOLD>... -o <RULES>", after_help = EXAMPLES)]
#[command(mut_arg("path", |path| path.value_name("GOLD").index(1)))]
pub(super) struct Args {
    #[command(flatten)]
    lexicon: LexiconArgs,

    /// Further files in the same language
    #[arg(value_name = "GOLD", index = 2)]
    more: Vec<PathBuf>,

    /// The rule file to write; - for standard output
    #[arg(short, long, value_name = "RULES")]
    output: PathBuf,

    /// Measure on every Nth answer before it is learnt from too; 0 skips that
    #[arg(long, value_name = "N", default_value_t = 5, value_parser = hold_out)]
    hold_out: u32,

    #[command(flatten)]
    gold: GoldArgs,

    #[command(flatten)]
    grammar: GrammarArgs,
}

/// The lessons of one file, or of several.
struct Course {
    grammar: Grammar,
    lessons: Vec<Lesson>,
    threads: NonZeroUsize,
}

fn hold_out(text: &str) -> Result<u32, &'static str> {
    text.parse()
        .ok()
        .filter(|&nth| nth != 1)
        .ok_or("expected 0, or a number from 2")
}

pub(super) fn run(mut args: Args) -> anyhow::Result<()> {
    let mut course = read(&args)?;
    for path in std::mem::take(&mut args.more) {
        args.lexicon.path = path;
        let more = read(&args)?;
        let [own, other] = [&course, &more].map(|course| &course.grammar.0.pack.names);
        ensure!(
            own.language == other.language,
            "{} is in {}, but the files before it are in {}; tune one language at a time",
            display_name(&args.lexicon.path),
            other.name,
            own.name
        );
        course.lessons.extend(more.lessons);
    }
    let mut rules = Output::create(Some(&args.output))?;
    let tuned = tune(
        &course.grammar,
        &course.lessons,
        args.hold_out,
        course.threads,
    )?;
    rules.write_all(tuned.rule_text.as_bytes())?;
    rules.finish()?;
    if args.output == Path::new("-") {
        messages::say(tuned.report.trim_end());
        return Ok(());
    }
    let mut report = Output::create(None)?;
    report.write_all(tuned.report.as_bytes())?;
    Ok(report.finish()?)
}

fn read(args: &Args) -> anyhow::Result<Course> {
    let name = display_name(&args.lexicon.path);
    let OpenLexicon {
        grammar,
        language,
        lexicon,
        rows,
    } = args.lexicon.open(&args.grammar)?;
    refuse_to_replace_input(args, &grammar)?;
    let gold = match args.gold.find(&name, &lexicon, &language) {
        Err(error)
            if lexicon.is_annotated()
                && matches!(error.downcast_ref(), Some(GoldError::NoColumn)) =>
        {
            None
        }
        found => Some(found?),
    };
    let reader = LessonReader {
        file: name.as_str().into(),
        lexicon: &lexicon,
        gold,
    };
    let (mut lessons, threads) = (Vec::new(), rows.threads);
    rows.process(
        || grammar.annotator(),
        |annotator, rows| {
            let read = rows.iter().map(|row| reader.read(annotator, row));
            read.collect::<Result<Vec<_>, _>>().context(name.clone())
        },
        |batch| {
            lessons.extend(batch.into_iter().flatten());
            Ok(())
        },
    )?;
    ensure!(
        lessons.iter().any(Lesson::has_answer),
        "{name}: no row has a gold answer or is corrected or confirmed"
    );
    Ok(Course {
        grammar,
        lessons,
        threads,
    })
}

/// The output holds only the changes, so it cannot take the place of a file that they build on.
fn refuse_to_replace_input(args: &Args, grammar: &Grammar) -> Result<(), UsageError> {
    let rules = grammar
        .0
        .files
        .iter()
        .map(|file| Path::new(&file.source.name));
    let mut inputs = rules.chain([args.lexicon.path.as_path()]);
    if inputs.any(|input| is_same_file(input, &args.output)) {
        return Err(UsageError(format!(
            "{} is read, and replacing it would lose it; give -o another name",
            args.output.display()
        )));
    }
    Ok(())
}
