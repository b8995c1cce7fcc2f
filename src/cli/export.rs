//! `nennform export`

use std::path::PathBuf;

use super::grammar::GrammarArgs;
use super::lexicon::{LexiconArgs, LexiconRows, OpenLexicon};
use super::messages::{UsageError, say, warn};
use crate::annotate::{Annotation, Grammar, Status};
use crate::export::{
    self, Bidix, Conllu, Delaf, ExportedRow, Exporter, Format, LanguageTag, Monodix, Tbx,
};
use crate::extract::{CcgEntries, LtagEntries};
use crate::lexicon::Lexicon;
use crate::pack::{Codes, Pack, Tagset};
use crate::phrase::split_cell;
use crate::table::{Output, Row, display_name, plain_text};

const EXAMPLES: &str = "\
Examples:
  nennform export lexicon.csv --to apertium -o deu.dix
  nennform export lexicon.csv --to apertium --translation en -o eng-deu.dix
  nennform export lexicon.csv --to delaf -o phrases.dic
  nennform export terms.xlsx --to tbx --translation Ziel --language pt-BR -o terms.tbx
  echo \"jdm. reinen Wein einschenken\" | nennform export - --to conllu";

/// A warning quotes no more of a phrase.
const QUOTED_LETTERS: usize = 60;

/// Write a lexicon in the format of an MT system, a termbase or a treebank
///
/// Each phrase that the format cannot express is named on standard error, with its line and the
/// reason. Marks typed into the phrase or corrected in an annotated file are honoured.
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Args {
    /// The format to write
    #[arg(long, value_name = "FORMAT")]
    to: Target,

    /// The file to write [default: standard output]
    #[arg(short, long, value_name = "OUT")]
    output: Option<PathBuf>,

    /// The column with the translations [default for tbx: the only one named after a language]
    #[arg(long, value_name = "NAME|N")]
    translation: Option<String>,

    /// Their language for tbx and conllu, such as en or pt-BR [default: by the column's name]
    #[arg(long, value_name = "TAG", requires = "translation")]
    language: Option<LanguageTag>,

    #[command(flatten)]
    lexicon: LexiconArgs,

    #[command(flatten)]
    grammar: GrammarArgs,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Target {
    /// Apertium's monolingual dictionary, or with --translation its bilingual one
    Apertium,
    /// Unitex's dictionary of inflected forms
    Delaf,
    /// A TBX-Basic termbase
    Tbx,
    /// Universal Dependencies trees
    Conllu,
    /// Multi-anchored trees for the grammar of `extract --formalism ltag`
    Ltag,
    /// Categories for the grammar of `extract --formalism ccg`
    Ccg,
}

pub(super) fn run(args: &Args) -> anyhow::Result<()> {
    args.check_output()?;
    let OpenLexicon {
        grammar,
        language,
        lexicon,
        rows,
    } = args.lexicon.open(&args.grammar)?;

    let translation = args.translation_column(&lexicon)?;
    let other = || {
        translation
            .map(|column| args.language(&lexicon, column))
            .transpose()
    };
    let exporter = Exporter {
        grammar: &grammar.0,
        inflect: language.code.inflect,
    };
    let job = ExportJob {
        args,
        grammar: &grammar,
        exporter,
        lexicon: &lexicon,
        translation,
    };
    let pack = &language.pack;
    match args.to {
        Target::Apertium if translation.is_some() => job.run(rows, Bidix, &codes(pack, args.to)?),
        Target::Apertium => job.run(rows, Monodix::new()?, &codes(pack, args.to)?),
        Target::Delaf => job.run(rows, Delaf, &codes(pack, args.to)?),
        Target::Ltag => job.run(rows, LtagEntries, &()),
        Target::Ccg => job.run(rows, CcgEntries, &()),
        Target::Tbx => job.run(
            rows,
            Tbx {
                own_language: pack.names.language.clone(),
                language: other()?,
            },
            &(),
        ),
        Target::Conllu => job.run(rows, Conllu { language: other()? }, &()),
    }
}

fn codes(pack: &Pack, target: Target) -> anyhow::Result<Codes> {
    let tagset = pack
        .tagset(None)?
        .map(|file| Tagset::parse(&file, &pack.inventory.features))
        .transpose()?;
    let codes = tagset.and_then(|tagset| {
        if target == Target::Delaf {
            tagset.delaf
        } else {
            tagset.apertium
        }
    });
    Ok(codes.ok_or_else(|| {
        UsageError(
            "the pack has no codes for this format; list them under `tagsets` in its pack.yaml"
                .into(),
        )
    })?)
}

impl Args {
    fn check_output(&self) -> Result<(), UsageError> {
        let output = self
            .output
            .as_ref()
            .and_then(|path| path.canonicalize().ok());
        if output.is_some() && output == self.lexicon.path.canonicalize().ok() {
            let name = self.lexicon.path.display();
            return Err(UsageError(format!(
                "the export would replace the lexicon {name}; give -o another name"
            )));
        }
        Ok(())
    }

    fn translation_column(&self, lexicon: &Lexicon) -> Result<Option<usize>, UsageError> {
        let Some(choice) = &self.translation else {
            return Ok((self.to == Target::Tbx)
                .then(|| find_translations(lexicon))
                .flatten());
        };
        let refuse = |why: &str| Err(UsageError(format!("--translation: {why}")));
        match lexicon.table.column("--translation", choice) {
            _ if self.to == Target::Delaf => refuse("a DELAF has no translations"),
            _ if matches!(self.to, Target::Ltag | Target::Ccg) => {
                refuse("a grammar has no translations")
            }
            Ok(column) if column == lexicon.phrase_column => refuse(&format!(
                "that is the {} column",
                lexicon.table.names.own.name
            )),
            Ok(column) => Ok(Some(column)),
            Err(error) => Err(UsageError(error.to_string())),
        }
    }

    fn language(&self, lexicon: &Lexicon, column: usize) -> Result<LanguageTag, UsageError> {
        let named = || LanguageTag::of_column(lexicon.table.name(column), &lexicon.table.names);
        self.language.clone().or_else(named).ok_or_else(|| {
            UsageError(format!(
                "the name of column {} does not tell its language; give --language, such as en",
                column + 1
            ))
        })
    }
}

fn find_translations(lexicon: &Lexicon) -> Option<usize> {
    let table = &lexicon.table;
    let is_language = |&column: &usize| {
        column != lexicon.phrase_column
            && LanguageTag::of_column(table.name(column), &table.names).is_some()
    };
    let [column] = (0..table.width()).filter(is_language).collect::<Vec<_>>()[..] else {
        say(format_args!(
            "writing {} terms only (--translation names the column of another language)",
            table.names.own.name
        ));
        return None;
    };
    let name = table.name(column).trim();
    say(format_args!(
        "taking column {} \"{name}\" as the translations",
        column + 1
    ));
    Some(column)
}

struct ExportJob<'a> {
    args: &'a Args,
    grammar: &'a Grammar,
    exporter: Exporter<'a>,
    lexicon: &'a Lexicon,
    translation: Option<usize>,
}

