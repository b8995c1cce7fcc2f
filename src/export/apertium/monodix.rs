//! The monolingual dictionary: each entry is a stem, a paradigm and a fixed tail.

use std::collections::{HashMap, HashSet};
use std::fs::File;
use std::io::{self, BufWriter, Seek, Write};

use quick_xml::escape::escape;

use super::dix::{END, SECTION_START, group, lexeme, symbols, text, write_start};
use crate::annotate::Annotation;
use crate::export::format::{ExportedRow, Exporter, Format, Unexpressed};
use crate::export::lexeme::{Lexeme, LexemeCell};
use crate::morphology::Features;
use crate::pack::Codes;

pub(crate) struct Monodix {
    /// The name of each paradigm that was written, by its content.
    paradigms: HashMap<String, String>,
    names: HashSet<String>,
    /// The entries wait here, since all paradigms must come before them.
    entries: BufWriter<File>,
}

/// An entry in XML, but for the name of its paradigm.
pub(crate) struct MonodixEntry {
    start: String,
    paradigm: String,
    /// What to call the paradigm if it is new.
    name: String,
    end: String,
}

impl Monodix {
    pub(crate) fn new() -> io::Result<Monodix> {
        Ok(Monodix {
            paradigms: HashMap::new(),
            names: HashSet::new(),
            entries: BufWriter::new(tempfile::tempfile()?),
        })
    }

    /// The name of a paradigm, which is written when it first occurs.
    fn define(&mut self, paradigm: String, wish: &str, out: &mut dyn Write) -> io::Result<String> {
        if let Some(name) = self.paradigms.get(&paradigm) {
            return Ok(name.clone());
        }
        let mut name = wish.to_owned();
        if !self.names.insert(name.clone()) {
            name = format!("{wish}_{}", self.paradigms.len());
        }
        write!(out, "    <pardef n=\"{name}\">\n{paradigm}    </pardef>\n")?;
        self.paradigms.insert(paradigm, name.clone());
        Ok(name)
    }
}

impl Format for Monodix {
    type Setup = Codes;
    type Record = MonodixEntry;

    const DROPS_ALTERNATIVES: bool = true;

    fn record(
        phrase: &Annotation,
        exporter: Exporter,
        codes: &Codes,
    ) -> Result<MonodixEntry, Unexpressed> {
        let lexeme = lexeme(phrase, exporter, codes)?;
        let lexical = codes.lexical(lexeme.part_of_speech, lexeme.gender);
        let stem = stem(&lexeme);
        let ending = |form| &lexeme.front(form)[stem.len()..];
        let lemma_ending = ending(&lexeme.lemma);
        let mut paradigm = String::new();
        for (cell, form) in &lexeme.forms {
            let (left, right) = (text(ending(form)), text(lemma_ending));
            let inflection = match *cell {
                LexemeCell::Citation => codes.citation(lexeme.part_of_speech),
                LexemeCell::Inflected(features) => {
                    codes.inflection(lexeme.part_of_speech, features, Features::empty())
                }
            };
            let tags = symbols(&lexical) + &symbols(&inflection);
            paradigm += &format!("      <e><p><l>{left}</l><r>{right}{tags}</r></p></e>\n");
        }
        let mut start = format!(r#"<e lm="{}""#, escape(&lexeme.lemma));
        if !lexeme.notes.is_empty() {
            start += &format!(r#" c="{}""#, escape(lexeme.notes.join(", ")));
        }
        start += ">";
        if !stem.is_empty() {
            start += &format!("<i>{}</i>", text(stem));
        }
        let end = match lexeme.tail.as_str() {
            "" => String::new(),
            tail => format!("<p><l>{}</l><r>{}</r></p>", text(tail), group(&lexeme)),
        };
        // By Apertium's custom, a slash in the name shows where the stem ends.
        let slash = if lemma_ending.is_empty() { "" } else { "/" };
        let name = format!("{stem}{slash}{lemma_ending}__{}", lexical.join("_"));
        Ok(MonodixEntry {
            start,
            paradigm,
            name: escape(name.replace(' ', "_")).into_owned(),
            end,
        })
    }

    fn start(&mut self, codes: &Codes, out: &mut dyn Write) -> io::Result<()> {
        write_start(out, &codes.alphabet, codes)?;
        writeln!(out, "  <pardefs>")
    }

    fn write(&mut self, entry: ExportedRow<MonodixEntry>, out: &mut dyn Write) -> io::Result<()> {
        for record in entry.records {
            let name = self.define(record.paradigm, &record.name, out)?;
            let (start, end) = (record.start, record.end);
            writeln!(self.entries, r#"    {start}<par n="{name}"/>{end}</e>"#)?;
        }
        Ok(())
    }

    fn finish(&mut self, out: &mut dyn Write) -> io::Result<()> {
        write!(out, "  </pardefs>\n{SECTION_START}")?;
        self.entries.rewind()?;
        io::copy(self.entries.get_mut(), out)?;
        out.write_all(END.as_bytes())
    }
}

/// What the lemma and all forms start with.
fn stem(lexeme: &Lexeme) -> &str {
    let mut stem = lexeme.front(&lexeme.lemma);
    for (_, form) in &lexeme.forms {
        let pairs = stem.chars().zip(lexeme.front(form).chars());
        let shared = pairs.take_while(|(own, other)| own == other);
        stem = &stem[..shared.map(|(letter, _)| letter.len_utf8()).sum()];
    }
    stem
}
