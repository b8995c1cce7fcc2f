//! What the commands that read a lexicon share: their flags, and the run over the rows.

use std::num::{NonZeroU64, NonZeroUsize};
use std::path::{Path, PathBuf};

use encoding_rs::Encoding;

use super::grammar::GrammarArgs;
use super::language::language_of;
use super::messages::{UsageError, say};
use super::progress::Progress;
use crate::annotate::Grammar;
use crate::lang::Language;
use crate::lexicon::{Lexicon, entry_candidates};
use crate::table::{self, Batch, Delimiter, HeaderLine, ReadOptions, RowStream, Rows, TableError};

/// More would only cost memory.
const MAX_THREADS: NonZeroUsize = NonZeroUsize::new(256).unwrap();

#[derive(clap::Args)]
pub(super) struct LexiconArgs {
    /// CSV, TSV, a plain list, a workbook, TBX, TMX, PO, .dix or JSON Lines; - for standard input
    #[arg(value_name = "LEXICON")]
    pub(super) path: PathBuf,

    /// The column with the phrases, by name or number from 1 [default: found]
    #[arg(long, value_name = "NAME|N", help_heading = "Reading")]
    column: Option<String>,

    /// A column of parts of speech (noun, vt, adj, ...) that constrain the parse
    #[arg(long, value_name = "NAME|N", help_heading = "Reading")]
    pos_column: Option<String>,

    /// The sheet of a workbook, by name or number from 1 [default: the only lexicon]
    #[arg(long, value_name = "NAME|N", help_heading = "Reading")]
    sheet: Option<String>,

    /// What parts the cells: one or more signs, `tab`, `space`, or `none` for a plain list [default: found]
    #[arg(
        long,
        value_name = "TEXT",
        allow_hyphen_values = true,
        help_heading = "Reading"
    )]
    delimiter: Option<Delimiter>,

    /// The line that holds the column names, or `none` [default: found]
    #[arg(long, value_name = "LINE", value_parser = header_line, help_heading = "Reading")]
    header: Option<HeaderLine>,

    /// The encoding of a text file, such as windows-1250 [default: found]
    #[arg(long, value_name = "NAME", value_parser = encoding, help_heading = "Reading")]
    encoding: Option<&'static Encoding>,

    /// How many threads to use; the output is the same [default: one for each core]
    #[arg(long, value_name = "N")]
    threads: Option<NonZeroUsize>,
}

/// A lexicon with the grammar for its entries.
pub(super) struct OpenLexicon<'a> {
    pub grammar: Grammar,
    pub language: Language,
    pub lexicon: Lexicon,
    pub rows: LexiconRows<'a>,
}

/// The rows of an open lexicon, still to be read.
pub(super) struct LexiconRows<'a> {
    stream: RowStream,
    path: &'a Path,
    pub(super) threads: NonZeroUsize,
    /// Further threads would then cost time and find no work.
    is_one_batch: bool,
}

impl LexiconArgs {
    /// Opens the file, settles its layout and language, and says which column was taken.
    pub(super) fn open(&self, grammar: &GrammarArgs) -> anyhow::Result<OpenLexicon<'_>> {
        let builder = grammar.builder()?;
        let mut language = builder.language()?;
        let options = ReadOptions {
            names: language.column_names().into(),
            encoding: self.encoding,
            delimiter: self.delimiter.clone(),
            sheet: self.sheet.clone(),
            header: self.header.unwrap_or_default(),
            column: self.column.clone(),
        };
        let failure = |error| read_failure(&self.path, error);
        let (mut table, stream) = table::open(&self.path, &options).map_err(failure)?;
        let (column, pos_column) = (self.column.as_deref(), self.pos_column.as_deref());
        if !grammar.names_a_pack() {
            language = language_of(
                &table,
                &entry_candidates(&table, column, pos_column).map_err(failure)?,
            )?;
            if language.pack.names.language != table.names.own.language {
                table.names = language.column_names().into();
            }
        }
        let grammar = builder.build_for(&language)?;
        let knows_word = |word: &str| grammar.0.morphology.knows_word(word);
        let lexicon = Lexicon::new(table, column, pos_column, &knows_word).map_err(failure)?;
        self.announce(&lexicon);
        let cores = || std::thread::available_parallelism().unwrap_or(NonZeroUsize::MIN);
        let threads = self.threads.unwrap_or_else(cores).min(MAX_THREADS);
        let rows = LexiconRows {
            stream,
            path: &self.path,
            threads,
            is_one_batch: lexicon.table.is_one_batch(),
        };
        Ok(OpenLexicon {
            grammar,
            language,
            lexicon,
            rows,
        })
    }

    fn announce(&self, lexicon: &Lexicon) {
        let (table, column) = (&lexicon.table, lexicon.phrase_column);
        table.notices.iter().for_each(say);
        if let Some(reason) = &lexicon.reason {
            let name = table
                .header()
                .map(|header| format!(" \"{}\"", header.cell(column).trim()));
            let sheet = table
                .sheet
                .as_ref()
                .map(|sheet| format!(" of sheet \"{sheet}\""));
            let (name, sheet) = (name.unwrap_or_default(), sheet.unwrap_or_default());
            say(format_args!(
                "taking column {}{name}{sheet} as {} ({reason})",
                column + 1,
                table.names.own.name
            ));
        }
        if table.header().is_none() && self.header.is_none() && table.sample().next().is_some() {
            say("found no header, so every row is an entry (--header LINE names one)");
        }
    }
}

impl LexiconRows<'_> {
    /// Streams the rows through `work` in batches, on all threads, and hands each batch's result
    /// to `deliver` in input order. Each thread keeps one state from `start`, such as an
    /// annotator. `deliver` runs on one thread at a time, so leave it as little as possible.
    pub(super) fn process<S, T: Send>(
        mut self,
        start: impl Fn() -> S + Sync,
        work: impl Fn(&mut S, &Rows) -> anyhow::Result<T> + Sync,
        mut deliver: impl FnMut(T) -> anyhow::Result<()> + Send,
    ) -> anyhow::Result<()> {
        let mut progress = Progress::new(table::display_name(self.path));
        table::map_in_order(
            if self.is_one_batch {
                NonZeroUsize::MIN
            } else {
                self.threads
            },
            || {
                self.stream
                    .next_batch()
                    .map_err(|error| read_failure(self.path, error))
            },
            start,
            |state, batch: Batch| Ok((work(state, &batch.rows)?, batch)),
            |(result, batch)| {
                progress.advance(&batch);
                deliver(result)
            },
        )
    }
}

fn read_failure(path: &Path, error: TableError) -> anyhow::Error {
    let message = format!("{}: {error}", table::display_name(path));
    match error {
        TableError::NeedsFlag(_) => UsageError(message).into(),
        TableError::Io(_) => anyhow::anyhow!("cannot read {message}"),
        _ => anyhow::anyhow!(message),
    }
}

fn header_line(text: &str) -> Result<HeaderLine, &'static str> {
    match text {
        "none" => Ok(HeaderLine::Absent),
        _ => text
            .parse::<NonZeroU64>()
            .map(HeaderLine::At)
            .map_err(|_| "give a line from 1, or `none`"),
    }
}

fn encoding(label: &str) -> Result<&'static Encoding, &'static str> {
    Encoding::for_label_no_replacement(label.as_bytes())
        .ok_or("try utf-8, utf-16, windows-1252, windows-1250, iso-8859-2 or macintosh")
}
