//! A word as the parser gets it, and the changes that single parses make to it.

use std::ops::Deref;
use std::sync::{Arc, OnceLock};

use compact_str::CompactString;
use prefetch_index::prefetch_index;

use super::compiled::CompiledGrammar;
use super::lexical::{Evidence, Terminal};
use crate::chart::{Leaves, Parser};
use crate::morphology::{Inventory, Origin, Position, Reading};
use crate::rules::{ANY, Field, Score, UNSET, Value};

/// What it costs to give a guessed word the features that a tag asks for.
const OVERRULED_GUESS: Score = Score::new(-3.0);

/// What it costs to read a word with two endings by the second.
const SECOND_FORM: Score = Score::new(-0.5);

#[derive(Clone, Debug)]
pub(crate) struct Word {
    /// What was looked up.
    pub(super) form: CompactString,
    pub(super) position: Position,
    pub readings: Vec<Reading>,
    /// How many of them are not those of its twin.
    pub own_readings: usize,
    pub terminals: Arc<Terminals>,
}

/// A word's terminals: best first, followed by those with relaxed agreement.
#[derive(Debug)]
pub(crate) struct Terminals {
    list: Vec<Terminal>,
    /// How many are not relaxed.
    pub strict: usize,
    /// The same, numbered, for the parser that made them.
    pub leaves: Leaves,
    inventory: Arc<Inventory>,
    /// The same with relaxed ones, if there are any.
    relaxed: OnceLock<Option<Arc<Terminals>>>,
    /// What they were made of, if other words may share them.
    pub(super) evidence: Vec<Evidence>,
}

impl Terminals {
    pub(super) fn new(grammar: &CompiledGrammar, parser: &mut Parser, list: Vec<Terminal>) -> Self {
        Terminals {
            strict: list.len(),
            leaves: parser.leaves(&grammar.rule_index, list.iter().map(Terminal::for_parser)),
            list,
            inventory: grammar.pack.inventory.clone(),
            relaxed: OnceLock::new(),
            evidence: Vec::new(),
        }
    }
}

impl Deref for Terminals {
    type Target = [Terminal];

    #[inline]
    fn deref(&self) -> &[Terminal] {
        &self.list
    }
}

impl Word {
    /// Has the processor fetch what parsing and reading off will need.
    #[inline]
    pub(super) fn prefetch(&self) {
        prefetch_index(&self.readings, 0);
        prefetch_index(std::slice::from_ref(&self.terminals.leaves), 0);
        prefetch_index(std::slice::from_ref(&self.terminals.list), 0);
    }

    /// What the readings' tags and features mean.
    pub(crate) fn inventory(&self) -> &Inventory {
        &self.terminals.inventory
    }

    fn with_terminals(
        &self,
        grammar: &CompiledGrammar,
        parser: &mut Parser,
        list: Vec<Terminal>,
    ) -> Word {
        self.with_strict(grammar, parser, list.len(), list)
    }

    /// The word with other terminals, of which so many are not relaxed.
    pub(super) fn with_strict(
        &self,
        grammar: &CompiledGrammar,
        parser: &mut Parser,
        strict: usize,
        list: Vec<Terminal>,
    ) -> Word {
        let terminals = Terminals {
            strict,
            ..Terminals::new(grammar, parser, list)
        };
        Word {
            terminals: Arc::new(terminals),
            ..self.clone()
        }
    }

    /// Adds terminals that agree with anything, at the price that `@relax` sets.
    pub(super) fn relaxed(
        word: &Arc<Word>,
        grammar: &CompiledGrammar,
        parser: &mut Parser,
    ) -> Arc<Word> {
        let relaxed = word.terminals.relaxed.get_or_init(|| {
            let (list, strict) = (word.relaxed_terminals(grammar), word.terminals.len());
            (list.len() > strict).then(|| {
                Arc::new(Terminals {
                    strict,
                    ..Terminals::new(grammar, parser, list)
                })
            })
        });
        match relaxed.clone() {
            Some(terminals) => Arc::new(Word {
                terminals,
                ..Word::clone(word)
            }),
            None => word.clone(),
        }
    }

    fn relaxed_terminals(&self, grammar: &CompiledGrammar) -> Vec<Terminal> {
        let relax = |terminal: &Terminal| {
            let (price, fields) = grammar.conventions.relax.get(&terminal.symbol)?;
            let mut relaxed = Terminal {
                score: terminal.score + *price,
                ..terminal.clone()
            };
            let set = fields
                .iter()
                .filter(|field| field.get(&terminal.attributes) != UNSET);
            set.for_each(|field| field.set(&mut relaxed.attributes, ANY));
            Some(relaxed)
        };
        self.terminals
            .iter()
            .cloned()
            .chain(self.terminals.iter().filter_map(relax))
            .chain(
                self.terminals
                    .iter()
                    .filter_map(|own| self.under_other_tag(grammar, own)),
            )
            .collect()
    }

