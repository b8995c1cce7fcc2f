//! Plain pairs of terms, within the rules of DeepL's glossaries.

use std::io::{self, Write};

use foldhash::HashMap;
use unicode_normalization::UnicodeNormalization;

use super::columns::TermColumns;
use super::format::RowFormat;
use super::log::{RowLog, Unexpressed};
use super::plain::PlainPhrase;
use super::row::{SourceRow, SourceTerm, is_parsed, is_unfit};
use crate::annotate::Token;

const MOST_TERM_BYTES: usize = 1024;
const MOST_FILE_BYTES: usize = 10 << 20;
const BRACKETS: [(char, char); 4] = [('(', ')'), ('[', ']'), ('{', '}'), ('<', '>')];

#[derive(Default)]
pub(crate) struct Glossary {
    /// Otherwise a tab parts the terms.
    is_csv: bool,
    /// The line that each source term came from.
    sources: HashMap<String, u64>,
    bytes: usize,
}

pub(crate) struct GlossaryTerm {
    typed: String,
    text: String,
    losses: Vec<String>,
}

/// The phrases of a row, and the one term that they are translated as.
pub(crate) struct GlossaryRow {
    sources: Vec<GlossaryTerm>,
    target: GlossaryTerm,
}

impl Glossary {
    pub(crate) fn new(is_csv: bool) -> Glossary {
        Glossary {
            is_csv,
            ..Glossary::default()
        }
    }

    fn line(&self, source: &str, target: &str) -> io::Result<Vec<u8>> {
        if !self.is_csv {
            return Ok(format!("{source}\t{target}\n").into());
        }
        let mut writer = csv::Writer::from_writer(Vec::new());
        writer.write_record([source, target])?;
        writer.into_inner().map_err(|error| error.into_error())
    }
}

impl RowFormat for Glossary {
    type Setup = TermColumns;
    type Record = Option<GlossaryRow>;

    fn record(row: &SourceRow, columns: &TermColumns, log: &mut RowLog) -> Option<GlossaryRow> {
        if !row.check_both_sides(log) {
            return None;
        }
        let mut target: Option<GlossaryTerm> = None;
        for (index, term) in row.translations().iter().enumerate() {
            let found = match &target {
                _ if columns.is_forbidden(row.cells, &row.others[0], index) => {
                    Err(Unexpressed::Forbidden)
                }
                Some(first) => Err(Unexpressed::SecondTranslation(first.text.clone())),
                None => plain_term(term),
            };
            match found {
                Ok(found) => target = Some(found),
                Err(reason) => log.leave_out_translation(&term.text, reason),
            }
        }
        let mut sources = Vec::new();
        for term in &row.own.terms {
            match plain_term(term) {
                Ok(_) if target.is_none() => {
                    log.leave_out(&term.text, Unexpressed::UnusableTranslations)
                }
                Ok(source) => sources.push(source),
                Err(reason) => log.leave_out(&term.text, reason),
            }
        }
        Some(GlossaryRow {
            sources,
            target: target?,
        })
    }

    fn write(
        &mut self,
        row: Option<GlossaryRow>,
        log: &mut RowLog,
        out: &mut dyn Write,
    ) -> io::Result<()> {
        let Some(GlossaryRow { sources, target }) = row else {
            return Ok(());
        };
        for source in sources {
            let line = self.line(&source.text, &target.text)?;
            if let Some(&first) = self.sources.get(&source.text) {
                log.leave_out(&source.typed, Unexpressed::Duplicate(first));
            } else if self.bytes + line.len() > MOST_FILE_BYTES {
                log.leave_out(
                    &source.typed,
                    Unexpressed::TooLarge("a glossary", MOST_FILE_BYTES),
                );
            } else {
                log.losses(&source.typed, &source.losses);
                log.exported += 1;
                self.sources.insert(source.text, log.line);
                self.bytes += line.len();
                out.write_all(&line)?;
            }
        }
        if log.exported > 0 {
            log.losses(&target.typed, &target.losses);
        }
        Ok(())
    }
}

fn plain_term(term: &SourceTerm) -> Result<GlossaryTerm, Unexpressed> {
    if term.text.contains(is_unfit) {
        return Err(Unexpressed::ControlCharacter);
    }
    let (text, losses) = match &term.annotated {
        Some((phrase, exporter)) if is_parsed(phrase) => {
            let plain = PlainPhrase::of(phrase, *exporter)?;
            (plain.cited(), plain.losses)
        }
        Some((phrase, _)) if phrase.tokens().iter().any(Token::is_slot) => {
            return Err(Unexpressed::Unparsed);
        }
        _ => (without_brackets(&term.text)?, Vec::new()),
    };
    let text: String = text.trim().nfc().collect();
    if !text.contains(char::is_alphanumeric) {
        Err(Unexpressed::NoWords)
    } else if text.len() > MOST_TERM_BYTES {
        Err(Unexpressed::TooLarge("a term", MOST_TERM_BYTES))
    } else {
        Ok(GlossaryTerm {
            typed: term.text.clone(),
            text,
            losses,
        })
    }
}

/// The words of a term that has no parse. Without one, nothing tells how far an alternative reaches.
fn without_brackets(term: &str) -> Result<String, Unexpressed> {
    let mut text = term.to_owned();
    for (opening, closing) in BRACKETS {
        while let Some(end) = text.find(closing) {
            let start = text[..end].rfind(opening).ok_or(Unexpressed::Notation)?;
            text.replace_range(start..=end, "");
        }
    }
    let has_bracket = BRACKETS.iter().any(|&(opening, _)| text.contains(opening));
    let has_alternatives = text
        .match_indices('/')
        .any(|(at, _)| !text[at + 1..].starts_with(char::is_uppercase));
    if has_bracket || has_alternatives || text.contains('…') {
        return Err(Unexpressed::Notation);
    }
    Ok(text.split_whitespace().collect::<Vec<_>>().join(" "))
}
