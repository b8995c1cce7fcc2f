//! What a format must do.

use std::io::{self, Write};

use super::log::{RowLog, Unexpressed};
use super::row::{Exporter, SourceRow, lost_alternatives};
use crate::annotate::Annotation;

/// A file format. Any thread may turn rows into records; one writes them in order.
pub(crate) trait RowFormat: Send {
    /// What making records needs, such as a table of codes.
    type Setup: Sync;
    type Record: Send;

    fn record(row: &SourceRow, setup: &Self::Setup, log: &mut RowLog) -> Self::Record;

    fn start(&mut self, _setup: &Self::Setup, _out: &mut dyn Write) -> io::Result<()> {
        Ok(())
    }

    fn write(
        &mut self,
        record: Self::Record,
        log: &mut RowLog,
        out: &mut dyn Write,
    ) -> io::Result<()>;

    fn finish(&mut self, _out: &mut dyn Write) -> io::Result<()> {
        Ok(())
    }
}

/// A format that takes each phrase by itself, and copies translations as they are typed.
pub(crate) trait Format: Send {
    type Setup: Sync;
    type Record: Send;

    /// Whether it takes only the first of the alternatives that slashes part.
    const DROPS_ALTERNATIVES: bool = false;

    fn record(
        phrase: &Annotation,
        exporter: Exporter,
        setup: &Self::Setup,
    ) -> Result<Self::Record, Unexpressed>;

    fn write(&mut self, entry: ExportedRow<Self::Record>, out: &mut dyn Write) -> io::Result<()>;
}

/// What a [`Format`] can say about one row of the lexicon.
pub(crate) struct ExportedRow<Record> {
    pub line: u64,
    /// One for each phrase that it can express.
    pub records: Vec<Record>,
    pub translations: Vec<String>,
}

/// Gives a [`Format`] its phrases.
pub(crate) struct ByPhrase<F>(pub F);

impl<F: Format> RowFormat for ByPhrase<F> {
    type Setup = F::Setup;
    type Record = ExportedRow<F::Record>;

    fn record(row: &SourceRow, setup: &F::Setup, log: &mut RowLog) -> Self::Record {
        let mut losses = Vec::new();
        let records = row.convert_phrases(log, |index, phrase, exporter| {
            let record = F::record(phrase, exporter, setup)?;
            let loss = lost_alternatives(phrase).filter(|_| F::DROPS_ALTERNATIVES);
            losses.extend(loss.map(|loss| (index, loss)));
            Ok(record)
        });
        for (index, loss) in losses {
            log.losses(&row.own.terms[index].text, &[loss]);
        }
        log.exported += records.len();
        ExportedRow {
            line: log.line,
            records,
            translations: row
                .translations()
                .iter()
                .map(|term| term.text.clone())
                .collect(),
        }
    }

    fn write(
        &mut self,
        entry: Self::Record,
        _: &mut RowLog,
        out: &mut dyn Write,
    ) -> io::Result<()> {
        if entry.records.is_empty() {
            return Ok(());
        }
        self.0.write(entry, out)
    }
}
