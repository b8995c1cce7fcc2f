//! Settles the output format from `--format`, the name of the output and the input's habits.

use std::path::Path;

use super::messages::UsageError;
use crate::table::{Dialect, Table, TableFormat};

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
pub(super) enum OutputFormat {
    /// Delimited text, with the input's delimiter unless that is a tab
    Csv,
    /// Tab-separated text
    Tsv,
    /// One JSON object for each row, with tokens and tree
    Jsonl,
    /// An Excel workbook
    Xlsx,
    /// A self-contained page for reviewing and correcting
    Html,
}

/// Where a command writes, and the lexicon that it reads.
pub(super) struct Destination<'a> {
    pub(super) output: Option<&'a Path>,
    pub(super) input: &'a Path,
    pub(super) table: &'a Table,
}

impl Destination<'_> {
    /// The `requested` format, or the one that the output's extension stands for, or the input's.
    pub(super) fn format(
        &self,
        requested: Option<OutputFormat>,
    ) -> Result<OutputFormat, UsageError> {
        if self.table.is_excerpt && self.replaces_input() {
            return Err(UsageError(format!(
                "{} has formulas or other sheets, which replacing it would lose; give -o another name",
                self.input.display()
            )));
        }
        if let Some(format) = requested {
            return Ok(format);
        }
        let extension = self.output.and_then(extension);
        let as_input = match self.table.dialect.delimiter {
            Some(b'\t') => OutputFormat::Tsv,
            _ => OutputFormat::Csv,
        };
        match extension.as_deref() {
            // Some programs give the name .csv to tab-separated text.
            Some("csv") if extension != self::extension(self.input) => Ok(OutputFormat::Csv),
            Some("tsv" | "tab") => Ok(OutputFormat::Tsv),
            Some("jsonl" | "ndjson") => Ok(OutputFormat::Jsonl),
            Some("xlsx") => Ok(OutputFormat::Xlsx),
            Some("html" | "htm") => Ok(OutputFormat::Html),
            Some(other @ ("ods" | "xls" | "xlsm" | "xlsb" | "json")) => Err(UsageError(format!(
                "cannot write .{other} files; give -o a name that ends in {}",
                if other == "json" {
                    ".jsonl"
                } else {
                    ".xlsx or .csv"
                }
            ))),
            _ => Ok(as_input),
        }
    }

    /// How to write a table in `format`. A format that is no table gives CSV.
    pub(super) fn table_format(&self, format: OutputFormat) -> TableFormat {
        if format == OutputFormat::Xlsx {
            TableFormat::Xlsx
        } else {
            TableFormat::Text(self.dialect(format))
        }
    }

    pub(super) fn dialect(&self, format: OutputFormat) -> Dialect {
        let input = self.table.dialect;
        let delimiter = match format {
            OutputFormat::Tsv => b'\t',
            _ => input
                .delimiter
                .filter(|delimiter| *delimiter != b'\t')
                .unwrap_or(b','),
        };
        // Excel needs the mark to read UTF-8; the next program in a pipe would trip over it.
        let is_file = self.output.is_some_and(|path| path != Path::new("-"));
        Dialect {
            delimiter: Some(delimiter),
            crlf: input.crlf,
            bom: is_file,
        }
    }

    fn replaces_input(&self) -> bool {
        let output = self.output.and_then(|path| path.canonicalize().ok());
        output.is_some() && output == self.input.canonicalize().ok()
    }
}

fn extension(path: &Path) -> Option<String> {
    Some(path.extension()?.to_str()?.to_ascii_lowercase())
}
