//! `nennform export`

mod args;
mod job;
mod tagsets;

use super::lexicon::{LexiconRows, OpenLexicon};
use super::messages::{UsageError, say};
use super::translation::{tag_of_column, translation_column, unknown_language};
use crate::export::{
    Bidix, ByPhrase, Conllu, Delaf, Glossary, LanguageTag, Monodix, PairCodes, Separable, Tbx,
    TermColumns,
};
use crate::extract::{CcgEntries, LtagEntries};
use crate::lang::Language;
use crate::pack::{CodedFormat, Codes};
pub(super) use args::Args;
use args::Target;
use job::{ExportJob, ExportLanguage, OtherColumn};

/// An export whose columns are known.
struct Export<'a> {
    args: &'a Args,
    job: ExportJob<'a>,
    columns: TermColumns,
    translation: Option<usize>,
}

pub(super) fn run(args: &Args) -> anyhow::Result<()> {
    args.check_flags()?;
    let OpenLexicon {
        grammar,
        language,
        lexicon,
        rows,
    } = args.lexicon.open(&args.grammar)?;
    let choice = args.translation.as_deref();
    let translation = choice
        .map(|choice| translation_column(&lexicon, choice))
        .transpose()?;
    let tag =
        translation.and_then(|column| tag_of_column(&lexicon, column, args.language.as_ref()));
    let export = Export {
        args,
        columns: TermColumns::of(&lexicon, translation.zip(tag)),
        translation,
        job: ExportJob {
            input: &args.lexicon.path,
            output: args.output.as_deref(),
            lexicon,
            own: ExportLanguage { language, grammar },
            others: Vec::new(),
        },
    };
    export.run(rows)
}