/// What became of some rows.
struct ExportedBatch<Record> {
    entries: Vec<ExportedRow<Record>>,
    warnings: Vec<String>,
    left_out: usize,
}

impl ExportJob<'_> {
    fn run<F: Format>(
        &self,
        rows: LexiconRows,
        mut format: F,
        setup: &F::Setup,
    ) -> anyhow::Result<()> {
        let mut output = Output::create(self.args.output.as_deref())?;
        let file = display_name(&self.args.lexicon.path);
        let (mut exported, mut left_out) = (0, 0);
        format.start(setup, &mut output)?;
        rows.process(
            || self.grammar.annotator(),
            |annotator, rows| {
                let mut outcome = ExportedBatch {
                    entries: Vec::new(),
                    warnings: Vec::new(),
                    left_out: 0,
                };
                for row in rows.iter() {
                    self.convert::<F>(
                        row,
                        &self.lexicon.annotate(annotator, row),
                        setup,
                        &mut outcome,
                    );
                }
                Ok(outcome)
            },
            |outcome| {
                left_out += outcome.left_out;
                for warning in outcome.warnings {
                    warn(format_args!("{file}: {warning}"));
                }
                for entry in outcome.entries {
                    exported += entry.records.len();
                    format.write(entry, &mut output)?;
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

    fn convert<F: Format>(
        &self,
        row: Row,
        phrases: &[Annotation],
        setup: &F::Setup,
        outcome: &mut ExportedBatch<F::Record>,
    ) {
        let cell = plain_text(self.translation.map_or("", |column| row.cell(column)));
        let translations = split_cell(&cell).into_iter().map(str::trim);
        let mut entry = ExportedRow {
            line: row.line(),
            records: Vec::new(),
            translations: translations
                .filter(|t| !t.is_empty())
                .map(String::from)
                .collect(),
        };
        let is_blank =
            |phrase: &Annotation| phrase.status() == Status::Empty && phrase.text().is_empty();
        for phrase in phrases.iter().filter(|phrase| !is_blank(phrase)) {
            let mut report = |what: &str| {
                let quoted: String = phrase.text().chars().take(QUOTED_LETTERS).collect();
                outcome
                    .warnings
                    .push(format!("line {}: {quoted:?} {what}", row.line()));
            };
            match export::record::<F>(phrase, &entry.translations, self.exporter, setup) {
                Ok(record) => {
                    if F::DROPS_ALTERNATIVES && export::has_alternatives(phrase) {
                        report("is exported without its alternatives");
                    }
                    entry.records.push(record);
                }
                Err(reason) => {
                    report(&format!("is left out: {reason}"));
                    outcome.left_out += 1;
                }
            }
        }
        if !entry.records.is_empty() {
            outcome.entries.push(entry);
        }
    }
}
