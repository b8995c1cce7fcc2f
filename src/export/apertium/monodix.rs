//! The monolingual dictionary: each entry is a stem, a paradigm and a fixed tail.

use std::fs::File;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::io::{self, BufWriter, Seek, Write};

use foldhash::{HashMap, HashSet};
use quick_xml::escape::escape;

use super::dix::{END, SECTION_START, group, lexeme, lexeme_of_kind, symbols, text, write_start};
use crate::annotate::Annotation;
use crate::export::format::RowFormat;
use crate::export::lexeme::Lexeme;
use crate::export::log::{RowLog, Unexpressed};
use crate::export::row::{Exporter, SourceRow};
use crate::pack::{Codes, EntryDirection, PartOfSpeech};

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
            paradigms: HashMap::default(),
            names: HashSet::default(),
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

impl RowFormat for Monodix {
    type Setup = Codes;
    type Record = Vec<MonodixEntry>;

    fn record(row: &SourceRow, codes: &Codes, log: &mut RowLog) -> Vec<MonodixEntry> {
        let mut entries = Vec::new();
        let converted = row.convert_phrases(log, |_, phrase, exporter| {
            let lexeme = lexeme(phrase, exporter, codes)?;
            Ok((split_verb(&lexeme, phrase, exporter, codes)?, lexeme))
        });
        for (split, lexeme) in converted {
            log.losses(&lexeme.typed, &lexeme.losses);
            log.exported += 1;
            entries.push(entry(&lexeme, codes));
            entries.extend(split);
        }
        entries
    }

    fn start(&mut self, codes: &Codes, out: &mut dyn Write) -> io::Result<()> {
        write_start(out, "", &codes.alphabet, codes.symbols.iter())?;
        writeln!(out, "  <pardefs>")
    }

    fn write(
        &mut self,
        entries: Vec<MonodixEntry>,
        _: &mut RowLog,
        out: &mut dyn Write,
    ) -> io::Result<()> {
        for MonodixEntry {
            start,
            paradigm,
            name,
            end,
        } in entries
        {
            let name = self.define(paradigm, &name, out)?;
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

/// When transfer moves the rest of a separable verb, it asks for an ordinary verb and a particle.
fn split_verb(
    separable: &Lexeme,
    phrase: &Annotation,
    exporter: Exporter,
    codes: &Codes,
) -> Result<Vec<MonodixEntry>, Unexpressed> {
    let (PartOfSpeech::Separable, Some(particle)) =
        (separable.part_of_speech, &codes.rewriting.particle)
    else {
        return Ok(Vec::new());
    };
    let (mut verb, rest) = (
        lexeme_of_kind(PartOfSpeech::Verb, phrase, exporter, codes)?,
        &separable.rest,
    );
    verb.forms
        .retain(|form| form.direction != EntryDirection::Analysis);
    for form in &mut verb.forms {
        form.direction = EntryDirection::Generation;
        if let Some(front) = form.text.strip_suffix(&format!(" {rest}")) {
            form.text = front.into();
        }
    }
    let paradigm = paradigm_line(EntryDirection::Generation, "", &symbols(&[particle]));
    let particle = MonodixEntry {
        start: format!(
            r#"<e lm="{}"><p><l>{}</l><r>{}</r></p>"#,
            escape(rest),
            text(rest),
            group(rest)
        ),
        name: paradigm_name(&format!("__{particle}"), &paradigm, codes),
        paradigm,
        end: String::new(),
    };
    Ok(vec![entry(&verb, codes), particle])
}

fn entry(lexeme: &Lexeme, codes: &Codes) -> MonodixEntry {
    let stem = stem(lexeme);
    let lemma_ending = &lexeme.front(&lexeme.lemma)[stem.len()..];
    let mut paradigm = String::new();
    for form in &lexeme.forms {
        let analysis = text(lemma_ending) + &symbols(&lexeme.codes) + &symbols(&form.codes);
        paradigm += &paradigm_line(
            form.direction,
            &lexeme.front(&form.text)[stem.len()..],
            &analysis,
        );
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
        tail => format!("<p><l>{}</l><r>{}</r></p>", text(tail), group(tail)),
    };
    // By Apertium's custom, a slash in the name shows where the stem ends.
    let slash = if lemma_ending.is_empty() { "" } else { "/" };
    let name = format!("{stem}{slash}{lemma_ending}__{}", lexeme.codes.join("_"));
    MonodixEntry {
        start,
        name: paradigm_name(&name, &paradigm, codes),
        paradigm,
        end,
    }
}

fn paradigm_line(direction: EntryDirection, ending: &str, analysis: &str) -> String {
    let restriction = match direction {
        EntryDirection::Both => "",
        EntryDirection::Analysis => r#" r="LR""#,
        EntryDirection::Generation => r#" r="RL""#,
    };
    format!(
        "      <e{restriction}><p><l>{}</l><r>{analysis}</r></p></e>\n",
        text(ending)
    )
}

/// The dictionary that it is pasted into has names like ours, so a hash of the content follows.
fn paradigm_name(name: &str, paradigm: &str, codes: &Codes) -> String {
    let mut name = escape(name.replace(' ', "_")).into_owned();
    if codes.is_plain {
        let mut hasher = DefaultHasher::new();
        paradigm.hash(&mut hasher);
        name += &format!("__{:08x}", hasher.finish() >> 32);
    }
    name
}

/// What the lemma and all forms start with.
fn stem(lexeme: &Lexeme) -> &str {
    let mut stem = lexeme.front(&lexeme.lemma);
    for form in &lexeme.forms {
        let pairs = stem.chars().zip(lexeme.front(&form.text).chars());
        let shared = pairs.take_while(|(own, other)| own == other);
        stem = &stem[..shared.map(|(letter, _)| letter.len_utf8()).sum()];
    }
    stem
}
