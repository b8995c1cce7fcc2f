//! `nennform inflect`

use std::ops::AddAssign;
use std::path::PathBuf;

use super::destination::{Destination, OutputFormat};
use super::grammar::GrammarArgs;
use super::lexicon::{LexiconArgs, OpenLexicon};
use super::messages::{UsageError, say};
use crate::inflect::{Forms, Headword, Inflected, Reason};
use crate::lexicon::is_corrected;
use crate::pack::{FormSpec, Pack};
use crate::table::{Output, Placement, Row, TableWriter};

const EXAMPLES: &str = "\
Examples:
  nennform inflect lexicon.csv --form nom.pl -o plurals.csv
  nennform inflect annotated.xlsx -o paradigms.xlsx
  echo \"kalter Krieg\" | nennform inflect - --form dat.sg.def
  echo \"sich Sorgen machen\" | nennform inflect - --form 1.sg.pres";

const COLUMNS: [&str; 3] = ["spec", "form", "form_note"];
/// How much the copies of one row may take, which grows with the square of its phrases.
const MAX_REPEATED_BYTES: usize = 16 << 20;

/// Append an inflected form to every row of a lexicon, or write whole paradigms
///
/// With --form the new columns are form and form_note, which says why a form is missing or what
/// was guessed. Without it each row is repeated for every form, which the column spec names.
/// Marks typed into the phrase or corrected in an annotated file say which words change.
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Args {
    /// The form to make [default: all, one in each row]
    ///
    /// German noun phrases: CASE.NUMBER (nom|gen|dat|acc, sg|pl); add .def or .indef for an article.
    ///
    /// Adjective phrases: the same, with .masc, .fem or .neut after sg.
    ///
    /// Verb phrases: PERSON.NUMBER.TENSE (1|2|3, sg|pl, pres|past|perf|subj1|subj2), imp.NUMBER,
    /// participle or zu.
    ///
    /// English: sg, pl; 3.sg.pres, past, participle or gerund.
    ///
    /// Polish: CASE.NUMBER (also ins|loc|voc), for adjectives with a gender (masc|m2|m3|fem|neut);
    /// PERSON.NUMBER.pres, or .past with a gender.
    #[arg(long, value_name = "SPEC")]
    form: Option<String>,

    /// The file to write, which may be the lexicon itself [default: standard output]
    #[arg(short, long, value_name = "OUT")]
    output: Option<PathBuf>,

    /// What to write [default: by the extension of OUT, or else as the input]
    #[arg(long)]
    format: Option<TableKind>,

    #[command(flatten)]
    lexicon: LexiconArgs,

    #[command(flatten)]
    grammar: GrammarArgs,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum TableKind {
    Csv,
    Tsv,
    Xlsx,
}

pub(super) fn run(args: &Args) -> anyhow::Result<()> {
    let OpenLexicon {
        grammar,
        language,
        lexicon,
        rows,
    } = args.lexicon.open(&args.grammar)?;
    let spec = args
        .form
        .as_deref()
        .map(|name| form_spec(name, &language.pack))
        .transpose()?;

    let destination = Destination {
        output: args.output.as_deref(),
        input: &args.lexicon.path,
        table: &lexicon.table,
    };
    let format = match (format(args, &destination)?, spec) {
        (format, Some(_)) => destination.table_format(format),
        (format, None) => destination.repeating_format(format)?,
    };
    let skipped = usize::from(args.form.is_some());
    let columns = COLUMNS[skipped..].iter().map(|&name| (name, None));
    let placement = Placement::new(&lexicon.table, lexicon.phrase_column, columns);
    let output = Output::create(destination.output)?;
    let mut writer = TableWriter::new(output, format, &lexicon.table, &placement)?;
    let mut total = FormTally::default();
    rows.process(
        || grammar.annotator(),
        |annotator, rows| {
            let (mut chunk, mut tally) = (format.chunk(), FormTally::default());
            for row in rows.iter() {
                let phrases = lexicon.annotate(annotator, row);
                let wanted = spec.filter(|_| lexicon.part_of_speech(row).is_none());
                let entry = |phrase| {
                    if is_corrected(&phrase) {
                        Headword::as_marked(phrase)
                    } else {
                        Headword::new(annotator, phrase, wanted)
                    }
                };
                let entries: Vec<_> = phrases.into_iter().map(entry).collect();
                let forms = entries
                    .iter()
                    .map(|e| e.forms(&grammar.0, language.code.inflect));
                let new_rows = match spec {
                    Some(spec) => vec![tally.one_form(forms, spec)],
                    None => tally.paradigms(&forms.collect::<Vec<_>>(), row),
                };
                for cells in new_rows {
                    chunk.push(placement.cells(row, &cells[skipped..]), row.line());
                }
            }
            Ok((chunk, tally))
        },
        |(chunk, tally)| {
            total += tally;
            Ok(writer.write(chunk)?)
        },
    )?;
    writer.finish()?;
    say(format_args!(
        "forms: {} made ({} with a note), {} missing",
        total.made, total.noted, total.missing
    ));
    Ok(())
}

fn form_spec<'a>(name: &str, pack: &'a Pack) -> Result<&'a FormSpec, UsageError> {
    pack.forms
        .parse(name)
        .map_err(|usage| UsageError(format!("--form: there is no form '{name}'; {usage}")))
}

