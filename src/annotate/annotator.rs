//! The per-thread worker that annotates phrases.

use std::borrow::Cow;
use std::cell::RefCell;
use std::fmt;
use std::sync::Arc;

use super::analysis::{Analysis, Demand};
use super::annotation::Annotation;
use super::class::{Class, Status};
use super::compiled::CompiledGrammar;
use super::conventions::Hint;
use super::read_off::{Marking, read_off};
use super::selection::Selector;
use super::vocabulary::Vocabulary;
use super::word::Word;
use crate::chart::{Parser, Places, TooMuchWork};
use crate::morphology::{Position, Upos, is_capitalised};
use crate::phrase::{self, Mark, Phrase, TokenKind};

/// The most tokens in a phrase.
pub(crate) const MAX_TOKENS: usize = 100;
const _: () = assert!(MAX_TOKENS < Places::LIMIT);
/// Below this confidence a tag that names the class is worth a parse without the rival classes.
const SURE: f32 = 0.95;
/// A reading that weighs less is a rare or a guessed one.
const ORDINARY_READING: f32 = -1.0;

/// Annotates phrases with a [`Grammar`](crate::Grammar). It keeps its chart and the words it has seen between
/// phrases; its results never depend on them.
pub struct Annotator {
    pub(crate) grammar: Arc<CompiledGrammar>,
    pub(crate) parser: Parser,
    words: Vocabulary,
    /// The phrases come from a column in which every entry begins with a capital.
    pub(crate) in_capitalised_column: bool,
}

impl Annotator {
    pub(super) fn new(grammar: Arc<CompiledGrammar>) -> Annotator {
        Annotator {
            grammar,
            parser: Parser::default(),
            words: Vocabulary::default(),
            in_capitalised_column: false,
        }
    }

    /// Annotates one phrase, which may hold dictionary notation and `*` and `~` marks.
    pub fn annotate(&mut self, phrase: &str) -> Annotation {
        self.annotate_as(phrase, None, Marking::Partial)
    }

    /// Annotates a lexicon cell, in which `;` parts phrases; there is at least one result.
    /// A part of speech such as `noun`, `adj` or `vt` constrains them as a tag in braces would.
    /// One for each phrase, as in `noun; verb`, constrains that phrase alone.
    pub fn annotate_entry(&mut self, cell: &str, part_of_speech: Option<&str>) -> Vec<Annotation> {
        let mut annotations = Vec::with_capacity(1);
        for (phrase, own) in split_entry(cell, part_of_speech) {
            annotations.push(self.annotate_as(phrase, own, Marking::Partial));
        }
        annotations
    }

    pub(crate) fn annotate_as(
        &mut self,
        text: &str,
        part_of_speech: Option<&str>,
        marking: Marking,
    ) -> Annotation {
        let phrase = self.read_entry(text);
        self.annotate_phrase(phrase, part_of_speech, marking)
    }

    /// The words that the notation asks about will be needed again, so they are remembered.
    fn read_entry(&mut self, text: &str) -> Phrase {
        let (grammar, memory) = (
            &*self.grammar,
            RefCell::new((&mut self.words, &mut self.parser)),
        );
        grammar.read_entry_with(text, &|form| {
            let (words, parser) = &mut *memory.borrow_mut();
            let word = words.word(grammar, parser, form, first_position(form));
            word.readings.clone()
        })
    }

    pub(crate) fn annotate_phrase(
        &mut self,
        phrase: Phrase,
        part_of_speech: Option<&str>,
        marking: Marking,
    ) -> Annotation {
        if !phrase
            .tokens
            .iter()
            .any(|token| token.kind == TokenKind::Word)
        {
            return Annotation::unparsed(phrase, Status::Empty, None);
        }
        if phrase.tokens.len() > MAX_TOKENS {
            let note = format!("{} tokens (the limit is {MAX_TOKENS})", phrase.tokens.len());
            return Annotation::unparsed(phrase, Status::TooLong, Some(note));
        }
        let (words, mut notes) = (self.look_up(&phrase), Vec::new());
        match self.analyse(&phrase, &words, part_of_speech, &mut notes) {
            Ok(analysis) => read_off(&self.grammar, phrase, words, analysis, marking, notes),
            Err(TooMuchWork) => {
                let note = "too many analyses to parse".to_owned();
                Annotation::unparsed(phrase, Status::TooLong, Some(note))
            }
        }
    }