    /// The terminal of a word that stands where `@relax` lets it pass for one of another tag.
    fn under_other_tag(&self, grammar: &CompiledGrammar, own: &Terminal) -> Option<Terminal> {
        let (reading, tags) = (&self.readings[own.reading], grammar.tags());
        let (price, other) = grammar.conventions.relax_tags.get(tags[reading.tag].name)?;
        // A word that has that tag anyway lacks no ending.
        let tag = tags
            .parse(other)
            .filter(|&tag| self.readings.iter().all(|own| own.tag != tag))?;
        let reading = self.inventory().with_defaults(Reading {
            tag,
            ..reading.clone()
        });
        let terminals = grammar.lexical.terminals("", Position::Inner, &[reading]);
        Some(Terminal {
            reading: own.reading,
            score: own.score + *price,
            ..terminals.into_iter().next()?
        })
    }

    /// Adds the readings of the other form that the word spells.
    pub(super) fn with_twin(
        &self,
        grammar: &CompiledGrammar,
        parser: &mut Parser,
        twin: &Word,
    ) -> Word {
        let own_readings = self.readings.len();
        let readings = self
            .readings
            .iter()
            .chain(&*twin.readings)
            .cloned()
            .collect();
        let of_twin = twin.terminals.iter().map(|terminal| Terminal {
            reading: own_readings + terminal.reading,
            score: terminal.score + SECOND_FORM,
            ..terminal.clone()
        });
        let terminals = self.terminals.iter().cloned().chain(of_twin).collect();
        Word {
            readings,
            ..self.with_terminals(grammar, parser, terminals)
        }
    }

    /// Unsets an attribute on every terminal.
    pub(super) fn without(
        &self,
        grammar: &CompiledGrammar,
        parser: &mut Parser,
        field: Field,
    ) -> Word {
        let mut terminals = self.terminals.to_vec();
        for terminal in &mut terminals {
            field.set(&mut terminal.attributes, UNSET);
        }
        self.with_terminals(grammar, parser, terminals)
    }

    /// Adds terminals that offer this word as the wanted head, where it can have these values.
    pub(super) fn as_wanted_head(
        &self,
        grammar: &CompiledGrammar,
        parser: &mut Parser,
        values: &[(Field, Value)],
    ) -> Word {
        let offer = |terminal: &Terminal| {
            let mut wanted = terminal.clone();
            grammar.conventions.wanted.set(&mut wanted.attributes, ANY);
            for &(field, value) in values {
                let own = field.get(&terminal.attributes);
                if own & value != UNSET {
                    field.set(&mut wanted.attributes, own & value);
                } else if own != UNSET
                    && matches!(
                        self.readings[terminal.reading].origin,
                        Origin::Guessed | Origin::Compound
                    )
                {
                    field.set(&mut wanted.attributes, value);
                    wanted.score = wanted.score + OVERRULED_GUESS;
                } else {
                    return None;
                }
            }
            Some(wanted)
        };
        let terminals = self
            .terminals
            .iter()
            .cloned()
            .chain(self.terminals.iter().filter_map(offer))
            .collect();
        self.with_terminals(grammar, parser, terminals)
    }

    /// Sets an attribute to `yes` on every terminal.
    pub(super) fn flagged(
        &self,
        grammar: &CompiledGrammar,
        parser: &mut Parser,
        field: Field,
    ) -> Word {
        let (mut terminals, yes) = (
            self.terminals.to_vec(),
            grammar.schema().value(field, ["yes"]),
        );
        terminals
            .iter_mut()
            .for_each(|terminal| field.set(&mut terminal.attributes, yes));
        self.with_strict(grammar, parser, self.terminals.strict, terminals)
    }

    /// Keeps the terminals that can have a value, if there are any.
    pub(super) fn narrowed(
        &self,
        grammar: &CompiledGrammar,
        parser: &mut Parser,
        field: Field,
        value: Value,
    ) -> Word {
        let narrow = |terminal: &Terminal| {
            let mut narrowed = terminal.clone();
            let shared = field.get(&terminal.attributes) & value;
            field.set(&mut narrowed.attributes, shared);
            (shared != UNSET).then_some(narrowed)
        };
        let terminals: Vec<_> = self.terminals.iter().filter_map(narrow).collect();
        self.with_terminals(
            grammar,
            parser,
            if terminals.is_empty() {
                self.terminals.to_vec()
            } else {
                terminals
            },
        )
    }
}
