//! Settles the output format from `--format`, the name of the output and the input's habits.

use std::path::Path;

use super::messages::{UsageError, warn};
use crate::table::{Dialect, Table, TableFormat, TableOrigin};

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
        let format = self.named_format(requested)?;
        if format != OutputFormat::Xlsx || !self.amends_input() {
            self.protect_input()?;
        }
        Ok(format)
    }

    fn named_format(&self, requested: Option<OutputFormat>) -> Result<OutputFormat, UsageError> {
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
            Some("xlsm" | "xltx") if self.amends_input() => Ok(OutputFormat::Xlsx),
            Some("html" | "htm") => Ok(OutputFormat::Html),
            Some(
                other @ ("ods" | "xls" | "xlsm" | "xlsb" | "json" | "tbx" | "tmx" | "po" | "dix"
                | "xml"),
            ) => Err(UsageError(format!(
                "cannot write .{other} files; give -o a name that ends in {}",
                if other == "json" {
                    ".jsonl"
                } else {
                    ".xlsx or .csv"
                }
            ))),
            _ if self.replaces_input() && self.amends_input() => Ok(OutputFormat::Xlsx),
            _ => Ok(as_input),
        }
    }

    /// How to write one row for each of the input's in `format`. A format that is no table gives CSV.
    pub(super) fn table_format(&self, format: OutputFormat) -> TableFormat {
        if format != OutputFormat::Xlsx || !self.amends_input() {
            return self.new_table(format);
        }
        if self.table.header().is_none() {
            warn(
                "the sheet has no header, so the new columns get no names and cannot be refreshed; \
                 to have them, add a header row to the input",
            );
        }
        TableFormat::OwnWorkbook
    }

    /// The same for a command that repeats rows, which no workbook's references would survive.
    pub(super) fn repeating_format(&self, format: OutputFormat) -> Result<TableFormat, UsageError> {
        self.protect_input()?;
        Ok(self.new_table(format))
    }

    fn new_table(&self, format: OutputFormat) -> TableFormat {
        if format != OutputFormat::Xlsx {
            return TableFormat::Text(self.dialect(format));
        }
        if self.table.sheet.is_some() && self.more_than_a_table().is_some() {
            warn("the new workbook gets the values of one sheet, without formulas and formatting");
        }
        TableFormat::Xlsx
    }

    /// Whether a workbook is written by adding cells to the input. A header cannot be added so,
    /// which makes a new workbook the better one if nothing is lost by it.
    fn amends_input(&self) -> bool {
        let TableOrigin::Xlsx(package) = &self.table.origin else {
            return false;
        };
        let name = self
            .output
            .and_then(extension)
            .filter(|name| name.starts_with("xl"));
        name.is_none_or(|name| name == package.extension())
            && (self.table.header().is_some()
                || (self.table.sample().next().is_some() && !package.is_plain()))
    }

    /// What the input is, if a table of its rows would not hold all of it.
    fn more_than_a_table(&self) -> Option<&'static str> {
        match &self.table.origin {
            TableOrigin::Text => None,
            TableOrigin::Converted(kind) => Some(kind),
            TableOrigin::Xlsx(package) => (!package.is_plain())
                .then_some("a workbook with formatting, formulas or other sheets"),
        }
    }

    fn protect_input(&self) -> Result<(), UsageError> {
        if self.replaces_input()
            && let Some(kind) = self.more_than_a_table()
        {
            return Err(UsageError(format!(
                "{} is {kind}, which this output cannot replace without loss; give -o another name",
                self.input.display()
            )));
        }
        Ok(())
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
        self.output
            .is_some_and(|output| is_same_file(output, self.input))
    }
}

/// Whether both paths lead to one file that exists.
pub(super) fn is_same_file(one: &Path, other: &Path) -> bool {
    one.canonicalize()
        .is_ok_and(|one| other.canonicalize().is_ok_and(|other| one == other))
}

fn extension(path: &Path) -> Option<String> {
    Some(path.extension()?.to_str()?.to_ascii_lowercase())
}
