//! A word as the parser gets it, and the changes that single parses make to it.

use std::sync::Arc;

use super::grammar::Model;
use crate::chart::{Entry, Parser};
use crate::morphology::{Origin, Position, Reading};
use crate::rules::{ANY, Field, Score, UNSET, Value};
use crate::words::Variant;

/// What it costs to give a guessed word the features that a tag asks for.
const OVERRULED_GUESS: Score = Score::new(-3.0);

#[derive(Debug)]
pub(crate) struct Word {
    pub readings: Arc<[Reading]>,
    /// Best first, followed by those with relaxed agreement.
    pub variants: Vec<Variant>,
    /// How many variants are not relaxed.
    pub strict: usize,
    /// The variants, numbered, for the parser that made them.
    pub entries: Vec<Entry>,
}

impl Word {
    pub(super) fn look_up(
        model: &Model,
        parser: &mut Parser,
        form: &str,
        position: Position,
    ) -> Word {
        let readings = model.morphology.lookup(form, position);
        let variants = model
            .words
            .variants(model.schema(), form, position, &readings);
        Word::new(model, parser, readings.into(), variants)
    }

    fn new(
        model: &Model,
        parser: &mut Parser,
        readings: Arc<[Reading]>,
        variants: Vec<Variant>,
    ) -> Word {
        let entry = |(reading, variant): (u32, &Variant)| Entry {
            state: parser.state(&model.machine, variant.symbol, &variant.attributes),
            score: variant.score,
            reading,
        };
        let entries = (0..).zip(&variants).map(entry).collect();
        Word {
            readings,
            strict: variants.len(),
            variants,
            entries,
        }
    }

    pub(super) fn with_variants(
        &self,
        model: &Model,
        parser: &mut Parser,
        variants: Vec<Variant>,
    ) -> Word {
        Word::new(model, parser, self.readings.clone(), variants)
    }

    /// Adds variants that agree with anything, at the price that `@relax` sets.
    pub(super) fn relaxed(&self, model: &Model, parser: &mut Parser) -> Word {
        let relax = |variant: &Variant| {
            let (price, fields) = model.conventions.relax.get(&variant.symbol)?;
            let mut relaxed = Variant {
                score: variant.score + *price,
                ..variant.clone()
            };
            let set = fields
                .iter()
                .filter(|field| field.get(&variant.attributes) != UNSET);
            set.for_each(|field| field.set(&mut relaxed.attributes, ANY));
            Some(relaxed)
        };
        let variants = self
            .variants
            .iter()
            .cloned()
            .chain(self.variants.iter().filter_map(relax))
            .collect();
        Word {
            strict: self.variants.len(),
            ..self.with_variants(model, parser, variants)
        }
    }

    /// Adds variants that offer this word as the wanted head, where it can have these values.
    pub(super) fn as_wanted_head(
        &self,
        model: &Model,
        parser: &mut Parser,
        values: &[(Field, Value)],
    ) -> Word {
        let offer = |variant: &Variant| {
            let mut wanted = variant.clone();
            model.conventions.wanted.set(&mut wanted.attributes, ANY);
            for &(field, value) in values {
                let own = field.get(&variant.attributes);
                if own & value != UNSET {
                    field.set(&mut wanted.attributes, own & value);
                } else if own != UNSET
                    && matches!(
                        self.readings[variant.reading].origin,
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
        let variants = self
            .variants
            .iter()
            .cloned()
            .chain(self.variants.iter().filter_map(offer))
            .collect();
        self.with_variants(model, parser, variants)
    }

    /// Sets an attribute to `yes` on every variant.
    pub(super) fn flagged(&self, model: &Model, parser: &mut Parser, field: Field) -> Word {
        let (mut variants, yes) = (self.variants.clone(), model.schema().value(field, ["yes"]));
        variants
            .iter_mut()
            .for_each(|variant| field.set(&mut variant.attributes, yes));
        self.with_variants(model, parser, variants)
    }

    /// Keeps the variants that can have a value, if there are any.
    pub(super) fn narrowed(
        &self,
        model: &Model,
        parser: &mut Parser,
        field: Field,
        value: Value,
    ) -> Word {
        let narrow = |variant: &Variant| {
            let mut narrowed = variant.clone();
            let shared = field.get(&variant.attributes) & value;
            field.set(&mut narrowed.attributes, shared);
            (shared != UNSET).then_some(narrowed)
        };
        let variants: Vec<_> = self.variants.iter().filter_map(narrow).collect();
        self.with_variants(
            model,
            parser,
            if variants.is_empty() {
                self.variants.clone()
            } else {
                variants
            },
        )
    }
}
