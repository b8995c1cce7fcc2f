//! The flags of `nennform export`.

use std::path::PathBuf;

use crate::cli::destination::is_same_file;
use crate::cli::grammar::GrammarArgs;
use crate::cli::lexicon::LexiconArgs;
use crate::cli::messages::UsageError;
use crate::export::LanguageTag;

const EXAMPLES: &str = "\
Examples:
  nennform export lexicon.csv --to apertium --tagset apertium-deu -o deu.dix
  nennform export lexicon.csv --to apertium --column en -o eng.dix
  nennform export lexicon.csv --to apertium --tagset apertium-deu --translation en -o eng-deu.dix
  nennform export lexicon.csv --to lsx --tagset apertium-deu --translation en -o eng-deu.lsx
  nennform export lexicon.csv --to delaf --tagset unitex -o phrases.dic
  nennform export terms.xlsx --to tbx --translation Ziel --language pt-BR -o terms.tbx
  nennform export lexicon.csv --to glossary --translation en -o de-en.tsv
  echo \"jdm. reinen Wein einschenken\" | nennform export - --to conllu";

/// Write a lexicon in the format of an MT system, a termbase or a treebank
///
/// Each phrase that the format cannot express is named on standard error, with its line and the
/// reason. Marks typed into the phrase or corrected in an annotated file are honoured.
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(in crate::cli) struct Args {
    /// The format to write
    #[arg(long, value_name = "FORMAT")]
    pub(super) to: Target,

    /// The file to write [default: standard output]
    #[arg(short, long, value_name = "OUT")]
    pub(super) output: Option<PathBuf>,

    /// The codes for apertium, lsx and delaf; for German apertium-deu, unitex or nennform [default: nennform]
    #[arg(long, value_name = "NAME|FILE")]
    pub(super) tagset: Option<PathBuf>,

    /// The column with the translations [default for lsx and glossary: the only one named after a language]
    #[arg(long, value_name = "NAME|N")]
    pub(super) translation: Option<String>,

    /// Their language, such as en or pt-BR [default: by the column's name]
    #[arg(long, value_name = "TAG", requires = "translation")]
    pub(super) language: Option<LanguageTag>,

    #[command(flatten)]
    pub(super) lexicon: LexiconArgs,

    #[command(flatten)]
    pub(super) grammar: GrammarArgs,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
pub(super) enum Target {
    /// Apertium's monolingual dictionary, or with --translation its bilingual one
    Apertium,
    /// Rules for apertium-separable, for agreement with articles and for separated verbs
    Lsx,
    /// Unitex's dictionary of inflected forms
    Delaf,
    /// A TBX-Basic termbase
    Tbx,
    /// Pairs of plain terms for DeepL: tab-separated, or CSV if OUT ends in .csv
    Glossary,
    /// Universal Dependencies trees
    Conllu,
    /// Multi-anchored trees for the grammar of `extract --formalism ltag`
    Ltag,
    /// Categories for the grammar of `extract --formalism ccg`
    Ccg,
}

impl Args {
    pub(super) fn check_flags(&self) -> Result<(), UsageError> {
        if self
            .output
            .as_ref()
            .is_some_and(|output| is_same_file(output, &self.lexicon.path))
        {
            let name = self.lexicon.path.display();
            return Err(UsageError(format!(
                "the export would replace the lexicon {name}; give -o another name"
            )));
        }
        let refusal = match self.to {
            Target::Delaf if self.translation.is_some() => {
                "--translation: a DELAF has no translations"
            }
            Target::Ltag | Target::Ccg if self.translation.is_some() => {
                "--translation: a grammar has no translations"
            }
            Target::Apertium | Target::Lsx | Target::Delaf => return Ok(()),
            _ if self.tagset.is_some() => {
                "--tagset: only apertium, lsx and delaf have a choice of codes"
            }
            _ => return Ok(()),
        };
        Err(UsageError(refusal.into()))
    }
}
