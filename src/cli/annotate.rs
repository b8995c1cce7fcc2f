//! `nennform annotate`

use std::io::Write;
use std::mem::ManuallyDrop;
use std::path::PathBuf;

use super::destination::{Destination, OutputFormat};
use super::grammar::GrammarArgs;
use super::lexicon::{LexiconArgs, LexiconRows, OpenLexicon};
use super::messages::say;
use super::translation::TranslationArgs;
use crate::annotate::Grammar;
use crate::lexicon::{AnnotatedRow, Cells, JsonLines, Lexicon, RowAnnotator, Tally};
use crate::review::{ReviewChunk, ReviewPage};
use crate::table::{Dialect, Output, Row, TableFormat, TableWriter};

const EXAMPLES: &str = "\
Examples:
  nennform annotate lexicon.csv -o annotated.csv
  nennform annotate terms.xlsx --sheet Nouns --column Deutsch -o annotated.xlsx
  nennform annotate lexicon.csv --translation en -o annotated.csv
  nennform annotate lexicon.csv -o review.html
  nennform annotate annotated.csv --rules mine.tgbg -o annotated.csv
  echo \"kalter Krieg\" | nennform annotate - --format jsonl";

/// Append class, head, inflecting words and more to every row of a lexicon
///
/// The new columns are class, head, inflecting, marked, lemma, features, frame, confidence, status
/// and note. In a file that has them already they are refreshed, and marks that were corrected in
/// the `marked` column or typed into the phrase (* after the head, ~ after inflecting words) are kept.
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Args {
    /// The file to write, which may be the lexicon itself [default: standard output]
    #[arg(short, long, value_name = "OUT")]
    output: Option<PathBuf>,

    /// What to write [default: by the extension of OUT, or else as the input]
    #[arg(long)]
    format: Option<OutputFormat>,

    /// Add the column `suggestion`: the entry with its agreement mended, or nothing
    #[arg(long)]
    suggest: bool,

    #[command(flatten)]
    translation: TranslationArgs,

    #[command(flatten)]
    lexicon: LexiconArgs,

    #[command(flatten)]
    grammar: GrammarArgs,
}

pub(super) fn run(args: &Args) -> anyhow::Result<()> {
    let OpenLexicon {
        grammar,
        mut lexicon,
        rows,
        ..
    } = args.lexicon.open(&args.grammar)?;

    args.translation.add_or_resume(&mut lexicon)?;
    lexicon.suggests = args.suggest;
    let (path, input) = (args.output.as_deref(), &args.lexicon.path);
    let destination = Destination {
        output: path,
        input,
        table: &lexicon.table,
    };
    let format = destination.format(args.format)?;
    let output = Output::create(path)?;
    if lexicon.is_annotated() {
        say("refreshing the columns of an earlier run");
    }
    let job = Job {
        grammar: &grammar,
        lexicon: &lexicon,
        rows,
    };
    let tally = match format {
        OutputFormat::Jsonl => job.write_json_lines(output)?,
        OutputFormat::Html => {
            let name = input.file_name().filter(|name| *name != "-");
            let name = name.map_or("lexicon".into(), |name| name.to_string_lossy());
            job.write_page(output, &name, destination.dialect(OutputFormat::Csv))?
        }
        _ => job.write_table(output, destination.table_format(format))?,
    };
    say(tally);
    Ok(())
}

struct Job<'a> {
    grammar: &'a Grammar,
    lexicon: &'a Lexicon,
    rows: LexiconRows<'a>,
}

impl Job<'_> {
    fn write_table(self, output: Output, format: TableFormat) -> anyhow::Result<Tally> {
        let placement = self.lexicon.placement();
        let mut writer = TableWriter::new(output, format, &self.lexicon.table, &placement)?;
        let tally = self.annotate(
            || (format.chunk(), Cells::default()),
            |(chunk, cells), row, annotated| {
                chunk.push(placement.cells(row, annotated.cells(cells)), row.line());
                Ok(())
            },
            |(chunk, _)| Ok(writer.write(chunk)?),
        )?;
        writer.finish()?;
        Ok(tally)
    }

    fn write_json_lines(self, mut output: Output) -> anyhow::Result<Tally> {
        let lines = JsonLines::new(self.lexicon);
        let tally = self.annotate(
            Vec::new,
            |chunk, row, annotated| Ok(lines.push(row, annotated, chunk)?),
            |chunk| Ok(output.write_all(&chunk)?),
        )?;
        output.finish()?;
        Ok(tally)
    }

    fn write_page(self, mut output: Output, name: &str, csv: Dialect) -> anyhow::Result<Tally> {
        let page = ReviewPage::new(self.lexicon);
        page.write_start(&mut output, name, csv)?;
        let tally = self.annotate(
            ReviewChunk::default,
            |chunk, row, annotated| Ok(page.push(row, annotated, chunk)?),
            |chunk| Ok(chunk.write_to(&mut output)?),
        )?;
        page.write_end(&mut output)?;
        output.finish()?;
        Ok(tally)
    }

    /// Annotates every row. The threads `encode` rows into chunks, which `write` gets in order.
    fn annotate<C: Send>(
        self,
        new_chunk: impl Fn() -> C + Sync,
        encode: impl Fn(&mut C, Row, &AnnotatedRow) -> anyhow::Result<()> + Sync,
        mut write: impl FnMut(C) -> anyhow::Result<()> + Send,
    ) -> anyhow::Result<Tally> {
        let mut total = Tally::default();
        self.rows.process(
            // The process ends with the run, so freeing the caches would be wasted time.
            || ManuallyDrop::new(RowAnnotator::new(self.lexicon, self.grammar)),
            |annotator, rows| {
                let (mut chunk, mut tally) = (new_chunk(), Tally::default());
                for row in rows.iter() {
                    let annotated = annotator.annotate(row);
                    tally.count(&annotated);
                    encode(&mut chunk, row, &annotated)?;
                }
                Ok((chunk, tally))
            },
            |(chunk, tally)| {
                total += tally;
                write(chunk)
            },
        )?;
        Ok(total)
    }
}