impl Export<'_> {
    fn run(mut self, rows: LexiconRows) -> anyhow::Result<()> {
        match self.args.to {
            Target::Apertium if self.translation.is_some() => {
                let codes = self.pair_codes()?;
                self.announced().run(rows, Bidix::default(), &codes)
            }
            Target::Apertium => {
                let codes = self.codes(CodedFormat::Apertium)?;
                if codes.is_plain {
                    self.pair_with_only_partner()?;
                }
                self.announced().run(rows, Monodix::new()?, &codes)
            }
            Target::Lsx => {
                let codes = self.pair_codes()?;
                self.announced().run(rows, Separable::default(), &codes)
            }
            Target::Delaf => {
                let codes = self.codes(CodedFormat::Delaf)?;
                self.announced().run(rows, Delaf, &codes)
            }
            Target::Tbx => {
                self.add_all_languages()?;
                self.announced().run(rows, Tbx::default(), &self.columns)
            }
            Target::Glossary => {
                let column = self.required_translation()?;
                self.add_other(column, self.pack_of(column))?;
                self.pair_with_first_other();
                let extension = self.args.output.as_ref().and_then(|path| path.extension());
                let glossary =
                    Glossary::new(extension.is_some_and(|end| end.eq_ignore_ascii_case("csv")));
                self.announced().run(rows, glossary, &self.columns)
            }
            Target::Conllu => {
                let language = self
                    .translation
                    .map(|column| self.required_tag(column))
                    .transpose()?;
                if let Some(column) = self.translation {
                    self.add_other(column, None)?;
                }
                self.announced()
                    .run(rows, ByPhrase(Conllu { language }), &())
            }
            Target::Ltag => self.announced().run(rows, ByPhrase(LtagEntries), &()),
            Target::Ccg => self.announced().run(rows, ByPhrase(CcgEntries), &()),
        }
    }

    fn codes(&self, format: CodedFormat) -> anyhow::Result<Codes> {
        let pack = &self.job.own.language.pack;
        Ok(tagsets::choose(self.args.tagset.as_deref(), format, &[pack])?.remove(0))
    }

    /// The codes of both sides. With nennform's own codes, translations stay as they are typed.
    fn pair_codes(&mut self) -> anyhow::Result<PairCodes> {
        let column = self.required_translation()?;
        let language = self.pack_of(column);
        let languages = std::iter::once(&self.job.own.language).chain(&language);
        let packs: Vec<_> = languages.map(|language| &*language.pack).collect();
        let mut codes =
            tagsets::choose(self.args.tagset.as_deref(), CodedFormat::Apertium, &packs)?;
        let own = codes.remove(0);
        let other = codes.pop().filter(|_| own.is_plain);
        if !own.is_plain && self.args.to == Target::Lsx {
            return Err(UsageError(
                "lsx rules are for a real pair; name its codes with --tagset".into(),
            )
            .into());
        } else if own.is_plain && other.is_none() {
            say(
                "copying the translations as typed, since no pack is known for them (--language names one)",
            );
        }
        self.add_other(column, language.filter(|_| other.is_some()))?;
        if other.is_some() {
            self.pair_with_only_partner()?;
        }
        if !own.is_plain {
            // With nennform's own codes, a status restricts no entry.
            self.columns.fields.clear();
        }
        let columns = self.columns.clone();
        Ok(PairCodes {
            own,
            other,
            columns,
        })
    }

    fn add_all_languages(&mut self) -> anyhow::Result<()> {
        if let Some(column) = self.translation {
            self.required_tag(column)?;
        }
        let others: Vec<usize> = self.other_languages().collect();
        let table = &self.job.lexicon.table;
        if others.is_empty() {
            let name = &table.names.own.name;
            say(format_args!(
                "writing {name} terms only (--translation names the column of another language)"
            ));
        }
        for &column in others
            .iter()
            .filter(|&&column| Some(column) != self.translation)
        {
            self.announce_translations(column);
        }
        for column in others {
            self.add_other(column, self.pack_of(column))?;
        }
        self.pair_with_first_other();
        Ok(())
    }

    fn other_languages(&self) -> impl Iterator<Item = usize> {
        self.columns
            .languages
            .iter()
            .skip(1)
            .map(|language| language.column)
    }

    fn tag_of(&self, column: usize) -> Option<&LanguageTag> {
        let mut languages = self.columns.languages.iter();
        languages
            .find(|language| language.column == column)
            .map(|language| &language.tag)
    }

    fn required_tag(&self, column: usize) -> Result<LanguageTag, UsageError> {
        self.tag_of(column)
            .cloned()
            .ok_or_else(|| unknown_language(column))
    }

    fn pack_of(&self, column: usize) -> Option<Language> {
        Language::for_tag(self.tag_of(column)?.primary()).ok()
    }

    fn required_translation(&self) -> Result<usize, UsageError> {
        match (
            self.translation,
            &self.other_languages().collect::<Vec<_>>()[..],
        ) {
            (Some(column), _) => Ok(column),
            (None, &[column]) => {
                self.announce_translations(column);
                Ok(column)
            }
            _ => Err(UsageError(
                "this format has two languages; name the other column with --translation".into(),
            )),
        }
    }

    fn announce_translations(&self, column: usize) {
        let name = self.job.lexicon.table.name(column).trim();
        say(format_args!(
            "taking column {} \"{name}\" as the translations",
            column + 1
        ));
    }

    fn add_other(&mut self, column: usize, language: Option<Language>) -> anyhow::Result<()> {
        let language = language.map(ExportLanguage::of).transpose()?;
        self.job.others.push(OtherColumn { column, language });
        Ok(())
    }

    /// Lets the sides settle each other's doubts, and honours corrections of the translation.
    fn pair_with_first_other(&mut self) {
        let mut others = self.job.others.iter();
        if let Some(OtherColumn {
            column,
            language: Some(language),
        }) = others.find(|other| other.language.is_some())
        {
            self.job
                .lexicon
                .add_translation(*column, language.grammar.clone());
        }
    }

    /// The dictionaries of a pair are exported one by one, and must agree on each phrase. So two
    /// sides are paired only if the header alone tells which they are.
    fn pair_with_only_partner(&mut self) -> anyhow::Result<()> {
        let named = TermColumns::of(&self.job.lexicon, None);
        let mut partners =
            named.languages.iter().skip(1).filter_map(|other| {
                Some((other.column, Language::for_tag(other.tag.primary()).ok()?))
            });
        let (Some((column, language)), None) = (partners.next(), partners.next()) else {
            return Ok(());
        };
        match self.job.others.first() {
            Some(other) if other.column == column => self.pair_with_first_other(),
            Some(_) => {}
            None => self
                .job
                .lexicon
                .add_translation(column, ExportLanguage::of(language)?.grammar),
        }
        Ok(())
    }

    /// Names the columns that the file will lack, and says how a status without a language is read.
    fn announced(&self) -> &ExportJob<'_> {
        let (lexicon, is_tbx) = (&self.job.lexicon, self.args.to == Target::Tbx);
        let mut kept = vec![lexicon.phrase_column];
        kept.extend(
            self.job
                .others
                .iter()
                .map(|other| other.column)
                .chain(lexicon.pos_column),
        );
        kept.extend(
            self.columns
                .fields
                .iter()
                .filter(|_| is_tbx)
                .map(|field| field.column),
        );
        let mut names = Vec::new();
        for column in lexicon
            .user_columns()
            .into_iter()
            .filter(|column| !kept.contains(column))
        {
            match lexicon.table.name(column).trim() {
                "" if lexicon
                    .table
                    .sample()
                    .all(|row| row.cell(column).trim().is_empty()) => {}
                "" => names.push((column + 1).to_string()),
                name => names.push(format!("{} {name:?}", column + 1)),
            }
        }
        if !names.is_empty() {
            say(format_args!("columns left out: {}", names.join(", ")));
        }
        let mut shared = self
            .columns
            .fields
            .iter()
            .filter(|field| field.is_status() && field.terms.is_none());
        if let Some(field) = shared
            .next()
            .filter(|_| !self.job.others.is_empty() && self.args.to != Target::Conllu)
        {
            let (name, language) = (&field.name, &lexicon.table.names.own.language);
            say(format_args!(
                "taking {name:?} for every term of its row (\"{language}_{name}\" would be for one language)"
            ));
        }
        &self.job
    }
}
