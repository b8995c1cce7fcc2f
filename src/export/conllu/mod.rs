//! CoNLL-U: each phrase as a sentence with Universal Dependencies.

mod dependencies;
mod guidelines;
mod punctuation;
mod relations;
mod sentence;
mod words;

use std::io::{self, Write};

use unicode_normalization::UnicodeNormalization;

use super::format::{ExportedRow, Format};
use super::language::LanguageTag;
use super::log::Unexpressed;
use super::row::Exporter;
use crate::annotate::Annotation;

pub(crate) struct Conllu {
    /// That of the translations, if there are any.
    pub language: Option<LanguageTag>,
}

pub(crate) struct ConlluSentence {
    comments: String,
    words: String,
}

impl Format for Conllu {
    type Setup = ();
    type Record = ConlluSentence;

    fn record(
        phrase: &Annotation,
        exporter: Exporter,
        (): &(),
    ) -> Result<ConlluSentence, Unexpressed> {
        let (Some(class), Some(_)) = (phrase.class(), phrase.tree()) else {
            return Err(Unexpressed::Unparsed);
        };
        let mut tree = words::tree(phrase, exporter.grammar);
        guidelines::apply(&mut tree);
        punctuation::attach(&mut tree);
        let (text, status) = (phrase.text().nfc(), phrase.status());
        Ok(ConlluSentence {
            comments: format!("# text = {text}\n# class = {class}\n# status = {status}\n"),
            words: tree
                .lines(&exporter.grammar.pack.dependencies)
                .nfc()
                .collect(),
        })
    }

    fn write(&mut self, entry: ExportedRow<ConlluSentence>, out: &mut dyn Write) -> io::Result<()> {
        for (number, sentence) in (1..).zip(&entry.records) {
            writeln!(out, "# sent_id = {}-{number}", entry.line)?;
            out.write_all(sentence.comments.as_bytes())?;
            if let Some(language) = self
                .language
                .as_ref()
                .filter(|_| !entry.translations.is_empty())
            {
                writeln!(
                    out,
                    "# text_{language} = {}",
                    entry.translations.join("; ").nfc()
                )?;
            }
            writeln!(out, "{}", sentence.words)?;
        }
        Ok(())
    }
}