    pub(crate) fn look_up(&mut self, phrase: &Phrase) -> Vec<Arc<Word>> {
        if self.parser.forget_if_full() {
            self.words = Vocabulary::default();
        }
        let (grammar, mut at_start) = (&*self.grammar, true);
        self.words.prefetch(grammar, phrase);
        let mut words = Vec::with_capacity(phrase.tokens.len());
        for (index, token) in phrase.tokens.iter().enumerate() {
            let form = phrase.form(index);
            let position = match (phrase.all_caps, at_start) {
                (true, _) => Position::AllCaps,
                (false, true) => first_position(form),
                (false, false) => Position::Inner,
            };
            let mut word = self.words.word(grammar, &mut self.parser, form, position);
            if let Some((case, field)) = token.case.zip(grammar.conventions.case) {
                let value = grammar.lexical.encoder.value(case);
                word = Arc::new(word.narrowed(grammar, &mut self.parser, field, value));
            }
            if index >= 2 && phrase.form(index - 2) == form {
                word = Arc::new(word.flagged(grammar, &mut self.parser, grammar.conventions.echo));
            }
            if self.in_capitalised_column
                && position == Position::First
                && !is_cited_noun(grammar, &word)
                && let Some(raised) = grammar.schema().field("Raised")
            {
                word = Arc::new(word.without(grammar, &mut self.parser, raised));
            }
            if let Some(twin) = &token.twin {
                let twin = self.words.word(grammar, &mut self.parser, twin, position);
                word = Arc::new(word.with_twin(grammar, &mut self.parser, &twin));
            }
            word.prefetch();
            words.push(word);
            // A phrase starts anew after a sentence mark, and after brackets that may be left out.
            at_start = match token.kind {
                TokenKind::Word => phrase
                    .brackets
                    .first()
                    .is_some_and(|part| *part == (0..index + 1)),
                _ => at_start || matches!(form, "." | "!" | "?" | ":"),
            };
        }
        words
    }

    /// Parses freely, and again under the user's marks and tags unless the result suits them.
    fn analyse(
        &mut self,
        phrase: &Phrase,
        words: &[Arc<Word>],
        part_of_speech: Option<&str>,
        notes: &mut Vec<String>,
    ) -> Result<Analysis, TooMuchWork> {
        let (demand, offered) = self.demand(phrase, words, part_of_speech);
        let (grammar, free) = (&*self.grammar, Demand::default());
        let mut analysis = Selector::new(grammar, &mut self.parser, &free, phrase, words).best()?;
        let head_fits = match marked_head(phrase) {
            Some(head) => demand.classes.is_empty() && analysis.head(grammar) == Some(head),
            None => !demand.head,
        };
        let class_fits = demand.classes.is_empty()
            || demand.classes.contains(&analysis.class) && analysis.confidence > SURE;
        if head_fits && class_fits {
            return Ok(analysis);
        }
        if let Some(wanted) = Selector::new(grammar, &mut self.parser, &demand, phrase, &offered)
            .whole(Some(&analysis))?
        {
            return Ok(wanted);
        }
        notes.push(match marked_head(phrase) {
            Some(head) => format!("no parse has the head {}", phrase.form(head)),
            None => "no parse fits the tag or part of speech".into(),
        });
        analysis.confidence /= 2.0;
        Ok(analysis)
    }

