//! Streams the rows of a lexicon into a format.

use std::path::Path;

use crate::annotate::{Annotator, Grammar};
use crate::cli::lexicon::LexiconRows;
use crate::cli::messages::{say, warn};
use crate::export::{Exporter, RowFormat, RowLog, SourceCell, SourceRow};
use crate::lang::Language;
use crate::lexicon::{Lexicon, RowAnnotator};
use crate::table::{Output, Row, display_name, plain_text};

/// A pack with its grammar.
pub(super) struct ExportLanguage {
    pub language: Language,
    pub grammar: Grammar,
}

/// A column of translations. Without a language it is copied as typed.
pub(super) struct OtherColumn {
    pub column: usize,
    pub language: Option<ExportLanguage>,
}

pub(super) struct ExportJob<'a> {
    pub input: &'a Path,
    pub output: Option<&'a Path>,
    pub lexicon: Lexicon,
    pub own: ExportLanguage,
    pub others: Vec<OtherColumn>,
}

/// What one thread annotates with.
struct ExportWorker<'a> {
    paired: RowAnnotator<'a>,
    others: Vec<Option<Annotator>>,
}

impl ExportLanguage {
    pub(super) fn of(language: Language) -> anyhow::Result<ExportLanguage> {
        let grammar = Grammar::builder().build_for(&language)?;
        Ok(ExportLanguage { language, grammar })
    }

    fn exporter(&self) -> Exporter<'_> {
        Exporter {
            grammar: &self.grammar.0,
            inflect: self.language.code.inflect,
        }
    }
}

impl ExportJob<'_> {
    pub(super) fn run<F: RowFormat>(
        &self,
        rows: LexiconRows,
        mut format: F,
        setup: &F::Setup,
    ) -> anyhow::Result<()> {
        let mut output = Output::create(self.output)?;
        let file = display_name(self.input);
        let (mut exported, mut left_out) = (0, 0);
        format.start(setup, &mut output)?;
        rows.process(
            || ExportWorker {
                paired: RowAnnotator::new(&self.lexicon, &self.own.grammar),
                others: self.others.iter().map(|_| None).collect(),
            },
            |worker, rows| {
                let mut records = Vec::new();
                for row in rows.iter() {
                    let mut log = RowLog::new(row.line());
                    records.push((F::record(&self.read(worker, row), setup, &mut log), log));
                }
                Ok(records)
            },
            |records| {
                for (record, mut log) in records {
                    format.write(record, &mut log, &mut output)?;
                    exported += log.exported;
                    left_out += log.left_out;
                    for warning in log.warnings {
                        warn(format_args!("{file}: {warning}"));
                    }
                }
                Ok(())
            },
        )?;
        format.finish(&mut output)?;
        output.finish()?;
        say(format_args!(
            "phrases: {exported} exported, {left_out} left out"
        ));
        Ok(())
    }

    fn read<'a>(&'a self, worker: &mut ExportWorker, row: Row<'a>) -> SourceRow<'a> {
        let mut annotated = worker.paired.annotate(row);
        let paired_column = self.lexicon.translation.as_ref().map(|side| side.column);
        let mut others = Vec::new();
        for (OtherColumn { column, language }, annotator) in
            self.others.iter().zip(&mut worker.others)
        {
            let Some(language) = language else {
                others.push(SourceCell::typed(*column, row));
                continue;
            };
            let phrases = if paired_column == Some(*column) {
                std::mem::take(&mut annotated.translations)
            } else {
                let annotator = annotator.get_or_insert_with(|| language.grammar.annotator());
                annotator.annotate_entry(&plain_text(row.cell(*column)), None)
            };
            others.push(SourceCell::annotated(*column, phrases, language.exporter()));
        }
        let own = SourceCell::annotated(
            self.lexicon.phrase_column,
            annotated.phrases,
            self.own.exporter(),
        );
        SourceRow {
            cells: row,
            own,
            others,
        }
    }
}
