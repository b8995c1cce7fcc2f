//! `@reweight-tag`, `@reweight-guess` and `@reweight-word`: what is added to the scores of readings.

use std::collections::BTreeMap;

use foldhash::HashMap;

use crate::morphology::{Origin, Reading, Tag, TagSet};
use crate::rules::ast::Directive;
use crate::rules::{Diagnostic, ParsedFile, Score};

type ByTag = BTreeMap<Tag, Score>;

#[derive(Debug, Default)]
pub(super) struct Bonuses {
    tags: ByTag,
    guesses: ByTag,
    lemmas: HashMap<String, ByTag>,
}

impl Bonuses {
    /// Lines about the same thing add up.
    pub(super) fn read(
        &mut self,
        file: &ParsedFile,
        directive: &Directive,
        tags: &TagSet,
    ) -> Result<(), Diagnostic> {
        let (table, name, number) = match (directive.name.text.as_str(), &directive.arguments[..]) {
            ("reweight-tag", [tag, number]) => (&mut self.tags, tag, number),
            ("reweight-guess", [tag, number]) => (&mut self.guesses, tag, number),
            ("reweight-word", [lemma, tag, number]) => (
                self.lemmas.entry(lemma.text.to_string()).or_default(),
                tag,
                number,
            ),
            ("reweight-tag" | "reweight-guess", _) => {
                return Err(file.usage(directive, "TAG NUMBER"));
            }
            ("reweight-word", _) => return Err(file.usage(directive, "LEMMA TAG NUMBER")),
            _ => return Ok(()),
        };
        let tag = tags
            .require(&name.text)
            .map_err(|cause| file.error(name, cause))?;
        let bonus = table.entry(tag).or_default();
        *bonus = *bonus + Score::new(file.number(number, -1000.0..=1000.0)?);
        Ok(())
    }

    #[inline]
    pub(super) fn of(&self, reading: &Reading) -> Score {
        if self.tags.is_empty() && self.guesses.is_empty() && self.lemmas.is_empty() {
            return Score::ZERO;
        }
        let guesses = (reading.origin == Origin::Guessed).then_some(&self.guesses);
        let tables = [Some(&self.tags), guesses, self.lemmas.get(reading.lemma())];
        tables
            .into_iter()
            .filter_map(|table| table?.get(&reading.tag))
            .copied()
            .sum()
    }
}