    /// What marks and tags ask of the parse, and the words with their offers to be the head.
    pub(super) fn demand<'w>(
        &mut self,
        phrase: &Phrase,
        words: &'w [Arc<Word>],
        part_of_speech: Option<&str>,
    ) -> (Demand, Cow<'w, [Arc<Word>]>) {
        let (hint, marked) = (self.hint(phrase, part_of_speech), marked_head(phrase));
        let demand = Demand {
            classes: hint.classes,
            head: marked.is_some() || !hint.head.is_empty(),
        };
        let mut words = Cow::Borrowed(words);
        let offered = match marked {
            Some(head) => head..head + 1,
            None if demand.head => 0..words.len(),
            None => 0..0,
        };
        for token in offered {
            words.to_mut()[token] =
                Arc::new(words[token].as_wanted_head(&self.grammar, &mut self.parser, &hint.head));
        }
        (demand, words)
    }

    /// What the phrase's tags ask for. Tags that offer a choice (`{m,n}`) allow either.
    fn hint(&self, phrase: &Phrase, part_of_speech: Option<&str>) -> Hint {
        if phrase.tags.is_empty() && part_of_speech.is_none() && phrase.part_of_speech.is_none() {
            return Hint::default();
        }
        let hints = &self.grammar.conventions.hints;
        let in_braces = phrase
            .tags
            .iter()
            .filter_map(|tag| hints.get(&tag.trim_end_matches('.').to_lowercase()));
        let in_column = part_of_speech
            .into_iter()
            .flat_map(|text| text.split(|c: char| !c.is_alphabetic()))
            .filter_map(|tag| {
                let tag = tag.to_lowercase();
                hints
                    .get(&format!("column:{tag}"))
                    .or_else(|| hints.get(&tag))
            });
        let mut all = Hint::default();
        for hint in in_braces.chain(in_column) {
            all.classes.extend(&hint.classes);
            for &(field, value) in &hint.head {
                match all.head.iter_mut().find(|(other, _)| *other == field) {
                    Some((_, values)) => *values |= value,
                    None => all.head.push((field, value)),
                }
            }
        }
        if all.classes.is_empty() {
            all.classes
                .extend(phrase.part_of_speech.map(|upos| match upos {
                    Upos::Verb => Class::Vp,
                    _ => Class::Np,
                }));
        }
        all
    }
}

/// The first place means nothing to a word in small letters, so it counts as any other.
fn first_position(form: &str) -> Position {
    if is_capitalised(form) {
        Position::First
    } else {
        Position::Inner
    }
}

/// Whether a word is a noun in its own right, and in the first case, in which nouns are cited.
fn is_cited_noun(grammar: &CompiledGrammar, word: &Word) -> bool {
    let layout = grammar.layout();
    let first_case = layout.mask("Case").values().next();
    word.readings.iter().any(|reading| {
        grammar.tags()[reading.tag].upos == Upos::Noun
            && reading.weight >= ORDINARY_READING
            && !reading.has(layout.markers())
            && first_case.is_none_or(|case| reading.has(case))
    })
}

/// The phrases of a cell, each with the part of speech that holds for it.
pub(crate) fn split_entry<'a>(
    cell: &'a str,
    part_of_speech: Option<&'a str>,
) -> impl Iterator<Item = (&'a str, Option<&'a str>)> {
    let phrases = phrase::split_cell(cell);
    let aligned = part_of_speech.filter(|all| all.split(';').count() == phrases.len());
    phrases.into_iter().enumerate().map(move |(index, phrase)| {
        let own = aligned.and_then(|all| all.split(';').nth(index));
        (phrase, own.map(str::trim).or(part_of_speech))
    })
}

fn marked_head(phrase: &Phrase) -> Option<usize> {
    phrase
        .tokens
        .iter()
        .position(|token| token.mark == Some(Mark::Head))
}

impl fmt::Debug for Annotator {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("Annotator")
            .field("grammar", &self.grammar)
            .finish_non_exhaustive()
    }
}
