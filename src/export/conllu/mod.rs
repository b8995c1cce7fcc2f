//! CoNLL-U: each phrase as a sentence with Universal Dependencies.

mod dependencies;
mod relations;
mod words;

use std::io::{self, Write};

use super::format::{ExportedRow, Exporter, Format, Unexpressed};
use super::language::LanguageTag;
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
        let (text, status) = (phrase.text(), phrase.status());
        Ok(ConlluSentence {
            comments: format!("# text = {text}\n# class = {class}\n# status = {status}\n"),
            words: words::lines(phrase, exporter.grammar),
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
                writeln!(out, "# text_{language} = {}", entry.translations.join("; "))?;
            }
            writeln!(out, "{}", sentence.words)?;
        }
        Ok(())
    }
}
