//! What all export formats share.

use std::io::{self, Write};

use crate::annotate::{Annotation, Class, CompiledGrammar, Status};
use crate::inflect::{Citation, Inflect, Inflector, Reason};

/// The language that phrases are exported in.
#[derive(Clone, Copy)]
pub(crate) struct Exporter<'a> {
    pub grammar: &'a CompiledGrammar,
    pub inflect: Inflect,
}

impl<'a> Exporter<'a> {
    /// Its forms have no notation.
    pub(super) fn inflector(&self, phrase: &'a Annotation) -> Inflector<'a> {
        Inflector::new(
            self.inflect,
            Citation::without_notation(self.grammar, phrase),
        )
    }
}

/// A file format. Any thread may turn phrases into records; one writes them in order.
pub(crate) trait Format: Send {
    /// What making records needs besides the language, such as a table of codes.
    type Setup: Sync;
    type Record: Send;

    /// Whether an entry without a translation has no place in it.
    const NEEDS_TRANSLATION: bool = false;
    /// Whether it takes only the first of the alternatives that slashes part.
    const DROPS_ALTERNATIVES: bool = false;

    fn record(
        phrase: &Annotation,
        exporter: Exporter,
        setup: &Self::Setup,
    ) -> Result<Self::Record, Unexpressed>;

    fn start(&mut self, _setup: &Self::Setup, _out: &mut dyn Write) -> io::Result<()> {
        Ok(())
    }

    fn write(&mut self, entry: ExportedRow<Self::Record>, out: &mut dyn Write) -> io::Result<()>;

    fn finish(&mut self, _out: &mut dyn Write) -> io::Result<()> {
        Ok(())
    }
}

/// What a format can say about one row of the lexicon.
pub(crate) struct ExportedRow<Record> {
    pub line: u64,
    /// One for each phrase that it can express; never none.
    pub records: Vec<Record>,
    pub translations: Vec<String>,
}

/// Why a phrase is left out.
#[derive(Debug, thiserror::Error)]
pub(crate) enum Unexpressed {
    #[error("it or its translation holds a control character")]
    ControlCharacter,
    #[error("it has no translation")]
    Untranslated,
    #[error("it has no full parse")]
    Unparsed,
    #[error("the format has no part of speech for class {0}")]
    Class(Class),
    #[error("its head {0} is no noun")]
    NoNoun(String),
    #[error("the format has no open slots such as {0}")]
    Slot(String),
    #[error("the open slot {0} has no place in a fixed phrase")]
    UnplacedSlot(String),
    #[error(transparent)]
    NoForms(#[from] Reason),
}

/// The record for a phrase, after the checks that hold for every format.
pub(crate) fn record<F: Format>(
    phrase: &Annotation,
    translations: &[String],
    exporter: Exporter,
    setup: &F::Setup,
) -> Result<F::Record, Unexpressed> {
    // XML cannot hold these, not even escaped, and line-based formats would break.
    let is_unfit = |c: char| c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}');
    let mut texts = translations
        .iter()
        .map(String::as_str)
        .chain([phrase.text()]);
    if texts.any(|text| text.contains(is_unfit)) {
        Err(Unexpressed::ControlCharacter)
    } else if F::NEEDS_TRANSLATION && translations.is_empty() {
        Err(Unexpressed::Untranslated)
    } else {
        F::record(phrase, exporter, setup)
    }
}

/// Whether the phrase offers alternatives that a single lemma cannot hold.
pub(crate) fn has_alternatives(phrase: &Annotation) -> bool {
    phrase.tokens().iter().any(|token| {
        let before = phrase.text()[..token.span().start].trim_end();
        let has_endings = token.text().contains(['/', '(']) && token.text() != token.form();
        has_endings || !token.is_parsed && before.ends_with('/')
    })
}

pub(super) fn is_parsed(phrase: &Annotation) -> bool {
    matches!(phrase.status(), Status::Ok | Status::Relaxed)
}
