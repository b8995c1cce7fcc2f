//! Reads the directives `@tag`, `@word` and `@lemma`.

use std::collections::BTreeMap;

use compact_str::CompactString;
use foldhash::HashMap;
use smallvec::SmallVec;

use super::bonuses::Bonuses;
use crate::morphology::{Tag, TagSet};
use crate::rules::ast::{Directive, Name};
use crate::rules::{Declaration, Diagnostic, ParsedFile, Setting};

pub(super) type TagCounts = SmallVec<[(Tag, f32); 3]>;

/// What the rule files say about words. A later line replaces an earlier one.
#[derive(Default)]
pub(crate) struct LexicalDirectives<'a> {
    pub(super) tags: BTreeMap<Tag, TagLine<'a>>,
    pub(super) bonuses: Bonuses,
    pub(super) counts: HashMap<CompactString, TagCounts>,
    pub(super) lemmas: Vec<LemmaLine<'a>>,
}

pub(super) struct LemmaLine<'a> {
    pub(super) settings: Vec<Setting>,
    /// The odds that a word goes without the settings.
    pub(super) doubt: f64,
    pub(super) lemmas: &'a [Name],
}

pub(super) struct TagLine<'a> {
    pub(super) symbol: &'a str,
    pub(super) count: f64,
    pub(super) pull: f64,
    pub(super) settings: Vec<Setting>,
}

impl<'a> LexicalDirectives<'a> {
    pub(crate) fn read(
        &mut self,
        file: &'a ParsedFile,
        directive: &'a Directive,
        tags: &TagSet,
    ) -> Result<(), Diagnostic> {
        let tag = |at: &Name, name: &str| tags.require(name).map_err(|cause| file.error(at, cause));
        let number = |at: &Name, text: &str| {
            file.number(
                &Name {
                    text: text.into(),
                    span: at.span,
                },
                0.0..=1e12,
            )
        };
        match (directive.name.text.as_str(), &directive.arguments[..]) {
            ("tag", [name, symbol, rest @ ..]) => {
                let mut line = TagLine {
                    symbol: &symbol.text,
                    count: 0.0,
                    pull: 1.0,
                    settings: Vec::new(),
                };
                for argument in rest {
                    match (
                        argument.text.split_once('='),
                        Setting::parse(&argument.text),
                    ) {
                        (_, Some(setting)) => line.settings.push(setting),
                        (Some(("count", count)), _) => line.count = number(argument, count)?,
                        (Some(("pull", pull)), _) => line.pull = number(argument, pull)?.max(1e-9),
                        _ => {
                            return Err(file.error(
                                argument,
                                "expected `count=`, `pull=` or `Attribute=value`".into(),
                            ));
                        }
                    }
                }
                self.tags.insert(tag(name, &name.text)?, line);
            }
            ("tag", _) => {
                return Err(file.usage(
                    directive,
                    "TAG SYMBOL [count=N] [pull=N] [Attribute=value]…",
                ));
            }
            ("word", [form, counts @ ..]) if !counts.is_empty() => {
                if self.counts.is_empty() {
                    self.counts.reserve(file.syntax.directives.len());
                }
                let count = |argument: &Name| {
                    let (name, count) = argument
                        .text
                        .split_once('=')
                        .ok_or_else(|| file.usage(directive, "FORM TAG=COUNT…"))?;
                    Ok((tag(argument, name)?, number(argument, count)? as f32))
                };
                self.counts.insert(
                    form.text.as_str().into(),
                    counts.iter().map(count).collect::<Result<_, _>>()?,
                );
            }
            ("word", _) => return Err(file.usage(directive, "FORM TAG=COUNT…")),
            ("lemma", arguments) => {
                let settings: Vec<_> = arguments
                    .iter()
                    .map_while(|argument| Setting::parse(&argument.text))
                    .collect();
                let (mut lemmas, mut doubt) = (&arguments[settings.len()..], 0.0);
                if let [first, rest @ ..] = lemmas
                    && let Some(odds) = first.text.strip_prefix("doubt=")
                {
                    (lemmas, doubt) = (rest, number(first, odds)?);
                }
                if settings.is_empty() || lemmas.is_empty() {
                    return Err(file.usage(directive, "Attribute=value… [doubt=N] LEMMA…"));
                }
                self.lemmas.push(LemmaLine {
                    settings,
                    doubt,
                    lemmas,
                });
            }
            _ => self.bonuses.read(file, directive, tags)?,
        }
        Ok(())
    }

    pub(crate) fn declarations(&self) -> impl Iterator<Item = Declaration<'_>> {
        let of_tags = self.tags.values().flat_map(|line| &line.settings);
        of_tags
            .chain(self.lemmas.iter().flat_map(|line| &line.settings))
            .map(Setting::declaration)
    }
}