fn format(args: &Args, destination: &Destination) -> Result<OutputFormat, UsageError> {
    let requested = args.format.map(|kind| match kind {
        TableKind::Csv => OutputFormat::Csv,
        TableKind::Tsv => OutputFormat::Tsv,
        TableKind::Xlsx => OutputFormat::Xlsx,
    });
    match destination.format(requested)? {
        OutputFormat::Jsonl | OutputFormat::Html => Err(UsageError(
            "inflect writes tables; give -o a name that ends in .csv, .tsv or .xlsx".into(),
        )),
        format => Ok(format),
    }
}

/// Counts forms as it turns them into the cells of [`COLUMNS`].
#[derive(Default)]
struct FormTally {
    made: u64,
    noted: u64,
    missing: u64,
}

impl FormTally {
    /// One row, in which `;` parts the values of the entry's phrases.
    fn one_form<'a>(
        &mut self,
        phrases: impl Iterator<Item = Forms<'a>>,
        spec: &FormSpec,
    ) -> [String; 3] {
        let (forms, notes) = phrases.map(|phrase| self.cells(phrase.form(spec))).unzip();
        let join = |values: Vec<String>| {
            let is_blank = values.iter().all(String::is_empty);
            if is_blank {
                String::new()
            } else {
                values.join("; ")
            }
        };
        [spec.to_string(), join(forms), join(notes)]
    }

    fn paradigms(&mut self, phrases: &[Forms], row: Row) -> Vec<[String; 3]> {
        let count = |phrase: &Forms| phrase.paradigm().map_or(1, |specs| specs.len());
        let copies: usize = phrases.iter().map(count).sum();
        let bytes: usize = row.cells().map(|cell| cell.len() + 1).sum();
        if copies.saturating_mul(bytes) > MAX_REPEATED_BYTES {
            let (form, note) = self.cells(Err(Reason::TooLarge));
            return vec![[String::new(), form, note]];
        }
        phrases.iter().flat_map(|p| self.paradigm(p)).collect()
    }

    fn paradigm(&mut self, phrase: &Forms) -> Vec<[String; 3]> {
        let mut row = |spec: String, form| {
            let (form, note) = self.cells(form);
            [spec, form, note]
        };
        match phrase.paradigm() {
            Ok(specs) => specs
                .iter()
                .map(|spec| row(spec.to_string(), phrase.form(spec)))
                .collect(),
            Err(reason) => vec![row(String::new(), Err(reason))],
        }
    }

    fn cells(&mut self, form: Result<Inflected, Reason>) -> (String, String) {
        match form {
            Ok(Inflected { text, notes }) => {
                self.made += 1;
                self.noted += u64::from(!notes.is_empty());
                (text, notes.join(", "))
            }
            Err(Reason::Empty) => Default::default(),
            Err(reason) => {
                self.missing += 1;
                (String::new(), reason.to_string())
            }
        }
    }
}

impl AddAssign for FormTally {
    fn add_assign(&mut self, other: Self) {
        self.made += other.made;
        self.noted += other.noted;
        self.missing += other.missing;
    }
}
